title: {en: Holes in a tension flange, pt: Furos na mesa tracionada}
clause: 5.4.2.5
basis: standard
evidence: unverified
severity: critical
kinds: [beam, member, column, pile]
uses: [nbr8800/_tension]
when:
  - stated(joint.holes > 0) or (given(joint.net_area) and connected_by == 'flanges')
  - stated(shape in ['I', 'channel']) and connected_by != 'web' and carries(element, 'Mx')
worst: case in forces(element, 'uls', ['N', 'Mx'])
steps:
  M_Sd: {value: "abs(first_given(case.Mx, 0))", unit: kN.m}
  A_fg: {value: sec.b_f * sec.t_f, unit: cm2}
  A_holes: {value: "(sec.A - A_n) / 2 if given(joint.net_area) else ceil(joint.holes / 2) * (d_h + 2 * mm) * sec.t_f", unit: cm2}
  A_fn:
    title: {en: Net area of the tension flange, pt: Área líquida da mesa tracionada}
    unit: cm2
    cases:
      - {when: "connected_by in ['flanges', 'all']", value: "max(A_fg - A_holes, 0.01 * A_fg)"}
      - missing: connection.by
    between: ["max(A_fg - A_holes, 0.01 * A_fg)", A_fg]
  Y_t: 1 if f_y / f_u <= 0.8 else 1.1
  ruptures: f_u * A_fn < Y_t * f_y * A_fg
  M_Rd: {value: f_u * A_fn / A_fg * sec.W_x / gamma_a1, unit: kN.m}
  n: -case.N / max(N_t_Rd, 0.001 * kN)
require:
  - {that: f_u * A_fn >= Y_t * f_y * A_fg, when: not ruptures, unit: kN}
  - {that: M_Sd <= M_Rd, when: ruptures}
  - {that: (n + 8 / 9 * M_Sd / M_Rd if n >= 0.2 else n / 2 + M_Sd / M_Rd) <= 1, when: ruptures and stated(case.N < 0), clause: 5.5.1.2, unit: ""}
unit: kN.m
note: {en: "Half of the holes are taken in each flange, at any section", pt: "Admitiu-se metade dos furos em cada mesa, em qualquer seção"}
remedy: {en: Use fewer or smaller holes across the flange., pt: Use furos menores ou em menor número na largura da mesa.}
examples:
  - given: &beam {profile: I 300 x 200 x 12.5 x 8 mm, grade: A572-50, connection: &four {by: flanges, holes: 4, bolt_diameter: 24 mm, length: 20 cm}, forces: [{state: uls, M: 265 kN.m}]}
    expect: warning
    limit: 227 kN.m
    source: 450 MPa × 0.71 × 782 cm³ / 1.1
  - {given: {<<: *beam, connection: {<<: *four, bolt_diameter: 16 mm}}, expect: pass, value: 900 kN, limit: 862.5 kN}
  - {given: {<<: *beam, kind: column, forces: [{state: uls, M: -220 kN.m, N: -600 kN}]}, expect: warning}
  - {given: {<<: *beam, connection: {<<: *four, by: web}}, expect: not_applicable}
  - {given: {<<: *beam, connection: {<<: *four, by: null}}, expect: missing_data, missing: [connection.by]}
