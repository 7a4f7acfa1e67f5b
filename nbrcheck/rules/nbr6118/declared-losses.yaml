title: {en: Declared losses of prestress, pt: Perdas de protensão declaradas}
basis: practice
source:
  en: Losses that a design declares should be near those of 9.6.3
  pt: As perdas declaradas no projeto devem ficar próximas das do item 9.6.3
evidence: corroborated
severity: major
kinds: [beam, slab]
uses: [nbr6118/_prestress]
mechanics: [concrete.layout]
when: given(element.tendons) and stated(declares(cables, 'final')) and too_little
steps:
  case: any_section()
  too_little:
    cases:
      # The computed loss is on the high side: it counts only the load at transfer against creep.
      - when: stated(P_inf > 1.15 * P_inf_computed)
        value: true
        note:
          en: "The final force declared is {P_inf}, and 9.6.3 gives {P_inf_computed}"
          pt: "A força final declarada é {P_inf}, e o item 9.6.3 dá {P_inf_computed}"
      - when: stated(P_inf > 0.97 * P_0)
        value: true
        note:
          en: "From {P_0} to {P_inf}, it loses almost nothing to shrinkage, creep and relaxation"
          pt: "De {P_0} para {P_inf}, quase nada se perde por retração, fluência e relaxação"
      - value: false
not_checked: true
note: {en: The other checks use the force declared, pt: As demais verificações usam a força declarada}
remedy: {en: Check the losses or leave them out., pt: Confira as perdas ou deixe-as em branco.}
examples:
  - given: &beam
      concrete: C35
      section: 30 x 80 cm
      span: 14 m
      prestressing: bonded
      tendons: [{strands: 8, diameter: 12.7 mm, steel: CP-190 RB, force: 1100 kN, height: 12 cm, immediate_losses: 10 %, total_losses: 25 %}]
    expect: not_applicable
  - given: {<<: *beam, tendons: [{strands: 8, diameter: 12.7 mm, steel: CP-190 RB, force: 1100 kN, height: 12 cm, immediate_losses: 10 %, total_losses: 10 %}]}
    expect: warning
