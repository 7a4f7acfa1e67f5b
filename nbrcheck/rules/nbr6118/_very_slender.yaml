# For `_column`, above a slenderness of 90: creep as an added eccentricity, and the section's own curvature.
mechanics: [concrete.moment_curvature]
steps:
  lasting_rows: rows_in(element, forces(element, 'quasi_permanent', ['N', 'Mx', 'My']), lift)
  # Where they are not given, the lasting loads are from a third of the unfactored ones to all of them.
  Nsg: {value: "max([r.N for r in lasting_rows])", between: [Nd / 1.4, Nd / 1.4 / 3], unit: kN}
  # The ends of table 8.1.
  phi_cc: {value: element.creep, between: [4.6, 1]}
  l_lift: {value: "le_x if element.kind in ['pile', 'caisson'] else first_given(lift.measured.length_x, l, le_x)", unit: m}
  theta_1: {value: "clamp(1 / (100 * sqrt(l_lift / m)), 1 / 300, 1 / 200)", clause: 11.3.3.4.2}
  e_imp: {value: theta_1 * (l_lift if is_cantilever else l_lift / 2), unit: cm, clause: 11.3.3.4.2}

  Ne_x: {value: 10 * Eci * principal.inertia_x / le_u ** 2, unit: kN, clause: 15.8.4}
  e_sg_x:
    value: 0 if MA_x == 0 else max([abs(moment(r, 'M')) for r in lasting_rows]) / max(Nsg, 1 * kN)
    between: [MA_x / Nd, 0]
    unit: cm
  e_cc_x:
    title: {en: Eccentricity from creep, pt: Excentricidade de fluência}
    unit: cm
    clause: 15.8.4
    cases:
      - {when: local_in or Nsg <= 0, value: 0}
      # The exponent is held at 5 as Nsg nears Ne, where the column buckles.
      - value: (e_sg_x + e_imp) * (exp(min(phi_cc * Nsg / max(Ne_x - Nsg, 1 * kN), 5)) - 1)
  M1d_cc_x: {value: alpha_b_x * M1d_A_x + Nd * e_cc_x, unit: kN.m}
  towards_x: {value: "(0 if situation.share_x > 0 else 180) * deg - principal.turn", unit: deg}
  curvature_MN_x:
    value: curvature_from_diagram(ultimate, Nd, M1d_cc_x, le_u ** 2 / 10, towards_x, gain=1.1 / 0.85, gamma_f3=1.1)
    unit: 1/m
    clause: 15.3.1

  Ne_y: {value: 10 * Eci * principal.inertia_y / le_v ** 2, unit: kN, clause: 15.8.4}
  e_sg_y:
    value: 0 if MA_y == 0 else max([abs(moment(r, 'My')) for r in lasting_rows]) / max(Nsg, 1 * kN)
    between: [MA_y / Nd, 0]
    unit: cm
  e_cc_y:
    title: {en: Eccentricity from creep, pt: Excentricidade de fluência}
    unit: cm
    clause: 15.8.4
    cases:
      - {when: local_in or Nsg <= 0, value: 0}
      # The exponent is held at 5 as Nsg nears Ne, where the column buckles.
      - value: (e_sg_y + e_imp) * (exp(min(phi_cc * Nsg / max(Ne_y - Nsg, 1 * kN), 5)) - 1)
  M1d_cc_y: {value: alpha_b_y * M1d_A_y + Nd * e_cc_y, unit: kN.m}
  towards_y: {value: "(90 if situation.share_y > 0 else 270) * deg - principal.turn", unit: deg}
  curvature_MN_y:
    value: curvature_from_diagram(ultimate, Nd, M1d_cc_y, le_v ** 2 / 10, towards_y, gain=1.1 / 0.85, gamma_f3=1.1)
    unit: 1/m
    clause: 15.3.1
