title: {en: Second order of a slender pile's minimum moment, pt: Segunda ordem do momento mínimo na estaca esbelta}
clause: 11.3.3.4.3
basis: standard
evidence: corroborated
severity: critical
kinds: [pile]
uses: [nbr6118/_column]
not_checked: true
when:
  - any([stated(r.second_order) for r in element.forces]) and not is_buried and max(lambda_x, lambda_y) > 90
  - stated(case.second_order) and situation.minimum and within_range and Md > MRd
worst: pick in governing(element, lift_rows, lift, true, as_round, laws, [gamma_n, gamma_n1], bowing_x, bowing_y)
steps:
  local_in: {replaces: true, value: false}
  case: pick.row
  situation: pick.situation
case: case
note:
  en: "By the standard column the minimum moment grows past the {MRd} that the section resists. The pile holds only if the analysis behind its second_order forces included the imperfection and creep"
  pt: "Pelo pilar-padrão o momento mínimo supera os {MRd} a que a seção resiste. A estaca só atende se a análise que deu os esforços second_order incluiu a imperfeição e a fluência"
remedy:
  en: Strengthen or brace the pile, or waive this finding with the analysis that included them.
  pt: Reforce ou trave a estaca, ou dispense este apontamento citando a análise que as incluiu.
examples:
  - given: &pile
      type: precast
      concrete: C30
      steel: CA-50
      cover: 40 mm
      section: Ø 40 cm
      effective_length: 13 m
      reinforcement: [{role: longitudinal, bars: 6 Ø 16}]
      forces: [{state: uls, N: 1000 kN, M: 10 kN.m, second_order: true}]
    expect: warning
    source: at λ = 130, a curvature of 0.005 / h alone adds 1000 × 16.9 × 0.0125 = 211 kN·m, and the section resists about 130
  - {given: {<<: *pile, forces: [{state: uls, N: 150 kN, M: 10 kN.m, second_order: true}]}, expect: not_applicable}
  - {given: {<<: *pile, forces: [{state: uls, N: 1000 kN, M: 10 kN.m}]}, expect: not_applicable, source: axial-bending fails it}
  - {given: {<<: *pile, effective_length: null}, expect: not_applicable}
