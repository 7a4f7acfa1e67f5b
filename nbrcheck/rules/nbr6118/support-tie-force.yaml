title: {en: Tie force at an end support, pt: Força a ancorar no apoio extremo}
clause: 18.3.2.4
basis: standard
evidence: corroborated
severity: critical
kinds: [beam]
uses: [nbr6118/_deep_beam, nbr6118/_materials, nbr6118/_section, nbr6118/_measured]
mechanics: [concrete.bar_forces]
when: not stated(element.cantilever) and not element.is_prestressed and not is_deep_beam
worst: end in pulled_ends(element, 0.9 * d)
steps:
  d: {replaces: true, value: "depth(element, 'bottom')", unit: cm}
  steel_grade: {replaces: true, value: "first_given(end.bar.steel, element.steel)"}
  V_Sd: {value: "end.V if len(forces(element, 'uls')) > 0 else 0", unit: kN}
  Vc0: {value: 0.6 * fctd * bw * d, unit: kN, clause: 17.4.2.2}
  cot_theta: 1 / tan(first_given(element.theta, 45 * deg))
  a_l:
    title: {en: Shift of the tension diagram, pt: Decalagem}
    unit: cm
    clause: 17.4.2.2
    value: d if V_Sd <= Vc0 else clamp(0.5 * d * cot_theta * V_Sd / (V_Sd - Vc0), 0.5 * d, d)
  F_M: {value: {by_edition: {2014: 0, 2026: end.sagging / (0.9 * d)}}, unit: kN}
  Fsd: {value: F_M + a_l / d * V_Sd + end.N, unit: kN}
  known:
    cases:
      - {when: not stated(Fsd > end.As * fyd), value: true}
      - when: end.enveloped
        missing: forces
        note:
          en: the bars are not enough if the envelope's greatest moment and shear act together; give the combinations
          pt: as barras não bastam se o maior momento e a maior força cortante da envoltória atuarem juntos; informe as combinações
      - {when: end.located or stated(not element.continuous), value: all_read}
      - missing: [forces.x, continuous]
        note: {en: the bars are not enough if the largest shear is at a simple end support, pt: as barras não bastam se a maior força cortante estiver em apoio extremo simples}
require: [{that: Fsd <= end.As * fyd, when: known}]
unit: kN
remedy: {en: Anchor more bottom bars in the support., pt: Ancore mais barras inferiores no apoio.}
examples:
  - given: &beam
      concrete: C25
      steel: CA-50
      section: 20 x 50 cm
      effective_depth: 45 cm
      continuous: false
      reinforcement: [{role: bottom, bars: 2 Ø 12.5}]
      forces: [{state: uls, V: 100 kN}]
    expect: pass
    value: 100 kN
    limit: 106.7 kN
  - {given: {<<: *beam, forces: [{state: uls, V: 200 kN}]}, expect: fail, value: 153.0 kN, source: Vc0 = 69.25 kN}
  - {given: {<<: *beam, continuous: null, forces: [{state: uls, V: 200 kN}]}, expect: missing_data, missing: [continuous]}
  - {given: {<<: *beam, forces: null}, expect: missing_data, missing: [forces]}
