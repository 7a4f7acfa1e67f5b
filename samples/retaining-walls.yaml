# A piled wall 5 m high and a low wall on a strip footing, as submitted, mistakes included.
format: 1
project:
  name: Muros de contenção
  structure: retaining
  exposure: II
  editions: {nbr6118: 2023, nbr6122: 2019, nbr11682: 2009}
  tonne_force: 10 kN
  signs: {base_shear: adds}
  methods: {pile_capacity: decourt_quaresma, lateral_springs: modulus}
defaults:
  - {set: {concrete: C30, steel: CA-50, cover: 35 mm}}
  - {where: {kind: column}, set: {in_soil: true}}
  - {where: {kind: wall}, set: {thickness: 18 cm}}
  - {where: {kind: pile}, set: {type: bored, concrete: C25, cover: 50 mm, head_depth: 0 m}}
  - where: {kind: retaining_wall}
    set:
      thickness: 17 cm
      effective_depth: 11.5 cm
      reinforcement: [{role: bottom, bars: Ø 8 c/17}, {role: secondary, bars: Ø 6.3 c/20}]
      backfill: {unit_weight: 18 kN/m3, friction_angle: 30 deg, ka: 0.33}
      surcharge: 3 kPa
      # Local failure reduces these to the report's 18.8° and 2 kPa.
      soil: {unit_weight: 16 kN/m3, friction_angle: 27.05 deg, cohesion: 3 kPa, failure: local}
      base_depth: 0.5 m
      base_friction: 20.3 deg
      passive_thrust: 6.4 kN/m
      allowable_pressure: 32.7 kPa
boreholes:
  - id: SP1
    readings:
      - {depth: 1 m, n: 44, soil: areia siltosa}
      - {depth: 2 m, n: 46, soil: areia siltosa}
      - {depth: 3 m, n: 50, soil: areia siltosa}
      - {depth: 4 m, n: 36, soil: areia siltosa}
      - {depth: 5 m, n: 41, soil: areia siltosa}
  - id: SP2
    readings:
      - {depth: 1 m, n: 12, soil: areia siltosa}
      - {depth: 2 m, n: 44, soil: areia siltosa}
      - {depth: 3 m, n: 46, soil: areia siltosa}
      - {depth: 4 m, n: 50, soil: areia siltosa}
      - {depth: 5 m, n: 36, soil: areia siltosa}
  - id: SP3
    readings:
      - {depth: 1 m, n: 5, soil: areia siltosa}
      - {depth: 2 m, n: 12, soil: areia siltosa}
      - {depth: 3 m, n: 44, soil: areia siltosa}
      - {depth: 4 m, n: 46, soil: areia siltosa}
      - {depth: 5 m, n: 50, soil: areia siltosa}
