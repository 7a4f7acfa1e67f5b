# Whether a beam is so short for its depth that its sections do not stay plane.
uses: [nbr6118/_section]
mechanics: [concrete.spans]
steps:
  # Of its longest span; a cantilever counts double.
  l_deep: {value: longest_span(element), unit: m}
  is_corbel: element.kind == 'beam' and stated(element.cantilever) and stated(l_deep < 2 * h)
  is_deep_beam:
    clause: 18.3.1
    value: >-
      element.kind == 'beam' and not stated(element.cantilever)
      and stated(l_deep < (3 if is_continuous(element) else 2) * h)
