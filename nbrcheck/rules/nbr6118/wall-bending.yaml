title: {en: Bending of a cantilever wall from its geometry, pt: Flexão do muro de arrimo a partir da geometria}
clause: 17.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [retaining_wall]
uses: [nbr6122/_base, nbr6118/_materials]
mechanics: [ground.cantilevers, concrete.bars_by_role]
when:
  - on_ground and not stated(element.plain) and not given(element.wall_unit_weight)
  - not given(element.forces) if piece == 'stem' else not given(element.weights) and reach > 0
each: "piece in ['stem', 'toe', 'heel']"
worst: case in loads
steps:
  foot: {value: "first_given(element.foot_thickness, element.thickness)", unit: cm}
  reach: {value: element.toe if piece == 'toe' else element.base_width - element.toe - foot, unit: cm}
  M_k:
    unit: kN.m
    cases:
      - {when: piece == 'toe', value: "base_cut(element, case, 'toe').M"}
      - {when: piece == 'heel', value: "base_cut(element, case, 'heel').M"}
      - when: thrust_declared
        value: element.thrust_moment
        note: {en: The stem takes the thrust's whole moment about the toe, pt: A parede recebe todo o momento do empuxo em relação ao pé}
      - value: "active_thrust(element, ka, element.height - first_given(element.base_thickness, 0)).M_h"
  Md: {value: "gamma_f * max(M_k, 0)", unit: kN.m}
  bars: element.toe_bars if piece == 'toe' else element.heel_bars if piece == 'heel' else first(with_role(element, ['bottom', 'longitudinal', 'top'])).bars
  As: {value: "first_given(bars.area_per_length * m, bars.area)", unit: cm2}
  d:
    unit: cm
    value: element.effective_depth if piece == 'stem' and given(element.effective_depth) else (foot if piece == 'stem' else element.base_thickness) - element.cover - bars.diameter / 2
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
  - {given: {<<: *wall, toe_bars: null}, expect: missing_data, missing: [toe_bars]}
