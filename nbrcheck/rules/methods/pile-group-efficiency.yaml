title: {en: Efficiency of close piles, pt: Eficiência de estacas próximas}
basis: method
source:
  en: Converse–Labarre, for piles closer than the customary 2.5 diameters
  pt: Converse–Labarre, para estacas a menos dos 2,5 diâmetros usuais
evidence: single_source
severity: critical
kinds: [pile]
uses: [nbr6122/_pile_safety]
mechanics: [ground.uncapped_groups]
when: [(is_uncapped or stated(1 <= spacing_ratio(element) < 2.49)) and given(cases), not stated(case.N == 0)]
worst: case in cases
steps:
  n: group_size(element)
  n_rows: rows_in_group(element)
  is_uncapped: uncapped_spacing(element) < 2.49
  eta:
    cases:
      # Secant piles count as touching.
      - {when: is_uncapped, value: "1 - atan(1 / max(uncapped_spacing(element), 1)) / (90 * deg) * links_per_pile(element)"}
      - value: 1 - atan(1 / spacing_ratio(element)) / (90 * deg) * (2 * n - n_rows - n / n_rows) / n
  FS: {title: {en: Safety factor, pt: Fator de segurança}, value: eta * Rk / P}
require: FS >= FS_min
remedy: {en: Space the piles out or lengthen them., pt: Afaste as estacas ou aumente o seu comprimento.}
examples:
  - given: &pile {type: precast, section: 30 x 30 cm, length: 10 m, borehole: SP, at: [0 m, 0 m], forces: [{state: characteristic, N: 400 kN}]}
    elements: &cap [{id: B, kind: pile_cap, supported_by: [X, Y]}, {id: Y, kind: pile, at: [0.6 m, 0 m]}]
    boreholes: &sand [{id: SP, readings: [{depth: 12 m, n: 10, soil: areia}]}]
    expect: pass
    value: "2.119"
    source: η = 1 − 26.57° / 90° / 2 = 0.852, on 994.3 kN
  - {given: {<<: *pile, forces: [{state: characteristic, N: 450 kN}]}, elements: *cap, boreholes: *sand, expect: fail}
  - {given: {<<: *pile, borehole: null}, elements: *cap, expect: missing_data, missing: [borehole]}
  - {given: *pile, elements: [{<<: *pile, id: Y, kind: pile, at: [0.6 m, 0 m]}], boreholes: *sand, expect: pass, value: "2.119", source: the same with no cap}
  - given: *pile
    elements: [&y {<<: *pile, id: Y, kind: pile, at: [0.6 m, 0 m]}, {<<: *y, id: Z, at: [0 m, 0.6 m]}, {<<: *y, id: W, at: [0.6 m, 0.6 m]}]
    boreholes: *sand
    expect: fail
    value: "1.752"
    source: 2 × 2 with no cap; η = 1 − 26.57° / 90° = 0.705
