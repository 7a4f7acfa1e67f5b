title: {en: Axial tension where bars stop, pt: Tração axial onde as barras são interrompidas}
clause: 17.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [member, beam, column]
uses: [nbr6118/_resistance, nbr6118/_measured]
mechanics: [concrete.pulls, concrete.demands]
# The axial force goes on between the rows, and so past every change in the bars.
when: is_pulled_past_tips(element) and has_forces(element, 'uls')
worst: pull in pulls_along(element, forces(element, 'uls', ['N', 'Mx', 'My']))
steps:
  case: pull.row
  Nd: {value: "force(case, 'N')", unit: kN}
  Mxd: {value: "moment(case, 'M')", unit: kN.m}
  Myd: {value: "moment(case, 'My')", unit: kN.m}
  face: {replaces: true, value: tension_face(Mxd)}
  b_f: {replaces: true, value: 0, unit: cm}
  NRd: {value: Rd.NRd_tension, unit: kN}
  Td:
    unit: kN
    cases:
      - {when: pull.T_max <= NRd, value: pull.T_max}
      - {when: -Nd > NRd, value: -Nd}
      - missing: forces.x
        note: {en: the bars here carry only some of the tensions given, pt: as barras daqui só resistem a parte das trações informadas}
case: case
section: pull.section
require:
  - {that: Td <= NRd, when: stated(Td <= NRd) or all_read}
  - {that: Md <= MRd, when: Md > 0 and within_range and (stated(Md <= MRd) or all_read), unit: kN.m}
unit: kN
remedy: {en: Run enough bars along the whole member., pt: Leve armadura suficiente ao longo de toda a peça.}
examples:
  - given: &tie
      concrete: C30
      steel: CA-50
      section: 20 x 20 cm
      cover: 30 mm
      length: 6 m
      reinforcement: [{role: longitudinal, bars: 4 Ø 10}, {role: longitudinal, bars: 4 Ø 10, start: 0 m, end: 2 m}]
      forces: [{state: uls, x: 0 m, N: -200 kN, M: 0 kN.m}]
    expect: fail
    value: 200 kN
    limit: 136.6 kN
    source: 3.142 cm² × 43.48 kN/cm²
  - {given: {<<: *tie, forces: [{state: uls, N: -130 kN}]}, expect: pass}
  - {given: {<<: *tie, steel: null}, expect: missing_data, missing: [steel]}
  - {given: {<<: *tie, forces: [{state: uls, N: 200 kN}]}, expect: not_applicable}
