title: {en: Minimum column steel for the axial force, pt: Armadura mínima de pilares em função da força normal}
clause: 17.3.5.3
basis: standard
evidence: corroborated
severity: critical
kinds: [column, wall, member]
uses: [nbr6118/_column_steel, nbr6118/_gamma_n]
mechanics: [concrete.column_bars]
when: takes_column_detailing and is_column
worst: lift in lifts_of(element)
steps:
  Nd: {value: "gamma_n * greatest_compression(rows_in(element, forces(element, 'uls', ['N']), lift))", unit: kN}
  As: {replaces: true, value: "least_steel_in(element, lift)", unit: cm2}
  steel_grade: {replaces: true, value: "first_given(face_steel(element, 'bottom').steel, element.steel)"}
  As_min: {value: "0.15 * max(Nd, 0) / fyd", unit: cm2}
require: [{that: As >= As_min, when: stated(As >= As_min) or all_read}]
remedy: {en: Add longitudinal steel., pt: Aumente a armadura longitudinal.}
examples:
  - given: &column {steel: CA-50, section: 20 x 40 cm, cover: 3 cm, reinforcement: [{role: longitudinal, bars: 6 Ø 10}], forces: [{state: uls, N: 1000 kN}]}
    expect: pass
    limit: 3.45 cm2
  - {given: {<<: *column, forces: [{state: uls, N: 1400 kN}]}, expect: fail, limit: 4.83 cm2}
  - {given: {<<: *column, forces: [{state: uls, N: -100 kN}]}, expect: pass, limit: 0 cm2}
  - {given: {<<: *column, forces: null}, expect: missing_data, missing: [forces]}
