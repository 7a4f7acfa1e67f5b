title: {en: Minimum stirrups, pt: Armadura transversal mínima}
clause: 17.4.1.1.1
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column]
uses: [nbr6118/_deep_beam, nbr6118/_materials, nbr6118/_section, nbr6118/_measured]
mechanics: [concrete.shear, concrete.demands, concrete.sideways]
# 17.4.1.1.2 exempts a beam as wide as a slab, and a member that is mainly compressed.
when:
  - not is_corbel
  - element.kind == 'beam' or acts_as_beam(element)
  - not stated(section.is_round) and not stated(bw > 5 * (overall_width(section) if axis == 'x' else first_given(element.effective_depth, h)))
worst: [axis in web_axes(element), bar in stirrups_of(element)]
part: bar.label if axis == 'y' else 'stirrup x'
steps:
  bw: {replaces: true, value: "web_width(section, axis == 'x')", unit: cm}
  rho_sw: {value: "links_of(element, bar).Asw / (bw * sin(first_given(bar.angle, 90 * deg)))", unit: "%"}
  grade: first_given(bar.steel, element.steel)
  fywk:
    unit: MPa
    cases:
      - {when: given(grade), value: yield_strength(grade)}
      - when: stated(rho_sw >= 0.2 * fctm / yield_strength('CA-25'))
        value: yield_strength('CA-25')
        note: &any {en: The verdict holds for any steel, pt: O resultado vale para qualquer aço}
      - {when: stated(rho_sw < 0.2 * fctm / yield_strength('CA-60')), value: yield_strength('CA-60'), note: *any}
      - missing: steel
  rho_sw_min: {value: 0.2 * fctm / fywk, unit: "%"}
require: [{that: rho_sw >= rho_sw_min, when: stated(rho_sw >= rho_sw_min) or all_read}]
unit: "%"
place: place_of(bar, 'spacing')
remedy: {en: Use closer or thicker stirrups., pt: Reduza o espaçamento ou aumente a bitola dos estribos.}
examples:
  - given: &beam {concrete: C35, steel: CA-50, section: 80 x 100 cm, reinforcement: [{role: stirrup, bars: "Ø 8 c/17,5", legs: 4}]}
    expect: pass
    limit: 0.1284 %
    source: 10.27 cm²/m in the cap beam of the road bridge
  - {given: {<<: *beam, reinforcement: [{role: stirrup, bars: Ø 8 c/20, legs: 4}]}, expect: fail, value: 0.1257 %}
  - {given: {<<: *beam, concrete: C90}, expect: fail, limit: 0.2018 %}
  - {given: {<<: *beam, steel: null}, expect: missing_data, missing: [steel]}
  - {given: {<<: *beam, steel: null, reinforcement: [{role: stirrup, bars: Ø 8 c/20}]}, expect: fail}
