title: {en: "Column past the edge of its footing", pt: "Pilar além da borda da sapata"}
basis: method
source: {en: "Completeness of the check", pt: "Completude da verificação"}
evidence: corroborated
severity: critical
kinds: [footing]
materials: [any]
mechanics: [ground.cantilevers]
not_checked: true
when: column_overhangs(element)
note:
  en: "A column reaches past its edge, where the checks of its strength do not hold"
  pt: "Há pilar que ultrapassa a borda dela, e as verificações de resistência não valem nesse caso"
remedy:
  en: "Correct the sections or the positions."
  pt: "Corrija as seções ou as posições."
examples:
  - {given: {section: 200 x 200 cm, column_section: 300 x 40 cm}, expect: warning}
  - {given: {section: 200 x 200 cm, column_section: 200 x 40 cm}, expect: not_applicable}
