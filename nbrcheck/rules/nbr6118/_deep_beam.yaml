# Whether a beam is so short for its depth that its sections do not stay plane.
uses: [nbr6118/_section]
steps:
  l_deep: {value: "first_given(element.span, element.length)", unit: m}
  is_corbel: element.kind == 'beam' and stated(element.cantilever) and stated(l_deep < h)
  is_deep_beam:
    clause: 18.3.1
    value: >-
      element.kind == 'beam' and not stated(element.cantilever)
      and stated(l_deep < (3 if stated(element.continuous) else 2) * h)
