title: {en: Permanent loads in the combinations, pt: Cargas permanentes nas combinações}
basis: method
source: {en: Permanent actions are in every combination, pt: As ações permanentes entram em todas as combinações}
evidence: single_source
severity: critical
kinds: [beam, column, slab]
mechanics: [actions.permanent_rows]
not_checked: true
when: given(element.forces) and leaves_out
steps:
  leaves_out:
    cases:
      - when: lacks_permanent(element)
        value: true
        note:
          en: "It has the forces of variable actions alone, without even its own weight (forces.action)"
          pt: "Só há esforços de ações variáveis, sem sequer o peso próprio (forces.action)"
      - when: unadded_permanent(element) != ''
        value: true
        note:
          en: "The cases of {unadded_permanent(element)} were taken as alternatives, and not added (forces.case)"
          pt: "Os casos de {unadded_permanent(element)} foram tomados como alternativas, e não somados (forces.case)"
      - value: false
note: {en: A permanent load may be lacking from the combinations, pt: Pode faltar carga permanente nas combinações}
remedy:
  en: Give each permanent load an action of its own, and name alternatives max and min.
  pt: Dê a cada carga permanente a sua própria ação, e chame as alternativas de máx e mín.
examples:
  - given: {actions: &actions [{name: G, type: permanent}, {name: Q, type: commercial}], forces: [{action: Q, M: 100 kN.m}]}
    expect: warning
    says: own weight
  - {given: {actions: *actions, forces: [{action: G, M: 50 kN.m}, {action: Q, M: 100 kN.m}]}, expect: not_applicable}
  - {given: {actions: *actions, forces: [{action: G, case: slab, M: 50 kN.m}, {action: G, case: walls, M: 30 kN.m}]}, expect: warning, says: not added}
  - {given: {actions: *actions, forces: [{action: G, case: max, M: 50 kN.m}, {action: G, case: min, M: 30 kN.m}]}, expect: not_applicable}
