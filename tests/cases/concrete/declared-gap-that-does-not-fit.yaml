# Right verdict: fail. Six Ø 16 in one layer leave (200 − 60 − 12.6 − 96)/5 = 6.3 mm, and not the 30 mm declared.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: V1
  kind: beam
  section: 20 x 50 cm
  span: 5 m
  length: 5 m
  continuous: false
  reinforcement:
  - role: bottom
    bars: 6 Ø 16
    layers: 1
    clear_spacing: 30 mm
    anchorage: {length: 90 cm, bond: good}
  - {role: top, bars: 2 Ø 10}
  - {role: stirrup, bars: Ø 6.3 c/15, legs: 2}
  forces:
  - {state: uls, M: 100 kN.m, V: 80 kN}
  - {state: frequent, M: 55 kN.m}
  - {state: quasi_permanent, M: 50 kN.m}
