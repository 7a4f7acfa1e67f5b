title: {en: "Uplift of a footing", pt: "Tração em sapata"}
basis: method
source: {en: "Completeness of the check", pt: "Completude da verificação"}
evidence: corroborated
severity: critical
kinds: [footing]
materials: [any]
editions: [1996]
uses: [nbr6122/_base]
not_checked: true
when: on_ground and any(each.T > 0 or each.U > each.G / 1.1 for each in loads)
note:
  en: "It is pulled up, and there is no rule for that in this edition"
  pt: "Ela é tracionada, e não há regra para isso nesta edição"
remedy:
  en: "Check it by a later edition."
  pt: "Verifique-a por edição mais recente."
examples:
  - {given: {section: 200 x 200 cm, height: 50 cm, forces: [{state: characteristic, N: -40 kN}]}, edition: 1996, expect: warning}
  - {given: {section: 200 x 200 cm, height: 50 cm, forces: [{state: characteristic, N: 40 kN}]}, edition: 1996, expect: not_applicable}
