title: {en: Minimum ratio of column steel, pt: Taxa mínima de armadura de pilares}
clause: 17.3.5.3
basis: standard
evidence: corroborated
severity: critical
kinds: [column, wall, member]
uses: [nbr6118/_compressed_member, nbr6118/_column_steel]
when: takes_column_detailing and is_column
worst: stretch in steel_along(element)
require: [{that: rho >= 0.4 * percent, when: stated(rho >= 0.4 * percent) or all_read}]
unit: "%"
remedy: {en: Add longitudinal steel., pt: Aumente a armadura longitudinal.}
examples:
  - {given: {section: 20 x 40 cm, reinforcement: [{role: longitudinal, bars: 6 Ø 10}]}, expect: pass, value: 0.589 %}
  - {given: {section: 20 x 40 cm, reinforcement: [{role: longitudinal, bars: 4 Ø 10}]}, expect: fail, value: 0.3927 %}
  - {given: {section: 20 x 40 cm}, expect: missing_data, missing: [reinforcement]}
