title: {en: "Hangers of a half joint or corbel", pt: "Armadura de suspensão de dente Gerber ou consolo"}
clause: 22.5.2.4.2
basis: standard
evidence: single_source
severity: critical
kinds: [column, beam, wall]
per_metre: false
uses: [nbr6118/_corbel]
each: corbel in corbels
when: stated(corbel.half_joint) or stated(corbel.indirect)
steps:
  As_susp: {title: {en: Hanger steel needed, pt: Armadura de suspensão necessária}, value: "Fd / min(fyd, 435 * MPa)", unit: cm2}
require:
  - {that: corbel.hangers.area >= As_susp, when: stated(corbel.half_joint)}
  - {that: corbel.hangers.area >= As_susp, when: not stated(corbel.half_joint), clause: 22.5.1.4}
unit: cm2
remedy: {en: Add closed stirrups that hang the whole force., pt: Acrescente estribos fechados que suspendam toda a força.}
examples:
  - {given: &beam {kind: beam, steel: CA-50, corbels: [&nib {half_joint: true, F: 200 kN, hangers: 6 Ø 10}]}, expect: pass, limit: 4.6 cm2}
  - {given: {<<: *beam, forces: [{state: uls, V: 300 kN}]}, expect: fail, limit: 6.9 cm2, says: shear at its end}
  - {given: {<<: *beam, corbels: [{<<: *nib, hangers: null}]}, expect: missing_data, missing: [corbels.hangers]}
  - {given: {<<: *beam, corbels: [{F: 200 kN}]}, expect: not_applicable}
