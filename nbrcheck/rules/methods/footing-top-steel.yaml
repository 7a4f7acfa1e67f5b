title: {en: Tension at the top of a footing, pt: Tração na face superior da sapata}
basis: method
source:
  en: Statics. A footing hangs from its column where its base lifts, and spans between its columns where it has several
  pt: Estática. A sapata pende do pilar onde a base se levanta, e vence o vão entre os pilares quando tem vários
evidence: single_source
severity: critical
kinds: [footing]
materials: [concrete]
uses: [nbr6118/_footing, nbr6118/_plain_concrete]
when: [on_soil and given(loads) and given(wings_of(element)), "may_hog(element, case)", wing.c > 0 and Md > 0]
worst: [case in loads, wing in wings_of(element)]
mechanics: [concrete.bars_by_role]
steps:
  Md: {title: {en: Moment that stretches the top, pt: Momento que traciona a face superior}, value: "hogging(element, case, wing)", unit: kN.m}
  # Cast against the ground, its lowest 5 cm do not count; a sloped one counts at its mean height.
  h_plain: {value: "max((h + first_given(element.edge_height, h)) / 2 - 5 * cm, 0)", unit: cm}
  M_plain: {title: {en: Resistance with no bars, pt: Resistência sem armadura}, value: sigma_ctRd * wing.b * h_plain ** 2 / 6, unit: kN.m}
  steel_grade: {replaces: true, value: "weakest_steel(element, ['top', 'mesh'])"}
  As: {value: "0 if stated(element.plain) else wing_steel(element, wing, true)", unit: cm2}
  MRd:
    unit: kN.m
    cases:
      - {when: stated(As > 0), value: "max(0.85 * d * As * fyd, M_plain)"}
      - when: Md <= M_plain or As == 0 and all_read
        value: M_plain
        note: {en: "With no top bars, the concrete alone holds the tension", pt: "Sem armadura superior, só o concreto resiste à tração"}
      - missing: reinforcement
require: Md <= MRd
remedy: {en: Add top steel or deepen the footing., pt: Acrescente armadura superior ou aumente a altura da sapata.}
examples:
  - given: &pad
      concrete: C30
      steel: CA-50
      section: 400 x 400 cm
      height: 40 cm
      effective_depth: 34 cm
      base_depth: 1.5 m
      column_section: 40 x 40 cm
      reinforcement: [{role: bottom, bars: 40 Ø 16}]
      forces: [{state: uls, N: -350 kN}]
    expect: fail
    value: 141.8 kN.m
    limit: 83.77 kN.m
    source: 350 kN / 4 m × (1.8 m)² / 2, against 1.026 MPa × 4 m × (0.35 m)² / 6
  - {given: {<<: *pad, reinforcement: [{role: top, bars: 20 Ø 10}]}, expect: pass, limit: 197.4 kN.m}
  - {given: {<<: *pad, forces: [{state: uls, N: 350 kN}]}, expect: not_applicable}
  - given: {<<: *pad, section: 500 x 200 cm, column_section: null, at: [0 m, 0 m], forces: null}
    elements:
      - &left {id: P1, kind: column, section: 40 x 40 cm, at: [-2 m, 0 m], supported_by: X, forces: [{state: uls, N: 900 kN}]}
      - {<<: *left, id: P2, at: [2 m, 0 m]}
    expect: fail
    value: 675 kN.m
    source: 900 kN × 2 m − 360 kN/m × (2.5 m)² / 2
  - {given: {<<: *pad, reinforcement: null}, expect: missing_data, missing: [reinforcement]}
