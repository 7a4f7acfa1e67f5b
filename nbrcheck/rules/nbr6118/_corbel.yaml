# The strut and the tie of `corbel`, which may be the nib of a half joint.
uses: [nbr6118/_materials, nbr6118/_deep_beam]
mechanics: [concrete.corbels]
steps:
  corbels: corbels_of(element, is_corbel)
  # NBR 9062 raises the forces on a precast corbel by up to 1.2.
  gamma_9062:
    cases:
      - {when: not stated(element.precast) or element.gamma_n_included, value: 1}
      - value: 1.2
        note:
          en: "The forces on a precast corbel are multiplied by γn = 1.2, the greatest of NBR 9062 (gamma_n_included)"
          pt: "As forças no consolo pré-moldado foram majoradas por γn = 1,2, o maior da NBR 9062 (gamma_n_included)"
    between: [1.2, 1]
  Fd: {value: gamma_9062 * corbel.F, unit: kN}
  # A dry joint passes the most.
  Hd: {value: gamma_9062 * corbel.H, between: [0.8 * Fd, 0], unit: kN}
  d: {replaces: true, value: d_root, unit: cm}
  d_root:
    unit: cm
    cases:
      - when: stated(corbel.effective_depth > corbel.height - first_given(element.cover, 0))
        missing: corbels.effective_depth
        note: {en: it is more than the height and the cover leave, pt: é maior do que a altura e o cobrimento permitem}
      - {when: given(corbel.effective_depth), value: corbel.effective_depth}
      - value: corbel.height - element.cover - 1.5 * corbel.tie.diameter
        note:
          en: "The effective depth allows for the cover, a link and the tie in one layer (corbels.effective_depth)"
          pt: "A altura útil desconta o cobrimento, um estribo e o tirante em uma camada (corbels.effective_depth)"
  z: {title: {en: Lever arm, pt: Braço de alavanca}, value: 0.85 * d, unit: cm}
  # A load nearer than this needs no less steel, as its strut is no steeper than about 2 to 1.
  a: {value: "max(corbel.a, 0.5 * d)", unit: cm, clause: 22.5.1.1}
  As_tie: {title: {en: Tie needed, pt: Tirante necessário}, value: (Fd * a / z + Hd) / fyd, unit: cm2, clause: 22.5.1.3}
