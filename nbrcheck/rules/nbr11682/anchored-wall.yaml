title: {en: "Anchored or propped wall", pt: "Muro atirantado ou escorado"}
basis: method
source: {en: "Completeness of the check", pt: "Completude da verificação"}
evidence: corroborated
severity: critical
kinds: [retaining_wall]
materials: [any]
not_checked: true
when: any(e.kind not in ['pile', 'pile_cap', 'caisson', 'footing'] for e in supports(element))
note:
  en: "Anchors or props hold it. It is checked as if it stood free, and their forces and the thrust at rest are not worked out"
  pt: "Há tirantes ou escoras. Ele foi verificado como se fosse livre, e as forças neles e o empuxo em repouso não são calculados"
remedy:
  en: "Check it by other means and waive this finding."
  pt: "Verifique-o por outros meios e dispense este apontamento."
examples:
  - {given: {supported_by: T1}, elements: [{id: T1, kind: cable}], expect: warning}
  - {given: {supported_by: E1}, elements: [{id: E1, kind: pile}], expect: not_applicable}
