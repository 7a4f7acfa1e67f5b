# Right verdict: pass. Ø 10 c/12 gives 6.54 × 43.5 × 0.097 = 27.6 kN·m/m against 1.25 × 12, and Ø 6.3 c/15 is over a
# fifth of it.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: L1
  kind: slab
  thickness: 14 cm
  span: 1.2 m
  spanning: one_way
  use: floor
  reinforcement:
  - role: top
    bars: Ø 10 c/12
    anchorage: {length: 110 cm, hook: false, bond: poor}
  - {role: bottom, bars: Ø 8 c/12}
  - {role: secondary, bars: Ø 6.3 c/15}
  forces:
  - {state: uls, M: -12 kN.m/m, V: 18 kN/m}
  - {state: frequent, M: -7 kN.m/m}
  - {state: quasi_permanent, M: -6 kN.m/m}
  cantilever: true
