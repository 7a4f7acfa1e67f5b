title: {en: Safety factor of a pile, pt: Fator de segurança da estaca}
clause: {by_edition: {1996: "5.5", 2010: 6.2.1.2}}
basis: standard
evidence: corroborated
severity: critical
kinds: [pile]
uses: [nbr6122/_pile_safety]
mechanics: [ground.pile_figure]
worst: case in cases
when: not stated(P == 0)
steps:
  pile: shaft_of(least)
  aoki:
    title: "Aoki–Velloso: Rp = K Np Ap / F1; Rl = U Σ(α K N ΔL) / F2"
    value: by_method(least, 'aoki_velloso')
  decourt:
    title: "Décourt–Quaresma: Rp = α C Np Ap; Rl = β 10 kPa (NL/3 + 1) U L"
    value: by_method(least, 'decourt_quaresma')
  teixeira_96:
    title: "Teixeira: Rp = α Np Ap; Rl = β NL U L"
    value: by_method(least, 'teixeira')
  FS: {title: {en: Safety factor, pt: Fator de segurança}, value: Rk / P}
require: FS >= FS_min
figure: capacity_figure(least, P * FS_min * least.R / Rk)
# Shear, moment and torque that matter bring in the rules on the shaft, which then decide.
answers: {uls: &forces [N, Vx, Vy, Mx, My, T], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces}
remedy:
  en: Lengthen or widen the pile, add piles to the cap, or test piles at the design stage.
  pt: Aumente o comprimento ou o diâmetro da estaca, acrescente estacas ao bloco ou faça provas de carga prévias.
# In uniform sand with N = 10, Aoki–Velloso gives a precast pile 514.3 kN of tip and 480 kN of shaft.
examples:
  - given: &pile {type: precast, section: 30 x 30 cm, length: 10 m, borehole: SP, forces: [{state: characteristic, N: 450 kN}]}
    boreholes: &sand [&hole {id: SP, readings: [{depth: 10 m, n: 10, soil: areia}, {depth: 12 m, n: 10, soil: areia}]}]
    expect: pass
    value: "2.210"
    limit: "2"
  - {given: &heavy {<<: *pile, forces: [{state: characteristic, N: 600 kN}]}, boreholes: *sand, expect: fail, value: "1.657"}
  - {given: {<<: *heavy, load_tested: true}, boreholes: *sand, expect: pass, limit: "1.6"}
  - {given: {<<: *pile, forces: [{state: characteristic, N: -250 kN}]}, boreholes: *sand, expect: fail, value: "1.92"}
  - {given: {<<: *pile, forces: [{state: characteristic, N: 550 kN, wind: true}]}, boreholes: *sand, expect: pass, limit: "1.739"}
  - {given: {<<: *pile, type: cfa}, boreholes: *sand, expect: fail, value: "0.9333", says: does not count}
  - {given: {<<: *pile, type: cfa}, boreholes: *sand, edition: 2010, expect: fail, value: "1.933"}
  - {given: *pile, boreholes: *sand, project: {methods: {pile_capacity: decourt_quaresma}}, expect: fail, value: "1.956", source: 360 + 520 kN}
  - {given: *pile, boreholes: *sand, project: {methods: {pile_capacity: teixeira}}, expect: fail, value: "1.867", source: 360 + 480 kN}
  - {given: {<<: *pile, borehole: [SP, SP2]}, boreholes: [*hole, {<<: *hole, id: SP2}], expect: pass, value: "1.637", limit: "1.4"}
  - {given: {<<: *pile, forces: [{state: characteristic, N: 450 kN}, {state: uls, N: -420 kN}]}, boreholes: *sand, expect: fail, value: "1.143", limit: "1.4"}
  - {given: {<<: *pile, negative_friction: 50 kN, neutral_depth: 5 m}, boreholes: *sand, expect: fail, value: "1.509", source: (514.3 + 240) / 500}
  - {given: {<<: *pile, length: 13 m}, boreholes: *sand, expect: missing_data, says: stops at 12 m}
  - {given: {<<: *pile, borehole: null, forces: null}, expect: missing_data, missing: [borehole, forces]}
