title: {en: Global second-order effects, pt: Efeitos globais de 2ª ordem}
clause: "15.7"
basis: standard
evidence: single_source
severity: critical
kinds: [column, wall]
not_checked: true
when: stated(element.sway) and not all([stated(r.second_order) for r in forces(element, 'uls')])
note:
  en: "It is part of a sway frame, and its forces are not marked as holding the frame's second-order effects (forces.second_order)"
  pt: "A peça faz parte de estrutura de nós móveis, e os esforços não indicam incluir os efeitos globais de 2ª ordem (forces.second_order)"
remedy:
  en: Give the forces of a second-order analysis, and mark them second_order.
  pt: Informe os esforços da análise de 2ª ordem, marcados com second_order.
examples:
  - {given: {sway: true, forces: [{state: uls, N: 900 kN}]}, expect: warning}
  - {given: {sway: true, forces: [{state: uls, N: 900 kN, second_order: true}]}, expect: not_applicable}
  - {given: {forces: [{state: uls, N: 900 kN}]}, expect: not_applicable}
