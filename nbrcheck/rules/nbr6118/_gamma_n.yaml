# The extra factor on the design forces of thin columns, struts, wall-columns and cantilever slabs.
uses: [nbr6118/_section, nbr6118/_compressed_member]
mechanics: [concrete.demands, concrete.leaves]
steps:
  b_least: {value: h if is_strip(element) else least_thickness(section), unit: cm}
  is_compressed_wall: element.kind == 'wall' and any([force(r, 'N') > 0 for r in forces(element, 'uls', ['N'])])
  gamma_n:
    cases:
      - {when: "element.kind not in ['column', 'wall', 'slab', 'member'] or stated(element.gamma_n_included)", value: 1}
      - when: (element.kind == 'column' or is_compressed_wall or (element.kind == 'member' and takes_column_detailing)) and b_least < 19 * cm
        value: 1.95 - 0.05 * b_least / cm
        clause: table 13.1
        note:
          en: "The design forces are multiplied by γn, as the least side is under 19 cm (gamma_n_included)"
          pt: "Os esforços de cálculo foram majorados por γn, pois o menor lado é inferior a 19 cm (gamma_n_included)"
      - when: element.kind == 'slab' and stated(element.cantilever) and h < 19 * cm
        value: 1.95 - 0.05 * h / cm
        clause: table 13.2
        note:
          en: "The design forces are multiplied by γn, as the cantilever is under 19 cm thick (gamma_n_included)"
          pt: "Os esforços de cálculo foram majorados por γn, pois o balanço tem menos de 19 cm (gamma_n_included)"
      - value: 1
