title: {en: Distance between stirrup legs, pt: Espaçamento transversal entre ramos de estribos}
clause: 18.3.3.2
basis: standard
evidence: corroborated
severity: minor
kinds: [beam]
uses: [nbr6118/_deep_beam, nbr6118/_stirrup_limits]
when:
  - not is_corbel
  - not stated(section.is_round)
worst: [axis in web_axes(element), bar in stirrups_of(element)]
part: bar.label if axis == 'y' else 'stirrup x'
steps:
  sideways: {replaces: true, value: axis == 'x'}
  legs: {value: bar.legs, assume: 2, note: {en: The stirrups are taken to have two legs (legs), pt: Admitiram-se estribos de dois ramos (legs)}}
  s_t:
    value: bar.leg_spacing
    assume: (bw - 2 * first_given(bar.cover, element.cover) - bar.bars.diameter) / max(legs - 1, 1)
    unit: cm
    note: {en: The legs are taken as evenly spaced (leg_spacing), pt: Os ramos foram considerados equidistantes (leg_spacing)}
  s_light: {value: "min(d, 80 * cm)", unit: cm}
  s_heavy: {value: "min(0.6 * d, 35 * cm)", unit: cm}
  s_max:
    unit: cm
    cases:
      - {when: given(V_max <= 0.2 * VRd2), value: s_light if V_max <= 0.2 * VRd2 else s_heavy}
      - {when: s_t <= s_heavy + slack, value: s_heavy, note: &any {en: The verdict holds for any shear, pt: O resultado vale para qualquer força cortante}}
      - {when: s_t > s_light + slack, value: s_light, note: *any}
      - value: s_light if V_max <= 0.2 * VRd2 else s_heavy
require: [{that: s_t <= s_max, when: stated(s_t <= s_max + slack) or all_read}]
tolerance: slack
place: place_of(bar, 'leg_spacing')
remedy: {en: Add legs to the stirrups., pt: Aumente o número de ramos dos estribos.}
examples:
  - given: &beam {concrete: C25, section: 50 x 50 cm, cover: 3 cm, effective_depth: 45 cm, reinforcement: [{role: stirrup, bars: Ø 10 c/20}], forces: [{state: uls, V: 190 kN}]}
    expect: pass
    value: 43 cm
    limit: 45 cm
    source: 0.2 VRd2 = 195.3 kN
  - {given: {<<: *beam, forces: [{state: uls, V: 200 kN}]}, expect: fail, limit: 27 cm}
  - {given: {<<: *beam, forces: null}, expect: missing_data, missing: [forces]}
  - {given: {<<: *beam, forces: null, reinforcement: [{role: stirrup, bars: Ø 10 c/20, legs: 3}]}, expect: pass, value: 21.5 cm}
