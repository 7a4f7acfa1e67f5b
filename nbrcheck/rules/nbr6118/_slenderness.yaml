# Equivalent lengths and slenderness for bending about x and about y.
uses: [nbr6122/_free_standing, nbr6118/_section]
steps:
  is_buried: >-
    element.kind in ['pile', 'caisson'] and first_given(element.in_soil, true) and not stands_free
    and not given(first_given(element.effective_length, element.effective_length_x, element.effective_length_y))
  l: {value: element.height if element.kind == 'wall' else element.length, unit: m}
  le:
    title: {en: Equivalent length, pt: Comprimento equivalente}
    unit: m
    clause: "15.6"
    cases:
      - {when: stands_free, value: le_free_standing}
      - {when: "given(element.effective_length) or element.kind in ['pile', 'caisson']", value: element.effective_length}
      - {when: stated(element.cantilever), value: 2 * l}
      - value: l
        note:
          en: "It is taken as braced at both ends, so that le = {l} (effective_length, cantilever)"
          pt: "A peça foi considerada travada nas duas extremidades, com le = {l} (effective_length, cantilever)"
  le_x: {value: "element.effective_length_x if given(element.effective_length_x) else le", unit: m}
  le_y: {value: "element.effective_length_y if given(element.effective_length_y) else le", unit: m}
  h_x: {value: h, unit: cm}
  h_y: {value: overall_width(section), unit: cm}
  lambda_x: {value: le_x / sqrt(section.inertia_x / Ac), clause: 15.8.2}
  lambda_y: {value: 0 if is_strip(element) else le_y / sqrt(section.inertia_y / Ac), clause: 15.8.2}
