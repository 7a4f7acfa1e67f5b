title: {en: Fatigue of stirrups, pt: Fadiga dos estribos}
clause: 23.5.5
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, slab, column]
uses: [nbr6118/_shear, nbr6118/_fatigue_steel]
mechanics: [concrete.fatigue]
when:
  - has_forces(element, 'fatigue') or (project.structure in ['road_bridge', 'rail_bridge'] and element.kind == 'beam')
  - element.kind == 'beam' or (shows(element, ['V']) and has_stirrups(element))
worst: cycle in shear_cycles(element)
case: cycle.label
part: "'stirrup'"
steps:
  axis: "'y'"
  case: cycle.row
  bar: links.bar
  Vc_fad:
    value: 0 if cycle.stretched else 0.5 * Vc0
    unit: kN
    clause: 23.5.3
  theta_cor: {value: atan(sqrt(tan(theta))), unit: deg, clause: 23.5.3}
  lever: {value: links.Asw * 0.9 * d * (sin(alpha) / tan(theta_cor) + cos(alpha)), unit: cm2}
  sigma_1: {value: "max(cycle.V_1 - Vc_fad, 0) / lever", unit: MPa}
  sigma_2:
    unit: MPa
    cases:
      - {when: cycle.is_range or sigma_1 == 0, value: "max(cycle.V_2 - Vc_fad, 0) / lever"}
      - missing: forces
        note: {en: a range needs the greatest and the least fatigue shear, pt: a variação de tensão exige as forças cortantes máxima e mínima de fadiga}
  delta_sigma_s: {title: {en: Stress range, pt: Variação de tensão}, value: sigma_1 - sigma_2, unit: MPa}
  D:
    unit: mm
    value: max(bar.bend_diameter, 1 * mm)
    assume: (3 if phi <= 10 * mm else 5 if phi < 20 * mm else 8) * phi
    note: {en: The bend is taken on the least pin of table 9.2 (bend_diameter), pt: Adotou-se o menor pino da tabela 9.2 (bend_diameter)}
  missed: delta_sigma_s > delta_fsd_fad
  enough_elsewhere: delta_sigma_s / links.best <= delta_fsd_fad
answers: {fatigue: [Vy]}
require: [{that: delta_sigma_s <= delta_fsd_fad, when: settled}]
unit: MPa
remedy: {en: Use closer or thicker stirrups., pt: Reduza o espaçamento ou aumente a bitola dos estribos.}
examples:
  - given: &beam
      concrete: C25
      steel: CA-50
      exposure: II
      section: 40 x 100 cm
      effective_depth: 90 cm
      reinforcement: [{role: stirrup, bars: Ø 10 c/10}]
      forces: [{state: fatigue, V: 300 kN}, {state: fatigue, V: 200 kN}]
    expect: pass
    value: 78.6 MPa
    limit: 85 MPa
    source: 100 kN on 15.71 cm²/m × 0.81 m
  - {given: {<<: *beam, forces: [{state: fatigue, V: -300 kN}, {state: fatigue, V: 50 kN}]}, expect: fail, value: 126.9 MPa, source: 0.5 Vc = 138.5 kN}
  - {given: {<<: *beam, forces: [{state: fatigue, V: 100 kN}]}, expect: pass, value: 0 MPa}
  - {given: {<<: *beam, forces: [{state: fatigue, V: 300 kN}]}, expect: missing_data, missing: [forces]}
