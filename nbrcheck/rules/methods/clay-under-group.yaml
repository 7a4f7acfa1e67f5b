title: {en: Soft ground under piles or a base, pt: Solo mole sob estacas ou base de tubulão}
basis: method
source:
  en: A footing of the group's outline, with the load spread at 2 to 1, on soil that allows N/50 MPa (Teixeira, 1996) and has a modulus of α K N (Teixeira and Godoy, 1996)
  pt: Sapata com o contorno do grupo, com espraiamento de 2 para 1, sobre solo que admite N/50 MPa (Teixeira, 1996) e tem módulo α K N (Teixeira e Godoy, 1996)
evidence: unverified
severity: critical
kinds: [pile_cap, caisson, pile]
uses: [methods/_group_load, nbr6122/_spt_pressure]
mechanics: [ground.pile_layers, ground.under_tips, ground.uncapped_groups]
not_checked: true
# `pile-block-failure` has the clay's rupture, and `pile-settlement` takes over once a limit is given.
when:
  - not given(element.allowable_settlement) and stated(bears_as_one(element))
  - element.kind != 'pile' or not any([e.kind == 'pile_cap' and given(e.allowable_settlement) for e in carried(element)])
  - is_at_risk
worst: layer in soft_layers_under(element, N_soft_clay, 1 / 3, factors)
part: layer.label
steps:
  sigma_z: {title: {en: Pressure on the layer, pt: Tensão na camada}, value: P / (layer.B + layer.z) / (layer.L + layer.z) + layer.sigma_v, unit: kPa}
  # A reading of 0 counts as half a blow, as it does for the modulus.
  sigma_N: {value: "max(layer.N_spt, 0.5) / spt_correlation('shallow', 'divisor') * MPa", unit: kPa}
  s:
    title: {en: Computed settlement, pt: Recalque calculado}
    unit: mm
    cases:
      # A raft as narrow as one pile would overstate what the ground at its tip adds.
      - {when: element.kind == 'pile', value: "soft_settlement(element, P, spt_soils, N_soft_clay, 1 / 3, factors)"}
      - value: raft_settlement(element, P, spt_soils, 21 * GPa, N_soft_clay, factors, true).s
  # No limit: as in `settlement`, it is the figure above which the designer is asked for one.
  is_at_risk:
    title: {en: Needs a limit of settlement, pt: Requer limite de recalque}
    cases:
      - when: sigma_z > sigma_N
        value: "true"
        note:
          en: "Soil of N = {layer.N_spt} under the tips takes about {sigma_z}, more than the {sigma_N} that its N allows"
          pt: "O solo de N = {layer.N_spt} sob as pontas recebe cerca de {sigma_z}, mais que os {sigma_N} que o seu N admite"
      - value: s > 50 * mm
        note:
          en: "With soil of N = {layer.N_spt} under the tips, it may settle about {s}"
          pt: "Com solo de N = {layer.N_spt} sob as pontas, o recalque pode chegar a cerca de {s}"
note:
  en: Its settlement has no limit to be judged by (allowable_settlement)
  pt: Falta o limite para verificar o recalque (allowable_settlement)
