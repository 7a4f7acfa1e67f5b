# Right verdict: missing data. Lying level, its own weight gives 1 kN/m × 16² / 8 = 32 kN.m, against about 11.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: P1
  kind: member
  section: 20 x 20 cm
  length: 16 m
  reinforcement:
  - role: longitudinal
    bars: 4 Ø 10
    anchorage: {length: 90 cm, hook: false, bond: good}
  - {role: stirrup, bars: Ø 6.3 c/12}
  forces:
  - {case: C, state: uls, N: 5 kN}
