# The least tension steel on `face`, for the row `case`. A rule defines `As_ef`, and `share` of the minimum.
uses: [nbr6118/_materials, nbr6118/_section, nbr6118/_prestress, nbr6118/_measured]
mechanics: [concrete.ratios, concrete.demands]
tables:
  least_ratio:
    clause: table 17.3
    unit: "%"
    row_key: {unit: MPa, match: up}
    rows:
      {30: 0.150, 35: 0.164, 40: 0.179, 45: 0.194, 50: 0.208, 55: 0.211, 60: 0.219, 65: 0.226, 70: 0.233, 75: 0.239,
       80: 0.245, 85: 0.251, 90: 0.256}
steps:
  Md_min: {value: "0.8 * section_modulus(element, face) * fctk_sup", unit: kN.m, clause: 17.3.5.2.1}
  sigma_block: {value: "0.85 * (1 - max(fck / MPa - 50, 0) / 200) * eta_c * fcd", unit: MPa, clause: 17.2.2}
  As_moment: {value: "steel_for(section, face, Md_min, d, sigma_block, yield_strength('CA-50') / gamma_s)", unit: cm2}
  As_table: {value: least_ratio(fck) * Ac, unit: cm2, clause: table 17.3}
  As_50:
    title: {en: Least area in CA-50, pt: Área mínima em aço CA-50}
    unit: cm2
    cases:
      - {when: section.shape != 'rectangle', value: As_moment}
      - {when: given(As_moment), value: "min(As_moment, As_table)"}
      - value: As_table
  floor_area: {value: 0.15 * percent * Ac, unit: cm2}
  fyk:
    replaces: true
    unit: MPa
    cases:
      - {when: given(tension_steel.steel), value: yield_strength(tension_steel.steel)}
      - {when: given(element.steel) and not given(element.reinforcement), value: yield_strength(element.steel)}
      - when: stated(As_ef >= share * max(2 * As_50, floor_area))
        value: yield_strength('CA-25')
        note: &any {en: The verdict holds for any steel, pt: O resultado vale para qualquer aço}
      - {when: "stated(As_ef < share * max(As_50 / 1.2, floor_area))", value: yield_strength('CA-60'), note: *any}
      - missing: steel
  As_min: {title: {en: Minimum steel, pt: Armadura mínima}, value: "max(As_50 * 500 * MPa / fyk, floor_area)", unit: cm2}
  counted:
    cases:
      - {when: not stated(missed), value: true}
      - {when: tension_steel.located, value: all_read}
      - missing: forces.x
        note: {en: only some sections have enough steel, pt: só algumas seções têm armadura suficiente}
