# The design resistances of a group of bolts. Tension is a negative N, and shear is V.
uses: [nbr8800/_joint]
tables:
  bolt_strength:
    clause: table A.3
    unit: MPa
    rows: {by_edition: {2008: {A307: 415, A325: 825, A490: 1035}, 2024: {A307: 415, A325: 830, A490: 1040}}}
steps:
  bolts: element.bolts
  d_b: {value: bolts.diameter, unit: mm}
  large_a325: {value: {by_edition: {2008: bolts.grade == 'A325' and d_b > 25.4 * mm, 2024: false}}}
  f_ub_grade: {value: 725 * MPa if large_a325 else bolt_strength(bolts.grade), unit: MPa}
  f_ub: {value: bolts.fub if given(bolts.fub) and not stated(bolts.fub > rounding * f_ub_grade) else f_ub_grade, unit: MPa}
  A_b: {value: pi * d_b ** 2 / 4, unit: cm2}
  F_t_Rd: {title: {en: Resistance in tension, pt: Resistência à tração}, value: bolts.count * 0.75 * A_b * f_ub / gamma_a2, unit: kN, clause: 6.3.3.1}
  clear_of_threads: stated(bolts.threads_excluded) and not stated(bolts.grade == 'A307')
  c_v: {by_edition: {2008: 0.50 if clear_of_threads else 0.40, 2024: 0.56 if clear_of_threads else 0.45}}
  planes: {value: bolts.shear_planes, assume: 1, note: {en: One shear plane is taken (shear_planes), pt: Admitiu-se um plano de corte (shear_planes)}}
  # The parts that bear each way are at least `thickness` thick, so the grip is at least twice that.
  l_p: {title: {en: Grip, pt: Pega}, value: "max(first_given(bolts.grip, 0), 2 * first_given(bolts.thickness, 0))", unit: mm}
  k_p:
    title: {en: Reduction for a long grip, pt: Redução por pega longa}
    clause: 6.3.7
    cases:
      - {when: l_p <= 5 * d_b or (stated(bolts.pretensioned) and stated(bolts.grade != 'A307')), value: 1}
      - value: max(1 - 0.01 * (l_p - 5 * d_b) / (1.5 * mm), 0.01)
        evidence: single_source
        note: {en: "A grip of {l_p} is over five diameters, and lowers the resistance", pt: "A pega de {l_p} passa de cinco diâmetros e reduz a resistência"}
  F_v_Rd: {title: {en: Resistance in shear, pt: Resistência ao cisalhamento}, value: k_p * bolts.count * planes * c_v * A_b * f_ub / gamma_a2, unit: kN, clause: 6.3.3.2}
  F_t_Sd: {value: "max(-N_Sd, 0)", unit: kN}
  d_h:
    value: bolts.hole_diameter
    assume: {by_edition: {2008: d_b + 1.5 * mm, 2024: d_b + (2 * mm if d_b < 24 * mm else 3 * mm)}}
    note: {en: The holes are standard ones, pt: Os furos são do tipo padrão}
    unit: mm
  lines: 1 if bolts.count == 1 else bolts.lines
  per_line: ceil(bolts.count / lines)
