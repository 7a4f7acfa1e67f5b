title: {en: "Permanent actions that exclude each other", pt: "Ações permanentes que se excluem"}
basis: method
source: {en: "Permanent actions are in every combination", pt: "As ações permanentes entram em todas as combinações"}
evidence: single_source
severity: critical
kinds: [actions]
not_checked: true
mechanics: [actions.factors]
when: permanent_rivals(element) != ''
note:
  en: "{permanent_rivals(element)} share a group, so no combination holds them together"
  pt: "{permanent_rivals(element)} são do mesmo grupo, e nenhuma combinação as reúne"
remedy: {en: "Take the group off actions that act together.", pt: "Retire o grupo das ações que atuam juntas."}
examples:
  - {given: {actions: [{name: G1, type: steel_weight, group: G}, {name: G2, type: finishes, group: G}]}, expect: warning}
  - {given: {actions: [{name: G1, type: finishes, group: G}, {name: G2, type: finishes, group: G}]}, expect: not_applicable}
