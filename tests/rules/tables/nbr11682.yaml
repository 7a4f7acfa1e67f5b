nbr11682/slope-safety-factor least_factor:
  source: [others.md, "Slope FS"]
  reads: "number by text and text"
  cells: |
    by high, medium, low
    high: 1.5, 1.5, 1.4
    medium: 1.5, 1.4, 1.3
    low: 1.4, 1.3, 1.2
