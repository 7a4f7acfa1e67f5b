nbr8681/_factors gamma_separate:
  source: [others.md, "Tab. 1, permanent", "Settlement, shrinkage", "Tab. 4, variable", "Prestress 1.20"]
  reads: "number by text and text"
  cells: |
    by normal, special, exceptional, favourable
    steel_weight: 1.25, 1.15, 1.10, 1
    precast_weight: 1.30, 1.20, 1.15, 1
    cast_in_place_weight: 1.35, 1.25, 1.15, 1
    industrialised: 1.35, 1.25, 1.15, 1
    industrialised_with_additions: 1.40, 1.30, 1.20, 1
    finishes: 1.50, 1.40, 1.30, 1
    permanent: 1.50, 1.40, 1.30, 1
    settlement: 1.2, 1.2, 0, 0
    shrinkage: 1.2, 1.2, 0, 0
    prestress: 1.2, 1.2, 1.2, 0.9
    truncated: 1.2, 1.1, 1, 0
    temperature: 1.2, 1, 1, 0
    wind: 1.4, 1.2, 1, 0
    residential: 1.5, 1.3, 1, 0
    commercial: 1.5, 1.3, 1, 0
    storage: 1.5, 1.3, 1, 0
    roof: 1.5, 1.3, 1, 0
    pedestrians: 1.5, 1.3, 1, 0
    road_traffic: 1.5, 1.3, 1, 0
    rail_traffic: 1.5, 1.3, 1, 0
    dedicated_rail_traffic: 1.5, 1.3, 1, 0
    crane: 1.5, 1.3, 1, 0
    variable: 1.5, 1.3, 1, 0
    construction: 1.3, 1.3, 1, 0
    exceptional: 1, 1, 1, 0
nbr8681/_factors gamma_g_grouped:
  source: [others.md, "Tab. 2, grouped"]
  reads: "number by text and text"
  cells: |
    by normal, special, exceptional
    large_bridge: 1.30, 1.20, 1.10
    bridge: 1.35, 1.25, 1.15
    heavy: 1.35, 1.25, 1.15
    light: 1.40, 1.30, 1.20
nbr8681/_factors gamma_q_grouped:
  source: [others.md, "Tab. 5, grouped"]
  reads: "number by text and text"
  cells: |
    by normal, special, exceptional
    large_bridge: 1.5, 1.3, 1
    bridge: 1.5, 1.3, 1
    heavy: 1.5, 1.3, 1
    light: 1.4, 1.2, 1
nbr8681/_factors psi_table:
  source: [others.md, "psi0 psi1"]
  reads: "number by text and text"
  cells: |
    by psi0, psi1, psi2
    residential: 0.5, 0.4, 0.3
    commercial: 0.7, 0.6, 0.4
    storage: 0.8, 0.7, 0.6
    roof: 0.8, 0.7, 0.6
    wind: 0.6, 0.3, 0
    temperature: 0.6, 0.5, 0.3
    pedestrians: 0.6, 0.4, 0.3
    road_traffic: 0.7, 0.5, 0.3
    rail_traffic: 0.8, 0.7, 0.5
    dedicated_rail_traffic: 1, 1, 0.6
    crane: 1, 0.8, 0.5
nbr8681/_factors psi_fatigue_table:
  source: [others.md, "fatigue psi"]
  reads: "number by text and text"
  cells: |
    by slab, cross_beam, girder
    road_traffic: 0.8, 0.7, 0.5
    rail_traffic: 1, 1, 1
    dedicated_rail_traffic: 1, 1, 1
    crane: 1, 1, 1
