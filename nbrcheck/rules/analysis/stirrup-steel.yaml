title: {en: Stirrups needed, pt: Estribos necessários}
basis: method
source: {en: 'Model I of NBR 6118, 17.4.2.2, with the minimum of 17.4.1.1.1', pt: 'Modelo I da NBR 6118, 17.4.2.2, com o mínimo de 17.4.1.1.1'}
evidence: corroborated
severity: critical
kinds: [beam]
materials: [concrete]
uses: [nbr6118/_shear]
mechanics: [analysis]
when: takes_our_forces(element) and not given(element.reinforcement) and has_forces(element, 'uls')
each: span in sheared_spans(element, rows)
steps:
  case: span.row
  axis: "'y'"
  model_2: {replaces: true, value: false}
  d:
    replaces: true
    title: {en: Effective depth, pt: Altura útil}
    value: element.effective_depth
    assume: h - first_given(element.cover, 30 * mm) - 13 * mm
    note: {en: "d is taken as {h} less the cover and one layer of bars (effective_depth)", pt: "Adotou-se d igual a {h} menos o cobrimento e uma camada de barras (effective_depth)"}
    unit: cm
  fywk: {replaces: true, value: yield_strength('CA-50'), unit: MPa}
  Asw_needed:
    title: {en: Area of CA-50 needed, pt: Área de CA-50 necessária}
    value: max((VSd - Vc) / (0.9 * d * fywd), 0.2 * fctm / fywk * bw)
    unit: cm2/m
require: Asw_needed <= (VRd2 - Vc) / (0.9 * d * fywd)
unit: cm2/m
case: span.row
remedy: {en: Widen or deepen the web., pt: Aumente a largura ou a altura da alma.}
examples:
  # V = 1.4 × 42.5 × 2.4 = 142.8; Vc = 0.6 × 1282.5 × 0.2 × 0.46 = 70.8; 72.0 / (0.9 × 0.46 × 43.48).
  - given: &beam {concrete: C25, section: 20 x 50 cm, axis: [[0 m, 0 m, 3 m], [5 m, 0 m, 3 m]], hinges: [start, end], loads: {wall: 40 kN/m}, effective_depth: 46 cm}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    elements: &columns
      - {id: P1, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]]}
      - {id: P2, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[5 m, 0 m, 0 m], [5 m, 0 m, 3 m]]}
    expect: pass
    value: 4.0 cm2/m
  - {given: {<<: *beam, loads: {wall: 150 kN/m}}, project: *on, elements: *columns, expect: fail}
