title: {en: Spacing of column ties, pt: Espaçamento dos estribos de pilares}
clause: 18.4.3
basis: standard
evidence: single_source
severity: critical
kinds: [column, wall, member]
uses: [nbr6118/_compressed_member, nbr6118/_ties]
when: takes_column_detailing and is_column
worst: bar in stirrups_of(element)
steps:
  s_section: {value: "min(20 * cm, least_thickness(section))", unit: cm}
  s_max:
    unit: cm
    cases:
      - {when: not given(phi_least) and stated(s > s_section + slack), value: s_section}
      - value: min(s_section, (24 if grade == 'CA-25' else 12) * phi_least)
require:
  - {that: s <= s_max, when: stated(s <= s_max + slack) or all_read}
  - that: s <= s_max / 2
    when: stated(element.concrete.fck > 50 * MPa and s > s_max / 2 + slack)
    basis: practice
    note: {en: Above C50 half the spacing is recommended, pt: Acima de C50 recomenda-se a metade do espaçamento}
  - all_read
tolerance: slack
place: place_of(bar, 'spacing')
remedy: {en: Bring the ties closer., pt: Reduza o espaçamento dos estribos.}
examples:
  - given: &column {steel: CA-50, section: 20 x 40 cm, reinforcement: [&bars {role: longitudinal, bars: 6 Ø 12.5}, {role: stirrup, bars: Ø 5 c/15}]}
    expect: pass
    limit: 15 cm
  - {given: {<<: *column, reinforcement: [*bars, {role: stirrup, bars: Ø 5 c/16}]}, expect: fail}
  - {given: {<<: *column, steel: CA-25, reinforcement: [*bars, {role: stirrup, bars: Ø 5 c/20}]}, expect: pass, limit: 20 cm}
  - {given: {<<: *column, section: 14 x 40 cm}, expect: fail, limit: 14 cm}
  - {given: {<<: *column, concrete: C70}, expect: warning, limit: 7.5 cm}
  - {given: {<<: *column, reinforcement: [*bars]}, expect: missing_data, missing: [reinforcement]}
