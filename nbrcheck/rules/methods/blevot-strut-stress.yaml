title: {en: Strut stress by Blévot's method, pt: Tensão nas bielas pelo método de Blévot}
basis: method
source:
  en: Blévot and Frémy (1967)
  pt: Blévot e Frémy (1967)
evidence: corroborated
severity: critical
kinds: [pile_cap]
materials: [concrete]
uses: [nbr6118/_cap_struts]
when: [by_blevot and n_piles > 1, case.compressed]
worst: case in cap_cases
tables:
  blevot_limit:
    row_key: {match: up}
    rows: {2: 1.4, 3: 1.75, inf: 2.1}
steps:
  KR:
    value: project.methods.blevot_kr
    assume: 0.9
    note: {en: KR is taken as 0.9 (blevot_kr), pt: "Adotou-se KR = 0,9 (blevot_kr)"}
  k_column: 2.6 if layout.n == 5 and layout.corners >= 4 else blevot_limit(layout.corners)
require:
  - sigma_column <= k_column * KR * fcd
  - sigma_pile <= blevot_limit(layout.corners) * KR * fcd
unit: MPa
note:
  en: "The project chose Blévot's limits, which are far above those of NBR 6118 22.3.2"
  pt: "O projeto adota os limites de Blévot, muito superiores aos do item 22.3.2 da NBR 6118"
figure: cap_figure(element, a_node, d)
answers: {uls: &forces [N, Mx, My], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces}
remedy: {en: Deepen the cap or enlarge the column's base., pt: Aumente a altura do bloco ou a base do pilar.}
examples:
  - given: &cap {concrete: C25, column_section: 40 x 20 cm, effective_depth: 55 cm, supported_by: [A, B], forces: [{state: uls, N: 489.2 kN}]}
    project: &blevot {methods: {pile_cap: blevot}}
    elements: &piles [&a {id: A, kind: pile, section: Ø 35 cm, at: [0 m, 0 m]}, {<<: *a, id: B, at: [1.05 m, 0 m]}]
    expect: pass
    value: 9.77 MPa
    limit: 22.5 MPa
    source: cap B3 of the building
  - {given: {<<: *cap, forces: [{state: uls, N: 1200 kN}]}, project: *blevot, elements: *piles, expect: fail}
  - {given: {<<: *cap, concrete: null}, project: *blevot, elements: *piles, expect: missing_data, missing: [concrete]}
