# Right verdict: fail. 600 kN of tension stress the bars to 600/699 = 0.86, which needs 0.86 × 53.4 = 46 cm, and there
# are 35.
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
    anchorage: {length: 35 cm, bond: good, hook: false, compressed: true, demand_ratio: 0.5}
  - {role: stirrup, bars: Ø 6.3 c/19, cross_ties: 2}
  forces:
  - {state: uls, N: 1400 kN}
  - {state: uls, N: -600 kN}
