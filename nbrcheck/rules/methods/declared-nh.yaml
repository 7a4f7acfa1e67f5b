title: {en: Declared nh against the borehole, pt: nh declarado em relação à sondagem}
basis: method
source:
  en: Terzaghi's nh, or 67 Su in clay, down to the depth of fixity, with a margin of our own of three times, which is one class of sand
  pt: nh de Terzaghi, ou 67 Su em argila, até o engaste fictício, com margem nossa de três vezes, que é uma classe de areia
evidence: unverified
severity: critical
kinds: [pile, caisson]
uses: [nbr6122/_pile_loads]
when: given(element.nh) and given(element.borehole) and (is_pushed_sideways or stands_free)
steps:
  nh_spt: {title: {en: nh from the SPT, pt: nh pelo SPT}, value: "logged_nh(element, spt_soils)", unit: kN/m3}
require: element.nh <= 3 * nh_spt
unit: kN/m3
remedy:
  en: Adopt an nh that the borehole supports, or waive this finding with the tests that it rests on.
  pt: Adote nh compatível com a sondagem, ou dispense este apontamento citando os ensaios em que ele se baseia.
examples:
  - given: &pile {concrete: C30, section: Ø 40 cm, length: 12 m, borehole: SP, nh: 4000 kN/m3, forces: [{state: characteristic, N: 100 kN, V: 30 kN}]}
    boreholes: &loose [{id: SP, readings: [{depth: 20 m, n: 5, soil: areia}], dry: true}]
    expect: pass
    limit: 6600 kN/m3
    source: 3 × 2200
  - {given: {<<: *pile, nh: 40000 kN/m3}, boreholes: *loose, expect: warning}
  - {given: {<<: *pile, concrete: null}, boreholes: *loose, expect: missing_data, missing: [concrete]}
