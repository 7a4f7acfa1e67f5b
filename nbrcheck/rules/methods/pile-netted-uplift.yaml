title: {en: Uplift of a pile netted against its load, pt: Tração na estaca já descontada da carga}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [pile]
uses: [nbr6122/_pile_safety]
steps:
  in_tension: {replaces: true, value: true}
  N_least: {value: "min([each.N for each in service_loads])", unit: kN}
  N_most: {value: "max([each.N for each in service_loads])", unit: kN}
  # The greatest compression bounds the permanent load that a sum may hide.
  T_d: {value: 1.4 * (N_most - N_least) - N_most, unit: kN}
not_checked: true
when:
  - N_least < 0 and N_most > 0 and all([each.factor != 1 for each in design_loads])
  - T_d > Rk / gamma_m and Rk >= -N_least * FS_global
note:
  en: "Its forces are characteristic sums. With the uplift factored apart from the permanent load, it may be pulled by {T_d}"
  pt: "Os esforços são somas características. Com a ação que traciona majorada à parte da permanente, a tração pode chegar a {T_d}"
remedy: {en: "Give the design cases, or the forces by action.", pt: "Informe os casos de cálculo, ou os esforços por ação."}
# The shaft gives 480 kN, and 1.4 × 820 − 600 = 548 kN is more than 480 / 1.4.
examples:
  - given: &pile
      type: precast
      section: 30 x 30 cm
      length: 10 m
      borehole: SP
      forces: [&dead {case: G, state: characteristic, N: 600 kN}, &wind {case: W, state: characteristic, N: -220 kN}]
    boreholes: &sand [{id: SP, readings: [{depth: 20 m, n: 10, soil: areia}]}]
    expect: warning
    says: "548"
  - {given: {<<: *pile, forces: [*dead, {<<: *wind, N: -50 kN}]}, boreholes: *sand, expect: not_applicable}
  - {given: {<<: *pile, forces: [*dead, *wind, {case: D, state: uls, N: -320 kN}]}, boreholes: *sand, expect: not_applicable}
