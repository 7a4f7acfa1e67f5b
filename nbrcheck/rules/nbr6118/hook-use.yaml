title: {en: Use of hooks, pt: Emprego de ganchos}
clause: 9.4.2.1
basis: standard
evidence: single_source
severity: minor
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_compressed, nbr6118/_measured]
mechanics: [concrete.anchored_bars]
worst: ["group in having(element, 'anchorage')", bar in ends_of(group)]
part: group.label
when: compressed or stated(surface == 'plain')
require:
  - that: not bar.anchorage.hook
    when: compressed
    note: {en: Bars that are only compressed take no hook, pt: Barras só comprimidas devem ser ancoradas sem gancho}
  - that: bar.anchorage.hook
    when: not compressed
    note: {en: Plain bars in tension need a hook, pt: Barras lisas tracionadas exigem gancho}
  - all_read
place: first_given(bar.anchorage.place, bar.place)
remedy:
  en: "Anchor compressed bars straight, and hook plain ones. If the bars can be in tension, write compressed: false."
  pt: "Ancore as barras comprimidas sem gancho, e as lisas com gancho. Se puder haver tração, escreva compressed: false."
examples:
  - {given: {reinforcement: [{bars: 4 Ø 16, anchorage: {hook: false, compressed: true}}]}, expect: pass}
  - {given: {reinforcement: [{bars: 4 Ø 16, anchorage: {hook: true, compressed: true}}]}, expect: fail}
  - given: &column
      kind: column
      section: 20 x 40 cm
      reinforcement: [{role: starter, bars: 4 Ø 16, anchorage: {hook: true}}]
      forces: [{state: uls, N: 600 kN, M: 39 kN.m}]
    expect: fail
  - {given: {<<: *column, forces: [{state: uls, N: 600 kN, M: 41 kN.m}]}, expect: not_applicable}
  - {given: {steel: CA-25, reinforcement: [{bars: 4 Ø 10, anchorage: {hook: false}}]}, expect: fail}
  - {given: {steel: CA-25, reinforcement: [{bars: 4 Ø 10, anchorage: {hook: true}}]}, expect: pass}
  - {given: {steel: CA-25, reinforcement: [{bars: 4 Ø 10, anchorage: {length: 1 m}}]}, expect: missing_data}
