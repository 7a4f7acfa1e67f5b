title: {en: Shear down the shaft of a pile, pt: Força cortante ao longo do fuste da estaca}
basis: method
source:
  en: A beam on springs from the SPT; NBR 6118 model I, on the equivalent web of circular-shear where the pile is round
  pt: Viga sobre molas obtidas do SPT; modelo I da NBR 6118, na alma equivalente de circular-shear se a estaca é circular
evidence: single_source
severity: critical
kinds: [pile, caisson]
materials: [concrete]
uses: [nbr6118/_shear, nbr6122/_pile_loads]
when: is_pushed_sideways and is_worth_solving
worst: case in rows
steps:
  rows: {replaces: true, value: "shaft_shears(element, shaft)"}
  axis: "'y'"
  model_2: {replaces: true, value: false}
  VSd: {replaces: true, value: case.V, unit: kN}
  d:
    replaces: true
    unit: cm
    value: >-
      section.diameter / 2 + bar_circle(element, case) / pi if section.is_round else min(depth(element, 'bottom', case), depth_along_x(element, case))
  hoop_share: 0 if not reaches(links.bar, case, 0) else pi / 4 if section.is_round else 1
  VRd3: {value: Vc if not given(Vsw) and stated(VSd <= Vc) else Vc + hoop_share * Vsw, unit: kN}
  missed: VSd > VRd3
  enough_elsewhere: false
require:
  - {that: VSd <= VRd3, when: settled}
  - VSd <= VRd2
unit: kN
figure: shaft_figure(shaft, case.label)
remedy: {en: Use closer or thicker hoops or a larger diameter., pt: Reduza o passo ou aumente a bitola dos estribos ou o diâmetro da estaca.}
examples:
  - given: &pile
      type: bored
      exposure: II
      concrete: C25
      steel: CA-50
      section: Ø 80 cm
      cover: 50 mm
      length: 15 m
      borehole: SP
      reinforcement: [{role: longitudinal, bars: 18 Ø 16}, {role: stirrup, bars: "Ø 6,3 c/20"}]
      forces: [{state: characteristic, N: 200 kN, V: 100 kN}]
    project: &building {structure: building}
    boreholes: &sand [{id: SP, readings: [{depth: 20 m, n: 5, soil: areia}], dry: true}]
    expect: pass
    value: 140 kN
    limit: 229.4 kN
    source: the section of circular-shear's example
  - {given: {<<: *pile, forces: [{state: characteristic, N: 200 kN, V: 200 kN}]}, project: *building, boreholes: *sand, expect: fail, value: 280 kN}
  - given: {<<: *pile, reinforcement: [{role: longitudinal, bars: 18 Ø 16}], forces: [{state: characteristic, N: 200 kN, V: 150 kN}]}
    project: *building
    boreholes: *sand
    expect: missing_data
    missing: [reinforcement]
