title: {en: Axial force with bending, pt: Flexão composta}
clause: 17.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [column, wall, pile, caisson, member]
uses: [nbr6118/_column]
mechanics: [concrete.section_figures]
when:
  - may_buckle
  - element.kind != 'caisson' or stands_free or shows(element, ['M', 'My']) or stated(min([row.N for row in rows]) < 0)
  - element.kind in ['pile', 'caisson'] or not acts_as_beam(element) or (not is_strip(element) and has_role(element, ['longitudinal']))
  - amplified or not situation.middle
worst:
  - each_lift in lifts_of(element)
  - pick in governing(element, lift_rows, lift, not is_buried, as_round, laws, [gamma_n, gamma_n1], bowing_x, bowing_y)
steps:
  lift: {replaces: true, value: each_lift}
  case: pick.row
  situation: pick.situation
case: case
section: pick.section
require:
  - {that: Md <= MRd, when: certain and within_range and (Md > 0 or Nd == 0)}
  - {that: Nd <= Rd.NRd_compression, when: Nd > 0 and certain and (Md == 0 or not within_range), unit: kN}
  - {that: -Nd <= Rd.NRd_tension, when: Nd < 0 and certain and (Md == 0 or not within_range), unit: kN}
  - that: Md >= Rd.M_least
    when: certain and Md < Rd.M_least
    note:
      en: "The steel is so far off centre that the section cannot carry the axial force with so small a moment"
      pt: "A armadura é tão excêntrica que a seção não resiste à força normal com momento tão pequeno"
answers:
  - {uls: [N]}
  - {uls: [Mx], when: "has_forces(element, 'uls')"}
  - {uls: [My], when: "has_forces(element, 'uls') and not is_strip(element)"}
unit: kN.m
figure: interaction_figure(element, ultimate, lift_rows, case, Nd, Mxd, Myd)
remedy:
  en: Add longitudinal steel, enlarge the section or use stronger concrete.
  pt: Aumente a armadura longitudinal, a seção ou a resistência do concreto.
examples:
  - given: &pile
      kind: pile
      type: bored
      exposure: II
      concrete: C25
      steel: CA-50
      section: Ø 80 cm
      cover: 50 mm
      reinforcement: [{role: longitudinal, bars: 18 Ø 16}, {role: stirrup, bars: "Ø 6,3 c/20"}]
      forces: [{state: uls, N: 182 kN, M: 453.65 kN.m}]
    expect: pass
    limit: 470 kN.m
    source: pile E80 of the piled wall
  - given:
      <<: *pile
      section: Ø 70 cm
      reinforcement: [{role: longitudinal, bars: 14 Ø 16}, {role: stirrup, bars: "Ø 6,3 c/20"}]
      forces: [{state: uls, N: 121.9 kN, M: 325.88 kN.m}]
    expect: fail
    limit: 311 kN.m
    source: pile E70 of the piled wall
  - given: {<<: *pile, forces: [{state: uls, N: 5000 kN}]}
    expect: fail
    limit: 4966 kN
    source: 0.85 × 25 / 3.1 MPa × 5027 cm² + 420 MPa × 36.19 cm²
  - {given: {<<: *pile, forces: [{state: uls, N: -1500 kN}]}, expect: pass, limit: 1573.5 kN}
  - given: {<<: *pile, forces: null}
    elements: [{id: P, kind: column, supported_by: X, forces: [{state: characteristic, N: 1000 kN}]}]
    expect: pass
    value: 1400 kN
  - given: {<<: *pile, effective_length: 20 m, forces: [{state: uls, N: 200 kN, M: 300 kN.m, second_order: true}]}
    expect: pass
    value: 300 kN.m
    says: taken to hold its imperfection
  - {given: {<<: *pile, type: null}, expect: missing_data, missing: [type]}
  - given: &column
      concrete: C30
      steel: CA-50
      section: 50 x 20 cm
      length: 2.8 m
      cover: 30 mm
      reinforcement: [{role: longitudinal, bars: 8 Ø 16}, {role: stirrup, bars: Ø 5 c/19}]
      forces: [{state: uls, N: 1400 kN}]
    expect: pass
    part: M1d,min x
    value: 53.19 kN.m
    source: 1400 × 0.021 + 1400 × 2.8² / 10 × 0.005 / (0.2 × 1.1533)
  - given: *column
    project: {methods: {second_order: stiffness}}
    expect: pass
    value: 44.61 kN.m
    source: the root of M² − 7.70 M − 1646.4 = 0
  - {given: {<<: *column, length: 2 m}, expect: pass, limit: 2497 kN, source: 0.85 × 30 / 1.4 MPa × 1000 cm² + 420 MPa × 16.08 cm²}
  - {given: {<<: *column, length: 4.5 m}, expect: fail, value: 90.85 kN.m}
  - {given: {<<: *column, length: 7 m}, expect: fail, source: "λ = 121, and 1400 kN is 68 % of the uncracked concrete's Euler load"}
  - {given: {<<: *column, length: 6 m, forces: [{state: uls, N: 200 kN}]}, expect: pass, says: "M, N, 1/r"}
  - given: &marked {<<: *column, forces: [{state: uls, N: 1400 kN, M: 55 kN.m, second_order: true}]}
    expect: missing_data
    missing: [local_effects_included]
    source: 55 + 23.79 is more than the 63.5 kN.m resisted
  - {given: {<<: *marked, local_effects_included: true}, expect: pass, value: 55 kN.m}
  - {given: {<<: *marked, local_effects_included: true, length: 4.5 m}, expect: fail, value: 90.85 kN.m}
  - given:
      <<: *column
      forces: [{case: A, state: uls, x: 0 m, N: 1400 kN, M: 60 kN.m}, {case: A, state: uls, x: 2.8 m, N: 1400 kN, M: -60 kN.m}]
    expect: pass
    value: 60 kN.m
    source: αb = 0.4, so that λ1 = 69 and λ = 48.5
  - {given: {<<: *column, forces: [{state: uls, N: 1400 kN, M: 60 kN.m}]}, expect: fail, value: 83.79 kN.m}
  - given: {<<: *column, section: 50 x 15 cm, length: 1.4 m, forces: [{state: uls, N: 1000 kN}]}
    expect: pass
    value: 23.4 kN.m
    source: γn = 1.2 and e = 1.95 cm
  - {given: {<<: *column, length: null}, expect: missing_data, missing: [length]}
  - {given: {<<: *column, length: null, forces: [{state: uls, N: 1400 kN, M: 150 kN.m}]}, expect: fail}
  - {given: {<<: *column, forces: [{state: uls, M: 15 kN.m}]}, expect: missing_data, missing: [forces.N]}
  - {given: {<<: *column, concrete: C70, forces: [{state: uls, N: 4800 kN}]}, edition: 2023, expect: fail, limit: 4226 kN}
  - {given: {<<: *column, concrete: C90, forces: [{state: uls, N: 6200 kN}]}, edition: 2014, expect: fail, limit: 6164 kN}
