title: {en: Shear of a steel member, pt: Força cortante em barra de aço}
clause: 5.4.3.1
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, member, column, pile]
uses: [nbr8800/_shear]
mechanics: [steel.moment_diagrams]
when: >-
  element.kind == 'beam' or carries(element, 'Vy') or carries(element, 'Vx') or carries(element, 'T')
  or ((carries(element, 'Mx') or carries(element, 'My')) and stated(shape != 'angle'))
worst: case in rows
steps:
  rows: forces(element, 'uls', ['Vx', 'Vy', 'T'] if gives(element, 'Vy') or gives(element, 'Vx') else ['Mx', 'My', 'T'])
  V_y_least: {title: &slope {en: Shear that the moments imply, pt: Cortante que os momentos implicam}, value: "shear_from_moments(rows, case, 'x')", unit: kN}
  V_x_least: {title: *slope, value: "shear_from_moments(rows, case, 'y')", unit: kN}
  # With no shear given, the moments bound it: by 2 M / L between two end moments, and by 8 M / L under a spread load.
  k_L: {value: "(8 if element.kind == 'beam' or stated(element.transverse_load) else 2) / first_given(L, KL, element.unbraced_length)", unit: 1/m}
  V_y_Sd:
    unit: kN
    cases:
      - {when: "gives(element, 'Vy')", value: V_y}
      - {when: V_y_least > V_y_Rd, value: V_y_least, note: &implied {en: "No shear is given, and this is the least that the moments imply", pt: "A cortante não foi informada, e esta é a menor que os momentos implicam"}}
      - {when: "not carries(element, 'Mx') and (element.kind != 'beam' or gives(element, 'Vx'))", value: 0}
      - when: element.kind != 'beam' and stated(k_L * greatest_moment(element, 'Mx') <= V_y_Rd)
        value: max(k_L * greatest_moment(element, 'Mx'), V_y_least)
        note: &bounded {en: "No shear is given, and this is the most that the moments imply", pt: "A cortante não foi informada, e esta é a maior que os momentos implicam"}
      - missing: forces.V
  V_x_Sd:
    unit: kN
    cases:
      - {when: "gives(element, 'Vx') or not carries(element, 'My')", value: V_x}
      - {when: V_x_least > V_x_Rd, value: V_x_least, note: *implied}
      - {when: "stated(k_L * greatest_moment(element, 'My') <= V_x_Rd)", value: "max(k_L * greatest_moment(element, 'My'), V_x_least)", note: *bounded}
      - missing: forces.Vx
  V_Sd: {value: "hypot(V_x_Sd, V_y_Sd) if shape in ['round_tube', 'round_bar'] else V_y_Sd", unit: kN}
  tau_T: {value: "abs(first_given(case.T, 0)) / first_given(sec.W_T, sec.J / t_max)", unit: MPa}
  untwisted:
    cases:
      - {when: not stated(case.T != 0), value: true}
      - when: tau_T <= 0.2 * 0.6 * f_y / gamma_a1
        value: true
        note: {en: Torsion uses under a fifth of the shear strength and is neglected, pt: A torção consome menos de um quinto da resistência ao cisalhamento e foi desprezada}
      - missing: forces.T
        note: {en: the rules do not cover a steel member with this much torsion, pt: as regras não abrangem barra de aço com torção desta ordem}
require:
  - V_Sd <= V_y_Rd
  - {that: V_x_Sd <= V_x_Rd, when: V_x_Sd > 0}
  - not_checked: true
    when: V_y_least > V_y_Rd or (V_x_least > 0 and V_x_least > V_x_Rd)
    note:
      en: "Unless a couple is applied between two sections, the moments imply a shear of {max(V_y_least, V_x_least)}, above the one given and above the resistance"
      pt: "Salvo se houver momento aplicado entre duas seções, os momentos implicam cortante de {max(V_y_least, V_x_least)}, acima da informada e da resistente"
  - untwisted
unit: kN
answers: {uls: [Vx, Vy, T]}
remedy: {en: Use a thicker web or add stiffeners., pt: Aumente a espessura da alma ou use enrijecedores.}
examples:
  - {given: &beam {profile: PS 300 x 200 x 9.5 x 8 mm, fy: 345 MPa, forces: [{state: uls, V: -450 kN}]}, expect: pass, limit: 451.6 kN}
  - {given: &thin {<<: *beam, profile: PS 600 x 200 x 10 x 6 mm}, edition: 2008, expect: fail, limit: 315.3 kN, source: "h/tw = 96.67, λp = 59.22"}
  - {given: *thin, expect: fail, limit: 336.8 kN, source: kv = 5.34}
  - {given: {<<: *thin, stiffener_spacing: 58 cm}, expect: pass, limit: 587.0 kN}
  - {given: {<<: *beam, forces: [{state: uls, V: 10 kN, T: 5 kN.m}]}, expect: missing_data, missing: [forces.T]}
  - {given: {<<: *beam, forces: [{state: uls, M: 10 kN.m}]}, expect: missing_data, missing: [forces.V]}
  - {given: {<<: *beam, forces: [{state: uls, N: 1 kN, M: 10 kN.m}]}, expect: missing_data, missing: [forces.V]}
  - given: &stub {<<: *beam, kind: column, length: 0.5 m, forces: [{state: uls, x: 0 m, N: 1 kN, M: 150 kN.m}, {state: uls, x: 0.5 m, N: 1 kN, M: -150 kN.m}]}
    expect: fail
    value: 600 kN
  - {given: {<<: *stub, forces: [{state: uls, x: 0 m, V: 6 kN, M: 150 kN.m}, {state: uls, x: 0.5 m, V: 6 kN, M: -150 kN.m}]}, expect: warning}
  - {given: {<<: *stub, forces: [{state: uls, M: 150 kN.m}]}, expect: missing_data, missing: [forces.V]}
  - {given: {<<: *stub, length: 3 m, forces: [{state: uls, M: 150 kN.m}]}, expect: pass, value: 100 kN}
