# Right verdict: fail. A metre holds 0.3 × 4.19 = 1.26 cm², so MRd = 1.26 × 43.5 × 0.084 = 4.6 < 12 kN·m/m.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: L1
  kind: slab
  thickness: 12 cm
  span: 3 m
  spanning: one_way
  continuous: false
  use: floor
  reinforcement:
  - {role: bottom, bars: Ø 8 c/12, width: 30 cm}
  - {role: secondary, bars: Ø 6.3 c/20}
  forces:
  - {state: uls, M: 12 kN.m/m, V: 16 kN/m}
  - {state: frequent, M: 7 kN.m/m}
  - {state: quasi_permanent, M: 6 kN.m/m}
