# A declared effective depth `d` against the one that the cover and the bars leave.
uses: [nbr6118/_section]
steps:
  d_bars:
    title: {en: Depth that the cover and the bars leave, pt: Altura útil que o cobrimento e as barras permitem}
    value: detailed_depth(element, face, case, secondary)
    unit: cm
  too_deep: declares_depth(element) and stated(d > d_bars + 1 * mm)
