# What table 7.2 and its notes ask for.
uses: [nbr6118/_durability]
tables:
  nominal_cover:
    clause: table 7.2
    unit: mm
    columns: [I, II, III, IV]
    rows:
      slab: [20, 25, 35, 45]
      beam or column: [25, 30, 40, 50]
      in soil: [30, 30, 40, 50]
steps:
  exposure:
    clause: table 7.2
    cases:
      - when: stated(element.chemical_exposure)
        value: "'IV'"
        clause: table 7.2 note c
        note:
          en: "Tanks, water and sewage works and chemical attack take the covers of class IV"
          pt: "Reservatórios, obras de água e esgoto e ataque químico exigem os cobrimentos da classe IV"
      - value: element.exposure
    one_of: ["'I'", "'II'", "'III'", "'IV'"]
  in_soil:
    cases:
      - {when: given(element.in_soil), value: element.in_soil}
      - {when: "element.kind in ['footing', 'pile_cap', 'pile', 'caisson', 'retaining_wall']", value: true}
      - when: stated(element.may_touch_soil) or (element.kind == 'wall' and project.structure == 'retaining')
        missing: in_soil
      - value: false
    one_of: ["true", "false"]
  row: "'in soil' if in_soil else 'slab' if element.kind == 'slab' else 'beam or column'"
  c_table: {value: "nominal_cover(row, exposure)", unit: mm, clause: table 7.2}
  may_use_strict_control:
    value:
      by_edition: {2014: true, 2023: stated(element.precast)}
  # No source says that the two allowances add up, so only one is granted.
  allowance:
    title: {en: Reduction allowed, pt: Redução permitida}
    unit: mm
    cases:
      - when: stated(element.strict_control) and may_use_strict_control
        value: 5 * mm
        clause: 7.4.7.4
        note:
          en: "The table's {c_table} is reduced by 5 mm for strict control (7.4.7.4)"
          pt: "Os {c_table} da tabela foram reduzidos em 5 mm por controle rigoroso (7.4.7.4)"
      - when: element.concrete.fck > least_class(system, exposure)
        value: 5 * mm
        clause: table 7.2
        note:
          en: "The table's {c_table} is reduced by 5 mm, since the concrete is above the minimum class"
          pt: "Os {c_table} da tabela foram reduzidos em 5 mm, pois o concreto supera a classe mínima"
      - value: 0
    between: [0 * mm, 5 * mm]
