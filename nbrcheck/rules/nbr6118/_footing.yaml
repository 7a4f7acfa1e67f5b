# A reinforced footing under the design loads of its column.
uses: [nbr6118/_materials, nbr6118/_measured, nbr6122/_shear_sense]
mechanics: [ground.cantilevers, ground.footings]
steps:
  on_soil: not stated(any([e.kind in ['pile', 'pile_cap', 'caisson'] for e in supports(element)]))
  is_reinforced: not stated(element.plain) and on_soil
  loads: column_loads(element, 1.4, shear_sense)
  h: {value: element.height, unit: cm}
  mat: bottom_groups(element)
  c_base: {title: {en: Cover, pt: Cobrimento}, value: element.cover, between: [2 * cm, 7.5 * cm], unit: cm}
  d_declared: {value: "first_given(element.effective_depth, min([g.effective_depth for g in mat]))", unit: cm}
  d_most: {value: "h - first_given(element.cover, 0) - first_given(min([g.bars.diameter for g in mat]), 0) / 2", unit: cm}
  d:
    title: {en: Effective depth, pt: Altura útil}
    unit: cm
    cases:
      - when: stated(d_declared > d_most + 5 * mm)
        value: d_most
        note:
          en: "The declared d of {d_declared} does not fit the height and the cover, which give {d_most}"
          pt: "O d declarado, {d_declared}, não cabe na altura com o cobrimento, que dão {d_most}"
      - {when: given(d_declared), value: d_declared}
      - value: h - c_base - 1.5 * first_given(max([g.bars.diameter for g in mat]), 20 * mm)
        note: {en: d is that of the upper layer of bars (effective_depth), pt: Adotou-se o d da camada superior de barras (effective_depth)}
  c_max: {value: "max([each.c for each in wings_of(element)])", unit: cm}
  rigid: {value: h + 0.5 * mm >= 2 * c_max / 3, clause: 22.6.1}
  is_combined: column_count(element) > 1
