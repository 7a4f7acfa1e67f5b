title: {en: Dry bored pile or hand-dug caisson under water, pt: Estaca escavada a seco ou tubulão manual abaixo do nível d'água}
basis: method
source:
  en: NBR 6122's annex on piles bored without fluid, as design reports give it (clause not seen)
  pt: Anexo da NBR 6122 sobre estacas escavadas sem fluido, segundo memoriais de cálculo (item não consultado)
evidence: unverified
severity: critical
kinds: [pile, caisson]
mechanics: [ground.pile_layers]
when: (stated(element.type in ['bored', 'strauss']) or stated(element.excavation == 'manual')) and not stated(element.cased) and len(wet) > 0
worst: hole in wet
steps:
  wet: "[each for each in first_given(boreholes(element), []) if given(each.water_level)]"
  z_tip: {title: {en: Depth of the tip, pt: Profundidade da ponta}, value: "tip_depth(element, hole)", unit: m}
  z_most:
    unit: m
    cases:
      - when: stated(element.type == 'strauss')
        value: running_ground(hole, 2, z_tip)
        note:
          en: A Strauss pile's casing holds the water back, but not submerged sand or very soft clay
          pt: O revestimento da estaca Strauss contém a água, mas não areia submersa nem argila muito mole
      - value: hole.water_level
require: z_tip <= z_most
unit: m
remedy:
  en: Bore it under a stabilising fluid or in a casing, or use another type of pile.
  pt: Escave com fluido estabilizante ou com revestimento, ou adote outro tipo de estaca.
examples:
  - given: &pile {type: bored, length: 6 m, borehole: SP}
    boreholes: &wet [{id: SP, water_level: 7 m, readings: [{depth: 12 m, n: 10, soil: areia}]}]
    expect: pass
  - {given: {<<: *pile, length: 10 m}, boreholes: *wet, expect: warning, value: 10 m, limit: 7 m}
  - {given: {<<: *pile, length: null}, boreholes: *wet, expect: missing_data, missing: [length]}
  - {given: {<<: *pile, type: bored_slurry, length: 10 m}, boreholes: *wet, expect: not_applicable}
  - {given: {<<: *pile, type: strauss, length: 10 m}, boreholes: *wet, expect: warning, limit: 7 m}
  - {given: {<<: *pile, type: strauss, length: 10 m}, boreholes: [{id: SP, water_level: 7 m, readings: [{depth: 12 m, n: 10, soil: argila}]}], expect: pass}
  - {given: {<<: *pile, type: strauss, length: 10 m}, boreholes: [{id: SP, water_level: 7 m, readings: [{depth: 12 m, n: 10}]}], expect: missing_data, missing: [boreholes.readings.soil]}
