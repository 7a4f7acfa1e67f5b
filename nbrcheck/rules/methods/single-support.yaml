title: {en: A beam on one support, pt: Viga com um só apoio}
basis: method
source: {en: Equilibrium of the member, pt: O equilíbrio da barra}
evidence: corroborated
severity: critical
kinds: [beam]
materials: any
not_checked: true
# Where there is geometry, `load-path` follows it.
when:
  - len(element.supported_by) == 1 and first(supports(element)).kind == 'column'
  - not given(element.axis) and not given(element.global_id) and not stated(len(element.support_faces) > 1)
  - not stated(element.cantilever) and not stated(element.on_ground)
  - any([stated(row.M > 0) for row in element.forces]) and not any([stated(row.M < 0) for row in element.forces])
note:
  en: It rests on one column alone, and so would hang from it, yet its moments are those of a span between supports
  pt: Ela se apoia em um só pilar, e portanto estaria em balanço, mas os seus momentos são os de um vão entre apoios
remedy: {en: Name the other support in supported_by or check it as a cantilever., pt: Indique o outro apoio em supported_by ou verifique-a como balanço.}
examples:
  - {given: &beam {supported_by: [P1], forces: [{state: uls, M: 100 kN.m}]}, elements: &columns [{id: P1, kind: column}, {id: P2, kind: column}], expect: warning}
  - {given: {<<: *beam, supported_by: [P1, P2]}, elements: *columns, expect: not_applicable}
  - {given: {<<: *beam, forces: [{state: uls, M: -100 kN.m}]}, elements: *columns, expect: not_applicable}
