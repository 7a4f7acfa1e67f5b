title: {en: "Torsion with shear: crushing of the struts", pt: "Torção com força cortante: esmagamento das bielas"}
clause: 17.7.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, wall, pile, member]
uses: [nbr6118/_torsion]
when: has_torque
worst: case in [most_twisted(rows)] if slight_in_column else envelope(element, rows, ['T', 'V'])
steps:
  neglected: not twisted and not slight_in_column
  TRd2: {value: tau_Rd2 * A_e * h_e, unit: kN.m, clause: 17.5.1.5}
answers: {uls: [T]}
require:
  - {that: VSd / VRd2 + TSd / TRd2 <= 1, when: twisted}
  - {that: TSd <= T_threshold, when: slight_in_column, unit: kN.m, basis: method, evidence: unverified}
  - that: TSd <= TRd2
    when: neglected and stated(TSd <= TRd2)
    unit: kN.m
    note:
      en: The torque is taken as one of compatibility, which needs no steel (compatibility_torsion)
      pt: A torção foi considerada de compatibilidade, e dispensa armadura (compatibility_torsion)
  - not_checked: true
    when: neglected and TSd > TRd2
    clause: 17.5.1.2
    note:
      en: "The torque of {TSd} would crush the section ({TRd2}). To neglect it, the other forces must be worked out without it"
      pt: "A torção de {TSd} esmagaria a seção ({TRd2}). Para desprezá-la, os demais esforços devem ser calculados sem ela"
  - that: VSd <= 0.7 * VRd2
    when: neglected and not stated(first_given(element.span, element.length) > 2 * h)
    clause: 17.5.1.2
    unit: kN
    note:
      en: "Compatibility torsion is neglected, over a length that may be within 2h"
      pt: "A torção de compatibilidade foi desprezada, em trecho que pode não passar de 2h"
remedy: {en: Enlarge the section or use stronger concrete., pt: Aumente a seção ou a classe do concreto.}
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
    value: "0.7771"
    source: VRd2 = 716.0 kN; TRd2 = 0.5 × 0.9 × 17.86 MPa × 1000 cm² × 10 cm = 80.36 kN·m
  - {given: {<<: *beam, forces: [{state: uls, V: 200 kN, T: -60 kN.m}]}, expect: fail, value: "1.026"}
  - {given: {<<: *beam, concrete: C90}, expect: pass, value: "0.3036"}
  - {given: {<<: *beam, compatibility_torsion: true}, expect: pass, limit: 80.36 kN.m}
  - {given: {<<: *beam, compatibility_torsion: true, forces: [{state: uls, V: 450 kN, T: 5 kN.m}]}, expect: pass, limit: 501.2 kN}
  - {given: &loose {<<: *beam, compatibility_torsion: true, forces: [{state: uls, V: 200 kN, T: 100 kN.m}]}, expect: warning}
  - {given: {<<: *loose, cantilever: true}, expect: fail}
  - {given: *loose, elements: [{id: L, kind: slab, cantilever: true, supported_by: [X]}], expect: fail}
  - {given: {<<: *beam, concrete: null}, expect: missing_data, missing: [concrete]}
  - given:
      kind: column
      concrete: C25
      section: 20 x 50 cm
      length: 3 m
      cover: 30 mm
      reinforcement: [{role: longitudinal, bars: 6 Ø 16}, {role: stirrup, bars: Ø 5 c/19}]
      forces: [{state: uls, N: 495 kN, T: 4 kN.m}]
    expect: pass
    says: under 4.446
    source: 0.75 × 0.083 × 5 MPa × 0.1² / 1.4 m³ × √(1 + 4.95 / 1.65)
