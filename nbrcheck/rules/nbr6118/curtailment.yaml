title: {en: Bars that stop within a span, pt: Barras interrompidas no vão}
clause: 18.3.2.3.1
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, slab]
uses: [nbr6118/_surface, nbr6118/_gamma_n, nbr6118/_measured]
mechanics: [concrete.curtailment]
when: has_forces(element, 'uls')
each: side in curtailed_faces(element)
part: side
steps:
  rows: forces(element, 'uls', ['Mx', 'Vy'])
  groups: bars_on(element, side)
  steel_grade: {replaces: true, value: "face_steel(element, side).steel"}
  surface:
    replaces: true
    value: first_given(first(groups).surface, 'ribbed' if steel_grade == 'CA-50' else 'plain' if steel_grade == 'CA-25' else 'indented')
  eta2: {value: 1 if side == 'bottom' or d_peak <= 30 * cm else 0.7, clause: 9.3.2.1}
  fbd: {title: {en: Bond strength, pt: Resistência de aderência}, value: eta1 * eta2 * fctd, unit: MPa, clause: 9.3.2.1}
  lb:
    title: {en: Basic anchorage length, pt: Comprimento de ancoragem básico}
    clause: 9.4.2.4
    value: >-
      [max(phi / 4 * fyd / (fbd * (1 if phi < 32 * mm else (132 - phi / mm) / 100)), 25 * phi)
      for phi in [g.bars.diameter * sqrt(first_given(g.bundle, 1)) for g in groups]]
  d_peak: {value: "depth(element, side)", unit: cm}
  V_max: {value: "max([abs(r.V) for r in rows if given(r.V)])", unit: kN}
  Vc0: {value: 0.6 * fctd * bw * d_peak, unit: kN, clause: 17.4.2.2}
  a_l:
    title: {en: Shift of the tension diagram, pt: Decalagem}
    unit: cm
    clause: 17.4.2.2
    cases:
      - {when: element.kind == 'slab', value: d_peak}
      - {when: stated(element.theta != 45 * deg), value: 0.5 * d_peak / tan(element.theta), clause: 17.4.2.3}
      - value: d_peak if V_max <= Vc0 else clamp(0.5 * V_max / (V_max - Vc0), 0.5, 1) * d_peak
    between: [0.5 * d_peak, d_peak]
  fullest:
    title: {en: Fullest diagram that the rows allow, pt: Diagrama mais cheio que os esforços admitem}
    cases:
      - {when: "all([moment(r, 'M') == 0 for r in rows])", value: true}
      - missing: forces.x
        note: {en: the moments near the tips of the bars are not given, pt: faltam os momentos junto às pontas das barras}
    one_of: ["true", "false"]
    note:
      en: The verdict holds for any diagram of downward loads through the moments given
      pt: O resultado vale para qualquer diagrama de cargas verticais que passe pelos momentos informados
  cut: {title: {en: Governing section, pt: Seção crítica}, value: "weakest_cut(element, side, rows, lb, 10, a_l, fullest)"}
  d: {replaces: true, value: "depth(element, side, cut.row)", unit: cm}
  F_s: {value: cut.As * fyd, unit: kN}
  F_c: {value: "max(F_s - face_steel(element, opposite(side), cut.row).area * fyd, 0)", unit: kN}
  q_c: {value: "0.85 * eta_c * fcd * edge_width(section, side == 'bottom')", unit: kN/m}
  # With the concrete alone, or with the bars of the other face too.
  MRd:
    title: {en: Moment that the anchored bars resist, pt: Momento resistido pelas barras ancoradas}
    value: max(F_s * (d - F_s / (2 * q_c)), F_c * (d - F_c / (2 * q_c)) + (F_s - F_c) * (2 * d - h))
    unit: kN.m
  Md: {title: {en: Moment on the shifted diagram, pt: Momento no diagrama decalado}, value: gamma_n * cut.Md, unit: kN.m}
  shared: element.is_prestressed and Md > MRd
