title: {en: Bending below the cage of a pile, pt: Flexão abaixo da armadura da estaca}
basis: method
source:
  en: A beam on springs from the SPT; plain concrete takes 0.85 fctd in tension
  pt: Viga sobre molas obtidas do SPT; o concreto simples resiste a 0,85 fctd à tração
evidence: single_source
severity: critical
kinds: [pile, caisson]
materials: [concrete]
uses: [nbr6122/_pile_concrete, nbr6122/_pile_loads]
when: is_pushed_sideways and has_plain_length(element)
steps:
  spot: {title: {en: Greatest tension with no bars, pt: Maior tração no trecho não armado}, value: "plain_tension(element, shaft)"}
require: spot.sigma <= 0.85 * fctd
unit: MPa
case: spot.label
figure: shaft_figure(shaft, spot.label)
remedy: {en: Run the cage down to where the moment has died away., pt: Prolongue a armadura até onde o momento se anule.}
examples:
  - given: &pile
      type: bored
      exposure: II
      concrete: C30
      section: Ø 40 cm
      length: 12 m
      borehole: SP
      reinforcement: [{role: longitudinal, bars: 6 Ø 16, end: 2 m}]
      forces: [{state: uls, N: 0 kN, V: 20 kN}]
    boreholes: &sand [{id: SP, readings: [{depth: 20 m, n: 5, soil: areia}], dry: true}]
    expect: fail
    value: 4.057 MPa
    limit: 0.556 MPa
    source: 0.772 × 20 kN × 1.651 m on 6283 cm³; 0.85 × 2.028 MPa / 3.1
  - {given: {<<: *pile, reinforcement: [{role: longitudinal, bars: 6 Ø 16, end: 7 m}]}, boreholes: *sand, expect: pass}
  - {given: {<<: *pile, reinforcement: [{role: longitudinal, bars: 6 Ø 16}]}, boreholes: *sand, expect: not_applicable}
  - {given: {<<: *pile, concrete: null}, boreholes: *sand, expect: missing_data, missing: [concrete]}
