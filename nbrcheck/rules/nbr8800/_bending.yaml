# The design resistances in bending, M_x_Rd and M_y_Rd, for the row `case` of the rule's `rows`.
uses: [nbr8800/_lengths]
mechanics: [steel.moment_diagrams]
steps:
  M_x: {value: "abs(first_given(case.Mx, 0))", unit: kN.m}
  M_y: {value: "abs(first_given(case.My, 0))", unit: kN.m}
  # Less than this is what an analysis prints as zero.
  bent_x: M_x >= 0.005 * kN * m
  bent_y: M_y >= 0.005 * kN * m
  f_b:
    unit: MPa
    cases:
      - when: shape == 'angle'
        missing: profile
        note:
          en: "the standard does not cover a single angle in bending"
          pt: "a norma não abrange a cantoneira simples à flexão"
      - value: f_y
  M_pl_x: {value: "f_b * (sec.Z_x if shape != 'angle' else 0)", unit: kN.m}
  M_pl_y: {value: "f_b * (sec.Z_y if shape != 'angle' else 0)", unit: kN.m}
  M_cap_x: {value: "min(M_pl_x, 1.5 * sec.W_x * f_y) if given(M_pl_x) else M_pl_x", unit: kN.m, clause: 5.4.2.2}
  M_cap_y: {value: "min(M_pl_y, 1.5 * sec.W_y * f_y) if given(M_pl_y) else M_pl_y", unit: kN.m, clause: 5.4.2.2}
  flanged: shape in ['I', 'channel']

  # Local buckling of the flanges (FLM) and of the web (FLA).
  lambda_p_f: 0.38 * s
  lambda_r_f: 0.95 * sqrt(k_c * E / (0.7 * f_y)) if welded else 0.83 * sqrt(E / (0.7 * f_y))
  sigma_cr_f: {value: (0.90 * k_c if welded else 0.69) * E / lambda_f ** 2, unit: MPa}
  # Of a rectangular tube, the share of a slender wall that works, and the modulus that is left.
  rho_b: min(1.92 * s / lambda_f * (1 - 0.38 * s / lambda_f), 1)
  rho_h: min(1.92 * s / lambda_w * (1 - 0.38 * s / lambda_w), 1)
  W_ef_x: {value: "effective_modulus(sec.A, sec.I_x, sec.d, sec.t_f, (1 - rho_b) * sec.b)", unit: cm3}
  W_ef_y: {value: "effective_modulus(sec.A, sec.I_y, sec.b_f, sec.t_w, (1 - rho_h) * sec.h)", unit: cm3}
  M_x_FLM:
    title: &flm {en: Local buckling of the flange (FLM), pt: Flambagem local da mesa (FLM)}
    clause: &table {by_edition: {2008: table G.1, 2024: table D.1}}
    unit: kN.m
    cases:
      - {when: lambda_f <= (lambda_p_f if flanged else 1.12 * s), value: M_pl_x}
      - when: flanged and lambda_f <= lambda_r_f
        value: M_pl_x - (M_pl_x - 0.7 * f_y * sec.W_x) * (lambda_f - lambda_p_f) / (lambda_r_f - lambda_p_f)
      - {when: flanged, value: sigma_cr_f * sec.W_x}
      - when: lambda_f <= 1.40 * s
        value: M_pl_x - (M_pl_x - f_y * sec.W_x) * (lambda_f / s - 1.12) / (1.40 - 1.12)
        evidence: unverified
      - {value: f_y * W_ef_x ** 2 / sec.W_x, evidence: unverified}
  lambda_p_w: (3.76 if flanged else 2.42) * s
  M_x_FLA:
    title: &fla {en: Local buckling of the web (FLA), pt: Flambagem local da alma (FLA)}
    clause: *table
    unit: kN.m
    cases:
      - {when: lambda_w <= lambda_p_w, value: M_pl_x}
      - when: lambda_w > 5.70 * s
        missing: profile
        note: &slender
          en: "the web is slender, which is past the range of this rule"
          pt: "a alma é esbelta, o que está fora do alcance desta regra"
      - when: flanged
        value: &web M_pl_x - (M_pl_x - f_y * sec.W_x) * (lambda_w - lambda_p_w) / (5.70 * s - lambda_p_w)
      - {value: *web, evidence: unverified}
  M_y_FLM:
    title: *flm
    clause: *table
    unit: kN.m
    cases:
      - {when: lambda_f <= lambda_p_f if flanged else lambda_w <= 1.12 * s, value: M_pl_y}
      - when: flanged and lambda_f <= lambda_r_f
        value: M_pl_y - (M_pl_y - 0.7 * f_y * sec.W_y) * (lambda_f - lambda_p_f) / (lambda_r_f - lambda_p_f)
      - {when: flanged, value: sigma_cr_f * sec.W_y}
      - when: lambda_w <= 1.40 * s
        value: &wall M_pl_y - (M_pl_y - f_y * sec.W_y) * (lambda_w / s - 1.12) / (1.40 - 1.12)
        evidence: unverified
      - {value: f_y * W_ef_y ** 2 / sec.W_y, evidence: unverified}
  # The web of a channel is taken as the compressed side, whatever the moment's sign.
  M_y_FLA:
    title: *fla
    clause: *table
    unit: kN.m
    cases:
      - {when: shape == 'I' or (lambda_w <= 1.12 * s if flanged else lambda_f <= 2.42 * s), value: M_pl_y}
      - {when: lambda_w > 1.40 * s if flanged else lambda_f > 5.70 * s, missing: profile, note: *slender}
      - {when: flanged, value: *wall, evidence: unverified}
      - {value: M_pl_y - (M_pl_y - f_y * sec.W_y) * (lambda_f / s - 2.42) / (5.70 - 2.42), evidence: unverified}
  M_tube:
    title: {en: Local buckling of the tube's wall, pt: Flambagem local da parede do tubo}
    clause: {by_edition: {2008: G.2.7, 2024: D.2.6}}
    unit: kN.m
    cases:
      - {when: lambda_D <= 0.07 * E / f_y, value: M_pl_x}
      - {when: lambda_D <= 0.31 * E / f_y, value: (0.021 * E / lambda_D + f_y) * sec.W_x}
      - value: 0.33 * E * sec.W_x / lambda_D
  M_x_local:
    unit: kN.m
    cases:
      - {when: flanged or shape == 'rect_tube', value: "min(M_cap_x, M_x_FLM, M_x_FLA)"}
      - {when: shape == 'round_tube', value: "min(M_cap_x, M_tube)"}
      - value: M_cap_x
  M_y_local:
    unit: kN.m
    cases:
      - {when: flanged or shape == 'rect_tube', value: "min(M_cap_y, M_y_FLM, M_y_FLA)"}
      - {when: shape == 'round_tube', value: "min(M_cap_y, M_tube)"}
      - value: M_cap_y

  # Lateral-torsional buckling (FLT), about the stronger axis only.
  strong_x: sec.I_x > sec.I_y
  held_sideways: stated(element.fully_braced) and not stated(element.unbraced_length > 0)
  can_twist: (flanged or shape in ['rect_tube', 'plate']) and sec.I_x != sec.I_y and not held_sideways
  L_b:
    value: element.unbraced_length
    assume: first_given(L, element.effective_length_y, element.effective_length, element.length)
    note:
      en: "The compressed flange is taken as unbraced over the whole length (unbraced_length)"
      pt: "A mesa comprimida foi tomada como destravada em todo o comprimento (unbraced_length)"
    unit: m
  L_b_known: given(element.unbraced_length) or not can_twist or not may_be_braced(element)
  diagram: diagram_of(element, rows, case, 'x' if strong_x else 'y', L_b)
  C_b_rows: greatest_cb(element, rows, case, 'x' if strong_x else 'y', L_b)
  # The formula itself cannot pass 5.
  C_b_cap: {by_edition: {2008: "3", 2024: "5"}}
  C_b_most: 1 if stated(element.cantilever) else min(first_given(C_b_rows, C_b_cap), C_b_cap)
  # A moment that keeps its sign, and falls to nothing along a straight line, gives 5/3.
  C_b_unproven: >-
    stated(element.cb > rounding * 5 / 3) and not given(C_b_rows) and not stated(element.cantilever)
    and not (carries(element, 'Mx' if strong_x else 'My', 1) and carries(element, 'Mx' if strong_x else 'My', -1))
  C_b:
    clause: 5.4.2.3
    cases:
      - when: C_b_unproven
        missing: forces.x
        note:
          en: "so high a Cb needs moments that change sign or fall steeply, and the rows do not show them"
          pt: "um Cb tão alto exige momentos que mudem de sinal ou caiam depressa, o que os esforços não mostram"
      - {when: stated(element.cb <= rounding * C_b_most), value: element.cb}
      - when: given(element.cb)
        value: C_b_most
        note:
          en: "Cb is {C_b_most}, the most that this member and its moments allow, and not the declared {element.cb}"
          pt: "Cb vale {C_b_most}, o máximo que a barra e seus momentos permitem, e não o declarado, {element.cb}"
      - {when: stated(element.cantilever), value: 1}
      - when: given(diagram) and diagram.M_max > 0
        value: >-
          min(12.5 * diagram.M_max
          / (2.5 * diagram.M_max + 3 * abs(diagram.M_A) + 4 * abs(diagram.M_B) + 3 * abs(diagram.M_C)), 3)
      - missing: cb
    between: ["5 / 3 if C_b_unproven else 1", "min(C_b_most, element.cb if C_b_unproven else 3)"]
  M_pl: {value: M_pl_x if strong_x else M_pl_y, unit: kN.m}
  M_r: {value: (1 if shape == 'plate' else 0.7) * f_y * (sec.W_x if strong_x else sec.W_y), unit: kN.m}
  I_min: {value: "min(sec.I_x, sec.I_y)", unit: cm4}
  lambda_b: L_b / sec.r_min
  lambda_p: 1.76 * s if flanged else 0.13 * E * sqrt(sec.J * sec.A) / M_pl
  beta_1: {value: M_r / (E * sec.J), unit: 1/m}
  # 2008 multiplies the inelastic moment by Cb; 2024 puts Cb in the limit of slenderness instead.
  C_r: {by_edition: {2008: "1", 2024: C_b}}
  C_i: {by_edition: {2008: C_b, 2024: "1"}}
  lambda_r:
    cases:
      - when: flanged
        value: >-
          1.38 * C_r * sqrt(I_min * sec.J) / (sec.r_min * sec.J * beta_1)
          * sqrt(1 + sqrt(1 + 27 * sec.C_w * beta_1 ** 2 / (C_r ** 2 * I_min)))
      - {value: 2.00 * C_r * E * sqrt(sec.J * sec.A) / M_r, evidence: unverified}
  M_cr:
    unit: kN.m
    cases:
      - {when: flanged, value: C_b * pi ** 2 * E * I_min / L_b ** 2 * sqrt((sec.C_w + 0.039 * sec.J * L_b ** 2) / I_min)}
      - value: 2.00 * C_b * E * sqrt(sec.J * sec.A) / lambda_b
  M_FLT:
    title: {en: Lateral-torsional buckling (FLT), pt: Flambagem lateral com torção (FLT)}
    clause: {by_edition: {2008: G.2.1, 2024: D.2.1}}
    unit: kN.m
    cases:
      - {when: lambda_b <= lambda_p, value: M_pl}
      - when: lambda_b <= lambda_r
        value: min(C_i * (M_pl - (M_pl - M_r) * (lambda_b - lambda_p) / (lambda_r - lambda_p)), M_pl)
      - value: min(M_cr, M_pl)

  M_x_Rd:
    title: {en: Resisting moment about x, pt: Momento fletor resistente em torno de x}
    value: (min(M_x_local, M_FLT) if can_twist and strong_x else M_x_local) / gamma_a1
    unit: kN.m
  M_y_Rd:
    title: {en: Resisting moment about y, pt: Momento fletor resistente em torno de y}
    value: (min(M_y_local, M_FLT) if can_twist and not strong_x else M_y_local) / gamma_a1
    unit: kN.m
