title: {en: Moment through a cap on one pile or one line, pt: Momento através de bloco de uma estaca ou de estacas em linha}
basis: method
source:
  en: A couple at 0.8 of the column's side, whose push bears on half of the column (NBR 6118 21.2.1) and whose pull needs upright bars
  pt: Binário com braço de 0,8 do lado do pilar; a compressão atua em meio pilar (NBR 6118, 21.2.1) e a tração exige barras verticais
evidence: single_source
severity: critical
kinds: [pile_cap]
materials: [concrete]
uses: [nbr6118/_cap_tie]
when: [given(cap_cases), stated(M_left > 1 * cm * abs(case.N) or (n_piles == 1 and case.N < 0))]
worst: case in cap_cases
steps:
  M_left: {title: {en: Moment that the piles take in bending, pt: Momento absorvido por flexão das estacas}, value: "hypot(case.Mx_left, case.My_left)", unit: kN.m}
  sides: column_sides(element)
  couple: {value: "hypot(case.My_left / sides[0], case.Mx_left / sides[1]) / 0.8", unit: kN}
  F_push: {value: case.N / 2 + couple, unit: kN}
  F_pull: {value: couple - case.N / 2, unit: kN}
  F_Rd: {value: "fcd * column_area(element) / 2 * clamp(min([(span.a - 2 * span.e) / span.ap for span in spans_of(element)]), 1, 3.3)", unit: kN}
  # The bars of a column that is in the model run into the cap, and its own rules judge them.
  has_column: any([each.kind in ['column', 'wall'] and given(each.reinforcement) for each in carried(element)])
  upright: with_role(element, ['starter', 'longitudinal', 'suspension', 'stirrup'])
  As: {title: {en: Upright steel on one side, pt: Armadura vertical de um lado}, value: "sum([g.bars.area * first_given(g.legs, 1) for g in upright]) / 2", unit: cm2}
  b_cap: {value: "min(element.section.least_side, h)", unit: cm}
  T_crack: {value: "fctd * 0.208 * b_cap ** 2 * max(element.section.least_side, h)", unit: kN.m}
require:
  - {that: F_push <= F_Rd, unit: kN}
  - {that: As >= F_pull / fyd, when: F_pull > 0 and not has_column, unit: cm2}
  - not_checked: true
    when: n_piles > 1 and M_left / 2 > T_crack
    note:
      en: "The moment across the line of piles twists the cap past cracking, at {T_crack}, and its torsion steel was not checked"
      pt: "O momento transversal à linha de estacas torce o bloco além da fissuração, de {T_crack}, e a armadura de torção não foi verificada"
answers: {uls: &forces [N, Vx, Vy, Mx, My], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces}
remedy:
  en: Take the moment on tie beams or on more piles, or enlarge the column's base.
  pt: Absorva o momento com vigas de travamento ou com mais estacas, ou aumente a base do pilar.
examples:
  - given: &cap {concrete: C25, steel: CA-50, section: 100 x 100 cm, column_section: 40 x 40 cm, supported_by: [T], forces: [{state: uls, N: 800 kN, M: 64 kN.m}]}
    elements: &one [{id: T, kind: caisson, section: Ø 70 cm}]
    expect: pass
    value: 600 kN
    limit: 3571 kN
  - given: &bent {<<: *cap, reinforcement: [{role: starter, bars: 4 Ø 12.5}], forces: [{state: uls, N: 800 kN, M: 192 kN.m}]}
    elements: *one
    expect: fail
    limit: 4.6 cm2
    source: 192 / 0.32 − 400 = 200 kN
  - {given: {<<: *bent, reinforcement: null}, elements: *one, expect: missing_data, missing: [reinforcement]}
