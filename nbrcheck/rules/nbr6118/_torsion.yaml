# The equivalent hollow section under the row `case`.
uses: [nbr6118/_shear]
mechanics: [concrete.lifts, concrete.spans]
steps:
  # In a column, torsion goes with the shear that strains its ties more.
  axis: >-
    'x' if element.kind in ['column', 'wall'] and abs(force(case, 'Vx')) * h > abs(force(case, 'V')) * overall_width(section) else 'y'
  # Up to the shear stress that the ledger calls immaterial, a torque asks for no steel and no detailing.
  T_0:
    unit: kN.m
    value: "0.15 * MPa * 0.208 * section.width * h * min(section.width, h) if section.shape in ['rectangle', 'T', 'I'] else 0"
  has_torque: not is_left_to_shaft and shows(element, ['T']) and not is_strip(element) and not stated(peak_moment(rows, 'T') <= T_0)
  sigma_least: {value: "least_compression(rows) / Ac", unit: MPa}
  T_threshold:
    title: {en: A quarter of the cracking torque, pt: Um quarto do momento de fissuração à torção}
    value: 0.75 * 0.083 * sqrt(fck * MPa) * Ac ** 2 / section.perimeter * sqrt(1 + sigma_least / (0.33 * sqrt(fck * MPa)))
    unit: kN.m
  slight_in_column:
    cases:
      - when: >-
          element.kind in ['column', 'wall'] and not stated(element.cantilever)
          and stated(section.shape not in ['ring', 'box'] and not given(section.holes) and sigma_least > 0 and gamma_n * peak_moment(rows, 'T') <= T_threshold)
        value: true
        note:
          en: "The torque is under {T_threshold}, a quarter of the one that cracks this compressed section, below which ACI 318 neglects it"
          pt: "A torção é inferior a {T_threshold}, um quarto da que fissura esta seção comprimida, abaixo do que o ACI 318 a despreza"
      - value: false
  twisted: has_torque and not slight_in_column and (not stated(element.compatibility_torsion) or needs_torsion(element))
  TSd: {title: {en: Design torsion, pt: Momento de torção de cálculo}, value: "gamma_n * abs(moment(case, 'T'))", unit: kN.m}
  tube: tube_of(section)
  c_1:
    title: {en: From a face to the corner bar's axis, pt: Distância da face ao eixo da barra de canto}
    value: first_given(links.bar.cover, element.cover) + links.bar.bars.diameter + first_given(tension_steel.diameter, 10 * mm) / 2
    assume: min(h_shear - d, 0.3 * min(tube.b, tube.h))
    unit: cm
    note: {en: "c1 is taken as h − d (cover)", pt: "Adotou-se c1 = h − d (cover)"}
  thin: tube.wall < 2 * c_1
  # The thinnest wall that the struts allow gives the steel its longest lever.
  walls: "[2 * c_1 + (tube.wall - 2 * c_1) * share for share in [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]]"
  tau_Rd2: {value: 0.5 * alpha_v2 * fcd * sin(2 * theta), unit: MPa, clause: 17.5.1.5}
  h_e:
    title: {en: Equivalent wall, pt: Espessura da parede equivalente}
    unit: cm
    clause: 17.5.1.4.1
    cases:
      - {when: thin, value: "min(tube.wall, min(tube.b, tube.h) - 2 * c_1)"}
      - when: not given(element.torsion_wall)
        value: min([t for t in walls if VSd / VRd2 + TSd / (tau_Rd2 * enclosed(tube, t) * t) <= 1] + [tube.wall])
        note:
          en: "The wall is the thinnest that the struts allow (torsion_wall)"
          pt: "Adotou-se a menor parede que as bielas admitem (torsion_wall)"
      - {when: 2 * c_1 <= element.torsion_wall <= tube.wall, value: element.torsion_wall}
      - value: clamp(element.torsion_wall, 2 * c_1, tube.wall)
        note: {en: The wall given is brought between 2 c1 and A/u, pt: A parede informada foi limitada ao intervalo de 2 c1 a A/u}
  A_e: {value: "enclosed(tube, 2 * c_1 if thin else h_e)", unit: cm2}
  u_e: {value: "girth(tube, 2 * c_1 if thin else h_e)", unit: cm}
