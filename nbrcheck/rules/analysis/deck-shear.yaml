title: {en: A deck slab's shear under the standard vehicle, pt: Força cortante na laje do tabuleiro sob o veículo-tipo}
basis: method
source: {en: Influence surfaces of a plate under the loads of NBR 7188, pt: Superfícies de influência de placa sob as cargas da NBR 7188}
evidence: corroborated
severity: critical
kinds: [slab]
materials: [concrete]
uses: [analysis/_deck]
each: effect in deck_shears(element)
when: is_audited_deck(element)
steps:
  S_given: {title: {en: The designer's shear, pt: Força cortante do projetista}, value: "designers_shear(element, effect)", unit: kN}
  S_G: {title: {en: From the permanent loads, pt: Das cargas permanentes}, value: effect.permanent, unit: kN}
  S_Q: {title: {en: From the traffic with its impact, pt: Da carga móvel com impacto}, value: effect.traffic, unit: kN}
  S_d: {title: {en: Design shear of the plate, pt: Força cortante de cálculo da placa}, value: effect.usual, unit: kN}
  S_least: {title: {en: The least of any model, pt: A menor de qualquer modelo}, value: effect.least, unit: kN}
require:
  - {that: S_given >= k_usual * S_d, when: is_enough}
  - {that: S_given >= k_sure * S_least, when: is_too_low}
  - {that: deck_is_described(element), when: may_be_enough}
  - not_checked: true
    when: depends_on_model
    note:
      en: "The designer gives {S_given}, and a continuous plate needs {S_d}. Only a wider spread of the wheels would justify the difference"
      pt: "O projetista informa {S_given}, e a placa contínua exige {S_d}. Só um espraiamento maior das rodas justificaria a diferença"
unit: kN
remedy:
  en: Ask the designer for the vehicle's places, its impact and the slab's supports.
  pt: Peça ao projetista as posições do veículo, o impacto e os vínculos da laje.
examples:
  - given: &slab
      concrete: C35
      thickness: 20 cm
      deck: {spans: [1.85 m, 1.85 m], girder_width: 50 cm, pavement: 5 cm, near_joint: false}
      forces: [{state: uls, V: 121.4 kN/m}]
    elements: &traffic [{id: A, kind: actions, traffic: {vehicle: TB-450}}]
    expect: pass
    source: the road bridge's slab
  - {given: {<<: *slab, forces: [{state: uls, V: 80 kN/m}]}, elements: *traffic, expect: warning}
  - {given: {<<: *slab, forces: [{state: uls, V: -40 kN/m}]}, elements: *traffic, expect: fail, value: 40 kN/m}
  - {given: {<<: *slab, forces: [{state: uls, M: 40 kN.m/m}]}, elements: *traffic, expect: missing_data, missing: [forces.V]}
