title: {en: Spacing of beam stirrups, pt: Espaçamento dos estribos de vigas}
clause: 18.3.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column]
uses: [nbr6118/_deep_beam, nbr6118/_stirrup_limits]
when:
  - not is_corbel
  - is_beam
worst: [axis in web_axes(element), bar in stirrups_of(element)]
part: bar.label if axis == 'y' else 'stirrup x'
steps:
  sideways: {replaces: true, value: axis == 'x'}
  s: {value: bar.bars.spacing, unit: cm}
  s_light: {value: "min(0.6 * d, 30 * cm)", unit: cm}
  s_heavy: {value: "min(0.3 * d, 20 * cm)", unit: cm}
  s_max:
    unit: cm
    cases:
      - {when: given(V_max <= 0.67 * VRd2), value: s_light if V_max <= 0.67 * VRd2 else s_heavy}
      - {when: s <= s_heavy + slack, value: s_heavy, note: &any {en: The verdict holds for any shear, pt: O resultado vale para qualquer força cortante}}
      - {when: s > s_light + slack, value: s_light, note: *any}
      - value: s_light if V_max <= 0.67 * VRd2 else s_heavy
require: [{that: s <= s_max, when: stated(s <= s_max + slack) or all_read}]
tolerance: slack
place: place_of(bar, 'spacing')
remedy: {en: Bring the stirrups closer., pt: Reduza o espaçamento dos estribos.}
examples:
  - given: &beam {concrete: C25, section: 20 x 50 cm, effective_depth: 45 cm, reinforcement: [{role: stirrup, bars: Ø 8 c/20}], forces: [{state: uls, V: 250 kN}]}
    expect: pass
    limit: 27 cm
    source: 0.67 VRd2 = 261.7 kN
  - {given: {<<: *beam, forces: [{state: uls, V: -270 kN}]}, expect: fail, limit: 13.5 cm}
  - {given: {<<: *beam, forces: null}, expect: missing_data, missing: [forces]}
  - {given: {<<: *beam, forces: null, reinforcement: [{role: stirrup, bars: Ø 8 c/28}]}, expect: fail, limit: 27 cm}
  - {given: {<<: *beam, forces: null, reinforcement: [{role: stirrup, bars: Ø 8 c/13.5}]}, expect: pass}
