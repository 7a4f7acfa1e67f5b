nbr6123/_wind s2_b:
  source: [others.md, "b/p for"]
  reads: "number by text and text"
  cells: |
    by A, B, C
    I: 1.10, 1.11, 1.12
    II: 1.00, 1.00, 1.00
    III: 0.94, 0.94, 0.93
    IV: 0.86, 0.85, 0.84
    V: 0.74, 0.73, 0.71
nbr6123/_wind s2_p:
  source: [others.md, "b/p for"]
  reads: "number by text and text"
  cells: |
    by A, B, C
    I: 0.06, 0.065, 0.07
    II: 0.085, 0.09, 0.10
    III: 0.10, 0.105, 0.115
    IV: 0.12, 0.125, 0.135
    V: 0.15, 0.16, 0.175
nbr6123/_wind gust:
  source: [others.md, "Fr 1.00"]
  reads: "number by text"
  cells: |
    A: 1.00
    B: 0.98
    C: 0.95
nbr6123/_wind gradient_height:
  source: [others.md, "Gradient height"]
  reads: "m by text"
  cells: |
    I: 250
    II: 300
    III: 350
    IV: 420
    V: 500
nbr6123/_wind s3_of_use:
  source: [others.md, "S3 groups", "Group 2 crowds"]
  reads: "number by text"
  cells: |
    essential: 1.10
    crowded: 1.00
    ordinary: 1.00
    low: 0.95
    unoccupied: 0.95
    cladding: 0.88
    temporary: 0.83
nbr6123/_wind s3_of_use from 2023:
  source: [others.md, "S3 groups", "Group 2 crowds"]
  reads: "number by text"
  cells: |
    essential: 1.11
    crowded: 1.06
    ordinary: 1.00
    low: 1.00
    unoccupied: 0.95
    cladding: 0.92
    temporary: 0.83
