title: {en: Beam or column without stirrups, pt: Viga ou pilar sem estribos}
clause: 17.4.1.1.1
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, member]
uses: [nbr6118/_compressed_member, nbr6118/_deep_beam, nbr6118/_measured]
mechanics: [concrete.absent_bars, concrete.sideways]
# A member with no main bars either is reported once, by bars-present. 17.4.1.1.2 exempts a beam as wide as a slab.
when:
  - not is_corbel
  - stated(element.bars_modelled) and takes_column_detailing
  - "element.is_prestressed or groups_with_role(element, ['bottom', 'top', 'longitudinal']) > 0"
  - >-
    element.kind != 'beam' or 'x' in web_axes(element)
    or not stated(element.section.width > 5 * first_given(element.effective_depth, element.section.height))
steps:
  has_stirrups:
    cases:
      - {when: "groups_with_role(element, ['stirrup']) > 0", value: true}
      # Not limits: a piece this short may lie between two stirrups, and so many bars may be stirrups of a rare shape.
      - when: stated(element.length < 30 * cm) or stated(bars_of_no_role(element) * 50 * cm > element.length)
        missing: reinforcement
        note:
          en: no stirrup was recognised, but it is very short or has bars whose role could not be told
          pt: nenhum estribo foi reconhecido, mas a peça é muito curta ou tem barras de função não identificada
      - {when: has_unread(element), value: all_read}
      - value: false
        note:
          en: The model details this member's bars, and gives it no stirrups
          pt: O modelo detalha a armadura deste elemento, e não traz nenhum estribo
require:
  - {that: has_stirrups, when: element.kind == 'beam'}
  - {that: has_stirrups, when: element.kind != 'beam', clause: 18.4.3}
remedy: {en: Add stirrups along the whole member., pt: Disponha estribos ao longo de toda a peça.}
examples:
  - given: &beam {bars_modelled: true, section: 20 x 50 cm, length: 4 m, reinforcement: [{role: bottom, bars: 2 Ø 10}]}
    expect: fail
    says: no stirrups
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 2 Ø 10}, {role: stirrup, bars: Ø 5 c/15}]}, expect: pass}
  - {given: {<<: *beam, kind: column, reinforcement: [{role: longitudinal, bars: 4 Ø 10}]}, expect: fail}
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 2 Ø 10, incomplete: true}]}, expect: missing_data}
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 2 Ø 10}, {role: other, bars: 26 Ø 5}]}, expect: missing_data}
  - {given: {<<: *beam, section: 120 x 20 cm}, expect: not_applicable}
  - {given: {<<: *beam, bars_modelled: null}, expect: not_applicable}
