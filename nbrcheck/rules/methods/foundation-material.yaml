title: {en: Strength of the material of a foundation or retaining wall, pt: Resistência do material da fundação ou do muro}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [pile, caisson, footing, pile_cap, retaining_wall]
not_checked: true
# A retaining wall of another material is masonry or gabion, which `plain-wall` judges.
when: >-
  element.material == 'timber' or (element.material == 'steel' and element.kind != 'pile')
  or (element.material == 'other' and element.kind != 'retaining_wall')
note:
  en: No rule checks the structural strength of an element of this kind and material; those on the ground do not cover it
  pt: Nenhuma regra verifica a resistência estrutural de um elemento deste tipo e material; as regras do terreno não a cobrem
remedy:
  en: Check its section by other means and waive this finding, or correct its material.
  pt: Verifique a seção por outros meios e dispense este apontamento, ou corrija o material.
examples:
  - given: &pile {material: timber, section: Ø 15 cm, forces: [{state: characteristic, N: 450 kN}]}
    expect: warning
    source: 450 kN on 176.7 cm² is 25.5 MPa, which no rule judges
  - {given: {<<: *pile, material: other}, expect: warning}
  - {given: {kind: footing, material: steel}, expect: warning}
  - {given: {<<: *pile, material: steel}, expect: not_applicable}
  - {given: {<<: *pile, material: concrete}, expect: not_applicable}
  - {given: {<<: *pile, material: null}, expect: not_applicable}
  - {given: {kind: retaining_wall, material: timber}, expect: warning}
  - {given: {kind: retaining_wall, material: steel}, expect: warning}
  - {given: {kind: retaining_wall, material: other}, expect: not_applicable}
