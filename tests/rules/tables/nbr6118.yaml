nbr6118/_cover nominal_cover:
  source: [nbr6118.md, "cnom, RC"]
  reads: "mm by text and text"
  cells: |
    by I, II, III, IV
    slab: 20, 25, 35, 45
    beam or column: 25, 30, 40, 50
    in soil: 30, 30, 40, 50
nbr6118/_deflection span_ratio:
  source: [nbr6118.md, "| T13.3"]
  reads: "number by text"
  cells: |
    total: 250
    live: 350
    drainage: 250
    flat_floor: 350
    after_flooring: 600
    masonry: 500
    partitions: 250
    thermal_vertical: 400
    thermal_horizontal: 500
    building_drift: 1700
    storey_drift: 850
    glued_ceiling: 350
    hung_ceiling: 175
    crane_rails: 400
nbr6118/_deflection most:
  source: [nbr6118.md, "| T13.3 | walls"]
  reads: "mm by text"
  cells: |
    total: 0
    live: 0
    drainage: 0
    flat_floor: 0
    after_flooring: 0
    masonry: 10
    partitions: 25
    thermal_vertical: 15
    thermal_horizontal: 0
    building_drift: 0
    storey_drift: 0
    glued_ceiling: 0
    hung_ceiling: 0
    crane_rails: 0
nbr6118/_durability least_class:
  source: [nbr6118.md, "min class"]
  reads: "MPa by text and text"
  cells: |
    by I, II, III, IV
    reinforced: 20, 25, 30, 40
    prestressed: 25, 30, 35, 40
nbr6118/_fatigue_steel stress_range:
  source: [nbr6118.md, "Case, by", "| straight, or", "| bent or stirrup", "| D ≥", "| marine", "| welded, couplers"]
  reads: "MPa by text and up mm"
  cells: |
    by 10, 12.5, 16, 20, 22, 25, 32, 40
    straight: 190, 190, 190, 185, 180, 175, 165, 150
    bent to 8 diameters: 105, 105, 105, 105, 100, 95, 90, 85
    bent to 5 diameters: 90, 90, 90, -, -, -, -, -
    bent to 3 diameters: 85, -, -, -, -, -, -, -
    marine: 110, 110, 110, 110, 110, 110, 110, 110
    welded: 85, 85, 85, 85, 85, 85, 85, 85
nbr6118/_levels least_level:
  source: [nbr6118.md, "PC level"]
  reads: "number by text and text"
  cells: |
    by I, II, III, IV
    pretensioned: 1, 2, 3, 3
    post-tensioned: 1, 1, 2, 2
nbr6118/_levels level_number:
  source: [nbr6118.md, "PC level"]
  reads: "number by text"
  cells: |
    partial: 1
    limited: 2
    complete: 3
nbr6118/_materials yield_strength:
  source: "the grade's own number, in kN/cm²"
  reads: "MPa by text"
  cells: |
    CA-25: 250
    CA-50: 500
    CA-60: 600
nbr6118/_minimum least_ratio:
  source: [nbr6118.md, "| T17.3"]
  reads: "% by up MPa"
  cells: |
    30: 0.150
    35: 0.164
    40: 0.179
    45: 0.194
    50: 0.208
    55: 0.211
    60: 0.219
    65: 0.226
    70: 0.233
    75: 0.239
    80: 0.245
    85: 0.251
    90: 0.256
nbr6118/_pile_cap node_share:
  source: "statics: the centroid of each pile's share of a square column"
  reads: "number by up"
  cells: |
    2: 0.25
    3: 0.3
    4: 0.35355339
    inf: 0.25
nbr6118/_prestress hardening:
  source: "recalled"
  reads: "number by text"
  cells: |
    CP I: 0.25
    CP II: 0.25
    CP III: 0.38
    CP IV: 0.38
    CP V: 0.20
nbr6118/_prestress relaxation_low:
  source: "recalled"
  reads: "% by linear and text"
  cells: |
    by strand, wire, bar
    0: 0, 0, 0
    0.5: 0, 0, 0
    0.6: 1.3, 1.0, 1.5
    0.7: 2.5, 2.0, 4.0
    0.8: 3.5, 3.0, 7.0
nbr6118/_prestress relaxation_normal:
  source: "recalled"
  reads: "% by linear and text"
  cells: |
    by strand, wire, bar
    0: 0, 0, 0
    0.5: 0, 0, 0
    0.6: 3.5, 2.5, 1.5
    0.7: 7.0, 5.0, 4.0
    0.8: 12.0, 8.5, 7.0
nbr6118/_prestress creep_thin:
  source: "recalled"
  reads: "number by linear % and linear day"
  cells: |
    by 5, 30, 60
    40: 4.6, 3.4, 2.9
    55: 3.9, 2.9, 2.5
    75: 2.8, 2.2, 1.9
    90: 2.0, 1.6, 1.4
nbr6118/_prestress creep_thick:
  source: "recalled"
  reads: "number by linear % and linear day"
  cells: |
    by 5, 30, 60
    40: 3.8, 3.0, 2.7
    55: 3.3, 2.6, 2.3
    75: 2.4, 2.0, 1.8
    90: 1.9, 1.5, 1.4
nbr6118/_prestress creep_thin_strong:
  source: "recalled"
  reads: "number by linear % and linear day"
  cells: |
    by 5, 30, 60
    40: 2.7, 2.0, 1.7
    55: 2.4, 1.7, 1.5
    75: 1.9, 1.4, 1.2
    90: 1.6, 1.1, 1.0
