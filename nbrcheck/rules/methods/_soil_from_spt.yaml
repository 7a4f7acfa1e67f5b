# The soil beside a pile, from its SPT: Terzaghi's nh, Godoy's weights, Su = 10 N kPa, and E = α K N (Teixeira and Godoy).
mechanics: [ground.pile_ground, ground.pile_capacity, ground.pile_methods]
tables:
  sand_nh:
    unit: kN/m3
    columns: [loose, medium, dense]
    rows: {dry: [2200, 6600, 17600], submerged: [1300, 4400, 10700]}
  modulus_per_blow:
    unit: ""
    columns: [alpha, K in MPa]
    rows:
      areia com pedregulhos: [3, 1.1]
      areia: [3, 0.9]
      areia siltosa: [3.5, 0.7]
      areia siltoargilosa: [4, 0.55]
      areia argilossiltosa: [4, 0.55]
      areia argilosa: [4, 0.55]
      silte arenoso: [5, 0.45]
      silte arenoargiloso: [5, 0.35]
      silte: [5, 0.35]
      silte argiloarenoso: [5, 0.25]
      silte argiloso: [5, 0.25]
      argila arenosa: [7, 0.3]
      argila arenossiltosa: [7, 0.2]
      argila siltoarenosa: [7, 0.2]
      argila siltosa: [7, 0.2]
      argila: [7, 0.2]
steps:
  spt_soils: >-
    correlations(sand_n=[8, 18],
    nh_dry=[sand_nh('dry', each) for each in ['loose', 'medium', 'dense']],
    nh_submerged=[sand_nh('submerged', each) for each in ['loose', 'medium', 'dense']],
    sand_moist=[each * kN / m ** 3 for each in [18, 19, 20]], sand_saturated=[each * kN / m ** 3 for each in [19, 20, 21]],
    clay_n=[2, 5, 10, 19], clay_weight=[each * kN / m ** 3 for each in [13, 15, 17, 19, 21]],
    nh_soft=550 * kN / m ** 3, nh_peat=60 * kN / m ** 3, su_per_blow=10 * kPa, k_per_su=67,
    modulus=[modulus_per_blow(each, 'alpha') * modulus_per_blow(each, 'K in MPa') * MPa for each in soil_classes()],
    kh_share=0.2 if stated(project.methods.lateral_springs == 'modulus') else 0, cracked=0.8, steel_modulus=200 * GPa)
  # Clay up to this N is soft.
  N_soft_clay: 5
