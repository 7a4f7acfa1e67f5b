title: {en: Equivalent length as declared, pt: Comprimento equivalente declarado}
basis: practice
source:
  en: The supports of the column, by NBR 6118, 15.6
  pt: Os vínculos do pilar, segundo a NBR 6118, 15.6
evidence: corroborated
severity: major
kinds: [column, wall]
uses: [nbr6118/_slenderness]
when:
  - given(first_given(element.effective_length, element.effective_length_x, element.effective_length_y))
  - given(element.lifts) or stated(element.cantilever)
worst: each_lift in lifts_of(element)
steps:
  lift: {replaces: true, value: each_lift}
# The other rules take the greater of the two, and so fail where the difference decides.
require:
  - {that: le_given_x >= le_least_x, when: given(le_given_x) and (given(lift.measured) or not braced_one_way or not given(element.effective_length_x))}
  - {that: le_given_y >= le_least_y, when: given(le_given_y) and (given(lift.measured) or not braced_one_way or not given(element.effective_length_y))}
unit: m
tolerance: 0.01 * first_given(le_least_x, le_least_y)
remedy: {en: Correct the equivalent length or model what braces the column., pt: Corrija o comprimento equivalente ou modele o que trava o pilar.}
examples:
  - {given: &post {section: 20 x 50 cm, length: 2.8 m, cantilever: true, effective_length: 2.8 m}, expect: warning, limit: 5.6 m}
  - {given: {<<: *post, effective_length: 5.6 m}, expect: pass}
  - given:
      section: 50 x 20 cm
      effective_length: 2 m
      lifts: [{number: 1, start: 0 m, end: 3 m, length_x: 3 m, length_y: 3 m, clear_x: 2.5 m, clear_y: 2.5 m}]
    expect: warning
    limit: 3 m
  - {given: {<<: *post, length: null}, expect: missing_data, missing: [length]}
