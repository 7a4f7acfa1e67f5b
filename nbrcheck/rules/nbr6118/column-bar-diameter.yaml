title: {en: Diameter of column bars, pt: Diâmetro das barras longitudinais de pilares}
clause: 18.4.2.1
basis: standard
evidence: corroborated
severity: major
kinds: [column, wall]
uses: [nbr6118/_column_steel]
when: as_column
worst: bar in vertical_groups(element) if is_strip(element) else with_role(element, ['longitudinal', 'bottom', 'top', 'starter'])
mechanics: [concrete.column_bars]
require:
  - bar.bars.least_diameter >= 10 * mm
  - bar.bars.diameter <= t_least / 8
  - all_read
unit: mm
place: bar.place
remedy: {en: Use bars from 10 mm to an eighth of the least side., pt: Use barras de 10 mm até um oitavo do menor lado.}
examples:
  - {given: {section: 20 x 40 cm, reinforcement: [{role: longitudinal, bars: 6 Ø 25}]}, expect: pass}
  - {given: {section: 19 x 40 cm, reinforcement: [{role: longitudinal, bars: 6 Ø 25}]}, expect: fail, limit: 23.75 mm}
  - {given: {section: 20 x 40 cm, reinforcement: [{role: longitudinal, bars: 4 Ø 16 + 2 Ø 8}]}, expect: fail, value: 8 mm}
  - {given: {section: 20 x 40 cm}, expect: missing_data, missing: [reinforcement]}
  - {given: {kind: wall, thickness: 20 cm, reinforcement: [{role: top, bars: Ø 32 c/30}], forces: [{state: uls, N: 900 kN/m}]}, expect: fail, limit: 25 mm}
