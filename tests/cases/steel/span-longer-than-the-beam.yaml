# Right verdict: a warning. 40 mm is beyond 6000/350 = 17 mm, and within the limit only for the 20 m typed as its
# span.
format: 1
project: {structure: building}
elements:
- id: V1
  kind: beam
  profile: I 300 x 200 x 9.5 x 8 mm
  grade: A572-50
  length: 6 m
  unbraced_length: 2 m
  deflection: 40 mm
  forces:
  - {state: uls, M: 100 kN.m, V: 50 kN}
  span: 20 m
