# The design resistance in tension, N_t_Rd.
uses: [nbr8800/_lengths]
steps:
  N_pl_Rd:
    title: {en: Yielding of the gross section, pt: Escoamento da seção bruta}
    value: sec.A * f_y / gamma_a1
    unit: kN
  joint: element.connection
  by:
    cases:
      - {when: given(joint.by), value: joint.by}
      - {when: shape == 'plate' and joint.holes > 0, value: "'all'"}
      - when: shape == 'angle'
        value: "'leg'"
        note: {en: "The angle is taken as connected by one leg", pt: "A cantoneira foi tomada como ligada por uma aba"}
      - missing: connection.by
  held: connected_part(sec, shape, by)
  d_h:
    value: joint.hole_diameter
    assume:
      by_edition:
        2008: joint.bolt_diameter + 1.5 * mm
        2024: joint.bolt_diameter + (2 * mm if joint.bolt_diameter < 24 * mm else 3 * mm)
    note: {en: The holes are standard ones, pt: Os furos são do tipo padrão}
    unit: mm
  # However the holes are staggered, a straight cut meets half of them.
  A_n_most: {value: "first_given(max(sec.A - ceil(joint.holes / 2) * d_h * first_given(held.t, sec.t_w), 0), sec.A)", unit: cm2}
  A_n:
    title: {en: Net area, pt: Área líquida}
    clause: 5.2.4
    unit: cm2
    cases:
      - {when: given(joint.net_area), value: "min(joint.net_area, A_n_most)"}
      - when: connected_by == 'gusset'
        missing: connection.net_area
        note: {en: "the area left beside the slot", pt: "a área que resta ao lado do rasgo"}
      - {when: joint.holes == 0, value: sec.A}
      - value: max(sec.A - joint.holes * (d_h + 2 * mm) * first_given(held.t, t_max), 0)
  l_c: {value: joint.length, unit: cm}
  # A catalogue's centroid, with its fillets and tapers, may lie somewhat nearer than that of the plain plates.
  e_c_least: {value: "0.8 * (sec.x_g if by == 'leg' else held.e_c)", unit: cm}
  e_c: {value: "held.e_c if stated(joint.eccentricity < e_c_least) else first_given(joint.eccentricity, held.e_c)", unit: cm}
  C_t:
    title: {en: Shear lag coefficient, pt: Coeficiente de redução da área líquida}
    clause: 5.2.5
    value: min(joint.ct, 1) if given(joint.ct) and not stated(joint.ct > rounding * C_t_joint) else C_t_joint
  C_t_joint:
    clause: 5.2.5
    cases:
      by_edition:
        2008:
          - &whole {when: by == 'all' and given(held.t), value: 1}
          - {when: by == 'edges' and given(held.t), value: 1 if l_c >= 2 * sec.d else 0.87 if l_c >= 1.5 * sec.d else 0.75}
          - &transverse {when: l_c == 0, value: held.A_c / sec.A}
          - {when: shape == 'round_tube' and l_c >= 1.3 * sec.d, value: 1, evidence: unverified}
          - value: clamp(1 - e_c / l_c, 0, 0.90)
        2024:
          - *whole
          - when: by == 'edges' and given(held.t)
            value: 3 * l_c ** 2 / (3 * l_c ** 2 + sec.d ** 2) * (1 - sec.t_w / (2 * max(l_c, sec.t_w)))
            evidence: single_source
          - *transverse
          - {when: by == 'gusset', value: (1 + (e_c / l_c) ** 3.2) ** -10, evidence: single_source}
          - {value: "max(1 - e_c / l_c, held.A_c / sec.A)", evidence: single_source}
  A_e:
    title: {en: Effective net area, pt: Área líquida efetiva}
    unit: cm2
    cases:
      - {when: shape != 'round_bar', value: C_t * A_n}
      - {when: given(joint.threaded), value: 0.75 * sec.A if joint.threaded else sec.A, clause: 6.3.3.1}
      - value: 0.75 * sec.A
        clause: 6.3.3.1
        note:
          en: "The bar is taken as threaded (connection.threaded)"
          pt: "A barra foi tomada como rosqueada (connection.threaded)"
  # With no connection given, only a force that even a poor one would carry can pass.
  A_e_least:
    value: A_e
    assume: 0.45 * sec.A
    note:
      en: "The connection is not given, and is taken to leave 45 % of the section effective (connection)"
      pt: "A ligação não foi informada, e admitiu-se que deixa 45 % da seção efetiva (connection)"
    unit: cm2
  N_t_Rd:
    title: {en: Resistance in tension, pt: Força axial de tração resistente}
    value: min(N_pl_Rd, A_e_least * f_u / gamma_a2)
    clause: 5.2.2
    unit: kN
