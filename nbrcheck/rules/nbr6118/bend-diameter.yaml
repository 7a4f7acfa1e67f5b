title: {en: Diameter of bends, pt: Diâmetro dos pinos de dobramento}
clause: table 9.1
basis: standard
evidence: corroborated
severity: minor
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_measured]
worst: bar in bent_groups(element)
tables:
  pin:
    unit: ""
    missing: steel
    columns: [CA-25, CA-50, CA-60]
    rows:
      thin stirrup: [3, 3, 3]
      under 20 mm: [4, 5, 6]
      from 20 mm: [5, 8, "-"]
      bent up: [10, 15, 18]
steps:
  phi: {value: bar.bars.diameter, unit: mm}
  is_stirrup: stated(bar.role == 'stirrup')
  row: >-
    'bent up' if stated(bar.bent_up) else 'thin stirrup' if is_stirrup and phi <= 10 * mm
    else 'under 20 mm' if phi < 20 * mm else 'from 20 mm'
  grade: first_given(bar.steel, element.steel)
  D_min:
    unit: mm
    cases:
      - {when: given(grade), value: "pin(row, grade) * phi"}
      - when: bar.bend_diameter + slack >= first_given(pin(row, 'CA-60'), pin(row, 'CA-50')) * phi
        value: first_given(pin(row, 'CA-60'), pin(row, 'CA-50')) * phi
        note: &any {en: The verdict holds for any steel, pt: O resultado vale para qualquer aço}
      - {when: "bar.bend_diameter + slack < pin(row, 'CA-25') * phi", value: "pin(row, 'CA-25') * phi", note: *any}
      - missing: steel
require:
  - {that: bar.bend_diameter >= D_min, when: not is_stirrup and row != 'bent up'}
  - {that: bar.bend_diameter >= D_min, when: is_stirrup and row != 'bent up', clause: table 9.2}
  - {that: bar.bend_diameter >= D_min, when: row == 'bent up', clause: 18.2.2, evidence: single_source}
  - all_read
unit: mm
tolerance: slack
place: place_of(bar, 'bend_diameter')
remedy: {en: Bend the bars on a larger pin., pt: Dobre as barras com pino de maior diâmetro.}
examples:
  - {given: {steel: CA-50, reinforcement: [{role: bottom, bars: 2 Ø 16, bend_diameter: 80 mm}]}, expect: pass, limit: 80 mm}
  - {given: {steel: CA-50, reinforcement: [{role: bottom, bars: 2 Ø 20, bend_diameter: 100 mm}]}, expect: fail, limit: 160 mm}
  - {given: {steel: CA-50, reinforcement: [{role: top, bars: 2 Ø 16, bend_diameter: 80 mm, bent_up: true}]}, expect: fail, limit: 240 mm}
  - {given: {reinforcement: [{role: stirrup, bars: Ø 8 c/15, bend_diameter: 24 mm}]}, expect: pass}
  - {given: {reinforcement: [{role: bottom, bars: 2 Ø 16, bend_diameter: 70 mm}]}, expect: missing_data, missing: [steel]}
  - {given: {steel: CA-50, reinforcement: [{role: bottom, bars: 2 Ø 16, bent: true}]}, expect: missing_data, missing: [reinforcement.bend_diameter]}
  - {given: {steel: CA-50, reinforcement: [{role: bottom, bars: 2 Ø 16}]}, expect: not_applicable}
