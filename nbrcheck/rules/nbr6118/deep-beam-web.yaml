title: {en: "Web steel of a deep beam", pt: "Armadura de alma de viga-parede"}
clause: 22.4.4.3
basis: standard
evidence: single_source
severity: critical
kinds: [beam]
uses: [nbr6118/_deep_beam_model]
when: is_deep_beam
each: way in ['vertical', 'horizontal']
steps:
  a_s: {title: {en: Web steel on each face, pt: Armadura de alma por face}, value: "web_steel(element, way == 'vertical') / 2", unit: cm2/m}
  a_hung: {value: element.hung_load / (2 * fyd) if way == 'vertical' and given(element.hung_load) else 0, unit: cm2/m}
  a_min: {value: "max(0.075 * percent * bw, a_hung)", unit: cm2/m}
require: [{that: a_s >= a_min, when: stated(a_s >= a_min) or all_read}]
unit: cm2/m
remedy: {en: Add bars to both faces of the web., pt: Aumente a malha nas duas faces da alma.}
examples:
  - {given: &beam {steel: CA-50, section: 20 x 300 cm, span: 4 m, reinforcement: [{role: mesh, bars: Ø 6.3 c/20}]}, expect: pass, limit: 1.5 cm2/m}
  - {given: {<<: *beam, hung_load: 200 kN/m}, expect: fail, limit: 2.3 cm2/m}
  - given: {<<: *beam, reinforcement: [&links {role: stirrup, bars: Ø 8 c/20}, {role: skin, bars: 12 Ø 8}]}
    expect: fail
    value: 1.005 cm2/m
  - {given: {<<: *beam, reinforcement: [*links]}, expect: missing_data, missing: [reinforcement]}
