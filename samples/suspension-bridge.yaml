# An 80 m steel suspension bridge for light vehicles, as submitted, mistakes included.
# Its concrete and foundations were designed to older editions. Exposure and aggregate are assumed.
format: 1
project:
  name: Ponte pênsil de 80 m
  structure: road_bridge
  exposure: II
  aggregate: 19 mm
  editions: {nbr8800: 2008, nbr8681: 2003, nbr6123: 1988, nbr6118: 2014, nbr6122: 2010}
  tonne_force: 10 kN
  signs: {compression: positive, base_shear: adds}
  methods: {pile_capacity: aoki_velloso, aoki_velloso: {F1: 1.75, F2: 3.5}}
defaults:
  - {where: {kind: [member, beam, column, weld]}, set: {material: steel, fy: 345 MPa, fu: 485 MPa}}
  - {where: {kind: [slab, pile_cap]}, set: {concrete: C25, steel: CA-50}}
  - where: {kind: pile}
    set:
      {type: precast, section: Ø 70/43 cm, borehole: SP1, head_depth: 0 m,
       allowable_load: 3620 kN, allowable_tension: 243.8 kN, allowable_by: maker}
  - {where: {name: E-anchor*}, set: {length: 14 m, forces: [{case: Nk, state: characteristic, N: -382.5 kN}]}}
  - {where: {name: E-tower*}, set: {length: 12 m}}
boreholes:
  - id: SP1
    water_level: 4.5 m
    readings:
      - {depth: 1 m, n: 7, soil: silte argiloso}
      - {depth: 2 m, n: 7, soil: silte argiloso}
      - {depth: 3 m, n: 9, soil: areia}
      - {depth: 4 m, n: 11, soil: areia}
      - {depth: 5 m, n: 10, soil: areia}
      - {depth: 6 m, n: 4, soil: areia}
      - {depth: 7 m, n: 2, soil: argila siltosa}
      - {depth: 8 m, n: 4, soil: argila siltosa}
      - {depth: 9 m, n: 2, soil: argila siltosa}
      - {depth: 10 m, n: 4, soil: silte argiloso}
      - {depth: 11 m, n: 10, soil: silte argiloso}
      - {depth: 12 m, n: 19, soil: areia}
      - {depth: 13 m, n: 19, soil: areia}
      - {depth: 14 m, n: 20, soil: areia}
      - {depth: 15 m, n: 20, soil: areia}
