title: {en: Bottom bars from face to face, pt: Armadura inferior de face a face}
clause: 22.6.4.1
basis: standard
evidence: corroborated
severity: critical
kinds: [footing, pile_cap]
uses: [nbr6118/_measured]
when:
  - given(element.reinforcement) and not stated(element.plain)
  - element.kind == 'footing' or len(supports(element)) > 1
worst: bar in having(element, 'stops_short')
steps:
  # More than any cover; in a cap, more than from its face to the axis of a usual pile.
  at_face: {value: 20 * cm if element.kind == 'footing' else 40 * cm, unit: cm}
require:
  - {that: bar.stops_short <= at_face, when: element.kind == 'footing' and all_read}
  - {that: bar.stops_short <= at_face, when: element.kind == 'pile_cap' and all_read, clause: 22.7.4.1.1}
note:
  en: The value is the concrete left between the bars' ends and the face; the limit only allows for the cover
  pt: O valor é o concreto entre a ponta das barras e a face; o limite apenas dá folga para o cobrimento
unit: cm
place: place_of(bar, 'stops_short')
remedy: {en: "Run the bars from face to face, with hooks.", pt: "Estenda as barras de face a face, com ganchos."}
examples:
  - {given: {reinforcement: [{role: bottom, bars: Ø 10 c/15, stops_short: 5 cm}]}, expect: pass}
  - {given: {reinforcement: [{role: bottom, bars: Ø 10 c/15, stops_short: 45 cm}]}, expect: fail}
  - {given: {reinforcement: [{role: bottom, bars: Ø 10 c/15, stops_short: 45 cm, incomplete: true}]}, expect: missing_data}
  - given: {kind: pile_cap, supported_by: [E1, E2], reinforcement: [{role: bottom, bars: 4 Ø 12.5, stops_short: 50 cm}]}
    elements: [{id: E1, kind: pile}, {id: E2, kind: pile}]
    expect: fail
