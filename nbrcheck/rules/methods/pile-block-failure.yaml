title: {en: A group or a base over clay, pt: Grupo de estacas ou base de tubulão sobre argila}
basis: method
source:
  en: Terzaghi and Peck's block, with Skempton's Nc and Su = 10 N kPa, taken down to each clay within two widths of the tips
  pt: Bloco de Terzaghi e Peck, com o Nc de Skempton e Su = 10 N kPa, levado a cada argila até duas larguras sob as pontas
evidence: single_source
severity: critical
kinds: [pile_cap, caisson, pile]
uses: [nbr6122/_pile_loads, methods/_unclassed_soil]
mechanics: [ground.pile_layers, ground.uncapped_groups]
when: stated(stands_for_group(element)) and stated(len(layers) > 0)
steps:
  layers: block_failures(element, spt_soils, 2, or_clay)
  layer: {title: {en: Weakest clay, pt: Argila mais desfavorável}, value: first(layers)}
  P:
    unit: kN
    cases:
      - {when: element.kind == 'caisson', value: "max([load.N for load in service_loads] + [1 * kN])"}
      - when: element.kind == 'pile'
        value: "max(sum([max([load.N for load in pile_loads(each, 'service', factors, true)]) for each in uncapped_group(element)]), 1 * kN)"
        note:
          en: "It stands for {len(uncapped_group(element))} close piles with no cap in common, each at its greatest load"
          pt: "Vale por {len(uncapped_group(element))} estacas próximas sem bloco comum, cada uma com a sua maior carga"
      - value: max([sum(load.reactions) for load in cap_loads(element, 'service', factors)] + [1 * kN])
  FS: {title: {en: Safety factor, pt: Fator de segurança}, value: layer.R / P}
require: [{that: FS >= 2, when: stated(FS < 2) or is_whole_group(element)}]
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
  - given: &lone {id: X, kind: pile, section: Ø 40 cm, length: 6 m, borehole: SP, at: [0 m, 0 m], forces: [{state: characteristic, N: 250 kN}]}
    elements: [{<<: *lone, id: B, at: [1.2 m, 0 m]}, {<<: *lone, id: C, at: [1.2 m, 1.2 m]}, {<<: *lone, id: D, at: [0 m, 1.2 m]}]
    boreholes: *clay
    expect: fail
    value: "1.613"
    source: with no cap, 2.56 m² × 20 kPa × 9 + 6.4 m × 6 m × 30 kPa, over 1000 kN
  - given: *lone
    elements: [{<<: *lone, id: B, at: [1.2 m, 0 m]}, {<<: *lone, id: C, at: [1.2 m, 1.2 m]}, {<<: *lone, id: D, at: null}]
    boreholes: *clay
    expect: missing_data
    missing: [at]
  - {given: *lone, elements: [{<<: *lone, id: B, at: [3 m, 0 m]}], boreholes: *clay, expect: not_applicable}
  - {given: *lone, elements: [{<<: *lone, id: B}], boreholes: *clay, expect: not_applicable, source: two lengths of one pile}
  - given: {<<: *base, forces: [{state: characteristic, N: 1200 kN}]}
    boreholes: &unknown [{id: SP, readings: [{depth: 6 m, n: 6, soil: areia}, {depth: 12 m, n: 2, soil: solo mole}]}]
    expect: missing_data
    missing: [boreholes.readings.soil_class]
    source: as clay, 2160 kN over 1200
  - {given: *base, boreholes: *unknown, expect: pass, value: "2.16"}
