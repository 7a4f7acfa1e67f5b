# The width of a beam's flange that works with its web; 0 where it has no flange.
mechanics: [concrete.spans, concrete.next_webs, concrete.flanges, concrete.outline, concrete.demands]
steps:
  b_flange:
    unit: cm
    cases:
      - {when: "element.kind not in ['beam', 'member', 'column']", value: 0}
      - {when: "stated(element.section.shape == 'rectangle') and not given(element.composite)", value: 0}
      - {when: "element.kind == 'member' and not shows(element, ['M']) or element.kind == 'column' and not acts_as_beam(element)", value: 0}
      - {when: has_drawn_flange, value: overall_width(element.section)}
      - value: >-
          max(first_given(element.section.flange_width, 0), first_given(element.section.bottom_flange_width, 0),
          first_given(element.composite.width, 0))
  has_drawn_flange: >-
    stated(element.section.shape in ['polygon', 'box']) and not given(element.composite) and longest_overhang(element.section) > 0
  b_webs: {value: "width_within(element.section, 0) if has_drawn_flange else element.section.width", unit: cm}
  b_side: {value: "0.1 * between_zero_moments(element, [1, 0.75, 0.6, 2])", unit: cm, clause: 14.6.2.2}
  b_own: {value: "min(b_side, longest_overhang(element.section) if has_drawn_flange else (b_flange - b_webs) / 2)", unit: cm}
  b_shared: "[gap / 2 for gap in web_gaps(element) if gap / 2 < b_own]"
  b_effective:
    title: {en: Effective width, pt: Largura colaborante}
    unit: cm
    clause: 14.6.2.2
    cases:
      - when: has_drawn_flange
        value: max(width_within(element.section, b_own) - sum([b_own - each for each in b_shared]), b_webs)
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
    between: [b_webs, b_flange]
