title: {en: Diameter of beam stirrups, pt: Diâmetro dos estribos de vigas}
clause: 18.3.3.2
basis: standard
evidence: corroborated
severity: minor
kinds: [beam]
uses: [nbr6118/_deep_beam, nbr6118/_section, nbr6118/_surface, nbr6118/_measured]
mechanics: [concrete.shear]
when: not is_corbel or len(any_with_role(element, ['stirrup'])) > 0
worst: bar in stirrups_of(element)
steps:
  in_corners: {value: {by_edition: {2014: false, 2026: "given(beside(element, bar, ['bottom', 'top', 'longitudinal']))"}}}
  phi_corner: {value: "min([each.bars.diameter for each in beside(element, bar, ['bottom', 'top', 'longitudinal'])])", unit: mm}
require:
  - bar.bars.least_diameter >= (4.2 * mm if stated(bar.welded) else 5 * mm)
  - bar.bars.diameter <= bw / 10
  - {that: bar.bars.diameter <= 12 * mm, when: bar.bars.diameter > 12 * mm and surface == 'plain'}
  - that: bar.bars.diameter <= phi_corner
    when: in_corners
    note: {en: The bar in a stirrup's corner may not be thinner than it, pt: A barra no canto do estribo não pode ser mais fina que ele}
  - all_read
unit: mm
place: bar.place
remedy: {en: Use stirrups from 5 mm to a tenth of the web., pt: Use estribos de 5 mm até um décimo da largura da alma.}
examples:
  - {given: {section: 14 x 40 cm, reinforcement: [{role: stirrup, bars: Ø 5 c/15}]}, expect: pass}
  - {given: {section: 14 x 40 cm, reinforcement: [{role: stirrup, bars: "Ø 4,2 c/15"}]}, expect: fail, limit: 5 mm}
  - {given: {section: 12 x 40 cm, steel: CA-50, reinforcement: [{role: stirrup, bars: Ø 12.5 c/15}]}, expect: fail, limit: 12 mm}
  - {given: &thin {section: 20 x 40 cm, reinforcement: [{role: top, bars: 2 Ø 6.3}, {role: stirrup, bars: Ø 8 c/15}]}, expect: fail}
  - {given: *thin, edition: 2023, expect: pass}
  - {given: {section: 14 x 40 cm}, expect: missing_data, missing: [reinforcement]}
