title: {en: Prestress in a foundation, pt: Protensão em fundação}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [footing, pile_cap, caisson, retaining_wall]
not_checked: true
when: any([given(element.tendons), given(element.prestressing)])
note: {en: The tendons' forces are left out of its checks, pt: As forças dos cabos ficam fora das suas verificações}
remedy: {en: Check the stresses from the prestress by other means., pt: Verifique as tensões da protensão por outros meios.}
examples:
  - {given: {tendons: [{count: 2, strands: 12, diameter: 12.7 mm, force: 1600 kN}]}, expect: warning}
  - {given: {kind: pile_cap, prestressing: bonded}, expect: warning}
  - {given: {height: 60 cm}, expect: not_applicable}
