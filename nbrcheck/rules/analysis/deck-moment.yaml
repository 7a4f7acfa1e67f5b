title: {en: A deck slab's moments under the standard vehicle, pt: Momentos da laje do tabuleiro sob o veículo-tipo}
basis: method
source: {en: Influence surfaces of a plate under the loads of NBR 7188, pt: Superfícies de influência de placa sob as cargas da NBR 7188}
evidence: corroborated
severity: critical
kinds: [slab]
materials: [concrete]
uses: [analysis/_deck]
each: effect in deck_moments(element)
when: is_audited_deck(element)
steps:
  S_given: {title: {en: The designer's moment, pt: Momento do projetista}, value: "designers_moment(element, effect)", unit: kN.m}
  S_G: {title: {en: From the permanent loads, pt: Das cargas permanentes}, value: effect.permanent, unit: kN.m}
  S_Q: {title: {en: From the traffic with its impact, pt: Da carga móvel com impacto}, value: effect.traffic, unit: kN.m}
  S_d: {title: {en: Design moment of the plate, pt: Momento de cálculo da placa}, value: effect.usual, unit: kN.m}
  S_least: {title: {en: The least of any model, pt: O menor de qualquer modelo}, value: effect.least, unit: kN.m}
require:
  - {that: S_given >= k_usual * S_d, when: is_enough}
  - {that: S_given >= k_sure * S_least, when: is_too_low}
  - {that: deck_is_described(element), when: may_be_enough}
  - not_checked: true
    when: depends_on_model
    note:
      en: "The designer gives {S_given}, and a continuous plate needs {S_d}. Only stiff girders or redistribution would justify the difference"
      pt: "O projetista informa {S_given}, e a placa contínua exige {S_d}. Só longarinas rígidas ou redistribuição justificariam a diferença"
unit: kN.m
remedy:
  en: Ask the designer for the vehicle's places, its impact and the slab's supports.
  pt: Peça ao projetista as posições do veículo, o impacto e os vínculos da laje.
examples:
  # Rüsch's table 1 gives 45.2 kN.m/m, of which 0.9 is 40.7. A pavement and resurfacing add 2 %.
  - given: &slab
      concrete: C35
      thickness: 20 cm
      deck: &deck {spans: 1.85 m, girder_width: 20 cm, pavement: 5 cm, near_joint: false}
      forces: [{state: uls, M: 45.2 kN.m/m, My: 21.8 kN.m/m}]
    elements: &traffic [{id: A, kind: actions, traffic: {vehicle: TB-450}}]
    expect: pass
  - {given: {<<: *slab, forces: [{state: uls, M: 30 kN.m/m, My: 21.8 kN.m/m}]}, elements: *traffic, expect: warning}
  - {given: {<<: *slab, forces: [{state: uls, M: 8 kN.m/m, My: 21.8 kN.m/m}]}, elements: *traffic, expect: fail, value: 8 kN.m/m}
  - {given: {<<: *slab, deck: {<<: *deck, near_joint: null}}, elements: *traffic, expect: missing_data, missing: [deck.near_joint]}
  - {given: {<<: *slab, deck: {<<: *deck, near_joint: true}}, elements: *traffic, expect: warning}
  - {given: {<<: *slab, deck: {pavement: 5 cm}}, expect: missing_data, missing: [deck.spans]}
  - {given: {<<: *slab, deck: null}, project: {structure: road_bridge}, expect: not_applicable}
