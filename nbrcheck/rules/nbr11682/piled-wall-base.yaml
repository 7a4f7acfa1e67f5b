title: {en: "Base of a wall on piles", pt: "Base de muro sobre estacas"}
basis: method
source: {en: "Completeness of the check", pt: "Completude da verificação"}
evidence: corroborated
severity: critical
kinds: [retaining_wall]
materials: [any]
uses: [nbr6122/_base]
not_checked: true
when: not on_ground and not any(e.kind == 'pile_cap' for e in supports(element)) and stated(element.base_width > first_given(element.foot_thickness, element.thickness))
note:
  en: "Its stem and its piles are checked, but not the base that spans between the piles"
  pt: "A parede e as estacas são verificadas, mas não a base que vence o vão entre elas"
remedy:
  en: "Check the base as a cap, and waive this finding."
  pt: "Verifique a base como bloco e dispense este apontamento."
examples:
  - {given: {supported_by: E1, base_width: 2 m, thickness: 25 cm}, elements: [{id: E1, kind: pile}], expect: warning}
  - {given: {base_width: 2 m, thickness: 25 cm}, expect: not_applicable}
