title: {en: Readings of a borehole far apart, pt: Leituras de sondagem muito espaçadas}
basis: method
source:
  en: The SPT methods take a reading every metre; the 2.5 m only decides what is pointed out
  pt: Os métodos de SPT supõem uma leitura por metro; os 2,5 m só definem o que é apontado
evidence: corroborated
severity: critical
kinds: [pile, caisson, footing, retaining_wall, slope]
materials: [any]
uses: [methods/_log_depth]
mechanics: [ground.logged_soil, ground.pile_capacity, ground.footings]
not_checked: true
when: given(element.borehole) and is_sparsely_logged(element, widest_gap)
worst: stretch in unread_stretches(element, widest_gap, reach)
part: stretch.label
steps:
  reach:
    unit: m
    cases:
      - {when: element.kind == 'pile', value: 3.5 * width_of(element)}
      - {when: element.kind == 'slope', missing: base_width}
      - value: 2 * plan_of(element).B
note:
  en: "There is no reading between {stretch.top} and {stretch.bottom}. The N = {stretch.N} below stands for all that ground, and a weaker layer in it would go unseen"
  pt: "Não há leitura entre {stretch.top} e {stretch.bottom}. O N = {stretch.N} de baixo foi estendido a todo o trecho, e uma camada mais fraca nele passaria despercebida"
remedy: {en: Give the reading of every metre., pt: Informe a leitura de cada metro.}
examples:
  - given: &pile {section: Ø 40 cm, length: 10 m, borehole: SP}
    boreholes: [{id: SP, readings: [{depth: 2 m, n: 4, soil: areia}, {depth: 12 m, n: 30, soil: areia}]}]
    expect: warning
    says: between 2 m and 12 m
  - given: *pile
    boreholes: [{id: SP, readings: [{depth: 9 m, n: 1, soil: argila}, {depth: 10.5 m, n: 30, soil: areia}, {depth: 12 m, n: 30, soil: areia}]}]
    expect: not_applicable
  - given: &pad {kind: footing, section: 100 x 100 cm, base_depth: 2 m, borehole: SP}
    boreholes: &log [{id: SP, readings: [{depth: 3 m, n: 15}, {depth: 4 m, n: 15}, {depth: 5 m, n: 15}, {depth: 9 m, n: 30}]}]
    expect: not_applicable
    source: the bulb goes from 2 to 4 m
  - {given: {<<: *pad, section: 200 x 200 cm}, boreholes: *log, expect: warning, says: between 5 m and 9 m}
  - {given: {<<: *pad, base_depth: 0.4 m}, boreholes: *log, expect: warning, says: and 3 m}
  - {given: {kind: caisson, section: Ø 80 cm, base_diameter: 2 m, base_depth: 4 m, borehole: SP}, boreholes: *log, expect: warning}
  - {given: {kind: retaining_wall, height: 3 m, base_width: 2.5 m, base_depth: 1 m, borehole: SP}, boreholes: *log, expect: warning}
  - {given: {kind: slope, height: 5 m, borehole: SP}, boreholes: *log, expect: warning}
