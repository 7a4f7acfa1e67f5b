title: {en: Load against static load tests, pt: Carga na estaca em relação às provas de carga}
clause: {by_edition: {1996: "5.5", 2010: 6.2.1.2.2}}
basis: standard
evidence: single_source
severity: critical
kinds: [pile]
uses: [nbr6122/_pile_loads]
when: [given(element.test_loads), case.N > 0]
worst: case in axial_extremes(service_loads)
tables:
  xi_tests:
    clause: table 3
    row_key: {match: down}
    columns: [mean, least]
    rows: {1: [1.14, 1.14], 2: [1.11, 1.10], 3: [1.07, 1.05], 4: [1.04, 1.02], 5: [1.00, 1.00]}
steps:
  n: len(element.test_loads)
  # In a test, the layers that will drag the pile down hold it up.
  P_an: {title: {en: Downdrag, pt: Atrito negativo}, value: "first_given(element.negative_friction, 0)", unit: kN}
  failures: "[each - P_an for each in element.test_loads]"
  P_least: {value: min(failures) / 1.6, unit: kN}
  P_xi: {value: "min(mean(failures) / xi_tests(n, 'mean'), min(failures) / xi_tests(n, 'least')) / 1.4", unit: kN}
  has_xi: {value: {by_edition: {1996: false, 2010: n > 1}}}
  P_adm:
    unit: kN
    cases:
      - {when: has_xi and P_least < case.N + P_an <= P_xi, value: P_xi, clause: table 3, evidence: unverified}
      - value: P_least
require: case.N + P_an <= P_adm
unit: kN
remedy: {en: Add piles or lengthen them., pt: Acrescente estacas ou aumente o seu comprimento.}
examples:
  - {given: &pile {test_loads: 800 kN, forces: [{state: characteristic, N: 500 kN}]}, expect: pass, limit: 500 kN}
  - {given: {<<: *pile, test_loads: 780 kN}, expect: fail}
  - {given: {<<: *pile, test_loads: [780 kN, 900 kN]}, expect: pass, limit: 506.5 kN}
  - {given: {<<: *pile, negative_friction: 80 kN}, expect: fail, value: 580 kN, limit: 450 kN}
  - {given: {<<: *pile, forces: null}, expect: missing_data, missing: [forces]}
