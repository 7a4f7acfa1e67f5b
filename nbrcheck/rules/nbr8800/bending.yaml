title: {en: Bending of a steel member, pt: Flexão de barra de aço}
clause: 5.4.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, member, column, pile]
uses: [nbr8800/_bending]
when: carries(element, 'Mx') or carries(element, 'My') or element.kind == 'beam'
worst: case in rows
steps:
  rows: forces(element, 'uls', ['Mx', 'My'])
  M_Sd: {value: "M_x if gives(element, 'Mx') or gives(element, 'My') else abs(case.M)", unit: kN.m}
  known:
    cases:
      - {when: L_b_known or not stated(M_x > M_x_Rd if strong_x else M_y > M_y_Rd), value: true}
      - {when: (M_x > M_x_local / gamma_a1 if strong_x else M_y > M_y_local / gamma_a1), value: true}
      - missing: unbraced_length
        note: {en: "it does not hold over its whole length, but may be braced", pt: "não atende com o comprimento total, mas pode haver travamento"}
require:
  - {that: M_Sd <= M_x_Rd, when: (bent_x or not bent_y) and (not strong_x or known)}
  - {that: M_y <= M_y_Rd, when: bent_y and (strong_x or known)}
unit: kN.m
answers: {uls: [Mx, My]}
remedy: {en: Enlarge the section or brace the compressed flange., pt: Aumente a seção ou trave a mesa comprimida.}
examples:
  - given: &beam {profile: PS 300 x 200 x 9.5 x 8 mm, fy: 345 MPa, unbraced_length: 1.6 m, forces: [{state: uls, M: 16.64 kN.m}]}
    edition: 2008
    expect: pass
    limit: 214 kN.m
    source: the cross beam of the suspension bridge, where flange buckling governs
  - given: &long {<<: *beam, unbraced_length: 8 m, cb: 1, forces: [{state: uls, M: -100 kN.m}]}
    expect: fail
    limit: 82.12 kN.m
    source: Iy = 1268 cm⁴, J = 16.39 cm⁴ and Cw = 267500 cm⁶ give Mcr = 90.34 kN·m
  - {given: {<<: *long, cb: 1.3}, expect: pass, limit: 106.8 kN.m}
  - {given: {<<: *long, cb: null}, expect: missing_data, missing: [cb]}
  - {given: {<<: *long, fully_braced: true}, expect: fail, limit: 82.12 kN.m}
  - {given: {<<: *long, cb: 2, cantilever: true}, expect: fail, limit: 82.12 kN.m}
  - given: {<<: *long, cb: 3, forces: [{state: uls, x: 0 m, M: 100 kN.m}, {state: uls, x: 4 m, M: 100 kN.m}, {state: uls, x: 8 m, M: 100 kN.m}]}
    expect: fail
    limit: 82.12 kN.m
    source: a uniform moment has Cb = 1
  - {given: {<<: *beam, forces: [{state: uls, N: 1 kN}]}, expect: missing_data, missing: [forces.M]}
  - {given: {<<: *long, unbraced_length: null, length: 8 m}, expect: missing_data, missing: [unbraced_length]}
  - {given: {<<: *beam, profile: Ø 997 x 13 mm, fy: 246.6 MPa}, expect: pass, limit: 2676 kN.m, source: Mn = 2944 kN·m in the pier's casing}
  - {given: {<<: *beam, profile: PS 300 x 200 x 12.5 x 8 mm, forces: [{state: uls, My: 90 kN.m}]}, expect: fail, limit: 78.46 kN.m, source: 1.5 Wy fy / 1.1}
  - {given: {<<: *beam, forces: [{state: uls, V: 10 kN}]}, expect: missing_data, missing: [forces.M]}
