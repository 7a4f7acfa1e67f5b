title: {en: Cover inside a hollow section, pt: Cobrimento interno de seção vazada}
basis: method
source: {en: The thickness of the wall, pt: A espessura da parede}
evidence: corroborated
severity: major
kinds: [column, beam, member, pile, caisson]
not_checked: true
# The void may be a class milder than the outside, which is worth 10 mm.
when:
  - element.section.shape in ['ring', 'box'] and not any([stated(each.measured) for each in element.reinforcement])
  - c_inner < max(element.cover - 10 * mm, min(element.cover, 20 * mm)) - 0.5 * mm
steps:
  t_wall: {value: "first_given((element.section.diameter - element.section.inner_diameter) / 2, element.section.wall)", unit: mm}
  c_inner:
    unit: mm
    value: >-
      t_wall - element.cover - max([each.bars.diameter for each in element.reinforcement if each.role != 'stirrup'])
      - first_given(max([each.bars.diameter for each in element.reinforcement if each.role == 'stirrup']), 0)
note:
  en: "A wall of {t_wall}, less the cover and the bars, leaves at most {c_inner} to the void"
  pt: "A parede de {t_wall}, descontados o cobrimento e as barras, deixa no máximo {c_inner} até o vazio"
remedy: {en: Thicken the wall or fill the void., pt: Aumente a espessura da parede ou preencha o vazio.}
examples:
  - given: &ring
      section: {shape: ring, diameter: 80 cm, wall: 6 cm}
      cover: 30 mm
      reinforcement: [{role: longitudinal, bars: 12 Ø 16}, {role: stirrup, bars: Ø 6.3 c/15}]
    expect: warning
    says: 7.7 mm
    source: 60 − 30 − 6.3 − 16
  - {given: {<<: *ring, section: {shape: box, width: 60 cm, height: 60 cm, wall: 6 cm}}, expect: warning}
  - {given: {<<: *ring, section: {shape: ring, diameter: 80 cm, wall: 9 cm}}, expect: not_applicable}
