title: {en: Pull-out of a group as a block, pt: Arrancamento do grupo em bloco}
basis: method
source:
  en: The block of soil around the piles, with its submerged weight and the shear on its sides from the SPT
  pt: Bloco de solo em torno das estacas, com seu peso submerso e o cisalhamento nas faces, obtido do SPT
evidence: single_source
severity: critical
kinds: [pile_cap, pile]
uses: [nbr6122/_pile_loads]
mechanics: [ground.pile_layers, ground.uncapped_groups]
when: stated(stands_for_group(element) and P > 0)
steps:
  P:
    title: {en: Net pull, pt: Tração resultante}
    unit: kN
    cases:
      - when: element.kind == 'pile'
        value: "-sum([min([load.N for load in pile_loads(each, 'service', factors, true)]) for each in uncapped_group(element)])"
        note:
          en: "It stands for {len(uncapped_group(element))} close piles with no cap in common, each at its least load"
          pt: "Vale por {len(uncapped_group(element))} estacas próximas sem bloco comum, cada uma com a sua menor carga"
      - value: "-min([sum(load.reactions) for load in cap_loads(element, 'service', factors)])"
  R: {title: {en: Resistance of the block, pt: Resistência do bloco de solo}, value: "block_pull_out(element, spt_soils)", unit: kN}
  FS: {title: {en: Safety factor, pt: Fator de segurança}, value: R / P}
require: [{that: FS >= 2, when: stated(FS < 2) or is_whole_group(element)}]
remedy: {en: Lengthen the piles or space them out., pt: Aumente o comprimento das estacas ou afaste-as.}
examples:
  - given: &cap {weight_included: true, supported_by: [A, B], forces: [{state: characteristic, N: -300 kN}]}
    elements: &two [&a {id: A, kind: pile, section: Ø 40 cm, length: 5 m, borehole: SP, at: [0 m, 0 m]}, {<<: *a, id: B, at: [1.2 m, 0 m]}]
    boreholes: &clay [{id: SP, readings: [{depth: 8 m, n: 3, soil: argila}]}]
    expect: pass
    value: "2.053"
    source: 4 m × 5 m × 30 kPa, and 3.2 m³ at 5 kN/m³
  - {given: {<<: *cap, forces: [{state: characteristic, N: -400 kN}]}, elements: *two, boreholes: *clay, expect: fail}
  - {given: *cap, elements: [{<<: *a, borehole: null}, {<<: *a, id: B, borehole: null, at: [1.2 m, 0 m]}], expect: missing_data, missing: [borehole]}
  - given: &lone {<<: *a, id: X, forces: [{state: characteristic, N: -200 kN}]}
    elements: [{<<: *lone, id: B, at: [0.72 m, 0.96 m]}]
    boreholes: *clay
    expect: fail
    value: "1.54"
    source: the same block with no cap; 616 kN over 400
