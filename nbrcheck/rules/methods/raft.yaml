title: {en: "Raft", pt: "Radier"}
basis: method
source: {en: "Completeness of the check", pt: "Completude da verificação"}
evidence: corroborated
severity: critical
kinds: [footing, slab]
materials: [any]
mechanics: [ground.cantilevers]
not_checked: true
when: >-
  column_count(element) > 1 and not columns_in_line(element) and not any(e.kind in ['pile', 'caisson', 'pile_cap'] for e in first_given(supports(element), []))
  if element.kind == 'footing' else stated(element.on_ground) and any(e.kind == 'column' for e in carried(element))
note:
  en: "It is a raft: how it shares the load with the ground, and its bending round each column, are not worked out"
  pt: "É um radier: a interação com o solo e a flexão em torno de cada pilar não são calculadas"
remedy:
  en: "Analyse it as a plate on springs, and waive this finding."
  pt: "Analise-o como placa sobre molas e dispense este apontamento."
examples:
  - given: &raft {section: 600 x 600 cm, at: [0 m, 0 m]}
    elements:
      - &P1 {id: P1, kind: column, section: 30 x 30 cm, at: [-2 m, -2 m], supported_by: X}
      - &P2 {<<: *P1, id: P2, at: [2 m, -2 m]}
      - {<<: *P1, id: P3, at: [0 m, 2 m]}
    expect: warning
  - {given: *raft, elements: [*P1, *P2], expect: not_applicable}
  - {given: {kind: slab, on_ground: true}, elements: [*P1], expect: warning}
