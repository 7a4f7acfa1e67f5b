title: {en: Spacing of piles, pt: Espaçamento entre estacas}
basis: practice
source:
  en: Brazilian practice (Alonso); NBR 6122 sets no figure
  pt: Prática brasileira (Alonso); a NBR 6122 não fixa valor
evidence: corroborated
severity: minor
kinds: [pile_cap]
mechanics: [ground.pile_group, ground.cap_layout]
when: len(piles_of(element)) > 1
worst: pair in spacings(element)
steps:
  diameters:
    cases:
      - {when: pair.distance >= 3 * pair.D, value: 3}
      - {when: pair.distance < 2.5 * pair.D, value: 2.5}
      - value: "2.5 if pair.pile.type in ['precast', 'steel'] else 3"
require: pair.distance >= max(diameters * pair.D, 60 * cm)
unit: cm
tolerance: 1 * mm
remedy: {en: Space the piles out or allow for the group effect., pt: Afaste as estacas ou considere o efeito de grupo.}
examples:
  - given: &cap {supported_by: [A, B]}
    elements: [&a {id: A, kind: pile, section: Ø 35 cm, at: [0 m, 0 m]}, {<<: *a, id: B, at: [1.05 m, 0 m]}]
    expect: pass
  - {given: *cap, elements: [*a, {<<: *a, id: B, at: [0.8 m, 0 m]}], expect: warning, limit: 87.5 cm}
  - {given: *cap, elements: [*a, {<<: *a, id: B, at: [0.9 m, 0 m]}], expect: missing_data, missing: [type]}
