nbr6120/_loads live_load:
  source: [loads-and-analysis.md, "| Tab. 10 |", "Tiled or sheeted roofs", "Garage†"]
  reads: "kPa by text"
  cells: |
    dwelling: 1.5
    laundry: 2
    attic: 2
    shared_corridor: 3
    shared_area: 3
    balcony: 2.5
    office_balcony: 3
    public_balcony: 4
    office: 2.5
    hotel: 1.5
    ward: 2
    hospital: 3
    school: 3
    shop: 4
    restaurant: 3
    supermarket: 8
    fixed_seats: 4
    assembly: 5
    library: 3
    stacks: 6
    storage: 7.5
    tank_room: 1.5
    plant: 3
    lift_machines: 30
    private_stair: 2.5
    stair: 3
    public_stair: 4
    garage: 3
    roof: 1.0
    solar_roof: 1.5
    light_roof: 0.25
    garden: 1
    ceiling: 0.1
nbr6120/_loads partition_load:
  source: [loads-and-analysis.md, "Partitions with no set place"]
  reads: "kPa by up kN/m"
  cells: |
    1: 0.5
    2: 0.75
    3: 1.0
nbr6120/_loads live_reduction:
  source: [loads-and-analysis.md, "Reduction αn"]
  reads: "number by down"
  cells: |
    1: 1.0
    4: 0.8
    5: 0.6
    6: 0.4
nbr6120/_loads unit_weight:
  source: [loads-and-analysis.md, "Concrete, mortar", "Others, kN/m³", "Fills, kN/m³", "From the geometry"]
  reads: "kN/m3 by text"
  cells: |
    concrete: 25
    steel: 78.5
    water: 10
    eps: 0.2
    clay: 6
    none: 0
nbr6120/_loads masonry_weight:
  source: [loads-and-analysis.md, "Infill, clay"]
  reads: "kPa by linear cm and text"
  cells: |
    by bare, rendered
    9: 0.7, 1.6
    11.5: 0.9, 1.7
    14: 1.1, 1.9
    19: 1.4, 2.3
nbr6123/_drag drag_low_turbulence:
  source: [loads-and-analysis.md, "| 0.5 |", "| 1 |", "| 1.5 |", "| 2 |", "| 2.5 |", "| 3 |", "| 4 |", "| 5 |", "| 6 |", "| 8 |", "| 10 |", "| 15 |", "| 20 |", "| 30 |", "| 40 |"]
  reads: "number by linear and linear"
  cells: |
    by 0.3, 0.4, 0.6, 0.8, 1, 1.5, 2, 3, 4
    0.5: -, 0.71, 0.83, 0.94, 1.01, 1.11, 1.15, -, -
    1: 0.71, 0.78, 0.93, 1.05, 1.13, 1.23, 1.27, 1.32, 1.33
    1.5: 0.74, 0.81, 0.98, 1.12, 1.20, 1.29, 1.33, 1.37, 1.38
    2: 0.76, 0.84, 1.02, 1.17, 1.25, 1.34, 1.37, 1.41, 1.42
    2.5: 0.78, 0.87, 1.05, 1.20, 1.29, 1.37, 1.41, 1.44, 1.45
    3: 0.79, 0.89, 1.08, 1.24, 1.32, 1.40, 1.43, 1.47, 1.48
    4: 0.81, 0.92, 1.12, 1.30, 1.37, 1.45, 1.48, 1.51, 1.52
    5: 0.83, 0.95, 1.16, 1.34, 1.41, 1.48, 1.53, 1.56, 1.56
    6: 0.85, 0.97, 1.19, 1.38, 1.44, 1.53, 1.58, 1.60, 1.60
    8: 0.88, 1.01, 1.25, 1.43, 1.49, 1.62, 1.67, 1.68, 1.66
    10: 0.90, 1.04, 1.30, 1.47, 1.56, 1.70, 1.75, 1.74, 1.71
    15: 0.95, 1.11, 1.40, 1.56, 1.68, 1.84, 1.88, 1.87, 1.81
    20: 0.99, 1.16, 1.45, 1.64, 1.78, 1.94, 1.97, 1.96, 1.91
    30: 1.06, 1.24, 1.53, 1.75, 1.90, 2.06, 2.09, 2.08, 2.02
    40: 1.09, 1.30, 1.60, 1.83, 1.99, -, 2.19, -, 2.10
nbr6123/_drag drag_high_turbulence:
  source: [loads-and-analysis.md, "| 0.5 |", "| 1 |", "| 2 |", "| 3 |", "| 4 |", "| 6 |"]
  reads: "number by linear and linear"
  cells: |
    by 0.3, 0.4, 0.6, 0.8, 1, 1.5, 2, 3
    0.5: -, 0.71, 0.76, 0.80, 0.84, 0.92, 0.97, 1.07
    1: 0.71, 0.76, 0.81, 0.86, 0.91, 0.98, 1.03, 1.16
    2: 0.75, -, 0.87, 0.93, 0.96, 1.04, 1.08, 1.26
    3: 0.77, 0.80, 0.90, 0.96, 0.99, 1.07, 1.13, 1.33
    4: 0.78, 0.83, 0.92, 0.99, 1.02, 1.10, 1.17, 1.37
    6: 0.81, 0.88, 0.98, 1.04, 1.08, 1.17, 1.25, 1.44
nbr6120/_loads edge_load:
  source: [loads-and-analysis.md, "Their railed edges"]
  reads: "kN/m by text"
  cells: |
    balcony: 2
