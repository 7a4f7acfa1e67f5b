title: {en: Member without main bars, pt: Elemento sem armadura principal}
clause: 17.3.5
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap]
uses: [nbr6118/_measured]
mechanics: [concrete.absent_bars]
when:
  - stated(element.bars_modelled) and not element.is_prestressed
  - not stated(element.plain) and not stated(not element.load_bearing)
steps:
  has_main_bars:
    cases:
      - when: "groups_with_role(element, ['bottom', 'top', 'longitudinal', 'tie', 'mesh', 'secondary']) > 0"
        value: true
      - when: "element.kind not in ['beam', 'column'] and bars_of_no_role(element) > 0"
        missing: reinforcement.role
        note: {en: what its bars do could not be told, pt: não foi possível identificar a função de suas barras}
      - {when: has_unread(element), value: all_read}
      - value: false
        note:
          en: The model details the bars of members like this one, and gives it no main bars
          pt: O modelo detalha a armadura dos elementos semelhantes, e não traz a armadura principal deste
require:
  - {that: has_main_bars, when: "element.kind in ['beam', 'column', 'wall']"}
  - {that: has_main_bars, when: element.kind == 'slab', clause: 19.3.3.2}
  - {that: has_main_bars, when: element.kind == 'footing', clause: 22.6.4.1}
  - {that: has_main_bars, when: element.kind == 'pile_cap', clause: 22.7.4.1}
explains: reinforcement
remedy:
  en: "Detail the member and export its bars. If they are detailed elsewhere, give them, or write `bars_modelled: false`."
  pt: "Detalhe o elemento e exporte suas barras. Se o detalhe está em outro lugar, informe-as, ou use `bars_modelled: false`."
examples:
  - {given: {bars_modelled: true, reinforcement: [{role: bottom, bars: 2 Ø 10}]}, expect: pass}
  - {given: {bars_modelled: true}, expect: fail, says: no main bars}
  - {given: {kind: column, bars_modelled: true, reinforcement: [{role: starter, bars: 4 Ø 10}]}, expect: fail}
  - {given: {kind: slab, bars_modelled: true, reinforcement: [{role: other, bars: 9 Ø 10}]}, expect: missing_data}
  - {given: {bars_modelled: true, reinforcement: [{role: other, incomplete: true}]}, expect: missing_data}
  - {given: {kind: footing, bars_modelled: true, plain: true}, expect: not_applicable}
  - {given: {section: 20 x 50 cm}, expect: not_applicable}
