# What concrete with no bars holds in bending.
uses: [nbr6118/_materials]
steps:
  sigma_ctRd:
    title: {en: Design tensile stress of plain concrete, pt: Tensão resistente de tração do concreto simples}
    value: 0.85 * fctk_inf / (1.2 * gamma_c)
    unit: MPa
    clause: 24.5.2
