title: {en: Declared thrust against the backfill, pt: Empuxo declarado em relação ao terrapleno}
basis: practice
source:
  en: Rankine's theory. The checks of the wall use the greater of the two figures
  pt: Teoria de Rankine. As verificações do muro usam o maior dos dois valores
evidence: corroborated
severity: major
kinds: [retaining_wall]
materials: [any]
uses: [nbr6122/_base]
when: given(element.backfill.friction_angle) and beta <= element.backfill.friction_angle and (thrust_declared or given(element.backfill.ka))
steps:
  own: {title: {en: Thrust from the backfill, pt: Empuxo calculado}, value: "computed_thrust(element, from_top)"}
  rounding: 1.03
require:
  - {that: element.backfill.ka >= rankine_ka(element), tolerance: (rounding - 1) * element.backfill.ka, when: given(element.backfill.ka), unit: ""}
  - {that: element.thrust >= own.E_h, when: given(element.thrust), unit: kN, tolerance: (rounding - 1) * element.thrust}
  - {that: element.thrust_moment >= own.M_h, when: given(element.thrust_moment), unit: kN.m, tolerance: (rounding - 1) * element.thrust_moment}
remedy: {en: "Correct the thrust or ka, or the backfill that they come from.", pt: "Corrija o empuxo ou o ka, ou o terrapleno de que eles vêm."}
examples:
  - given: &wall {height: 3 m, surcharge: 20 kPa, backfill: {unit_weight: 18 kN/m3, friction_angle: 30 deg}, thrust: 47 kN/m}
    expect: pass
    limit: 47 kN/m
    source: (18 × 3² / 2 + 20 × 3) / 3
  - {given: {<<: *wall, thrust: 10 kN/m}, expect: warning}
  - {given: {backfill: {friction_angle: 30 deg, ka: 0.2}}, expect: warning, value: "0.2", limit: "0.3333"}
  - {given: {<<: *wall, height: null}, expect: missing_data, missing: [height]}
