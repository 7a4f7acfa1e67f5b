title: {en: Declared against effective flange, pt: Mesa declarada em relação à colaborante}
basis: practice
source:
  en: A section should show only the flange that 14.6.2.2 lets it count; bending is checked with that
  pt: A seção deve trazer só a mesa que o item 14.6.2.2 permite contar; a flexão é verificada com ela
evidence: corroborated
severity: minor
kinds: [beam, member]
uses: [nbr6118/_flange]
when: b_flange > 0 and not given(element.global_id)
require: b_flange <= b_effective
unit: cm
remedy: {en: Design the beam with the effective width., pt: Dimensione a viga com a largura colaborante.}
examples:
  - {given: &beam {section: {width: 20 cm, height: 50 cm, flange_width: 110 cm, flange_thickness: 10 cm}, span: 5 m}, expect: pass, limit: 120 cm}
  - {given: {<<: *beam, continuous: true}, expect: warning, limit: 95 cm}
  - {given: {<<: *beam, span: null}, expect: missing_data, missing: [span]}
  - {given: {<<: *beam, kind: member, concrete: C25, span: 3 m, forces: [{state: uls, N: 10 kN, M: 50 kN.m}]}, expect: warning, limit: 80 cm}
  - {given: {<<: *beam, kind: member, concrete: C25, span: 3 m, forces: [{state: uls, N: 10 kN}]}, expect: not_applicable}
  - given: {span: 3 m, section: {points: [[0 m, 0 m], [0.2 m, 0 m], [0.2 m, 0.4 m], [1 m, 0.4 m], [1 m, 0.5 m], [0 m, 0.5 m]]}}
    expect: warning
    limit: 50 cm
    source: an L, 20 + 30
  - given: {span: 3 m, section: {points: [[0 m, 0 m], [0.2 m, 0 m], [0.2 m, 0.3 m], [0.5 m, 0.4 m], [1 m, 0.4 m], [1 m, 0.5 m], [0 m, 0.5 m]]}}
    expect: warning
    limit: 60 cm
    source: 20 + 10 of a haunch of 30 x 10 + 30
  - {given: {span: 3 m, section: {points: [[0 m, 0 m], [0.2 m, 0 m], [0.3 m, 0.5 m], [-0.1 m, 0.5 m]]}}, expect: not_applicable}
  - {given: {span: 3 m, section: {width: 2 m, height: 60 cm, wall: 15 cm}}, expect: warning, limit: 90 cm, source: 2 × (15 + 30)}
  - given: &placed {<<: *beam, axis: [[0 m, 0 m, 3 m], [5 m, 0 m, 3 m]]}
    elements: [&next {id: V2, kind: beam, section: 20 x 50 cm, axis: [[5 m, 0.6 m, 3 m], [0 m, 0.6 m, 3 m]]}]
    expect: warning
    limit: 85 cm
    source: 20 + 40 / 2 + an overhang of 45
  - given: *placed
    elements: [*next, {<<: *next, id: V3, axis: [[0 m, -0.8 m, 3 m], [5 m, -0.8 m, 3 m]]}, {<<: *next, id: V4, axis: [[0 m, 1 m, 3 m], [5 m, 1 m, 3 m]]}]
    expect: warning
    limit: 70 cm
    source: 20 + 40 / 2 + 60 / 2
  - given: *placed
    elements:
      - {<<: *next, axis: [[0 m, 0.6 m, 6 m], [5 m, 0.6 m, 6 m]]}
      - {<<: *next, id: V3, axis: [[4 m, 0.6 m, 3 m], [9 m, 0.6 m, 3 m]]}
      - {<<: *next, id: V4, axis: [[2 m, 0 m, 3 m], [2 m, 4 m, 3 m]]}
    expect: pass
    limit: 120 cm
    source: a floor above, beside one end, and across
  - given: *beam
    elements: [{id: V2, kind: beam}, {id: L1, kind: slab, spanning: one_way, span: 0.6 m, supported_by: [X, V2]}]
    expect: warning
    limit: 85 cm
