title: {en: Declared passive thrust and base friction against the soil, pt: Empuxo passivo e atrito na base declarados em relação ao solo}
basis: practice
source:
  en: Rankine's theory, and the soil's own friction angle. The check of sliding uses the lesser of the two figures
  pt: Teoria de Rankine, e o ângulo de atrito do próprio solo. A verificação ao deslizamento usa o menor dos dois valores
evidence: corroborated
severity: major
kinds: [footing, retaining_wall]
materials: [any]
uses: [nbr6122/_sliding]
when: on_ground and given(ground.friction_angle) and (given(element.base_friction) or given(element.passive_thrust)) and given(loads)
worst: case in loads if given(element.passive_thrust) else [first(loads)]
require:
  - {that: element.base_friction <= ground.friction_angle, when: given(element.base_friction), unit: deg, tolerance: 0.5 * deg}
  - {that: element.passive_thrust <= E_p_soil, when: given(element.passive_thrust), unit: kN, tolerance: 0.03 * E_p_soil}
remedy: {en: Adopt what the soil gives., pt: Adote o que o solo fornece.}
examples:
  - given: &pad
      section: 200 x 200 cm
      height: 1 m
      base_depth: 1 m
      soil: {unit_weight: 18 kN/m3, friction_angle: 30 deg}
      passive_thrust: 50 kN
      forces: [{state: characteristic, N: 600 kN}]
    expect: pass
    limit: 54 kN
    source: 3 × 18 × 1² / 2 on a side of 2 m
  - {given: {<<: *pad, passive_thrust: 90 kN}, expect: warning}
  - {given: {<<: *pad, base_friction: 40 deg}, expect: warning, limit: 30 deg}
  - {given: {<<: *pad, base_depth: null}, expect: missing_data, missing: [base_depth]}
