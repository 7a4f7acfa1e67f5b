title: {en: Declared span against the geometry, pt: Vão declarado diante da geometria}
basis: method
source: {en: The measured spans and lifts, pt: Os vãos e lances medidos}
evidence: corroborated
severity: major
kinds: [beam, slab, column]
materials: [concrete, steel]
mechanics: [declared_layout]
not_checked: true
when: layout_differs(element, 5 * percent)
note: {en: The other checks took the declared value, pt: As demais verificações usaram o valor declarado}
remedy:
  en: Correct the figure or the geometry, or leave the figure out to have it measured.
  pt: Corrija o valor ou a geometria, ou omita o valor para que seja medido.
examples:
  # 4.8 m clear, and min(10, 0.3 x 50) cm into each column.
  - given: &beam {section: 20 x 50 cm, span: 5 m, axis: [[0 m, 0 m, 3 m], [5 m, 0 m, 3 m]]}
    elements: &columns
      - &first {id: P1, kind: column, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]]}
      - {id: P2, kind: column, section: 20 x 20 cm, axis: [[5 m, 0 m, 0 m], [5 m, 0 m, 3 m]]}
    expect: not_applicable
  - {given: {<<: *beam, span: 4 m}, elements: *columns, expect: warning, says: gives 5 m}
  - {given: {<<: *beam, cantilever: false}, elements: [*first], expect: warning, says: cantilever}
  - {given: {<<: *beam, span: null}, elements: *columns, expect: not_applicable}
