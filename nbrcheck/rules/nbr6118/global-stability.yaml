title: {en: Global stability, pt: Estabilidade global}
clause: 15.5.3
basis: standard
evidence: corroborated
severity: critical
kinds: [site]
materials: [any]
mechanics: [analysis]
when: is_structure(element)
worst: way in directions()
steps:
  gamma_z: way.gamma_z
require:
  - that: way.stable
    when: not way.stable
    clause: "15.2"
    note: {en: The frame buckles under the design loads, pt: O pórtico perde a estabilidade sob as cargas de cálculo}
  # The forces of the analysis hold the second order whatever γz is.
  - that: gamma_z <= 1.3
    when: way.stable
    basis: practice
    note:
      en: "Above 1.1 the frame sways, and above 1.3 its second order needs a full analysis (15.7.2). α is {way.alpha}"
      pt: "Acima de 1,1 a estrutura é de nós móveis, e acima de 1,3 a 2ª ordem exige análise completa (15.7.2). α vale {way.alpha}"
remedy:
  en: Add walls or a core, or deepen the columns and beams along that direction.
  pt: Acrescente pilares-parede ou um núcleo, ou aumente pilares e vigas nessa direção.
examples:
  - given: {}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    elements:
      - {id: P1, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 4 m]]}
      - {id: P2, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[4 m, 0 m, 0 m], [4 m, 0 m, 4 m]]}
      - {id: P3, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[4 m, 4 m, 0 m], [4 m, 4 m, 4 m]]}
      - {id: P4, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[0 m, 4 m, 0 m], [0 m, 4 m, 4 m]]}
      - {id: L1, kind: slab, concrete: C25, thickness: 15 cm, loads: {live: 1.5 kPa, finishes: 1 kPa},
         outline: [[0 m, 0 m, 4 m], [4 m, 0 m, 4 m], [4 m, 4 m, 4 m], [0 m, 4 m, 4 m]]}
    expect: pass
  # Held at both ends, a column buckles under π² × 30 800 000 × 1.73e-5 / 4² = 328 kN, and takes 1.4 × 400.
  - given: {}
    project: *on
    elements:
      - {id: P1, kind: column, concrete: C25, section: 12 x 12 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 4 m]], loads: {points: {permanent: 400 kN}}}
      - {id: P2, kind: column, concrete: C25, section: 12 x 12 cm, axis: [[4 m, 0 m, 0 m], [4 m, 0 m, 4 m]], loads: {points: {permanent: 400 kN}}}
      - {id: P3, kind: column, concrete: C25, section: 12 x 12 cm, axis: [[4 m, 4 m, 0 m], [4 m, 4 m, 4 m]], loads: {points: {permanent: 400 kN}}}
      - {id: P4, kind: column, concrete: C25, section: 12 x 12 cm, axis: [[0 m, 4 m, 0 m], [0 m, 4 m, 4 m]], loads: {points: {permanent: 400 kN}}}
      - {id: L1, kind: slab, concrete: C25, thickness: 15 cm, loads: {live: 1.5 kPa, finishes: 1 kPa},
         outline: [[0 m, 0 m, 4 m], [4 m, 0 m, 4 m], [4 m, 4 m, 4 m], [0 m, 4 m, 4 m]]}
    expect: fail
