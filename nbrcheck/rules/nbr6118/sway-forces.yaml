title: {en: Second order in the designer's forces, pt: Segunda ordem nos esforços do projetista}
clause: 15.4.2
basis: standard
evidence: corroborated
severity: critical
kinds: [site]
materials: [any]
mechanics: [analysis]
not_checked: true
when: is_structure(element) and has_first_order_columns() and stated(sways)
steps:
  ways: directions()
  gamma_z: max([way.gamma_z for way in ways if given(way.gamma_z)])
  alpha: max([way.alpha for way in ways])
  storeys: first(ways).storeys
  alpha_1: {value: 0.2 + 0.1 * storeys, clause: 15.5.2}
  sways: {value: gamma_z > 1.1 if storeys >= 4 else alpha > alpha_1 and gamma_z > 1.1, clause: 15.5.3}
note:
  en: "The frame sways (γz = {gamma_z}, α = {alpha}), and the forces given do not say that they hold its second order (forces.second_order)"
  pt: "A estrutura é de nós móveis (γz = {gamma_z}, α = {alpha}), e os esforços informados não dizem incluir a 2ª ordem global (forces.second_order)"
remedy:
  en: Ask the designer whether the forces hold the global second order.
  pt: Pergunte ao projetista se os esforços incluem a 2ª ordem global.
examples:
  - given: {}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    elements:
      - {id: P1, kind: column, concrete: C25, section: 14 x 14 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 4 m]], forces: [{state: characteristic, N: 100 kN}]}
      - {id: P2, kind: column, concrete: C25, section: 14 x 14 cm, axis: [[4 m, 0 m, 0 m], [4 m, 0 m, 4 m]], forces: [{state: characteristic, N: 100 kN}]}
      - {id: P3, kind: column, concrete: C25, section: 14 x 14 cm, axis: [[4 m, 4 m, 0 m], [4 m, 4 m, 4 m]], forces: [{state: characteristic, N: 100 kN}]}
      - {id: P4, kind: column, concrete: C25, section: 14 x 14 cm, axis: [[0 m, 4 m, 0 m], [0 m, 4 m, 4 m]], forces: [{state: characteristic, N: 100 kN}]}
      - {id: L1, kind: slab, concrete: C25, thickness: 15 cm, loads: {live: 1.5 kPa, finishes: 20 kPa},
         outline: [[0 m, 0 m, 4 m], [4 m, 0 m, 4 m], [4 m, 4 m, 4 m], [0 m, 4 m, 4 m]]}
    expect: warning
  - given: {}
    project: *on
    elements:
      - {id: P1, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 4 m]], forces: [{state: characteristic, N: 100 kN}]}
      - {id: P2, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[4 m, 0 m, 0 m], [4 m, 0 m, 4 m]], forces: [{state: characteristic, N: 100 kN}]}
      - {id: P3, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[4 m, 4 m, 0 m], [4 m, 4 m, 4 m]], forces: [{state: characteristic, N: 100 kN}]}
      - {id: P4, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[0 m, 4 m, 0 m], [0 m, 4 m, 4 m]], forces: [{state: characteristic, N: 100 kN}]}
      - {id: L1, kind: slab, concrete: C25, thickness: 15 cm, loads: {live: 1.5 kPa, finishes: 1 kPa},
         outline: [[0 m, 0 m, 4 m], [4 m, 0 m, 4 m], [4 m, 4 m, 4 m], [0 m, 4 m, 4 m]]}
    expect: not_applicable
