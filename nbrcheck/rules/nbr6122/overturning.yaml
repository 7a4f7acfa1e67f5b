title: {en: Overturning and uplift by partial factors, pt: Tombamento e tração por coeficientes parciais}
clause: 6.2.1.1.2
editions: [2010, 2019]
basis: standard
evidence: single_source
severity: critical
kinds: [footing, retaining_wall]
uses: [nbr6122/_base]
when: [on_ground, M_over > 0 or case.T > 0 or case.U > 0 or G_most > 0]
worst: case in loads
steps:
  G_most: {value: "hidden_weight(element, case, loads)", unit: kN}
  G_known:
    unit: kN
    cases:
      - {when: G_most <= 0, value: 0}
      - missing: forces.action
        note:
          en: "each action takes its own factor, and this case gives only their sum; give the forces by action, or the design cases too"
          pt: "cada ação tem seu coeficiente, e este caso só dá a soma; informe os esforços por ação, ou também os casos de cálculo"
  G_netted: {title: {en: Permanent load netted against the uplift, pt: Carga permanente já descontada da tração}, value: G_known, between: [0, G_most], unit: kN}
  T_d: {title: {en: Design uplift, pt: Tração de cálculo}, value: 1.4 * (case.T + G_netted), unit: kN}
answers:
  - {uls: &forces [N, Mx, My], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces, when: not is_wall}
  - {characteristic: &stem [Mx], rare: *stem, when: is_wall}
require:
  - {that: 1.4 * M_over <= M_stab / 1.2, when: M_over > 0}
  - {that: T_d <= (G + G_netted - case.U) / 1.2, when: case.T > 0 or G_most > 0, unit: kN}
  - {that: G / case.U >= 1.1, when: case.U > 0, unit: "", clause: 6.2.1.1.3}
unit: kN.m
figure: drawing
remedy: {en: Add weight or widen the base., pt: Aumente o peso ou a largura da base.}
examples:
  - {given: &pad {section: 200 x 200 cm, height: 50 cm, forces: [{state: characteristic, N: 550 kN, Mx: 300 kN.m}]}, expect: pass, value: 420 kN.m, limit: 500 kN.m}
  - {given: {<<: *pad, forces: [{state: characteristic, N: 550 kN, Mx: -360 kN.m}]}, expect: fail}
  - {given: {<<: *pad, forces: [{state: characteristic, N: -40 kN}]}, expect: fail, value: 56 kN, limit: 41.67 kN}
  - given: {<<: *pad, forces: [{action: G, N: 200 kN}, {action: W, N: -190 kN}]}
    elements: [{id: A, kind: actions, actions: [{name: G, type: cast_in_place_weight}, {name: W, type: wind}]}]
    expect: fail
    value: 266 kN
    limit: 208.3 kN
    source: 1.4 × 190 against (200 + 50) / 1.2, though the sum presses down
  - given: {<<: *pad, forces: [{case: G, state: characteristic, N: 200 kN}, {case: G+W, state: characteristic, N: -20 kN}]}
    expect: missing_data
    missing: [forces.action]
  - {given: {<<: *pad, forces: null}, expect: missing_data, missing: [forces]}
