title: {en: Sliding of a wall, pt: Deslizamento do muro}
clause: table 4
basis: standard
evidence: corroborated
severity: critical
kinds: [retaining_wall]
uses: [nbr6122/_sliding]
when: [on_ground, H > 0]
worst: case in loads
steps:
  FS: {title: {en: Safety factor, pt: Fator de segurança}, value: (R_base + R_passive) / H}
require: FS >= 1.5
figure: drawing
remedy: {en: Lengthen the heel or add a shear key., pt: Aumente o talão ou use dente.}
examples:
  - given: &wall {height: 3.3 m, thickness: 20 cm, base_width: 2 m, base_thickness: 30 cm, toe: 50 cm, base_friction: 30 deg, backfill: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
    expect: pass
    value: "1.771"
    source: 100.2 kN × tan 30° against 32.67 kN
  - {given: {<<: *wall, base_friction: 20 deg}, expect: fail}
  - {given: {<<: *wall, base_friction: 20 deg, passive_thrust: 30 kN/m}, expect: pass, value: "1.575"}
  - given: {<<: *wall, base_friction: 20 deg, passive_thrust: 30 kN/m, base_depth: 0.3 m, soil: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
    expect: fail
    value: "1.153"
    source: the soil in front gives 3 × 18 × 0.3² / 2 = 2.43 kN
  - {given: {<<: *wall, thrust: 10 kN/m, thrust_moment: 10 kN.m/m}, expect: pass, value: "1.771", says: but the model gives}
  - {given: {<<: *wall, base_friction: null}, expect: missing_data, missing: [base_friction]}
