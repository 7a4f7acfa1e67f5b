title: {en: Compressed share of a base, pt: Área comprimida da base}
clause: 7.6.2
editions: [2010, 2019]
basis: standard
evidence: corroborated
severity: critical
kinds: [footing, retaining_wall]
uses: [nbr6122/_base]
when: [on_ground, case.N > 0]
worst: case in loads
steps:
  least: {value: {by_edition: {2010: 2 / 3, 2019: 1 / 2 if case.from_design else 2 / 3}}, unit: "%"}
require: contact.compressed >= least
unit: "%"
figure: drawing
remedy: {en: Enlarge the base or centre it under the load., pt: Aumente a base ou centre-a sob a carga.}
examples:
  - {given: &pad {section: 200 x 200 cm, weight_included: true, forces: [{state: characteristic, N: 600 kN, Mx: 300 kN.m}]}, expect: pass, value: 75 %}
  - {given: {<<: *pad, forces: [{state: characteristic, N: 600 kN, My: -360 kN.m}]}, expect: fail, value: 60 %}
  - {given: {<<: *pad, forces: [{state: uls, N: 600 kN, My: -360 kN.m}]}, expect: pass, limit: 50 %}
  - {given: {<<: *pad, forces: null}, expect: missing_data, missing: [forces]}
