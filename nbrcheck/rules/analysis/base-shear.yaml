title: {en: Total wind on the foundations, pt: Vento total nas fundações}
basis: method
source: {en: Audit of the designer's forces by an independent analysis, pt: Auditoria dos esforços do projetista por análise independente}
evidence: corroborated
severity: critical
kinds: [site]
mechanics: [analysis]
when: is_structure(element)
worst: total in base_shears()
steps:
  V_given: {title: {en: The designer's load, pt: Carga do projetista}, value: total.given, unit: kN}
  V_ours: {title: {en: Load by the analysis, pt: Carga pela análise}, value: total.least, unit: kN}
# High turbulence allows a quarter less drag.
require: V_given >= 0.7 * V_ours
unit: kN
remedy:
  en: Ask the designer for the wind taken, and for the forces of its cases.
  pt: Peça ao projetista o vento adotado e os esforços dos seus casos.
examples:
  - given: {}
    project: &on {analysis: {loads_confirmed: true, wind: {v0: 40 m/s, category: II}}}
    elements:
      - {id: P1, kind: column, concrete: C25, section: 30 x 30 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 4 m]], forces: [{state: characteristic, N: 40 kN, Vx: 5 kN}]}
      - {id: P2, kind: column, concrete: C25, section: 30 x 30 cm, axis: [[4 m, 0 m, 0 m], [4 m, 0 m, 4 m]], forces: [{state: characteristic, N: 40 kN, Vx: 5 kN}]}
      - {id: P3, kind: column, concrete: C25, section: 30 x 30 cm, axis: [[4 m, 4 m, 0 m], [4 m, 4 m, 4 m]], forces: [{state: characteristic, N: 40 kN, Vx: 5 kN}]}
      - {id: P4, kind: column, concrete: C25, section: 30 x 30 cm, axis: [[0 m, 4 m, 0 m], [0 m, 4 m, 4 m]], forces: [{state: characteristic, N: 40 kN, Vx: 5 kN}]}
      - {id: L1, kind: slab, concrete: C25, thickness: 15 cm, loads: {live: 1.5 kPa, finishes: 1 kPa},
         outline: [[0 m, 0 m, 4 m], [4 m, 0 m, 4 m], [4 m, 4 m, 4 m], [0 m, 4 m, 4 m]]}
    expect: pass
    value: 20 kN
  - given: {}
    project: *on
    elements:
      - {id: P1, kind: column, concrete: C25, section: 30 x 30 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 4 m]], forces: [{state: characteristic, N: 40 kN, Vx: 0.1 kN}]}
      - {id: P2, kind: column, concrete: C25, section: 30 x 30 cm, axis: [[4 m, 0 m, 0 m], [4 m, 0 m, 4 m]], forces: [{state: characteristic, N: 40 kN, Vx: 0.1 kN}]}
      - {id: P3, kind: column, concrete: C25, section: 30 x 30 cm, axis: [[4 m, 4 m, 0 m], [4 m, 4 m, 4 m]], forces: [{state: characteristic, N: 40 kN, Vx: 0.1 kN}]}
      - {id: P4, kind: column, concrete: C25, section: 30 x 30 cm, axis: [[0 m, 4 m, 0 m], [0 m, 4 m, 4 m]], forces: [{state: characteristic, N: 40 kN, Vx: 0.1 kN}]}
      - {id: L1, kind: slab, concrete: C25, thickness: 15 cm, loads: {live: 1.5 kPa, finishes: 1 kPa},
         outline: [[0 m, 0 m, 4 m], [4 m, 0 m, 4 m], [4 m, 4 m, 4 m], [0 m, 4 m, 4 m]]}
    expect: fail
