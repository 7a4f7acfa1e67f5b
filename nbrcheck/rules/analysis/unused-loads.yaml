title: {en: Loads with the analysis off, pt: Cargas sem a análise}
basis: method
source: {en: Independent analysis, pt: Análise independente}
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, member]
mechanics: [analysis]
not_checked: true
when: has_unused_loads(element)
note:
  en: Loads become forces only with the analysis on
  pt: As cargas só dão origem a esforços com a análise ativada
remedy:
  en: Run with --analyse, or write `analysis` under `project`.
  pt: Execute com --analyse, ou escreva `analysis` em `project`.
examples:
  - {given: {section: 20 x 50 cm, loads: {wall: 90 kN/m}, forces: [{state: uls, M: 10 kN.m}]}, expect: warning}
  - {given: {section: 20 x 50 cm, forces: [{state: uls, M: 10 kN.m}]}, expect: not_applicable}
