# Right verdict: fail, or missing data. Under 600 kN of tension the lap needs 2 × 0.86 × 53.4 = 92 cm, and has 55.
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
    anchorage: {length: 90 cm, bond: good}
    lap: {length: 55 cm, bond: good, compressed: true, share: 100 %, links: 8 Ø 8}
  - {role: stirrup, bars: Ø 6.3 c/19, cross_ties: 2}
  forces:
  - {state: uls, N: 1400 kN}
  - {state: uls, N: -600 kN}
