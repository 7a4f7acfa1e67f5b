# Right verdict: pass. 0.6 x 485 MPa x 0.707 x 6 mm x 400 mm / 1.35 = 366 kN.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
elements:
  - id: S1
    kind: weld
    grade: A572-50
    weld: {leg: 6 mm, lengths: [200 mm, 200 mm], electrode: E70, thicknesses: [12.5 mm, 12.5 mm], edge_thickness: 12.5 mm}
    forces: [{state: uls, V: 100 kN}]
