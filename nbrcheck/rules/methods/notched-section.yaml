title: {en: Strength at a notch or a dapped end, pt: Resistência em entalhe ou dente}
basis: method
source:
  en: The strut limit of NBR 6118, 17.4.2.2, on the concrete that is left
  pt: Limite das bielas da NBR 6118, 17.4.2.2, no concreto que resta
evidence: corroborated
severity: critical
kinds: [beam, column]
materials: [concrete]
uses: [nbr6118/_materials]
when:
  - given(element.notches)
  # The rules on corbels judge a half joint that the model describes.
  - not stated(any([stated(c.half_joint) for c in element.corbels]) and (notch.start <= 5 * cm or notch.end >= element.length - 5 * cm))
each: notch in element.notches
steps:
  rows: "[row for row in forces(element, 'uls', ['Vy']) if stated(notch.start <= row.x <= notch.end)]"
  is_slight: {title: {en: It takes a tenth of the section at most, pt: Retira no máximo um décimo da seção}, value: notch.remaining >= 90 * percent}
  VSd: {title: {en: Design shear, pt: Força cortante de cálculo}, value: "max([abs(row.Vy) for row in rows])", unit: kN}
  VRd2:
    title: {en: Most that the struts there could resist, pt: Máximo que as bielas ali poderiam resistir}
    value: 0.27 * alpha_v2 * fcd * notch.remaining * element.section.area
    unit: kN
  # No force would settle a column's notch.
  awaits_forces: element.kind == 'beam' and not given(element.forces)
require:
  - {that: is_slight, when: is_slight}
  - not_checked: true
    when: notch.remaining == 0
    note:
      en: "The solid is cut right through from {notch.start} to {notch.end}, and no other member fills the gap"
      pt: "O sólido está interrompido de {notch.start} a {notch.end}, e nenhum outro elemento preenche o trecho"
  - {that: VSd <= VRd2, when: not is_slight and notch.remaining > 0 and (stated(VSd > VRd2) or awaits_forces)}
  - not_checked: true
    when: not is_slight and notch.remaining > 0 and not awaits_forces and not stated(VSd > VRd2)
    note:
      en: "From {notch.start} to {notch.end}, {notch.remaining} of the section is left; the other checks took the whole one"
      pt: "De {notch.start} a {notch.end}, restam {notch.remaining} da seção; as demais verificações usaram a seção inteira"
unit: kN
remedy: {en: Design the reduced section and its steel., pt: Dimensione a seção reduzida e a sua armadura.}
examples:
  - given: &beam
      concrete: C30
      section: 20 x 50 cm
      notches: [{start: 0 m, end: 0.3 m, height: 20 cm, remaining: 40 %}]
      forces: [{state: uls, x: 0.1 m, V: 220 kN}]
    expect: fail
    limit: 203.7 kN
    source: 0.27 × 0.88 × 21.43 MPa × 20 × 20 cm
  - {given: {<<: *beam, forces: [{state: uls, x: 2 m, V: 220 kN}]}, expect: warning}
  - {given: {<<: *beam, forces: null}, expect: missing_data, missing: [forces]}
  - {given: {<<: *beam, kind: column, forces: null}, expect: warning, says: 40 %}
  - {given: {<<: *beam, notches: [{start: 0 m, end: 0.3 m, height: 48 cm, remaining: 96 %}]}, expect: pass}
  - {given: {<<: *beam, notches: [{start: 2 m, end: 2.1 m, height: 0 cm, remaining: 0 %}]}, expect: warning, says: right through}
