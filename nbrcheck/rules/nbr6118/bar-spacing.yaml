title: {en: Clear spacing of bars, pt: Espaçamento livre entre barras}
clause: 18.3.2.2
basis: standard
evidence: corroborated
severity: major
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_measured]
mechanics: [concrete.spacing]
when: "element.kind in ['beam', 'column', 'slab'] and not element.is_prestressed or given(element.reinforcement)"
worst: [bar in gap_groups(element), "gap in gaps_of(element, bar)"]
part: gap.label
steps:
  a: {title: {en: Clear gap, pt: Espaçamento livre}, value: gap.clear_spacing, unit: mm}
  share: 0.5 if gap.between_layers else 1.2
  a_bar: {value: "max(20 * mm, gap.phi)", unit: mm}
  a_min:
    unit: mm
    cases:
      - {when: given(element.aggregate), value: "max(a_bar, share * element.aggregate)"}
      - {when: a + slack < a_bar, value: a_bar}
      - when: a >= share * 32 * mm
        value: a_bar
        note:
          en: "The aggregate is not known; the gap suits any up to 32 mm (aggregate)"
          pt: "O agregado não é conhecido; o espaçamento atende a qualquer um de até 32 mm (aggregate)"
      - missing: aggregate
  certain:
    cases:
      - {when: not given(gap.open_field) or not stated(a < a_min), value: true}
      - {when: gap.open_field == 'layers', missing: reinforcement.layers, note: {en: the bars do not fit in one layer, pt: as barras não cabem em uma camada}}
      - {when: gap.open_field == 'width', missing: reinforcement.width, note: {en: the bars do not fit in the usual band, pt: as barras não cabem na faixa usual}}
      - {when: a < a_min / 2, value: true}
      - missing: bars_per_side
require:
  - {that: a >= a_min, when: element.kind != 'column' and certain}
  - {that: a >= a_min, when: element.kind == 'column' and certain, clause: 18.4.2.2}
  - all_read
unit: mm
tolerance: slack
place: gap.place
remedy: {en: Use fewer and thicker bars or another layer or a wider section., pt: "Use menos barras e mais grossas, mais uma camada ou seção mais larga."}
examples:
  - given: &beam {section: 20 x 50 cm, cover: 30 mm, aggregate: 19 mm, reinforcement: [{role: bottom, bars: 3 Ø 16}, &stirrup {role: stirrup, bars: Ø 5 c/15}]}
    expect: pass
    value: 41 mm
    limit: 22.8 mm
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 5 Ø 16, layers: 1}, *stirrup]}, expect: fail, value: 12.5 mm}
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 5 Ø 16, layers: 2}, *stirrup]}, expect: pass, value: 41 mm}
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 5 Ø 16}, *stirrup]}, expect: missing_data, missing: [reinforcement.layers]}
  - {given: {<<: *beam, effective_depth: 46 cm, reinforcement: [{role: bottom, bars: 5 Ø 16}, *stirrup]}, expect: fail}
  - {given: {<<: *beam, effective_depth: 44 cm, reinforcement: [{role: bottom, bars: 5 Ø 16}, *stirrup]}, expect: pass}
  - {given: {<<: *beam, aggregate: null}, expect: pass, says: up to 32 mm}
  - {given: {reinforcement: [{role: bottom, bars: 4 Ø 16, clear_spacing: 25 mm}]}, expect: missing_data, missing: [aggregate]}
  - {given: {reinforcement: [{role: bottom, bars: 4 Ø 25, clear_spacing: 24 mm, measured: true}]}, expect: fail, limit: 25 mm}
  - {given: {aggregate: 19 mm, reinforcement: [{role: bottom, bars: 4 Ø 16, layer_spacing: 19.6 mm, measured: true}]}, expect: pass}
  - {given: {kind: pile_cap, reinforcement: [{role: tie, bars: 40 Ø 16, width: 70 cm, layers: 1}]}, expect: fail, value: 1.538 mm}
  - given: {kind: column, section: 20 x 20 cm, cover: 30 mm, aggregate: 19 mm, reinforcement: [{role: longitudinal, bars: 8 Ø 20}, *stirrup]}
    expect: pass
    value: 35 mm
  - {given: {kind: slab, aggregate: 19 mm, reinforcement: [{role: bottom, bars: Ø 20 c/4}]}, expect: fail, value: 20 mm}
