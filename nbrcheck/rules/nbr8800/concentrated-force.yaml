title: {en: "Concentrated force on a web", pt: "Força localizada na alma"}
clause: "5.7"
basis: standard
evidence: unverified
severity: critical
kinds: [beam]
not_checked: true
when: any([other.kind == 'column' for other in carried(element)])
note:
  en: "A column stands on this beam, and no rule checks the web, the flange or the stiffeners under it"
  pt: "Um pilar nasce nesta viga, e nenhuma regra verifica a alma, a mesa ou os enrijecedores sob ele"
remedy: {en: "Check the web under the column separately.", pt: "Verifique à parte a alma sob o pilar."}
examples:
  - {given: {material: steel}, elements: [{id: P1, kind: column, supported_by: [X]}], expect: warning}
  - {given: {material: steel}, expect: not_applicable}
