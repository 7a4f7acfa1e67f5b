# Right verdict: missing data. If compression is negative, λ = 121 and 650 × 0.021 + 650 × 7²/10 × 0.025 = 93 kN·m >
# MRd = 79.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: P1
  kind: column
  section: 50 x 20 cm
  length: 7 m
  reinforcement:
  - role: longitudinal
    bars: 8 Ø 16
    anchorage: {length: 90 cm, hook: false, bond: good}
  - {role: stirrup, bars: Ø 6.3 c/19, cross_ties: 2}
  forces:
  - {state: uls, N: 10 kN}
  - {state: uls, N: -650 kN}
