title: {en: Declared against effective flange, pt: Mesa declarada em relação à colaborante}
basis: practice
source:
  en: A section should show only the flange that 14.6.2.2 lets it count; bending is checked with that
  pt: A seção deve trazer só a mesa que o item 14.6.2.2 permite contar; a flexão é verificada com ela
evidence: corroborated
severity: minor
kinds: [beam]
uses: [nbr6118/_flange]
when: b_flange > 0 and not given(element.global_id)
require: b_flange <= b_effective
unit: cm
remedy: {en: Design the beam with the effective width., pt: Dimensione a viga com a largura colaborante.}
examples:
  - {given: &beam {section: {width: 20 cm, height: 50 cm, flange_width: 110 cm, flange_thickness: 10 cm}, span: 5 m}, expect: pass, limit: 120 cm}
  - {given: {<<: *beam, continuous: true}, expect: warning, limit: 95 cm}
  - {given: {<<: *beam, span: null}, expect: missing_data, missing: [span]}
