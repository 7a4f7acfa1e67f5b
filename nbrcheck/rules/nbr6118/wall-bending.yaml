title: {en: Bending of a cantilever wall from its geometry, pt: Flexão do muro de arrimo a partir da geometria}
clause: 17.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [retaining_wall]
uses: [nbr6118/_retaining_wall]
when: [has_bars, piece == 'stem' or reach > 0]
each: piece in pieces
worst: case in drawn_loads
steps:
  M_k: {value: cut.M, unit: kN.m}
  Md: {value: "gamma_f * max(M_k, 0)", unit: kN.m}
  steel_grade: {replaces: true, value: "weakest_steel(element, ['bottom', 'longitudinal']) if piece == 'stem' else element.steel"}
  block: {value: "min(As * fyd / (0.85 * eta_c * fcd * m), 0.36 * d)", unit: cm}
  MRd: {value: 0.85 * eta_c * fcd * m * block * (d - block / 2), unit: kN.m}
require: Md <= MRd
figure: drawing
remedy: {en: Add steel or thicken that part of the wall., pt: Aumente a armadura ou a espessura dessa parte do muro.}
examples:
  - given: &wall
      concrete: C25
      steel: CA-50
      cover: 4 cm
      height: 3.3 m
      thickness: 20 cm
      base_width: 2 m
      base_thickness: 30 cm
      toe: 50 cm
      backfill: {unit_weight: 18 kN/m3, friction_angle: 30 deg}
      reinforcement: [{role: bottom, bars: Ø 10 c/12.5}]
      toe_bars: Ø 10 c/20
      heel_bars: Ø 10 c/20
    part: stem
    expect: pass
    value: 37.8 kN.m/m
    limit: 39.88 kN.m/m
    source: 1.4 × 18 × 3³ / 18
  - {given: *wall, part: toe, expect: pass, value: 11.26 kN.m/m, source: "N = 100.2 kN at e = 0.1733 m; 76.15 kPa at the edge"}
  - {given: *wall, part: heel, expect: pass, value: 30.93 kN.m/m}
  - {given: {<<: *wall, surcharge: 20 kPa}, part: stem, expect: fail, value: 79.8 kN.m/m}
  - {given: {<<: *wall, surcharge: 20 kPa, forces: [{state: uls, M: 1 kN.m/m}]}, part: stem, expect: fail, value: 79.8 kN.m/m}
  - {given: {<<: *wall, surcharge: 20 kPa, wall_unit_weight: 25 kN/m3, effective_depth: 50 cm}, part: stem, expect: fail, limit: 39.88 kN.m/m}
  - {given: {<<: *wall, forces: [{state: characteristic, M: 40 kN.m/m}]}, part: stem, expect: fail, value: 56 kN.m/m}
  - {given: {<<: *wall, reinforcement: [{role: top, bars: Ø 16 c/10}, {role: bottom, bars: Ø 5 c/30}]}, part: stem, expect: fail}
  - {given: {<<: *wall, toe_bars: null}, expect: missing_data, missing: [toe_bars]}
