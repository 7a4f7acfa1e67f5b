title: {en: Cover of ducts and strands, pt: Cobrimento de bainhas e cordoalhas}
clause: table 7.2 note a
basis: standard
evidence: corroborated
severity: major
kinds: [beam, column, slab, wall, pile, member]
uses: [nbr6118/_cover]
mechanics: [concrete.tendons]
when: element.is_prestressed
tables:
  duct_cover:
    clause: table 7.2
    unit: mm
    columns: [I, II, III, IV]
    rows:
      slab: [25, 30, 40, 50]
      beam or column: [30, 35, 45, 55]
steps:
  c: {value: "first_given(min([first_given(t.cover, element.tendon_cover) for t in element.tendons]), element.tendon_cover)", unit: mm}
  c_table: {replaces: true, value: "duct_cover('slab' if element.kind == 'slab' else 'beam or column', exposure)", unit: mm, clause: table 7.2}
  duct: {value: "first_given(max([first_given(t.duct_diameter, element.duct_diameter) for t in element.tendons]), element.duct_diameter)", unit: mm}
require:
  - c >= c_table - allowance
  - that: min(tendon_clearances(element)) >= c_table - allowance
    when: len(tendon_clearances(element)) > 0
    note: {en: The cover is also worked out from where the tendons lie, pt: O cobrimento também foi obtido da posição dos cabos}
  - {that: c >= 0.5 * duct, when: given(duct), clause: 7.4.7.5}
unit: mm
remedy: {en: Move the tendons further from the faces., pt: Afaste os cabos das faces.}
examples:
  - {given: &beam {prestressing: bonded, concrete: C30, exposure: II, tendon_cover: 35 mm}, expect: pass, limit: 35 mm}
  - {given: {<<: *beam, tendon_cover: 30 mm}, expect: fail}
  - {given: {<<: *beam, tendon_cover: 30 mm, concrete: C40}, expect: pass, limit: 30 mm}
  - {given: {<<: *beam, tendons: [{duct_diameter: 80 mm}]}, expect: fail, limit: 40 mm}
  - {given: {<<: *beam, tendon_cover: null}, expect: missing_data, missing: [tendon_cover]}
  - given: {concrete: C30, exposure: II, prestressing: bonded, section: 30 x 80 cm, tendon_cover: 50 mm, tendons: [{height: 4 cm, duct_diameter: 50 mm}]}
    expect: fail
    value: 15 mm
