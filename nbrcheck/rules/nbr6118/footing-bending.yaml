title: {en: Bending of a footing, pt: Flexão da sapata}
clause: 22.6.4.1
basis: standard
evidence: single_source
severity: critical
kinds: [footing]
uses: [nbr6118/_footing]
when: [is_reinforced, wing.c > 0, Md > 0]
worst: ["wing in wings_of(element)", "case in governing(element, loads, wing, 0, 0.15 * wing.ap)"]
steps:
  Md:
    value: cut_at(element, case, wing, 0, 0.15 * wing.ap).M
    unit: kN.m
    note:
      en: "The moment is taken 0.15 of the column's side inside its face, with a lever of 0.85 d (CEB-70)"
      pt: "O momento foi tomado a 0,15 do lado do pilar para dentro da face, com braço de 0,85 d (CEB-70)"
  steel_grade: {replaces: true, value: "first_given(first(mat).steel, element.steel)"}
  As: {value: "wing_steel(element, wing)", unit: cm2}
  As_req: {value: Md / (0.85 * d * fyd), unit: cm2}
require: [{that: As >= As_req, when: stated(As >= As_req) or all_read}]
place: first(mat).place
remedy: {en: Add bottom steel or deepen the footing., pt: Aumente a armadura inferior ou a altura da sapata.}
examples:
  - given: &pad
      steel: CA-50
      section: 200 x 200 cm
      height: 60 cm
      effective_depth: 54 cm
      column_section: 40 x 40 cm
      reinforcement: [{role: bottom, bars: 14 Ø 10}]
      forces: [{state: uls, N: 1120 kN}]
    expect: pass
    limit: 10.38 cm2
    source: 280 kPa × 2 m × (0.86 m)² / 2 = 207.1 kN·m
  - {given: {<<: *pad, forces: [{state: uls, N: 1120 kN, My: -100 kN.m}]}, expect: fail, limit: 12.36 cm2, source: 39.57 kN·m more}
  - {given: {<<: *pad, reinforcement: [{role: bottom, bars: 14 Ø 10, direction: x}]}, expect: fail, value: 0 cm2}
  - given: {<<: *pad, section: null, base_width: 1 m, column_section: 20 x 100 cm, reinforcement: [{role: bottom, bars: Ø 8 c/20}], forces: [{state: uls, N: 200 kN/m}]}
    expect: pass
    limit: 0.9265 cm2/m
  - {given: {<<: *pad, cover: 5 cm, effective_depth: 90 cm, forces: [{state: uls, N: 1400 kN}]}, expect: fail, limit: 12.85 cm2, says: does not fit}
  - given: {<<: *pad, section: 600 x 200 cm, column_section: null, at: [0 m, 0 m], forces: null, reinforcement: [{role: bottom, bars: 8 Ø 10, direction: x}, {role: bottom, bars: 40 Ø 10, direction: y}]}
    elements:
      - &left {id: P1, kind: column, section: 40 x 40 cm, at: [-1.5 m, 0 m], supported_by: X, forces: [{state: uls, N: 900 kN}]}
      - {<<: *left, id: P2, at: [1.5 m, 0 m]}
    expect: fail
    limit: 13.90 cm2
    source: 300 kN/m × (1.36 m)² / 2 = 277.4 kN·m under each column
  - {given: {<<: *pad, reinforcement: null}, expect: missing_data, missing: [reinforcement]}
