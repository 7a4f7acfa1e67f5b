title: {en: "Slip along a weak seam", pt: "Escorregamento ao longo de camada fraca"}
basis: method
source: {en: "Completeness of the check", pt: "Completude da verificação"}
evidence: corroborated
severity: critical
kinds: [slope]
materials: [any]
mechanics: [ground.slopes]
not_checked: true
when: not given(element.safety_factor) and has_weak_seam(element)
note:
  en: "A thin layer is far weaker than the soil over it. A slip would follow it, and only circles are searched"
  pt: "Há camada delgada muito mais fraca que o solo acima. A ruptura seguiria por ela, e só círculos são pesquisados"
remedy:
  en: "Declare the factor of a surface along that layer (safety_factor)."
  pt: "Declare o fator de uma superfície ao longo dessa camada (safety_factor)."
examples:
  - given:
      height: 8 m
      layers: [&sand {thickness: 8 m, unit_weight: 18 kN/m3, friction_angle: 34 deg}, {<<: *sand, thickness: 0.5 m, friction_angle: 12 deg}, *sand]
    expect: warning
  - {given: {height: 8 m, layers: [*sand, {<<: *sand, thickness: 0.5 m, friction_angle: 30 deg}, *sand]}, expect: not_applicable}
