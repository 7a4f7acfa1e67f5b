# Right verdict: pass. q = 0.613 x 40² = 0.981 kPa.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
elements:
  - {id: A, kind: actions, wind: [{v0: 40 m/s, s1: 1, s2: 1, s3: 1, category: II, size_class: A, height: 10 m, occupancy: ordinary, vk: 40 m/s, q: 0.981 kPa}]}
