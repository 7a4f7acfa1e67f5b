title: {en: Measured against declared cover, pt: Cobrimento medido em relação ao declarado}
basis: practice
source:
  en: A model should have the cover that it declares
  pt: O modelo deve ter o cobrimento que declara
evidence: corroborated
severity: minor
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_measured]
mechanics: [concrete.cover]
when: given(element.cover)
worst: layer in [each for each in covers(element) if each.measured] + placed_covers(element)
steps:
  c_declared: {value: "first_given(element.top_cover, element.cover) if layer.top else element.cover", unit: mm}
require: [layer.cover >= c_declared, all_read]
unit: mm
tolerance: 0.5 * mm
remedy: {en: Move the bars or correct the declared cover., pt: Reposicione as barras ou corrija o cobrimento declarado.}
examples:
  - {given: {cover: 30 mm, reinforcement: [{role: stirrup, cover: 29.6 mm, measured: true}]}, expect: pass}
  - {given: {cover: 30 mm, reinforcement: [{role: stirrup, cover: 25 mm, measured: true}]}, expect: warning, value: 25 mm, limit: 30 mm}
  - {given: {cover: 30 mm, reinforcement: [{role: stirrup, cover: 30 mm, measured: true, incomplete: true}]}, expect: missing_data}
  - {given: {cover: 30 mm}, expect: not_applicable}
  - given: {cover: 30 mm, section: 20 x 50 cm, reinforcement: [{role: bottom, bars: 1 Ø 16, positions: [[0 cm, -24 cm]]}]}
    expect: warning
    value: 2 mm
