title: {en: Piles or bells that overlap, pt: Estacas ou bases que se sobrepõem}
basis: method
source: {en: "Geometry: each is counted as whole", pt: "Geometria: cada peça é contada como inteira"}
evidence: corroborated
severity: critical
kinds: [pile, caisson]
mechanics: [ground.pile_layers]
worst: other in nearest_piles(element, 10 * cm)
require: other.gap >= 0
unit: cm
tolerance: 1 * mm
remedy: {en: Move them apart., pt: Afaste-as.}
examples:
  - given: &bell {kind: caisson, base_diameter: 2 m, at: [0 m, 0 m]}
    elements: [{<<: *bell, id: Y, at: [2.05 m, 0 m]}]
    expect: pass
  - {given: *bell, elements: [{<<: *bell, id: Y, at: [1.5 m, 0 m]}], expect: fail, value: -50 cm}
  - {given: {<<: *bell, at: null}, elements: [{<<: *bell, id: Y}], expect: not_applicable}
  - given: {at: [0 m, 0 m]}
    elements: [{id: Y, kind: pile, section: Ø 40 cm, at: [0.3 m, 0 m]}, {id: B, kind: pile_cap, supported_by: [X, Y]}]
    expect: missing_data
    missing: [section]
