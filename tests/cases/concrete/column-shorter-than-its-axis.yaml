# Right verdict: a warning. Over the 7 m of its axis, 29 + 1400 × 7²/10 × 0.0217 = 178 kN·m > MRd = 63.5.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: P1
  kind: column
  section: 50 x 20 cm
  length: 2.8 m
  reinforcement:
  - role: longitudinal
    bars: 8 Ø 16
    anchorage: {length: 90 cm, hook: false, bond: good}
  - {role: stirrup, bars: Ø 6.3 c/19, cross_ties: 2}
  forces:
  - {state: uls, N: 1400 kN}
  axis:
  - [0 m, 0 m, 0 m]
  - [0 m, 0 m, 7 m]
