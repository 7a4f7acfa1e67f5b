title: {en: Ground under the tip of a pile, pt: Terreno sob a ponta da estaca}
basis: method
source:
  en: The project's method of capacity, on each weak layer within 3.5 diameters of the tip, with the load spread at 2 to 1
  pt: O método de capacidade do projeto, em cada camada fraca até 3,5 diâmetros sob a ponta, com espraiamento de 2 para 1
evidence: single_source
severity: critical
kinds: [pile]
uses: [nbr6122/_pile_safety, methods/_unclassed_soil]
# A pile that fails on its own tip, or holds by its shaft alone, has no need of it.
when:
  - given(cases)
  - stated(case.N > 0 and Rk / P >= FS_min and share * min([each.Rl for each in capacities]) / P < FS_min)
  - not is_logged or len(layers) > 0
worst: case in cases
steps:
  share: Rk / least.R
  reach: {value: 3.5 * shaft_of(least).D, unit: m}
  is_logged: all([is_logged_below(each, min(reach, 1 * m)) for each in capacities])
  layers: "[layer for each in capacities for layer in weak_layers(each, reach, 0.5, or_clay)]"
  R_weak: {title: {en: Resistance on the weak layer, pt: Carga de ruptura sobre a camada fraca}, value: "min([layer.R for layer in layers])", unit: kN}
  FS: {title: {en: Safety factor, pt: Fator de segurança}, value: share * R_weak / P}
require: [{that: FS >= FS_min, when: is_logged}]
figure: capacity_figure(least, P * FS_min / share)
mechanics: [ground.pile_figure]
remedy: {en: Take the pile through the weak layer., pt: Atravesse a camada fraca com a estaca.}
# The shaft gives 480 kN, and a tip on clay of N = 2 gives 20.6 kN.
examples:
  - given: &pile {type: precast, section: 30 x 30 cm, length: 10 m, borehole: SP, forces: [{state: characteristic, N: 450 kN}]}
    boreholes: &lens [{id: SP, readings: [&sand {depth: 10 m, n: 10, soil: areia}, {depth: 14 m, n: 2, soil: argila}]}]
    expect: fail
    value: "1.112"
  - {given: {<<: *pile, forces: [{state: characteristic, N: 245 kN}]}, boreholes: *lens, expect: pass, value: "2.043"}
  - {given: *pile, boreholes: [{id: SP, readings: [*sand]}], expect: missing_data, missing: [boreholes.readings]}
  - {given: *pile, boreholes: [{id: SP, readings: [*sand], refusal: true}], expect: not_applicable}
  - {given: *pile, boreholes: &unknown [{id: SP, readings: [*sand, {depth: 14 m, n: 2, soil: solo mole}]}], expect: missing_data, missing: [boreholes.readings.soil_class]}
  - {given: {<<: *pile, forces: [{state: characteristic, N: 245 kN}]}, boreholes: *unknown, expect: pass, value: "2.043"}
