title: {en: Detailing for torsion, pt: Detalhamento da armadura de torção}
clause: 18.3.4
basis: standard
evidence: corroborated
severity: minor
kinds: [beam]
uses: [nbr6118/_torsion]
when: [twisted, TSd > 0]
worst: case in envelope(element, rows, ['T', 'V'])
steps:
  side_groups: any_with_role(element, ['torsion', 'skin'])
  n_side: floor(sum([g.bars.count for g in side_groups] + [0]) / 2)
  s_side: {value: (h - 2 * c_1) / (n_side + 1), unit: cm}
  corners: min(face_steel(element, 'bottom', case).count, face_steel(element, 'top', case).count)
  hook_checked: {value: {by_edition: {2014: false, 2026: given(links.bar.hook_angle)}}}
require:
  - {that: s_side <= 35 * cm, note: {en: Half of the torsion and skin bars are taken on each side, pt: Metade das barras de torção e de pele foi considerada em cada face}}
  - {that: corners >= 2, unit: "", note: {en: Each corner needs a bar, pt: Cada canto exige uma barra}}
  - {that: links.bar.hook_angle >= 135 * deg, when: hook_checked, unit: deg}
remedy:
  en: Put a bar in each corner and one every 35 cm, and close the stirrups with 135° hooks.
  pt: Disponha uma barra em cada canto e uma a cada 35 cm, e feche os estribos com ganchos de 135°.
examples:
  - given: &beam
      section: 30 x 60 cm
      cover: 25 mm
      reinforcement: [{role: bottom, bars: 3 Ø 20}, {role: top, bars: 3 Ø 10}, {role: stirrup, bars: Ø 10 c/10}]
      forces: [{state: uls, T: 4 kN.m}]
    expect: fail
    value: 51 cm
  - given: {<<: *beam, reinforcement: [{role: bottom, bars: 3 Ø 20}, {role: top, bars: 3 Ø 10}, {role: torsion, bars: 2 Ø 10}, {role: stirrup, bars: Ø 10 c/10}]}
    expect: pass
    value: 25.5 cm
  - {given: {<<: *beam, section: null}, expect: missing_data, missing: [section]}
