title: {en: Shear and punching of a footing, pt: Cisalhamento e punção da sapata}
clause: 22.6.2
basis: standard
evidence: corroborated
severity: critical
kinds: [footing]
uses: [nbr6118/_footing, nbr6118/_slab_shear]
when: [is_reinforced]
# The strut is checked on the column's own contour, C. A flexible or a combined footing is also a slab. A sloped one is thinner where that is checked.
each: "mode in ['strut', 'slab'] if not stated(rigid) or is_combined else ['strut']"
worst: ["wing in wings_of(element)", "case in governing(element, loads, wing, d, 0)"]
part: "'C' if mode == 'strut' else wing.label"
steps:
  column: punch_of(element, case, wing)
  tau_Sd: {value: "column.N / (column_perimeter(element, 0, wing) * d)", unit: MPa}
  tau_Rd2: {value: 0.27 * alpha_v2 * fcd, unit: MPa, clause: 19.5.3.1}
  taper: "(h - first_given(element.edge_height, h)) / max(c_max, 1 * cm)"
  d_1: {value: "d - taper * min(d, c_max)", unit: cm}
  d_2: {value: "d - taper * min(2 * d, c_max)", unit: cm}
  bw: {value: wing.b, unit: cm}
  As_1: {value: "wing_steel(element, wing)", between: [0.1 * percent * bw * d, 2 * percent * bw * d], unit: cm2}
  k_shear: max(1.6 - d / m, 1)
  sigma_n: {value: 0, unit: MPa}
  VSd: {value: "abs(cut_at(element, case, wing, d, 0).V) if wing.c > d else 0", unit: kN}
  FSd: {value: "max(column.N - abs(case.N) * (1 - share_outside(element, 2 * d, wing)), 0)", unit: kN}
  # 0.6 (C1/C2)^0.3 stays just above the K of table 19.2.
  K_x: clamp(0.6 * (column.b / column.a) ** 0.3, 0.45, 0.8)
  K_y: clamp(0.6 * (column.a / column.b) ** 0.3, 0.45, 0.8)
  Wp_x: {value: column.b ** 2 / 2 + column.a * column.b + 4 * column.a * d + 16 * d ** 2 + 2 * pi * d * column.b, unit: m2}
  Wp_y: {value: column.a ** 2 / 2 + column.a * column.b + 4 * column.b * d + 16 * d ** 2 + 2 * pi * d * column.a, unit: m2}
  tau_Sd1:
    value: (FSd / column_perimeter(element, 2 * d, wing) + K_x * column.Mx / Wp_x + K_y * column.My / Wp_y) / d_2
    unit: MPa
    clause: 19.5.2.2
  tau_Rd1: {value: "0.13 * min(1 + sqrt(20 * cm / d_2), 2) * (100 * rho_1 * fck / MPa) ** (1/3) * MPa", unit: MPa, clause: 19.5.3.2}
require:
  - {that: tau_Sd <= tau_Rd2, when: mode == 'strut'}
  - {that: VSd <= VRd1 * d_1 / d, when: mode == 'slab', unit: kN, clause: 19.4.1}
  - {that: tau_Sd1 <= tau_Rd1, when: mode == 'slab' and not rigid and not is_strip(element) and FSd > 0, clause: 19.5.3.2}
unit: MPa
remedy: {en: Deepen the footing., pt: Aumente a altura da sapata.}
examples:
  - given: &pad {concrete: C25, section: 200 x 200 cm, height: 60 cm, effective_depth: 54 cm, column_section: 40 x 40 cm, forces: [{state: uls, N: 1120 kN}]}
    expect: pass
    value: 1.296 MPa
    limit: 4.339 MPa
  - {given: {<<: *pad, forces: [{state: uls, N: 3800 kN}]}, expect: fail}
  - given: {<<: *pad, height: 30 cm, effective_depth: 25 cm, reinforcement: [{role: bottom, bars: 20 Ø 12.5}]}
    expect: fail
    value: 308 kN
    limit: 302.2 kN
  - {given: {<<: *pad, height: 30 cm, effective_depth: 25 cm}, part: C, expect: pass, value: 2.8 MPa}
  - given: {<<: *pad, forces: null, at: [0 m, 0 m], column_section: null, section: 60 x 200 cm}
    elements: [{id: P, kind: column, section: 40 x 40 cm, at: [-10 cm, 0 m], supported_by: X, forces: [{state: uls, N: 300 kN}]}]
    expect: pass
    value: 0.463 MPa
    source: the side at the edge is left out, 300 kN / (1.2 m × 0.54 m)
  - {given: {<<: *pad, height: 30 cm, effective_depth: 25 cm}, expect: missing_data, missing: [reinforcement]}
  - given: {<<: *pad, section: 300 x 300 cm, height: 35 cm, effective_depth: 30 cm, column_section: 80 x 20 cm,
      reinforcement: [{role: bottom, bars: 20 Ø 12.5}], forces: [{state: uls, N: 500 kN, Mx: 120 kN.m, My: 120 kN.m}]}
    expect: pass
    value: 0.357 MPa
    source: K is at both ends of its table; (361.6 kN / 5.77 m + 0.45 × 120 / 2.957 + 0.8 × 120 / 3.668) / 0.3 m
