title: {en: Left out of the analysis, pt: Peça fora da análise}
basis: method
source: {en: Independent analysis, pt: Análise independente}
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, member, footing, pile_cap, pile, caisson, retaining_wall, cable, other]
mechanics: [analysis]
not_checked: true
when: is_left_out(element)
note:
  en: The analysis gives it no forces
  pt: A análise não lhe atribui esforços
remedy:
  en: Correct its geometry, or give the designer's forces on it and on its supports.
  pt: Corrija a geometria, ou informe os esforços do projetista nela e nos seus apoios.
examples:
  - given: {concrete: C25, section: 20 x 50 cm}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    elements: [{id: P1, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}}]
    expect: warning
  - given: {kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}}
    project: *on
    expect: not_applicable
