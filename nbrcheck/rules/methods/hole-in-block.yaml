title: {en: Hole through a footing or cap, pt: Furo em sapata ou bloco}
basis: method
source:
  en: The struts and ties of NBR 6118, 22.6 and 22.7, which need solid concrete
  pt: Bielas e tirantes da NBR 6118, 22.6 e 22.7, que pressupõem concreto maciço
evidence: corroborated
severity: critical
kinds: [footing, pile_cap]
materials: [concrete]
when: given(element.openings)
each: hole in element.openings
not_checked: true
note:
  en: "A hole of {hole.along} by {hole.across} goes right through it, and the other checks took it as solid"
  pt: "Um furo de {hole.along} por {hole.across} atravessa a peça, e as demais verificações a tomaram como maciça"
remedy:
  en: Move the hole, or show that the struts and the bars pass clear of it.
  pt: Desloque o furo, ou demonstre que as bielas e as barras passam fora dele.
examples:
  - {given: {openings: [{at: [0.3 m, 0 m], diameter: 15 cm}]}, expect: warning, says: 15 cm}
  - {given: {section: 150 x 150 cm}, expect: not_applicable}
