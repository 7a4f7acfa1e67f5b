title: {en: "Declared properties against the dimensions", pt: "Propriedades declaradas ante as dimensões"}
basis: method
source: {en: "The geometry of the section", pt: "A geometria da seção"}
evidence: single_source
severity: major
kinds: [beam, member, column, pile]
not_checked: true
mechanics: [steel.grade_and_profile]
when: gives_properties(element) and overstated_properties(element) != ''
note:
  en: "The profile's dimensions cannot give the declared {overstated_properties(element)}. The checks use the computed value"
  pt: "As dimensões do perfil não dão o valor declarado de {overstated_properties(element)}. As verificações usam o calculado"
remedy: {en: "Correct the property or the dimensions.", pt: "Corrija a propriedade ou as dimensões."}
examples:
  - {given: {profile: {shape: plate, width: 100 mm, thickness: 20 mm, area: 22 cm2}}, expect: warning, says: area}
  - {given: {profile: {shape: plate, width: 100 mm, thickness: 20 mm, area: 20 cm2}}, expect: not_applicable}
