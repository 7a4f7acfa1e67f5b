title: {en: Compression, pt: Compressão}
clause: 5.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [member, beam, column, pile]
uses: [nbr8800/_compression]
when:
  - element.kind != 'pile' or has_forces(element, 'uls')
  - carries(element, 'N', 1) or (element.kind != 'beam' and not gives(element, 'N') and (element.kind != 'member' or not gives(element, 'Mx')))
  - not gives(element, 'N') or stated(case.N > 0)
worst: case in forces(element, 'uls', ['N'])
steps:
  R:
    unit: kN
    cases:
      - {when: lengths_known or not stated(case.N > N_c_Rd), value: N_c_Rd}
      - {when: case.N > sec.A * f_y / gamma_a1, value: N_c_Rd}
      - missing: effective_length
        note: {en: "it does not hold over its whole length, but may be braced", pt: "não atende com o comprimento total, mas pode haver travamento"}
require: case.N <= R
unit: kN
answers: {uls: [N]}
remedy: {en: Enlarge the section or brace the member., pt: Aumente a seção ou trave a barra.}
examples:
  - given: &brace {profile: PS 300 x 200 x 12.5 x 8 mm, fy: 345 MPa, length: 5.11 m, forces: [{state: uls, N: 1760 kN}]}
    edition: 2008
    expect: fail
    limit: 989 kN
    source: the brace of the suspension bridge
  - {given: {<<: *brace, effective_length_x: 5.11 m, effective_length_y: 1 m, effective_length_z: 1 m}, edition: 2008, expect: pass, limit: 2007.5 kN, source: as printed}
  - {given: {<<: *brace, fully_braced: true}, expect: pass, limit: 2258 kN}
  - {given: {<<: *brace, kind: beam}, expect: missing_data, missing: [effective_length]}
  - given: {profile: {shape: angle, height: 63.5 mm, thickness: 6.3 mm, area: 7.68 cm2, rx: 1.95 cm}, fy: 345 MPa, length: 1.6 m, connection: {by: leg}, forces: [{state: uls, N: 25.5 kN}]}
    edition: 2008
    expect: pass
    limit: 66.76 kN
    source: Leq = 32 r + 1.25 L = 262.4 cm; 0.877 Ne / 1.1
  - given: {profile: {shape: angle, height: 100 mm, width: 60 mm, thickness: 8 mm, area: 12.2 cm2, rx: 3.18 cm, r_min: 1.3 cm}, fy: 250 MPa,
      length: 2.8 m, truss: space, connection: {by: short_leg}, forces: [{state: uls, N: 50 kN}]}
    edition: 2008
    expect: pass
    limit: 61.55 kN
    source: 0.82 × 280 / 1.3 = 176.6 is above 45 + 88.1 + 10.7; Ne = 77.2 kN, and 0.877 Ne / 1.1
  - given: &slender {profile: PS 400 x 300 x 8 x 5 mm, fy: 345 MPa, fully_braced: true, forces: [{state: uls, N: 1500 kN}]}
    edition: 2008
    expect: fail
    limit: 1218 kN
    source: kc = 0.4564, Qs = 0.6657 and Qa = 0.8679, on 67.2 cm²
  - {given: *slender, expect: fail, limit: 1347 kN, source: the web keeps 209.1 mm and each half flange 101.5 mm}
  - given: {<<: *slender, profile: TR 200 x 200 x 3 mm}
    expect: fail
    limit: 463.8 kN
    source: k = 1.38 × 33.71 / 63.67, so each wall keeps 119.2 of 191 mm, and Aef = 23.41 - 8.62 cm²
  - {given: {<<: *brace, profile: {shape: other, name: Ue 150}}, expect: missing_data, says: cold-formed}
  - {given: {<<: *brace, forces: null}, expect: missing_data, missing: [forces]}
