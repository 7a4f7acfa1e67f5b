title: {en: Strength of fillet welds, pt: Resistência das soldas de filete}
clause: 6.2.5
basis: standard
evidence: corroborated
severity: critical
kinds: [weld]
uses: [nbr8800/_weld]
worst: case in rows
steps:
  F_Sd: {value: "hypot(N_Sd, V_Sd)", unit: kN}
require:
  - F_Sd <= F_w_Rd
  - {that: F_Sd <= F_base_Rd, clause: 6.5.5}
  - concentric
unit: kN
answers: {uls: [N, Vx, Vy, Mx, My, T]}
remedy: {en: Lengthen the fillets or enlarge their leg., pt: Aumente o comprimento ou a perna dos filetes.}
examples:
  - given: &post {fy: 345 MPa, fu: 485 MPa, weld: &fillet {leg: 3 mm, lengths: [50 mm, 120 mm], electrode: E60}, forces: [{state: uls, N: -61.3 kN}]}
    expect: pass
    limit: 66.5 kN
    source: the post's weld in the suspension bridge
  - {given: {<<: *post, forces: [{state: uls, N: 60 kN, V: 45 kN}]}, expect: fail, value: 75 kN}
  - {given: {<<: *post, weld: {<<: *fillet, lengths: 600 mm}}, expect: pass, limit: 187.8 kN, source: β = 0.8}
  - {given: {<<: *post, weld: {<<: *fillet, thicknesses: 3 mm, both_faces: true}}, expect: fail, limit: 47.99 kN}
  - {given: {<<: *post, forces: [{state: uls, N: 10 kN, M: 2 kN.m}]}, expect: missing_data, missing: [forces.M]}
