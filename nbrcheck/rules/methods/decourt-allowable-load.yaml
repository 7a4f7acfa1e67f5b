title: {en: Décourt's partial factors, pt: Fatores parciais de Décourt}
basis: method
source:
  en: "Décourt and Quaresma (1978): the load is also at most Rp / 4 + Rl / 1.3"
  pt: "Décourt e Quaresma (1978): a carga também não supera Rp / 4 + Rl / 1,3"
evidence: corroborated
severity: critical
kinds: [pile]
uses: [nbr6122/_pile_safety]
when:
  - stated('decourt_quaresma' in project.methods.pile_capacity) and (len(method_names) == 1 or combination == 'least')
  - not stated(element.load_tested) and given(cases)
  - case.N > 0
worst: case in cases
steps:
  results: "[by_method(each, 'decourt_quaresma') for each in capacities]"
  P_adm: {value: "min([each.Rp / 4 + each.Rl / 1.3 for each in results])", unit: kN}
require: case.N + downdrag + W_free <= wind_increase * P_adm
unit: kN
remedy: {en: Lengthen the pile so that its shaft takes more., pt: Aumente a estaca para que o atrito lateral absorva mais carga.}
examples:
  - given: &pile {type: precast, section: 30 x 30 cm, length: 10 m, borehole: SP, forces: [{state: characteristic, N: 450 kN}]}
    project: &decourt {methods: {pile_capacity: decourt_quaresma}}
    boreholes: &sand [{id: SP, readings: [{depth: 10 m, n: 10, soil: areia}, {depth: 12 m, n: 10, soil: areia}]}]
    expect: pass
    limit: 490 kN
    source: 360 / 4 + 520 / 1.3
  - {given: {<<: *pile, forces: [{state: characteristic, N: 500 kN}]}, project: *decourt, boreholes: *sand, expect: fail}
  - {given: {<<: *pile, borehole: null}, project: *decourt, expect: missing_data, missing: [borehole]}
  - {given: *pile, boreholes: *sand, expect: not_applicable}
