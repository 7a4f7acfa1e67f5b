# Right verdict: pass. A stocky wall under 300 kN/m: 1.5 MPa, and M1d,min = 300 x 0.021 = 6.3 kN.m/m.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
elements:
  - id: PAR1
    kind: wall
    concrete: C30
    steel: CA-50
    cover: 30 mm
    thickness: 20 cm
    height: 1.8 m
    length: 4 m
    effective_length: 1.8 m
    reinforcement:
      - {role: bottom, bars: Ø 12.5 c/15}
      - {role: top, bars: Ø 12.5 c/15}
      - {role: secondary, bars: Ø 10 c/15}
    forces: [{state: uls, N: 300 kN/m}]
