title: {en: Declared buckling length of a free-standing pile, pt: Comprimento de flambagem declarado de estaca com trecho livre}
basis: method
source:
  en: A column fixed at its head and at its depth of fixity, 1.8 T or 1.4 R, buckles over half of that length
  pt: Um pilar engastado no topo e no engaste fictício, a 1,8 T ou 1,4 R, flamba em metade desse comprimento
# Bracing that the model does not show may allow less.
evidence: unverified
severity: critical
kinds: [pile, caisson]
uses: [nbr6122/_free_standing]
when: stands_free and given(le)
steps:
  le: {value: "min(first_given(element.effective_length_x, element.effective_length, element.effective_length_y), first_given(element.effective_length_y, element.effective_length, element.effective_length_x))", unit: m}
  L_fix: {title: {en: Depth of fixity, pt: Profundidade do engaste fictício}, value: "fixity_depth(element, spt_soils, false)", unit: m}
require: le >= (L_free + L_fix) / 2
unit: m
remedy: {en: Count the free length and the depth of fixity., pt: Considere o trecho livre e a profundidade do engaste fictício.}
examples:
  - given: &pile {concrete: C30, section: Ø 40 cm, length: 22 m, embedded_length: 12 m, borehole: SP, effective_length: 13 m}
    boreholes: &sand [{id: SP, readings: [{depth: 20 m, n: 5, soil: areia}], dry: true}]
    expect: pass
    limit: 6.486 m
    source: (10 + 1.8 × 1.651) / 2
  - {given: {<<: *pile, effective_length: 3 m}, boreholes: *sand, expect: warning}
  - {given: {<<: *pile, concrete: null}, boreholes: *sand, expect: missing_data, missing: [concrete]}
