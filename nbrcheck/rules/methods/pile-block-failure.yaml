title: {en: A group or a base over clay, pt: Grupo de estacas ou base de tubulão sobre argila}
basis: method
source:
  en: Terzaghi and Peck's block, with Skempton's Nc and Su = 10 N kPa, taken down to each clay within two widths of the tips
  pt: Bloco de Terzaghi e Peck, com o Nc de Skempton e Su = 10 N kPa, levado a cada argila até duas larguras sob as pontas
evidence: single_source
severity: critical
kinds: [pile_cap, caisson]
uses: [nbr6122/_pile_loads]
mechanics: [ground.pile_layers]
when: (element.kind == 'caisson' or stated(len(piles_of(element)) > 1)) and stated(len(layers) > 0)
steps:
  layers: block_failures(element, spt_soils, 2)
  layer: {title: {en: Weakest clay, pt: Argila mais desfavorável}, value: first(layers)}
  P:
    unit: kN
    cases:
      - {when: element.kind == 'caisson', value: "max([load.N for load in service_loads] + [1 * kN])"}
      - value: max([sum(load.reactions) for load in cap_loads(element, 'service', factors)] + [1 * kN])
  FS: {title: {en: Safety factor, pt: Fator de segurança}, value: layer.R / P}
require: FS >= 2
part: layer.label
remedy: {en: Spread the load wider or found it below the clay., pt: Distribua a carga em área maior ou assente a fundação abaixo da argila.}
examples:
  - given: &base {kind: caisson, section: Ø 80 cm, base_diameter: 2 m, length: 5 m, borehole: SP, forces: [{state: characteristic, N: 1000 kN}]}
    boreholes: &clay [{id: SP, readings: [{depth: 6 m, n: 6, soil: areia}, {depth: 12 m, n: 2, soil: argila}]}]
    expect: pass
    value: "2.16"
    source: 4 m² × 20 kPa × 9 + 8 m × 6 m × 30 kPa
  - {given: {<<: *base, forces: [{state: characteristic, N: 1200 kN}]}, boreholes: *clay, expect: fail}
  - {given: {<<: *base, forces: null}, boreholes: *clay, expect: missing_data, missing: [forces]}
