title: {en: Ties of a pile cap, pt: Tirantes do bloco}
clause: 22.3.3
basis: standard
evidence: corroborated
severity: critical
kinds: [pile_cap]
uses: [nbr6118/_cap_tie]
when: [n_piles > 1, not top or given(cap_cases), case.pulled if top else case.compressed]
each: "face in ['bottom', 'top']"
worst: [case in cap_cases, tie in ties]
steps:
  top: face == 'top'
  steel_grade: {replaces: true, value: "first_given(tie.bar.steel, element.steel)"}
  As_req: {value: F_tie / fyd, unit: cm2}
require: [{that: tie.As >= As_req, when: stated(tie.As >= As_req) or all_read}]
unit: cm2
place: tie.bar.place
figure: cap_figure(element, a_node, d)
answers: {uls: &forces [N, Vx, Vy, Mx, My, T], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces}
remedy: {en: Add steel over the piles or deepen the cap., pt: Aumente a armadura sobre as estacas ou a altura do bloco.}
examples:
  - given: &cap
      steel: CA-50
      column_section: 40 x 20 cm
      effective_depth: 55 cm
      weight_included: true
      supported_by: [A, B]
      reinforcement: [{role: tie, bars: 4 Ø 12.5}]
      forces: [{state: uls, N: 489.2 kN}]
    project: {methods: {pile_cap: blevot}}
    elements: &two [&a {id: A, kind: pile, at: [0 m, 0 m]}, &b {id: B, kind: pile, at: [1.05 m, 0 m]}]
    expect: fail
    value: 4.909 cm2
    limit: 5.0 cm2
    source: cap B3 of the building
  - {given: *cap, elements: *two, expect: pass, limit: 4.347 cm2}
  - {given: {<<: *cap, forces: [{state: uls, N: 489.2 kN, My: 52.5 kN.m}]}, elements: *two, expect: fail, limit: 5.236 cm2, source: 294.6 kN on one pile}
  - given: &three {<<: *cap, column_section: 30 x 30 cm, supported_by: [A, B, C], forces: [{state: uls, N: 900 kN}]}
    elements: [*a, *b, {id: C, kind: pile, at: [0.525 m, 0.9093 m]}]
    expect: pass
    limit: 3.739 cm2
    source: √3 Nd (e√3 − 0.9 ap) / 27d
  - given: &four {<<: *three, supported_by: [A, B, C, D]}
    elements: &square [*a, *b, {id: C, kind: pile, at: [0 m, 1.05 m]}, {id: D, kind: pile, at: [1.05 m, 1.05 m]}]
    expect: pass
    limit: 4.234 cm2
    source: Nd (2e − ap) / 16d
  - {given: {<<: *four, reinforcement: [{role: bottom, bars: 10 Ø 10}]}, elements: *square, expect: fail, value: 7.854 cm2, limit: 8.468 cm2}
  - given: {<<: *three, supported_by: [A, B, C, D, E, F], reinforcement: [{role: tie, bars: 4 Ø 16, direction: x}, {role: tie, bars: 4 Ø 12.5, direction: y}]}
    elements:
      - *a
      - *b
      - {id: C, kind: pile, at: [0 m, 1.05 m]}
      - {id: D, kind: pile, at: [1.05 m, 1.05 m]}
      - {id: E, kind: pile, at: [2.1 m, 0 m]}
      - {id: F, kind: pile, at: [2.1 m, 1.05 m]}
    expect: pass
    value: 16.08 cm2
    limit: 12.23 cm2
    source: 300 kN × (1.05 − 0.075) m / 0.55 m
  - {given: &pulled {<<: *cap, forces: [{state: uls, N: -489.2 kN}]}, elements: *two, expect: missing_data, says: ties at the top}
  - {given: {<<: *pulled, reinforcement: [{role: top, bars: 3 Ø 12.5}]}, elements: *two, expect: fail, limit: 4.347 cm2}
