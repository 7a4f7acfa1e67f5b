# The width of a beam's flange that works with its web; 0 where it has no flange.
mechanics: [concrete.spans]
steps:
  b_flange:
    unit: cm
    value: >-
      max(first_given(element.section.flange_width, 0), first_given(element.section.bottom_flange_width, 0),
      first_given(element.composite.width, 0)) if element.kind == 'beam' else 0
  b_effective:
    title: {en: Effective width, pt: Largura colaborante}
    value: element.section.width + 2 * 0.1 * between_zero_moments(element, [1, 0.75, 0.6, 2])
    unit: cm
    clause: 14.6.2.2
  b_f:
    unit: cm
    cases:
      - {when: b_flange == 0, value: 0}
      - when: b_effective < b_flange
        value: b_effective
        note:
          en: "Only {b_effective} of the flange's {b_flange} work with the web"
          pt: "Apenas {b_effective} dos {b_flange} da mesa colaboram com a alma"
      - value: b_flange
    between: [element.section.width, b_flange]