nbr6118/_prestress creep_thick_strong:
  source: "recalled"
  reads: "number by linear % and linear day"
  cells: |
    by 5, 30, 60
    40: 2.4, 1.8, 1.6
    55: 2.1, 1.6, 1.4
    75: 1.8, 1.3, 1.2
    90: 1.5, 1.1, 1.0
nbr6118/_prestress shrinkage_thin:
  source: "recalled"
  reads: "‰ by linear % and linear day"
  cells: |
    by 5, 30, 60
    40: 0.53, 0.44, 0.39
    55: 0.48, 0.41, 0.36
    75: 0.36, 0.33, 0.30
    90: 0.18, 0.17, 0.17
nbr6118/_prestress shrinkage_thick:
  source: "recalled"
  reads: "‰ by linear % and linear day"
  cells: |
    by 5, 30, 60
    40: 0.47, 0.45, 0.43
    55: 0.43, 0.41, 0.40
    75: 0.32, 0.31, 0.31
    90: 0.15, 0.15, 0.15
nbr6118/_punching moment_share:
  source: [nbr6118.md, "T19.2"]
  reads: "number by linear"
  cells: |
    0.5: 0.45
    1: 0.60
    2: 0.70
    3: 0.80
nbr6118/_stiffness rock_factor:
  source: [nbr6118.md, "basalt"]
  reads: "number by text"
  cells: |
    basalt: 1.2
    granite: 1.0
    limestone: 0.9
    sandstone: 0.7
nbr6118/_stiffness shape_factor:
  source: [nbr6118.md, "| Mr |"]
  reads: "number by text"
  cells: |
    rectangle: 1.5
    T: 1.2
    I: 1.3
    other: 1.2
nbr6118/_surface eta1_by_grade:
  source: [nbr6118.md, "by grade"]
  reads: "number by text"
  cells: |
    CA-25: 1.0
    CA-50: 2.25
    CA-60: 1.0
nbr6118/_surface eta1_by_surface:
  source: [nbr6118.md, "by grade"]
  reads: "number by text"
  cells: |
    plain: 1.0
    indented: 1.4
    ribbed: 2.25
nbr6118/bend-diameter pin:
  source: [nbr6118.md, "pin diameter", "stirrup pin", "frame-corner"]
  reads: "number by text and text"
  cells: |
    by CA-25, CA-50, CA-60
    thin stirrup: 3, 3, 3
    under 20 mm: 4, 5, 6
    from 20 mm: 5, 8, -
    bent up: 10, 15, 18
nbr6118/column-bar-layout corners:
  source: "one bar at each vertex, and six in a circle (18.4.2.2)"
  reads: "number by text"
  cells: |
    rectangle: 4
    box: 4
    circle: 6
    ring: 6
    T: 6
    I: 8
nbr6118/crack-width width_limit:
  source: [nbr6118.md, "wk, RC"]
  reads: "mm by text"
  cells: |
    I: 0.4
    II: 0.3
    III: 0.3
    IV: 0.2
nbr6118/fatigue-steel bond_ratio:
  source: [nbr6118.md, "mixed steel"]
  reads: "number by text and text"
  cells: |
    by strand, wire, bar
    pretensioned: 0.6, 0.6, 0.6
    post-tensioned: 0.4, 0.2, 0.2
nbr6118/fatigue-tendons tendon_range:
  source: [nbr6118.md, "Tendons (O only)"]
  reads: "MPa by text"
  cells: |
    pretensioned: 150
    straight or plastic duct: 140
    curved in metal duct: 110
    coupled: 70
nbr6118/lap-length lap_factor:
  source: [nbr6118.md, "tension lap"]
  reads: "number by up %"
  cells: |
    20: 1.2
    25: 1.4
    33.4: 1.6
    50: 1.8
    inf: 2.0
nbr6118/slab-thickness by_use:
  source: [nbr6118.md, "solid slab h"]
  reads: "cm by text"
  cells: |
    roof: 7
    floor: 8
    light_vehicles: 10
    heavy_vehicles: 12
nbr6118/slab-thickness by_type:
  source: [nbr6118.md, "solid slab h"]
  reads: "cm by text"
  cells: |
    solid: 7
    capitals: 14
    flat: 16
nbr6118/tendon-cover duct_cover:
  source: [nbr6118.md, "cnom, PC"]
  reads: "mm by text and text"
  cells: |
    by I, II, III, IV
    slab: 25, 30, 40, 50
    beam or column: 30, 35, 45, 55
nbr6118/tendon-stress share_of_fptk:
  source: [nbr6118.md, "| σpi |"]
  reads: "number by text"
  cells: |
    pretensioned: 0.77
    bonded: 0.74
    unbonded: 0.80
    bar: 0.72
nbr6118/tendon-yield-stress share_of_fpyk:
  source: [nbr6118.md, "| σpi |"]
  reads: "number by text and text"
  cells: |
    by normal, low
    pretensioned: 0.90, 0.85
    bonded: 0.87, 0.82
    unbonded: 0.88, 0.88
    bar: 0.88, 0.88
nbr6118/vibration critical_frequency:
  source: "recalled"
  reads: "Hz by text"
  cells: |
    gym: 8.0
    dance: 7.0
    footbridge: 4.5
    office: 4.0
    seated: 3.5
nbr6118/water-cement greatest_ratio:
  source: [nbr6118.md, "max w/c"]
  reads: "number by text and text"
  cells: |
    by I, II, III, IV
    reinforced: 0.65, 0.60, 0.55, 0.45
    prestressed: 0.60, 0.55, 0.50, 0.45
