# Equivalent lengths and slenderness for bending about x and about y; in a section such as an L, about the principal
# axes nearest to them, u and v.
uses: [nbr6122/_free_standing, nbr6118/_section, nbr6118/_compressed_member]
mechanics: [concrete.lifts, concrete.leaves, concrete.spans]
steps:
  # A rule that loops over the lifts replaces this.
  lift: longest_lift(element)
  is_buried: >-
    element.kind in ['pile', 'caisson'] and first_given(element.in_soil, true) and not stands_free
    and not given(first_given(element.effective_length, element.effective_length_x, element.effective_length_y))
  l: {value: height_of(element), unit: m}
  le:
    title: {en: Equivalent length, pt: Comprimento equivalente}
    unit: m
    clause: "15.6"
    cases:
      - {when: stands_free, value: le_free_standing}
      - {when: "given(element.effective_length) or element.kind in ['pile', 'caisson']", value: element.effective_length}
      - {when: element.kind == 'member' and stated(element.fully_braced), value: 0}
      - {when: element.kind == 'member' and (given(element.span) or given(element.spans)), value: longest_span(element)}
      - {when: stated(element.cantilever), value: 2 * l}
      - value: l
        note:
          en: "It is taken as braced at both ends, so that le = {l} (effective_length, cantilever)"
          pt: "A peça foi considerada travada nas duas extremidades, com le = {l} (effective_length, cantilever)"
  # Asked only where the model shows nothing that holds the top.
  top_is_free: {value: element.cantilever, one_of: ["true", "false"]}
  is_cantilever: stated(element.cantilever) and lift.is_top and element.kind not in ['pile', 'caisson']
  # A cantilever may be braced one way, but not both.
  braced_one_way: not stated(max(element.effective_length_x, element.effective_length_y) < 2 * first_given(lift.measured.length_x, l))
  principal: principal_axes(section)

  h_x: {value: principal.h_x, unit: cm}
  le_given_x: {value: "first_given(element.effective_length_x, element.effective_length)", unit: m}
  le_held_x: {value: "min(lift.measured.clear_x + h_x, lift.measured.length_x)", unit: m, clause: "15.6"}
  le_least_x:
    title: {en: Least le that the supports allow, pt: Menor le que os vínculos permitem}
    unit: m
    cases:
      - when: not is_cantilever or (given(element.effective_length_x) and braced_one_way) or stated(lift.measured.free_y and not lift.measured.free_x)
        value: le_held_x
      - value: 2 * first_given(lift.measured.length_x, l)
  le_x:
    unit: m
    clause: "15.6"
    cases:
      - when: stated(le_given_x < 0.99 * le_least_x)
        value: le_least_x
        note: &shorter
          en: "The equivalent length given is less than its supports allow, and is not used (effective_length)"
          pt: "O comprimento equivalente informado é menor do que os vínculos permitem, e não foi usado (effective_length)"
      - {when: given(le_given_x), value: le_given_x}
      - {when: not given(lift.measured), value: le}
      - {when: lift.measured.free_x and top_is_free, value: 2 * lift.measured.length_x}
      - value: le_least_x

  h_y: {value: principal.h_y, unit: cm}
  le_given_y: {value: "first_given(element.effective_length_y, element.effective_length)", unit: m}
  le_held_y: {value: "min(lift.measured.clear_y + h_y, lift.measured.length_y)", unit: m, clause: "15.6"}
  le_least_y:
    title: {en: Least le that the supports allow, pt: Menor le que os vínculos permitem}
    unit: m
    cases:
      - when: not is_cantilever or (given(element.effective_length_y) and braced_one_way) or stated(lift.measured.free_x and not lift.measured.free_y)
        value: le_held_y
      - value: 2 * first_given(lift.measured.length_y, l)
  le_y:
    unit: m
    clause: "15.6"
    cases:
      - when: stated(le_given_y < 0.99 * le_least_y)
        value: le_least_y
        note: *shorter
      - when: element.kind == 'member' and not given(element.effective_length_y) and (given(element.unbraced_length) or is_held_sideways(element))
        value: first_given(element.unbraced_length, 0 * m)
      - {when: given(le_given_y), value: le_given_y}
      - {when: not given(lift.measured), value: le}
      - {when: lift.measured.free_y and top_is_free, value: 2 * lift.measured.length_y}
      - value: le_least_y

  le_u: {value: "le_x if principal.turn == 0 else max(le_x, le_y)", unit: m}
  le_v: {value: "le_y if principal.turn == 0 else max(le_x, le_y)", unit: m}
  lambda_x: {value: le_u / sqrt(principal.inertia_x / Ac), clause: 15.8.2}
  lambda_y: {value: 0 if is_strip(element) else le_v / sqrt(principal.inertia_y / Ac), clause: 15.8.2}