elements:
  - id: cross-beam
    kind: beam
    profile: PS 300 x 200 x 9.5 x 8 mm
    unbraced_length: 160 cm
    forces: [{case: ELU, state: uls, M: 16.64 kN.m}]
  - id: chord
    kind: member
    profile: &angle {shape: angle, height: 63.5 mm, thickness: 6.3 mm, area: 7.68 cm2, rx: 1.95 cm, r_min: 1.24 cm}
    length: 160 cm
    connection: {by: leg, length: 7 cm, eccentricity: 1.95 cm, holes: 0}
    forces: [{case: C, state: uls, N: 6.32 kN}, {case: T, state: uls, N: -9.02 kN}]
  - &post
    id: post
    kind: member
    profile: *angle
    length: 160 cm
    connection: {by: leg, length: 8.5 cm, eccentricity: 1.83 cm, holes: 0}
    forces: [{case: C, state: uls, N: 25.5 kN}, {case: T, state: uls, N: -60.45 kN}]
  - <<: *post
    id: post-by-action  # the worst post, before its actions are combined
    forces:
      - {action: G, N: -18.4 kN}
      - {action: Q, N: -18.7 kN}
      - {action: W, case: pressure, N: -11.2 kN}
      - {action: W, case: suction, N: 11.5 kN}
  - id: diagonal
    kind: member
    profile: {shape: angle, height: 44.4 mm, thickness: 6.3 mm, area: 5.22 cm2, rx: 1.34 cm, r_min: 0.86 cm}
    length: 226 cm
    connection: {by: leg}
    forces: [{case: C, state: uls, N: 5.16 kN}, {case: T, state: uls, N: -25.94 kN}]
  - id: tower
    kind: column
    profile: PS 650 x 650 x 45 x 31.5 mm
    length: 930 cm
    effective_length: 930 cm
    forces: [{case: ELU, state: uls, N: 3783.4 kN, M: 2932 kN.m}]
  - id: brace
    kind: member
    profile: PS 300 x 200 x 12.5 x 8 mm
    length: 511 cm
    effective_length: 511 cm  # assumed both ways
    forces: [{case: ELU, state: uls, N: 1760 kN}]
  - id: tie-plate
    kind: member
    profile: CH 100 x 20 mm
    forces: [{case: ELU, state: uls, N: -626.4 kN}]
  - id: weld-post
    kind: weld
    weld: {leg: 3 mm, lengths: [50 mm, 120 mm], arms: [4.57 cm, 1.83 cm], electrode: E60, thicknesses: [6.3 mm, 10 mm]}
    forces: [{case: ELU, state: uls, N: -61.3 kN}]
  - id: main-cable
    kind: cable
    span: 80 m
    cable: {strands: 16, breaking_load: 261 kN, sag: 16 m}
    forces: [{case: ELU, state: uls, N: -4055.5 kN}]
  - id: hanger
    kind: cable
    cable: {strands: 1, breaking_load: 261 kN}
    forces: [{case: ELU, state: uls, N: -100.9 kN}]
  - id: actions
    kind: actions
    actions:
      - {name: G, type: steel_weight, gamma: 1.25, gamma_favourable: 1.0}
      - {name: Q, type: road_traffic, gamma: 1.5, psi0: 0.6}
      - {name: W, type: wind, gamma: 1.4, psi0: 0.6}
    wind: {name: torre, v0: 37 m/s, category: I, size_class: A, height: 18.6 m, s2: 1.15, s3: 1.10, vk: 46.8 m/s, q: 1.343 kPa}

  - id: deck
    kind: slab
    use: light_vehicles
    thickness: 15 cm
    cover: 15 mm
    effective_depth: 12.5 cm
    reinforcement: [{role: bottom, bars: Ø 8 c/20}, {role: secondary, bars: Ø 8 c/20}]
    forces: [{case: ELU, state: uls, M: 12.9 kN.m/m}]
  # The report gives no plan, so the two caps are set 20 m apart. It does not say which face their ties are on.
  - id: cap-4
    kind: pile_cap
    at: [-20 m, 0 m]
    height: 1.35 m
    effective_depth: 1.30 m
    weight_included: true
    forces: [{case: Nk, state: characteristic, N: -960.6 kN, Vx: 367 kN}]
    column_section: 45 x 45 cm
    reinforcement: [{role: tie, bars: 6 Ø 10}, {role: tie, bars: 6 Ø 8, direction: diagonal}]
    supported_by: [E-anchor, E-anchor-2, E-anchor-3, E-anchor-4]
  - {id: E-anchor, kind: pile, at: [-20.875 m, -0.875 m]}
  - {id: E-anchor-2, kind: pile, at: [-19.125 m, -0.875 m]}
  - {id: E-anchor-3, kind: pile, at: [-19.125 m, 0.875 m]}
  - {id: E-anchor-4, kind: pile, at: [-20.875 m, 0.875 m]}
  - id: cap-6
    kind: pile_cap
    at: [0 m, 0 m]
    height: 1.60 m  # the report takes all of it as the effective depth
    weight_included: true
    reinforcement:
      - {role: tie, bars: 40 Ø 16, direction: x, width: 70 cm, layers: 1}
      - {role: tie, bars: 32 Ø 16, direction: y, width: 70 cm, layers: 1}
    forces: [{case: Nk, state: characteristic, N: 4388.2 kN, Mx: 2932 kN.m, Vy: -420.4 kN}]
    supported_by: [E-tower, E-tower-2, E-tower-3, E-tower-4, E-tower-5, E-tower-6]
  - {id: E-tower, kind: pile, at: [0 m, 0.925 m]}
  - {id: E-tower-2, kind: pile, at: [-1.75 m, 0.925 m]}
  - {id: E-tower-3, kind: pile, at: [1.75 m, 0.925 m]}
  - {id: E-tower-4, kind: pile, at: [0 m, -0.925 m]}
  - {id: E-tower-5, kind: pile, at: [-1.75 m, -0.925 m]}
  - {id: E-tower-6, kind: pile, at: [1.75 m, -0.925 m]}
  - &fill
    id: fill-left
    kind: slope
    height: 3.98 m
    surcharge: 14.69 kPa
    life_risk: medium
    damage_risk: low
    safety_factor: {drenada: 1.35, não drenada: 2.75, rebaixamento: 2.5}
    layers:
      - &third {thickness: 1.327 m, unit_weight: 18 kN/m3, friction_angle: 31.5 deg, cohesion: 6.3 kPa, compression_index: 0.1154, void_ratio: 0.85}
      - *third
      - {<<: *third, thickness: 1.326 m}
  - <<: *fill
    id: fill-right
    height: 5.50 m
    safety_factor: {drenada: 1.45, não drenada: 3.40, rebaixamento: 2.9}
    layers: [&thicker {<<: *third, thickness: 1.833 m}, *thicker, {<<: *third, thickness: 1.834 m}]
