title: {en: Ties along the whole column, pt: Estribos em toda a altura do pilar}
clause: 18.4.3
basis: standard
evidence: corroborated
severity: critical
kinds: [column, member]
uses: [nbr6118/_compressed_member, nbr6118/_ties]
mechanics: [concrete.stirrup_zones]
when: takes_column_detailing and has_stirrup_zones(element) and is_column
worst: gap in bare_stretches(element)
part: "'stirrup'"
steps:
  # An export may give the ties of a joint to the beam, so a measured gap as deep as a beam is allowed for.
  s_max: {value: 1 * m if is_measured(element) else 20 * cm, unit: cm}
require: [{that: gap.length <= s_max, when: stated(gap.length <= s_max) or all_read}]
note: {en: "From x = {gap.start}", pt: "A partir de x = {gap.start}"}
unit: cm
remedy: {en: Run the ties over the whole height and through the joints., pt: Distribua os estribos em toda a altura e nos cruzamentos com as vigas.}
examples:
  - {given: &column {length: 3 m, reinforcement: [{role: stirrup, bars: Ø 5 c/15, end: 0.5 m}]}, expect: fail, value: 250 cm}
  - {given: {length: 3 m, reinforcement: [{role: stirrup, bars: Ø 5 c/15, start: 0.1 m, end: 2.9 m}]}, expect: pass}
  - {given: {<<: *column, length: null}, expect: missing_data, missing: [length]}
