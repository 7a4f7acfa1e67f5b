title: {en: Shear in a cantilever wall from its geometry, pt: Força cortante no muro de arrimo a partir da geometria}
clause: 19.4.1
basis: standard
evidence: corroborated
severity: critical
kinds: [retaining_wall]
uses: [nbr6118/_retaining_wall, nbr6118/_slab_shear]
when: [has_bars, piece == 'stem' or stated(reach > 0)]
each: piece in pieces
worst: case in drawn_loads
steps:
  VSd: {value: gamma_f * abs(cut.V), unit: kN}
  bw: {value: 1 * m, unit: cm}
  As_1: {value: As, unit: cm2}
  k_shear: max(1.6 - d / m, 1)
  sigma_n: {value: 0, unit: MPa}
require: VSd <= VRd1
unit: kN
remedy: {en: Thicken that part of the wall., pt: Aumente a espessura dessa parte do muro.}
examples:
  - given: &wall
      concrete: C25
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
    value: 37.8 kN/m
    limit: 97.82 kN/m
    source: 1.4 × 18 × 3² / 6, against 320.6 kPa × 1.445 × 1.362 × 0.155 m
  - {given: {<<: *wall, surcharge: 50 kPa}, part: stem, expect: fail, value: 107.8 kN/m}
  - {given: {<<: *wall, concrete: null}, expect: missing_data, missing: [concrete]}
