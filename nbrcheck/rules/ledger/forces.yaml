title: {en: Forces that no rule read, pt: Esforços que nenhuma regra leu}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, slope, member, weld, bolts, cable, actions, other]
mechanics: [ledger]
not_checked: true
when: has_unread_forces(element)
note:
  en: These forces went into no verdict
  pt: Estes esforços não entraram em nenhuma verificação
remedy:
  en: Check them by hand and waive this finding, or correct the row if it is a slip.
  pt: Verifique-os à parte e dispense este apontamento, ou corrija a linha se for engano.
examples:
  - given: &slope
      kind: slope
      height: 5 m
      inclination: 1V:2H
      safety_factor: 2
      forces: [{case: Tie, state: uls, T: 90 kN.m}]
    expect: warning
    says: T = 90 kN.m (Tie, ultimate)
  - {given: {<<: *slope, forces: [{state: uls, T: 0.05 kN.m, N: 0 kN}]}, expect: not_applicable}
