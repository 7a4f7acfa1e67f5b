# A pile that stands out of the ground, in air or water, is a column down to its depth of fixity.
uses: [methods/_soil_from_spt]
steps:
  L_free: {title: {en: Free length, pt: Comprimento livre}, value: free_length(element), unit: m}
  stands_free: element.kind in ['pile', 'caisson'] and stated(L_free > 0 and L_free > 2 * width_of(element))
  L_to_fixity:
    title: {en: Length down to the depth of fixity, pt: Comprimento até o engaste fictício}
    value: L_free + fixity_depth(element, spt_soils, true)
    unit: m
  le_free_standing:
    unit: m
    value: element.effective_length
    between:
      - 0.7 * (L_free + fixity_depth(element, spt_soils, false))
      - (1 if stated(element.head_fixity == 'fixed') else 2) * L_to_fixity
  # The lean of NBR 6118 11.3.3.4.2, over half the length.
  e_free_standing:
    title: {en: Eccentricity of the imperfection, pt: Excentricidade da imperfeição}
    value: clamp(1 / (100 * sqrt(L_to_fixity / m)), 1 / 300, 1 / 200) * L_to_fixity / 2 if stands_free else 0
    unit: cm
  W_free:
    title: {en: "Weight of the free length, less buoyancy", pt: "Peso do trecho livre, menos o empuxo"}
    value: free_weight(element, 25 * kN / m ** 3, 78.5 * kN / m ** 3) if stands_free else 0
    unit: kN
