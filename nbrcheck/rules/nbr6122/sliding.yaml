title: {en: Sliding by partial factors, pt: Deslizamento por coeficientes parciais}
clause: 6.2.1.1.2
editions: [2010, 2019]
basis: standard
evidence: single_source
severity: critical
kinds: [footing, retaining_wall]
uses: [nbr6122/_sliding]
when: [on_ground, H_slide > 0]
worst: case in loads
steps:
  H_d: {value: 1.4 * H_slide, unit: kN}
  # What pulls the base up takes its factor too.
  R_held: {value: "max(R_base - 0.4 * case.T * tan(delta), 0) if case.T > 0 and not given(ground.undrained_strength) else R_base", unit: kN}
  R_d: {value: R_held / 1.4 + R_passive, unit: kN}
  R_stacked: {value: R_held / (1.2 * 1.4) + R_passive, unit: kN}
answers:
  - {uls: &forces [Vx, Vy, T], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces, when: not is_wall}
  - {characteristic: &stem [Vy], rare: *stem, when: is_wall}
require:
  - H_d <= R_d
  - that: H_d <= R_stacked
    evidence: unverified
    when: R_stacked < H_d <= R_d
    note: {en: "It is missed if the 1.2 on the weight also applies, which the source leaves open", pt: "Não atende se o 1,2 sobre o peso também se aplicar, o que a fonte deixa em aberto"}
unit: kN
figure: drawing
remedy: {en: Add weight or a shear key or widen the base., pt: Aumente o peso ou a base ou use dente.}
examples:
  - {given: &pad {section: 200 x 200 cm, height: 50 cm, weight_included: true, base_friction: 30 deg, forces: [{state: characteristic, N: 600 kN, Vx: 100 kN}]}, expect: pass, value: 140 kN, limit: 247.4 kN}
  - {given: {<<: *pad, forces: [{state: characteristic, N: 600 kN, Vx: 160 kN}]}, expect: warning, limit: 206.2 kN}
  - {given: {<<: *pad, forces: [{state: characteristic, N: 600 kN, Vx: -180 kN}]}, expect: fail}
  - {given: {<<: *pad, forces: [{state: characteristic, N: 600 kN, T: 120 kN.m}]}, expect: fail, value: 252 kN, source: 1.4 × 120 / 0.667}
  - {given: {<<: *pad, soil: {friction_angle: 15 deg}}, expect: fail, limit: 114.8 kN, says: above the soil's friction angle}
  - {given: {<<: *pad, base_friction: null, forces: [{state: characteristic, N: 600 kN, Vx: 500 kN}]}, expect: fail}
  - {given: {<<: *pad, base_friction: null}, expect: missing_data, missing: [base_friction]}
