title: {en: Spacing of slab bars, pt: Espaçamento máximo das barras de lajes}
clause: "20.1"
basis: standard
evidence: corroborated
severity: major
kinds: [slab]
uses: [nbr6118/_section, nbr6118/_measured]
when: not is_ribbed(element) and not element.is_prestressed
worst: bar in with_role(element, ['bottom', 'top', 'secondary', 'mesh'])
steps:
  s: {value: "first_given(bar.bars.spacing, first_given(bar.width, 1 * m) / bar.bars.count if not stated(bar.measured) else bar.bars.spacing)", unit: cm}
  s_main:
    unit: cm
    value:
      by_edition:
        2014: min(2 * h, 20 * cm)
        2023: min(2 * h, 15 * bar.bars.least_diameter if bar.bars.least_diameter >= 20 * mm else 20 * cm)
  s_max: {value: "33 * cm if distributes(element, bar) and not stated(element.spanning == 'two_way' and bar.face != 'top') else s_main", unit: cm}
require: [{that: s <= s_max, when: (given(s) or not stated(bar.measured)) and (stated(s <= s_max + slack) or all_read)}, all_read]
tolerance: slack
place: place_of(bar, 'spacing')
remedy: {en: Bring the bars closer., pt: Reduza o espaçamento das barras.}
examples:
  - {given: {thickness: 12 cm, reinforcement: [{role: bottom, bars: Ø 8 c/20}, {role: secondary, bars: Ø 5 c/30}]}, expect: pass}
  - {given: {thickness: 8 cm, reinforcement: [{role: bottom, bars: Ø 8 c/20}]}, expect: fail, limit: 16 cm}
  - {given: {thickness: 12 cm, reinforcement: [{role: secondary, bars: Ø 5 c/35}]}, expect: fail, limit: 33 cm}
  - {given: &thick {thickness: 30 cm, reinforcement: [{role: bottom, bars: Ø 20 c/25}]}, expect: pass, limit: 30 cm}
  - {given: *thick, edition: 2014, expect: fail, limit: 20 cm}
  - {given: {thickness: 12 cm}, expect: missing_data, missing: [reinforcement]}
