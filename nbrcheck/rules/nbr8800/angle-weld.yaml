title: {en: Each fillet of an angle under its own share, pt: Cada filete da cantoneira sob a sua parcela}
basis: method
source:
  en: Equilibrium about the member's axis, with the resistance of NBR 8800, 6.2.5
  pt: Equilíbrio em torno do eixo da barra, com a resistência da NBR 8800, 6.2.5
evidence: single_source
severity: critical
kinds: [weld]
uses: [nbr8800/_weld]
mechanics: [steel.angle_welds]
when: joins_an_angle(element)
worst: [case in rows, "heel in [true, false]"]
part: "''"
steps:
  long_leg: {value: long_leg_is_welded(element), one_of: ["true", "false"]}
  fillet: edge_fillet(element, long_leg, heel)
  F_Sd: {value: "fillet.share * hypot(N_Sd, V_Sd)", unit: kN}
  beta: clamp(1.2 - 0.002 * fillet.length / weld.leg, 0.6, 1)
  r_Rd:
    title: {en: Resistance of a unit length, pt: Resistência por unidade de comprimento}
    value: min(beta * 0.6 * 0.707 * weld.leg * f_w / gamma_a2, F_base_Rd / sum(weld.lengths))
    unit: kN/m
require: fillet.length + fillet.across >= F_Sd / r_Rd
unit: mm
remedy: {en: Share the length in inverse ratio to the arms., pt: Reparta o comprimento na razão inversa dos braços.}
examples:
  - given: &post {fy: 345 MPa, fu: 485 MPa, weld: &two {leg: 3 mm, lengths: [50 mm, 120 mm], arms: [4.57 cm, 1.83 cm], electrode: E60}, forces: [{state: uls, N: -61.3 kN}]}
    expect: pass
    limit: 111.9 mm
    source: the suspension bridge prints 113.1 mm, with a throat of 0.7 legs for 0.707
  - {given: {<<: *post, weld: {<<: *two, lengths: [40 mm, 130 mm]}}, expect: fail, limit: 44.8 mm, source: it prints 45.3 mm}
  - {given: {<<: *post, profile: L 63.5 x 6.3 mm, weld: {<<: *two, arms: null, lengths: [85 mm, 85 mm]}}, expect: fail, limit: 111.8 mm, source: the centroid is 18.2 mm from the heel}
  - given: {<<: *post, weld: {<<: *two, arms: null, lengths: [85 mm, 63 mm, 40 mm]}}
    elements: [{id: D1, kind: member, profile: L 63.5 x 6.3 mm, supported_by: [X]}]
    expect: pass
    value: 116.5 mm
  - {given: {<<: *post, weld: {<<: *two, electrode: null}}, expect: missing_data, missing: [weld.electrode]}
