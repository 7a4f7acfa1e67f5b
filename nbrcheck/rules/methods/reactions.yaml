title: {en: Forces handed to the supports, pt: Esforços entregues aos apoios}
basis: method
source: {en: Equilibrium of the joint, pt: O equilíbrio do nó}
evidence: corroborated
severity: critical
kinds: [column, beam]
materials: any
mechanics: [reactions, force_diagrams]
not_checked: true
# A fifth is left for rounding and for the live load that a lower storey may shed.
when: has_forces(element, 'uls') and forces_are_given() and F_below < 0.8 * F - 5 * kN
steps:
  F_below: {value: held_below(element), unit: kN}
  F: {value: handed_down(element), unit: kN}
note:
  en: "It hands down {F}, and the forces of all that it rests on hold at most {F_below}, so those were checked for too little"
  pt: "A peça descarrega {F}, e os esforços de todos os seus apoios comportam no máximo {F_below}; eles foram verificados para menos"
remedy: {en: Correct the forces of the supports or supported_by., pt: Corrija os esforços dos apoios ou supported_by.}
examples:
  - given: &column {supported_by: [P], forces: [{state: uls, N: 1400 kN}]}
    elements: [{id: P, kind: column, forces: [{state: uls, N: 300 kN}]}]
    expect: warning
    says: 300 kN
  - {given: *column, elements: [{id: P, kind: column, forces: [{state: uls, N: 1500 kN}]}], expect: not_applicable}
  - {given: *column, elements: [{id: P, kind: beam, forces: [{state: uls, V: 80 kN}]}], expect: warning, says: 160 kN}
  - {given: *column, elements: [{id: P, kind: beam, forces: [{state: uls, V: 750 kN}]}], expect: not_applicable}
  - {given: *column, elements: [{id: P, kind: column}], expect: not_applicable}
  - given: {<<: *column, at: [0 m, 0 m]}
    elements:
      - {id: P, kind: beam, supported_by: [Q], forces: [{state: uls, V: 80 kN}]}
      - {id: Q, kind: column, at: [0.1 m, 0 m], forces: [{state: uls, N: 1500 kN}]}
    expect: not_applicable
