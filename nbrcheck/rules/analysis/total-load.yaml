title: {en: Total load on the foundations, pt: Carga total nas fundações}
basis: method
source: {en: Audit of the designer's forces by an independent analysis, pt: Auditoria dos esforços do projetista por análise independente}
evidence: corroborated
severity: critical
kinds: [site]
mechanics: [analysis]
when: is_structure(element)
worst: total in base_loads()
steps:
  # Two programs agree within 5 % on a whole building, and within 20 % on some of its columns.
  margin: 0.95 if total.whole else 0.8
  N_given: {title: {en: The designer's load, pt: Carga do projetista}, value: total.given, unit: kN}
  N_ours: {title: {en: Load by the analysis, pt: Carga pela análise}, value: total.least, unit: kN}
require: N_given >= margin * N_ours
unit: kN
remedy:
  en: Ask the designer for the loads taken, and for the units and limit state of the table.
  pt: Peça ao projetista as cargas adotadas, e as unidades e o estado-limite da tabela.
examples:
  # 100 + 25 × 0.04 × 3 = 103 kN.
  - given: {}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    elements: [{id: P1, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}, forces: [{state: characteristic, N: 103 kN}]}]
    expect: pass
    limit: 97.85 kN
  - given: {}
    project: *on
    elements: [{id: P1, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}, forces: [{state: characteristic, N: 70 kN}]}]
    expect: fail
    value: 70 kN
