title: {en: Tension, pt: Tração}
clause: 5.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [member, beam, column, pile]
uses: [nbr8800/_tension]
when: ["carries(element, 'N', -1)", stated(case.N < 0)]
worst: case in forces(element, 'uls', ['N'])
steps:
  N_t_Sd: {value: -case.N, unit: kN}
  R:
    unit: kN
    cases:
      - {when: given(A_e) or N_t_Sd <= N_t_Rd, value: N_t_Rd}
      - {when: N_t_Sd > N_pl_Rd, value: N_pl_Rd}
      - value: A_e * f_u / gamma_a2
  has_floor: {value: {by_edition: {2008: "shape != 'round_bar' and stated(l_c > 0 and C_t < 0.6)", 2024: false}}}
require:
  - N_t_Sd <= R
  - {that: C_t >= 0.6, when: has_floor, clause: 5.2.5, unit: ""}
unit: kN
answers: {uls: [N]}
remedy: {en: Enlarge the section or lengthen the connection., pt: Aumente a seção ou o comprimento da ligação.}
examples:
  - given: &angle
      profile: {shape: angle, height: 63.5 mm, thickness: 6.3 mm, area: 7.68 cm2}
      fy: 345 MPa
      fu: 485 MPa
      connection: {by: leg, length: 7 cm, eccentricity: 1.95 cm, holes: 0}
      forces: [{state: uls, N: -9.02 kN}]
    edition: 2008
    expect: pass
    limit: 199 kN
    source: the chord of the suspension bridge
  - {given: {<<: *angle, connection: {by: leg, length: 8.5 cm, eccentricity: 1.83 cm, holes: 0}}, expect: pass, limit: 216.5 kN}
  - {given: {<<: *angle, connection: {by: leg, length: 4 cm, eccentricity: 1.95 cm, holes: 0}}, edition: 2008, expect: fail, limit: "0.6"}
  - given: {<<: *angle, fu: 400 MPa, connection: {by: leg, length: 39 cm, eccentricity: 1.95 cm, holes: 0}}
    edition: 2008
    expect: pass
    limit: 204.8 kN
    source: Ct = 0.95 is capped at 0.90; 0.90 × 7.68 × 40 / 1.35
  - given: &plate {profile: CH 100 x 20 mm, grade: A36, connection: {holes: 1, bolt_diameter: 19 mm}, forces: [{state: uls, N: -500 kN}]}
    edition: 2008
    expect: fail
    limit: 454.5 kN
  - {given: {<<: *plate, connection: {holes: 2, bolt_diameter: 19 mm}}, edition: 2008, expect: fail, limit: 325.9 kN}
  - {given: {<<: *plate, connection: null}, expect: fail, limit: 454.5 kN}
  - {given: {<<: *plate, connection: null, forces: [{state: uls, N: -400 kN}]}, expect: missing_data, missing: [connection]}
  - {given: {<<: *plate, connection: null, forces: [{state: uls, N: -200 kN}]}, expect: pass, says: 45 %}
  - {given: {<<: *angle, connection: {by: leg, length: 8.5 cm, eccentricity: 1.83 cm, holes: 0, ct: 1}}, expect: pass, limit: 216.5 kN}
