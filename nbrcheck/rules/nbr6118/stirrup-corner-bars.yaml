title: {en: Bars in the top corners of stirrups, pt: Barras nos cantos superiores dos estribos}
clause: 18.3.3.2
basis: standard
evidence: corroborated
severity: minor
editions: [2026]
kinds: [beam]
uses: [nbr6118/_measured]
mechanics: [concrete.absent_bars]
# A continuous beam with no top bars is reported by top-steel-at-supports.
when:
  - stated(element.bars_modelled) and len(hogging_faces(element)) == 0
  - "groups_with_role(element, ['stirrup']) > 0 and groups_with_role(element, ['bottom']) > 0"
steps:
  has_top_bars:
    cases:
      - {when: "groups_with_role(element, ['top', 'longitudinal']) > 0", value: true}
      - {when: has_unread(element), value: all_read}
      - value: false
        note: {en: The beam has stirrups and no top bar, pt: A viga tem estribos e nenhuma barra superior}
require: has_top_bars
remedy: {en: Put a bar in each top corner of the stirrups., pt: Disponha uma barra (porta-estribo) em cada canto superior.}
examples:
  - given: {bars_modelled: true, reinforcement: [&ties {role: stirrup, bars: Ø 5 c/15}, &main {role: bottom, bars: 2 Ø 10}]}
    expect: fail
  - {given: {bars_modelled: true, reinforcement: [*ties, *main, {role: top, bars: 2 Ø 8}]}, expect: pass}
  - {given: {bars_modelled: true, reinforcement: [*ties, {<<: *main, incomplete: true}]}, expect: missing_data}
  - {given: {reinforcement: [*ties, *main]}, expect: not_applicable}
