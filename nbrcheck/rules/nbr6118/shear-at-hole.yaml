title: {en: Strength of a beam at a hole, pt: Resistência da viga junto a furo}
clause: 13.2.5.1
basis: standard
evidence: corroborated
severity: critical
kinds: [beam]
uses: [nbr6118/_materials, nbr6118/_section]
mechanics: [concrete.holes]
when: given(element.openings)
each: hole in element.openings
steps:
  rows: forces(element, 'uls', ['Mx', 'Vy'])
  a_max: {value: {by_edition: {2014: "min(12 * cm, h / 3)", 2026: "min(12.5 * cm if hole.is_round else 12 * cm, h / 3)"}}, unit: cm}
  # A ductile section is compressed over 0.45 d at most.
  exempt:
    title: {en: The hole needs no calculation, pt: O furo dispensa verificação}
    cases:
      - when: element.is_prestressed
        value: false
        note: {en: The hole was not checked against the tendons, pt: O furo não foi verificado em relação aos cabos}
      - {when: hole.is_vertical, value: "max(hole.along, hole.across) <= bw / 3", clause: 21.3.3, evidence: unverified}
      - value: >-
          max(hole.along, hole.across) <= a_max + 0.5 * mm and to_support(element, hole) >= 2 * h
          and to_next_hole(element, hole) >= 2 * h and in_tension_zone(rows, hole, h, 0.4 * h)
  VSd: {title: {en: Design shear, pt: Força cortante de cálculo}, value: "shear_along(rows, hole)", unit: kN}
  VRd2:
    title: {en: Most that the struts beside the hole could resist, pt: Máximo que as bielas junto ao furo poderiam resistir}
    value: 0.27 * alpha_v2 * fcd * ((bw - hole.across) * h if hole.is_vertical else bw * (h - hole.across))
    unit: kN
    clause: 17.4.2.2
require:
  - {that: exempt, when: exempt}
  - {that: VSd <= VRd2, when: stated(VSd > VRd2), clause: 17.4.2.2}
  - not_checked: true
    when: not exempt
    note:
      en: "The hole is too large, too near a support or another hole, or outside the tension zone, so it needs a calculation and steel of its own"
      pt: "O furo é grande demais, fica perto de apoio ou de outro furo, ou fora da zona tracionada, e exige cálculo e armadura próprios"
unit: kN
remedy:
  en: Design the chords and their steel, or move the hole to the tension zone away from the supports.
  pt: Dimensione os banzos e a sua armadura, ou leve o furo à zona tracionada, longe dos apoios.
examples:
  - given: &beam
      concrete: C30
      section: 20 x 50 cm
      length: 5 m
      openings: [{x: 2 m, y: 15 cm, diameter: 10 cm}]
      forces: [{state: uls, x: 2 m, M: 80 kN.m, V: 220 kN}]
    expect: pass
  - {given: {<<: *beam, openings: [{x: 2 m, y: 35 cm, diameter: 10 cm}]}, expect: warning}
  - {given: {<<: *beam, openings: [{x: 0.6 m, y: 15 cm, diameter: 10 cm}]}, expect: warning}
  - {given: {<<: *beam, openings: [{x: 2 m, y: 15 cm, diameter: 10 cm}, {x: 2.5 m, y: 15 cm, diameter: 10 cm}]}, expect: warning}
  - given: {<<: *beam, openings: [{x: 2 m, y: 25 cm, width: 120 cm, height: 30 cm}]}
    expect: fail
    limit: 203.7 kN
    source: 0.27 × 0.88 × 21.43 MPa × 20 × 20 cm
  - {given: {<<: *beam, forces: null}, expect: missing_data, missing: [forces]}
  - {given: {<<: *beam, prestressing: bonded}, expect: warning, says: tendons}
