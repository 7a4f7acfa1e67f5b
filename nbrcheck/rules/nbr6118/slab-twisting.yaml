title: {en: Twisting moments in slabs, pt: Momentos volventes em lajes}
basis: method
source:
  en: The yield condition of an orthogonally reinforced slab (Johansen; Wood and Armer)
  pt: Critério de escoamento de laje com armadura ortogonal (Johansen; Wood e Armer)
evidence: single_source
severity: critical
kinds: [slab, wall]
uses: [nbr6118/_materials, nbr6118/_gamma_n, nbr6118/_measured]
when: is_strip(element) and shows(element, ['T']) and has_forces(element, 'uls')
each: side in ['bottom', 'top']
worst: case in forces(element, 'uls', ['N', 'Mx', 'My', 'T'])
part: side
steps:
  # A face with no bars still takes the moment that the ledger calls immaterial.
  M_0: {value: 0.15 * MPa * bw * h ** 2 / 6, unit: kN.m}
  q_c: {value: "0.85 * eta_c * fcd * edge_width(section, side == 'bottom')", unit: kN/m}
  steel_x: face_steel(element, side, case)
  steel_y: face_steel(element, side, case, true)
  F_x: {value: "steel_x.area * yield_strength(steel_x.steel) / gamma_s + min(force(case, 'N'), 0) / 2", unit: kN}
  F_y: {value: steel_y.area * yield_strength(steel_y.steel) / gamma_s, unit: kN}
  MRd_x: {value: "M_0 if F_x <= 0 else F_x * (depth(element, side, case) - F_x / (2 * q_c))", unit: kN.m}
  MRd_y: {value: "M_0 if F_y <= 0 else F_y * (depth(element, side, case, true) - F_y / (2 * q_c))", unit: kN.m}
  gamma_M: gamma_n if side == 'bottom' else -gamma_n
  TSd: {value: "gamma_n * abs(moment(case, 'T'))", unit: kN.m}
  TRd:
    title: {en: Twisting moment that the spare strength resists, pt: Momento volvente resistido pela folga da armadura}
    value: max(sqrt(max(MRd_x - gamma_M * moment(case, 'M'), 0) * max(MRd_y - gamma_M * moment(case, 'My'), 0)), M_0)
    unit: kN.m
  shared: (element.is_prestressed or (element.kind == 'wall' and force(case, 'N') > 0)) and TSd > TRd
answers: {uls: [T]}
require:
  - {that: TSd <= TRd, when: not shared and (stated(TSd <= TRd) or all_read)}
  - not_checked: true
    when: shared
    note: {en: What tendons or compression take of that moment was not checked, pt: A parcela dos cabos ou da compressão nesse momento não foi verificada}
unit: kN.m
remedy: {en: Add steel both ways on that face., pt: Aumente a armadura dessa face nas duas direções.}
examples:
  - given: &slab
      concrete: C30
      steel: CA-50
      thickness: 12 cm
      cover: 20 mm
      reinforcement: [{role: bottom, bars: Ø 8 c/10}, {role: secondary, bars: Ø 8 c/10}]
      forces: [{state: uls, M: 12 kN.m/m, My: 8 kN.m/m, T: 5 kN.m/m}]
    part: bottom
    expect: pass
    limit: 8.721 kN.m/m
    source: 218.5 kN at 9.0 and 8.2 cm resist 19.67 and 17.92 kN·m; √(7.67 × 9.92)
  - {given: {<<: *slab, forces: [{state: uls, M: 12 kN.m/m, My: 8 kN.m/m, T: -9 kN.m/m}]}, expect: fail, part: bottom}
  - {given: {<<: *slab, forces: [{state: uls, M: 0 kN.m/m, T: 5 kN.m/m}]}, expect: fail, part: top, source: a corner with no top bars}
  - {given: {<<: *slab, cover: null}, expect: missing_data}