require:
  - {that: Md <= MRd, when: not shared and (stated(Md <= MRd) or all_read)}
  - not_checked: true
    when: shared
    note: {en: The tendons' share of that moment was not checked, pt: A parcela dos cabos nesse momento não foi verificada}
  - not_checked: true
    when: >-
      any([stated(g.end - g.start < 50 * g.bars.diameter) and g.start > 10 * cm and not stated(g.measured)
      and not stated(g.end > first_given(element.length, element.span) - 10 * cm) for g in groups]) and Md == 0
    note:
      en: Some bars on this face are too short to be anchored anywhere, and were counted as compression steel
      pt: Há barras nessa face curtas demais para se ancorar, e que foram contadas como armadura de compressão
note: {en: "At x = {cut.x}, {cut.As} of steel is anchored", pt: "Em x = {cut.x} há {cut.As} de armadura ancorada"}
unit: kN.m
place: cut.bar.place
remedy: {en: Run the bars further past where they are needed., pt: Prolongue as barras além do trecho em que são necessárias.}
examples:
  - given: &beam
      concrete: C30
      steel: CA-50
      section: 20 x 50 cm
      effective_depth: 45 cm
      length: 6 m
      continuous: false
      reinforcement: [{role: bottom, bars: 2 Ø 16}, {role: bottom, bars: 1 Ø 16, start: 0.5 m, end: 5.5 m}]
      forces: [{state: uls, x: 0 m, M: 0 kN.m, V: 60 kN}, {state: uls, x: 3 m, M: 90 kN.m}, {state: uls, x: 6 m, M: 0 kN.m, V: -60 kN}]
    expect: pass
  - given: &short {<<: *beam, reinforcement: [{role: bottom, bars: 2 Ø 16}, {role: bottom, bars: 1 Ø 16, start: 2.5 m, end: 3.5 m}]}
    expect: fail
    value: 90 kN.m
    limit: 74.48 kN.m
    source: 16 cm from the tip only 2 Ø 16 count, 174.8 kN × (45 − 2.4) cm, and the peak is within al = 45 cm
  - {given: {<<: *short, forces: [{state: uls, M: 90 kN.m, V: 60 kN}]}, expect: fail}
  - given: {<<: *beam, reinforcement: [{role: bottom, bars: 2 Ø 16}, {role: bottom, bars: 1 Ø 16, start: 1.4 m, end: 4.6 m}]}
    expect: missing_data
    missing: [forces.x]
    source: at 2.01 m, one load at mid-span gives 60 kN·m, and two loads may give 90
  - given: &over
      <<: *beam
      cantilever: true
      length: 3 m
      reinforcement: [{role: top, bars: 2 Ø 16, start: 0 m, end: 1.5 m}]
      forces: [{state: uls, x: 0 m, M: -60 kN.m, V: 20 kN}]
    expect: fail
    limit: 0 kN.m
  - {given: {<<: *over, reinforcement: [{role: top, bars: 2 Ø 16, start: 0 m, end: 2.95 m}]}, expect: not_applicable}
  - given:
      <<: *beam
      reinforcement: [{role: bottom, bars: 3 Ø 16, end: 3 m, lap: {length: 1.1 m}}, {role: bottom, bars: 3 Ø 16, start: 3 m}]
    expect: not_applicable
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 3 Ø 16, end: 3.1 m}, {role: bottom, bars: 3 Ø 16, start: 2.9 m}]}, expect: fail}
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 3 Ø 16}, {role: top, bars: 2 Ø 25, start: 2.9 m, end: 3.1 m}]}, expect: warning}
  - given: {<<: *beam, forces: [{state: uls, M: 90 kN.m, V: 60 kN}]}
    expect: pass
    source: where 2 Ø 16 alone give 74 kN·m, the moment is at most 60 kN × (0.5 + 0.16 + 0.45) m = 67
  - {given: {<<: *beam, forces: [{state: uls, M: 90 kN.m, V: 120 kN}]}, expect: missing_data, missing: [forces.x]}
  - given: {<<: *beam, forces: [{state: uls, x: 1.5 m, M: 67.5 kN.m}, {state: uls, x: 3 m, M: 90 kN.m}, {state: uls, x: 4.5 m, M: 67.5 kN.m}],
      reinforcement: [{role: bottom, bars: 2 Ø 16}, {role: bottom, bars: 1 Ø 16, start: 1 m, end: 5 m}]}
    expect: pass
    source: at 1.61 m the first chord, drawn on, gives 72.5 kN·m
  - given: &ends {<<: *beam, forces: [{state: uls, x: 0 m, V: 60 kN}, {state: uls, M: 90 kN.m}, {state: uls, x: 6 m, V: -60 kN}]}
    expect: pass
    source: wherever the 90 kN·m acts, the moment is at most 67 where 2 Ø 16 alone give 74
  - {given: {<<: *ends, continuous: null}, expect: pass}
  - {given: {<<: *ends, continuous: true}, expect: missing_data, missing: [forces.x]}
  - given: {<<: *beam, forces: [{state: uls, x: 0 m, V: 60 kN}, {state: uls, M: 90 kN.m}, {state: uls, x: 6 m, V: -80 kN}]}
    expect: missing_data
    source: 80 kN × 1.11 m = 89 kN·m at the far tip
  - given: {<<: *beam, forces: [{state: uls, x: 0 m, V: 20 kN}, {state: uls, M: 90 kN.m}, {state: uls, x: 6 m, V: -20 kN}]}
    expect: missing_data
    source: such shears raise only 60 kN·m, so they are of another case
