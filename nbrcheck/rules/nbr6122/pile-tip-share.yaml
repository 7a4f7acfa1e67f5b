title: {en: Share of the tip in bored piles, pt: Parcela da ponta em estacas escavadas}
clause: 8.2.1.2
editions: [2010]
basis: standard
evidence: unverified
severity: critical
kinds: [pile]
uses: [nbr6122/_pile_capacity, nbr6122/_pile_loads]
when: ["element.type in ['bored', 'bored_slurry'] and not stated(element.tip_contact)", case.N > 0]
worst: case in axial_extremes(service_loads)
steps:
  in_tension: false
require: case.N <= 1.25 * least.Rl
unit: kN
remedy: {en: Lengthen the pile or specify cleaning of its base (tip_contact)., pt: Aumente a estaca ou especifique a limpeza da ponta (tip_contact).}
examples:
  - given: &pile {type: bored, section: 30 x 30 cm, length: 10 m, borehole: SP, forces: [{state: characteristic, N: 300 kN}]}
    boreholes: &sand [{id: SP, readings: [{depth: 12 m, n: 10, soil: areia}]}]
    expect: pass
    limit: 350 kN
  - {given: {<<: *pile, forces: [{state: characteristic, N: 360 kN}]}, boreholes: *sand, expect: warning}
  - {given: {<<: *pile, borehole: null}, expect: missing_data, missing: [borehole]}
