# The strut-and-tie model of a cap. A strut runs from a node inside the column to the axis of a pile, at the ties.
uses: [nbr6122/_pile_loads]
mechanics: [ground.cap_layout, ground.cap_figure]
tables:
  # From the column's axis to the node, as a share of its side, by the piles at the group's corners (Blévot).
  node_share:
    row_key: {match: up}
    rows: {2: 0.25, 3: 0.3, 4: 0.35355339, inf: 0.25}
steps:
  n_piles: len(piles_of(element))
  by_blevot: stated(project.methods.pile_cap == 'blevot')
  all_in_tension: stated(all([not each.compressed and each.pulled for each in cap_cases]))
  layout: layout_of(element)
  a_node: {value: node_share(layout.corners) * layout.ap, unit: cm}
  h: {value: "first_given(element.thickness, element.height)", unit: cm}
  main_bars: "[each for each in first_given(element.reinforcement, []) if stated(each.role in ['tie', 'bottom']) and not stated(each.face == 'top')]"
  d_stated: {value: "first_given(element.effective_depth, min([each.effective_depth for each in main_bars]))", unit: cm}
  d_below:
    unit: cm
    value: >-
      max(first_given(embedment(element), 5 * cm), first_given(element.cover, 0))
      + first_given(max([each.bars.diameter for each in main_bars]), 20 * mm) / 2
  d_most: {value: "h - max(first_given(element.pile_embedment, 0), first_given(element.cover, 0))", unit: cm}
  d:
    title: {en: Effective depth, pt: Altura útil}
    unit: cm
    cases:
      - when: stated(d_stated >= h)
        missing: effective_depth
        note: {en: "it is not less than the cap's height", pt: não é menor que a altura do bloco}
      - when: stated(d_stated > d_most + 1 * cm) and d_most > 0
        value: d_most
        note:
          en: "The declared d of {d_stated} does not fit over the pile heads and the cover, which leave {d_most}"
          pt: "O d declarado de {d_stated} não cabe sobre as cabeças das estacas e o cobrimento, que deixam {d_most}"
      - {when: given(d_stated), value: d_stated}
      - when: h > d_below
        value: h - d_below
        note:
          en: "The ties are taken to lie on the pile heads, {d_below} above the underside (effective_depth)"
          pt: "Os tirantes foram considerados sobre as estacas, a {d_below} da face inferior (effective_depth)"
      - missing: effective_depth
  # For a rule with a loop variable `strut`.
  run:
    title: {en: Horizontal run of the strut, pt: Projeção horizontal da biela}
    value: max(strut.distance - a_node, 0)
    unit: cm
  theta: {title: {en: Angle of the strut, pt: Ângulo da biela}, value: "atan2(d, run)", unit: deg}
