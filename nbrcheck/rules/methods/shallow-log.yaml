title: {en: Borehole that stops in loaded ground, pt: Sondagem que para em terreno carregado}
basis: method
source:
  en: >-
    Readings down to where the loads add under a tenth of the ground's effective weight (NBR 8036, known at second hand)
    or suit soil of N = 1; for a foundation's own load, spread at 2 to 1, two widths are enough
  pt: >-
    Leituras até onde as cargas acrescentam menos de um décimo do peso efetivo do solo (NBR 8036, por fonte indireta)
    ou servem a solo de N = 1; para a carga da própria fundação, espraiada a 2 para 1, bastam duas larguras
evidence: unverified
severity: critical
kinds: [pile_cap, caisson, pile, footing]
uses: [methods/_group_load, methods/_net_pressure, methods/_log_depth]
mechanics: [ground.under_tips, ground.under_footings, ground.uncapped_groups]
not_checked: true
when:
  - on_ground and given(element.borehole) if element.kind == 'footing' else stated(bears_as_one(element))
  - is_unread
worst: end in ends
part: end.label
steps:
  ends:
    cases:
      - {when: element.kind == 'footing', value: "log_ends_under(element, q, spt_soils, weight_share, gamma_f, widest_gap)"}
      - value: log_ends(element, P, spt_soils, N_soft_clay, 1 / 3, factors, widest_gap)
note:
  en: >-
    The readings stop {end.z} under the foundation, where the loads still add about {end.sigma_z}, and a soft layer
    below would go unseen (boreholes.readings)
  pt: >-
    As leituras param {end.z} abaixo da fundação, onde as cargas ainda acrescentam cerca de {end.sigma_z}, e uma camada
    mole mais abaixo passaria despercebida (boreholes.readings)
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
  - given: *cap
    elements: *piles
    boreholes: [{id: SP, readings: [*sand, {<<: *sand, depth: 20 m}], refusal: true}]
    expect: warning
    says: a depth of 20 m
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [*sand, {depth: 9 m, soil: argila}, {<<: *sand, depth: 10 m}]}], expect: warning, says: 66.16 kPa}
  - {given: *cap, elements: *piles, boreholes: [{id: SP, readings: [{<<: *sand, depth: 10 m}, {<<: *sand, depth: 20 m}]}], expect: not_applicable}
  - given: *lone
    elements: [{<<: *lone, id: B, at: [1.4 m, -0.6 m]}, {<<: *lone, id: C, at: [-2.6 m, -0.6 m]}, {<<: *lone, id: D, at: [-0.6 m, 1.4 m]}]
    boreholes: [{id: SP, readings: [{<<: *sand, depth: 8 m}]}]
    expect: warning
    says: around add 22.16 kPa
    source: 5 diameters apart they are no group; 3 × 3 × 350 kN × 2³ / (2π × 8^2.5) per m²
  - given: &pad {kind: footing, section: 200 x 200 cm, base_depth: 2 m, weight_included: true, borehole: SP, at: [0 m, 0 m], forces: [{state: characteristic, N: 900 kN}]}
    elements: [&east {<<: *pad, id: E, at: [3 m, 0 m]}, &west {<<: *pad, id: W, at: [-3 m, 0 m]}]
    boreholes: *short
    expect: not_applicable
    source: 5 m is over two widths, and the others add 2 × 3 × 900 kN × 5³ / (2π × 34^2.5) per m², which is 15.94 kPa
  - given: *pad
    elements: [*east, *west, {<<: *pad, id: "N", at: [0 m, 3 m]}]
    boreholes: *short
    expect: warning
    says: 42.27 kPa
    source: 18.37 kPa, and 3 × 7.969
  - {given: {<<: *pad, base_depth: 4 m}, boreholes: *short, expect: warning, says: 36 kPa, source: 900 kN / (2 + 3 m)²}
