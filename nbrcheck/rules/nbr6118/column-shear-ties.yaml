title: {en: Ties that carry a column's shear or a beam's side shear, pt: Estribos sob força cortante em pilares ou cortante lateral em vigas}
clause: 18.4.3
basis: standard
evidence: single_source
severity: critical
kinds: [column, wall, member, beam]
uses: [nbr6118/_shear]
# Where the concrete is not enough, the ties are stirrups too, and the limits of beams hold. A column in tension
# has no Vc, and a trace of shear does not make a beam of it.
when:
  - >-
    (shows(element, ['Vx']) if element.kind == 'beam' else not is_strip(element) and shows(element, ['V', 'Vx'])
    and (element.kind == 'member' or not acts_as_beam(element))) and not stated(section.is_round)
  - axis == 'x' or element.kind != 'beam'
  - stated(VSd > 0.1 * Vc0 and (Nd < 0 or VSd > Vc1) and VSd > Vc) and has_role(element, ['stirrup'])
worst: [axis in shear_axes(rows), "case in envelope(element, rows, ['V' if axis == 'y' else 'Vx'])"]
part: "'stirrup' if axis == 'y' else 'stirrup x'"
steps:
  s_max: {value: "min(0.6 * d, 30 * cm) if VSd <= 0.67 * VRd2 else min(0.3 * d, 20 * cm)", unit: cm}
  rho_sw: {value: links.Asw / bw, unit: "%"}
require:
  - {that: links.bar.bars.spacing <= s_max, clause: 18.3.3.2, unit: cm, tolerance: slack}
  - {that: rho_sw >= 0.2 * fctm / fywk, clause: 17.4.1.1.1, unit: "%"}
remedy: {en: Use closer or thicker ties or more legs., pt: "Reduza o espaçamento dos estribos, aumente a bitola ou o número de ramos."}
examples:
  - given: &column
      concrete: C30
      steel: CA-50
      cover: 30 mm
      section: 20 x 50 cm
      reinforcement: [&bars {role: longitudinal, bars: 6 Ø 16}, {role: stirrup, bars: Ø 5 c/19}]
      forces: [{state: uls, N: 100 kN, M: 100 kN.m, V: 110 kN}]
    expect: fail
    value: 0.1033 %
    limit: 0.1159 %
    source: 2 × 0.196 / (19 × 20), against 0.2 × 2.896 / 500
  - {given: {<<: *column, reinforcement: [*bars, {role: stirrup, bars: Ø 6.3 c/15}]}, expect: pass}
  - {given: {<<: *column, forces: [{state: uls, N: 100 kN, V: 40 kN}]}, expect: not_applicable}
  - {given: {<<: *column, steel: null}, expect: missing_data, missing: [steel]}
  - {given: {<<: *column, forces: [{state: uls, N: -20 kN, V: 0.1 kN}]}, expect: not_applicable}
