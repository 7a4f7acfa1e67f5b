title: {en: Foundation data that disagree, pt: Dados de fundação incoerentes}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [pile, caisson, pile_cap, footing, retaining_wall, slope]
materials: [any]
mechanics: [ground.conflicts]
not_checked: true
when: has_conflicts(element)
note:
  en: Its verdicts rest on these data
  pt: Os resultados do elemento dependem desses dados
remedy:
  en: Correct the data, or waive this finding with what supports them.
  pt: Corrija os dados, ou dispense este apontamento citando o que os sustenta.
examples:
  - {given: {section: Ø 40 cm, tip_area: 5000 cm2}, expect: warning, says: tip_area}
  - {given: {section: Ø 80/50 cm, tip_area: 5027 cm2}, expect: not_applicable}
  - {given: {section: Ø 40 cm, tip_area: 3000 cm2, type: franki}, expect: not_applicable}
  - {given: {kind: footing, section: 200 x 200 cm, base_width: 70 cm}, expect: warning, says: base_width}
