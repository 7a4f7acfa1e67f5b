title: {en: Punching, pt: Punção}
clause: 19.5.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [slab]
per_metre: false
uses: [nbr6118/_punching]
when: may_punch(element)
each: point in punching_points(element)
worst: line in ['C′', 'C″'] if given(point.ring) else ['C′']
steps:
  r: {value: 2 * d if line == 'C′' else point.first_ring + (point.rings - 1) * point.ring_spacing + 2 * d, unit: cm}
  reinforced: given(point.ring) and line == 'C′'
  tau_Rd:
    unit: MPa
    cases:
      - {when: reinforced, value: "max(0.10 * tau_c + 0.10 * sigma_cp + tau_sw, tau_Rd1)", clause: 19.5.3.3}
      - value: tau_Rd1
  only_a_cap: stated(tau_Rd < tau_Sd <= tau_Rd + (0.10 if reinforced else 0.13) * tau_c * (uncapped - 1))
require:
  - {that: tau_Sd <= tau_Rd, when: not reinforced and not only_a_cap}
  - {that: tau_Sd <= tau_Rd, when: reinforced and not only_a_cap, clause: 19.5.3.3}
  - {that: tau_Sd <= tau_Rd, when: only_a_cap, evidence: unverified}
unit: MPa
remedy: {en: Thicken the slab or add top steel or punching steel., pt: Aumente a espessura ou a armadura negativa ou use armadura de punção.}
examples:
  - given: &slab
      concrete: C30
      steel: CA-50
      thickness: 25 cm
      effective_depth: 20 cm
      punching: [&point {section: 40 x 40 cm, position: interior, F: 600 kN, rho_x: 1 %, rho_y: 1 %}]
    expect: pass
    value: 0.7293 MPa
    limit: 0.8079 MPa
    source: u = 1.6 + 0.8π m; 0.13 × 2 × ∛30
  - given: {<<: *slab, punching: [{<<: *point, My: 60 kN.m}]}
    expect: fail
    value: 0.8349 MPa
    source: Wp = 0.08 + 0.16 + 0.32 + 0.64 + 0.16π = 1.703 m²
  - given: {<<: *slab, punching: [{<<: *point, position: edge, edge_normal: x, F: 300 kN, My: 200 kN.m}]}
    expect: fail
    value: 0.9845 MPa
    source: u* = 2.057 m, e* = 0.4140 m, Wp1 = 0.8913 m²; 0.7293 + 0.6 × 75.8 / (0.8913 × 200)
  - {given: {<<: *slab, punching: [{<<: *point, position: corner, F: 150 kN}]}, expect: pass, value: 0.7293 MPa}
  - {given: {<<: *slab, punching: [{<<: *point, section: Ø 40 cm}]}, expect: pass, value: 0.7958 MPa}
  - given: {<<: *slab, punching: [{<<: *point, F: 900 kN, ring: 12 Ø 8, rings: 3, first_ring: 10 cm, ring_spacing: 15 cm}]}
    expect: pass
    value: 1.094 MPa
    limit: 1.124 MPa
    source: fywd = 342.5 MPa at h = 25 cm
  - given: {<<: *slab, punching: [{<<: *point, F: 900 kN, ring: 16 Ø 8, rings: 1, first_ring: 10 cm, ring_spacing: 15 cm}]}
    expect: fail
    value: 0.9490 MPa
  - {given: {<<: *slab, concrete: C90}, expect: pass, limit: 1.165 MPa}
  - {given: &thin {<<: *slab, effective_depth: 12 cm, punching: [{<<: *point, F: 320 kN}]}, expect: fail}
  - {given: *thin, edition: 2014, expect: warning}
  - {given: {<<: *slab, punching: [{<<: *point, position: null}]}, expect: missing_data, missing: [punching.position]}
  - given:
      <<: *slab
      reinforcement: [{role: top, bars: Ø 10 c/15}, {role: secondary, face: top, bars: Ø 10 c/15}]
    expect: missing_data
    missing: [reinforcement]
    source: the bars give 0.26 %, and so 0.13 × 2 × ∛7.85 = 0.52 MPa
  - {given: {<<: *slab, punching: [{<<: *point, F: 800 kN, sigma_x: 3 MPa, sigma_y: 3 MPa}]}, expect: missing_data, missing: [tendons]}
