title: {en: Bottom mesh of a pile cap, pt: Malha inferior do bloco}
clause: 22.7.4.1.2
basis: standard
evidence: corroborated
severity: major
kinds: [pile_cap]
uses: [nbr6118/_cap_tie]
when: [has_ties_over_piles, case.compressed]
worst: [case in cap_cases, "way in ['x', 'y']"]
steps:
  steel_grade: {replaces: true, value: "first_given(first(bottom_mesh).steel, element.steel)"}
  As: {title: {en: Steel of the mesh, pt: Armadura da malha}, value: "area_along(element, bottom_mesh, way)", unit: cm2}
  F_total: {title: {en: Force in all the ties, pt: Força em todos os tirantes}, value: "tie_force(element, case, a_node, d, way)", unit: kN}
  As_min: {value: 20 * percent * F_total / fyd, unit: cm2}
require: [{that: As >= As_min, when: stated(As >= As_min) or all_read}]
remedy: {en: Add a mesh between the ties., pt: Acrescente malha entre os tirantes.}
examples:
  - given: &cap
      steel: CA-50
      column_section: 30 x 30 cm
      effective_depth: 55 cm
      weight_included: true
      supported_by: [A, B, C, D]
      reinforcement: [&tie {role: tie, bars: 4 Ø 12.5}, {role: mesh, bars: 6 Ø 6.3}]
      forces: [{state: uls, N: 900 kN}]
    elements: &square
      - {id: A, kind: pile, at: [0 m, 0 m]}
      - {id: B, kind: pile, at: [1.05 m, 0 m]}
      - {id: C, kind: pile, at: [0 m, 1.05 m]}
      - {id: D, kind: pile, at: [1.05 m, 1.05 m]}
    expect: pass
    limit: 1.694 cm2
    source: a fifth of two sides' 4.234 cm²
  - {given: {<<: *cap, reinforcement: [*tie, {role: mesh, bars: 5 Ø 5}]}, elements: *square, expect: fail}
  - {given: {<<: *cap, reinforcement: [*tie]}, elements: *square, expect: missing_data, missing: [reinforcement]}
