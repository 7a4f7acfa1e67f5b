# Right verdict: missing data. A circle of 12.7 mm has 127 mm², and 200 are declared. With 99 mm², MRd is near 860 <
# 1000 kN·m.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: V1
  kind: beam
  section: 30 x 80 cm
  span: 14 m
  length: 14 m
  continuous: false
  reinforcement:
  - role: bottom
    bars: 3 Ø 16
    anchorage: {length: 90 cm, hook: false, bond: good}
  - {role: top, bars: 3 Ø 12.5}
  - {role: skin, bars: 8 Ø 10}
  - {role: stirrup, bars: Ø 8 c/20, legs: 2}
  forces:
  - {state: uls, x: 7 m, M: 1000 kN.m, V: 0 kN}
  - {state: uls, x: 0.3 m, M: 80 kN.m, V: 275 kN}
  - {state: frequent, x: 7 m, M: 380 kN.m}
  - {state: quasi_permanent, x: 7 m, M: 330 kN.m}
  concrete: C35
  transfer_strength: 30 MPa
  tendon_cover: 50 mm
  deflections: [20 mm]
  prestressing: bonded
  prestress_level: limited
  duct_diameter: 35 mm
  tendons:
  - {count: 2, strands: 4, diameter: 12.7 mm, steel: CP-190 RB, force: 550 kN, height: 12 cm, end_height: 40 cm, immediate_losses: 10
      %, total_losses: 25 %, strand_area: 200 mm2}
