# The width of a beam's flange that works with its web; 0 where it has no flange.
mechanics: [concrete.spans, concrete.next_webs]
steps:
  b_flange:
    unit: cm
    value: >-
      max(first_given(element.section.flange_width, 0), first_given(element.section.bottom_flange_width, 0),
      first_given(element.composite.width, 0)) if element.kind == 'beam' else 0
  b_side: {value: "0.1 * between_zero_moments(element, [1, 0.75, 0.6, 2])", unit: cm, clause: 14.6.2.2}
  b_own: {value: "min(b_side, (b_flange - element.section.width) / 2)", unit: cm}
  b_shared: "[gap / 2 for gap in web_gaps(element) if gap / 2 < b_own]"
  b_effective:
    title: {en: Effective width, pt: Largura colaborante}
    unit: cm
    clause: 14.6.2.2
    cases:
      - when: len(b_shared) > 0
        value: element.section.width + sum(b_shared) + (2 - len(b_shared)) * b_own
        note:
          en: "The next web is {2 * min(b_shared)} away, and takes half of the flange between them"
          pt: "A alma vizinha fica a {2 * min(b_shared)}, e toma metade da mesa entre as duas"
      - {when: given(element.axis) or len(web_gaps(element)) == 2, value: element.section.width + 2 * b_side}
      - value: element.section.width + 2 * b_side
        note:
          en: "No other web is taken to lie within {2 * b_own} of its own (axis)"
          pt: "Admitiu-se que não há outra alma a menos de {2 * b_own} da sua (axis)"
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
