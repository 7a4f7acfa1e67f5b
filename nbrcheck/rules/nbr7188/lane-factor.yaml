title: {en: Lane coefficient (CNF), pt: Coeficiente de número de faixas (CNF)}
clause: {by_edition: {2013: 5.1.2.2, 2024: 5.1.3.2}}
basis: standard
evidence: corroborated
severity: critical
kinds: [actions]
uses: [nbr7188/_traffic]
when: given(traffic.cnf)
steps:
  CNF_min: {value: {by_edition: {2013: "max(1 - 0.05 * (n_lanes - 2), 0.9)", 2024: CNF}}}
require: traffic.cnf >= CNF_min
remedy: {en: Use the coefficient of this number of lanes., pt: Adote o coeficiente deste número de faixas.}
examples:
  - {given: {traffic: {width: 11 m, cnf: 0.95}}, expect: pass}
  - {given: {traffic: {width: 7 m, cnf: 0.95}}, expect: fail, limit: "1"}
  - {given: {traffic: {lanes: 1, cnf: 1}}, edition: 2013, expect: fail, limit: "1.05"}
  - {given: {traffic: {cnf: 1}}, expect: missing_data, missing: [traffic.width]}
  - {given: {traffic: {width: 7 m, lanes: 4, cnf: 0.9}}, expect: fail, limit: "1", says: holds 2 lane}
