title: {en: Angle of a plain concrete block, pt: Ângulo do bloco de concreto simples}
clause: 7.8.2
basis: standard
evidence: single_source
severity: critical
kinds: [footing]
uses: [nbr6122/_shear_sense]
mechanics: [ground.cantilevers, ground.footings]
when: stated(element.plain)
worst: wing in wings_of(element)
steps:
  beta: {value: "atan2(element.height, wing.c)", unit: deg}
  sigma: {value: "max([each.N for each in column_loads(element, 1.4, shear_sense)]) / 1.4 / plan_of(element).area", unit: kPa}
  f_ct: {value: "min(0.04 * element.concrete.fck, 0.8 * MPa)", unit: kPa}
require:
  - beta >= 60 * deg
  - that: sigma <= f_ct * (tan(min(beta, 89 * deg)) / (pi * beta / (180 * deg)) - 1)
    when: stated(sigma > 250 * kPa) and beta >= 60 * deg
    unit: kPa
    evidence: unverified
    note: {en: "Under a high pressure the angle must also meet tan β / β ≥ σ / fct + 1", pt: "Sob tensão alta, o ângulo deve atender também a tg β / β ≥ σ / fct + 1"}
unit: deg
remedy: {en: Make the block taller or reinforce it., pt: Aumente a altura do bloco ou arme-o.}
examples:
  - {given: &block {plain: true, section: 80 x 80 cm, column_section: 30 x 30 cm, height: 45 cm}, expect: pass, value: 60.95 deg}
  - {given: {<<: *block, height: 40 cm}, expect: fail}
  - {given: {<<: *block, concrete: C25, forces: [{state: characteristic, N: 640 kN}]}, expect: warning, value: 1000 kPa, limit: 553.8 kPa}
  - {given: {<<: *block, height: null}, expect: missing_data, missing: [height]}
