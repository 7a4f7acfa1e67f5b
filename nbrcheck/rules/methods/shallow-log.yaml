title: {en: Borehole that ends close under the tips, pt: Sondagem que termina pouco abaixo das pontas}
basis: method
source:
  en: >-
    The two widths under the tips that the check of the block reads; less where the load, spread at 2 to 1,
    is under a tenth of the ground's effective weight (NBR 8036, known at second hand) or suits soil of N = 1
  pt: >-
    As duas larguras sob as pontas que a verificação do bloco de solo lê; menos onde a carga, espraiada
    a 2 para 1, fica abaixo de um décimo do peso efetivo do solo (NBR 8036, por fonte indireta) ou serve a solo de N = 1
evidence: unverified
severity: critical
kinds: [pile_cap, caisson, pile]
uses: [methods/_group_load, nbr6122/_spt_pressure]
mechanics: [ground.under_tips, ground.uncapped_groups]
not_checked: true
when:
  - stated(bears_as_one(element))
  - end.z < reach and end.sigma_z > sigma_N and end.sigma_z > 0.1 * end.sigma_v
worst: end in log_ends(element, P, spt_soils, N_soft_clay, 1 / 3, factors)
part: end.label
steps:
  reach: {value: 2 * end.B, unit: m}
  sigma_N: {value: "1 / spt_correlation('shallow', 'divisor') * MPa", unit: kPa}
note:
  en: >-
    The log ends {end.z} under the tips, where the loads still add about {end.sigma_z}, and a soft layer below would go
    unseen. It takes readings to {reach} under the tips (boreholes.readings), or an end at refusal (boreholes.refusal)
  pt: >-
    A sondagem termina {end.z} abaixo das pontas, onde as cargas ainda acrescentam cerca de {end.sigma_z}, e uma camada
    mole mais abaixo passaria despercebida. Faltam leituras até {reach} abaixo das pontas (boreholes.readings), ou o
    término no impenetrável (boreholes.refusal)
remedy:
  en: Take the borehole deeper, or waive this finding where the local geology rules out weaker ground below.
  pt: Aprofunde a sondagem, ou dispense este apontamento se a geologia local excluir solo mais fraco abaixo.
examples:
  - given: &cap {supported_by: [A, B, C, D], weight_included: true, forces: [{state: characteristic, N: 1400 kN}]}
    elements: &piles
      - &pile {id: A, kind: pile, section: Ø 40 cm, length: 6 m, borehole: SP, at: [-0.6 m, -0.6 m]}
      - {<<: *pile, id: B, at: [0.6 m, -0.6 m]}
      - {<<: *pile, id: C, at: [0.6 m, 0.6 m]}
      - {<<: *pile, id: D, at: [-0.6 m, 0.6 m]}
    boreholes: &short [{id: SP, readings: [&sand {depth: 7 m, n: 25, soil: areia}]}]
    expect: warning
    says: 66.16 kPa
    source: 1400 kN / (1.6 + 2 + 1 m)², against a tenth of 7 m × 20 kN/m³
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [{<<: *sand, depth: 9 m}]}], expect: warning, says: 3.2 m}
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [{<<: *sand, depth: 10 m}]}], expect: not_applicable}
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [*sand], refusal: true}], expect: not_applicable}
  - given: {<<: *cap, forces: [{state: characteristic, N: 400 kN}]}
    elements: *piles
    boreholes: *short
    expect: not_applicable
    source: 18.9 kPa, against 20
  - given: &lone {<<: *pile, id: X, forces: [{state: characteristic, N: 350 kN}]}
    boreholes: *short
    expect: not_applicable
    source: 1 m is more than two diameters
  - given: *lone
    elements: [{<<: *lone, id: B, at: [0.6 m, -0.6 m]}, {<<: *lone, id: C, at: [0.6 m, 0.6 m]}, {<<: *lone, id: D, at: [-0.6 m, 0.6 m]}]
    boreholes: [{id: SP, readings: [{<<: *sand, depth: 8 m}]}]
    expect: warning
    says: 3.2 m
    source: with no cap, the other three add 49.5 kPa to its 18.1
  - given: &deep {<<: *lone, section: Ø 80 cm, length: 21 m, forces: [{state: characteristic, N: 2500 kN}]}
    boreholes: [{id: SP, dry: true, readings: [{<<: *sand, depth: 22 m}]}]
    expect: not_applicable
    source: 2500 kN / (0.8 + 7 + 1 m)² is 32.28 kPa, against a tenth of 22 m × 20 kN/m³
  - given: *deep
    boreholes: [{id: SP, water_level: 0 m, readings: [{<<: *sand, depth: 22 m}]}]
    expect: warning
    source: against a tenth of 22 m × 11 kN/m³
  - given: {kind: caisson, section: Ø 80 cm, base_diameter: 2 m, length: 5 m, borehole: SP, forces: [{state: characteristic, N: 1000 kN}]}
    boreholes: *short
    expect: warning
    says: 62.5 kPa
    source: 1000 kN / (2 + 2 m)²
