title: {en: Pressure under a footing without wind, pt: Tensão sob a sapata sem vento}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [footing]
materials: [any]
uses: [nbr6122/_base]
not_checked: true
when:
  - on_ground and given(element.allowable_pressure) and all([each.wind for each in loads])
  - min([each.N / plan.area - each.relief for each in loads]) > element.allowable_pressure
note:
  en: Every case is marked as led by wind, and even the lightest needs the increase that wind allows
  pt: Todos os casos estão marcados com vento principal, e até o mais leve depende da majoração que o vento permite
remedy: {en: Give the case without wind too., pt: Informe também o caso sem vento.}
examples:
  - given: &pad {section: 200 x 200 cm, weight_included: true, allowable_pressure: 200 kPa, forces: [&wind {case: W, state: characteristic, wind: true, N: 900 kN}]}
    expect: warning
  - {given: {<<: *pad, forces: [*wind, {case: G, state: characteristic, N: 780 kN}]}, expect: not_applicable}
