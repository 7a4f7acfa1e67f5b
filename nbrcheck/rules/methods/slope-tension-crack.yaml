title: {en: Slip from a tension crack full of water, pt: Escorregamento a partir de trinca de tração cheia de água}
basis: method
source:
  en: Bishop's method with a crack of Rankine's depth. As it lasts only while it rains, it is held to the least factor of NBR 11682
  pt: Método de Bishop com trinca da profundidade de Rankine. Por durar só enquanto chove, exige-se o menor fator da NBR 11682
evidence: unverified
severity: critical
kinds: [slope]
materials: [any]
uses: [nbr6122/_logged_water]
mechanics: [ground.slopes]
# A slope that lacks that factor with no crack has failed already.
when: [given(conditions(element)) and (given(element.soil) or given(element.layers)), not given(condition.declared) and z_c > 0 and stated(1.2 <= whole.FS)]
worst: condition in conditions(element)
steps:
  z_c: {title: {en: Depth of the crack, pt: Profundidade da trinca}, value: "crack_depth(element, condition)", unit: m}
  whole: {title: {en: Critical circle with no crack, pt: Círculo crítico sem trinca}, value: "slip_circle(element, condition, from_top)"}
  circle: {title: {en: Critical circle (Bishop), pt: Círculo crítico (Bishop)}, value: "slip_circle(element, condition, from_top, z_c)"}
require: circle.FS >= 1.2
remedy: {en: "Seal and drain the crest, or flatten the slope.", pt: "Impermeabilize e drene a crista, ou abata o talude."}
examples:
  - {given: {height: 5 m, inclination: 1V:2H, soil: {unit_weight: 18 kN/m3, friction_angle: 28 deg, cohesion: 5 kPa}}, expect: pass}
  - given: &cut {height: 4 m, inclination: 90 deg, soil: {unit_weight: 18 kN/m3, undrained_strength: 28.5 kPa}}
    expect: warning
    source: Taylor's 3.83 gives 1.52 with no crack. A wedge at 45° under a crack of 2 m gives 80.6 / (76.4 + 14.1) = 0.89
  - {given: {<<: *cut, borehole: SP, inclination: 1V:2H, soil: {unit_weight: 18 kN/m3, friction_angle: 24 deg, cohesion: 7 kPa}}, boreholes: [{id: SP, water_level: 0 m, readings: [{depth: 9 m, n: 9}]}], expect: missing_data}
