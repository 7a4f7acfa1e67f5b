title: {en: "Wall that spans between supports", pt: "Parede que vence vão entre apoios"}
clause: "22.4"
basis: standard
evidence: single_source
severity: critical
kinds: [wall]
mechanics: [concrete.demands]
not_checked: true
when:
  - len(supports(element)) > 1 and all([e.kind in ['column', 'pile', 'caisson', 'pile_cap'] for e in supports(element)])
  - shows(element, ['N']) or len(carried(element)) > 0
note:
  en: It carries load from one isolated support to another, as a deep beam
  pt: Ela leva carga de um apoio isolado a outro, como viga-parede
remedy: {en: Give it as a beam too with its moments and shears., pt: Informe-a também como viga com seus momentos e cortantes.}
examples:
  - given: {supported_by: [A, B], forces: [{state: uls, N: 200 kN/m}]}
    elements: [{id: A, kind: column}, {id: B, kind: column}]
    expect: warning
  - {given: {supported_by: [A], forces: [{state: uls, N: 200 kN/m}]}, elements: [{id: A, kind: footing}], expect: not_applicable}
