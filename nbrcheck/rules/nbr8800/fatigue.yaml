title: {en: "Fatigue of steel", pt: "Fadiga do aço"}
basis: method
source: {en: "NBR 8800's annex on fatigue", pt: "O anexo de fadiga da NBR 8800"}
evidence: single_source
severity: critical
kinds: [beam, member, column, pile, weld, bolts, cable]
not_checked: true
when: has_forces(element, 'fatigue') or (element.kind == 'beam' and stated(project.structure in ['road_bridge', 'rail_bridge']))
answers: {fatigue: [N, Vx, Vy, Mx, My, T]}
note:
  en: "It carries repeated loads, and no rule checks steel for fatigue"
  pt: "O elemento recebe cargas repetidas, e nenhuma regra verifica a fadiga do aço"
remedy: {en: "Check the stress range of each detail separately.", pt: "Verifique à parte a variação de tensão de cada detalhe."}
examples:
  - {given: {material: steel, forces: [{state: fatigue, M: 20 kN.m}]}, expect: warning}
  - {given: {material: steel}, project: {structure: road_bridge}, expect: warning}
  - {given: {material: steel, forces: [{state: uls, M: 20 kN.m}]}, expect: not_applicable}
