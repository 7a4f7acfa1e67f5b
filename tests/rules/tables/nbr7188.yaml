nbr7188/_traffic vehicle_loads:
  source: [others.md, "TB-450"]
  reads: "number by text and text"
  cells: |
    by wheel in kN, around in kPa
    TB-450: 75, 5
    TB-240: 40, 4
