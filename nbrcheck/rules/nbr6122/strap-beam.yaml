title: {en: Strap beam and what holds it down, pt: Viga de equilíbrio e seu contrapeso}
clause: 6.2.1.1.2
basis: standard
evidence: single_source
severity: critical
kinds: [footing]
uses: [nbr6122/_strap]
when: has_strap
worst: "case in strap_forces(element, 'service', 1.4, shear_sense)"
steps:
  T_d: {title: {en: Design uplift at the far end, pt: Alívio de cálculo no apoio interno}, value: "1.4 * max(case.relief, 0)", unit: kN}
  G: {title: {en: Least load at the far end, pt: Menor carga no apoio interno}, value: "counterweight(element, 1.4)", unit: kN}
require: T_d <= G / 1.2
unit: kN
remedy:
  en: Give the beam, supported by both foundations; if its far end lifts, add weight there or lengthen it.
  pt: Informe a viga, apoiada nas duas fundações; se o apoio interno se levanta, acrescente peso ali ou alongue a viga.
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
    limit: 416.7 kN
    source: 1.4 × 600 × 0.8 / 3.2
  - {given: *edge, elements: [*P1, {<<: *S2, forces: [{state: characteristic, N: 200 kN}]}, *VE], expect: fail}
  - {given: {<<: *edge, strap_span: 40 m}, elements: [*P1, *S2, *VE], expect: pass, value: 210 kN, says: less than the declared span}
  - {given: *edge, elements: [*P1, {<<: *S2, at: [0 m, 4 m]}, *VE], expect: missing_data, missing: [supported_by]}
  - {given: *edge, elements: [*P1], expect: missing_data, missing: [supported_by], says: no beam}
