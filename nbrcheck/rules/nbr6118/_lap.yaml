# The lap of the group `bar`.
uses: [nbr6118/_bond, nbr6118/_measured]
mechanics: [concrete.bar_forces]
steps:
  phi_own: {value: "bar.bars.diameter * sqrt(first_given(bar.bundle, 1))", unit: mm}
  phi:
    replaces: true
    unit: mm
    clause: 9.5.2.1
    value:
      by_edition:
        2014: max(phi_own, first_given(bar.lap.other_diameter, phi_own))
        2023: min(phi_own, first_given(bar.lap.other_diameter, phi_own))
  stated_bond: {replaces: true, value: bar.lap.bond}
  compressed:
    replaces: true
    cases:
      - when: >-
          element.kind in ['beam', 'slab'] and stated(bar.lap.compressed)
          and stated(bar.role == 'top' if stated(element.cantilever) else bar.role == 'bottom' and not element.continuous)
        value: false
        note:
          en: That face is in tension, though the bars are declared compressed
          pt: Essa face é tracionada, embora as barras sejam declaradas comprimidas
      - when: stated(bar.lap.compressed) and surely_pulled(element)
        value: false
        note:
          en: The column's forces stretch its bars, though they are declared compressed
          pt: Os esforços do pilar tracionam as barras, embora declaradas comprimidas
      - {when: given(bar.lap.compressed), value: bar.lap.compressed}
      - when: element.kind == 'column' and stated(wholly_compressed(element))
        value: true
        note:
          en: The forces given keep the whole section compressed (compressed)
          pt: Os esforços informados mantêm toda a seção comprimida (compressed)
      - value: false
  # Nothing says whether this column's bars are ever in tension.
  may_be_compressed: element.kind == 'column' and not given(bar.lap.compressed) and not given(wholly_compressed(element))
