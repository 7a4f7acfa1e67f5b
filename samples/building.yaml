# The pile foundations of a five-storey block, as submitted, mistakes included.
# The report gives no plan, so the columns are set out on a grid of 4 m. It lists shears and moments at the column
# bases and then designs without them; those of P9, P22 and P24 are entered.
format: 1
project:
  name: Edifício de cinco pavimentos sobre estacas
  structure: building
  exposure: II
  aggregate: 19 mm
  editions: {nbr6118: 2014, nbr6122: 2010}
  tonne_force: 10 kN
  footprint: 367 m2
  borehole_count: 5
  methods:
    pile_capacity: [aoki_velloso, decourt_quaresma, teixeira]
    pile_combination: mean
    aoki_velloso: {tip_share: 20 %}
    decourt_quaresma: {tip_share: 85 %, shaft_share: 80 %}
    teixeira: {tip_share: 80 %}
    pile_cap: blevot
    blevot_kr: 0.9
defaults:
  - {set: {concrete: C25, steel: CA-50, cover: 30 mm}}
  - where: {kind: pile}
    set:
      type: bored
      section: Ø 35 cm
      length: 12 m
      head_depth: 0 m
      borehole: SP
      reinforcement: [{role: longitudinal, bars: 6 Ø 10, start: 0 m, end: 3 m}]
boreholes:
  - id: SP  # at each depth, the least N of the five boreholes
    readings:
      - {depth: 1 m, n: 7, soil: argila siltosa}
      - {depth: 2 m, n: 6, soil: argila siltosa}
      - {depth: 3 m, n: 4, soil: argila siltosa}
      - {depth: 4 m, n: 5, soil: argila siltosa}
      - {depth: 5 m, n: 6, soil: argila siltosa}
      - {depth: 6 m, n: 6, soil: argila siltosa}
      - {depth: 7 m, n: 8, soil: argila siltosa}
      - {depth: 8 m, n: 9, soil: argila siltosa}
      - {depth: 9 m, n: 10, soil: argila siltosa}
      - {depth: 10 m, n: 11, soil: argila siltosa}
      - {depth: 11 m, n: 15, soil: argila siltosa}
      - {depth: 12 m, n: 23, soil: silte argiloso}
      - {depth: 13 m, n: 27, soil: silte argiloso}
      - {depth: 14 m, n: 30, soil: silte argiloso}
      - {depth: 15 m, n: 36, soil: silte argiloso}
      - {depth: 16 m, n: 40, soil: silte argiloso}
      - {depth: 17 m, n: 52, soil: silte argiloso}
