nbr7187/slab-thickness least_2003:
  source: [others.md, "Solid slab"]
  reads: "cm by text"
  cells: |
    rail_bridge: 20
    road_bridge: 15
    footbridge: 12
nbr7187/slab-thickness least_2021:
  source: [others.md, "Solid slab"]
  reads: "cm by text"
  cells: |
    rail_bridge: 23
    road_bridge: 18
    footbridge: 12
