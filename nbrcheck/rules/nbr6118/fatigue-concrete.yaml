title: {en: Fatigue of concrete in compression, pt: Fadiga do concreto à compressão}
clause: 23.5.4.1
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, slab, wall, column, pile, caisson, footing, retaining_wall, member]
uses: [nbr6118/_fatigue]
when: cyclic
worst: [cycle in cycles(element), case in cycle.rows, concrete in concretes(element)]
part: "'slab' if concrete == 'slab' else 'concrete'"
steps:
  row: {value: case, replaces: true}
  across: {value: cycle.secondary, replaces: true}
  M_ref: {value: cycle.M_least, unit: kN.m, replaces: true}
  state: {title: {en: Cracked section, pt: Seção fissurada}, value: "crack(element, body, case)"}
  zone: compression(body, state, concrete, 300 * mm)
  eta_grad:
    title: {en: Factor for the stress gradient, pt: Fator do gradiente de tensões}
    value: 1 / (1.5 - 0.5 * zone.sigma_c1 / zone.sigma_c2) if zone.sigma_c2 > 0 else 1
  sigma_c_fad: {value: eta_grad * zone.sigma_c2, unit: MPa}
  fcd_fad: {value: 0.45 * (fck_slab / gamma_c if concrete == 'slab' else fcd), unit: MPa}
  sigma_tension: state.tension
  missed: sigma_c_fad > fcd_fad
answers: {fatigue: [Mx]}
require: [{that: sigma_c_fad <= fcd_fad, when: modelled and settled}]
unit: MPa
figure: cracked_figure(body, state)
remedy:
  en: Enlarge the section or use a stronger concrete.
  pt: Aumente a seção ou a classe do concreto.
examples:
  - given: &slab
      kind: slab
      thickness: 20 cm
      effective_depth: 16 cm
      concrete: C35
      reinforcement: [{role: bottom, bars: "Ø 10 c/12,5"}]
      forces: [{case: max, state: fatigue, M: 19.9 kN.m/m}, {case: min, state: fatigue, M: 2.1 kN.m/m}]
    expect: pass
    value: 4.63 MPa
    limit: 11.25 MPa
    case: max
    source: x = 3.899 cm, z = 14.70 cm, 6.944 MPa at the face, over 1.5
  - {given: {<<: *slab, forces: [{state: fatigue, M: 50 kN.m/m}]}, expect: fail, value: 11.63 MPa}
  - {given: {<<: *slab, concrete: C70}, expect: pass, limit: 22.5 MPa}
  - {given: {<<: *slab, concrete: C90}, expect: pass, limit: 28.93 MPa}
  - {given: {<<: *slab, forces: [{state: fatigue, M: 0 kN.m/m}]}, expect: pass, value: 0 MPa}
  - given:
      kind: column
      section: 40 x 40 cm
      cover: 30 mm
      concrete: C25
      reinforcement: [{role: longitudinal, bars: 4 Ø 20}]
      forces: [{state: fatigue, N: 1500 kN}]
    expect: fail
    value: 8.692 MPa
    limit: 8.036 MPa
    source: 1500 kN on 1600 + 10 × 12.57 cm², with no gradient
  - {given: {<<: *slab, concrete: null}, expect: missing_data, missing: [concrete]}
  - {given: {<<: *slab, forces: [{state: fatigue, V: 50 kN/m}]}, expect: missing_data, missing: [forces.M]}
