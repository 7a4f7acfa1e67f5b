title: {en: Deflection of each span, pt: Flecha de cada vão}
clause: table 13.3
basis: standard
evidence: corroborated
severity: major
kinds: [beam]
uses: [nbr6118/_deflection, nbr6118/_estimated_deflection]
when: by_spans
each: name in span_names(bays)
worst: bay in [each for each in bays if each.label == name]
part: name
steps:
  check: "'total'"
  l: {value: bay.l_span, unit: m}
  case: {replaces: true, value: bay.row}
  a_0:
    replaces: true
    title: {en: Immediate deflection, pt: Flecha imediata}
    value: bay.shape * M_a * l ** 2 / (Ecs * I_eq)
    unit: mm
    clause: 17.3.2.1
    note:
      en: The deflection comes from the quasi-permanent moments along the span, on unyielding supports
      pt: A flecha vem dos momentos quase permanentes ao longo do vão, sobre apoios indeslocáveis
  a: {title: {en: Displacement, pt: Deslocamento}, value: 0 if bay.shape == 0 else a_total, unit: mm}
require: a - camber <= a_lim
unit: mm
remedy: {en: Deepen the section or add steel or a camber., pt: Aumente a altura ou a armadura ou preveja contraflecha.}
examples:
  - given: &beam
      concrete: C30
      section: 20 x 50 cm
      effective_depth: 45 cm
      reinforcement: [{role: bottom, bars: 3 Ø 16}]
      spans: [{number: 1, start: 0 m, end: 6 m, length: 6 m, clear: 5.8 m, continuous_start: true, continuous_end: true}]
      forces:
        - {state: quasi_permanent, x: 0 m, M: -48 kN.m, V: 48 kN}
        - {state: quasi_permanent, x: 1.5 m, M: 6 kN.m, V: 24 kN}
        - {state: quasi_permanent, x: 3 m, M: 24 kN.m, V: 0 kN}
        - {state: quasi_permanent, x: 4.5 m, M: 6 kN.m, V: -24 kN}
        - {state: quasi_permanent, x: 6 m, M: -48 kN.m, V: -48 kN}
    expect: pass
    value: 2.244 mm
    source: 16 kN/m × 6⁴ / (384 × 26.84 GPa × 208333 cm⁴) × 2.323, uncracked
  - {given: {<<: *beam, section: 20 x 22 cm, effective_depth: 18 cm}, expect: fail, limit: 24 mm}
  - {given: {<<: *beam, concrete: null}, expect: missing_data, missing: [concrete]}
  - {given: {<<: *beam, deflections: 5 mm}, expect: not_applicable}
  - given:
      concrete: C30
      section: 20 x 50 cm
      effective_depth: 46 cm
      span: 4 m
      length: 8 m
      continuous: true
      reinforcement: [{role: bottom, bars: 3 Ø 12.5}]
      forces:
        - {state: quasi_permanent, x: 0 m, M: 0 kN.m, V: 30 kN}
        - {state: quasi_permanent, x: 1 m, M: 20 kN.m, V: 10 kN}
        - {state: quasi_permanent, x: 2 m, M: 20 kN.m, V: -10 kN}
        - {state: quasi_permanent, x: 3 m, M: 0 kN.m, V: -30 kN}
        - {state: quasi_permanent, x: 4 m, M: -40 kN.m, V: -50 kN}
        - {state: quasi_permanent, x: 4 m, M: -40 kN.m, V: 50 kN}
        - {state: quasi_permanent, x: 5 m, M: 0 kN.m, V: 30 kN}
        - {state: quasi_permanent, x: 6 m, M: 20 kN.m, V: 10 kN}
        - {state: quasi_permanent, x: 7 m, M: 20 kN.m, V: -10 kN}
        - {state: quasi_permanent, x: 8 m, M: 0 kN.m, V: -30 kN}
    expect: pass
    limit: 16 mm
    value: 1.152 mm
    source: 20 kN/m × 4⁴ / (184.6 × 55913 kN·m²) = 0.496 mm, times 2.323
