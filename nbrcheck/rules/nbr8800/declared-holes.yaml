title: {en: Holes of a bolted member, pt: Furos de barra parafusada}
clause: 5.2.4
basis: standard
evidence: corroborated
severity: critical
kinds: [member, beam, column]
mechanics: [steel.member_forces]
not_checked: true
when: [given(element.connection) and not given(element.connection.net_area), "carries(element, 'N', -1)", element.connection.holes < lines]
steps:
  # Staggered lines may put only half of their holes in one section.
  lines: "max([ceil(first_given(joint.bolts.lines, 1) / 2) for joint in supports(element) if joint.kind == 'bolts' and any([stated(row.V != 0) for row in joint.forces])])"
note:
  en: "The bolts that hold it make more holes in its section than it was checked with (connection.holes)"
  pt: "Os parafusos que a ligam fazem mais furos na seção do que os considerados (connection.holes)"
remedy: {en: Count the holes of the critical section., pt: Conte os furos da seção crítica.}
examples:
  - given: &tie {profile: L 63.5 x 6.3 mm, connection: {holes: 0}, supported_by: [J], forces: [{state: uls, N: -100 kN}]}
    elements: &joint [{id: J, kind: bolts, bolts: {count: 3, lines: 1}, forces: [{state: uls, V: 100 kN}]}]
    expect: warning
  - {given: {<<: *tie, connection: {holes: 1}}, elements: *joint, expect: not_applicable}
