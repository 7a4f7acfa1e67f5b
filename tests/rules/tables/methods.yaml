methods/_aoki_velloso aoki_K:
  source: [others.md, "| areia", "| silte", "| argila"]
  reads: "kPa by text and text"
  cells: |
    by aoki, laprovitera, monteiro
    areia com pedregulhos: 1000, 600, 730
    areia: 1000, 600, 730
    areia siltosa: 800, 530, 680
    areia siltoargilosa: 700, 530, 630
    areia argilossiltosa: 500, 530, 570
    areia argilosa: 600, 530, 540
    silte arenoso: 550, 480, 500
    silte arenoargiloso: 450, 380, 450
    silte: 400, 480, 480
    silte argiloarenoso: 250, 380, 400
    silte argiloso: 230, 300, 320
    argila arenosa: 350, 480, 440
    argila arenossiltosa: 300, 380, 300
    argila siltoarenosa: 330, 380, 330
    argila siltosa: 220, 250, 260
    argila: 200, 250, 250
methods/_aoki_velloso aoki_alpha:
  source: [others.md, "| areia", "| silte", "| argila"]
  reads: "% by text and text"
  cells: |
    by aoki, laprovitera, monteiro
    areia com pedregulhos: 1.4, 1.4, 2.1
    areia: 1.4, 1.4, 2.1
    areia siltosa: 2.0, 1.9, 2.3
    areia siltoargilosa: 2.4, 2.4, 2.4
    areia argilossiltosa: 2.8, 2.8, 2.9
    areia argilosa: 3.0, 3.0, 2.8
    silte arenoso: 2.2, 3.0, 3.0
    silte arenoargiloso: 2.8, 3.0, 3.2
    silte: 3.0, 3.0, 3.2
    silte argiloarenoso: 3.0, 3.0, 3.3
    silte argiloso: 3.4, 3.4, 3.6
    argila arenosa: 2.4, 4.0, 2.4
    argila arenossiltosa: 2.8, 4.5, 2.8
    argila siltoarenosa: 3.0, 5.0, 3.0
    argila siltosa: 4.0, 5.5, 4.0
    argila: 6.0, 6.0, 6.0
methods/_aoki_velloso aoki_F1:
  source: [others.md, "F1/F2"]
  reads: "number by text and text"
  cells: |
    by aoki, laprovitera, monteiro
    bored: 3, 4.5, -
    bored_slurry: 3, 4.5, 3.5
    strauss: 3, 4.5, 4.2
    cfa: 2, -, 3.0
    root: 2, -, 2.2
    precast: 1.75, 2.0, 2.5
    steel: 1.75, 2.4, 1.75
    franki: 2.5, 2.5, 2.3
methods/_aoki_velloso aoki_F2:
  source: [others.md, "F1/F2"]
  reads: "number by text and text"
  cells: |
    by aoki, laprovitera, monteiro
    bored: 6, 4.5, -
    bored_slurry: 6, 4.5, 4.5
    strauss: 6, 4.5, 3.9
    cfa: 4, -, 3.8
    root: 4, -, 2.4
    precast: 3.5, 3.5, 3.5
    steel: 3.5, 3.4, 3.5
    franki: 5, 3.0, 3.2
methods/_decourt_quaresma decourt_soil:
  source: "each soil goes by its first noun, and plain silt with the weaker silt"
  reads: "text by text"
  cells: |
    areia com pedregulhos: sand
    areia: sand
    areia siltosa: sand
    areia siltoargilosa: sand
    areia argilossiltosa: sand
    areia argilosa: sand
    silte arenoso: sandy silt
    silte arenoargiloso: sandy silt
    silte: clayey silt
    silte argiloarenoso: clayey silt
    silte argiloso: clayey silt
    argila arenosa: clay
    argila arenossiltosa: clay
    argila siltoarenosa: clay
    argila siltosa: clay
    argila: clay
