title: {en: Bending of a strap beam, pt: Flexão da viga de equilíbrio}
clause: 17.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [footing]
uses: [nbr6118/_strap_beam]
when: [has_strap and given(beam), Md > 0]
worst: ["face in ['top', 'bottom']", case in strap_cases]
steps:
  Md: {value: case.M_top if face == 'top' else case.M_bottom, unit: kN.m}
  As: {value: "strap_steel(beam, face)", unit: cm2}
  block: {value: "min(As * fyd / (0.85 * eta_c * fcd * bw), 0.36 * d)", unit: cm}
  MRd: {value: 0.85 * eta_c * fcd * bw * block * (d - block / 2), unit: kN.m}
require: Md <= MRd
remedy: {en: Add steel to the strap beam or deepen it., pt: Aumente a armadura ou a altura da viga de equilíbrio.}
examples:
  - given: &edge {section: 200 x 200 cm, height: 70 cm, at: [0.8 m, 0 m], strap_span: 4 m}
    elements:
      - &P1 {id: P1, kind: column, section: 40 x 40 cm, at: [0 m, 0 m], supported_by: X, forces: [{state: characteristic, N: 600 kN}]}
      - &S2 {id: S2, kind: footing, at: [4 m, 0 m], weight_included: true, forces: [{state: characteristic, N: 500 kN}]}
      - &VE
        id: VE
        kind: beam
        section: 40 x 90 cm
        effective_depth: 84 cm
        concrete: C30
        steel: CA-50
        supported_by: [X, S2]
        reinforcement: [{role: top, bars: 5 Ø 20}, {role: stirrup, bars: Ø 8 c/15, legs: 2}]
    expect: pass
    value: 504 kN.m
    limit: 541.7 kN.m
    source: the shear is zero 1.6 m from the edge, where 840 × 1.4 − 525 × 1.6² / 2 = 504 kN·m
  - {given: *edge, elements: [*P1, *S2, {<<: *VE, reinforcement: [{role: bottom, bars: 5 Ø 20}]}], expect: fail}
  - {given: *edge, elements: [*P1, *S2, {<<: *VE, reinforcement: null}], expect: missing_data, missing: [reinforcement]}
