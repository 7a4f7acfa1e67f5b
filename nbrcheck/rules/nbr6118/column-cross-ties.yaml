title: {en: Restraint of column bars against buckling, pt: Proteção das barras de pilares contra flambagem}
clause: 18.2.4
basis: standard
evidence: corroborated
severity: critical
kinds: [column, wall, member]
uses: [nbr6118/_compressed_member, nbr6118/_ties]
mechanics: [concrete.spacing, concrete.ratios]
when: [takes_column_detailing and is_column and not section.is_round, along_ties]
worst: [bar in stirrups_of(element), stretch in steel_along(element)]
steps:
  along_ties: len(steel_along(element)) == 1 or not (stated(stretch.z < bar.start) or stated(stretch.z > bar.end))
  # A corner or a cross-tie holds two more bars within 20 φt of the tie's side, which is past the bar's axis.
  reach: {value: 20 * phi_t - (phi_t + phi / 2) + slack, unit: cm}
  needed:
    title: {en: Cross-ties needed, pt: Estribos suplementares necessários}
    value: 0 if stretch.count <= 4 else ties_needed(element, stretch.z, reach, 2)
  provided: {value: bar.cross_ties, between: ["max(first_given(bar.legs, 2) - 2, 0)", stretch.count]}
require: [provided >= needed, all_read]
unit: ""
place: bar.place
remedy: {en: Add cross-ties to hold the bars between the corners., pt: Acrescente estribos suplementares que travem as barras entre os cantos.}
examples:
  - given: &column {section: 20 x 30 cm, cover: 30 mm, reinforcement: [&bars {role: longitudinal, bars: 6 Ø 16}, {role: stirrup, bars: Ø 8 c/15}]}
    expect: pass
  - {given: {<<: *column, section: 20 x 60 cm}, expect: missing_data, missing: [reinforcement.cross_ties]}
  - {given: {<<: *column, section: 20 x 60 cm, reinforcement: [*bars, {role: stirrup, bars: Ø 8 c/15, cross_ties: 0}]}, expect: fail, limit: "1"}
  - {given: {<<: *column, section: 20 x 60 cm, reinforcement: [*bars, {role: stirrup, bars: Ø 8 c/15, cross_ties: 1}]}, expect: pass}
