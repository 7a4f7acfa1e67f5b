title: {en: Seats of a precast member, pt: Assentos de peça pré-moldada}
basis: method
source:
  en: Equilibrium; the length only decides what is pointed out for review
  pt: Equilíbrio; o comprimento só decide o que é apontado para revisão
evidence: corroborated
severity: critical
kinds: [beam, slab]
materials: [concrete]
mechanics: [seating]
when:
  - given(element.seats)
  - not is_seated(element, 4 * cm)
not_checked: true
note:
  en: It is precast, or drawn laid on its supports or apart from them, and seats of 4 cm or more do not hold it
  pt: A peça é pré-moldada, ou foi desenhada pousada nos apoios ou afastada deles, e não fica equilibrada sobre assentos de 4 cm ou mais
remedy:
  en: Lengthen the seat, or show the connection that carries the member.
  pt: Aumente o comprimento de apoio, ou apresente a ligação que sustenta a peça.
examples:
  - given: &beam
      axis: [[0 m, 0 m, 3 m], [6 m, 0 m, 3 m]]
      seats:
        - &first {element: P1, length: 20 cm, corners: [[0 m, 0 m], [0.2 m, 0 m]]}
        - {element: P2, length: 20 cm, corners: [[5.8 m, 0 m], [6 m, 0 m]]}
    expect: not_applicable
  - given: {<<: *beam, seats: [*first, {element: P2, length: 1 cm, corners: [[5.99 m, 0 m], [6 m, 0 m]]}]}
    expect: warning
    says: 1 cm on P2
  - {given: {<<: *beam, seats: [*first, {element: P2, length: 0 cm}]}, expect: warning, says: no seat on P2}
  - {given: {<<: *beam, seats: [*first]}, expect: warning, says: one side}
