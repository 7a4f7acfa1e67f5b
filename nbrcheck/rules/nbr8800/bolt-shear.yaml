title: {en: Bolts in shear, pt: Parafusos ao cisalhamento}
clause: 6.3.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [bolts]
uses: [nbr8800/_bolts]
worst: case in rows
steps:
  sheared:
    cases:
      - {when: V_Sd > 0 or N_Sd <= 0, value: true}
      - missing: forces.V
        note: {en: "on bolts, N runs along the shanks; the force that a splice passes on is V", pt: "nos parafusos, N atua no eixo; a força que a emenda transmite é V"}
require:
  - V_Sd <= F_v_Rd
  - {that: (F_t_Sd / F_t_Rd) ** 2 + (V_Sd / F_v_Rd) ** 2 <= 1, when: F_t_Sd > 0 and V_Sd > 0, clause: 6.3.3.4, unit: ""}
  - concentric and sheared
unit: kN
answers:
  - {uls: [Vx, Vy, Mx, My, T]}
  # Compression passes by contact. It is answered for while the bolts would also carry it as shear.
  - {uls: [N], when: "N_Sd >= 0 and (V_Sd == 0 or hypot(N_Sd, V_Sd) <= F_v_Rd)"}
remedy: {en: Use more or larger bolts., pt: Use mais parafusos ou de maior diâmetro.}
examples:
  - {given: &group {bolts: {count: 4, diameter: 20 mm, grade: A325}, forces: [{state: uls, V: 320 kN}]}, edition: 2008, expect: fail, limit: 307.2 kN}
  - {given: *group, expect: pass, limit: 347.7 kN}
  - {given: {<<: *group, bolts: {count: 4, diameter: 20 mm, grade: A325, threads_excluded: true, shear_planes: 2}}, edition: 2008, expect: pass, limit: 767.9 kN}
  - {given: {<<: *group, forces: [{state: uls, V: 250 kN, N: -400 kN}]}, edition: 2008, expect: fail, value: "1.145"}
  - {given: {<<: *group, forces: [{state: uls, N: 400 kN}]}, expect: missing_data, missing: [forces.V]}
  - {given: {<<: *group, bolts: {count: 4, diameter: 20 mm, grade: A325, grip: 130 mm}}, expect: fail, limit: 278.1 kN, source: 30 mm over five diameters take 20 % off}
  - {given: {<<: *group, bolts: {count: 4, diameter: 20 mm, grade: A325, thickness: 65 mm}}, expect: fail, limit: 278.1 kN}
  - {given: {<<: *group, bolts: {count: 4, diameter: 20 mm, grade: A325, grip: 130 mm, pretensioned: true}}, expect: pass, limit: 347.7 kN}
  - {given: {<<: *group, bolts: {count: 4, diameter: 20 mm, grade: A307, fub: 830 MPa}}, expect: fail, limit: 173.8 kN}
