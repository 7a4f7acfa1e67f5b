nbr6122/_cage cage_limits:
  source: [others.md, "| CFA (also", "| Bored, ", "| Strauss", "| Uncased"]
  reads: "number by text and text"
  cells: |
    by length in m, stress in MPa
    bored: 2, 5
    bored_slurry: 4, 6
    cfa: 4, 6
    strauss: 2, 5
    franki: 0, 0
    root: 0, 0
    caisson: 3, 5
nbr6122/_pile_capacity xi_of_mean:
  source: [others.md, "n soundings"]
  reads: "number by down"
  cells: |
    1: 1.42
    2: 1.35
    3: 1.33
    4: 1.31
    5: 1.29
    6: 1.27
    10: 1.27
nbr6122/_pile_capacity xi_of_least:
  source: [others.md, "n soundings"]
  reads: "number by down"
  cells: |
    1: 1.42
    2: 1.27
    3: 1.23
    4: 1.20
    5: 1.15
    6: 1.13
    10: 1.11
nbr6122/_pile_concrete ground_gamma_c:
  source: [others.md, "| CFA (also", "| Bored, ", "| Strauss", "| Uncased", "| Franki", "| Root", "| gc |"]
  reads: "number by text and text"
  cells: |
    by I, II, III, IV
    bored: 1.9, 1.9, 1.9, 1.9
    bored_slurry: 1.8, 1.8, 1.8, 1.8
    cfa: 1.8, 1.8, 1.8, 1.8
    strauss: 1.9, 1.9, 1.9, 1.9
    franki: 1.8, 1.8, 1.8, 1.8
    root: 1.6, 1.6, 1.6, 1.6
    caisson: 1.8, 1.8, 1.8, 1.8
nbr6122/_pile_concrete ground_fck_cap:
  source: [others.md, "fck cap"]
  reads: "MPa by text"
  cells: |
    bored: 15
    bored_slurry: 20
    cfa: 20
    strauss: 15
    franki: 20
    root: 20
    caisson: 20
nbr6122/_pile_concrete ground_gamma_c from 2019:
  source: [others.md, "| CFA (also", "| Bored, ", "| Strauss", "| Uncased", "| Franki", "| Root", "| gc |"]
  reads: "number by text and text"
  cells: |
    by I, II, III, IV
    bored: 3.1, 3.1, 5.0, 5.0
    bored_slurry: 2.7, 2.7, 3.6, 3.6
    cfa: 2.7, 2.7, 3.6, 3.6
    strauss: 2.5, 2.5, 2.5, 2.5
    franki: 1.8, 1.8, 1.8, 1.8
    root: 1.6, 1.6, 1.6, 1.6
    caisson: 2.2, 2.2, 3.6, 3.6
nbr6122/_spt_pressure spt_correlation:
  source: "the usual N/50 and N/30 MPa, with their ranges, recalled"
  reads: "number by text and text"
  cells: |
    by divisor, least N, greatest N
    shallow: 50, 5, 20
    caisson: 30, 6, 18
nbr6122/load-test-count test_threshold:
  source: "others.md, table 6 of NBR 6122; for steel, half of a yield strength of 250 MPa"
  reads: "number by text and text"
  cells: |
    by stress in MPa, piles
    precast: 7, 100
    cfa: 5, 100
    steel: 125, 100
    bored: 4, 100
    bored_slurry: 5, 75
    strauss: 4, 100
    franki: 7, 100
    root: 15, 75
nbr6122/pile-concrete-class least_ground_class:
  source: [others.md, "| CFA (also", "| Bored, ", "| Strauss", "| Uncased"]
  reads: "MPa by text and text"
  cells: |
    by I, II, III, IV
    bored: 25, 25, 40, 40
    bored_slurry: 30, 30, 40, 40
    cfa: 30, 30, 40, 40
    strauss: 20, 20, 20, 20
    franki: 20, 20, 20, 20
    root: 20, 20, 20, 20
    caisson: 25, 25, 40, 40
nbr6122/pile-load-test xi_tests:
  source: [others.md, "xi3, xi4"]
  reads: "number by down and text"
  cells: |
    by mean, least
    1: 1.14, 1.14
    2: 1.11, 1.10
    3: 1.07, 1.05
    4: 1.04, 1.02
    5: 1.00, 1.00
nbr6122/steel-pile-corrosion sacrificial:
  source: [others.md, "sacrificial"]
  reads: "mm by text"
  cells: |
    natural: 1.0
    organic: 1.5
    fill: 2.0
    peat: 3.0
    contaminated: 3.2
nbr6122/_pile_loads springs_in_group:
  source: [more-ground.md, "| Lateral group effect"]
  reads: "number by linear"
  cells: |
    3: 0.25
    4: 0.40
    6: 0.70
    8: 1
