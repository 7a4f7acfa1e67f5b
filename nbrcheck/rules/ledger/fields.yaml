title: {en: Data that no rule read, pt: Dados que nenhuma regra leu}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: major
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, slope, member, weld, bolts, cable, actions, other]
mechanics: [ledger]
not_checked: true
when: has_unread_fields(element)
note:
  en: No rule for this kind of element takes these data into account
  pt: Nenhuma regra para este tipo de elemento leva esses dados em conta
remedy:
  en: Check their effect by hand and waive this finding, or move them to the element that they belong to.
  pt: Avalie o efeito à parte e dispense este apontamento, ou passe os dados ao elemento a que pertencem.
examples:
  - given: &tie
      kind: member
      profile: I 300 x 200 x 9.5 x 8 mm
      grade: A572-50
      length: 6 m
      forces: [{state: uls, N: 100 kN}]
      surcharge: 50 kPa
    expect: warning
    says: surcharge
  - {given: {<<: *tie, surcharge: 0 kPa}, expect: not_applicable}
