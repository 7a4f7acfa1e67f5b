title: {en: "Torsion with shear: stirrups", pt: "Torção com força cortante: estribos"}
clause: 17.5.1.6
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, wall, pile, member]
uses: [nbr6118/_torsion]
when: twisted
worst: case in envelope(element, rows, ['T', 'V'])
steps:
  A_90: {title: {en: Needed in each outer leg for torsion, pt: Necessária em cada ramo externo à torção}, value: TSd * tan(theta) / (2 * A_e * fywd), unit: cm2/m}
  A_sw_V:
    title: {en: Needed in all legs for shear, pt: Necessária no conjunto dos ramos à força cortante}
    value: links.Asw * max(VSd - Vc, 0) / Vsw
    unit: cm2/m
  # Inner legs carry shear only, and take their part of it first.
  A_leg: {value: "A_90 + max(A_sw_V - (links.Asw - 2 * links.leg), 0) / 2", unit: cm2/m, clause: 17.7.2.2}
  missed: links.leg < A_leg
  enough_elsewhere: links.best * links.leg >= A_leg
answers: {uls: [T]}
require:
  - {that: links.leg >= A_leg, when: settled}
  - that: links.bar.legs >= 2
    when: TSd > 0 and stated(links.bar.legs < 2) and not stated(section.is_round) and not stated(links.bar.measured)
    clause: 18.3.4
    unit: ""
    note: {en: "A stirrup of one leg is not closed, and resists no torsion", pt: O estribo de um ramo não é fechado e não resiste à torção}
unit: cm2/m
remedy: {en: Use closer or thicker closed stirrups., pt: Reduza o espaçamento ou aumente a bitola dos estribos fechados.}
examples:
  - given: &beam
      concrete: C25
      steel: CA-50
      section: 30 x 60 cm
      cover: 25 mm
      effective_depth: 55 cm
      torsion_wall: 10 cm
      reinforcement: [{role: bottom, bars: 3 Ø 20}, {role: stirrup, bars: Ø 10 c/10}]
      forces: [{state: uls, V: 200 kN, T: 40 kN.m}]
    expect: pass
    limit: 6.297 cm2/m
    source: 4.600 for torsion, and half of 3.394 for shear with Vc = 127.0 kN
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 3 Ø 20}, {role: stirrup, bars: Ø 10 c/15}]}, expect: fail}
  - {given: {<<: *beam, steel: null}, expect: missing_data, missing: [steel]}
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 3 Ø 20}, {role: stirrup, bars: Ø 16 c/10, legs: 1}]}, expect: fail, says: not closed}
