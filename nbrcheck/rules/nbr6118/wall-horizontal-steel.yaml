title: {en: Horizontal steel of wall-columns and bearing walls, pt: Armadura transversal de pilares-parede e paredes portantes}
clause: "18.5"
basis: standard
evidence: single_source
severity: major
kinds: [column, wall]
uses: [nbr6118/_column_steel]
mechanics: [concrete.column_bars]
when: stated(is_strip(element) or len([f for f in leaves if f.length > 5 * f.thickness]) > 0) and as_column
steps:
  leaves: leaves_of(section)
  # Where bars are lapped they count once, so the stretch with least steel is taken.
  As_v: {value: "min([each.As for each in steel_along(element)])", unit: cm2, per_metre: false}
  a_v:
    title: {en: Vertical steel a metre of face, pt: Armadura longitudinal por metro de face}
    value: As_v / (2 * (1 * m if is_strip(element) else sum([f.length for f in leaves])))
    unit: cm2/m
  a_h:
    title: {en: Horizontal steel a metre of face, pt: Armadura transversal por metro de face}
    value: horizontal_steel(element) / 2
    unit: cm2/m
require: [{that: a_h >= 0.25 * a_v, when: stated(a_h >= 0.25 * a_v) or all_read}]
unit: cm2/m
remedy:
  en: Add ties or horizontal bars. Where the design works out the bending of the plate, waive this finding.
  pt: Aumente os estribos ou as barras horizontais. Se o projeto calcula a flexão de placa, dispense este apontamento.
examples:
  - given: &column {section: 300 x 20 cm, reinforcement: [&bars {role: longitudinal, bars: 40 Ø 20}, {role: stirrup, bars: Ø 5 c/20}]}
    expect: fail
    value: 0.982 cm2/m
    limit: 5.236 cm2/m
  - {given: {<<: *column, reinforcement: [*bars, {role: stirrup, bars: Ø 10 c/12.5}]}, expect: pass}
  - {given: {<<: *column, section: 100 x 20 cm}, expect: not_applicable}
  - given: &wall
      kind: wall
      thickness: 20 cm
      reinforcement: [&a {role: bottom, bars: Ø 16 c/10}, &b {role: top, bars: Ø 16 c/10}, {role: secondary, bars: Ø 8 c/20}]
      forces: [{state: uls, N: 1500 kN/m}]
    expect: fail
    limit: 5.027 cm2/m
  - {given: {<<: *wall, reinforcement: [*a, *b]}, expect: missing_data, missing: [reinforcement]}
