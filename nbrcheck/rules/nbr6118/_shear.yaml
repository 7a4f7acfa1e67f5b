# The web of a member under the row `case`, for shear along `axis`.
uses: [nbr6122/_pile_concrete, nbr6118/_section, nbr6118/_gamma_n, nbr6118/_prestress, nbr6118/_measured, nbr6118/_declared_depth]
mechanics: [concrete.shear, concrete.envelope]
steps:
  rows: forces(element, 'uls', ['N', 'Vx', 'Vy', 'T'])
  has_web: element.kind == 'beam' or (shows(element, ['V', 'Vx']) and not is_left_to_shaft)
  secondary: {replaces: true, value: axis == 'x' and is_strip(element)}
  sideways: axis == 'x' and not is_strip(element)
  face: {replaces: true, value: "shear_face(element, case, secondary)"}
  bw: {replaces: true, value: "web_width(section, sideways)", unit: cm}
  d:
    replaces: true
    title: {en: Effective depth, pt: Altura útil}
    value: depth_along_x(element, case) if sideways else depth(element, face, case, secondary)
    # With no bars to place, the struts can still be judged.
    between: ["clamp(h_shear - 7 * cm, 0.4 * h_shear, 0.75 * h_shear)", "h_shear - min(25 * mm, 0.2 * h_shear)"]
    unit: cm
  h_shear: {value: overall_width(section) if sideways else h, unit: cm}
  V_tendons:
    title: {en: Shear that the tendons carry, pt: Parcela da força cortante equilibrada pelos cabos}
    value: 0.9 * P_inf * sin(atan(tendon_slope(element, cables, pattern_inf)))
    unit: kN
  VSd:
    title: {en: Design shear, pt: Força cortante de cálculo}
    unit: kN
    cases:
      - when: element.is_prestressed and axis == 'y' and is_simple_span(element) and stated(V_tendons > 0)
        value: abs(abs(force(case, 'V')) - V_tendons)
        note:
          en: "The slope of the tendons is taken off the shear, so the forces must not already include it"
          pt: "A componente vertical dos cabos foi descontada da força cortante; os esforços não devem incluí-la"
      - value: gamma_n * abs(force(case, 'V' if axis == 'y' else 'Vx'))
  Nd: {value: "0 if secondary else force(case, 'N')", unit: kN}
  model_2: project.methods.shear == 'model_2' if given(project.methods.shear) else stated(element.theta != 45 * deg)
  theta:
    unit: deg
    cases:
      - {when: not model_2, value: 45 * deg}
      - {when: 30 * deg <= element.theta <= 45 * deg, value: element.theta}
      - missing: theta
        note: {en: model II holds from 30° to 45°, pt: o modelo II vale de 30° a 45°}
  links: links_at(element, case)
  alpha:
    unit: deg
    cases:
      - {when: not given(links.bar.angle), value: 90 * deg}
      - {when: 45 * deg <= links.bar.angle <= 90 * deg, value: links.bar.angle}
      - missing: reinforcement.angle
        note: {en: stirrups count only from 45° to 90°, pt: os estribos só contam com inclinação de 45° a 90°}
  VRd2:
    title: {en: Resistance of the struts, pt: Resistência das bielas}
    unit: kN
    cases:
      - {when: not model_2, value: 0.27 * alpha_v2 * fcd * bw * d, clause: 17.4.2.2}
      - value: 0.54 * alpha_v2 * fcd * bw * d * sin(theta) ** 2 * (cos(alpha) / sin(alpha) + 1 / tan(theta))
        clause: 17.4.2.3
  Vc0: {value: 0.6 * fctd * bw * d, unit: kN, clause: 17.4.2.2}
  Vc1: {value: "Vc0 * clamp((VRd2 - VSd) / (VRd2 - Vc0), 0, 1) if model_2 else Vc0", unit: kN}
  M_max: {value: "peak_moment(rows, 'M' if axis == 'y' else 'My')", unit: kN.m}
  W_edge:
    unit: cm3
    value: 2 * section.inertia_y / overall_width(section) if sideways else gross.Ic / (gross.y_b if face == 'bottom' else gross.y_t)
  M_0_tendons:
    unit: kN.m
    value: 0.9 * P_inf * (W_edge / Ac + (0 if sideways else e_inf if face == 'bottom' else -e_inf))
  M_0:
    title: {en: Moment that undoes the compression, pt: Momento que anula a compressão na borda}
    unit: kN.m
    value: Nd / 1.4 * W_edge / Ac + (first_given(M_0_tendons, 0) if element.is_prestressed else 0)
  # The greatest moment of all the rows is on the safe side for a combination that gives its own, and for no other.
  Vc_gain:
    cases:
      - when: gives_moment(rows, case, 'M' if axis == 'y' else 'My')
        value: clamp(1 + M_0 / M_max, 1, 2)
        note:
          en: "Compression raises Vc, with Nd / 1.4 as the unfactored force"
          pt: "A compressão aumenta Vc, tomando-se Nd / 1,4 como força sem majoração"
      - when: element.is_prestressed
        missing: forces.M
        note: {en: the combination gives no moment, pt: a combinação não traz momento}
      - value: 1
        note:
          en: "The combination gives no moment, so its compression does not raise Vc"
          pt: "A combinação não traz momento, e por isso a sua compressão não aumenta Vc"
    between: [1, "clamp(1 + M_0 / M_max, 1, 2)"]
  Vc:
    title: {en: Share of the concrete, pt: Parcela do concreto}
    unit: kN
    clause: 17.4.2.2
    cases:
      - when: Nd < 0 and not element.is_prestressed and abs(moment(case, 'M' if axis == 'y' else 'My')) <= -Nd * (d - (overall_width(section) if sideways else h) / 2)
        value: 0
        note: {en: The whole section is in tension, pt: Toda a seção está tracionada}
      - when: (Nd > 0 or element.is_prestressed) and M_max > 0
        value: Vc1 * Vc_gain
      - value: Vc1
  fywk: {value: "min(yield_strength(first_given(links.bar.steel, element.steel)), 500 * MPa)", unit: MPa}
  fywd:
    unit: MPa
    cases:
      - when: element.kind == 'slab'
        value: min(fywk / gamma_s, (250 + 185 * clamp((h - 15 * cm) / (20 * cm), 0, 1)) * MPa)
        clause: 19.4.2
        evidence: single_source
      - {value: "min(fywk / gamma_s, 435 * MPa)", clause: 17.4.2.2}
  Vsw:
    title: {en: Share of the stirrups, pt: Parcela dos estribos}
    value: links.Asw * 0.9 * d * fywd * (sin(alpha) / tan(theta) + cos(alpha))
    unit: kN
  # 17.4.1.1.2 treats a beam this wide as a slab. In a slab, stirrups count only as a beam would need them.
  slab_like: >-
    is_strip(element) or (element.kind == 'beam' and axis == 'y'
    and stated(section.shape == 'rectangle' and section.width > 5 * first_given(element.effective_depth, h)))
  stirrups_count:
    clause: 19.4.2
    value: >-
      has_role(element, ['stirrup']) and reaches(links.bar, case, d / 2)
      and links.Asw / (bw * sin(alpha)) >= 0.2 * fctm / fywk and links.bar.bars.spacing <= min(0.6 * d, 30 * cm) + slack
      and (not is_strip(element) or is_ribbed(element) or m / links.bar.legs <= min(d, 80 * cm))
  # A rule defines `missed`, and `enough_elsewhere` for the strongest stirrups that the row could mean.
  settled:
    cases:
      - {when: not stated(missed), value: true}
      - {when: has_unread(element), value: all_read}
      - when: stated(enough_elsewhere) and not given(case.x)
        missing: forces.x
        note: {en: only some of the stirrups are enough, pt: só alguns dos estribos são suficientes}
      - when: stated(enough_elsewhere)
        missing: reinforcement.start
        note: {en: only some of the stirrups are enough, pt: só alguns dos estribos são suficientes}
      - value: true
