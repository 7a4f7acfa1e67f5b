title: {en: Bearing on a one-pile cap, pt: Pressão de contato no bloco de uma estaca}
clause: 21.2.1
basis: standard
evidence: single_source
severity: critical
kinds: [pile_cap]
uses: [nbr6118/_pile_cap, nbr6118/_materials]
when: [n_piles == 1, case.compressed]
worst: case in cap_cases
steps:
  A_column: {value: column_area(element), unit: cm2}
  A_pile: {value: first(piles_of(element)).section.area, unit: cm2}
  # The larger area has the shape of the loaded one, and stays within the cap.
  spread_column: min([(span.a - 2 * span.e) / span.ap for span in spans_of(element)])
  spread_pile: element.section.least_side / first(piles_of(element)).section.greatest_side
  F_Rd: {value: "fcd * min(A_column * clamp(spread_column, 1, 3.3), A_pile * clamp(spread_pile, 1, 3.3))", unit: kN}
require: case.N <= F_Rd
unit: kN
answers: {uls: &forces [N, Vx, Vy, Mx, My, T], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces}
remedy: {en: Enlarge the cap or use stronger concrete., pt: Aumente o bloco ou a classe do concreto.}
examples:
  - given: &cap {concrete: C25, section: 100 x 100 cm, column_section: 40 x 20 cm, supported_by: [T], forces: [{state: uls, N: 672 kN}]}
    elements: &one [{id: T, kind: caisson, section: Ø 70 cm}]
    expect: pass
    limit: 3571 kN
    source: 800 cm² × 17.86 MPa × 2.5
  - {given: {<<: *cap, forces: [{state: uls, N: 3600 kN}]}, elements: *one, expect: fail}
  - {given: {<<: *cap, concrete: null}, elements: *one, expect: missing_data, missing: [concrete]}
