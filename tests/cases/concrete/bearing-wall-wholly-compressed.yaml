# Right verdict: pass. e = 10/900 = 1.1 cm is within the kern of 3.3 cm, and 900 kN/m is a quarter of the squash load.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: W1
  kind: wall
  thickness: 20 cm
  height: 3 m
  reinforcement:
  - {role: bottom, bars: Ø 10 c/12}
  - {role: top, bars: Ø 10 c/12}
  - {role: secondary, bars: Ø 8 c/20, face: bottom}
  - {role: secondary, bars: Ø 8 c/20, face: top}
  forces:
  - {state: uls, N: 900 kN/m, M: 10 kN.m/m}
