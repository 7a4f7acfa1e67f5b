title: {en: Bottom bars from face to face, pt: Armadura inferior de face a face}
clause: 22.6.4.1
basis: standard
evidence: corroborated
severity: critical
kinds: [footing, pile_cap]
uses: [nbr6118/_measured]
mechanics: [ground.cap_layout]
when:
  - given(element.reinforcement) and not stated(element.plain)
  - element.kind == 'footing' or len(supports(element)) > 1
worst: bar in having(element, 'stops_short')
steps:
  # Only sorts what is pointed out: more than any cover; in a cap, more than from its face to the axis of a usual pile.
  at_face: {value: 20 * cm if element.kind == 'footing' else 40 * cm, unit: cm}
  columns: "[e for e in carried(element) if e.kind == 'column']"
  # Bars that stop further in than this do not pass the column's face by the least anchorage, or do not reach a pile.
  furthest:
    title: {en: Most that could be left bare, pt: Máximo que poderia ficar sem armadura}
    unit: cm
    cases:
      - when: element.kind == 'pile_cap'
        value: max([edge.D + edge.distance for edge in edge_clearances(element)])
      - value: >-
          (max(element.section.width, element.section.height) - min([e.section.least_side for e in columns])) / 2
          - max(10 * bar.bars.diameter, 10 * cm)
        clause: 9.4.2.5
  is_far: bar.stops_short > at_face
  is_useless: is_far and stated(bar.stops_short > furthest)
require:
  - {that: bar.stops_short <= furthest, when: is_useless and element.kind == 'footing' and all_read}
  - {that: bar.stops_short <= furthest, when: is_useless and element.kind == 'pile_cap' and all_read, clause: 22.7.4.1.1}
  - {not_checked: true, when: is_far and not is_useless and all_read, note: {en: Confirm it on the drawings, pt: Confirme nos desenhos}}
  - {that: not is_far, when: not is_far and all_read}
  - {that: all_read, when: has_unread(element)}
note:
  en: "The bars stop {bar.stops_short} before the face"
  pt: "As barras terminam a {bar.stops_short} da face"
unit: cm
place: place_of(bar, 'stops_short')
remedy: {en: "Run the bars from face to face, with hooks.", pt: "Estenda as barras de face a face, com ganchos."}
examples:
  - {given: {reinforcement: [{role: bottom, bars: Ø 10 c/15, stops_short: 5 cm}]}, expect: pass}
  - {given: {reinforcement: [{role: bottom, bars: Ø 10 c/15, stops_short: 45 cm}]}, expect: warning, says: 45 cm}
  - {given: {reinforcement: [{role: bottom, bars: Ø 10 c/15, stops_short: 45 cm, incomplete: true}]}, expect: missing_data}
  - given: {section: 120 x 120 cm, reinforcement: [{role: bottom, bars: Ø 10 c/15, stops_short: 45 cm}]}
    elements: [{id: P1, kind: column, section: 30 x 30 cm, supported_by: [X]}]
    expect: fail
    limit: 35 cm
    source: (120 − 30) / 2 − 10
  - given:
      kind: pile_cap
      section: 150 x 60 cm
      at: [0 m, 0 m]
      supported_by: [E1, E2]
      reinforcement: [{role: bottom, bars: 4 Ø 12.5, stops_short: 50 cm}]
    elements: [{id: E1, kind: pile, section: Ø 30 cm, at: [-0.45 m, 0 m]}, {id: E2, kind: pile, section: Ø 30 cm, at: [0.45 m, 0 m]}]
    expect: fail
    limit: 45 cm
    source: 75 − 45 + 15
