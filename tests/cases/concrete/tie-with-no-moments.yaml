# Right verdict: fail. 8 Ø 16 hold 16.08 cm² × 43.48 = 699 kN, against 2000.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: P1
  kind: member
  section: 50 x 20 cm
  length: 2.8 m
  reinforcement:
  - role: longitudinal
    bars: 8 Ø 16
    anchorage: {length: 90 cm, hook: false, bond: good}
  - {role: stirrup, bars: Ø 6.3 c/19, cross_ties: 2}
  forces:
  - {case: C, state: uls, N: -2000 kN}
