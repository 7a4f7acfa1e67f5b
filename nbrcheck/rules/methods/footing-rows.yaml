title: {en: "Forces on a footing with no N", pt: "Esforços em sapata sem N"}
basis: method
source: {en: "Completeness of the check", pt: "Completude da verificação"}
evidence: corroborated
severity: critical
kinds: [footing]
materials: [any]
not_checked: true
when: >-
  given(element.forces) and any(given(row.N) for row in element.forces) and any(
  not given(row.N) and not given(row.action) and any([stated(row.Mx != 0), stated(row.My != 0), stated(row.Vx != 0), stated(row.Vy != 0), stated(row.T != 0)])
  for row in element.forces)
note:
  en: "A row gives a moment or a shear and no N, so it is no case for the base"
  pt: "Uma linha informa momento ou força cortante sem N, e não forma um caso para a base"
remedy:
  en: "Give the N that acts with it."
  pt: "Informe o N que atua junto."
examples:
  - {given: {forces: [{state: characteristic, N: 600 kN}, {state: uls, M: 900 kN.m}]}, expect: warning}
  - {given: {forces: [{state: characteristic, N: 600 kN, M: 90 kN.m}]}, expect: not_applicable}
