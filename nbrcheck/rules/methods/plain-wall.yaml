title: {en: Tension in a wall with no bars, pt: Tração em muro sem armadura}
basis: method
source:
  en: Statics of the section at the foot of the stem, and at its faces in the base. Masonry takes no tension
  pt: Estática da seção no pé da parede e, na base, junto às faces dela. A alvenaria não resiste à tração
evidence: unverified
severity: critical
kinds: [retaining_wall]
materials: [any]
uses: [nbr6118/_retaining_wall, nbr6118/_plain_concrete]
when: [not has_bars or element.material != 'concrete', piece == 'stem' or reach > 0]
each: piece in pieces
worst: case in drawn_loads
steps:
  weight: stem_weight(element)
  N_k: {value: weight.V if piece == 'stem' else 0, unit: kN}
  M_k: {value: cut.M - weight.M if piece == 'stem' else abs(cut.M), unit: kN.m}
  sigma_t: {title: {en: Tension at the face, pt: Tração na face}, value: "max(6 * M_k / t ** 2 - N_k / t, 0) / m", unit: kPa}
  is_concrete: stated(element.plain) and element.material == 'concrete'
  sigma_td: {value: "max(6 * (gamma_f * cut.M - weight.M) / t ** 2 - N_k / t, 0) / m if piece == 'stem' else gamma_f * sigma_t", unit: kPa}
require:
  - {that: sigma_td <= sigma_ctRd, when: is_concrete}
  - {that: abs(M_k) / N_k <= t / 6, when: not is_concrete and piece == 'stem', unit: cm}
  # The steps of a masonry base stay within 45°.
  - {that: reach <= t, when: not is_concrete and piece != 'stem', unit: cm}
unit: kPa
remedy: {en: Thicken that part of the wall or reinforce it., pt: Aumente a espessura dessa parte do muro ou arme-a.}
examples:
  - given: &wall {plain: true, concrete: C20, height: 3 m, thickness: 1.5 m, base_width: 1.5 m, backfill: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}
    expect: pass
    value: 25.8 kPa
    limit: 782.9 kPa
    source: 6 × 1.4 × 27 / 1.5² − 75
  - {given: {<<: *wall, thickness: 40 cm, base_width: 40 cm}, expect: warning, value: 1342 kPa}
  - {given: {<<: *wall, plain: null, wall_unit_weight: 22 kN/m3}, expect: warning, value: 27.27 cm, limit: 25 cm, source: 27 kN·m / 99 kN}
  - {given: {<<: *wall, concrete: null}, expect: missing_data, missing: [concrete]}
  - {given: {<<: *wall, plain: null, concrete: null, material: other}, expect: missing_data, missing: [wall_unit_weight]}
  - given: {<<: *wall, plain: null, concrete: null, material: other, wall_unit_weight: 17 kN/m3}
    expect: warning
    value: 35.29 cm
    source: gabions; 27 kN·m / (1.5 m × 3 m × 17 kN/m³)
