title: {en: Impossible figures, pt: Valores impossíveis}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, slope, member, weld, bolts, cable, actions, site, other]
mechanics: [ledger]
not_checked: true
when: has_impossible_figures(element)
note:
  en: No real structure has such a figure, so the verdicts that rest on it mean nothing
  pt: Nenhuma estrutura real tem esse valor, e os resultados que dependem dele não têm significado
remedy:
  en: Correct the figure or its unit.
  pt: Corrija o valor ou a unidade.
examples:
  - {given: {section: 20 x 50 cm, effective_depth: 460 m}, expect: warning, says: effective_depth}
  - {given: {kind: footing, soil: {unit_weight: 1800 kN/m3}}, expect: warning, says: soil.unit_weight = 1800 kN/m3}
  - {given: {section: 20 x 50 cm, effective_depth: 46 cm}, expect: not_applicable}
