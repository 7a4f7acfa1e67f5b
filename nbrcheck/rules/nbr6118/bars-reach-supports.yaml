title: {en: Slab bars that stop short, pt: Barras de laje interrompidas antes do apoio}
clause: "20.1"
basis: standard
evidence: corroborated
severity: critical
kinds: [slab]
uses: [nbr6118/_measured]
when:
  - given(element.reinforcement) and not element.is_prestressed and not stated(element.on_ground)
  - stated(bar.role == 'top') == stated(element.cantilever)
worst: bar in having(element, 'stops_short')
steps:
  # The widest gap that the clause allows between distribution bars.
  widest_gap: {value: 33 * cm, unit: cm}
  # The clause takes main bottom bars into the supports. These lengths spare a near miss, and fail nothing by themselves.
  is_far: bar.stops_short > max(widest_gap, 0.25 * first_given(element.span, 0 * m) if stated(element.cantilever) else 0 * m)
require:
  - that: not is_far
    when: is_far and stated(bar.role == 'bottom') and all_read
    note:
      en: "The bars stop {bar.stops_short} before the support, and none takes over"
      pt: "As barras terminam {bar.stops_short} antes do apoio, e nenhuma outra as continua"
  - not_checked: true
    when: not is_far and stated(bar.role == 'bottom')
    note:
      en: "The bars stop {bar.stops_short} before the support, which only distribution bars may do"
      pt: "As barras terminam {bar.stops_short} antes do apoio, o que só a armadura de distribuição pode fazer"
  - not_checked: true
    when: is_far and not stated(bar.role == 'bottom')
    note:
      en: "The bars stop {bar.stops_short} before the support, or a cantilever's edge, and none takes over"
      pt: "As barras terminam {bar.stops_short} antes do apoio, ou da borda do balanço, e nenhuma outra as continua"
  - {that: not is_far, when: not is_far}
place: place_of(bar, 'stops_short')
remedy:
  en: Take the bottom bars into the supports, and a cantilever's top bars to its edge.
  pt: Leve as barras inferiores até dentro dos apoios, e as superiores de um balanço até a sua borda.
examples:
  - {given: {reinforcement: [{role: bottom, bars: Ø 8 c/15, stops_short: 50 cm}]}, expect: fail, says: 50 cm}
  - {given: {reinforcement: [{role: bottom, bars: Ø 8 c/15, stops_short: 10 cm}]}, expect: warning}
  - {given: {reinforcement: [{role: secondary, bars: Ø 5 c/20, stops_short: 10 cm}]}, expect: pass}
  - {given: {reinforcement: [{role: bottom, bars: Ø 8 c/15, stops_short: 50 cm, incomplete: true}]}, expect: missing_data}
  - {given: &arm {cantilever: true, span: 2 m, reinforcement: [{role: top, bars: Ø 10 c/10, stops_short: 1 m}]}, expect: warning}
  - {given: {reinforcement: [{role: secondary, bars: Ø 5 c/20, stops_short: 50 cm}]}, expect: warning}
  - {given: {<<: *arm, cantilever: false}, expect: not_applicable}
  - {given: {reinforcement: [{role: bottom, bars: Ø 8 c/15}]}, expect: not_applicable}
