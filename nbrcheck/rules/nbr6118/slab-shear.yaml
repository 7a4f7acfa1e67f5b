title: {en: Shear in a slab with no stirrups, pt: Força cortante em laje sem estribos}
clause: 19.4.1
basis: standard
evidence: corroborated
severity: critical
kinds: [slab, wall, retaining_wall, beam]
uses: [nbr6118/_shear, nbr6118/_slab_shear]
mechanics: [concrete.ratios]
when:
  - shows(element, ['V', 'Vx']) or (element.kind == 'slab' and not given(element.punching)) or is_bent(element)
  - slab_like and not stated(stirrups_count)
worst: [axis in shear_axes(rows), "case in envelope(element, rows, ['V' if axis == 'y' else 'Vx'])"]
part: "'main' if axis == 'y' else 'secondary'"
steps:
  As_1: {value: "tension_steel.area + (cables.Ap if element.is_prestressed and axis == 'y' and stated(element.prestressing != 'unbonded') else 0)", unit: cm2}
  stop_short: face == 'bottom' and any([stated(g.start > 0) or stated(g.end < first_given(element.span, element.length)) for g in tension_steel.groups])
  k_shear:
    cases:
      - when: face == 'bottom' and stated(bottom_at_ends(element, secondary) <= 0.5)
        value: 1
        note:
          en: Half of the bottom bars or more stop short of the supports
          pt: Metade ou mais da armadura inferior não chega aos apoios
      - {when: given(element.bars_reach_supports), value: "max(1.6 - d / m, 1) if element.bars_reach_supports else 1"}
      - when: stop_short and not given(bottom_at_ends(element, secondary))
        value: 1
        note:
          en: "Half of the bottom bars are taken to stop short of the supports (bars_reach_supports)"
          pt: "Admitiu-se que metade da armadura inferior não chega aos apoios (bars_reach_supports)"
      - value: max(1.6 - d / m, 1)
        note:
          en: "The bars are taken to run to the supports (bars_reach_supports)"
          pt: "Admitiu-se que a armadura chega aos apoios (bars_reach_supports)"
  sigma_n: {value: "(Nd + (0.9 * P_inf if element.is_prestressed and axis == 'y' else 0)) / Ac", unit: MPa}
  VRd1_bars:
    unit: kN
    value: >-
      max(tau_Rd * (k_shear + (d - d_bars) / m if k_shear > 1 else 1) * (1.2 + 40 * min(As_1 / (bw * d_bars), 2 * percent))
      + 0.15 * sigma_n, 0) * bw * d_bars
  # The 2014 edition is recalled to have had no cap on fck.
  only_the_cap: {value: {by_edition: {2014: fck > 60 * MPa and VSd <= VRd1 * fctm / fctm_shear, 2023: false}}}
  wide_ribs: is_ribbed(element) and element.ribs.spacing > (90 * cm if element.ribs.width > 12 * cm else 65 * cm)
  as_slab:
    cases:
      - {when: "not wide_ribs and (stated(VSd <= VRd1) or not has_role(element, ['stirrup']))", value: stated(VSd <= VRd1) or all_read}
      - when: not wide_ribs and not stirrups_count
        value: all_read
        note:
          en: "The stirrups do not count: they stop short of this section, or miss the least ratio (17.4.1.1.1) or the greatest spacings (18.3.3.2)"
          pt: "Os estribos não contam: não chegam a esta seção, ou não atendem à taxa mínima (17.4.1.1.1) ou aos espaçamentos máximos (18.3.3.2)"
      - missing: reinforcement
        clause: 13.2.4.2
        note: {en: ribs so far apart are checked as beams and need stirrups, pt: nervuras tão espaçadas são verificadas como vigas e exigem estribos}
answers:
  - {uls: [Vy], when: axis == 'y'}
  - {uls: [Vx], when: axis == 'x'}
require:
  - {that: VSd <= VRd1, when: as_slab and not stated(only_the_cap)}
  - {that: VSd <= VRd1, when: as_slab and stated(only_the_cap), evidence: unverified}
  - that: VSd <= VRd1_bars
    when: too_deep and stated(VRd1_bars < VSd <= VRd1)
    note:
      en: "The effective depth declared, {d}, would be enough, but the cover and the bars leave only {d_bars}"
      pt: "A altura útil declarada, de {d}, bastaria, mas o cobrimento e as barras só permitem {d_bars}"
unit: kN
remedy: {en: Thicken the slab or add tension steel or stirrups., pt: Aumente a espessura ou a armadura de tração ou use estribos.}
examples:
  - given: &slab
      concrete: C35
      thickness: 20 cm
      effective_depth: 16 cm
      reinforcement: [{role: bottom, bars: "Ø 10 c/12,5"}]
      forces: [{state: uls, V: 121.4 kN/m}]
    expect: pass
    limit: 125.5 kN/m
    source: the road bridge's slab
  - {given: {<<: *slab, bars_reach_supports: false}, expect: fail, limit: 87.13 kN/m}
  - {given: {<<: *slab, forces: [{state: uls, V: -121.4 kN/m, N: -400 kN/m}]}, expect: fail, limit: 77.47 kN/m}
  - {given: {<<: *slab, forces: [{state: uls, V: 0 kN/m}]}, expect: pass}
  - {given: &strong {<<: *slab, concrete: C70, forces: [{state: uls, V: 172 kN/m}]}, expect: fail, limit: 170.2 kN/m, source: fctm of C60 is 4.355 MPa}
  - {given: {<<: *strong, concrete: C90}, expect: fail, limit: 170.2 kN/m}
  - {given: *strong, edition: 2014, expect: warning}
  - {given: {<<: *slab, forces: [{state: uls, M: 10 kN.m/m}]}, expect: missing_data, missing: [forces.V]}
  - given: &token {<<: *slab, steel: CA-50, reinforcement: [{role: bottom, bars: "Ø 10 c/12,5"}, {role: stirrup, bars: Ø 5 c/100, legs: 1}], forces: [{state: uls, V: 150 kN/m}]}
    expect: fail
    limit: 125.5 kN/m
    says: do not count
  - {given: {<<: *token, reinforcement: [{role: bottom, bars: "Ø 10 c/12,5"}, {role: stirrup, bars: Ø 5 c/9, legs: 8}]}, expect: not_applicable}
  - given: {<<: *token, kind: beam, thickness: null, section: 100 x 20 cm, reinforcement: [{role: bottom, bars: 8 Ø 10}, {role: stirrup, bars: Ø 5 c/9, legs: 2}], forces: [{state: uls, V: 150 kN}]}
    expect: fail
    limit: 125.5 kN
