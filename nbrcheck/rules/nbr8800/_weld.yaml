# The design resistance of a group of fillets, F_Rd.
uses: [nbr8800/_joint]
tables:
  weld_strength:
    unit: MPa
    rows: {E60: 415, E70: 485}
steps:
  weld: element.weld
  f_w_grade: {value: weld_strength(weld.electrode), unit: MPa}
  f_w: {value: weld.fw if given(weld.fw) and not stated(weld.fw > rounding * f_w_grade) else f_w_grade, unit: MPa}
  L_ef:
    title: {en: Effective length, pt: Comprimento efetivo}
    value: sum([l * (clamp(1.2 - 0.002 * l / weld.leg, 0.6, 1) if first_given(weld.end_loaded, true) else 1) for l in weld.lengths])
    unit: mm
  F_w_Rd: {title: {en: Weld metal, pt: Metal da solda}, value: 0.6 * 0.707 * weld.leg * L_ef * f_w / gamma_a2, unit: kN}
  t_base:
    unit: mm
    value: min(weld.thicknesses) / (2 if stated(weld.both_faces) else 1)
    between: ["weld.leg / (2 if stated(weld.both_faces) else 1)", 10 * weld.leg]
  F_base_Rd:
    title: {en: Base metal, pt: Metal-base}
    value: 0.6 * t_base * sum(weld.lengths) * min(f_y / gamma_a1, f_u / gamma_a2)
    unit: kN
    clause: 6.5.5
  F_Rd: {value: "min(F_w_Rd, F_base_Rd)", unit: kN}
