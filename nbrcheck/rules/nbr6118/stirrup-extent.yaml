title: {en: Stirrups along the whole beam, pt: Estribos em toda a extensão da viga}
clause: 18.3.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam]
uses: [nbr6118/_deep_beam, nbr6118/_section, nbr6118/_measured]
mechanics: [concrete.stirrup_zones]
when:
  - not is_corbel
  - has_stirrup_zones(element) and not stated(bw > 5 * first_given(element.effective_depth, h))
worst: gap in bare_stretches(element)
part: "'stirrup'"
steps:
  b_support:
    title: {en: Width of a support in that stretch, pt: Largura de um apoio nesse trecho}
    unit: cm
    cases:
      - {when: gap.may_be_support, missing: support_faces}
      - value: 0
    between: [0 * m, 1 * m]
  s: {title: {en: Stretch with no stirrups, pt: Trecho sem estribos}, value: "max(gap.length - b_support, 0)", unit: cm}
  s_max: {value: "min(0.6 * first_given(depth(element, 'bottom'), depth(element, 'top'), h), 30 * cm)", unit: cm}
require: [{that: s <= s_max, when: stated(s <= s_max + slack) or all_read}]
note: {en: "From x = {gap.start}", pt: "A partir de x = {gap.start}"}
tolerance: slack
remedy: {en: Run the stirrups from support to support., pt: Distribua os estribos de apoio a apoio.}
examples:
  - given: &beam
      section: 20 x 50 cm
      effective_depth: 45 cm
      length: 5 m
      continuous: false
      reinforcement: [{role: stirrup, bars: Ø 8 c/10, start: 0.2 m, end: 1.5 m}, {role: stirrup, bars: Ø 8 c/20, start: 1.6 m, end: 4.8 m}]
    expect: pass
    limit: 27 cm
  - given: {<<: *beam, reinforcement: [{role: stirrup, bars: Ø 8 c/10, end: 1.5 m}, {role: stirrup, bars: Ø 8 c/10, start: 3.5 m}]}
    expect: fail
    value: 200 cm
  - {given: &late {<<: *beam, reinforcement: [{role: stirrup, bars: Ø 8 c/10, start: 0.6 m}]}, expect: missing_data, missing: [support_faces]}
  - {given: {<<: *late, support_faces: [{start: 0 m, end: 0.2 m}, {start: 4.8 m, end: 5 m}]}, expect: fail, value: 40 cm}
