nbr8800/_bolts bolt_strength:
  source: [others.md, "fub, MPa"]
  reads: "MPa by text"
  cells: |
    A307: 415
    A325: 825
    A490: 1035
nbr8800/_bolts bolt_strength from 2024:
  source: [others.md, "fub, MPa"]
  reads: "MPa by text"
  cells: |
    A307: 415
    A325: 830
    A490: 1040
nbr8800/_steel yield_strength:
  source: "the ASTM and EN 10025 grades, recalled"
  reads: "MPa by text and up mm"
  cells: |
    by 16, 40, 63, 80, 100
    A36: 250, 250, 250, 250, 250
    A53: 240, 240, 240, 240, 240
    A500-B: 290, 290, -, -, -
    A572-50: 345, 345, 345, 345, 345
    A588: 345, 345, 345, 345, 345
    AR350: 350, 350, 350, 350, 350
    S235: 235, 225, 215, 215, 215
    S275: 275, 265, 255, 245, 235
    S355: 355, 345, 335, 325, 315
nbr8800/_steel tensile_strength:
  source: "the ASTM and EN 10025 grades, recalled"
  reads: "MPa by text"
  cells: |
    A36: 400
    A53: 414
    A500-B: 400
    A572-50: 450
    A588: 485
    AR350: 450
    S235: 360
    S275: 410
    S355: 470
nbr8800/_weld weld_strength:
  source: [others.md, "Fillet resistance"]
  reads: "MPa by text"
  cells: |
    E60: 415
    E70: 485
nbr8800/bolt-edge-distance least_edge:
  source: [others.md, "Edge distance"]
  reads: "mm by up mm and text"
  cells: |
    by sheared, rolled
    16: 29, 22
    20: 35, 27
    22.3: 38, 29
    24: 42, 31
    27: 50, 38
    30: 53, 39
nbr8800/bolt-edge-distance least_edge from 2024:
  source: [others.md, "Edge distance"]
  reads: "mm by up mm and text"
  cells: |
    by sheared, rolled
    16: 22, 22
    20: 26, 26
    22.3: 28, 28
    24: 30, 30
    27: 34, 34
    30: 38, 38
nbr8800/_deflection span_ratio:
  source: [others.md, "| Deflection"]
  reads: "number by text"
  cells: |
    roof: 250
    floor: 350
    under_columns: 500
    purlin: 180
    purlin_uplift: 120
    shed: 300
    building: 400
    storey: 500
nbr8800/fillet-weld-leg least_leg:
  source: [others.md, "minimum leg"]
  reads: "mm by up mm"
  cells: |
    6.35: 3
    12.5: 5
    19: 6
    inf: 8
