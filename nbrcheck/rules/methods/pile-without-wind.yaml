title: {en: Load on a pile without wind, pt: Carga na estaca sem vento}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [pile]
uses: [nbr6122/_pile_safety]
steps:
  case: "first([each for each in cases if each.N == min([load.N for load in cases])])"
not_checked: true
when:
  - all([load.wind for load in service_loads]) and case.N > 0 and not in_design_values
  - stated(P > element.allowable_load) or stated(Rk / P < FS_global)
note:
  en: Every case is marked as led by wind, and even the lightest needs the increase that wind allows
  pt: Todos os casos estão marcados com vento principal, e até o mais leve depende da majoração que o vento permite
remedy: {en: Give the case without wind too., pt: Informe também o caso sem vento.}
examples:
  - {given: {allowable_load: 400 kN, forces: [&wind {case: W, state: characteristic, wind: true, N: 455 kN}]}, expect: warning}
  - {given: {allowable_load: 400 kN, forces: [*wind, {case: G, state: characteristic, N: 390 kN}]}, expect: not_applicable}
  - {given: {allowable_load: 460 kN, forces: [*wind]}, expect: not_applicable}
