title: {en: Sideways displacement of a pile's head, pt: Deslocamento horizontal do topo da estaca}
basis: method
source:
  en: A beam on springs from the SPT. NBR 6122 sets no limit; 25 mm is the most that is customary
  pt: Viga sobre molas obtidas do SPT. A NBR 6122 não fixa limite; 25 mm é o máximo usual
evidence: corroborated
severity: major
kinds: [pile, caisson]
uses: [nbr6122/_pile_loads]
when: is_limited or (stated(len(pushing) > 0) and given(element.borehole) and given(usual.y))
steps:
  is_limited: given(element.allowable_displacement)
  pushing: service_loads if is_limited else sideways_cases(service_loads)
  severe: {value: "is_settled(element, pushing, spring_share) if is_limited else false", one_of: ["true", "false"]}
  in_service: shaft_under(element, pushing, spt_soils, spring_share, severe, true)
  usual: {title: {en: At the head, pt: No topo}, value: greatest_sway(in_service)}
require:
  - {that: usual.y <= element.allowable_displacement, when: is_limited}
  - {that: usual.y <= 25 * mm, when: not is_limited, basis: practice}
unit: mm
case: usual.label
figure: shaft_figure(in_service, usual.label)
remedy: {en: Widen the pile or fix its head., pt: Aumente o diâmetro da estaca ou engaste o topo.}
examples:
  - given: &pile {concrete: C30, section: Ø 40 cm, length: 12 m, borehole: SP, forces: [{state: characteristic, N: 300 kN, V: 20 kN}]}
    boreholes: &sand [{id: SP, readings: [{depth: 20 m, n: 5, soil: areia}], dry: true}]
    expect: pass
    value: 8.1 mm
    source: 2.43 H T³ / EI, with T = 1.651 m and EI = 26,980 kN·m²
  - {given: {<<: *pile, allowable_displacement: 5 mm}, boreholes: *sand, expect: fail}
  - {given: {<<: *pile, allowable_displacement: 5 mm, head_fixity: fixed}, boreholes: *sand, expect: pass, value: 3.1 mm, source: 0.93 H T³ / EI}
  - {given: {<<: *pile, allowable_displacement: 5 mm, borehole: null}, expect: missing_data, missing: [borehole]}
