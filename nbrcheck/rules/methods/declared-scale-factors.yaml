title: {en: Declared F1 and F2 against the method's, pt: F1 e F2 declarados em relação aos do método}
basis: method
source:
  en: Aoki and Velloso's factors for the type of pile. The resistance is scaled by the lesser ratio of declared to published
  pt: Fatores de Aoki e Velloso para o tipo de estaca. A resistência é reduzida pela menor razão entre declarado e publicado
# Local experience may support other factors.
evidence: unverified
severity: critical
kinds: [pile]
uses: [nbr6122/_pile_safety]
when:
  - (given(aoki_options.F1) or given(aoki_options.F2)) and 'aoki_velloso' in method_names and not stated(element.load_tested)
  - stated(scale < 0.99) and not stated(P == 0) and not stated(Rk / P < FS_min)
worst: case in cases
steps:
  F1_set: "min(aoki_F1(element.type, coefficients), 1 + width_of(element) / (0.80 * m)) if element.type == 'precast' else aoki_F1(element.type, coefficients)"
  F2_set: "min(aoki_F2(element.type, coefficients), 2 * F1_set)"
  scale: min(F1 / F1_set, F2 / F2_set)
  FS: scale * Rk / P
require: FS >= FS_min
remedy:
  en: Use the published factors, or waive this finding with the load tests that support yours.
  pt: Use os fatores publicados, ou dispense este apontamento citando as provas de carga que sustentam os seus.
# In uniform sand with N = 10, a bored Ø40 pile of 10 m has 1257 kN / F1 of tip and 1759 kN / F2 of shaft.
examples:
  - given: &pile {type: bored, section: Ø 40 cm, length: 10 m, borehole: SP, forces: [{state: characteristic, N: 300 kN}]}
    project: &halved {methods: {aoki_velloso: {F1: 1.5, F2: 3}}}
    boreholes: &sand [{id: SP, readings: [{depth: 20 m, n: 10, soil: areia}]}]
    expect: pass
    value: 2.374
    source: (1257 / 3 + 1759 / 6) / 300
  - {given: {<<: *pile, forces: [{state: characteristic, N: 600 kN}]}, project: *halved, boreholes: *sand, expect: warning, value: 1.187}
  - {given: {<<: *pile, length: null}, project: *halved, boreholes: *sand, expect: missing_data, missing: [length]}
  - {given: *pile, boreholes: *sand, expect: not_applicable}
