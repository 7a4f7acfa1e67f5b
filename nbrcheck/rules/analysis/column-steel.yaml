title: {en: Steel needed in a column, pt: Armadura necessária no pilar}
basis: method
source: {en: 'Trial bars under NBR 6118, 17.2.2, within the limits of 17.3.5.3', pt: 'Armaduras de tentativa pela NBR 6118, 17.2.2, nos limites de 17.3.5.3'}
evidence: corroborated
severity: critical
kinds: [column]
materials: [concrete]
uses: [nbr6118/_materials, nbr6118/_gamma_n]
mechanics: [analysis, concrete.lifts]
when: takes_our_forces(element) and not given(element.reinforcement) and has_forces(element, 'uls')
steps:
  Nd: {value: "gamma_n * greatest_compression(forces(element, 'uls', ['N']))", unit: kN}
  ratios: "[r * percent for r in [0.4, 0.5, 0.65, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.3, 2.6, 3, 3.5, 4, 5, 6, 8, 12, 20]]"
  rho: {value: "ratio_needed(element, ratios, first_given(element.cover, 30 * mm))", unit: "%"}
  As_needed:
    title: {en: Area of CA-50 needed, pt: Área de CA-50 necessária}
    value: max(rho * Ac, 0.15 * Nd * gamma_s / yield_strength('CA-50'))
    unit: cm2
require: As_needed <= 8 * percent * Ac
unit: cm2
note:
  en: The area is the first of a series of ratios that resists, spread round the section. Above 4 %, the bars cannot be lapped
  pt: A área é a primeira de uma série de taxas que resiste, distribuída no contorno. Acima de 4 %, não cabe emenda por traspasse
remedy: {en: Enlarge the section or use stronger concrete., pt: Aumente a seção ou a resistência do concreto.}
examples:
  - given: {concrete: C25, section: 40 x 40 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}, cantilever: true}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    expect: pass
    value: 6.4 cm2
  # 1.4 × 6000 = 8400 kN, against 1600 × (1.518 + 0.08 × 42) = 7805 kN with no moment at all.
  - given: {concrete: C25, section: 40 x 40 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 6000 kN}}, cantilever: true}
    project: *on
    expect: fail