remedy:
  en: Found it below the soft ground, or give the settlement that the structure allows.
  pt: Assente a fundação abaixo do solo mole, ou informe o recalque admissível da estrutura.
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
  - given: *cap
    elements: *piles
    boreholes: [{id: SP, readings: [*sand, {<<: *clay, n: 3}]}]
    expect: warning
    says: 79.22 mm
    source: 1400 kN × [(1/3.6 − 1/15.6) / 4.2 MPa + (1/1.6 − 1/3.6) / 67.5 MPa] per metre, and 0.80 mm in the shafts
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [*sand, {<<: *clay, soil: aterro}]}], expect: warning, says: 44.64 kPa}
  - given: *cap
    elements: *piles
    boreholes: &thin [{id: SP, readings: [*sand, {<<: *clay, depth: 9 m, n: 3}, {<<: *sand, depth: 20 m}]}]
    expect: not_applicable
    source: 44.64 kPa against 60, and 28 mm
  - given: *cap
    elements: *piles
    boreholes: [{id: SP, readings: [{<<: *sand, depth: 32 m}, {<<: *clay, depth: 33 m, n: 0}]}]
    expect: not_applicable
    source: 1400 kN / 29.6² m² is 1.6 kPa, and it settles 12 mm
  - {given: {<<: *cap, allowable_settlement: 25 mm}, elements: *piles, boreholes: *crust, expect: not_applicable}
  - given: {kind: caisson, section: Ø 80 cm, base_diameter: 2 m, length: 5 m, borehole: SP, forces: [{state: characteristic, N: 1000 kN}]}
    boreholes: *crust
    expect: warning
    says: 40 kPa
    source: 1000 kN / (2 + 3 m)²
  - given: &base {kind: caisson, section: Ø 80 cm, base_diameter: 2 m, length: 5 m, borehole: SP, at: [0 m, 0 m], forces: [{state: characteristic, N: 1400 kN}]}
    boreholes: *thin
    expect: not_applicable
    source: 1400 kN / (2 + 3 m)² is 56 kPa, against 60
  - given: *base
    elements: [{<<: *base, id: Y, at: [4 m, 0 m]}]
    boreholes: *thin
    expect: warning
    says: 61.78 kPa
    source: 56 kPa, and 3 × 1400 kN × 3³ / (2π × 5⁵) per m² from its neighbour
  - given: &lone {<<: *pile, id: X, forces: [{state: characteristic, N: 350 kN}]}
    boreholes: *crust
    expect: not_applicable
    source: 350 kN / (0.4 + 2 + 2 m)² is 18.08 kPa, and 350 kN / 1.4 MPa × (1/4.4 − 1/16.4) per metre is 41.6 mm
  - given: *lone
    elements: [{<<: *lone, id: B, at: [0.6 m, -0.6 m]}, {<<: *lone, id: C, at: [0.6 m, 0.6 m]}, {<<: *lone, id: D, at: [-0.6 m, 0.6 m]}]
    boreholes: *crust
    expect: warning
    says: 67.58 kPa
    source: with no cap, 18.08 kPa and 3 × 350 kN × 2³ / 2π × (2 / 5.44^2.5 + 1 / 6.88^2.5) per m²
  - given: *lone
    elements: [{<<: *lone, id: B, at: [7.4 m, -0.6 m]}]
    boreholes: *crust
    expect: not_applicable
    source: 41.6 mm, and 350 kN / (2π × 1.4 MPa) × [3/R − 8²/R³] from R = 8.25 m to 16.12 m, which is 3.1 mm
  - given: {<<: *lone, forces: [{state: characteristic, N: 1000 kN}]}
    boreholes: [{id: SP, readings: [*sand, {<<: *clay, n: 3, depth: 60 m}]}]
    expect: not_applicable
    source: 51.65 kPa against 60, and 1000 kN / 4.2 MPa × (1/4.4 − 1/56.4) per metre is 49.9 mm
  - given: {<<: *lone, forces: [{state: characteristic, N: 1100 kN}]}
    boreholes: [{id: SP, readings: [*sand, {<<: *clay, n: 3, depth: 60 m}]}]
    expect: warning
    says: 54.88 mm
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [*sand, {depth: 20 m, n: 1}]}], expect: warning, says: 44.64 kPa}
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [*sand, {<<: *clay, soil: solo mole}]}], expect: warning, says: soil_class}
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [*sand, {depth: 20 m, n: 30}]}], expect: not_applicable}
  - given: *cap
    elements: *piles
    boreholes: [{id: SP, readings: [{<<: *sand, depth: 7 m}, {depth: 8 m, n: 25}, {<<: *clay, n: 3}]}]
    expect: warning
    says: 81.28 mm
    source: as for 79.22 mm, with 35 MPa in place of 67.5 from 7 to 8 m
