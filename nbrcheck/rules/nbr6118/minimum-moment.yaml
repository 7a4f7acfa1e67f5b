title: {en: Envelope of minimum moments, pt: Envoltória de momentos mínimos}
clause: 11.3.3.4.3
basis: standard
evidence: corroborated
severity: critical
kinds: [column, wall, pile, member]
uses: [nbr6118/_column]
mechanics: [concrete.section_figures]
# `axial-bending` has the minimum moment about each axis alone; these are the oblique points of their ellipse.
when: may_buckle and not is_buried and not acts_as_beam(element) and not is_strip(element) and not stated(section.is_round)
worst:
  - each_lift in lifts_of(element)
  - pick in governing_on_ellipse(element, lift_rows, lift, 1 / 16, laws, [gamma_n, gamma_n1], bowing_x, bowing_y)
steps:
  lift: {replaces: true, value: each_lift}
  case: pick.row
  situation: pick.situation
case: case
section: pick.section
require: [{that: Md <= MRd, when: certain and within_range}]
unit: kN.m
figure: interaction_figure(element, ultimate, lift_rows, case, Nd, Mxd, Myd)
remedy:
  en: Add longitudinal steel, enlarge the section or use stronger concrete.
  pt: Aumente a armadura longitudinal, a seção ou a resistência do concreto.
examples:
  - given: &column
      concrete: C30
      steel: CA-50
      section: 30 x 30 cm
      length: 2.8 m
      cover: 30 mm
      reinforcement: [{role: longitudinal, bars: 4 Ø 16}, {role: stirrup, bars: Ø 5 c/19}]
      forces: [{state: uls, N: 1500 kN}]
    expect: pass
    value: 36 kN.m
    source: 1500 × (0.015 + 0.03 × 0.30), in every direction
  - {given: {<<: *column, forces: [{state: uls, N: 1700 kN}]}, expect: fail, value: 40.8 kN.m}
  - {given: {<<: *column, forces: [{state: uls, N: -100 kN}]}, expect: not_applicable}
  - {given: {<<: *column, length: null}, expect: missing_data, missing: [length]}
