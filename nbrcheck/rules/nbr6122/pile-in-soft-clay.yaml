title: {en: Slender pile through very soft clay, pt: Estaca esbelta em argila muito mole}
clause: 8.6.5.1
editions: [2010, 2019]
basis: standard
evidence: unverified
severity: critical
kinds: [pile]
uses: [methods/_soil_from_spt]
mechanics: [ground.pile_layers]
not_checked: true
when: width_of(element) < 25 * cm and soft_thickness(element, 2) >= 3 * m
note:
  en: A pile under 25 cm wide crosses 3 m or more of very soft clay; its least stiffness and its buckling were not checked
  pt: Estaca com menos de 25 cm atravessa 3 m ou mais de argila muito mole; a rigidez mínima e a flambagem não foram verificadas
remedy: {en: Check its buckling or use a stiffer pile., pt: Verifique a flambagem ou adote estaca mais rígida.}
examples:
  - given: &pile {section: Ø 20 cm, length: 10 m, borehole: SP}
    boreholes: &clay [{id: SP, readings: [{depth: 8 m, n: 1, soil: argila}, {depth: 12 m, n: 20, soil: areia}]}]
    expect: warning
  - {given: {<<: *pile, section: Ø 30 cm}, boreholes: *clay, expect: not_applicable}
