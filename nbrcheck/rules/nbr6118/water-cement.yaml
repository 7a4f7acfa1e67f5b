title: {en: Water/cement ratio for the exposure, pt: Relação água/cimento para a agressividade}
clause: 7.4.2
basis: standard
evidence: corroborated
severity: major
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_durability]
tables:
  greatest_ratio:
    clause: table 7.1
    columns: [I, II, III, IV]
    rows:
      reinforced: [0.65, 0.60, 0.55, 0.45]
      prestressed: [0.60, 0.55, 0.50, 0.45]
steps:
  ratio_max: {value: "greatest_ratio(system, exposure_class)", clause: table 7.1}
require: element.water_cement <= ratio_max
remedy: {en: Specify a lower water/cement ratio., pt: Especifique uma relação água/cimento menor.}
examples:
  - {given: {water_cement: 0.60, exposure: II}, expect: pass, limit: 0.60}
  - {given: {water_cement: 0.60, exposure: III}, expect: fail, limit: 0.55}
  - {given: {water_cement: 0.55, exposure: III, prestressing: pretensioned}, expect: fail, limit: 0.50}
  - {given: {exposure: II}, expect: missing_data, missing: [water_cement]}
  - {given: {water_cement: 0.7}, expect: fail, limit: "0.65"}
