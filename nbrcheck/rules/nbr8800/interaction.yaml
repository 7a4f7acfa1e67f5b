title: {en: Axial force with bending in a steel member, pt: Força axial combinada com flexão em barra de aço}
clause: 5.5.1.2
basis: standard
evidence: corroborated
severity: critical
kinds: [column, beam, member, pile]
uses: [nbr8800/_interaction]
when:
  - (carries(element, 'Mx') or carries(element, 'My')) and (carries(element, 'N') or (carries(element, 'Mx') and carries(element, 'My')))
  - bent_x or bent_y
worst: case in rows
steps:
  rows: forces(element, 'uls', ['N', 'Mx', 'My'])
  m_sum: hypot(m_x, m_y) if shape == 'round_tube' else m_x + m_y
  ratio: n + 8 / 9 * m_sum if n >= 0.2 else n / 2 + m_sum
  ratio_section: n_pl + 8 / 9 * m_pl if n_pl >= 0.2 else n_pl / 2 + m_pl
  settled: not stated(ratio > 1) or all_known or stated(ratio_section > 1) or unknown > 0
  # A miss that only Cm = 1 causes rests on the shape of a diagram that the rows do not show.
  m_x_least: m_x / B_1_x * max(B_1_x * C_m_x_least, 1) if bent_x and amplified and not (given(element.cm_x) or given(ends_x)) else m_x
  m_y_least: m_y / B_1_y * max(B_1_y * C_m_y_least, 1) if bent_y and amplified and not (given(element.cm_y) or given(ends_y)) else m_y
  m_least: hypot(m_x_least, m_y_least) if shape == 'round_tube' else m_x_least + m_y_least
  shaped:
    cases:
      - {when: not stated(ratio > 1) or (n + 8 / 9 * m_least if n >= 0.2 else n / 2 + m_least) > 1, value: true}
      - when: m_x_least < m_x
        missing: cm_x
        note: &shape {en: "it does not hold with Cm = 1, but may with the true diagram", pt: "não atende com Cm = 1, mas pode atender com o diagrama real"}
      - {missing: cm_y, note: *shape}
require: [{that: ratio <= 1, when: settled and shaped}]
answers: {uls: [N, Mx, My]}
remedy: {en: Enlarge the section or brace the member., pt: Aumente a seção ou trave a barra.}
examples:
  - given: &casing
      profile: Ø 1000 x 16 mm
      corrosion: 1.5 mm
      fy: 246.6 MPa
      fully_braced: true
      forces: [{state: uls, N: 6244 kN, M: 500 kN.m, second_order: true}]
    edition: 2008
    expect: pass
    value: "0.859"
    source: the pier's casing, 6244 / 9010 + 8/9 × 500 / 2676
  - {given: {<<: *casing, forces: [{state: uls, N: 900 kN, M: -2600 kN.m}]}, expect: fail, value: "1.0215"}
  - given: &column {profile: PS 300 x 200 x 12.5 x 8 mm, fy: 345 MPa, length: 5.11 m, cm_y: 1, forces: [{state: uls, N: 500 kN, My: 30 kN.m}]}
    expect: fail
    value: "1.069"
    source: Ney = 1261 kN gives B1 = 1.657; 500 / 989 + 8/9 × 1.657 × 30 / 78.46
  - {given: {<<: *column, forces: [{state: uls, N: 500 kN, My: 30 kN.m, second_order: true}]}, expect: pass, value: "0.8454"}
  - {given: {<<: *column, kind: beam}, expect: missing_data, missing: [effective_length]}
  - {given: {<<: *column, cm_y: null}, expect: missing_data, missing: [cm_y]}
  - given: {<<: *column, cm_y: 0.4, forces: [{state: uls, x: 0 m, N: 500 kN, My: 30 kN.m}, {state: uls, x: 5.11 m, N: 500 kN, My: 30 kN.m}]}
    expect: fail
    value: "1.069"
    source: equal end moments in single curvature have Cm = 1
