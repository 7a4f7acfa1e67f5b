title: {en: Declared soil strength against the borehole, pt: Resistência declarada do solo em relação à sondagem}
basis: method
source:
  en: "The lesser of 28° + 0.4 N and 15° + √(20 N), and Su = 10 N kPa, with a margin of our own for their scatter: 7°, and twice"
  pt: "O menor entre 28° + 0,4 N e 15° + √(20 N), e Su = 10 N kPa, com margem nossa para a dispersão: 7°, e o dobro"
evidence: unverified
severity: critical
kinds: [footing, retaining_wall, slope]
materials: [any]
mechanics: [ground.logged_soil, ground.layers, ground.footings]
when:
  - given(element.borehole) and (given(element.soil) or given(element.layers)) and not stated(element.load_tested)
worst: "layer in declared_soils(element, 1.5 * fall_of(element) if element.kind == 'slope' else 2 * plan_of(element).B)"
steps:
  N: layer.N
  phi_spt: {title: {en: Friction angle from the SPT, pt: Ângulo de atrito pelo SPT}, value: "clamp(min(28 + 0.4 * N, 15 + sqrt(20 * N)), 20, 40) * deg", unit: deg}
  Su_spt: {title: {en: Undrained strength from the SPT, pt: Resistência não drenada pelo SPT}, value: "10 * max(N, 1) * kPa", unit: kPa}
require:
  - {that: N >= 0, when: not given(N)}
  - {that: layer.soil.friction_angle <= phi_spt + 7 * deg, when: given(layer.soil.friction_angle), unit: deg}
  - {that: layer.soil.undrained_strength <= 2 * Su_spt, when: given(layer.soil.undrained_strength), unit: kPa}
  - {that: layer.soil.cohesion <= Su_spt, when: given(layer.soil.cohesion), unit: kPa}
  - not_checked: true
    when: element.kind == 'slope' and layer.has_soft_clay and N < 3 and not given(layer.soil.undrained_strength)
    note:
      en: The borehole shows very soft clay, or soil of no known class that could be (soil_class), which fails undrained, and no undrained_strength is given for it
      pt: A sondagem mostra argila muito mole, ou solo de classe desconhecida que pode sê-lo (soil_class), que rompe sem drenagem, e não há undrained_strength para ela
remedy:
  en: Adopt a strength that the borehole supports, or waive this finding with the tests that it rests on.
  pt: Adote resistência compatível com a sondagem, ou dispense este apontamento citando os ensaios em que ela se baseia.
examples:
  - given: &pad {section: 200 x 200 cm, base_depth: 1 m, borehole: SP, soil: {friction_angle: 36 deg}}
    boreholes: &dense [{id: SP, readings: [{depth: 8 m, n: 20}]}]
    expect: pass
    limit: 42 deg
  - {given: *pad, boreholes: &loose [{id: SP, readings: [{depth: 8 m, n: 2}]}], expect: warning, limit: 28.32 deg}
  - {given: {kind: slope, height: 5 m, borehole: SP, soil: {undrained_strength: 80 kPa}}, boreholes: *loose, expect: warning, limit: 40 kPa}
  - {given: {<<: *pad, base_depth: null}, boreholes: *dense, expect: missing_data, missing: [base_depth]}
  - {given: {kind: slope, height: 5 m, borehole: SP, soil: {friction_angle: 25 deg}}, boreholes: *loose, expect: warning, says: soil_class}
