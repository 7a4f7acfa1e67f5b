title: {en: "Tie of a corbel or half joint", pt: "Tirante de consolo ou dente Gerber"}
clause: 22.5.1.3
basis: standard
evidence: single_source
severity: critical
kinds: [column, beam, wall]
per_metre: false
uses: [nbr6118/_corbel]
each: corbel in corbels
answers: [{uls: [Vy, Mx], when: is_corbel}]
require:
  - corbel.tie.area >= As_tie
  - not_checked: true
    when: not is_corbel and corbel.a > d
    clause: 22.5.1.1
    note:
      en: With the load farther out than d, this is a cantilever; give it as a beam
      pt: Com a carga a mais de d da face, trata-se de viga em balanço; informe-a como viga
unit: cm2
remedy: {en: Add bars to the tie or deepen the corbel., pt: Aumente o tirante ou a altura do consolo.}
examples:
  - given: &column
      steel: CA-50
      corbels: [&corbel {height: 45 cm, effective_depth: 40 cm, a: 25 cm, F: 300 kN, H: 48 kN, tie: 4 Ø 16}]
    expect: pass
    limit: 6.178 cm2
    source: (300 × 25 / 34 + 48) kN / 434.8 MPa
  - {given: {<<: *column, corbels: [{<<: *corbel, tie: 3 Ø 16}]}, expect: fail}
  - {given: {<<: *column, corbels: [{<<: *corbel, a: 5 cm}]}, expect: pass, limit: 5.163 cm2}
  - {given: {<<: *column, corbels: [{<<: *corbel, a: 50 cm, tie: 6 Ø 20}]}, expect: warning}
  - {given: {<<: *column, corbels: [{<<: *corbel, H: null}]}, expect: missing_data, missing: [corbels.H]}
  - {given: {<<: *column, precast: true, gamma_n_included: false}, expect: pass, limit: 7.413 cm2}
  - given:
      kind: beam
      steel: CA-50
      section: 30 x 45 cm
      effective_depth: 40 cm
      span: 35 cm
      cantilever: true
      reinforcement: [{role: top, bars: 4 Ø 12.5}]
      forces: [{state: uls, V: 300 kN, M: -75 kN.m}]
    expect: fail
    limit: 5.074 cm2
