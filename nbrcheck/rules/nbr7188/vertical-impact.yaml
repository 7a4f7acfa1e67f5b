title: {en: Vertical impact (CIV), pt: Coeficiente de impacto vertical (CIV)}
clause: {by_edition: {2013: 5.1.2.1, 2024: 5.1.3.1}}
basis: standard
evidence: corroborated
severity: critical
kinds: [actions]
uses: [nbr7188/_traffic]
when: on_road
each: piece in traffic.impact
steps:
  CIV_open:
    cases:
      - {when: piece.span < short_span, value: CIV_short}
      - {when: piece.span <= 200 * m, value: 1 + 1.06 * 20 / (piece.span / m + 50)}
      - missing: traffic.impact.span
        note: {en: above 200 m a special study is due, pt: acima de 200 m exige-se estudo específico}
  CIV: {value: {by_edition: {2013: CIV_open, 2024: "1 + (CIV_open - 1) * max(1 - first_given(piece.fill, 0) / (2.5 * m), 0)"}}}
require: piece.civ >= CIV
tolerance: 0.005
remedy: {en: Use the coefficient of this span., pt: Adote o coeficiente deste vão.}
examples:
  - {given: {traffic: {impact: {span: 15 m, civ: 1.33}}}, expect: pass, limit: "1.326"}
  - {given: {traffic: {impact: {span: 2 m, civ: 1.3}}}, expect: fail, limit: "1.35"}
  - {given: {traffic: {impact: {span: 2 m, fill: 1.25 m, civ: 1.2}}}, expect: pass, limit: "1.175"}
  - {given: {traffic: {vehicle: TB-450}}, expect: missing_data, missing: [traffic.impact]}
