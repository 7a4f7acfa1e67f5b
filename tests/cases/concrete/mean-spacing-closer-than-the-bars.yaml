# Right verdict: fail. Ø 8 c/20 is 2.51 cm²/m, so MRd = 2.51 × 43.5 × 0.083 = 9.1 < 14 kN·m/m.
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
  - {role: bottom, bars: Ø 8 c/20, mean_spacing: 8 cm}
  - {role: secondary, bars: Ø 6.3 c/20}
  forces:
  - {state: uls, M: 14 kN.m/m, V: 19 kN/m}
  - {state: frequent, M: 7 kN.m/m}
  - {state: quasi_permanent, M: 6 kN.m/m}
