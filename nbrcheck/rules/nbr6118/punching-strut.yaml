title: {en: "Punching: crushing at the column", pt: "Punção: compressão diagonal no contorno C"}
clause: 19.5.3.1
basis: standard
evidence: corroborated
severity: critical
kinds: [slab]
per_metre: false
uses: [nbr6118/_punching]
when: may_punch(element)
each: point in punching_points(element)
steps:
  r: {value: 0, unit: cm}
  d:
    replaces: true
    title: {en: Effective depth, pt: Altura útil}
    value: d_point
    # With no bars to place, the struts can still be judged.
    between: ["clamp(h - 6 * cm, 0.4 * h, 0.75 * h)", "h - min(25 * mm, 0.2 * h)"]
    unit: cm
  tau_Sd: {replaces: true, value: FSd / (u * d), unit: MPa}
  tau_Rd2: {value: 0.27 * alpha_v2 * fcd, unit: MPa}
  within_bonus: position == 'interior' and kept == 1 and tau_Rd2 < tau_Sd <= 1.2 * tau_Rd2
require:
  - {that: tau_Sd <= tau_Rd2, when: not (stated(within_bonus) and point.similar_spans)}
  - that: tau_Sd <= 1.2 * tau_Rd2
    when: stated(within_bonus) and point.similar_spans
    note: {en: An interior column between similar spans is allowed 20 % more, pt: Em pilar interno entre vãos semelhantes admitem-se 20 % a mais}
unit: MPa
remedy: {en: Thicken the slab or enlarge the column or add a capital., pt: Aumente a espessura da laje ou a seção do pilar ou use capitel.}
examples:
  - given: &slab {concrete: C30, thickness: 20 cm, effective_depth: 16 cm, punching: [{section: 30 x 30 cm, position: interior, F: 500 kN}]}
    expect: pass
    value: 2.604 MPa
    limit: 5.091 MPa
  - {given: {<<: *slab, punching: [{section: 30 x 30 cm, position: corner, F: 250 kN}]}, expect: fail, value: 5.208 MPa}
  - {given: {<<: *slab, punching: [{section: 30 x 30 cm, position: interior, F: 1000 kN}]}, expect: missing_data, missing: [punching.similar_spans]}
  - {given: {<<: *slab, punching: [{section: 30 x 30 cm, position: interior, F: 1000 kN, similar_spans: true}]}, expect: pass}
  - {given: {slab_type: flat}, expect: missing_data, missing: [punching]}
  - {given: {slab_type: ribbed, supported_by: [P]}, elements: [{id: P, kind: column}], expect: missing_data, missing: [punching]}
  - given: &bare {concrete: C30, thickness: 20 cm, effective_depth: 16 cm, slab_type: solid, supported_by: [P]}
    elements: [{id: P, kind: column, section: 30 x 30 cm, forces: [{state: uls, N: 200 kN}]}]
    expect: pass
    value: 4.167 MPa
    source: all of the column's force, as at a corner; 200 kN / (30 cm × 16 cm)
  - given: {<<: *bare, punching: [{column: P, position: interior, F: 100 kN}]}
    elements:
      - {id: P, kind: column, section: 30 x 30 cm, forces: [{case: A, state: uls, N: 2000 kN}]}
      - {id: Q, kind: column, supported_by: [P], forces: [{case: A, state: uls, N: 700 kN}]}
    expect: fail
    value: 6.771 MPa
    source: the column gains 1300 kN at this floor
  - {given: {supported_by: [P]}, elements: [{id: P, kind: column}], expect: missing_data, missing: [punching]}
