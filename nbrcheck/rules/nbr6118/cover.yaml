title: {en: Cover, pt: Cobrimento}
clause: 7.4.7.2
basis: standard
evidence: corroborated
severity: major
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_cover, nbr6118/_measured]
mechanics: [concrete.cover, concrete.section_figures]
# Bars measured in an IFC decide; without them, the declared cover does.
worst: layer in covers(element)
steps:
  c_nom:
    title: {en: Nominal cover required, pt: Cobrimento nominal exigido}
    unit: mm
    cases:
      - when: element.kind == 'column' and in_soil
        value: max(c_table - allowance, 45 * mm) if exposure == 'IV' else 45 * mm
        clause: table 7.2 note d
        note:
          en: "A column in contact with soil next to its foundation needs at least 45 mm (in_soil)"
          pt: "O trecho de pilar em contato com o solo, junto à fundação, exige ao menos 45 mm (in_soil)"
      - when: layer.top and stated(element.top_finish) and element.kind in ['slab', 'beam']
        value: 15 * mm
        clause: table 7.2 note b
        note:
          en: "The top face lies under screed or a finish, so 15 mm and the bar's size govern"
          pt: "A face superior recebe contrapiso ou revestimento: valem 15 mm e o diâmetro da barra"
      - value: c_table - allowance
  phi:
    title: {en: Diameter of the bar or bundle, pt: Diâmetro da barra ou do feixe}
    value: layer.diameter
    assume: 0
    unit: mm
    clause: 7.4.7.5
    note:
      en: "The bars' size is not known, so cover was not compared with it"
      pt: "O diâmetro das barras não é conhecido, e o cobrimento não foi comparado com ele"
require:
  - that: layer.cover >= c_nom
  - {that: layer.cover >= phi, clause: 7.4.7.5}
  - all_read
unit: mm
figure: section_figure(element)
tolerance: 0.5 * mm if layer.measured else 0
remedy:
  en: Increase the cover, and check the effective depth again.
  pt: Aumente o cobrimento e verifique de novo a altura útil.
examples:
  - {given: {concrete: C25, exposure: II, cover: 30 mm}, expect: pass, limit: 30 mm}
  - {given: {concrete: C25, exposure: II, cover: 25 mm}, expect: fail, value: 25 mm, limit: 30 mm}
  - {given: {concrete: C25, exposure: II, cover: 29.6 mm}, expect: fail}
  - {given: {concrete: C30, exposure: II, cover: 25 mm}, expect: pass, limit: 25 mm, says: above the minimum class}
  - {given: {concrete: C30, exposure: II, cover: 25 mm, prestressing: bonded}, expect: fail, limit: 30 mm}
  - {given: {kind: slab, concrete: C30, exposure: III, cover: 30 mm}, expect: fail, limit: 35 mm}
  - {given: {kind: pile_cap, concrete: C20, exposure: I, cover: 25 mm}, expect: fail, limit: 30 mm}
  - {given: {kind: column, concrete: C40, exposure: II, cover: 40 mm, in_soil: true}, expect: fail, limit: 45 mm}
  - {given: {kind: column, concrete: C40, exposure: IV, cover: 45 mm, in_soil: true}, expect: fail, limit: 50 mm}
  - {given: {concrete: C30, exposure: II, cover: 40 mm, chemical_exposure: true}, expect: fail, limit: 50 mm}
  - {given: {concrete: C25, exposure: II, cover: 25 mm, strict_control: true}, edition: 2014, expect: pass}
  - {given: {concrete: C25, exposure: II, cover: 25 mm, strict_control: true}, edition: 2023, expect: fail}
  - {given: {concrete: C25, exposure: II, cover: 25 mm, strict_control: true, precast: true}, expect: pass}
  - {given: {concrete: C30, exposure: II, cover: 20 mm, strict_control: true, precast: true}, expect: fail}
  - {given: {kind: slab, concrete: C25, exposure: II, cover: 25 mm, top_cover: 15 mm}, expect: fail, limit: 25 mm}
  - {given: {kind: slab, concrete: C25, exposure: II, cover: 25 mm, top_cover: 15 mm, top_finish: true}, expect: pass}
  - given: {concrete: C25, exposure: II, cover: 30 mm, reinforcement: [{role: bottom, bars: 2 Ø 32}]}
    expect: fail
    limit: 32 mm
  - given: {concrete: C25, exposure: II, cover: 30 mm, reinforcement: [{role: bottom, bars: 6 Ø 20, bundle: 3}]}
    expect: fail
    limit: 34.6 mm
  - given:
      concrete: C25
      exposure: II
      cover: 30 mm
      reinforcement: [{role: stirrup, bars: Ø 5 c/15, cover: 25 mm, measured: true}]
    expect: fail
    part: stirrup
    value: 25 mm
  - given: {concrete: C25, exposure: II, reinforcement: [{role: stirrup, bars: Ø 5 c/15, cover: 29.6 mm, measured: true}]}
    expect: pass
  - given: {concrete: C25, exposure: II, reinforcement: [{role: stirrup, bars: Ø 5 c/15, cover: 30 mm, measured: true, incomplete: true}]}
    expect: missing_data
  - {given: {cover: 30 mm}, expect: missing_data, missing: [exposure]}
  - {given: {cover: 25 mm, exposure: II}, expect: missing_data, missing: [concrete]}
  - {given: {cover: 5 mm}, expect: fail, limit: 20 mm}
  - {given: {cover: 50 mm}, expect: pass, limit: 50 mm}
  - {given: &stub {kind: column, concrete: C30, exposure: II, cover: 25 mm, may_touch_soil: true}, expect: missing_data, missing: [in_soil]}
  - {given: {<<: *stub, in_soil: false}, expect: pass}
  - {given: {<<: *stub, cover: 45 mm}, expect: pass}
  - {given: {<<: *stub, cover: 20 mm}, expect: fail, limit: 25 mm}
  - given:
      concrete: C25
      exposure: II
      cover: 30 mm
      section: 20 x 50 cm
      reinforcement: [{role: bottom, bars: 2 Ø 16, positions: [[-5 cm, -23 cm], [5 cm, -23 cm]]}, {role: stirrup, bars: Ø 5 c/15}]
    expect: fail
    value: 7 mm
    source: 20 mm to the axis, less half the bar and the stirrup
  - {given: {concrete: C25, exposure: II}, expect: missing_data, missing: [cover]}
  - given: {concrete: C25, exposure: II, cover: 30 mm, section: 20 x 50 cm, reinforcement: [{role: bottom, bars: 3 Ø 16}]}
    expect: pass
    limit: 30 mm
