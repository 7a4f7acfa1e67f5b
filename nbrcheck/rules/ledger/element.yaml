title: {en: Strength, pt: Resistência}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, slope, member, weld, bolts, cable, actions, other]
mechanics: [ledger]
not_checked: true
when: is_unjudged(element)
note:
  en: No rule checks the strength of an element of this kind and material
  pt: Nenhuma regra verifica a resistência de um elemento deste tipo e material
remedy:
  en: Check it by other means and waive this finding, or correct its kind and material.
  pt: Verifique-o por outros meios e dispense este apontamento, ou corrija o tipo e o material.
examples:
  - {given: {material: timber, section: 6 x 16 cm, forces: [{state: uls, M: 90 kN.m}]}, expect: warning}
  - {given: {concrete: C25, section: 20 x 50 cm}, expect: not_applicable}
