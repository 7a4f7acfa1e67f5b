title: {en: Bars that stop in a tie, pt: Barras interrompidas em tirante}
clause: 9.4.2.4
basis: standard
evidence: corroborated
severity: critical
kinds: [member, beam, column]
uses: [nbr6118/_materials]
mechanics: [concrete.pulls, concrete.lifts]
not_checked: true
# The tension of a `member`, or that which every row of another has, against bars anchored in the least length that the clause allows.
when:
  - is_pulled_past_tips(element) and not element.is_prestressed and has_forces(element, 'uls')
  - Td > 0 and has_tips(element) and Td > tip.As * fyd
steps:
  rows: "[r for r in forces(element, 'uls', ['N']) if given(r.N)]"
  Td: {value: "-least_compression(rows) if element.kind == 'member' else -greatest_compression(rows)", unit: kN}
  steel_grade: {replaces: true, value: "first_given(element.steel, 'CA-50')"}
  tip: weakest_tip(element, 25)
note:
  en: "At x = {tip.x} bars stop, and only {tip.As} is anchored there for a tension of {Td} (lap, welded)"
  pt: "Em x = {tip.x} há barras interrompidas, e só {tip.As} estão ancorados para a tração de {Td} (lap, welded)"
remedy: {en: Run the bars through or give their splices., pt: Use barras contínuas ou informe as suas emendas.}
examples:
  - given: &tie
      steel: CA-50
      section: 20 x 20 cm
      length: 6 m
      reinforcement: [&first {role: longitudinal, bars: 4 Ø 12.5, end: 3 m}, {role: longitudinal, bars: 4 Ø 12.5, start: 3 m}]
      forces: [{state: uls, N: -200 kN}]
    expect: warning
  - {given: {<<: *tie, reinforcement: [*first, {role: longitudinal, bars: 4 Ø 12.5, start: 3 m, welded: true}]}, expect: not_applicable}
