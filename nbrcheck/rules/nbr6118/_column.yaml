# The design moments of a compressed member, for a rule that loops over rows, `case`, and over each
# `situation` of a row: its own moments, or shares of the minimum ones. Each axis has the same steps.
uses: [nbr6122/_pile_concrete, nbr6118/_resistance, nbr6118/_gamma_n, nbr6118/_slenderness, nbr6122/_pile_loads]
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
  amplified:
    cases:
      - {when: Nd <= 0, value: false}
      - when: stated(case.second_order)
        value: false
        note:
          en: "The forces already hold the second-order effects"
          pt: "Os esforços já incluem os efeitos de segunda ordem"
      - when: is_buried
        value: false
        note:
          en: "It is taken as buried, with no minimum moment or second-order effects (effective_length)"
          pt: "A peça foi considerada enterrada, sem momento mínimo nem efeitos de segunda ordem (effective_length)"
      - value: true
  by_stiffness: stated(project.methods.second_order == 'stiffness') and section.shape == 'rectangle'
  loaded_at_ends: not situation.minimum and not stated(element.transverse_load)
  # αb = max(a + b MB / MA, least), as [a, b, least]. In a cantilever MC is the mean of the end moments.
  alpha_b_terms:
    value:
      by_edition:
        2014: "[0.9, 0.1, 0.85] if stated(element.cantilever) else [0.6, 0.4, 0.4]"
        2023: "[1, 0, 1] if stated(element.cantilever) else [0.6, 0.4, 0.4]"

  M1d_min_x: {value: Nd * (15 * mm + 0.03 * h_x), unit: kN.m, clause: 11.3.3.4.3}
  M1d_x: {value: "situation.share_x * M1d_min_x if situation.minimum else gamma * moment(case, 'M')", unit: kN.m}
  ends_x: end_moments(rows, case, 'M')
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
  M1d_A_x: {value: "max(MA_x, M1d_min_x)", unit: kN.m}
  curvature_x: {value: "min(0.005 / (h_x * (nu + 0.5)), 0.005 / h_x)", unit: 1/m, clause: 15.8.3.3.2}
  Md_tot_x:
    title: {en: Total moment about x, pt: Momento total em torno de x}
    unit: kN.m
    cases:
      - {when: not amplified or (M1d_x == 0 and MA_x == 0), value: abs(M1d_x)}
      - {when: lambda_x <= lambda_1_x, value: abs(M1d_x)}
      - when: lambda_x > 90
        missing: forces.second_order
        note: &too_slender
          en: above a slenderness of 90 the standard-column methods do not hold, so the forces must come from a second-order analysis with creep
          pt: com esbeltez acima de 90 não valem os métodos aproximados do pilar-padrão, e os esforços devem vir de análise de segunda ordem com fluência
      - when: by_stiffness
        value: share_x * max(by_kappa(alpha_b_x * M1d_A_x, Nd, h_x, lambda_x, 32, 5, 120), M1d_min_x, abs(M1d_x))
        clause: 15.8.3.3.3
        note: &stiffness
          en: "Second-order effects are added by the standard column with approximate stiffness κ"
          pt: "Os efeitos de segunda ordem foram somados pelo pilar-padrão com rigidez κ aproximada"
      - value: share_x * max(alpha_b_x * M1d_A_x + Nd * le_x ** 2 / 10 * curvature_x, M1d_min_x, abs(M1d_x))
        clause: 15.8.3.3.2
        note: &curvature
          en: "Second-order effects are added by the standard column with approximate curvature"
          pt: "Os efeitos de segunda ordem foram somados pelo pilar-padrão com curvatura aproximada"
  share_x: abs(situation.share_x)
  Mxd: {value: "first_given(Md_tot_x, abs(M1d_x)) * (-1 if M1d_x < 0 else 1)", unit: kN.m}

  M1d_min_y: {value: Nd * (15 * mm + 0.03 * h_y), unit: kN.m, clause: 11.3.3.4.3}
  M1d_y: {value: "situation.share_y * M1d_min_y if situation.minimum else 0 if is_strip(element) else gamma * moment(case, 'My')", unit: kN.m}
  ends_y: end_moments(rows, case, 'My')
  MA_y: {value: 0 if situation.minimum or is_strip(element) else gamma * ends_y.MA, unit: kN.m}
  alpha_b_y:
    clause: 15.8.2
    cases:
      - when: loaded_at_ends and given(ends_y.MB) and MA_y >= M1d_min_y
        value: max(alpha_b_terms[0] + alpha_b_terms[1] * ends_y.MB / ends_y.MA, alpha_b_terms[2])
        note: *ends
      - value: 1
  lambda_1_y: {value: "clamp((25 + 12.5 * MA_y / (Nd * h_y)) / alpha_b_y, 35, 90)", clause: 15.8.2}
  M1d_A_y: {value: "max(MA_y, M1d_min_y)", unit: kN.m}
  curvature_y: {value: "min(0.005 / (h_y * (nu + 0.5)), 0.005 / h_y)", unit: 1/m, clause: 15.8.3.3.2}
  Md_tot_y:
    title: {en: Total moment about y, pt: Momento total em torno de y}
    unit: kN.m
    cases:
      - {when: not amplified or (M1d_y == 0 and MA_y == 0), value: abs(M1d_y)}
      - {when: lambda_y <= lambda_1_y, value: abs(M1d_y)}
      - when: lambda_y > 90
        missing: forces.second_order
        note: *too_slender
      - when: by_stiffness
        value: share_y * max(by_kappa(alpha_b_y * M1d_A_y, Nd, h_y, lambda_y, 32, 5, 120), M1d_min_y, abs(M1d_y))
        clause: 15.8.3.3.3
        note: *stiffness
      - value: share_y * max(alpha_b_y * M1d_A_y + Nd * le_y ** 2 / 10 * curvature_y, M1d_min_y, abs(M1d_y))
        clause: 15.8.3.3.2
        note: *curvature
  share_y: abs(situation.share_y)
  Myd: {value: "first_given(Md_tot_y, abs(M1d_y)) * (-1 if M1d_y < 0 else 1)", unit: kN.m}

  # Where second-order effects cannot be worked out, the first-order moments can still fail the section.
  decided:
    cases:
      - {when: "not (within_range and Rd.M_least <= Md <= MRd)", value: certain}
      - value: Md_tot_x >= 0 and Md_tot_y >= 0
