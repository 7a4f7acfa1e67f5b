# What every rule on bars allows for when they are measured in an IFC.
mechanics: [concrete.bars_by_role]
steps:
  slack:
    title: {en: Tolerance of measurement, pt: Tolerância da medição}
    value: 0.5 * mm if is_measured(element) else 0
    unit: mm
  # A rule requires this, so that it gives no pass that an unread bar could overturn.
  all_read:
    cases:
      - {when: not has_unread(element), value: true}
      - missing: reinforcement
        note: {en: some of its bars could not be measured, pt: há barras do elemento que não puderam ser medidas}
