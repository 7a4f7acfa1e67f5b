# Right verdict: pass. 4 x 260 kN / 2.2 = 473 kN.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
elements:
  - id: C1
    kind: cable
    cable: {strands: 4, breaking_load: 260 kN, resistance_factor: 2.2}
    forces: [{state: uls, N: -200 kN}]
