title: {en: Settlement, pt: Recalque}
basis: method
source:
  en: Terzaghi's consolidation; an elastic half-space; from the SPT, Burland and Burbidge (1985) under a base, and Terzaghi and Peck or Meyerhof under a fill
  pt: Adensamento de Terzaghi; semiespaço elástico; pelo SPT, Burland e Burbidge (1985) sob uma base, e Terzaghi e Peck ou Meyerhof sob um aterro
evidence: single_source
severity: major
kinds: [slope, footing, retaining_wall]
uses: [nbr6122/_base]
mechanics: [ground.settlement, ground.bearing]
# With no limit given, one is asked for where the ground consolidates, or a base settles by more than is customary.
when: >-
  given(element.allowable_settlement) or given(element.settlement) or is_compressible(element)
  or is_base and on_ground and not stated(element.load_tested) and stated(s_immediate > 50 * mm)
steps:
  is_base: "element.kind in ['footing', 'retaining_wall']"
  q: {title: {en: Mean net pressure, pt: Tensão média líquida}, value: "max([max(each.N / plan.area - each.relief, 0) for each in loads])", unit: kPa}
  z_1: {title: {en: Depth of influence, pt: Profundidade de influência}, value: (plan.B / m) ** 0.75 * m, unit: m}
  N_mean: weakest_bulb(element, z_1, 50).N
  f_s: (1.25 / (1 + 0.25 * plan.B / plan.L)) ** 2
  s_immediate:
    unit: mm
    cases:
      - when: given(founding_soil(element).modulus) and plan.L < 1000 * m
        value: q * plan.area * (1 - 0.3 ** 2) / (mean_modulus(element) * sqrt(4 * plan.area / pi))
        note: {en: "The base is a rigid circle of equal area, on soil with ν = 0.3", pt: "A base foi tomada como círculo rígido de mesma área, sobre solo com ν = 0,3"}
      - when: is_granular(element, z_1) and N_mean >= 1
        value: f_s * q / kPa * (plan.B / m) ** 0.7 * 1.71 / N_mean ** 1.4 * mm
        note: {en: The sand is taken as normally consolidated, pt: A areia foi considerada normalmente adensada}
      - missing: soil.modulus
        note: {en: the SPT method is for sands only, pt: o método do SPT só vale para areias}
  q_fill: {title: {en: Pressure under the fill, pt: Tensão sob o aterro}, value: fill_pressure(element), unit: kPa}
  N_fill: sand_under_fill(element, (element.base_width / m) ** 0.75 * m, 50)
  f_B: (2 * element.base_width / (element.base_width + 0.3 * m)) ** 2
  s_peck: {title: {en: Terzaghi and Peck, pt: Terzaghi e Peck}, value: "25.4 * mm * f_B * q_fill / (44 * kPa * max(N_fill - 3, 0.1))", unit: mm}
  s_meyerhof: {title: Meyerhof, value: "25.4 * mm * f_B * 3 * q_fill / (100 * kPa * max(N_fill, 0.1))", unit: mm}
  s_fill: {value: fill_consolidation(element) if is_compressible(element) else 0, unit: mm}
  s_ground:
    title: {en: Settlement of the ground under the fill, pt: Recalque do terreno sob o aterro}
    value: "0 if stated(element.cut) or describes_ground(element) else max(s_peck, s_meyerhof)"
    unit: mm
  s_own:
    title: {en: Computed settlement, pt: Recalque calculado}
    unit: mm
    cases:
      - when: element.kind == 'slope' and not given(s_ground) and given(s_fill) and s_fill > first_given(element.allowable_settlement, 0)
        value: s_fill
        note: {en: That of the ground under the fill is left out, pt: O recalque do terreno sob o aterro não foi somado}
      - {when: element.kind == 'slope' and (is_compressible(element) or given(element.borehole) and not stated(element.cut)), value: s_fill + s_ground}
      - {when: not is_base, missing: settlement}
      - {when: is_compressible(element), value: "base_consolidation(element, q) + first_given(s_immediate, 0)"}
      - value: s_immediate
  s:
    unit: mm
    cases:
      - {when: given(element.settlement) and given(s_own), value: "max(element.settlement, s_own)"}
      - {when: given(element.settlement), value: element.settlement, note: {en: The settlement is the design's own, pt: O recalque é o declarado no projeto}}
      - value: s_own
require: s <= element.allowable_settlement
unit: mm
remedy: {en: Lower the pressure or treat the ground., pt: Reduza a tensão aplicada ou trate o terreno.}
examples:
  - {given: {settlement: 18 mm, allowable_settlement: 25 mm}, expect: pass}
  - given:
      height: 3 m
      allowable_settlement: 100 mm
      water_depth: 3 m
      layers: [{thickness: 3 m, unit_weight: 20 kN/m3}, {thickness: 2 m, unit_weight: 16 kN/m3, compression_index: 0.5, void_ratio: 1.5}]
    expect: fail
    value: 416.6 mm
    source: 2 m × 0.2 × log(66 / 6)
  - given: &pad {kind: footing, section: 200 x 200 cm, base_depth: 1 m, weight_included: true, allowable_settlement: 25 mm, borehole: SP, forces: [{state: characteristic, N: 800 kN}]}
    boreholes: [{id: SP, readings: [{depth: 6 m, n: 10, soil: areia}]}]
    expect: pass
    value: 22.12 mm
  - {given: *pad, boreholes: [{id: SP, readings: [{depth: 6 m, n: 10, soil: argila}]}], expect: missing_data, missing: [soil.modulus]}
  - {given: {<<: *pad, borehole: null, soil: {modulus: 10 MPa}}, expect: fail, value: 32.26 mm}
  - given: &fill {height: 3.98 m, base_width: 15.44 m, surcharge: 14.69 kPa, soil: {unit_weight: 18 kN/m3}, borehole: SP, allowable_settlement: 30 mm}
    boreholes: [{id: SP, readings: [{depth: 20 m, n: 9, soil: areia}]}]
    expect: fail
    value: 32.0 mm
    source: the left fill of the suspension-bridge design
  - given: *fill
    boreholes: [{id: SP, readings: [{depth: 6 m, n: 9, soil: areia}, {depth: 20 m, n: 2, soil: argila}]}]
    expect: missing_data
    missing: [layers.compression_index]
  - given: {<<: *pad, borehole: null, layers: [{thickness: 3 m, modulus: 80 MPa}, {modulus: 5 MPa}]}
    expect: fail
    value: 34.27 mm
    source: each layer has half the weight, which gives 9.412 MPa
  - {given: {settlement: 18 mm}, expect: missing_data, missing: [allowable_settlement]}
