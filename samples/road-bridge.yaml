# A 16 m integral bridge with prestressed girders, as submitted, mistakes included.
format: 1
project:
  name: Ponte rodoviária de 16 m
  structure: road_bridge
  exposure: II
  water_cement: 0.55
  editions: {nbr6118: 2023, nbr6122: 2019, nbr7187: 2021, nbr7188: 2024, nbr6123: 2023, nbr8681: 2003}
  tonne_force: 10 kN
  methods:
    pile_capacity: [aoki_velloso, decourt_quaresma]
    pile_combination: least
    tip_share: 0 %
    aoki_velloso: {F2: 2.4}  # Monteiro's, with the 1975 table of soils
defaults:
  - {set: {concrete: C35, steel: CA-50, cover: 30 mm}}
boreholes:
  - id: SP1
    # Rock is entered as sand. The reading at 6 m is assumed.
    readings:
      - {depth: 1 m, n: 5, soil: argila arenosa}
      - {depth: 2 m, n: 6, soil: silte arenoso}
      - {depth: 3 m, n: 60, soil: areia}
      - {depth: 4 m, n: 60, soil: areia}
      - {depth: 5 m, n: 60, soil: areia}
      - {depth: 6 m, n: 60, soil: areia}
elements:
  - id: L-span
    kind: slab
    use: heavy_vehicles
    thickness: 20 cm
    effective_depth: 16 cm
    bars_reach_supports: true  # assumed
    deck: &deck
      spans: [1.85 m, 1.85 m]
      cantilevers: 0.65 m
      kerbs: 0.2 m
      girder_width: 50 cm
      pavement: 5 cm  # worked back from the wheel's spread of 0.62 m
      near_joint: false  # the bridge is integral
      zones: span
    reinforcement:
      - {role: bottom, bars: Ø 10 c/12.5}
      - {role: secondary, bars: Ø 8 c/15}
    forces:
      - {case: ELU, state: uls, M: 36.2 kN.m/m, My: 17.4 kN.m/m}
      - {case: ELU-V, state: uls, V: 121.4 kN/m}
      - {case: max, state: fatigue, M: 19.9 kN.m/m}
      - {case: min, state: fatigue, M: 2.1 kN.m/m}
  - id: L-support
    kind: slab
    use: heavy_vehicles
    thickness: 30 cm
    effective_depth: 26 cm
    deck: {<<: *deck, zones: [support, cantilever]}
    reinforcement: [{role: top, bars: Ø 10 c/14}]
    forces:
      - {case: ELU, state: uls, M: -48.2 kN.m/m}
      - {case: max, state: fatigue, M: -26.0 kN.m/m}
      - {case: min, state: fatigue, M: -1.3 kN.m/m}
  - id: L-precast  # the planks, while the deck is cast on them
    kind: slab
    precast: true
    thickness: 8 cm
    effective_depth: 4.4 cm
    reinforcement: [{role: bottom, bars: Ø 10 c/12.5}]
    forces: [{case: ELU, state: uls, M: 4.76 kN.m/m}]
  - id: barrier
    kind: wall
    barrier: true
    thickness: 20 cm
    height: 30 cm
    effective_depth: 16 cm
    reinforcement: [{role: bottom, bars: Ø 10 c/10}]
    forces: [{case: impact, state: uls, M: 52.5 kN.m/m}]  # 1.4 x 37.5
  - id: G1
    kind: beam
    concrete: C40
    precast: true
    span: 15.05 m
    continuous: false
    effective_length_y: 14.9 m
    properties: {area: 0.42 m2, inertia: 0.02123 m4, y_bottom: 0.40685 m, y_top: 0.34315 m, shape: T, flange_width: 50 cm}
    composite:
      concrete: C35
      properties: {area: 0.67258 m2, inertia: 0.05305 m4, y_bottom: 0.57327 m, y_top: 0.37673 m}
    prestressing: bonded
    prestress_level: 2
    tendon_cover: 35 mm
    transfer_age: 7 days
    transfer_strength: 26 MPa
    creep: 2.5
    shrinkage: 0.36 ‰
    # The forces after losses, and the moments, are worked back from the printed stresses.
    tendons:
      - &cable
        name: C1
        strands: 12
        diameter: 12.7 mm
        strand_area: 0.99 cm2
        steel: CP-190 RB
        force: 1668 kN
        initial_force: 1450 kN
        final_force: 1250 kN
        height: 12 cm
        end_height: 22.5 cm
        straight_ends: 50 cm
        friction: 0.2
        wobble: 0.002 /m
        draw_in: 6 mm
        stressed_from: both
      - {<<: *cable, name: C2, height: 24 cm, end_height: 52.5 cm}
    forces:  # self-weight 297, other permanent loads 430 and traffic 1263 kN.m
      - {case: g1, state: transfer, section: midspan, M: 297 kN.m}
      - {case: g1, state: precast, section: midspan, M: 297 kN.m}
      - {case: CF, state: frequent, section: midspan, M: 1358.5 kN.m}
      - {case: CQP, state: quasi_permanent, section: midspan, M: 1105.9 kN.m}
      - {case: max, state: fatigue, section: midspan, M: 1358.5 kN.m}
      - {case: min, state: fatigue, section: midspan, M: 727 kN.m}
  - id: cap-beam
    kind: beam
    section: 80 x 100 cm
    effective_depth: 90 cm
    reinforcement:
      - {role: bottom, bars: 8 Ø 16}
      - {role: stirrup, bars: Ø 8 c/17.5, legs: 4}
    forces: [{case: ELU, state: uls, M: 573.9 kN.m, V: 885.1 kN}]
  - id: abutment
    kind: wall
    in_soil: true
    cover: 40 mm
    thickness: 80 cm
    effective_depth: 75 cm
    reinforcement:
      - {role: bottom, bars: Ø 20 c/12}
      - {role: top, bars: Ø 16 c/15}
      - {role: secondary, bars: Ø 12.5 c/20}
    forces: [{case: ELU, state: uls, M: 775 kN.m/m}]
  - id: wing
    kind: wall
    in_soil: true
    cover: 40 mm
    thickness: 30 cm
    effective_depth: 26 cm
    reinforcement:
      - {role: bottom, bars: Ø 10 c/17}
      - {role: secondary, bars: Ø 8 c/20}
    forces: [{case: ELU, state: uls, M: 44.8 kN.m/m}]
  - id: E1
    kind: pile
    type: root
    concrete: C30
    cover: 40 mm
    section: Ø 35 cm
    length: 5 m
    head_depth: 0 m
    borehole: SP1
    reinforcement:
      - {role: longitudinal, bars: 12 Ø 16}
      - {role: stirrup, bars: Ø 6.3}
    forces:
      - {case: ELU1, state: uls, N: -72.7 kN, Mx: 83.2 kN.m, My: 45.6 kN.m}
      - {case: ELU2, state: uls, N: 734.8 kN, Mx: 80.7 kN.m, My: 46.8 kN.m}
      - {case: Nk, state: characteristic, N: 524.9 kN}
  - id: actions
    kind: actions
    traffic:
      vehicle: TB-450
      width: 4.6 m
      length: 16 m
      braking: 135 kN
      abutment_surcharge: 25 kPa
      impact:
        - {name: longarinas, span: 15 m, civ: 1.33}
        - {name: lajes, span: 1.85 m, civ: 1.35}
    dead_loads: {pavement: 24 kN/m3, resurfacing: 2 kPa, fill: 18 kN/m3, fill_friction: 30 deg}
    wind:
      {name: tabuleiro, v0: 45 m/s, s1: 1.0, category: III, size_class: B, height: 10 m, s2: 0.92, s3: 1.11,
       vk: 45.95 m/s, deck_width: 5 m, deck_height: 3.25 m, deck_force: 7.6 kN/m,
       deck_lift: 4.4 kN/m, deck_torque: 5.5 kN.m/m}
    actions:
      - {name: G, type: permanent, gamma: 1.35, gamma_favourable: 1.0}
      - {name: R, type: shrinkage, gamma: 1.2, gamma_favourable: 0}
      - {name: Q, type: road_traffic, gamma: 1.5, psi0: 0.7, psi1: 0.5, psi2: 0.3,
         psi_fatigue_slab: 0.8, psi_fatigue_cross_beam: 0.7, psi_fatigue_girder: 0.5}
      - {name: W, type: wind, gamma: 1.4, psi0: 0.6, psi1: 0.3, psi2: 0}
      - {name: T, type: temperature, gamma: 1.2, psi0: 0.6, psi1: 0.5, psi2: 0.3}
