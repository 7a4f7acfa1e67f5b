title: {en: Lateral buckling of beams, pt: Instabilidade lateral de vigas}
clause: "15.10"
basis: standard
evidence: single_source
severity: critical
kinds: [beam]
uses: [nbr6118/_section]
mechanics: [concrete.spans]
when: not is_held_sideways(element) and (given(l_given) or stated(longest_span(element) > 50 * b))
steps:
  b:
    title: {en: Width of the compressed face, pt: Largura da zona comprimida}
    value: first_given(edge_width(section, not stated(element.cantilever)), element.properties.flange_width)
    unit: cm
  l_given: {value: "first_given(element.unbraced_length, element.effective_length_y)", unit: m}
  l_0:
    title: {en: Length between lateral braces, pt: Distância entre travamentos laterais}
    unit: m
    cases:
      - {when: given(l_given), value: l_given}
      - missing: unbraced_length
        note: {en: the model shows no slab on so slender a beam, pt: o modelo não mostra laje sobre viga tão esbelta}
  beta_fl: 0.2 if stated(section.shape == 'box') else 0.4
require:
  - b >= l_0 / 50
  - not_checked: true
    when: given(l_given) and stated(b < beta_fl * h)
    note:
      en: "The beam is too deep for its width for the simplified rule, and its stability needs a calculation"
      pt: "A viga é alta demais em relação à largura para a regra simplificada, e a sua estabilidade exige cálculo"
unit: cm
remedy: {en: Brace the compressed face or widen it., pt: Trave lateralmente a zona comprimida ou aumente a sua largura.}
examples:
  - {given: {section: 20 x 50 cm, unbraced_length: 8 m}, expect: pass, limit: 16 cm}
  - {given: {section: 20 x 50 cm, unbraced_length: 12 m}, expect: fail, limit: 24 cm}
  - {given: {section: 20 x 90 cm, unbraced_length: 8 m}, expect: warning}
  - {given: &slender {section: 14 x 90 cm, span: 10 m}, expect: missing_data, missing: [unbraced_length]}
  - {given: *slender, elements: [{id: L, kind: slab, supported_by: [X]}], expect: not_applicable}
