title: {en: "Settlement of piles, groups and caissons", pt: "Recalque de estacas, grupos e tubulões"}
basis: method
source:
  en: An equivalent raft with the load spread at 2 to 1, on layers of modulus E = α K N (Teixeira and Godoy, 1996)
  pt: Radier fictício com espraiamento de 2 para 1, sobre camadas de módulo E = α K N (Teixeira e Godoy, 1996)
evidence: single_source
severity: major
kinds: [pile_cap, pile, caisson]
uses: [methods/_group_load]
mechanics: [ground.pile_layers, ground.under_tips]
when: given(element.allowable_settlement) or given(element.settlement)
steps:
  raft: {title: {en: Equivalent raft, pt: Radier fictício}, value: "raft_settlement(element, P, spt_soils, 21 * GPa, N_soft_clay, factors)"}
  # With soil of no known class as clay. It is the same where the log is complete.
  s_most: {value: "raft.s if given(raft.s) else raft_settlement(element, P, spt_soils, 21 * GPa, N_soft_clay, factors, true).s", unit: mm}
  # A lone pile sheds most of its load along the shaft, which a raft leaves out: its figure is an upper bound.
  is_bound: element.kind == 'pile' or (element.kind == 'pile_cap' and stated(len(piles_of(element)) < 4))
  s_soft:
    title: {en: Settlement of the soft ground by its SPT, pt: Recalque do solo mole pelo SPT}
    value: soft_settlement(element, P, spt_soils, N_soft_clay, 1 / 3, factors) if is_bound else 0
    unit: mm
  s:
    unit: mm
    cases:
      - when: not given(raft.s) and not is_bound and stated(s_most > element.allowable_settlement) and not stated(element.settlement > element.allowable_settlement)
        value: raft.s
      - {when: given(element.settlement) and given(raft.s) and not is_bound, value: "max(element.settlement, raft.s)"}
      - when: stated(s_soft > element.allowable_settlement and element.settlement <= element.allowable_settlement)
        value: s_soft
        evidence: unverified
        note:
          en: "The design declares {element.settlement}, but the soft ground under the tips alone gives more. Found below it, or waive this finding with the tests that the figure rests on"
          pt: "O projeto declara {element.settlement}, mas só o solo mole sob as pontas já dá mais. Assente a fundação abaixo dele, ou dispense este apontamento citando os ensaios em que o valor se baseia"
      - {when: given(element.settlement), value: element.settlement, note: {en: The settlement is the design's own, pt: O recalque é o declarado no projeto}}
      - {when: stated(s_most <= element.allowable_settlement), value: s_most}
      - when: is_bound and raft.s > element.allowable_settlement
        missing: settlement
        note:
          en: "for so few piles the raft gives only an upper bound, of {raft.s}"
          pt: "com tão poucas estacas, o radier fictício só dá um limite superior, de {raft.s}"
      - value: raft.s
require: s <= element.allowable_settlement
unit: mm
remedy: {en: Take the piles deeper or spread them wider., pt: Aprofunde as estacas ou distribua-as em área maior.}
examples:
  - given: &base {kind: caisson, section: 100 x 100 cm, base_diameter: 2 m, length: 6.3 m, borehole: SP, allowable_settlement: 25 mm, forces: [{state: characteristic, N: 1000 kN}]}
    boreholes: &sand [{id: SP, readings: [{depth: 20 m, n: 10, soil: areia}]}]
    expect: pass
    value: 12.65 mm
    source: 1000 kN / 27 MPa × (1/2 − 1/6) per metre, and 0.3 mm in the shaft
  - {given: {<<: *base, allowable_settlement: 10 mm}, boreholes: *sand, expect: fail}
  - {given: {<<: *base, borehole: null}, expect: missing_data, missing: [borehole]}
  - given: *base
    boreholes: [{id: SP, readings: [{depth: 12.3 m, n: 10, soil: areia}, {depth: 20.3 m, n: 1, soil: argila}]}]
    expect: fail
    value: 57.29 mm
    source: 12.65 mm, and 1000 kN / 1.4 MPa × (1/8 − 1/16) per metre in the clay
  - given: {<<: *base, at: [0 m, 0 m]}
    elements: [{<<: *base, id: Y, at: [8 m, 0 m]}]
    boreholes: [{id: SP, readings: [{depth: 12.3 m, n: 10, soil: areia}, {depth: 20.3 m, n: 1, soil: argila}]}]
    expect: fail
    value: 64.71 mm
    source: 57.29 mm, and 1000 kN / (2π × 1.4 MPa) × [3/R − 8²/R³] from R = 10 m to 16.12 m, which is 7.42 mm
  - given: &lone {kind: pile, section: Ø 40 cm, length: 6 m, borehole: SP, settlement: 5 mm, allowable_settlement: 25 mm, forces: [{state: characteristic, N: 350 kN}]}
    boreholes: &crust [{id: SP, readings: [{depth: 8 m, n: 25, soil: areia}, {depth: 20 m, n: 1, soil: argila}]}]
    expect: warning
    value: 41.57 mm
    source: 350 kN / 1.4 MPa × (1/4.4 − 1/16.4) per metre
  - {given: {<<: *lone, allowable_settlement: 45 mm}, boreholes: *crust, expect: pass, value: 5 mm}
  - {given: *lone, boreholes: *sand, expect: pass, value: 5 mm}
  - given: {<<: *base, settlement: 5 mm}
    boreholes: &unknown [{id: SP, readings: [{depth: 12.3 m, n: 10, soil: areia}, {depth: 20.3 m, n: 1, soil: solo mole}]}]
    expect: missing_data
    missing: [boreholes.readings.soil_class]
    source: as clay, 57.29 mm
  - {given: *base, boreholes: *unknown, expect: missing_data, missing: [boreholes.readings.soil_class]}
  - {given: {<<: *base, allowable_settlement: 60 mm}, boreholes: *unknown, expect: pass, value: 57.29 mm}
