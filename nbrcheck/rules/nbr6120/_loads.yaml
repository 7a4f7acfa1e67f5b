# The figures that declared loads are checked against, and that the analysis loads a building with.
tables:
  live_load:
    title: {en: Least live load, pt: Carga variável mínima}
    clause: table 10
    unit: kPa
    rows:
      {dwelling: 1.5, laundry: 2, attic: 2, shared_corridor: 3, shared_area: 3, balcony: 2.5, office_balcony: 3,
       public_balcony: 4, office: 2.5, hotel: 1.5, ward: 2, hospital: 3, school: 3, shop: 4, restaurant: 3,
       supermarket: 8, fixed_seats: 4, assembly: 5, library: 3, stacks: 6, storage: 7.5, tank_room: 1.5, plant: 3,
       lift_machines: 30, private_stair: 2.5, stair: 3, public_stair: 4, garage: 3, roof: 1.0, solar_roof: 1.5,
       light_roof: 0.25, garden: 1, ceiling: 0.1}
  edge_load:
    title: {en: Live load along a railed edge, pt: Carga variável na borda com guarda-corpo}
    clause: table 10, note j
    unit: kN/m
    rows: {balcony: 2}
  partition_load:
    title: {en: Allowance for partitions with no set place, pt: Adicional de divisórias sem posição definida}
    clause: table 11
    unit: kPa
    row_key: {unit: kN/m, match: up}
    rows: {1: 0.5, 2: 0.75, 3: 1.0}
  live_reduction:
    title: {en: Multiplier of the live load of the nth floor down, pt: Multiplicador da carga variável do enésimo piso}
    clause: table 19
    row_key: {unit: "", match: down}
    rows: {1: 1.0, 4: 0.8, 5: 0.6, 6: 0.4}
  unit_weight:
    clause: table 1
    unit: kN/m3
    rows: {concrete: 25, steel: 78.5, water: 10, eps: 0.2, clay: 6, none: 0}
  masonry_weight:
    title: {en: Wall of hollow clay blocks, pt: Alvenaria de blocos cerâmicos vazados}
    clause: table 2
    unit: kPa
    row_key: {unit: cm, match: linear}
    columns: [bare, rendered]
    rows: {9: [0.7, 1.6], 11.5: [0.9, 1.7], 14: [1.1, 1.9], 19: [1.4, 2.3]}
