title: {en: A span's moments beside its loads, pt: Momentos do vão diante das suas cargas}
basis: method
source: {en: Audit of the designer's forces by an independent analysis, pt: Auditoria dos esforços do projetista por análise independente}
evidence: corroborated
severity: critical
kinds: [beam]
mechanics: [analysis]
when: [is_analysed(element) and not takes_our_forces(element), stated(M_given < M_least)]
each: span in free_spans(element)
steps:
  moments: given_span(element, span)
  M_given:
    title: {en: The designer's sagging plus mean hogging, pt: Momento positivo mais a média dos negativos do projetista}
    value: moments.sagging + (1 - span.share) * first_given(moments.at_start, 0) + span.share * first_given(moments.at_end, 0)
    unit: kN.m
  M_0: {title: {en: Free moment of the clear span, pt: Momento isostático do vão livre}, value: span.M_0, unit: kN.m}
  # The ways of taking a slab's load to its beams differ by up to a quarter.
  M_least: {value: "(0.75 if any([e.kind == 'slab' for e in carried(element)]) else 0.9) * M_0", unit: kN.m}
  # A span fixed at both ends still sags by a third of its free moment.
  settled: (given(moments.at_start) and given(moments.at_end)) or stated(len(element.hinges) == 2) or 3 * M_given < M_least
require:
  - {that: M_given >= M_least, when: settled}
  - not_checked: true
    when: not settled
    note:
      en: "The moments given add up to {M_given} and the loads need {M_0}; no row gives the hogging that would make up the rest"
      pt: "Os momentos informados somam {M_given} e as cargas exigem {M_0}; nenhum esforço traz o momento negativo que completaria a diferença"
unit: kN.m
remedy:
  en: Ask the designer for the loads on this span.
  pt: Peça ao projetista as cargas deste vão.
examples:
  # 1.4 × 12.5 × 4.8² / 8 = 50.4 kN.m.
  - given: &beam {concrete: C25, section: 20 x 50 cm, axis: [[0 m, 0 m, 3 m], [5 m, 0 m, 3 m]], hinges: [start, end], loads: {wall: 10 kN/m}, forces: [{state: uls, M: 30 kN.m}]}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    elements: &columns
      - {id: P1, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]]}
      - {id: P2, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[5 m, 0 m, 0 m], [5 m, 0 m, 3 m]]}
    expect: fail
    value: 30 kN.m
  - {given: {<<: *beam, forces: [{state: uls, M: 54 kN.m}]}, project: *on, elements: *columns, expect: not_applicable}
