title: {en: Overturning and uplift by partial factors, pt: Tombamento e tração por coeficientes parciais}
clause: 6.2.1.1.2
editions: [2010, 2019]
basis: standard
evidence: single_source
severity: critical
kinds: [footing, retaining_wall]
uses: [nbr6122/_base]
when: [on_ground, M_over > 0 or case.T > 0 or case.U > 0]
worst: case in loads
answers:
  - {uls: &forces [N, Mx, My], characteristic: *forces, when: not is_wall}
require:
  - {that: 1.4 * M_over <= M_stab / 1.2, when: M_over > 0}
  - {that: 1.4 * case.T <= (G - case.U) / 1.2, when: case.T > 0, unit: kN}
  - {that: G / case.U >= 1.1, when: case.U > 0, unit: "", clause: 6.2.1.1.3}
unit: kN.m
figure: drawing
remedy: {en: Add weight or widen the base., pt: Aumente o peso ou a largura da base.}
examples:
  - {given: &pad {section: 200 x 200 cm, height: 50 cm, forces: [{state: characteristic, N: 550 kN, Mx: 300 kN.m}]}, expect: pass, value: 420 kN.m, limit: 500 kN.m}
  - {given: {<<: *pad, forces: [{state: characteristic, N: 550 kN, Mx: -360 kN.m}]}, expect: fail}
  - {given: {<<: *pad, forces: [{state: characteristic, N: -40 kN}]}, expect: fail, value: 56 kN, limit: 41.67 kN}
  - {given: {<<: *pad, forces: null}, expect: missing_data, missing: [forces]}
