title: {en: Slenderness, pt: Índice de esbeltez}
clause: 15.8.1
basis: standard
evidence: corroborated
severity: critical
kinds: [column, wall, pile, member]
uses: [nbr6118/_slenderness, nbr6122/_pile_concrete]
mechanics: [concrete.demands]
when:
  - may_buckle
  - not is_buried and not acts_as_beam(element) and (element.kind != 'wall' or not is_strip(element) or shows(element, ['N']))
  - stated(slenderness <= 200) or Nd >= 0.10 * fcd * Ac
worst: each_lift in lifts_of(element)
steps:
  lift: {replaces: true, value: each_lift}
  slenderness: max(lambda_x, lambda_y)
  Nd: {value: "greatest_compression(rows_in(element, forces(element, 'uls', ['N']), lift))", unit: kN}
require: slenderness <= 200
remedy: {en: Enlarge the section or brace the member., pt: Aumente a seção ou trave a peça.}
examples:
  - {given: {section: 20 x 40 cm, length: 2.8 m}, expect: pass, value: "48.5", source: √12 × 280 / 20}
  - given: &tall {concrete: C25, section: 20 x 40 cm, length: 6 m, cantilever: true, forces: [{state: uls, N: 200 kN}]}
    expect: fail
    value: "207.8"
  - {given: {<<: *tall, forces: [{state: uls, N: 140 kN}]}, expect: not_applicable}
  - {given: {<<: *tall, forces: null}, expect: missing_data, missing: [forces]}
  - {given: {<<: *tall, effective_length_y: 3 m}, expect: pass, value: "103.9"}
  - {given: {kind: pile, section: Ø 30 cm, length: 20 m}, expect: not_applicable}
  - {given: {kind: pile, section: Ø 30 cm, effective_length: 9 m}, expect: pass, value: "120"}
  - {given: {<<: *tall, length: null}, expect: missing_data, missing: [length]}
