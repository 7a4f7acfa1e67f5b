title: {en: Pile past the edge of its cap, pt: Estaca além da borda do bloco}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [pile_cap]
mechanics: [ground.cap_layout]
steps:
  outside: "[edge.label for edge in edge_clearances(element) if edge.distance < -2 * cm]"
not_checked: true
when: len(outside) > 0
note:
  en: "{first(outside)} is not wholly under it, and its struts and ties are checked as if it were"
  pt: "{first(outside)} não fica toda sob ele, e as bielas e os tirantes foram verificados como se ficasse"
remedy: {en: "Correct the sections, the positions or the rotation.", pt: "Corrija as seções, as posições ou a rotação."}
examples:
  - given: {section: 170 x 20 cm, supported_by: [A, B]}
    elements: &piles [&a {id: A, kind: pile, section: Ø 35 cm, at: [0 m, 0 m]}, {<<: *a, id: B, at: [1.05 m, 0 m]}]
    expect: warning
  - {given: {section: 170 x 35 cm, supported_by: [A, B]}, elements: *piles, expect: not_applicable}
