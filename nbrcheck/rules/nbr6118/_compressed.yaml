# Whether the anchored bars of the group `bar` are only ever compressed.
uses: [nbr6118/_bond]
mechanics: [concrete.bar_forces]
steps:
  compressed:
    replaces: true
    cases:
      - when: stated(bar.anchorage.compressed) and surely_pulled(element)
        value: false
        note:
          en: The column's forces stretch its bars, though they are declared compressed
          pt: Os esforços do pilar tracionam as barras, embora declaradas comprimidas
      - {when: given(bar.anchorage.compressed), value: bar.anchorage.compressed}
      - when: element.kind == 'column' and stated(wholly_compressed(element))
        value: true
        note:
          en: The forces given keep the whole section compressed (compressed)
          pt: Os esforços informados mantêm toda a seção comprimida (compressed)
      - value: false
