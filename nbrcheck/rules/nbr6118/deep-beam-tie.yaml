title: {en: "Tie of a deep beam", pt: "Tirante de viga-parede"}
clause: 22.4.4.1
basis: standard
evidence: single_source
severity: critical
kinds: [beam]
uses: [nbr6118/_deep_beam_model]
mechanics: [concrete.ratios]
when: is_deep_beam
worst: case in rows
steps:
  face: {replaces: true, value: "tension_face(moment(case, 'M'))"}
  # At an end support the strut is no steeper than 2 to 1 (22.3.1).
  F_end: {value: "0 if face == 'top' or is_continuous(element) else abs(force(case, 'V')) / 2", unit: kN}
  As_calc: {title: {en: Tie needed, pt: Tirante necessário}, value: "(max(abs(moment(case, 'M')) / z, F_end) + max(-force(case, 'N'), 0) / 2) / fyd", unit: cm2}
  # An arch pulls on its tie as hard at the supports as in the span.
  As_through: {title: {en: Bars that reach the supports, pt: Barras que chegam aos apoios}, value: "As * first_given(bottom_at_ends(element, false), 1)", unit: cm2}
  share_top: clamp(l_deep / (2 * h) - 0.5, 0, 1)
  As_web: {value: "web_steel(element, false) * 0.6 * h_e", unit: cm2}
require:
  - {that: As_through >= As_calc, when: face == 'bottom' and (stated(As_through >= As_calc) or all_read)}
  - {that: h - d <= 0.15 * h_e, when: face == 'bottom' and As > 0, unit: cm}
  - {that: As >= share_top * As_calc, when: face == 'top' and (stated(As >= share_top * As_calc) or all_read)}
  - that: As_web >= (1 - share_top) * As_calc
    when: face == 'top'
    note:
      en: Over a support, part of the tie lies in the 60 % of the height below the top fifth
      pt: Sobre o apoio, parte do tirante fica nos 60 % da altura abaixo do quinto superior
unit: cm2
remedy: {en: Add bars to the tie and run them from support to support., pt: Aumente o tirante e leve-o de apoio a apoio.}
examples:
  - given: &beam
      steel: CA-50
      section: 20 x 300 cm
      span: 4 m
      effective_depth: 285 cm
      reinforcement: [{role: bottom, bars: 6 Ø 16}]
      forces: [{state: uls, M: 800 kN.m}]
    expect: pass
    limit: 9.2 cm2
    source: z = 0.2 × (4 + 6) m; 400 kN / 434.8 MPa
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 4 Ø 16}]}, expect: fail}
  - {given: {<<: *beam, effective_depth: 240 cm}, expect: fail, limit: 45 cm}
  - given: {<<: *beam, reinforcement: [{role: bottom, bars: 3 Ø 16}, {role: bottom, bars: 3 Ø 16, start: 1 m, end: 3 m}]}
    expect: fail
    value: 6.032 cm2
  - {given: {<<: *beam, forces: [{state: uls, M: 0 kN.m, V: 1200 kN}]}, expect: fail, limit: 13.8 cm2}
  - {given: {<<: *beam, span: 6 m}, expect: not_applicable}
  - {given: {<<: *beam, forces: null}, expect: missing_data, missing: [forces]}
