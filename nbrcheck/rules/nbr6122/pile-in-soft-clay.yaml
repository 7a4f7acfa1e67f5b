title: {en: Stiffness of a pile through soft clay, pt: Rigidez da estaca que atravessa argila mole}
clause: 8.6.5.1
editions: [2019]
basis: standard
evidence: single_source
severity: critical
kinds: [pile]
uses: [methods/_soil_from_spt, methods/_unclassed_soil]
mechanics: [ground.pile_layers]
when: stated(soft_thickness(element, N_soft_clay, or_clay) >= 3 * m)
steps:
  weak: weak_axis(element)
  # The source does not say whether piles cast in the ground are meant.
  W_min:
    unit: cm3
    cases:
      - {when: "stated(element.type in ['precast', 'steel'])", value: 930 * cm ** 3}
      - {value: 930 * cm ** 3, evidence: unverified}
  L: {value: "first_given(element.length, element.embedded_length)", unit: m}
require:
  - {that: weak.W >= W_min, unit: cm3}
  - {that: weak.i >= (6.4 if L > 30 * m else 5.4) * cm, when: stated(L >= 20 * m), unit: cm}
remedy: {en: Use a stiffer pile., pt: Adote estaca mais rígida.}
examples:
  - given: &pile {type: precast, section: Ø 20 cm, length: 10 m, borehole: SP}
    boreholes: &clay [{id: SP, readings: [{depth: 8 m, n: 1, soil: argila}, {depth: 40 m, n: 20, soil: areia}]}]
    expect: fail
    value: 785.4 cm3
  - {given: {<<: *pile, section: Ø 25 cm}, boreholes: *clay, expect: pass, value: 1534 cm3}
  - {given: {<<: *pile, section: Ø 25 cm, length: 32 m}, boreholes: *clay, expect: fail, value: 6.25 cm, limit: 6.4 cm}
  - {given: {<<: *pile, section: null}, boreholes: *clay, expect: missing_data, missing: [section]}
  - given: *pile
    boreholes: [{id: SP, readings: [{depth: 8 m, n: 1}, {depth: 40 m, n: 20, soil: areia}]}]
    expect: missing_data
    missing: [boreholes.readings.soil]
    source: as clay, 785.4 cm³ against 930
