# The design moments of a compressed member, for a rule that gives a row, `case`, and a `situation` of it: its own
# section, the section between the ends where second-order moments peak, or the minimum moments. Both axes have the
# same steps. mechanics/concrete/governing.py ranks the rows by an estimate of them, and must follow any change.
uses: [nbr6122/_pile_concrete, nbr6118/_resistance, nbr6118/_gamma_n, nbr6118/_slenderness, nbr6118/_very_slender, nbr6122/_pile_loads]
mechanics: [concrete.situations, concrete.governing]
steps:
  rows: >-
    shaft_rows if element.kind in ['pile', 'caisson']
    else forces(element, 'uls', ['N', 'Mx', 'My'])
  face: {replaces: true, value: "tension_face(moment(case, 'M'))"}
  gamma_n1:
    clause: 15.8.1
    cases:
      - when: not is_buried and stated(max(lambda_x, lambda_y) > 140)
        value: 1 + (max(lambda_x, lambda_y) - 140) / 140
        note:
          en: "The design forces are multiplied by γn1, as the slenderness is above 140"
          pt: "Os esforços de cálculo foram majorados por γn1, pois a esbeltez supera 140"
      - value: 1
  gamma: gamma_n * gamma_n1 if force(case, 'N') > 0 else gamma_n
  Nd: {value: "gamma * (force(case, 'N') if given(case.N) or any([given(r.N) for r in rows]) else case.N)", unit: kN}
  nu: {value: Nd / (Ac * fcd)}
  lift_rows: rows_in(element, rows, lift)
  # A circle has no preferred axis, so it bows in the plane of its resultant moment.
  as_round: stated(section.is_round and abs(le_x - le_y) <= 0.1 * le_x)
  local_in:
    value: stated(case.second_order) and (element.kind in ['pile', 'caisson'] or element.local_effects_included)
    one_of: ["false", "true"]
    note:
      en: "The verdict holds whether or not the second-order forces include the local effects (local_effects_included)"
      pt: "O resultado vale incluam ou não os esforços de segunda ordem os efeitos locais (local_effects_included)"
  # `pile-minimum-moment` points out the piles that pass by this alone.
  holds_imperfection:
    cases:
      - when: element.kind == 'pile' and local_in and not is_buried and stated(max(lambda_x, lambda_y) > 90)
        value: true
        note:
          en: "The pile's second-order forces are taken to hold its imperfection, so below the Euler load its minimum moment is not amplified (second_order)"
          pt: "Admitiu-se que os esforços de 2ª ordem da estaca incluem a imperfeição, e abaixo da carga de Euler o momento mínimo não foi amplificado (second_order)"
      - value: false
  amplified:
    cases:
      - {when: Nd <= 0, value: false}
      - when: is_buried
        value: false
        note:
          en: "It is taken as buried, with no minimum moment or second-order effects (effective_length)"
          pt: "A peça foi considerada enterrada, sem momento mínimo nem efeitos de segunda ordem (effective_length)"
      - {when: holds_imperfection, value: situation.minimum}
      - value: situation.minimum or (situation.middle and not local_in)
  ultimate:
    replaces: true
    value: ultimate_section(element, laws, tendons, bent_face, critical_section(element, case, lift) if amplified else case)
  by_stiffness: stated(project.methods.second_order == 'stiffness') and section.shape == 'rectangle'
  loaded_at_ends: not situation.minimum and not stated(element.transverse_load)
  # αb = max(a + b MB / MA, least), as [a, b, least]. In a cantilever MC is the mean of the end moments.
  alpha_b_terms:
    value:
      by_edition:
        2014: "[0.9, 0.1, 0.85] if is_cantilever else [0.6, 0.4, 0.4]"
        2023: "[1, 0, 1] if is_cantilever else [0.6, 0.4, 0.4]"

  e_min_x: {value: 15 * mm + 0.03 * h_x, unit: cm, clause: 11.3.3.4.3}
  M1d_min_x: {value: Nd * e_min_x, unit: kN.m, clause: 11.3.3.4.3}
  M1d_x: {value: "(1 if situation.middle else situation.share_x) * (M1d_min_x if situation.minimum else gamma * moment(case, 'M'))", unit: kN.m}
  ends_x: end_moments(lift_rows, case, 'M', lift, as_round)
  MA_x: {value: 0 if situation.minimum else gamma * ends_x.MA, unit: kN.m}
  alpha_b_x:
    clause: 15.8.2
    cases:
      - when: loaded_at_ends and given(ends_x.MB) and MA_x >= M1d_min_x
        value: max(alpha_b_terms[0] + alpha_b_terms[1] * ends_x.MB / ends_x.MA, alpha_b_terms[2])
        note: &ends
          en: "αb comes from the end moments, with no load along the member (transverse_load)"
          pt: "αb foi obtido dos momentos de extremidade, sem cargas ao longo da peça (transverse_load)"
      - value: 1
  lambda_1_x: {value: "clamp((25 + 12.5 * MA_x / (Nd * h_x)) / alpha_b_x, 35, 90)", clause: 15.8.2}
  M1d_A_x: {value: M1d_min_x if situation.minimum else MA_x, unit: kN.m}
  curvature_x: {value: "min(0.005 / (h_x * (nu + 0.5)), 0.005 / h_x)", unit: 1/m, clause: 15.8.3.3.2}
  Md_tot_x:
    title: {en: Total moment about x, pt: Momento total em torno de x}
    unit: kN.m
    cases:
      - {when: not amplified, value: abs(M1d_x)}
      - {when: lambda_x <= lambda_1_x, value: alpha_b_x * M1d_A_x}
      - {when: lambda_x > 90 and holds_imperfection and Nd < Ne_x, value: M1d_A_x}
      - when: lambda_x > 90
        value: max(M1d_cc_x + Nd * le_u ** 2 / 10 * curvature_MN_x, M1d_A_x)
        clause: 15.8.3.3.4
        note: &diagram
          en: "Second-order effects are added by the standard column, with the curvature of the section's M, N, 1/r diagram"
          pt: "Os efeitos de segunda ordem foram somados pelo pilar-padrão, com a curvatura do diagrama M, N, 1/r da seção"
      - when: by_stiffness
        value: max(by_kappa(alpha_b_x * M1d_A_x, Nd, h_x, lambda_x, 32, 5, 120), M1d_A_x)
        clause: 15.8.3.3.3
        note: &stiffness
          en: "Second-order effects are added by the standard column with approximate stiffness κ"
          pt: "Os efeitos de segunda ordem foram somados pelo pilar-padrão com rigidez κ aproximada"
      - value: max(alpha_b_x * M1d_A_x + Nd * le_u ** 2 / 10 * curvature_x, M1d_A_x)
        clause: 15.8.3.3.2
        note: &curvature
          en: "Second-order effects are added by the standard column with approximate curvature"
          pt: "Os efeitos de segunda ordem foram somados pelo pilar-padrão com curvatura aproximada"
  share_x: abs(situation.share_x)
  Md_x: {value: 0 if share_x == 0 else situation.share_x * Md_tot_x, unit: kN.m}
  bowing_x: bowing(h_x, le_u, lambda_x, e_min_x, Ac * fcd, alpha_b_terms, by_stiffness)

  e_min_y: {value: 15 * mm + 0.03 * h_y, unit: cm, clause: 11.3.3.4.3}
  M1d_min_y: {value: Nd * e_min_y, unit: kN.m, clause: 11.3.3.4.3}
  M1d_y: {value: "(1 if situation.middle else situation.share_y) * (M1d_min_y if situation.minimum else gamma * moment(case, 'My'))", unit: kN.m}
  ends_y: end_moments(lift_rows, case, 'My', lift, as_round)
  MA_y: {value: 0 if situation.minimum else gamma * ends_y.MA, unit: kN.m}
  alpha_b_y:
    clause: 15.8.2
    cases:
      - when: loaded_at_ends and given(ends_y.MB) and MA_y >= M1d_min_y
        value: max(alpha_b_terms[0] + alpha_b_terms[1] * ends_y.MB / ends_y.MA, alpha_b_terms[2])
        note: *ends
      - value: 1
  lambda_1_y: {value: "clamp((25 + 12.5 * MA_y / (Nd * h_y)) / alpha_b_y, 35, 90)", clause: 15.8.2}
  M1d_A_y: {value: M1d_min_y if situation.minimum else MA_y, unit: kN.m}
  curvature_y: {value: "min(0.005 / (h_y * (nu + 0.5)), 0.005 / h_y)", unit: 1/m, clause: 15.8.3.3.2}
  Md_tot_y:
    title: {en: Total moment about y, pt: Momento total em torno de y}
    unit: kN.m
    cases:
      - {when: not amplified, value: abs(M1d_y)}
      - {when: lambda_y <= lambda_1_y, value: alpha_b_y * M1d_A_y}
      - {when: lambda_y > 90 and holds_imperfection and Nd < Ne_y, value: M1d_A_y}
      - when: lambda_y > 90
        value: max(M1d_cc_y + Nd * le_v ** 2 / 10 * curvature_MN_y, M1d_A_y)
        clause: 15.8.3.3.4
        note: *diagram
      - when: by_stiffness
        value: max(by_kappa(alpha_b_y * M1d_A_y, Nd, h_y, lambda_y, 32, 5, 120), M1d_A_y)
        clause: 15.8.3.3.3
        note: *stiffness
      - value: max(alpha_b_y * M1d_A_y + Nd * le_v ** 2 / 10 * curvature_y, M1d_A_y)
        clause: 15.8.3.3.2
        note: *curvature
  share_y: abs(situation.share_y)
  Md_y: {value: 0 if share_y == 0 else situation.share_y * Md_tot_y, unit: kN.m}
  bowing_y: bowing(h_y, le_v, lambda_y, e_min_y, Ac * fcd, alpha_b_terms, by_stiffness)

  Mxd:
    unit: kN.m
    cases:
      - {when: not amplified, value: M1d_x}
      - {when: principal.turn == 0, value: Md_x}
      - value: Md_x * cos(principal.turn) + Md_y * sin(principal.turn)
        note:
          en: "The total moments are worked out about the principal axes, at {principal.turn} from x and y"
          pt: "Os momentos totais foram calculados nos eixos principais, a {principal.turn} de x e y"
  Myd:
    unit: kN.m
    cases:
      - {when: is_strip(element), value: 0}
      - {when: not amplified, value: M1d_y}
      - {when: principal.turn == 0, value: Md_y}
      - value: Md_y * cos(principal.turn) - Md_x * sin(principal.turn)
  decided: certain
