title: {en: Equivalent length as declared, pt: Comprimento equivalente declarado}
basis: practice
source:
  en: The supports of the column, by NBR 6118, 15.6
  pt: Os vínculos do pilar, segundo a NBR 6118, 15.6
evidence: corroborated
severity: major
kinds: [column, wall, member]
uses: [nbr6118/_slenderness]
when:
  - may_buckle
  - given(first_given(element.effective_length, element.effective_length_x, element.effective_length_y))
  - given(element.lifts) or stated(element.cantilever) or too_short
worst: each_lift in lifts_of(element)
steps:
  lift: {replaces: true, value: each_lift}
  le_shortest: {value: "min(first_given(le_given_x, le_given_y), first_given(le_given_y, le_given_x))", unit: m}
  # Less than two fixed ends give, and than any storey.
  too_short: stated(min(first_given(element.effective_length_x, element.effective_length, l), first_given(element.effective_length_y, element.effective_length, l)) < min(l / 2, 2 * m))
  unseen_bracing: not given(lift.measured) and (braced_one_way and stated(min(le_x, le_y) < 1.98 * l) if is_cantilever else too_short)
# The other rules take the greater of the two, and so fail where the difference decides.
require:
  - {that: le_given_x >= le_least_x, when: given(le_given_x) and (given(lift.measured) or not given(element.effective_length_x) or not braced_one_way) and not unseen_bracing}
  - {that: le_given_y >= le_least_y, when: given(le_given_y) and (given(lift.measured) or not given(element.effective_length_y) or not braced_one_way) and not unseen_bracing}
  - not_checked: true
    when: unseen_bracing
    note:
      en: "An equivalent length of {le_shortest} in a member of {l} needs bracing that the model does not show (lifts)"
      pt: "Um comprimento equivalente de {le_shortest} em peça de {l} exige travamento que o modelo não mostra (lifts)"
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
  - {given: {<<: *post, effective_length: null, effective_length_x: 2.8 m}, expect: warning, says: bracing}
  - {given: {section: 20 x 50 cm, length: 7 m, effective_length: 1 m}, expect: warning, says: bracing}
  - {given: {section: 20 x 50 cm, length: 9 m, effective_length: 3 m}, expect: not_applicable}
