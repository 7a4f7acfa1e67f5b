title: {en: Settlement, pt: Recalque}
basis: method
source:
  en: Terzaghi's consolidation; an elastic half-space; Boussinesq for the footings around; from the SPT, Burland and Burbidge (1985) under a base, and Terzaghi and Peck or Meyerhof under a fill
  pt: Adensamento de Terzaghi; semiespaço elástico; Boussinesq para as sapatas vizinhas; pelo SPT, Burland e Burbidge (1985) sob uma base, e Terzaghi e Peck ou Meyerhof sob um aterro
evidence: single_source
severity: major
kinds: [slope, footing, retaining_wall]
uses: [methods/_net_pressure, methods/_soil_from_spt]
mechanics: [ground.settlement, ground.bearing, ground.under_footings]
# With no limit given, one is asked for where the ground consolidates, or a base settles by more than is customary.
when: >-
  given(element.allowable_settlement) or given(element.settlement) or is_compressible(element)
  or is_base and on_ground and not stated(element.load_tested) and stated(s_immediate > 50 * mm)
steps:
  is_base: "element.kind in ['footing', 'retaining_wall']"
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
  s_around:
    title: {en: Elastic settlement from the footings around, pt: Recalque elástico devido às sapatas vizinhas}
    value: settlement_from_around(element, weight_share, gamma_f) if is_base else 0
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
      - {when: is_compressible(element), value: "base_consolidation(element, q, weight_share, gamma_f) + first_given(s_immediate, 0) + s_around"}
      - value: s_immediate + s_around
  s:
    unit: mm
    cases:
      - {when: given(element.settlement) and given(s_own), value: "max(element.settlement, s_own)"}
      - {when: given(element.settlement), value: element.settlement, note: {en: The settlement is the design's own, pt: O recalque é o declarado no projeto}}
      - value: s_own
  s_soft:
    title: {en: Settlement of the soft ground by its SPT, pt: Recalque do solo mole pelo SPT}
    value: soft_ground_settlement(element, q, spt_soils, N_soft_clay, weight_share, gamma_f) if element.kind == 'footing' and on_ground and given(element.borehole) else 0
    unit: mm
  # Declared moduli may already stand for the soft ground, so what they give is not added to it.
  s_logged: {value: "s_soft + (0 if s_soft == 0 or given(founding_soil(element).modulus) else first_given(s_own, 0))", unit: mm}
require:
  - {that: s <= element.allowable_settlement, when: stated(s > element.allowable_settlement) or knows_its_neighbours(element)}
  # E = α K N is too rough in soft ground to fail a footing.
  - not_checked: true
    when: stated(s_logged > element.allowable_settlement)
    note:
      en: "With the soft ground in the borehole, at E = α K N, it may settle about {s_logged}. That ground's consolidation is not known (layers.compression_index)"
      pt: "Com o solo mole da sondagem, com E = α K N, o recalque pode chegar a cerca de {s_logged}. Não se conhece o adensamento desse solo (layers.compression_index)"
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
  - given: &over_clay
      <<: *pad
      at: [0 m, 0 m]
      borehole: null
      allowable_settlement: 40 mm
      layers: [{thickness: 4 m, unit_weight: 20 kN/m3}, {thickness: 2 m, unit_weight: 20 kN/m3, compression_index: 0.5, void_ratio: 1.5}]
    expect: pass
    value: 34.86 mm
    source: 2 m × 0.2 × log(122.22 / 100)
  - given: *over_clay
    elements: [{<<: *over_clay, id: Y, at: [3 m, 0 m]}]
    expect: fail
    value: 45.64 mm
    source: its neighbour adds 3 × 800 kN × 4³ / (2π × 5⁵) per m², which is 7.82 kPa
  - {given: *over_clay, elements: [{<<: *over_clay, id: Y, at: null}], expect: missing_data, missing: [at]}
  - {given: &unplaced {<<: *over_clay, at: null}, elements: [{<<: *unplaced, id: Y}], expect: pass, says: each is taken alone}
  - given: &elastic {<<: *over_clay, layers: [{thickness: 5 m, modulus: 10 MPa}, {modulus: 10 MPa}]}
    elements: [{<<: *elastic, id: Y, at: [3 m, 0 m]}]
    expect: pass
    value: 34.03 mm
    source: 32.26 mm, and 800 kN / (2π × 10 MPa) × [3/R − 3²/R³] from R = 3 m to 5 m
  - given: {<<: *pad, settlement: 5 mm}
    boreholes: &crust [{id: SP, readings: [{depth: 6 m, n: 10, soil: areia}, {depth: 20 m, n: 1, soil: argila}]}]
    expect: warning
    says: 76.54 mm
    source: 22.12 mm, and 800 kN / 1.4 MPa × (1/7 − 1/21) per metre
  - {given: *pad, boreholes: *crust, expect: warning, says: 76.54 mm}
  - {given: {<<: *pad, settlement: 5 mm, allowable_settlement: 80 mm}, boreholes: *crust, expect: pass, value: 22.12 mm}
  - given: {<<: *pad, allowable_settlement: 60 mm, layers: [{thickness: 6 m, unit_weight: 20 kN/m3}, {thickness: 2 m, unit_weight: 20 kN/m3, compression_index: 0.5, void_ratio: 1.5}]}
    boreholes: [{id: SP, readings: [{depth: 6 m, n: 10, soil: areia}, {depth: 8 m, n: 0, soil: argila}]}]
    expect: pass
    value: 36.97 mm
    source: 22.12 mm, and 2 m × 0.2 × log(152.5 / 140); the SPT is not counted again
