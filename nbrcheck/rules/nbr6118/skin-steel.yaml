title: {en: Skin steel, pt: Armadura de pele}
clause: 17.3.5.2.3
basis: standard
evidence: corroborated
severity: major
kinds: [beam]
uses: [nbr6118/_deep_beam, nbr6118/_section, nbr6118/_measured]
when:
  - not (is_corbel or is_deep_beam)
  - h > 60 * cm + (0.5 * mm if given(element.global_id) else 0) and not section.is_round
steps:
  skin: any_with_role(element, ['skin', 'torsion']) if is_measured(element) else with_role(element, ['skin', 'torsion'])
  whole: "[g for g in skin if not stated(g.start > element.length / 2) and not stated(g.end <= element.length / 2)]"
  As_face:
    title: {en: Steel on each face, pt: Armadura em cada face}
    value: sum([g.bars.area / 2 if given(g.bars.area) else g.bars.area_per_length * h for g in whole] + [0 * cm ** 2])
    unit: cm2
    note: {en: A count of bars is for both faces together, pt: O número de barras é o das duas faces somadas}
  d: {replaces: true, value: "first_given(depth(element, 'bottom'), depth(element, 'top'))", unit: cm}
  s: {value: "first_given(min([g.bars.spacing for g in whole]), (2 * d - h) / (floor(sum([g.bars.count for g in whole]) / 2) + 1))", unit: cm}
  As_min: {value: "min(0.10 * percent * bw, 5 * cm ** 2 / m) * h", unit: cm2}
require:
  - {that: As_face >= As_min, when: stated(As_face >= As_min) or all_read}
  - {that: "s <= min(d / 3, 20 * cm)", when: As_face > 0, clause: 18.3.5, unit: cm}
remedy: {en: Add skin bars on both faces., pt: Acrescente armadura de pele nas duas faces.}
examples:
  - given: &beam {section: 20 x 80 cm, effective_depth: 74 cm, reinforcement: [{role: skin, bars: 8 Ø 8}]}
    expect: pass
    value: 2.011 cm2
    limit: 1.6 cm2
  - {given: {<<: *beam, reinforcement: [{role: skin, bars: 6 Ø 8}]}, expect: fail}
  - {given: {<<: *beam, reinforcement: [{role: skin, bars: 4 Ø 12.5}]}, expect: fail, value: 22.67 cm}
  - {given: {<<: *beam, section: 20 x 60 cm}, expect: not_applicable}
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 3 Ø 16}]}, expect: missing_data, missing: [reinforcement]}
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 3 Ø 16, measured: true}]}, expect: fail, value: 0 cm2}
