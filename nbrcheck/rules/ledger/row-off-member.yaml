title: {en: Forces outside the member, pt: Esforços fora do elemento}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, slope, member, weld, bolts, cable, actions, other]
mechanics: [ledger]
not_checked: true
when: has_rows_off_member(element)
note:
  en: No section of the member lies there
  pt: Não há seção do elemento nessa posição
remedy:
  en: Give x from the start of a beam or the base of a column, and check its unit and the member's name.
  pt: Informe x a partir do início da viga ou da base do pilar, e confira a unidade e o nome do elemento.
examples:
  - given: &beam
      concrete: C25
      steel: CA-50
      section: 20 x 50 cm
      effective_depth: 45 cm
      length: 5 m
      reinforcement: [{role: bottom, bars: 3 Ø 16}, {role: stirrup, bars: Ø 6.3 c/15, legs: 2}]
      forces: [{state: uls, x: 25 m, M: 100 kN.m}]
    expect: warning
    says: x = 25 m
  - {given: {<<: *beam, forces: [{state: uls, x: -1 m, M: 100 kN.m}]}, expect: warning}
  - {given: {<<: *beam, forces: [{state: uls, x: 5 m, M: 100 kN.m}]}, expect: not_applicable}
