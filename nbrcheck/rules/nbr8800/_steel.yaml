# The material and the section.
mechanics: [steel.grade_and_profile]
tables:
  # From the steels' own specifications, by the thickest plate.
  yield_strength:
    title: {en: Yield strength by grade and thickness, pt: Resistência ao escoamento por aço e espessura}
    unit: MPa
    missing: fy
    columns: [16, 40, 63, 80, 100]
    column_key: {unit: mm, match: up}
    rows:
      A36: [250, 250, 250, 250, 250]
      A53: [240, 240, 240, 240, 240]
      A500-B: [290, 290, "-", "-", "-"]
      A572-50: [345, 345, 345, 345, 345]
      A588: [345, 345, 345, 345, 345]
      AR350: [350, 350, 350, 350, 350]
      S235: [235, 225, 215, 215, 215]
      S275: [275, 265, 255, 245, 235]
      S355: [355, 345, 335, 325, 315]
  tensile_strength:
    title: {en: Tensile strength by grade, pt: Resistência à ruptura por aço}
    unit: MPa
    missing: fu
    rows: {A36: 400, A53: 414, A500-B: 400, A572-50: 450, A588: 485, AR350: 450, S235: 360, S275: 410, S355: 470}
steps:
  E: {value: 200 * GPa, unit: GPa}
  G: {value: 77 * GPa, unit: GPa}
  gamma_a1: {value: 1.10, clause: table 3}
  gamma_a2: {value: 1.35, clause: table 3}
  shape: element.profile.shape
  sec: {value: section_of(element), title: {en: Section, pt: Seção}}
  t_max: {value: "first_given(max(sec.t_f, sec.t_w), sec.t_w, 16 * mm)", unit: mm}
  f_y_grade: {value: "yield_strength(grade_of(element, 'fy'), t_max)", unit: MPa}
  # A design may declare the greater strength that A500-B has in rectangular tubes, as recalled.
  f_y_most: {value: "317 * MPa if grade_of(element, 'fy') == 'A500-B' and stated(shape == 'rect_tube') else f_y_grade", unit: MPa}
  f_u_grade: {value: "tensile_strength(grade_of(element, 'fu'))", unit: MPa}
  # A declared strength may round its grade's up, as 350 MPa for 345.
  rounding: 1.02
  f_y:
    unit: MPa
    cases:
      - {when: given(element.fy) and not stated(element.fy > rounding * f_y_most), value: element.fy}
      - value: f_y_grade
        note: {en: "fy is that of the grade {element.grade}, {f_y_grade}", pt: "fy é o do aço {element.grade}, {f_y_grade}"}
  f_u:
    unit: MPa
    cases:
      - {when: given(element.fu) and not stated(element.fu > rounding * f_u_grade), value: element.fu}
      - value: f_u_grade
        note: {en: "fu is that of the grade {element.grade}, {f_u_grade}", pt: "fu é o do aço {element.grade}, {f_u_grade}"}
  s: sqrt(E / f_y)
  welded:
    cases:
      - {when: given(element.profile.welded), value: element.profile.welded}
      - {when: "shape != 'I' or first_given(element.profile.fillet_radius, 0) > 0", value: false}
      - missing: profile.welded
    one_of: ["true", "false"]
  k_c: clamp(4 / sqrt(sec.h / sec.t_w), 0.35, 0.76)
  lambda_f: {value: sec.b / sec.t_f, title: {en: Slenderness of a flange, pt: Esbeltez da mesa}}
  lambda_w: {value: sec.h / sec.t_w, title: {en: Slenderness of the web, pt: Esbeltez da alma}}
  lambda_D:
    title: {en: Diameter over wall, pt: Diâmetro sobre espessura}
    cases:
      - {when: sec.d / sec.t_w <= 0.45 * E / f_y, value: sec.d / sec.t_w}
      - missing: profile.thickness
        note:
          en: "the standard does not cover a tube with D/t above 0.45 E/fy"
          pt: "a norma não abrange tubo com D/t acima de 0,45 E/fy"
