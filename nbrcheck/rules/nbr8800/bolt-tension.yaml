title: {en: Bolts in tension, pt: Parafusos à tração}
clause: 6.3.3.1
basis: standard
evidence: corroborated
severity: critical
kinds: [bolts]
uses: [nbr8800/_bolts]
when: stated(F_t_Sd > 0)
worst: case in rows
require: [F_t_Sd <= F_t_Rd, concentric]
unit: kN
note: {en: The force must include any prying, pt: A força deve incluir o efeito de alavanca}
answers: {uls: [N]}
remedy: {en: Use more or larger bolts., pt: Use mais parafusos ou de maior diâmetro.}
examples:
  - {given: &group {bolts: {count: 4, diameter: 20 mm, grade: A325}, forces: [{state: uls, N: -500 kN}]}, edition: 2008, expect: pass, limit: 576 kN}
  - {given: {<<: *group, bolts: {count: 4, diameter: 20 mm, grade: A307}}, expect: fail, limit: 289.7 kN}
  - {given: {<<: *group, bolts: {count: 4, diameter: 20 mm}}, expect: missing_data, missing: [bolts.grade]}
