# Right verdict: fail. Equal end moments and no shear are a uniform moment, so Cb = 1 and MRd = 45.8 kN.m < 100.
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
  - {case: C, state: uls, x: 0 m, M: -100 kN.m, V: 0 kN}
  - {case: C, state: uls, x: 8 m, M: -100 kN.m, V: 0 kN}
