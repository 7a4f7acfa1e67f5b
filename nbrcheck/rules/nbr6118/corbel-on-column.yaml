title: {en: A corbel against its column, pt: Consolo diante do pilar}
clause: 22.5.1
basis: standard
evidence: single_source
severity: critical
kinds: [column]
uses: [nbr6118/_corbel]
mechanics: [concrete.demands, concrete.lifts]
each: corbel in corbels
steps:
  rows: forces(element, 'uls', ['N', 'Mx', 'My'])
  M_column: {value: "max([hypot(moment(r, 'M'), moment(r, 'My')) for r in rows])", unit: kN.m}
  # The column above and below share it, so one of them has at least half.
  M_corbel: {value: corbel.F * (corbel.a + section.least_side / 2) / 2, unit: kN.m}
require:
  - that: corbel.F <= greatest_compression(rows)
    unit: kN
    note: {en: The column's forces must hold the corbel's, pt: Os esforços do pilar devem incluir a carga do consolo}
  - not_checked: true
    when: len(corbels) == 1 and M_column < 0.8 * M_corbel
    note:
      en: "The corbel bends the column by at least {M_corbel}, which the column's forces do not show"
      pt: "O consolo aplica ao pilar pelo menos {M_corbel}, que não constam dos esforços do pilar"
  - not_checked: true
    when: corbel.width > section.greatest_side + 1 * cm
    note: {en: The corbel is wider than its column, pt: O consolo é mais largo que o pilar}
remedy: {en: Give the column the forces that the corbel brings., pt: Inclua nos esforços do pilar os que o consolo lhe aplica.}
examples:
  - given: &column
      section: 30 x 30 cm
      corbels: [&corbel {width: 30 cm, a: 25 cm, F: 300 kN}]
      forces: [{state: uls, N: 900 kN, M: 70 kN.m}]
    expect: pass
  - {given: {<<: *column, forces: [{state: uls, N: 900 kN}]}, expect: warning, says: 60 kN}
  - {given: {<<: *column, forces: [{state: uls, N: 200 kN, M: 70 kN.m}]}, expect: fail}
  - {given: {<<: *column, corbels: [{<<: *corbel, width: 2 m}]}, expect: warning}
  - {given: {<<: *column, forces: null}, expect: missing_data, missing: [forces]}