# Design forces are 1.4 times the characteristic ones. Six starter bars a column are assumed.
# Piles stand 105 cm apart, and a cap reaches 15 cm past them. A tie is the steel along one side.
elements:
  - id: P1
    kind: column
    section: 40 x 20 cm
    at: [0 m, 0 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 480.1 kN}, {case: Nd, state: uls, N: 672.14 kN}]
    supported_by: [B1]
  - id: B1
    kind: pile_cap
    section: &triangle
      points: [[-90.1 cm, -30.3 cm], [-71.3 cm, -62.8 cm], [71.3 cm, -62.8 cm],
               [90.1 cm, -30.3 cm], [18.8 cm, 93.2 cm], [-18.8 cm, 93.2 cm]]
    height: 75 cm
    effective_depth: 65 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E1-1, E1-2, E1-3]
  - {id: E1-1, kind: pile, at: [-0.525 m, -0.3031 m]}
  - {id: E1-2, kind: pile, at: [0.525 m, -0.3031 m]}
  - {id: E1-3, kind: pile, at: [0 m, 0.6062 m]}
  - id: P2
    kind: column
    section: 40 x 20 cm
    at: [4 m, 0 m]
    reinforcement: [{role: starter, bars: 6 Ø 10, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 596.5 kN}, {case: Nd, state: uls, N: 835.1 kN}]
    supported_by: [B2]
  - id: B2
    kind: pile_cap
    section: 170 x 170 cm
    height: 85 cm
    effective_depth: 75 cm
    reinforcement:  # the report prints the secondary steel of this cap alone
      - {role: tie, bars: 4 Ø 10}
      - {role: mesh, bars: 5 Ø 5, steel: CA-60}
      - {role: top, bars: 6 Ø 5, steel: CA-60}
      - {role: skin, bars: 5 Ø 6.3 c/20}
    supported_by: [E2-1, E2-2, E2-3, E2-4]
  - {id: E2-1, kind: pile, at: [3.475 m, -0.525 m]}
  - {id: E2-2, kind: pile, at: [4.525 m, -0.525 m]}
  - {id: E2-3, kind: pile, at: [4.525 m, 0.525 m]}
  - {id: E2-4, kind: pile, at: [3.475 m, 0.525 m]}
  - id: P3
    kind: column
    section: 40 x 20 cm
    at: [8 m, 0 m]
    reinforcement: [{role: starter, bars: 6 Ø 10, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 349.4 kN}, {case: Nd, state: uls, N: 489.16 kN}]
    supported_by: [B3]
  - id: B3
    kind: pile_cap
    section: 170 x 65 cm
    height: 65 cm
    effective_depth: 55 cm
    reinforcement: [{role: tie, bars: 4 Ø 12.5}]
    supported_by: [E3-1, E3-2]
  - {id: E3-1, kind: pile, at: [7.475 m, 0 m]}
  - {id: E3-2, kind: pile, at: [8.525 m, 0 m]}
  - id: P4
    kind: column
    section: 20 x 40 cm
    at: [12 m, 0 m]
    reinforcement: [{role: starter, bars: 6 Ø 10, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 580.4 kN}, {case: Nd, state: uls, N: 812.56 kN}]
    supported_by: [B4]
  - id: B4
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E4-1, E4-2, E4-3, E4-4]
  - {id: E4-1, kind: pile, at: [11.475 m, -0.525 m]}
  - {id: E4-2, kind: pile, at: [12.525 m, -0.525 m]}
  - {id: E4-3, kind: pile, at: [12.525 m, 0.525 m]}
  - {id: E4-4, kind: pile, at: [11.475 m, 0.525 m]}
  - id: P5
    kind: column
    section: 20 x 45 cm
    at: [16 m, 0 m]
    reinforcement: [{role: starter, bars: 6 Ø 10, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 532.7 kN}, {case: Nd, state: uls, N: 745.78 kN}]
    supported_by: [B5]
  - id: B5
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E5-1, E5-2, E5-3, E5-4]
  - {id: E5-1, kind: pile, at: [15.475 m, -0.525 m]}
  - {id: E5-2, kind: pile, at: [16.525 m, -0.525 m]}
  - {id: E5-3, kind: pile, at: [16.525 m, 0.525 m]}
  - {id: E5-4, kind: pile, at: [15.475 m, 0.525 m]}
  - id: P6
    kind: column
    section: 40 x 20 cm
    at: [20 m, 0 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 729.3 kN}, {case: Nd, state: uls, N: 1021.02 kN}]
    supported_by: [B6]
  - id: B6
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E6-1, E6-2, E6-3, E6-4, E6-5]
  - {id: E6-1, kind: pile, at: [19.475 m, -0.525 m]}
  - {id: E6-2, kind: pile, at: [20.525 m, -0.525 m]}
  - {id: E6-3, kind: pile, at: [20.525 m, 0.525 m]}
  - {id: E6-4, kind: pile, at: [19.475 m, 0.525 m]}
  - {id: E6-5, kind: pile, at: [20 m, 0 m]}
  - id: P7
    kind: column
    section: 40 x 20 cm
    at: [0 m, 4 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 734.6 kN}, {case: Nd, state: uls, N: 1028.44 kN}]
    supported_by: [B7]
  - id: B7
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E7-1, E7-2, E7-3, E7-4, E7-5]
  - {id: E7-1, kind: pile, at: [-0.525 m, 3.475 m]}
  - {id: E7-2, kind: pile, at: [0.525 m, 3.475 m]}
  - {id: E7-3, kind: pile, at: [0.525 m, 4.525 m]}
  - {id: E7-4, kind: pile, at: [-0.525 m, 4.525 m]}
  - {id: E7-5, kind: pile, at: [0 m, 4 m]}
  - id: P8
    kind: column
    section: 20 x 40 cm
    at: [4 m, 4 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 584.3 kN}, {case: Nd, state: uls, N: 818.02 kN}]
    supported_by: [B8]
  - id: B8
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E8-1, E8-2, E8-3, E8-4]
  - {id: E8-1, kind: pile, at: [3.475 m, 3.475 m]}
  - {id: E8-2, kind: pile, at: [4.525 m, 3.475 m]}
  - {id: E8-3, kind: pile, at: [4.525 m, 4.525 m]}
  - {id: E8-4, kind: pile, at: [3.475 m, 4.525 m]}
  - id: P9
    kind: column
    section: 20 x 40 cm
    at: [8 m, 4 m]
    reinforcement: [{role: starter, bars: 6 Ø 10, anchorage: {hook: true, bond: good}}]
    forces:
      - {case: Nk, state: characteristic, N: 338.7 kN, Mx: 3.9 kN.m, My: 13.8 kN.m, Vx: 7 kN, Vy: -12.4 kN}
      - {case: Nd, state: uls, N: 474.18 kN, Mx: 5.46 kN.m, My: 19.32 kN.m, Vx: 9.8 kN, Vy: -17.36 kN}
    supported_by: [B9]
  - id: B9
    kind: pile_cap
    section: 65 x 170 cm
    height: 65 cm
    effective_depth: 55 cm
    reinforcement: [{role: tie, bars: 4 Ø 12.5}]
    supported_by: [E9-1, E9-2]
  - {id: E9-1, kind: pile, at: [8 m, 3.475 m]}
  - {id: E9-2, kind: pile, at: [8 m, 4.525 m]}
  - id: P10
    kind: column
    section: 40 x 20 cm
    at: [12 m, 4 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 884.2 kN}, {case: Nd, state: uls, N: 1237.88 kN}]
    supported_by: [B10]
  - id: B10
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 12.5}]
    supported_by: [E10-1, E10-2, E10-3, E10-4]
  - {id: E10-1, kind: pile, at: [11.475 m, 3.475 m], length: 14 m}
  - {id: E10-2, kind: pile, at: [12.525 m, 3.475 m], length: 14 m}
  - {id: E10-3, kind: pile, at: [12.525 m, 4.525 m], length: 14 m}
  - {id: E10-4, kind: pile, at: [11.475 m, 4.525 m], length: 14 m}
  - id: P11
    kind: column
    section: 40 x 20 cm
    at: [16 m, 4 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 701.2 kN}, {case: Nd, state: uls, N: 981.68 kN}]
    supported_by: [B11]
  - id: B11
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E11-1, E11-2, E11-3, E11-4, E11-5]
  - {id: E11-1, kind: pile, at: [15.475 m, 3.475 m]}
  - {id: E11-2, kind: pile, at: [16.525 m, 3.475 m]}
  - {id: E11-3, kind: pile, at: [16.525 m, 4.525 m]}
  - {id: E11-4, kind: pile, at: [15.475 m, 4.525 m]}
  - {id: E11-5, kind: pile, at: [16 m, 4 m]}
  - id: P12
    kind: column
    section: 20 x 40 cm
    at: [20 m, 4 m]
    reinforcement: [{role: starter, bars: 6 Ø 12.5, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 405.9 kN}, {case: Nd, state: uls, N: 568.26 kN}]
    supported_by: [B12]
  - id: B12
    kind: pile_cap
    section: *triangle
    height: 70 cm
    effective_depth: 60 cm
    reinforcement: [{role: tie, bars: 3 Ø 10}]
    supported_by: [E12-1, E12-2, E12-3]
  - {id: E12-1, kind: pile, at: [19.475 m, 3.6969 m]}
  - {id: E12-2, kind: pile, at: [20.525 m, 3.6969 m]}
  - {id: E12-3, kind: pile, at: [20 m, 4.6062 m]}
  - id: P13
    kind: column
    section: 20 x 40 cm
    at: [0 m, 8 m]
    reinforcement: [{role: starter, bars: 6 Ø 10, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 381.7 kN}, {case: Nd, state: uls, N: 534.38 kN}]
    supported_by: [B13]
  - id: B13
    kind: pile_cap
    section: *triangle
    height: 70 cm
    effective_depth: 60 cm
    reinforcement: [{role: tie, bars: 3 Ø 10}]
    supported_by: [E13-1, E13-2, E13-3]
  - {id: E13-1, kind: pile, at: [-0.525 m, 7.6969 m]}
  - {id: E13-2, kind: pile, at: [0.525 m, 7.6969 m]}
  - {id: E13-3, kind: pile, at: [0 m, 8.6062 m]}
  - id: P14
    kind: column
    section: 45 x 20 cm
    at: [4 m, 8 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 905.1 kN}, {case: Nd, state: uls, N: 1267.14 kN}]
    supported_by: [B14]
  - id: B14
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 12.5}]
    supported_by: [E14-1, E14-2, E14-3, E14-4]
  - {id: E14-1, kind: pile, at: [3.475 m, 7.475 m], length: 14 m}
  - {id: E14-2, kind: pile, at: [4.525 m, 7.475 m], length: 14 m}
  - {id: E14-3, kind: pile, at: [4.525 m, 8.525 m], length: 14 m}
  - {id: E14-4, kind: pile, at: [3.475 m, 8.525 m], length: 14 m}
  - id: P15
    kind: column
    section: 40 x 20 cm
    at: [8 m, 8 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 707.6 kN}, {case: Nd, state: uls, N: 990.64 kN}]
    supported_by: [B15]
  - id: B15
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E15-1, E15-2, E15-3, E15-4, E15-5]
  - {id: E15-1, kind: pile, at: [7.475 m, 7.475 m]}
  - {id: E15-2, kind: pile, at: [8.525 m, 7.475 m]}
  - {id: E15-3, kind: pile, at: [8.525 m, 8.525 m]}
  - {id: E15-4, kind: pile, at: [7.475 m, 8.525 m]}
  - {id: E15-5, kind: pile, at: [8 m, 8 m]}
  - id: P16
    kind: column
    section: 20 x 45 cm
    at: [12 m, 8 m]
    reinforcement: [{role: starter, bars: 6 Ø 12.5, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 405.4 kN}, {case: Nd, state: uls, N: 567.56 kN}]
    supported_by: [B16]
  - id: B16
    kind: pile_cap
    section: *triangle
    height: 70 cm
    effective_depth: 60 cm
    reinforcement: [{role: tie, bars: 3 Ø 10}]
    supported_by: [E16-1, E16-2, E16-3]
  - {id: E16-1, kind: pile, at: [11.475 m, 7.6969 m]}
  - {id: E16-2, kind: pile, at: [12.525 m, 7.6969 m]}
  - {id: E16-3, kind: pile, at: [12 m, 8.6062 m]}
  - id: P17
    kind: column
    section: 20 x 45 cm
    at: [16 m, 8 m]
    reinforcement: [{role: starter, bars: 6 Ø 10, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 586.5 kN}, {case: Nd, state: uls, N: 821.1 kN}]
    supported_by: [B17]
  - id: B17
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E17-1, E17-2, E17-3, E17-4]
  - {id: E17-1, kind: pile, at: [15.475 m, 7.475 m]}
  - {id: E17-2, kind: pile, at: [16.525 m, 7.475 m]}
  - {id: E17-3, kind: pile, at: [16.525 m, 8.525 m]}
  - {id: E17-4, kind: pile, at: [15.475 m, 8.525 m]}
  - id: P18
    kind: column
    section: 40 x 20 cm
    at: [20 m, 8 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 738.4 kN}, {case: Nd, state: uls, N: 1033.76 kN}]
    supported_by: [B18]
  - id: B18
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E18-1, E18-2, E18-3, E18-4, E18-5]
  - {id: E18-1, kind: pile, at: [19.475 m, 7.475 m]}
  - {id: E18-2, kind: pile, at: [20.525 m, 7.475 m]}
  - {id: E18-3, kind: pile, at: [20.525 m, 8.525 m]}
  - {id: E18-4, kind: pile, at: [19.475 m, 8.525 m]}
  - {id: E18-5, kind: pile, at: [20 m, 8 m]}
  - id: P19
    kind: column
    section: 40 x 20 cm
    at: [0 m, 12 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 790.7 kN}, {case: Nd, state: uls, N: 1106.98 kN}]
    supported_by: [B19]
  - id: B19
    kind: pile_cap
    section: 170 x 170 cm
    height: 85 cm
    effective_depth: 75 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E19-1, E19-2, E19-3, E19-4, E19-5]
  - {id: E19-1, kind: pile, at: [-0.525 m, 11.475 m]}
  - {id: E19-2, kind: pile, at: [0.525 m, 11.475 m]}
  - {id: E19-3, kind: pile, at: [0.525 m, 12.525 m]}
  - {id: E19-4, kind: pile, at: [-0.525 m, 12.525 m]}
  - {id: E19-5, kind: pile, at: [0 m, 12 m]}
  - id: P20
    kind: column
    section: 20 x 40 cm
    at: [4 m, 12 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 623.1 kN}, {case: Nd, state: uls, N: 872.34 kN}]
    supported_by: [B20]
  - id: B20
    kind: pile_cap
    section: 170 x 170 cm
    height: 85 cm
    effective_depth: 75 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E20-1, E20-2, E20-3, E20-4]
  - {id: E20-1, kind: pile, at: [3.475 m, 11.475 m]}
  - {id: E20-2, kind: pile, at: [4.525 m, 11.475 m]}
  - {id: E20-3, kind: pile, at: [4.525 m, 12.525 m]}
  - {id: E20-4, kind: pile, at: [3.475 m, 12.525 m]}
  - id: P21
    kind: column
    section: 40 x 20 cm
    at: [8 m, 12 m]
    reinforcement: [{role: starter, bars: 6 Ø 10, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 580 kN}, {case: Nd, state: uls, N: 812 kN}]
    supported_by: [B21]
  - id: B21
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E21-1, E21-2, E21-3, E21-4]
  - {id: E21-1, kind: pile, at: [7.475 m, 11.475 m]}
  - {id: E21-2, kind: pile, at: [8.525 m, 11.475 m]}
  - {id: E21-3, kind: pile, at: [8.525 m, 12.525 m]}
  - {id: E21-4, kind: pile, at: [7.475 m, 12.525 m]}
  - id: P22
    kind: column
    section: 40 x 20 cm
    at: [12 m, 12 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces:
      - {case: Nk, state: characteristic, N: 548.5 kN, Mx: 12.8 kN.m, My: 11.1 kN.m, Vx: 24.6 kN, Vy: 23 kN}
      - {case: Nd, state: uls, N: 767.9 kN, Mx: 17.92 kN.m, My: 15.54 kN.m, Vx: 34.44 kN, Vy: 32.2 kN}
    supported_by: [B22]
  - id: B22
    kind: pile_cap
    section: 170 x 170 cm
    height: 80 cm
    effective_depth: 70 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E22-1, E22-2, E22-3, E22-4]
  - {id: E22-1, kind: pile, at: [11.475 m, 11.475 m]}
  - {id: E22-2, kind: pile, at: [12.525 m, 11.475 m]}
  - {id: E22-3, kind: pile, at: [12.525 m, 12.525 m]}
  - {id: E22-4, kind: pile, at: [11.475 m, 12.525 m]}
  - id: P23
    kind: column
    section: 40 x 20 cm
    at: [16 m, 12 m]
    reinforcement: [{role: starter, bars: 6 Ø 10, anchorage: {hook: true, bond: good}}]
    forces: [{case: Nk, state: characteristic, N: 622.6 kN}, {case: Nd, state: uls, N: 871.64 kN}]
    supported_by: [B23]
  - id: B23
    kind: pile_cap
    section: 170 x 170 cm
    height: 85 cm
    effective_depth: 75 cm
    reinforcement: [{role: tie, bars: 4 Ø 10}]
    supported_by: [E23-1, E23-2, E23-3, E23-4]
  - {id: E23-1, kind: pile, at: [15.475 m, 11.475 m]}
  - {id: E23-2, kind: pile, at: [16.525 m, 11.475 m]}
  - {id: E23-3, kind: pile, at: [16.525 m, 12.525 m]}
  - {id: E23-4, kind: pile, at: [15.475 m, 12.525 m]}
  - id: P24
    kind: column
    section: 40 x 20 cm
    at: [20 m, 12 m]
    reinforcement: [{role: starter, bars: 6 Ø 16, anchorage: {hook: true, bond: good}}]
    forces:
      - {case: Nk, state: characteristic, N: 345.6 kN, Mx: -8.1 kN.m, My: 10.2 kN.m, Vx: -10.5 kN, Vy: 19.9 kN}
      - {case: Nd, state: uls, N: 483.84 kN, Mx: -11.34 kN.m, My: 14.28 kN.m, Vx: -14.7 kN, Vy: 27.86 kN}
    supported_by: [B24]
  - id: B24
    kind: pile_cap
    section: 170 x 65 cm
    height: 65 cm
    effective_depth: 55 cm
    reinforcement: [{role: tie, bars: 4 Ø 12.5}]
    supported_by: [E24-1, E24-2]
  - {id: E24-1, kind: pile, at: [19.475 m, 12 m]}
  - {id: E24-2, kind: pile, at: [20.525 m, 12 m]}
