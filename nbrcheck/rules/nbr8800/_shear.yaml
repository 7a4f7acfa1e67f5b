# The design resistances in shear, V_y_Rd along the web and V_x_Rd across it.
uses: [nbr8800/_lengths]
steps:
  k_v0: {by_edition: {2008: "5", 2024: "5.34"}}
  k_v:
    clause: 5.4.3.1
    cases:
      - {when: shape == 'rect_tube', value: 5}
      - when: given(element.stiffener_spacing) and element.stiffener_spacing / sec.h <= min(3, (260 / lambda_w) ** 2)
        value: max(5 + 5 / (element.stiffener_spacing / sec.h) ** 2, k_v0)
      - value: k_v0
  lambda_p_v: 1.10 * sqrt(k_v) * s
  C_v_y: >-
    1 if lambda_w <= lambda_p_v else lambda_p_v / lambda_w if lambda_w <= 1.37 * sqrt(k_v) * s
    else 1.24 * (lambda_p_v / lambda_w) ** 2
  k_v_x: 5 if shape == 'rect_tube' else 1.2
  lambda_p_x: 1.10 * sqrt(k_v_x) * s
  C_v_x: >-
    1 if lambda_f <= lambda_p_x else lambda_p_x / lambda_f if lambda_f <= 1.37 * sqrt(k_v_x) * s
    else 1.24 * (lambda_p_x / lambda_f) ** 2
  t_d:
    unit: mm
    value: 0.93 * sec.t_w if element.profile.welded else sec.t_w
    between: [0.93 * sec.t_w, sec.t_w]
  tau_long: {value: 0.78 * E / (sec.d / t_d) ** 1.5, unit: MPa}
  tau_cr:
    unit: MPa
    cases:
      - {when: tau_long >= 0.6 * f_y or not given(L), value: "min(tau_long, 0.6 * f_y)"}
      - value: min(max(1.60 * E / (sqrt(L / sec.d) * (sec.d / t_d) ** 1.25), tau_long), 0.6 * f_y)
        note:
          en: "Lv is taken as the whole length, on the safe side"
          pt: "Lv foi tomado como todo o comprimento, a favor da segurança"
  V_other:
    unit: kN
    cases:
      - when: shape == 'round_tube'
        value: 0.5 * tau_cr * sec.A / gamma_a1
        clause: 5.4.3.6
        evidence: {by_edition: {2008: single_source, 2024: unverified}}
      - when: shape == 'angle'
        missing: profile
        note:
          en: "the standard does not cover a single angle in shear"
          pt: "a norma não abrange a cantoneira simples ao cisalhamento"
      - {value: 0.6 * f_y * sec.A / gamma_a1, clause: 6.5.5}
  V_y_Rd:
    title: {en: Resistance in shear along y, pt: Força cortante resistente em y}
    unit: kN
    cases:
      - {when: "shape in ['I', 'channel']", value: C_v_y * 0.6 * f_y * sec.d * sec.t_w / gamma_a1}
      - {when: shape == 'rect_tube', value: C_v_y * 0.6 * f_y * 2 * sec.h * sec.t_w / gamma_a1, evidence: unverified}
      - value: V_other
  V_x_Rd:
    title: {en: Resistance in shear along x, pt: Força cortante resistente em x}
    unit: kN
    cases:
      - {when: "shape in ['I', 'channel']", value: C_v_x * 0.6 * f_y * 2 * sec.b_f * sec.t_f / gamma_a1}
      - {when: shape == 'rect_tube', value: C_v_x * 0.6 * f_y * 2 * sec.b * sec.t_f / gamma_a1, evidence: unverified}
      - value: V_other
  V_x: {value: "abs(first_given(case.Vx, 0))", unit: kN}
  V_y: {value: "abs(first_given(case.Vy, 0))", unit: kN}
