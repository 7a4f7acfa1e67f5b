# Right verdict: a warning. The bars may need 53 cm × 200/262 = 41 cm, and 90 cm are declared in a column of 20 cm.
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
    bars: 3 Ø 16
    anchorage: {length: 90 cm, hook: false, bond: good}
  - {role: top, bars: 2 Ø 10}
  - {role: stirrup, bars: Ø 6.3 c/15, legs: 2}
  forces:
  - {state: uls, M: 100 kN.m, V: 200 kN}
  - {state: frequent, M: 55 kN.m}
  - {state: quasi_permanent, M: 50 kN.m}
  supported_by: [P1, P2]
- id: P1
  kind: column
  section: 20 x 20 cm
  length: 2.8 m
  reinforcement:
  - role: longitudinal
    bars: 8 Ø 16
    anchorage: {length: 90 cm, hook: false, bond: good}
  - {role: stirrup, bars: Ø 6.3 c/19, cross_ties: 2}
  forces:
  - {state: uls, N: 500 kN}
- id: P2
  kind: column
  section: 20 x 20 cm
  length: 2.8 m
  reinforcement:
  - role: longitudinal
    bars: 8 Ø 16
    anchorage: {length: 90 cm, hook: false, bond: good}
  - {role: stirrup, bars: Ø 6.3 c/19, cross_ties: 2}
  forces:
  - {state: uls, N: 500 kN}
