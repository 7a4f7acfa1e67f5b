# What the section of `case` resists, by strain compatibility, under the rule's Nd, Mxd and Myd.
uses: [nbr6118/_laws, nbr6118/_section, nbr6118/_prestress, nbr6118/_flange]
steps:
  # Prestress helps a beam, and may help or harm a compressed member.
  gamma_p: "[0.9] if element.kind in ['beam', 'slab'] else [0.9, 1.2]"
  d_p: {value: h - cables.lowest if face == 'bottom' else cables.highest, unit: cm}
  rho_p: {value: "cables.Ap / (edge_width(section, face == 'bottom') * d_p)", unit: "%"}
  delta_sigma_unbonded:
    title: {en: Gain in stress of unbonded tendons, pt: Acréscimo de tensão nos cabos não aderentes}
    unit: MPa
    clause: 17.2.2
    cases:
      - when: "element.kind not in ['beam', 'slab'] or all([prestress_kind(element, t) != 'unbonded' for t in cables.tendons])"
        value: 0
      - when: stated(element.span <= 35 * d_p)
        value: min(70 * MPa + fck / (100 * rho_p), 420 * MPa)
        evidence: unverified
      - {value: "min(70 * MPa + fck / (300 * rho_p), 210 * MPa)", evidence: unverified}
  eps_pu: {value: 35 * permille, unit: ‰}
  tendons:
    cases:
      - {when: not element.is_prestressed, value: no_tendons()}
      - value: design_tendons(cables, sigma_p_inf, gamma_p, delta_sigma_unbonded, Ep, gamma_s, eps_pu, [0.9, 0.85])
  bent_face: face
  restrained: is_strip(element) or element.kind == 'beam'
  ultimate: ultimate_section(element, laws, tendons, bent_face, case, secondary, false, b_f)
  Rd:
    title: {en: Ultimate state of the section, pt: Estado-limite último da seção}
    value: resistance(ultimate, Nd, Mxd, Myd, restrained)
    clause: 17.2.2
  Md: {title: {en: Design moment, pt: Momento de cálculo}, value: "hypot(Mxd, Myd)", unit: kN.m}
  MRd: {title: {en: Resisting moment, pt: Momento resistente}, value: Rd.MRd, unit: kN.m}
  within_range: -Rd.NRd_tension <= Nd <= Rd.NRd_compression
  # A miss is not certain while there may be more steel than the check has seen.
  Rd_best: resistance(ultimate_section(element, laws, tendons, bent_face, case, secondary, true, b_f), Nd, Mxd, Myd, restrained)
  certain:
    cases:
      - {when: ultimate.located and not ultimate.incomplete, value: true}
      - {when: within_range and Rd.M_least <= Md <= MRd, value: true}
      - when: ultimate.incomplete
        missing: reinforcement
        note: {en: some bars could not be measured, pt: há barras que não puderam ser medidas}
      - when: Md <= Rd_best.MRd and -Rd_best.NRd_tension <= Nd <= Rd_best.NRd_compression
        missing: forces.x
        note: {en: only some sections have enough steel, pt: só algumas seções têm armadura suficiente}
      - value: true
