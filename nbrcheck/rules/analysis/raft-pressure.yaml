title: {en: Pressure under a raft, pt: Tensão no terreno sob o radier}
basis: method
source: {en: A rigid base under the loads of the analysis, pt: Base rígida sob as cargas da análise}
evidence: corroborated
severity: critical
kinds: [slab]
per_metre: false
uses: [nbr6120/_loads]
mechanics: [analysis]
when: is_loaded_raft(element)
worst: case in raft_loads(element)
steps:
  g: {value: "25 * kN / m ** 3 * element.thickness + first_given(element.loads.finishes, 0) + first_given(element.loads.permanent, 0)", unit: kPa}
  q: {value: "first_given(element.loads.live, live_load(element.loads.occupancy), 0)", unit: kPa}
  sigma_mean: {title: {en: Mean pressure, pt: Tensão média}, value: case.N / case.area + g + q, unit: kPa}
  sigma_max: {title: {en: Greatest pressure, pt: Tensão máxima}, value: case.greatest + g + q, unit: kPa}
require:
  - sigma_max <= element.allowable_pressure
  - not_checked: true
    when: case.least + g < 0
    note:
      en: Part of the raft lifts off the ground, and the pressure under the rest is greater
      pt: Parte do radier descola do terreno, e a tensão sob o restante é maior
unit: kPa
note:
  en: The raft is taken as rigid; its own strength is not checked
  pt: O radier foi considerado rígido; a sua resistência não foi verificada
remedy:
  en: Enlarge the raft, centre it under the load, or found it on stronger ground.
  pt: Aumente o radier, centre-o sob a carga ou assente-o em terreno mais resistente.
examples:
  # (400 + 12) / 16 + 25 × 0.3 = 33.25 kPa.
  - given: &raft {concrete: C25, thickness: 30 cm, on_ground: true, allowable_pressure: 50 kPa,
      outline: [[-2 m, -2 m, 0 m], [2 m, -2 m, 0 m], [2 m, 2 m, 0 m], [-2 m, 2 m, 0 m]]}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    elements: &column
      - {id: P1, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]],
         loads: {points: {permanent: 400 kN}}}
    expect: pass
    value: 33.25 kPa
  - {given: {<<: *raft, allowable_pressure: 30 kPa}, project: *on, elements: *column, expect: fail}
  - {given: {<<: *raft, allowable_pressure: null}, project: *on, elements: *column, expect: missing_data, missing: [allowable_pressure]}
