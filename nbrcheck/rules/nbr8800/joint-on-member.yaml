title: {en: A joint given on its member, pt: Ligação informada na própria barra}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [beam, member, column, pile, weld, bolts]
not_checked: true
when: (given(element.weld) and element.kind != 'weld') or (given(element.bolts) and element.kind != 'bolts')
note:
  en: Welds are checked only on an element of kind weld, and bolts on one of kind bolts
  pt: As soldas só são verificadas em elemento do tipo weld, e os parafusos em elemento do tipo bolts
remedy:
  en: Make the joint an element of its own, with its forces, and name it in the member's supported_by.
  pt: Crie um elemento para a ligação, com os seus esforços, e indique-o em supported_by da barra.
examples:
  - {given: {kind: member, profile: L 76.2 x 6.3 mm, weld: {leg: 5 mm, lengths: [80 mm, 80 mm]}}, expect: warning}
  - {given: {profile: I 300 x 200 x 9.5 x 8 mm, bolts: {count: 2}}, expect: warning}
  - {given: {kind: bolts, bolts: {count: 2}, weld: {leg: 5 mm}}, expect: warning}
  - {given: {kind: weld, weld: {leg: 5 mm}}, expect: not_applicable}
