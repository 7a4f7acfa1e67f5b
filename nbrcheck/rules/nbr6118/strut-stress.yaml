title: {en: Stress in the struts of a cap, pt: Tensão nas bielas do bloco}
clause: 22.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [pile_cap]
uses: [nbr6118/_cap_struts]
when: [not by_blevot and n_piles > 1, case.compressed]
worst: case in cap_cases
steps:
  fcd1: {value: 0.85 * alpha_v2 * fcd, unit: MPa}
  fcd_node: {title: {en: Limit where the ties cross, pt: Limite no nó com tirantes}, value: (0.72 if layout.in_line else 0.60) * alpha_v2 * fcd, unit: MPa}
require:
  - sigma_column <= fcd1
  - sigma_pile <= fcd_node
unit: MPa
figure: cap_figure(element, a_node, d)
answers: {uls: &forces [N, Mx, My], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces}
remedy:
  en: "Deepen the cap, enlarge the column's base or use stronger concrete. If the design follows Blévot, say so (pile_cap: blevot)."
  pt: "Aumente a altura do bloco, a base do pilar ou a classe do concreto. Se o projeto segue Blévot, informe (pile_cap: blevot)."
examples:
  - given: &cap {concrete: C25, column_section: 40 x 20 cm, effective_depth: 55 cm, weight_included: true, supported_by: [A, B], forces: [{state: uls, N: 489.2 kN}]}
    elements: &piles [&a {id: A, kind: pile, section: Ø 35 cm, at: [0 m, 0 m]}, {<<: *a, id: B, at: [1.05 m, 0 m]}]
    expect: pass
    value: 9.77 MPa
    limit: 13.66 MPa
    source: cap B3 of the building
  - {given: {<<: *cap, forces: [{state: uls, N: 700 kN}]}, elements: *piles, expect: fail}
  - {given: {<<: *cap, concrete: C90}, elements: *piles, expect: pass, limit: 34.97 MPa}
  - {given: {<<: *cap, forces: [{state: uls, N: -700 kN}]}, elements: *piles, expect: not_applicable}
  - {given: {<<: *cap, forces: null}, elements: *piles, expect: missing_data, missing: [forces]}
