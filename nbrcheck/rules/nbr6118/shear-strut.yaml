title: {en: "Shear: crushing of the struts", pt: "Força cortante: esmagamento das bielas"}
clause: 17.4.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, pile, caisson, member]
uses: [nbr6118/_shear]
when:
  - has_web and not stated(section.is_round)
  - not is_strip(element) or has_role(element, ['stirrup'])
worst: [axis in shear_axes(rows), "case in envelope(element, rows, ['V' if axis == 'y' else 'Vx'])"]
part: "'web' if axis == 'y' else 'web x'"
steps:
  ducts: {value: "max([first_given(t.duct_diameter, element.duct_diameter) for t in tendons_of(element)])", unit: mm}
require:
  - {that: VSd <= VRd2, when: not model_2}
  - {that: VSd <= VRd2, when: model_2, clause: 17.4.2.3}
  - that: VSd <= VRd2 * (1 - ducts / (2 * bw))
    when: element.is_prestressed and stated(ducts > bw / 8)
    evidence: unverified
    note: {en: Half of a duct's diameter is taken off the web, pt: Descontou-se da alma meio diâmetro de bainha}
  - that: VSd <= VRd2 * d_bars / d
    when: not sideways and too_deep and stated(VRd2 * d_bars / d < VSd <= VRd2)
    note:
      en: "The effective depth declared, {d}, would be enough, but the cover and the bars leave only {d_bars}"
      pt: "A altura útil declarada, de {d}, bastaria, mas o cobrimento e as barras só permitem {d_bars}"
unit: kN
remedy: {en: Widen or deepen the web or use stronger concrete., pt: Aumente a largura ou a altura da alma ou a classe do concreto.}
examples:
  - given: &beam {concrete: C35, section: 80 x 100 cm, effective_depth: 90 cm, forces: [{state: uls, V: 885.1 kN}]}
    expect: pass
    limit: 4179.6 kN
    source: the cap beam of the road bridge
  - {given: {<<: *beam, forces: [{state: uls, V: -4200 kN}]}, expect: fail, value: 4200 kN}
  - {given: {<<: *beam, forces: [{state: uls, V: 4179.6 kN}]}, expect: pass}
  - {given: {<<: *beam, forces: [{state: uls, V: 0 kN}]}, expect: pass, value: 0 kN}
  - {given: {<<: *beam, theta: 30 deg}, expect: pass, limit: 3619.6 kN, source: times sin 60°}
  - {given: {<<: *beam, theta: 25 deg}, expect: missing_data, missing: [theta]}
  - {given: {<<: *beam, concrete: C70}, expect: pass, limit: 6998 kN}
  - {given: {<<: *beam, concrete: C90}, expect: pass, limit: 7998 kN}
  - given: {kind: column, concrete: C25, section: 60 x 20 cm, effective_depth: 15 cm, forces: [{state: uls, Vx: 500 kN}]}
    expect: fail
    limit: 477.3 kN
    source: 0.27 × 0.9 × 17.86 MPa × 20 × 55 cm
  - {given: {<<: *beam, forces: [{state: uls, M: 10 kN.m}]}, expect: missing_data, missing: [forces.V]}
