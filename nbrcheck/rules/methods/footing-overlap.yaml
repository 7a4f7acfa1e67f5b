title: {en: "Footings that overlap", pt: "Sapatas sobrepostas"}
basis: method
source: {en: "Completeness of the check", pt: "Completude da verificação"}
evidence: corroborated
severity: critical
kinds: [footing]
materials: [any]
mechanics: [ground.adjacent_footings]
not_checked: true
when: len(overlapping(element)) > 0
note:
  en: "It shares its ground with {first(overlapping(element)).label}, and each was checked as if alone"
  pt: "Ela divide o terreno com {first(overlapping(element)).label}, e cada uma foi verificada como se estivesse só"
remedy:
  en: "Move them apart, or make them one footing under both columns."
  pt: "Afaste-as, ou faça delas uma sapata associada."
examples:
  - {given: &pad {section: 200 x 200 cm, at: [0 m, 0 m]}, elements: [{<<: *pad, id: S2, kind: footing, at: [1 m, 0 m]}], expect: warning, says: with S2}
  - {given: *pad, elements: [{<<: *pad, id: S2, kind: footing, at: [2 m, 0 m]}], expect: not_applicable}
