title: {en: Current on a pile, pt: Corrente sobre a estaca}
basis: method
source: {en: "The drag of a steady flow, in fresh water", pt: "O arrasto de escoamento permanente, em água doce"}
evidence: single_source
severity: critical
kinds: [actions]
when: given(element.current)
each: flow in element.current
steps:
  # From a smooth round pile to a flat face, as recalled.
  C_d: {value: flow.drag, between: ["2", "0.65"]}
  p: {value: 0.5 * 1000 * kg / m ** 3 * C_d * flow.speed ** 2, unit: kPa}
require:
  - {that: flow.pressure >= p, when: given(flow.pressure), unit: kPa, tolerance: 0.005 * kPa}
  - {that: flow.load >= p * flow.width, when: given(flow.load) or not given(flow.pressure), unit: kN/m, tolerance: 0.005 * kN / m}
  - {that: flow.drag >= 0.65, when: stated(flow.drag < 0.65), evidence: unverified}
remedy: {en: Work the force of the current out again., pt: Recalcule a força da corrente.}
examples:
  - {given: {current: {speed: 1 m/s, drag: 1.05, pressure: 0.525 kPa}}, expect: pass, limit: 0.525 kPa, source: the pier}
  - {given: {current: &pile {speed: 1 m/s, drag: 1.05, width: 80 cm, load: 0.42 kN/m}}, expect: pass, limit: 0.42 kN/m, source: the pier}
  - {given: {current: {<<: *pile, speed: 2 m/s}}, expect: fail, limit: 1.68 kN/m}
  - {given: {current: {<<: *pile, drag: 0.1}}, expect: warning}
  - {given: {current: {<<: *pile, drag: null}}, expect: missing_data, missing: [current.drag]}