methods/_decourt_quaresma decourt_C:
  source: [others.md, "C, kPa"]
  reads: "kPa by text"
  cells: |
    clay: 120
    clayey silt: 200
    sandy silt: 250
    sand: 400
methods/_decourt_quaresma decourt_alpha:
  source: [others.md, "alpha 1996"]
  reads: "number by text and text"
  cells: |
    by clay, clayey silt, sandy silt, sand
    bored: 0.85, 0.60, 0.60, 0.50
    strauss: 0.85, 0.60, 0.60, 0.50
    bored_slurry: 0.85, 0.60, 0.60, 0.50
    root: 0.85, 0.60, 0.60, 0.50
    cfa: 0.30, 0.30, 0.30, 0.30
    precast: 1, 1, 1, 1
    steel: 1, 1, 1, 1
    franki: 1, 1, 1, 1
methods/_decourt_quaresma decourt_beta:
  source: [others.md, "beta 1996"]
  reads: "number by text and text"
  cells: |
    by clay, clayey silt, sandy silt, sand
    bored: 0.80, 0.65, 0.65, 0.50
    strauss: 0.80, 0.65, 0.65, 0.50
    bored_slurry: 0.90, 0.75, 0.75, 0.60
    root: 1.5, 1.5, 1.5, 1.5
    cfa: 1, 1, 1, 1
    precast: 1, 1, 1, 1
    steel: 1, 1, 1, 1
    franki: 1, 1, 1, 1
methods/_teixeira teixeira_alpha:
  source: [others.md, "Teixeira alpha"]
  reads: "kPa by text and text"
  cells: |
    by driven, franki, bored, root
    areia com pedregulhos: 440, 380, 310, 290
    areia: 400, 340, 270, 260
    areia siltosa: 360, 300, 240, 220
    areia siltoargilosa: 300, 240, 200, 190
    areia argilossiltosa: 300, 240, 200, 190
    areia argilosa: 300, 240, 200, 190
    silte arenoso: 260, 210, 160, 160
    silte arenoargiloso: 260, 210, 160, 160
    silte: 160, 120, 110, 110
    silte argiloarenoso: 160, 120, 110, 110
    silte argiloso: 160, 120, 110, 110
    argila arenosa: 210, 160, 130, 140
    argila arenossiltosa: 210, 160, 130, 140
    argila siltoarenosa: 110, 100, 100, 100
    argila siltosa: 110, 100, 100, 100
    argila: 110, 100, 100, 100
methods/_teixeira teixeira_beta:
  source: [others.md, "Teixeira beta"]
  reads: "kPa by text"
  cells: |
    driven: 4
    franki: 5
    bored: 4
    root: 6
methods/blevot-strut-stress blevot_limit:
  source: "Blévot's limits for two, three and four piles, recalled"
  reads: "number by up"
  cells: |
    2: 1.4
    3: 1.75
    inf: 2.1
methods/_soil_from_spt sand_nh:
  source: Terzaghi's nh, which more-ground.md gives in MN/m³
  reads: "kN/m3 by text and text"
  cells: |
    by loose, medium, dense
    dry: 2200, 6600, 17600
    submerged: 1300, 4400, 10700
methods/_soil_from_spt modulus_per_blow:
  source: Teixeira and Godoy (1996), as recalled; the retaining-walls report prints the rows of silty and of clayey sand
  reads: "number by text and text"
  cells: |
    by alpha, K in MPa
    areia com pedregulhos: 3, 1.1
    areia: 3, 0.9
    areia siltosa: 3.5, 0.7
    areia siltoargilosa: 4, 0.55
    areia argilossiltosa: 4, 0.55
    areia argilosa: 4, 0.55
    silte arenoso: 5, 0.45
    silte arenoargiloso: 5, 0.35
    silte: 5, 0.35
    silte argiloarenoso: 5, 0.25
    silte argiloso: 5, 0.25
    argila arenosa: 7, 0.3
    argila arenossiltosa: 7, 0.2
    argila siltoarenosa: 7, 0.2
    argila siltosa: 7, 0.2
    argila: 7, 0.2
