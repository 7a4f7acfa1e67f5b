title: {en: Downdrag under a fill, pt: Atrito negativo sob aterro}
basis: method
source:
  en: "The β method, U Σ β σ′v Δz, with the least β of each soil. Fill over soft clay is the customary sign of downdrag"
  pt: "Método β, U Σ β σ′v Δz, com o menor β de cada solo. Aterro sobre argila mole é o indício usual de atrito negativo"
# An old fill may have stopped settling.
evidence: unverified
severity: critical
kinds: [pile, caisson]
uses: [methods/_soil_from_spt, methods/_unclassed_soil]
mechanics: [ground.pile_layers]
when: stated(lies_under_fill(element, N_soft_clay, or_clay)) and not stated(element.negative_friction == 0)
steps:
  P_an:
    title: {en: Downdrag, pt: Atrito negativo}
    value: max([drag_on(element, hole, neutral_point(element, hole, N_soft_clay, or_clay), spt_soils, [0.20, 0.25, 0.35]) for hole in boreholes(element)])
    unit: kN
  P_declared:
    unit: kN
    cases:
      - {when: given(element.negative_friction), value: element.negative_friction}
      - missing: negative_friction
        note:
          en: "fill lies over soft clay, and may drag the pile down by {P_an} or more; give 0 kN if it has stopped settling"
          pt: "há aterro sobre argila mole, que pode causar atrito negativo de {P_an} ou mais; informe 0 kN se o recalque já cessou"
require: P_declared >= P_an
unit: kN
remedy: {en: Allow for the downdrag of the layers that settle., pt: Considere o atrito negativo das camadas que recalcam.}
examples:
  - given: &pile {section: 30 x 30 cm, length: 10 m, borehole: SP, negative_friction: 60 kN}
    boreholes: &fill [{id: SP, water_level: 2 m, readings: [{depth: 2 m, n: 5, soil: aterro de areia}, {depth: 6 m, n: 1, soil: argila}, {depth: 12 m, n: 20, soil: areia}]}]
    expect: pass
    limit: 55.44 kN
    source: 1.2 m × (0.35 × 18 kPa × 2 m + 0.20 × 42 kPa × 4 m)
  - {given: {<<: *pile, negative_friction: 20 kN}, boreholes: *fill, expect: warning}
  - {given: {<<: *pile, negative_friction: null}, boreholes: *fill, expect: missing_data, missing: [negative_friction]}
  - {given: {<<: *pile, negative_friction: 0 kN}, boreholes: *fill, expect: not_applicable}
  - given: {<<: *pile, negative_friction: 20 kN}
    boreholes: [{id: SP, water_level: 2 m, readings: [{depth: 2 m, n: 5, soil: aterro de areia}, {depth: 6 m, n: 1}, {depth: 12 m, n: 20, soil: areia}]}]
    expect: missing_data
    missing: [boreholes.readings.soil]
    source: as clay it drags by 55.44 kN
