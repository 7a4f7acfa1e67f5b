# Right verdict: missing data. A simple span has Cb of 5/3 at most, and then MRd = 5/3 × 45.8 = 76 kN.m < 120.
format: 1
project: {structure: building}
elements:
- id: V1
  kind: beam
  profile: I 400 x 150 x 9.5 x 6.3 mm
  grade: A572-50
  length: 8 m
  unbraced_length: 8 m
  cb: 3
  deflection: 5 mm
  forces:
  - {case: C, state: uls, M: 120 kN.m, V: 60 kN}
  continuous: false
