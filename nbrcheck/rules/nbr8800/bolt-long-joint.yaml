title: {en: Long bolted joint, pt: Ligação parafusada de grande comprimento}
clause: 6.3.8
basis: standard
evidence: unverified
severity: critical
kinds: [bolts]
uses: [nbr8800/_bearing]
when: [stated(l_j > 1270 * mm), stated(V_Sd > 0)]
worst: case in rows
steps:
  l_j: {title: {en: Between the end bolts, pt: Entre os parafusos extremos}, value: (per_line - 1) * bolts.spacing, unit: mm}
require: 1.25 * V_Sd <= min(F_v_Rd, F_c_Rd)
unit: kN
note: {en: "The joint is {l_j} long, so its force is 25 % more", pt: "A ligação tem {l_j}, e sua força é 25 % maior"}
remedy: {en: Shorten the joint with more lines or larger bolts., pt: Encurte a ligação com mais linhas ou parafusos maiores.}
examples:
  - given: &long {grade: A572-50, bolts: &line {count: 20, lines: 1, diameter: 20 mm, grade: A325, thickness: 19 mm, spacing: 80 mm, end_distance: 50 mm}, forces: [{state: uls, V: 1700 kN}]}
    expect: warning
    value: 2125 kN
    limit: 1738 kN
    source: 20 × 0.45 × 3.142 cm² × 830 MPa / 1.35
  - {given: {<<: *long, forces: [{state: uls, Vx: -1300 kN}]}, expect: pass, value: 1625 kN}
  - {given: {<<: *long, bolts: {<<: *line, lines: 2}}, expect: not_applicable}
  - {given: {<<: *long, bolts: {<<: *line, grade: null}}, expect: missing_data, missing: [bolts.grade]}
