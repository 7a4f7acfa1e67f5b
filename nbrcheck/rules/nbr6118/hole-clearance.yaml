title: {en: Concrete round a hole in a beam, pt: Concreto em torno de furo em viga}
clause: 13.2.5.1
basis: standard
evidence: corroborated
severity: critical
kinds: [beam]
uses: [nbr6118/_section]
when: given(element.openings)
each: hole in element.openings
steps:
  e:
    title: {en: From the hole to the nearest face, pt: Distância do furo à face mais próxima}
    unit: cm
    value: (bw / 2 - abs(hole.y) if hole.is_vertical else min(hole.y, h - hole.y)) - hole.across / 2
    between: [0 * cm, "((bw if hole.is_vertical else h) - hole.across) / 2"]
  c: {value: element.cover, between: [20 * mm, 55 * mm], unit: mm}
  a_s: {value: "h - depth(element, 'bottom' if hole.y < h / 2 else 'top')", unit: cm}
require:
  - {that: "e >= max(5 * cm, 2 * c)", when: not hole.is_vertical}
  - {that: "e >= max(5 * cm, 2 * c)", when: hole.is_vertical, clause: 21.3.3, evidence: unverified}
  - {that: not hole.cuts_bars, when: stated(hole.cuts_bars), note: {en: The hole cuts a bar, pt: O furo secciona a armadura}}
  - that: e >= a_s
    when: not hole.is_vertical and stated(e < a_s) and given(hole.y)
    note: {en: The hole reaches the longitudinal bars, pt: O furo atinge a armadura longitudinal}
unit: cm
tolerance: 0.5 * mm
remedy: {en: Move the hole or make it smaller., pt: Desloque o furo ou reduza o seu tamanho.}
examples:
  - {given: &beam {section: 20 x 50 cm, cover: 30 mm, openings: [{x: 2 m, y: 15 cm, diameter: 10 cm}]}, expect: pass, value: 10 cm, limit: 6 cm}
  - {given: {<<: *beam, openings: [{y: 10 cm, diameter: 10 cm}]}, expect: fail, value: 5 cm}
  - {given: {<<: *beam, openings: [{y: 15 cm, diameter: 10 cm, cuts_bars: true}]}, expect: fail}
  - {given: {<<: *beam, openings: [{diameter: 10 cm}]}, expect: missing_data, missing: [openings.y]}
  - {given: {<<: *beam, openings: [{through: depth, y: 0 cm, diameter: 10 cm}]}, expect: warning, value: 5 cm}
  - {given: {<<: *beam, effective_depth: 38 cm}, expect: fail, limit: 12 cm}
