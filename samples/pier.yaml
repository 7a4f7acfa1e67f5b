# The piles of a tug pier, as submitted, mistakes included. Exposure, cover and the embedded length are assumed.
# Its concrete and steel were designed to other standards. All design forces come from a second-order analysis.
format: 1
include: [pier-piles.csv]
project:
  name: Píer de rebocadores
  structure: port
  exposure: IV
  editions: {nbr6118: 2014, nbr6122: 1996, nbr8800: 2008, nbr8681: 2003, nbr6123: 1988}
  tonne_force: 10 kN
  methods: {pile_capacity: aoki_velloso, aoki_velloso: {F1: 1.75, F2: 3.5}}
defaults:
  - where: {name: [E1*, pile-80*, stage-*]}
    set: {type: precast, concrete: C40, steel: CA-50, cover: 50 mm, section: Ø 80/50 cm, length: 35 m}
  - where: {name: [E1*, stage-*]}
    set: {allowable_load: 3200 kN, allowable_tension: 1700 kN}
  - where: {name: E1*}
    set: {embedded_length: 22 m, borehole: SP1, load_tested: true, nh: 11000 kN/m3, weight_included: true}
  - where: {name: pile-80*}
    set:
      effective_length: 30.5 m
      prestressing: pretensioned
      reinforcement: [{role: longitudinal, bars: 20 Ø 25}]
      tendons: [{count: 10, diameter: 15.2 mm, steel: CP-190 RB, ring_diameter: 65 cm, final_force: 194 kN}]
boreholes:
  - id: SP1
    # Depths are below the sea bed.
    readings:
      - {depth: 1 m, n: 10, soil: argila arenosa}
      - {depth: 2 m, n: 7, soil: silte argiloso}
      - {depth: 3 m, n: 4, soil: silte argiloso}
      - {depth: 4 m, n: 4, soil: silte argiloso}
      - {depth: 5 m, n: 11, soil: areia argilosa}
      - {depth: 6 m, n: 20, soil: areia argilosa}
      - {depth: 7 m, n: 12, soil: areia argilosa}
      - {depth: 8 m, n: 14, soil: areia argilosa}
      - {depth: 9 m, n: 33, soil: areia argilosa}
      - {depth: 10 m, n: 44, soil: areia argilosa}
      - {depth: 11 m, n: 25, soil: areia argilosa}
      - {depth: 12 m, n: 26, soil: silte argiloso}
      - {depth: 13 m, n: 25, soil: silte argiloso}
      - {depth: 14 m, n: 23, soil: areia}
      - {depth: 15 m, n: 13, soil: areia}
      - {depth: 16 m, n: 10, soil: areia}
      - {depth: 17 m, n: 8, soil: areia}
      - {depth: 18 m, n: 14, soil: areia argilosa}
      - {depth: 19 m, n: 11, soil: areia argilosa}
      - {depth: 20 m, n: 11, soil: areia argilosa}
      - {depth: 21 m, n: 11, soil: areia argilosa}
      - {depth: 22 m, n: 10, soil: areia argilosa}
      - {depth: 23 m, n: 10, soil: areia argilosa}
      - {depth: 24 m, n: 9, soil: areia argilosa}
      - {depth: 25 m, n: 13, soil: areia argilosa}
      - {depth: 26 m, n: 14, soil: argila siltosa}
      - {depth: 27 m, n: 15, soil: argila siltosa}
      - {depth: 28 m, n: 14, soil: argila siltosa}
      - {depth: 29 m, n: 16, soil: areia argilosa}
      - {depth: 30 m, n: 15, soil: areia argilosa}
      - {depth: 31 m, n: 13, soil: areia argilosa}
      - {depth: 32 m, n: 11, soil: areia argilosa}
      - {depth: 33 m, n: 17, soil: argila siltosa}
      - {depth: 34 m, n: 14, soil: argila siltosa}
