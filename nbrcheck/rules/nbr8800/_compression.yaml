# The design resistance in compression, N_c_Rd.
uses: [nbr8800/_lengths]
steps:
  L_z:
    value: element.effective_length_z
    assume: max(L_x, L_y)
    note:
      en: "In torsion it buckles over the longer of the other two lengths (effective_length_z)"
      pt: "Na torção vale o maior dos outros dois comprimentos de flambagem (effective_length_z)"
    unit: m
  N_ex: {value: pi ** 2 * E * sec.I_x / L_x ** 2, unit: kN}
  N_ey: {value: pi ** 2 * E * sec.I_y / L_y ** 2, unit: kN}
  r_0: {value: sqrt(sec.r_x ** 2 + sec.r_y ** 2 + sec.x_0 ** 2 + sec.y_0 ** 2), unit: cm}
  N_ez: {value: (pi ** 2 * E * sec.C_w / L_z ** 2 + G * sec.J) / r_0 ** 2, unit: kN}
  # An angle buckles about its principal axes, which no brace follows.
  N_e_minor: {value: pi ** 2 * E * sec.A * sec.r_min ** 2 / L_1 ** 2, unit: kN}
  N_e_major: {value: pi ** 2 * E * (sec.I_x + sec.I_y) / L_1 ** 2 - N_e_minor, unit: kN}
  N_e_angle: {value: "coupled_load(N_e_major, N_e_minor, N_ez, sec.x_0 / r_0, sec.y_0 / r_0)", unit: kN}
  N_e_leg: {value: pi ** 2 * E * sec.A / lambda_eq ** 2, unit: kN}
  N_e:
    title: {en: Elastic buckling load, pt: Força axial de flambagem elástica}
    clause: {by_edition: {2008: Annex E, 2024: 5.3.5}}
    unit: kN
    cases:
      - {when: shape == 'I', value: "min(N_ex, N_ey, N_ez)"}
      - {when: shape == 'channel', value: "coupled_load(N_ex, N_ey, N_ez, sec.x_0 / r_0, 0)"}
      - {when: shape != 'angle', value: "min(N_ex, N_ey)"}
      - by_edition:
          2024: {when: one_leg and lambda_w > 0.71 * s, value: "min(N_e_leg, N_e_angle)", clause: 5.3.5.4}
      - {when: one_leg, value: N_e_leg, clause: {by_edition: {2008: E.1.4, 2024: 5.3.5.4}}}
      - {when: connected_by == 'all', value: N_e_angle}
      - missing: connection.by
    one_of: [N_e_leg, N_e_angle]

  lambda_f_lim:
    clause: &limits {by_edition: {2008: table F.1, 2024: table 4}}
    cases:
      - {when: shape == 'rect_tube', value: 1.40 * s}
      - {when: shape == 'angle', value: 0.45 * s}
      - {when: lambda_f > 0.64 * s * sqrt(0.35) and welded, value: 0.64 * s * sqrt(k_c)}
      - value: 0.56 * s
  lambda_w_lim:
    clause: *limits
    value: lambda_f_lim if shape in ['rect_tube', 'angle'] else 1.49 * s
  # How many flanges and webs can buckle; the legs of an angle count as one of each.
  n_f: 4 if shape == 'I' else 1 if shape == 'angle' else 2
  n_w: 2 if shape == 'rect_tube' else 1
  Q_tube:
    clause: {by_edition: {2008: F.4, 2024: 5.3.4.3}}
    cases:
      - {when: lambda_D <= 0.11 * E / f_y, value: 1}
      - value: min(0.038 * E / (f_y * lambda_D) + 2 / 3, 1)
        evidence: {by_edition: {2024: single_source}}
  solid: shape in ['plate', 'round_bar']

  # 2008 reduces the whole section by Q.
  Q_s:
    by_edition:
      2008:
        clause: F.2
        cases:
          - {when: shape == 'angle' and lambda_w <= 0.45 * s, value: 1}
          - {when: shape == 'angle' and lambda_w <= 0.91 * s, value: 1.340 - 0.76 * lambda_w / s}
          - {when: shape == 'angle', value: 0.53 * (s / lambda_w) ** 2}
          - {when: shape == 'rect_tube' or lambda_f <= lambda_f_lim, value: 1}
          - {when: welded and lambda_f <= 1.17 * s * sqrt(k_c), value: 1.415 - 0.65 * lambda_f / (s * sqrt(k_c))}
          - {when: welded, value: 0.90 * k_c * (s / lambda_f) ** 2}
          - {when: lambda_f <= 1.03 * s, value: "min(1.415 - 0.74 * lambda_f / s, 1)"}
          - value: 0.69 * (s / lambda_f) ** 2
      2024: null
  lambda_00: 0 if braced else sqrt(sec.A * f_y / N_e)
  chi_0: 0.658 ** (lambda_00 ** 2) if lambda_00 <= 1.5 else 0.877 / lambda_00 ** 2
  c_a: 0.38 if shape == 'rect_tube' else 0.34
  # Past 0.8 the width is whole; further on, the formula would fall again and turn negative.
  q_w: min(s / sqrt(chi_0) / lambda_w, 0.8)
  q_f: min(s / sqrt(chi_0) / lambda_f, 0.8)

  # 2024 gives every element an effective width.
  c_1w: 0.20 if shape == 'rect_tube' else 0.22 if shape == 'angle' else 0.18
  c_2w: 1.38 if shape == 'rect_tube' else 1.49 if shape == 'angle' else 1.31
  c_1f: 0.20 if shape == 'rect_tube' else 0.22
  c_2f: 1.38 if shape == 'rect_tube' else 1.49
  k_w: c_2w * lambda_w_lim / (lambda_w * sqrt(chi_0))
  k_f: c_2f * lambda_f_lim / (lambda_f * sqrt(chi_0))

  h_ef:
    title: {en: Effective width of the web, pt: Largura efetiva da alma}
    unit: mm
    clause: &widths {by_edition: {2008: F.3, 2024: 5.3.4.2}}
    cases:
      by_edition:
        2008:
          - {when: lambda_w <= lambda_w_lim, value: sec.h}
          - value: sec.h * min(1.92 * q_w * (1 - c_a * q_w), 1)
        2024:
          - {when: lambda_w <= lambda_w_lim / sqrt(chi_0), value: sec.h}
          - {value: "sec.h * min((1 - c_1w * k_w) * k_w, 1)", evidence: single_source}
  b_ef:
    title: {en: Effective width of a flange, pt: Largura efetiva da mesa}
    unit: mm
    clause: *widths
    cases:
      by_edition:
        2008:
          - {when: shape != 'rect_tube' or lambda_f <= lambda_f_lim, value: sec.b}
          - value: sec.b * min(1.92 * q_f * (1 - c_a * q_f), 1)
        2024:
          - {when: lambda_f <= lambda_f_lim / sqrt(chi_0), value: sec.b}
          - {value: "sec.b * min((1 - c_1f * k_f) * k_f, 1)", evidence: single_source}
  A_ef:
    title: {en: Effective area, pt: Área efetiva}
    unit: cm2
    cases:
      - {when: solid, value: sec.A}
      - {when: shape == 'round_tube', value: Q_tube * sec.A}
      - by_edition: {2008: {when: shape == 'angle', value: sec.A}, 2024: null}
      - value: sec.A - n_w * (sec.h - h_ef) * sec.t_w - n_f * (sec.b - b_ef) * sec.t_f
  Q:
    by_edition:
      2008:
        title: {en: Local buckling factor, pt: Fator de flambagem local}
        clause: Annex F
        value: A_ef / sec.A if solid or shape == 'round_tube' else Q_s * A_ef / sec.A
      2024: null
  lambda_0:
    title: {en: Reduced slenderness, pt: Índice de esbeltez reduzido}
    value: {by_edition: {2008: sqrt(Q) * lambda_00, 2024: lambda_00}}
  chi: {value: 0.658 ** (lambda_0 ** 2) if lambda_0 <= 1.5 else 0.877 / lambda_0 ** 2, clause: 5.3.3}
  N_c_Rd:
    title: {en: Resistance in compression, pt: Força axial de compressão resistente}
    value: {by_edition: {2008: chi * Q * sec.A * f_y / gamma_a1, 2024: chi * A_ef * f_y / gamma_a1}}
    clause: 5.3.2
    unit: kN
