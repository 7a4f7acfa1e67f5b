title: {en: Hanger steel, pt: Armadura de suspensão}
clause: 18.3.6
basis: standard
evidence: corroborated
severity: critical
kinds: [beam]
uses: [nbr6118/_shear]
mechanics: [concrete.stirrup_zones]
when: has_forces(element, 'uls') and has_role(element, ['stirrup', 'suspension'])
each: hung in hung_beams(element)
steps:
  axis: "'y'"
  case: row_at_landing(rows, hung)
  F_d: {title: {en: Reaction of the carried beam, pt: Reação da viga apoiada}, value: "reaction(element, hung)", unit: kN}
  k_flush: min(first_given(hung.beam.section.height / h, 1), 1)
  k:
    title: {en: Share of it that hangs, pt: Parcela a suspender}
    cases:
      - when: not given(hung.x)
        missing: landings
        note: {en: the beam may rest on top of this one or frame into its side, pt: a viga pode apoiar-se sobre esta ou chegar à sua lateral}
      - value: k_flush if tops_are_flush(element, hung) else 1
    between: [1, k_flush if given(hung.x) else 0]
  As_susp: {title: {en: Hanger steel needed, pt: Armadura de suspensão necessária}, value: k * F_d / fywd, unit: cm2}
  As_V: {title: {en: Stirrups that shear needs there, pt: Estribos necessários à força cortante}, value: "links.Asw * h * max(VSd - Vc, 0) / Vsw", unit: cm2}
  As_ef:
    title: {en: Steel left over within h/2 of each side, pt: Armadura que sobra até h/2 de cada lado}
    value: max(steel_at_landing(element, hung, h) - As_V, 0)
    unit: cm2
require:
  - {that: As_ef >= 0.75 * As_susp, when: stated(As_ef < 0.75 * As_susp) and all_read}
  - {that: As_ef >= As_susp, when: not As_ef < As_susp}
  - not_checked: true
    when: 0.75 * As_susp <= As_ef < As_susp
    note:
      en: "This beam has {As_ef} of the {As_susp} needed; the rest may lie in the carried beam, where it was not checked"
      pt: "Esta viga tem {As_ef} dos {As_susp} necessários; o restante pode estar na viga apoiada, onde não foi verificado"
unit: cm2
remedy: {en: Add stirrups where the beams meet (role suspension)., pt: Acrescente estribos no cruzamento das vigas (função suspension).}
examples:
  - given: &beam
      concrete: C25
      steel: CA-50
      section: 20 x 60 cm
      effective_depth: 55 cm
      landings: [{element: V2, start: 2.4 m, end: 2.6 m, indirect: true}]
      reinforcement: [{role: stirrup, bars: Ø 6.3 c/20, legs: 2}, {role: suspension, bars: 4 Ø 8, legs: 2}]
      forces: [{state: uls, V: 120 kN}]
    elements: &carried [{id: V2, kind: beam, section: 20 x 60 cm, supported_by: [X], forces: [{state: uls, V: 200 kN}]}]
    expect: pass
    value: 4.906 cm2
    limit: 4.6 cm2
    source: 1.870 + 4.021 cm², less 0.985 for the 35.4 kN above Vc = 84.6 kN; 200 kN / 435 MPa
  - {given: &bare {<<: *beam, reinforcement: [{role: stirrup, bars: Ø 6.3 c/20, legs: 2}]}, elements: *carried, expect: fail, limit: 3.45 cm2}
  - {given: {<<: *bare, landings: null}, elements: *carried, expect: missing_data, missing: [landings]}
  - {given: {<<: *bare, landings: [{element: V2, start: 2.4 m, end: 2.6 m}]}, elements: *carried, expect: not_applicable}