elements:
  - id: pile-80  # the section of all the precast piles
    kind: pile
    forces:
      - {case: ELU1, state: uls, N: 4630 kN, M: 122.3 kN.m, second_order: true}
      - {case: ELU2, state: uls, N: 2649 kN, M: 350.2 kN.m, second_order: true}
      - {case: ELU3, state: uls, N: 2469 kN, M: 357.2 kN.m, second_order: true}
      - {case: ELU4, state: uls, N: 3166 kN, M: 199.6 kN.m, second_order: true}
      - {case: ELS, state: rare, N: 3285 kN, M: 142 kN.m}
  - id: pile-80-stage  # while the deck is built; each moment holds an added eccentricity of 5 cm
    kind: pile
    forces:
      - {case: ELU1, state: uls, N: 5463.1 kN, M: 849.8 kN.m, second_order: true}
      - {case: ELU2, state: uls, N: 1084.8 kN, M: 1322.2 kN.m, second_order: true}
      - {case: ELU3, state: uls, N: 1199.9 kN, M: 1271.4 kN.m, second_order: true}
      - {case: ELU4, state: uls, N: 2247.0 kN, M: 1244.1 kN.m, second_order: true}
  - {id: stage-gravity, kind: pile, forces: [{case: obra, state: characteristic, N: 3004 kN}]}
  - {id: stage-wind, kind: pile, forces: [{case: obra com vento, state: characteristic, N: 3980 kN, wind: true}]}
  - id: pile-100  # the concrete core of the raking piles
    kind: pile
    cased: true
    concrete: C40
    steel: CA-50
    cover: 50 mm
    section: Ø 96.8 cm
    effective_length: 30.5 m
    allowable_load: 5500 kN
    reinforcement: [{role: longitudinal, bars: 20 Ø 25}]
    forces:
      - {case: ELU1, state: uls, N: 6321 kN, M: 731.7 kN.m, second_order: true}
      - {case: ELU2, state: uls, N: 2376 kN, M: 739.2 kN.m, second_order: true}
      - {case: ELU3, state: uls, N: 3621 kN, M: 660.6 kN.m, second_order: true}
      - {case: ELS, state: characteristic, N: 4690 kN}
  - id: casing  # their steel tube, below the core
    kind: pile
    type: steel
    profile: Ø 1000 x 16 mm
    corrosion: 1.5 mm
    fy: 246.6 MPa
    fully_braced: true
    forces: [{case: ELU, state: uls, N: 6244 kN, M: 500 kN.m, second_order: true}]
  - id: actions
    kind: actions
    berthing: {mass: 663 t, added_mass: 281 t, draught: 3.4 m, length: 31 m, velocity: 0.40 m/s, ce: 1.0, cr: 0.9, energy: 68 kN.m}
    mooring:
      {wind_speed: 29.4 m/s, exposed_area: 104.51 m2, wind_force: 67.8 kN,
       length: 31 m, draught: 3.4 m, current_speed: 1 m/s, current_factor: 1.1, current_force: 61.2 kN}
    current: {speed: 1 m/s, drag: 1.05, pressure: 0.525 kPa, width: 80 cm, load: 0.42 kN/m}
    wind: {v0: 35 m/s, s2: 1.04, s3: 1.1, q: 0.98 kPa}
    actions:
      - {name: G, type: permanent, gamma: 1.35, gamma_special: 1.25}
      - {name: Q, type: storage, gamma: 1.5, gamma_special: 1.3, psi0: 0.8}
      - {name: W, type: wind, gamma: 1.4, gamma_special: 1.2, psi0: 0.6}
      - {name: T, type: temperature, gamma: 1.2, gamma_special: 1.0, psi0: 0.6}
  # Their service loads are in pier-piles.csv.
  - {id: E162A, kind: pile}
  - {id: E162B, kind: pile}
  - {id: E162C, kind: pile}
  - {id: E162D, kind: pile}
  - {id: E162E, kind: pile}
  - {id: E162F, kind: pile}
  - {id: E163A, kind: pile}
  - {id: E163B, kind: pile}
  - {id: E163C, kind: pile}
  - {id: E163D, kind: pile}
  - {id: E163E, kind: pile}
  - {id: E163F, kind: pile}
  - {id: E164A, kind: pile}
  - {id: E164B, kind: pile}
  - {id: E164C, kind: pile}
  - {id: E164D, kind: pile}
  - {id: E164E, kind: pile}
  - {id: E164F, kind: pile}
  - {id: E165A, kind: pile}
  - {id: E165B, kind: pile}
  - {id: E165C, kind: pile}
  - {id: E165D, kind: pile}
  - {id: E165E, kind: pile}
  - {id: E165F, kind: pile}
  - {id: E166A, kind: pile}
  - {id: E166B, kind: pile}
  - {id: E166C, kind: pile}
  - {id: E166D, kind: pile}
  - {id: E166E, kind: pile}
  - {id: E166F, kind: pile}
  - {id: E167A, kind: pile}
  - {id: E167B, kind: pile}
  - {id: E167C, kind: pile}
  - {id: E167D, kind: pile}
  - {id: E167E, kind: pile}
  - {id: E167F, kind: pile}
  - {id: E168A, kind: pile}
  - {id: E168B, kind: pile}
  - {id: E168C, kind: pile}
  - {id: E168D, kind: pile}
  - {id: E168E, kind: pile}
  - {id: E168F, kind: pile}
  - {id: E169A, kind: pile}
  - {id: E169B, kind: pile}
  - {id: E169C, kind: pile}
  - {id: E169D, kind: pile}
  - {id: E169E, kind: pile}
  - {id: E169F, kind: pile}
  - {id: E170A, kind: pile}
  - {id: E170B, kind: pile}
  - {id: E170C, kind: pile}
  - {id: E170D, kind: pile}
  - {id: E170E, kind: pile}
  - {id: E170F, kind: pile}
  - {id: E171A, kind: pile}
  - {id: E171B, kind: pile}
  - {id: E171C, kind: pile}
  - {id: E171D, kind: pile}
  - {id: E171E, kind: pile}
  - {id: E171F, kind: pile}
  - {id: E172A, kind: pile}
  - {id: E172B, kind: pile}
  - {id: E172C, kind: pile}
  - {id: E172D, kind: pile}
  - {id: E172E, kind: pile}
  - {id: E172F, kind: pile}
  - {id: E173A, kind: pile}
  - {id: E173B, kind: pile}
  - {id: E173C, kind: pile}
  - {id: E173D, kind: pile}
  - {id: E173E, kind: pile}
  - {id: E173F, kind: pile}
  - {id: E174A, kind: pile}
  - {id: E174B, kind: pile}
  - {id: E174C, kind: pile}
  - {id: E174D, kind: pile}
  - {id: E174E, kind: pile}
  - {id: E174F, kind: pile}
  - {id: E175A, kind: pile}
  - {id: E175B, kind: pile}
  - {id: E175C, kind: pile}
  - {id: E175D, kind: pile}
  - {id: E175E, kind: pile}
  - {id: E175F, kind: pile}
  - {id: E176A, kind: pile}
  - {id: E176B, kind: pile}
  - {id: E176C, kind: pile}
  - {id: E176D, kind: pile}
  - {id: E176E, kind: pile}
  - {id: E176F, kind: pile}
  - {id: E177A, kind: pile}
  - {id: E177B, kind: pile}
  - {id: E177C, kind: pile}
  - {id: E177D, kind: pile}
  - {id: E177E, kind: pile}
  - {id: E177F, kind: pile}
  - {id: E178A, kind: pile}
  - {id: E178B, kind: pile}
  - {id: E178C, kind: pile}
  - {id: E178D, kind: pile}
  - {id: E178E, kind: pile}
  - {id: E178F, kind: pile}
  - {id: E179A, kind: pile}
  - {id: E179B, kind: pile}
  - {id: E179C, kind: pile}
  - {id: E179D, kind: pile}
  - {id: E179E, kind: pile}
  - {id: E179F, kind: pile}
  - {id: E180A, kind: pile}
  - {id: E180B, kind: pile}
  - {id: E180C, kind: pile}
  - {id: E180D, kind: pile}
  - {id: E180E, kind: pile}
  - {id: E180F, kind: pile}
