title: {en: "Shear: stirrups", pt: "Força cortante: estribos"}
clause: 17.4.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, pile, caisson, member]
uses: [nbr6118/_deep_beam, nbr6118/_shear]
when:
  - axis == 'x' or not (is_corbel or is_deep_beam)
  - has_web and not stated(section.is_round)
  - not is_strip(element) or has_role(element, ['stirrup'])
  - not slab_like or stated(stirrups_count)
worst: [axis in shear_axes(rows), "case in envelope(element, rows, ['V' if axis == 'y' else 'Vx'])"]
part: "'stirrup' if axis == 'y' else 'stirrup x'"
steps:
  VRd3:
    title: {en: Resistance to diagonal tension, pt: Resistência à tração diagonal}
    unit: kN
    cases:
      - when: element.kind != 'beam' and not given(Vsw) and stated(VSd <= Vc)
        value: Vc
        note: {en: The concrete alone is enough, pt: O concreto resiste sozinho}
      - value: Vc + Vsw
  missed: VSd > VRd3
  # Bent-up bars may take up to 60 % of the steel's share.
  left_to_bent_bars: stated(missed and len([g for g in having(element, 'bent_up') if g.bent_up]) > 0 and VSd <= Vc + Vsw / 0.4)
  enough_elsewhere: VSd <= Vc + links.best * Vsw
answers:
  - {uls: [Vy], when: axis == 'y'}
  - {uls: [Vx], when: axis == 'x'}
require:
  - {that: VSd <= VRd3, when: not model_2 and settled and not left_to_bent_bars}
  - {that: VSd <= VRd3, when: model_2 and settled and not left_to_bent_bars, clause: 17.4.2.3}
  - not_checked: true
    when: stated(links.bar.legs * (links.bar.bars.diameter + 2 * cm) > bw) and links.bar.legs > 2 and not sideways and not stated(links.bar.measured)
    note:
      en: "So many legs do not fit in a web of {bw} (legs)"
      pt: "Tantos ramos não cabem em alma de {bw} (legs)"
  - not_checked: true
    when: left_to_bent_bars
    clause: 17.4.1.1.3
    note:
      en: "The stirrups resist {VRd3} of {VSd}; the bent-up bars, which may carry the rest, were not checked"
      pt: "Os estribos resistem a {VRd3} de {VSd}; as barras dobradas, que podem resistir ao restante, não foram verificadas"
  - that: VSd <= VRd3 * d_bars / d
    when: not sideways and too_deep and stated(VRd3 * d_bars / d < VSd <= VRd3)
    note:
      en: "The effective depth declared, {d}, would be enough, but the cover and the bars leave only {d_bars}"
      pt: "A altura útil declarada, de {d}, bastaria, mas o cobrimento e as barras só permitem {d_bars}"
unit: kN
place: place_of(links.bar, 'spacing')
remedy: {en: Use closer or thicker stirrups or more legs., pt: "Reduza o espaçamento dos estribos, aumente a bitola ou o número de ramos."}
examples:
  - given: &beam
      concrete: C35
      steel: CA-50
      section: 80 x 100 cm
      effective_depth: 90 cm
      reinforcement: [{role: stirrup, bars: "Ø 8 c/17,5", legs: 4}]
      forces: [{state: uls, V: 885.1 kN, M: 500 kN.m}]
    expect: pass
    limit: 1098 kN
    source: the cap beam of the road bridge, Vc = 693.4 kN
  - {given: {<<: *beam, forces: [{state: uls, V: -1100 kN}]}, expect: fail}
  - {given: {<<: *beam, forces: [{state: uls, V: 0 kN}]}, expect: pass}
  - {given: {<<: *beam, steel: CA-60}, expect: pass, limit: 1098 kN}
  - {given: {<<: *beam, theta: 30 deg}, expect: pass, limit: 1348.8 kN, source: 693.4 × 2734.5 / 2926.2 + 404.6 × √3}
  - {given: {<<: *beam, forces: [{state: uls, V: 885 kN, N: -500 kN, M: 100 kN.m}]}, expect: fail, limit: 404.6 kN}
  - given: {<<: *beam, forces: [{state: uls, V: 885 kN, N: 1400 kN, M: 500 kN.m}]}
    expect: pass
    limit: 1329.1 kN
    source: M0 = 1000 kN × 1 m / 6
  - given: {<<: *beam, forces: [&bare {case: Z, state: uls, V: 1200 kN, N: 1400 kN}, &bent {case: K, state: uls, N: 1400 kN, M: 10 kN.m}]}
    expect: fail
    limit: 1098 kN
    source: 693.4 + 404.6, as with Z alone
  - {given: {<<: *beam, forces: [{<<: *bare, case: null}, {<<: *bent, case: null}]}, expect: fail, limit: 1098 kN}
  - given: {<<: *beam, forces: [{<<: *bare, x: 0 m}, {<<: *bent, case: Z, x: 1 m, M: 500 kN.m}]}
    expect: pass
    limit: 1329.1 kN
  - given:
      <<: *beam
      kind: column
      reinforcement: [{role: stirrup, bars: "Ø 8 c/17,5", legs: 4}, {role: longitudinal, bars: 20 Ø 20}]
      forces: [*bare, {<<: *bent, V: 1250 kN}, *bent, *bent, *bent, *bent, *bent, *bent, *bent]
    expect: fail
    limit: 1098 kN
    source: among many rows, a greater shear that has its moment does not hide Z
  - given: {<<: *beam, reinforcement: [{role: stirrup, bars: "Ø 8 c/17,5", legs: 4, angle: 45 deg}]}
    expect: pass
    limit: 1265.6 kN
  - {given: {<<: *beam, concrete: C70}, expect: pass, limit: 1400.4 kN, source: fctm = 4.610 MPa}
  - {given: {<<: *beam, concrete: C90}, expect: pass, limit: 1494.2 kN, source: fctm = 5.045 MPa}
  - given: &zoned
      <<: *beam
      reinforcement: [{role: stirrup, bars: Ø 8 c/10, legs: 4, start: 0 m, end: 1 m}, {role: stirrup, bars: Ø 8 c/30, start: 1 m, end: 4 m}]
    expect: missing_data
    missing: [forces.x]
  - {given: {<<: *zoned, forces: [{state: uls, x: 0 m, V: 885 kN}]}, expect: pass}
  - {given: {<<: *zoned, forces: [{state: uls, x: 2 m, V: 885 kN}]}, expect: fail}
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 8 Ø 16}]}, expect: missing_data, missing: [reinforcement]}
  - given:
      <<: *beam
      reinforcement: [{role: stirrup, bars: "Ø 8 c/17,5", legs: 4}, {role: bottom, bars: 4 Ø 20, bent_up: true}]
      forces: [{state: uls, V: 1200 kN}]
    expect: warning
  - {given: {<<: *beam, reinforcement: [{role: stirrup, bars: Ø 8 c/20, legs: 40}]}, expect: warning, says: do not fit}
