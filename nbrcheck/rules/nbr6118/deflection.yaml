title: {en: Deflection, pt: Deslocamentos-limites}
clause: table 13.3
basis: standard
evidence: corroborated
severity: major
kinds: [beam, slab, column, wall]
uses: [nbr6118/_deflection, nbr6118/_estimated_deflection]
when:
  - "element.kind in ['beam', 'slab'] or given(element.deflections) or given(element.deflection)"
  - check != 'total' or not by_spans
mechanics: [concrete.spans]
each: check in deflection_checks(element)
steps:
  declared: "declared_deflections(element, check)"
  is_height: "check in ['thermal_horizontal', 'building_drift', 'storey_drift', 'crane_rails']"
  l_measured:
    unit: m
    cases:
      - {when: len(declared) == 0 or shortest_span(element) == longest_span(element), value: longest_span(element)}
      - missing: deflections.span
    between: [shortest_span(element), longest_span(element)]
  l_own:
    unit: m
    cases:
      - {when: is_height, value: "first(declared).span if check == 'building_drift' else first_given(element.height, element.length)"}
      - {when: not given(element.span) and given(shortest_span(element)), value: l_measured}
      - {when: given(element.span) or element.kind != 'beam', value: "element.span * (2 if stated(element.cantilever) else 1)"}
      - when: given(element.length) and not stated(element.continuous) and not stated(len(element.supported_by) > 2)
        value: element.length * (2 if stated(element.cantilever) else 1)
        note: {en: The span is taken as the beam's length (span), pt: O vão foi tomado igual ao comprimento da viga (span)}
      - missing: span
  l_given: {value: "min([each.span for each in declared])", unit: m}
  l:
    unit: m
    cases:
      - when: check in ['total', 'live'] and given(element.span) and stated(l_given > l_own)
        value: l_own
        note:
          en: "The limit is taken on the element's own span, and not on the {l_given} declared with the deflection"
          pt: "O limite foi tomado sobre o vão do elemento, e não sobre os {l_given} declarados com a flecha"
      - {when: given(l_given), value: l_given}
      - value: l_own
  a:
    title: {en: Displacement, pt: Deslocamento}
    unit: mm
    cases:
      - {when: len(declared) > 0, value: "max([abs(each.value) for each in declared])"}
      - when: not can_estimate
        missing: deflections
        note:
          en: only simple spans and cantilevers of reinforced concrete are estimated
          pt: só se estimam vãos biapoiados e balanços de concreto armado
      - when: not is_surely_simple and a_total - camber > a_lim
        missing: [deflections, continuous, spanning]
        note:
          en: "as a simple span under its quasi-permanent loads it would deflect too much"
          pt: "como peça biapoiada, sob as cargas quase permanentes, a flecha seria excessiva"
      - value: a_total
  rotation_limited: {value: {by_edition: {2014: "check == 'masonry' and given(first(declared).rotation)", 2026: false}}}
require:
  - a - camber <= a_lim
  # One load at mid-span deflects a span 0.8 times as much as a uniform load of the same moment, which bounds the estimate.
  - that: 0.8 * a_total - camber <= a_lim
    when: check == 'total' and len(declared) > 0 and stated(can_estimate and is_surely_simple and 0.8 * a_total - camber > a_lim)
    clause: 17.3.2.1
    note:
      en: "The section and its quasi-permanent moment give at least this, and not the {a} declared"
      pt: "A seção e o seu momento quase permanente dão ao menos este valor, e não os {a} declarados"
  - that: element.camber <= l / 350
    when: check == 'total' and stated(element.camber > l / 350) and not element.is_prestressed
    evidence: unverified
    note: {en: The camber alone takes the member too far from level, pt: A contraflecha isolada afasta demais a peça do plano}
  - {that: abs(first(declared).rotation) <= 0.0017 * rad, when: rotation_limited, unit: deg}
unit: mm
remedy: {en: Deepen the section or add steel or a camber., pt: Aumente a altura ou a armadura ou preveja contraflecha.}
examples:
  - {given: {span: 5 m, deflections: 20 mm}, expect: pass, limit: 20 mm}
  - {given: {span: 5 m, deflections: -21 mm}, expect: fail, value: 21 mm}
  - {given: {span: 5 m, deflections: 40 mm, camber: 25 mm}, expect: fail, value: 25.71 mm}
  - {given: {span: 2 m, cantilever: true, deflections: 15 mm}, expect: pass, limit: 16 mm}
  - {given: {span: 6 m, deflections: [{check: masonry, value: 11 mm}]}, part: masonry, expect: fail, limit: 10 mm}
  - {given: &turned {span: 6 m, deflections: [{check: masonry, value: 9 mm, rotation: 0.002 rad}]}, part: masonry, expect: pass}
  - {given: *turned, edition: 2023, expect: fail}
  - {given: {kind: column, deflections: [{check: building_drift, value: 20 mm, span: 30 m}]}, expect: fail, limit: 17.65 mm}
  - given: &beam
      concrete: C25
      section: 20 x 50 cm
      effective_depth: 46 cm
      span: 5 m
      continuous: false
      reinforcement: [{role: bottom, bars: 4 Ø 16}]
      forces: [{state: quasi_permanent, M: 70 kN.m}]
    expect: pass
    value: 17.34 mm
    source: Ecs = 24.15 GPa; Mr = 32.06 kN·m; x = 14.78 cm; I = 1.011e-3 m⁴; 7.467 mm at first, times 2.323
  - {given: {<<: *beam, span: 6 m}, expect: fail}
  - {given: {<<: *beam, span: 6 m, continuous: null}, expect: missing_data, missing: [continuous]}
  - {given: {<<: *beam, continuous: true}, expect: missing_data, missing: [deflections]}
  - {given: {<<: *beam, span: 6 m, deflections: [{check: live, value: 5 mm}]}, expect: fail, part: total, value: 24.97 mm}
  - {given: {<<: *beam, deflection: 200 mm}, expect: fail, value: 200 mm}
  - {given: {<<: *beam, span: 8 m, deflections: 5 mm}, expect: fail, value: 35.5 mm, source: 0.8 × 17.34 mm × (8/5)²}
  - {given: {span: 5 m, deflections: [{value: 40 mm, span: 50 m}]}, expect: fail, limit: 20 mm}
  - {given: {span: 7 m, deflections: 30 mm, camber: 50 mm}, expect: warning, limit: 20 mm}
