title: {en: Declared weights against the wall's geometry, pt: Pesos declarados em relação à geometria do muro}
basis: practice
source:
  en: Statics. Where the two differ, the checks of the wall use both
  pt: Estática. Quando diferem, as verificações do muro usam os dois
evidence: corroborated
severity: major
kinds: [retaining_wall]
materials: [any]
mechanics: [ground.wall_cases]
when: given(element.weights) and given(element.toe) and given(element.base_thickness)
steps:
  ratio: {title: {en: Declared over computed, pt: Declarado sobre calculado}, value: weight_ratio(element)}
require: 0.95 <= ratio <= 1.05
remedy: {en: "Correct the weights and their arms, or the geometry.", pt: "Corrija os pesos e seus braços, ou a geometria."}
examples:
  - given: &wall
      height: 3.3 m
      thickness: 20 cm
      base_width: 2 m
      base_thickness: 30 cm
      toe: 50 cm
      backfill: {unit_weight: 18 kN/m3}
      weights: [{weight: 100.2 kN/m, arm: 1.185 m}]
    expect: pass
    source: 15 kN at 1 m, 15 kN at 0.6 m and 70.2 kN at 1.35 m
  - {given: {<<: *wall, weights: [{weight: 100.2 kN/m, arm: 1.5 m}]}, expect: warning, value: "1.265"}
  - {given: {<<: *wall, backfill: null}, expect: missing_data, missing: [backfill]}