elements:
  # The columns work as cantilever beams. V is the largest of the analysis.
  - id: C-30x80
    kind: column
    section: 30 x 80 cm
    effective_depth: 71.5 cm
    reinforcement:
      - {role: bottom, bars: 4 Ø 20 + 2 Ø 12.5}
      - {role: stirrup, bars: Ø 6.3 c/15, legs: 2}
    forces: [{case: ELU, state: uls, N: 0 kN, M: 417.35 kN.m, V: 262.1 kN}]
  - id: C-30x50
    kind: column
    section: 30 x 50 cm
    effective_depth: 44.5 cm
    reinforcement:
      - {role: bottom, bars: 4 Ø 12.5}
      - {role: stirrup, bars: Ø 6.3 c/15, legs: 2}
    forces: [{case: ELU, state: uls, N: 0 kN, M: 64.19 kN.m, V: 60.4 kN}]
  - id: C-25x70
    kind: column
    section: 25 x 70 cm
    effective_depth: 64.5 cm
    reinforcement:
      - {role: bottom, bars: 3 Ø 20}
      - {role: stirrup, bars: Ø 6.3 c/15, legs: 2}
    forces: [{case: ELU, state: uls, N: 0 kN, M: 229.59 kN.m, V: 198.3 kN}]
  - id: C-20x40
    kind: column
    section: 20 x 40 cm
    effective_depth: 34.5 cm
    reinforcement:
      - {role: bottom, bars: 2 Ø 12.5}
      - {role: stirrup, bars: Ø 6.3 c/17, legs: 2}
    forces: [{case: ELU, state: uls, N: 0 kN, M: 21.21 kN.m, V: 36.4 kN}]
  - id: W-h-soil
    kind: wall
    effective_depth: 14 cm
    reinforcement: [{role: bottom, bars: Ø 10 c/20}]
    forces: [{case: ELU, state: uls, M: 23.0 kN.m/m}]
  - id: W-h-open
    kind: wall
    effective_depth: 12.5 cm
    reinforcement: [{role: bottom, bars: Ø 10 c/20}]
    forces: [{case: ELU, state: uls, M: 21.4 kN.m/m}]
  - id: W-v-soil
    kind: wall
    effective_depth: 14 cm
    reinforcement: [{role: bottom, bars: Ø 8 c/15}]
    forces: [{case: ELU, state: uls, M: 22.0 kN.m/m}]
  - id: W-v-open
    kind: wall
    effective_depth: 12.5 cm
    reinforcement: [{role: bottom, bars: Ø 8 c/20}]
    forces: [{case: ELU, state: uls, M: 12.0 kN.m/m}]
  # The hoops of the piles are assumed. Only E80's head forces are printed; the others' greatest ones stand for theirs.
  - id: E80
    kind: pile
    section: Ø 80 cm
    length: 4 m
    borehole: SP1
    reinforcement: [{role: longitudinal, bars: 18 Ø 16}, {role: stirrup, bars: Ø 6.3 c/20}]
    forces:
      - {case: ELU, state: uls, x: 0 m, N: 182.0 kN, M: 417.35 kN.m, V: 247.3 kN}
      - {case: ELU, state: uls, x: 1 m, N: 182.0 kN, M: 453.65 kN.m, V: 194.05 kN}
      - {case: Nk, state: characteristic, N: 164.1 kN}
  - id: E70
    kind: pile
    section: Ø 70 cm
    length: 3.7 m
    borehole: SP1
    reinforcement: [{role: longitudinal, bars: 14 Ø 16}, {role: stirrup, bars: Ø 6.3 c/20}]
    forces:
      - {case: ELU, state: uls, N: 121.9 kN, M: 325.88 kN.m, V: 142.18 kN}
      - {case: Nk, state: characteristic, N: 90.4 kN}
  - id: E60
    kind: pile
    section: Ø 60 cm
    length: 3 m
    borehole: SP2
    reinforcement: [{role: longitudinal, bars: 10 Ø 12.5}, {role: stirrup, bars: Ø 6.3 c/20}]
    forces:
      - {case: ELU, state: uls, N: 116.4 kN, M: 105.2 kN.m, V: 56.57 kN}
      - {case: Nk, state: characteristic, N: 86.4 kN}
  - id: E40
    kind: pile
    section: Ø 40 cm
    length: 3 m
    borehole: SP3
    reinforcement: [{role: longitudinal, bars: 6 Ø 12.5}, {role: stirrup, bars: Ø 6.3 c/20}]
    forces:
      - {case: ELU, state: uls, N: 7.6 kN, M: 22.97 kN.m, V: 9.23 kN}
      - {case: Nk, state: characteristic, N: 6.1 kN}
  - id: M1
    kind: retaining_wall
    height: 1.40 m
    base_width: 1.00 m
    weights:
      - {weight: 9.5 kN/m, arm: 0.44 m}
      - {weight: 11.7 kN/m, arm: 0.74 m}
      - {weight: 1.2 kN/m, arm: 0.15 m}
      - {weight: 1.6 kN/m, arm: 0.74 m, name: sobrecarga, variable: true}
    thrust: 7.24 kN/m
    thrust_moment: 3.71 kN.m/m
  - id: M2
    kind: retaining_wall
    height: 1.66 m
    base_width: 1.20 m
    weights:
      - {weight: 11.5 kN/m, arm: 0.48 m}
      - {weight: 19.6 kN/m, arm: 0.94 m}
      - {weight: 1.2 kN/m, arm: 0.15 m}
      - {weight: 2.2 kN/m, arm: 0.84 m, name: sobrecarga, variable: true}
    thrust: 9.82 kN/m
    thrust_moment: 5.89 kN.m/m
