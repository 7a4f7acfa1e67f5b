title: {en: Strength of a span as a whole, pt: Resistência do vão como um todo}
basis: method
source: {en: Equilibrium of a span with plastic hinges, pt: Equilíbrio do vão com rótulas plásticas}
evidence: corroborated
severity: critical
kinds: [beam]
materials: [concrete]
uses: [nbr6118/_resistance]
mechanics: [analysis]
when: takes_our_forces(element) and given(element.reinforcement) and stated(not ultimate_whole.incomplete)
each: span in free_spans(element)
steps:
  case: span.peak
  Nd: {value: 0, unit: kN}
  Mxd: {value: span.M_0, unit: kN.m}
  Myd: {value: 0, unit: kN.m}
  face: {replaces: true, value: "'bottom'"}
  ultimate_whole: ultimate_section(element, laws, no_tendons(), 'bottom')
  M_0: {title: {en: Free moment of the clear span, pt: Momento isostático do vão livre}, value: span.M_0, unit: kN.m}
  MRd_start: {value: "resistance(ultimate_section(element, laws, tendons, 'top', span.start), 0, -M_0, 0, true).MRd", unit: kN.m}
  MRd_end: {value: "resistance(ultimate_section(element, laws, tendons, 'top', span.end), 0, -M_0, 0, true).MRd", unit: kN.m}
require: M_0 <= MRd + (1 - span.share) * MRd_start + span.share * MRd_end
unit: kN.m
remedy:
  en: Add steel in the span or over its supports, or deepen the beam.
  pt: Aumente a armadura do vão ou dos apoios, ou a altura da viga.
examples:
  # 1.4 × 12.5 × 4.8² / 8 = 50.4. 2 Ø 16 give 174.8 × (0.457 − 0.029) = 74.8 and 2 Ø 6.3 about 12.5.
  - given: &beam {concrete: C25, section: 20 x 50 cm, axis: [[0 m, 0 m, 3 m], [5 m, 0 m, 3 m]], hinges: [start, end], loads: {wall: 10 kN/m}, cover: 30 mm, steel: CA-50,
      reinforcement: [{role: bottom, bars: 2 Ø 16}, {role: top, bars: "2 Ø 6,3"}, {role: stirrup, bars: Ø 5 c/20}]}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    elements: &columns
      - {id: P1, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]]}
      - {id: P2, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[5 m, 0 m, 0 m], [5 m, 0 m, 3 m]]}
    expect: pass
    value: 50.4 kN.m
  - {given: {<<: *beam, loads: {wall: 25 kN/m}}, project: *on, elements: *columns, expect: fail, value: 110.9 kN.m}
