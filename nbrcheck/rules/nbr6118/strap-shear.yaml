title: {en: Shear in a strap beam, pt: Força cortante na viga de equilíbrio}
clause: 17.4.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [footing]
uses: [nbr6118/_strap_beam]
when: has_strap and given(beam)
worst: case in strap_cases
steps:
  VSd: {value: case.V, unit: kN}
  VRd2: {value: 0.27 * alpha_v2 * fcd * bw * d, unit: kN}
  Vc: {value: 0.6 * fctd * bw * d, unit: kN}
  Asw: {value: strap_stirrups(beam), unit: cm2/m}
  Vsw: {value: "Asw * 0.9 * d * min(fyd, 435 * MPa)", unit: kN}
require: VSd <= min(Vc + Vsw, VRd2)
unit: kN
remedy: {en: Add stirrups to the strap beam or enlarge it., pt: Aumente os estribos ou a seção da viga de equilíbrio.}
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
    value: 210 kN
    limit: 512.3 kN
    source: Vc = 292.0 and Vsw = 220.3 kN
  - {given: *edge, elements: [*P1, *S2, {<<: *VE, section: 15 x 40 cm, effective_depth: 35 cm}], expect: fail, value: 446.3 kN, source: 840 − 525 × 0.75}
  - {given: *edge, elements: [*P1, *S2, {<<: *VE, reinforcement: null}], expect: missing_data, missing: [reinforcement]}
