title: {en: Bending down the shaft of a pile, pt: Flexão ao longo do fuste da estaca}
basis: method
source:
  en: A beam on springs from the SPT (Winkler, with Terzaghi's nh), and Broms's long pile; the section by NBR 6118 17.2.2
  pt: Viga sobre molas obtidas do SPT (Winkler, com o nh de Terzaghi) e estaca longa de Broms; seção pela NBR 6118, 17.2.2
evidence: corroborated
severity: critical
kinds: [pile, caisson]
materials: [concrete]
uses: [nbr6122/_pile_concrete, nbr6118/_resistance, nbr6122/_pile_loads]
when: is_pushed_sideways and is_worth_solving
worst: case in shaft_moments(element, shaft, e_free_standing)
steps:
  face: {replaces: true, value: "'bottom'"}
  e_imp: {value: e_free_standing, unit: cm}
  Nd: {value: case.N, unit: kN}
  Mxd: {value: case.Mx, unit: kN.m}
  Myd: {value: case.My, unit: kN.m}
require:
  - {that: Md <= MRd, when: certain and within_range}
  - {that: Nd <= Rd.NRd_compression, when: Nd > 0 and certain and not within_range, unit: kN}
  - {that: -Nd <= Rd.NRd_tension, when: Nd < 0 and certain and not within_range, unit: kN}
unit: kN.m
figure: shaft_figure(shaft, case.label)
remedy:
  en: Add long bars, widen the pile, or take the horizontal load on more piles.
  pt: Aumente a armadura longitudinal ou o diâmetro, ou divida a força horizontal entre mais estacas.
# EI = 0.8 × 26.84 GPa × 0.001257 m⁴ and nh = 2.2 MN/m³, so that T = 1.651 m.
examples:
  - given: &pile
      type: precast
      concrete: C30
      steel: CA-50
      cover: 40 mm
      section: Ø 40 cm
      length: 12 m
      borehole: SP
      reinforcement: [{role: longitudinal, bars: 6 Ø 16}]
      forces: [{state: uls, N: 300 kN, V: 20 kN}]
    boreholes: &sand [{id: SP, readings: [{depth: 20 m, n: 5, soil: areia}], dry: true}]
    expect: pass
    value: 25.5 kN.m
    source: 0.772 H T
  - {given: {<<: *pile, head_fixity: fixed}, boreholes: *sand, expect: pass, value: 30.6 kN.m, source: 0.927 H T}
  - {given: {<<: *pile, forces: [{state: uls, N: 300 kN, V: 100 kN}]}, boreholes: *sand, expect: fail}
  - {given: {<<: *pile, borehole: null}, expect: pass}
  - {given: {<<: *pile, borehole: null, forces: [{state: uls, N: 300 kN, V: 70 kN}]}, expect: missing_data, missing: [borehole]}
  - {given: {<<: *pile, forces: [{state: uls, N: 300 kN, V: 2 kN}]}, boreholes: *sand, expect: not_applicable}
  - given: {<<: *pile, length: 18 m}
    boreholes: *sand
    project: {methods: {lateral_springs: modulus}}
    expect: pass
    value: 20.39 kN.m
    source: k = 0.2 × 13.5 MPa/m × 0.4 m; β = (k / 4 EI)^¼ = 0.3163 / m; Hetényi's 0.3224 H / β
