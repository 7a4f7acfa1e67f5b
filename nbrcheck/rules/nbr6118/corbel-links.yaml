title: {en: "Horizontal links of a corbel or half joint", pt: "Armadura de costura de consolo ou dente Gerber"}
clause: 22.5.1.4
basis: standard
evidence: single_source
severity: critical
kinds: [column, beam, wall]
per_metre: false
uses: [nbr6118/_corbel]
each: corbel in corbels
require: corbel.links.area >= 0.4 * As_tie
unit: cm2
remedy: {en: Add horizontal links within 2d/3 of the tie., pt: Acrescente estribos horizontais até 2d/3 do tirante.}
examples:
  - given: &column
      steel: CA-50
      corbels: [&corbel {height: 45 cm, effective_depth: 40 cm, a: 25 cm, F: 300 kN, H: 48 kN, links: 6 Ø 8}]
    expect: pass
    limit: 2.471 cm2
  - {given: {<<: *column, corbels: [{<<: *corbel, links: 4 Ø 8}]}, expect: fail}
  - {given: {<<: *column, corbels: [{<<: *corbel, links: null}]}, expect: missing_data, missing: [corbels.links]}
