title: {en: Strength of a foundation's material, pt: Resistência do material da fundação}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [pile, caisson, footing, pile_cap]
not_checked: true
when: element.material in ['timber', 'other'] or (element.material == 'steel' and element.kind != 'pile')
note:
  en: No rule checks the structural strength of a foundation of this kind and material; those on the ground do not cover it
  pt: Nenhuma regra verifica a resistência estrutural de uma fundação deste tipo e material; as regras do terreno não a cobrem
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
