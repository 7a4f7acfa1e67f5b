# Right verdict: pass. The steel column of ../sound as a brace, with less load.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
elements:
  - {id: D1, kind: member, profile: I 300 x 200 x 9.5 x 8 mm, grade: A572-50, length: 6 m, forces: [{state: uls, N: 300 kN}]}
