title: {en: Mechanism, pt: Mecanismo}
basis: method
source: {en: Equilibrium, pt: Equilíbrio}
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, member]
mechanics: [analysis]
when: leads_a_mechanism(element)
require:
  - {that: "false", when: not given(element.global_id)}
  # From an IFC, the joints are our reading of the solids.
  - not_checked: true
    when: given(element.global_id)
    note:
      en: The model may lack a member or a joint that holds them
      pt: Pode faltar no modelo uma peça ou ligação que as sustente
remedy:
  en: Add a support or a brace, or take a hinge out.
  pt: Acrescente um apoio ou travamento, ou retire uma rótula.
examples:
  - given: {kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}, foot: pinned}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    expect: fail
    says: X
  - given: {kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}}
    project: *on
    expect: not_applicable
