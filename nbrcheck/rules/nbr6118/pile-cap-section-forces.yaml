title: {en: Forces inside a pile cap, pt: Esforços internos do bloco}
clause: 22.7.3
basis: standard
evidence: corroborated
severity: critical
kinds: [pile_cap]
mechanics: [ground.cap_reactions]
not_checked: true
when: has_rows_without_load(element)
note:
  en: A row with no N is not a load on the cap, and a cap is checked by struts and ties, not as a beam. Give N, even if zero
  pt: Uma linha sem N não é carga no bloco, que é verificado por bielas e tirantes, e não como viga. Informe N, ainda que nulo
remedy: {en: Give the forces at the foot of the column., pt: Informe os esforços na base do pilar.}
examples:
  - {given: {forces: [{state: uls, N: 500 kN}, {state: uls, M: 80 kN.m}]}, expect: warning}
  - {given: {forces: [{state: uls, N: 500 kN, M: 80 kN.m}]}, expect: not_applicable}
