title: {en: What a table of forces leaves open, pt: O que a tabela de esforços não informa}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [beam, column, member, cable, footing, pile_cap, pile, caisson, actions]
mechanics: [ledger]
require: is_answered(element)
when: has_questions(element)
remedy:
  en: Answer under `project.tables`, or export the table again with what it lacks.
  pt: Responda em `project.tables`, ou exporte a tabela de novo com o que falta.
examples:
  - {given: {section: 20 x 50 cm, forces: [{state: uls, M: 10 kN.m}]}, expect: not_applicable}
