# Right verdict: missing data. At a corner u* = 40 + π × 17.75 = 96 cm, and 440 kN give 2.6 MPa > τRd1 = 0.67 MPa.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: L1
  kind: slab
  slab_type: flat
  thickness: 22 cm
  span: 6 m
  spanning: two_way
  use: floor
  continuous: true
  deflections:
  - {check: total, value: 15 mm}
  punching:
  - {column: P1, section: 40 x 40 cm, position: interior, F: 440 kN, integrity: 12 Ø 16, Mx: 0 kN.m, My: 0 kN.m}
  reinforcement:
  - {role: bottom, bars: Ø 10 c/15}
  - {role: secondary, bars: Ø 10 c/15, face: bottom}
  - {role: top, bars: Ø 12.5 c/12}
  - {role: secondary, bars: Ø 12.5 c/12, face: top}
  forces:
  - {state: uls, M: -55 kN.m/m, My: -55 kN.m/m, V: 60 kN/m}
  - {state: uls, M: 28 kN.m/m, My: 28 kN.m/m}
  - {state: frequent, M: -30 kN.m/m, My: -30 kN.m/m}
  - {state: frequent, M: 16 kN.m/m, My: 16 kN.m/m}
  supported_by: [P1]
  outline:
  - [0 m, 0 m, 3 m]
  - [6 m, 0 m, 3 m]
  - [6 m, 6 m, 3 m]
  - [0 m, 6 m, 3 m]
- id: P1
  kind: column
  section: 40 x 40 cm
  length: 2.8 m
  reinforcement:
  - role: longitudinal
    bars: 8 Ø 16
    anchorage: {length: 90 cm, hook: false, bond: good}
  - {role: stirrup, bars: Ø 6.3 c/19, cross_ties: 2}
  forces:
  - {state: uls, N: 440 kN}
  at: [0.2 m, 0.2 m]
