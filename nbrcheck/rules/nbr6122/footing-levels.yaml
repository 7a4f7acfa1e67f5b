title: {en: Neighbouring footings at different levels, pt: Sapatas vizinhas em cotas diferentes}
clause: 7.7.4
basis: standard
evidence: unverified
severity: major
kinds: [footing]
materials: [any]
mechanics: [ground.adjacent_footings]
worst: other in higher_neighbours(element)
steps:
  ground: {value: element.ground_class, one_of: ["'weak'", "'strong'", "'rock'"]}
  alpha: {title: {en: Angle from the vertical between their edges, pt: Ângulo com a vertical entre as bordas}, value: "atan2(other.gap, other.rise)", unit: deg}
require: alpha >= (60 if ground == 'weak' else 45 if ground == 'strong' else 30) * deg
unit: deg
remedy: {en: Found the higher footing deeper or move the two apart., pt: Aprofunde a sapata mais alta ou afaste as duas.}
examples:
  - given: &low {section: 200 x 200 cm, at: [0 m, 0 m], base_depth: 2.5 m, ground_class: strong}
    elements: &high [{id: S2, kind: footing, section: 200 x 200 cm, at: [3.2 m, 0 m], base_depth: 1.5 m}]
    expect: pass
    value: 50.19 deg
  - {given: {<<: *low, ground_class: weak}, elements: *high, expect: warning}
  - {given: {<<: *low, ground_class: null}, elements: *high, expect: missing_data, missing: [ground_class]}
