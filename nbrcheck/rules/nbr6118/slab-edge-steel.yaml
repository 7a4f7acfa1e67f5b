title: {en: Top bars over a slab's continuous edge, pt: Armadura negativa em borda contínua de laje}
clause: 19.3.3.2
basis: standard
evidence: corroborated
severity: major
kinds: [slab]
uses: [nbr6118/_measured]
mechanics: [concrete.absent_bars]
# A designer may take the panels as simply supported. A slab with no bars is reported by bars-present.
when:
  - stated(element.bars_modelled) and not stated(element.precast) and not element.is_prestressed
  - "is_measured(element) and groups_with_role(element, ['bottom', 'top']) > 0"
worst: case in bare_edges(element)
not_checked: true
note:
  en: The slab goes on past this edge, and no top bar crosses it
  pt: A laje tem continuidade nesta borda, e nenhuma barra superior a atravessa
remedy:
  en: Lay top bars across the support, or show that the panels were designed without continuity.
  pt: Disponha barras superiores sobre o apoio, ou demonstre que os painéis foram calculados sem continuidade.
examples:
  - given: &slab
      bars_modelled: true
      panels: [{number: 1, edges: [{start: [4 m, 0 m, 3 m], end: [4 m, 4 m, 3 m], support: continuous}]}]
      reinforcement: [&bottom {role: bottom, bars: Ø 8 c/15, measured: true}]
    expect: warning
  - given: {<<: *slab, reinforcement: [*bottom, {role: top, bars: Ø 8 c/15, lines: [[3 m, 2 m, 5 m, 2 m]]}]}
    expect: not_applicable
  - given: {<<: *slab, reinforcement: [*bottom, {role: top, bars: Ø 8 c/15, lines: [[0 m, 2 m, 1 m, 2 m]]}]}
    expect: warning
