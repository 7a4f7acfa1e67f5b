title: {en: Soft clay under a group or a base, pt: Argila mole sob grupo de estacas ou base de tubulão}
basis: method
source:
  en: A footing of the group's outline, with the load spread at 2 to 1, on clay that allows N/50 MPa (Teixeira, 1996)
  pt: Sapata com o contorno do grupo, com espraiamento de 2 para 1, sobre argila que admite N/50 MPa (Teixeira, 1996)
evidence: unverified
severity: critical
kinds: [pile_cap, caisson]
uses: [nbr6122/_pile_loads, nbr6122/_spt_pressure]
mechanics: [ground.pile_layers]
not_checked: true
# `pile-block-failure` has the clay's rupture, and `pile-settlement` takes over once a limit is given.
when:
  - not given(element.allowable_settlement) and (element.kind == 'caisson' or stated(len(piles_of(element)) > 1))
  - sigma_z > sigma_N
worst: layer in soft_layers_under(element, N_soft_clay, 1 / 3)
part: layer.label
steps:
  P:
    unit: kN
    cases:
      - {when: element.kind == 'caisson', value: "max([load.N for load in service_loads])"}
      - value: max([sum(load.reactions) for load in cap_loads(element, 'service', factors)])
  sigma_z: {title: {en: Pressure on the layer, pt: Tensão na camada}, value: P / (layer.B + layer.z) / (layer.L + layer.z), unit: kPa}
  sigma_N: {value: "layer.N_spt / spt_correlation('shallow', 'divisor') * MPa", unit: kPa}
note:
  en: "Clay of N = {layer.N_spt} under the tips takes about {sigma_z}, more than the {sigma_N} that its N allows, and its settlement was not checked (allowable_settlement)"
  pt: "A argila de N = {layer.N_spt} sob as pontas recebe cerca de {sigma_z}, mais que os {sigma_N} que o seu N admite, e o recalque não foi verificado (allowable_settlement)"
remedy:
  en: Found it below the clay, or give the settlement that the structure allows.
  pt: Assente a fundação abaixo da argila, ou informe o recalque admissível da estrutura.
examples:
  - given: &cap {supported_by: [A, B, C, D], weight_included: true, forces: [{state: characteristic, N: 1400 kN}]}
    elements: &piles
      - &pile {id: A, kind: pile, section: Ø 40 cm, length: 6 m, borehole: SP, at: [-0.6 m, -0.6 m]}
      - {<<: *pile, id: B, at: [0.6 m, -0.6 m]}
      - {<<: *pile, id: C, at: [0.6 m, 0.6 m]}
      - {<<: *pile, id: D, at: [-0.6 m, 0.6 m]}
    boreholes: &crust [{id: SP, readings: [&sand {depth: 8 m, n: 25, soil: areia}, &clay {depth: 20 m, n: 1, soil: argila}]}]
    expect: warning
    says: 44.64 kPa
    source: 1400 kN / (1.6 + 2 + 2 m)², against 20 kPa
  - given: *cap
    elements: *piles
    boreholes: [{id: SP, readings: [{depth: 4.5 m, n: 2, soil: argila}, *sand, *clay]}]
    expect: warning
    says: 83.28 kPa
    source: the piles go 1.5 m into the sand; 1400 kN / (1.6 + 0.5 + 2 m)²
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [*sand, {<<: *clay, n: 3}]}], expect: not_applicable}
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [{<<: *sand, depth: 11 m}, *clay]}], expect: not_applicable, source: 18.9 kPa}
  - {given: {<<: *cap, allowable_settlement: 25 mm}, elements: *piles, boreholes: *crust, expect: not_applicable}
  - given: {kind: caisson, section: Ø 80 cm, base_diameter: 2 m, length: 5 m, borehole: SP, forces: [{state: characteristic, N: 1000 kN}]}
    boreholes: *crust
    expect: warning
    says: 40 kPa
    source: 1000 kN / (2 + 3 m)²
