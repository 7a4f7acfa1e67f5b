title: {en: Braking force, pt: Força de frenagem}
clause: 5.2.1
basis: standard
evidence: corroborated
severity: critical
kinds: [actions]
uses: [nbr7188/_traffic]
when: on_road
steps:
  L:
    unit: m
    cases:
      - when: stated(traffic.length < max([piece.span for piece in traffic.impact]))
        value: max([piece.span for piece in traffic.impact])
        note: {en: "The loaded length is the longest span, which is more than the declared one", pt: "O comprimento carregado é o do maior vão, que supera o declarado"}
      - value: traffic.length
  H_f:
    unit: kN
    value:
      by_edition:
        2013: max(0.25 * kPa * traffic.width * L * CNF, 135 * kN)
        2024: max(0.05 * p * traffic.width * L * CNF, 0.30 * 6 * P)
require: traffic.braking >= H_f
unit: kN
tolerance: 0.05 * kN
remedy: {en: Design for the standard's braking force., pt: Dimensione para a força de frenagem da norma.}
examples:
  - {given: {traffic: &short {vehicle: TB-450, width: 4.6 m, length: 16 m, braking: 135 kN}}, expect: pass, limit: 135 kN}
  - {given: {traffic: {<<: *short, width: 11 m, length: 100 m}}, expect: fail, limit: 261.25 kN}
  - {given: {traffic: {<<: *short, vehicle: TB-240}}, expect: pass, limit: 72 kN}
  - {given: {traffic: {<<: *short, length: null}}, expect: missing_data, missing: [traffic.length]}
  - {given: {traffic: {<<: *short, width: 7 m, lanes: 4, length: 100 m, braking: 158 kN}}, expect: fail, limit: 175 kN}
  - {given: {traffic: {<<: *short, width: 7 m, impact: {span: 100 m}}}, expect: fail, limit: 175 kN}
