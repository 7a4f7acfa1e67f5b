title: {en: Force on the joints of a member, pt: Força nas ligações da barra}
basis: method
source: {en: Equilibrium of the member, pt: O equilíbrio da barra}
evidence: single_source
severity: critical
kinds: [member, beam, cable]
not_checked: true
mechanics: [steel.member_forces]
when: len(joints) > 0 and len(joints) == len(supports(element)) and F_joints < 0.98 * F_member
steps:
  joints: "[other for other in supports(element) if other.kind in ['weld', 'bolts']]"
  F_member: {value: "max(greatest_force(element, 'N'), greatest_force(element, 'Vx'), greatest_force(element, 'Vy'))", unit: kN}
  F_joints:
    value: >-
      sum([max([hypot(hypot(first_given(row.N, 0), first_given(row.Vx, 0)), first_given(row.Vy, 0))
      for row in forces(joint, 'uls')]) for joint in joints])
    unit: kN
note:
  en: "The member carries {F_member}, but all the joints that hold it were checked for only {F_joints}"
  pt: "A barra recebe {F_member}, mas todas as ligações que a apoiam foram verificadas para apenas {F_joints}"
remedy: {en: Give the joints the member's force., pt: Informe nas ligações a força da barra.}
examples:
  - given: &tie {material: steel, supported_by: [J], forces: [{state: uls, N: -200 kN}]}
    elements: [{id: J, kind: bolts, forces: [{state: uls, V: 100 kN}]}]
    expect: warning
  - {given: *tie, elements: [{id: J, kind: weld, forces: [{state: uls, N: -200 kN}]}], expect: not_applicable}
