title: {en: Diameter of column ties, pt: Diâmetro dos estribos de pilares}
clause: 18.4.3
basis: standard
evidence: corroborated
severity: major
kinds: [column, wall, member]
uses: [nbr6118/_compressed_member, nbr6118/_ties]
when: takes_column_detailing and is_column
worst: bar in stirrups_of(element)
steps:
  s_thin: {value: 90000 * MPa * phi_t ** 2 / (phi * yield_strength(grade)), unit: cm}
  may_be_thin: phi_t < phi / 4 and first_given(bar.steel, element.steel) == grade and s <= s_thin
require:
  - phi_t >= 5 * mm
  - {that: phi_t >= phi / 4, when: not may_be_thin}
  - that: s <= s_thin
    when: may_be_thin
    unit: cm
    note: {en: Thinner ties of the same steel are allowed this close, pt: Com o mesmo aço admitem-se estribos mais finos a este espaçamento}
  - all_read
unit: mm
place: bar.place
remedy: {en: Use thicker ties., pt: Aumente a bitola dos estribos.}
examples:
  - {given: {steel: CA-50, reinforcement: [{role: longitudinal, bars: 6 Ø 20}, {role: stirrup, bars: Ø 5 c/20}]}, expect: pass}
  - {given: {steel: CA-50, reinforcement: [{role: longitudinal, bars: 6 Ø 25}, {role: stirrup, bars: Ø 5 c/20}]}, expect: fail, limit: 6.25 mm}
  - {given: {steel: CA-50, reinforcement: [{role: longitudinal, bars: 6 Ø 25}, {role: stirrup, bars: Ø 5 c/18}]}, expect: pass}
  - {given: {steel: CA-50, reinforcement: [{role: longitudinal, bars: 6 Ø 25}, {role: stirrup, bars: Ø 5 c/18, steel: CA-60}]}, expect: fail}
  - {given: {reinforcement: [{role: stirrup, bars: "Ø 4,2 c/12"}]}, expect: fail, limit: 5 mm}
  - {given: {reinforcement: [{role: stirrup, bars: Ø 5 c/12}]}, expect: missing_data}
