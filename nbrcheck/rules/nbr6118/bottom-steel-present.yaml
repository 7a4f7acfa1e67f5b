title: {en: Bottom steel of a footing or cap, pt: Armadura inferior de sapata ou bloco}
clause: 22.6.4.1
basis: standard
evidence: corroborated
severity: critical
kinds: [footing, pile_cap]
uses: [nbr6118/_measured]
mechanics: [concrete.absent_bars]
# One with no main bars at all is reported by bars-present.
when:
  - stated(element.bars_modelled) and not stated(element.plain)
  - "groups_with_role(element, ['bottom', 'top', 'tie', 'mesh']) > 0"
  - len(supports(element)) > 1 if element.kind == 'pile_cap' else any([e.kind == 'column' for e in carried(element)])
steps:
  ways: {title: {en: Directions that have bottom bars, pt: Direções com armadura inferior}, value: bottom_directions(element)}
  is_doubtful: element.kind == 'pile_cap' and ways == 0 and bars_of_no_role(element) > 0
  needed: {title: {en: Directions needed, pt: Direções necessárias}, value: 2 if element.kind == 'footing' else 1}
require:
  - that: ways >= needed
    when: element.kind == 'footing' and (ways >= needed or all_read)
    note: &counted
      en: The value is the number of directions that have bottom bars
      pt: O valor é o número de direções em que há armadura inferior
  - {that: ways >= needed, when: element.kind == 'pile_cap' and not is_doubtful and (ways >= needed or all_read), clause: 22.7.4.1.1, note: *counted}
  - not_checked: true
    when: is_doubtful
    clause: 22.7.4.1.1
    note:
      en: No bottom bar runs from pile to pile; some bars are too short for that, or of a shape that was not understood
      pt: Nenhuma barra inferior vai de estaca a estaca; há barras curtas demais para isso, ou de forma não reconhecida
  - not_checked: true
    when: element.kind == 'footing' and bottom_directions(element, 50 * cm) < ways
    note:
      en: The bottom bars leave a strip of 50 cm or more bare, and should be spread evenly
      pt: As barras inferiores deixam uma faixa de 50 cm ou mais sem armadura, e deveriam ser distribuídas uniformemente
remedy:
  en: Spread bottom bars over the whole footing, both ways; in a cap, lay them over the piles.
  pt: Distribua a armadura inferior por toda a sapata, nas duas direções; no bloco, disponha-a sobre as estacas.
examples:
  - given: &footing
      bars_modelled: true
      reinforcement: [&x {role: bottom, direction: x, bars: Ø 10 c/15}, {role: bottom, direction: y, bars: Ø 10 c/15}]
    elements: &column [{id: P1, kind: column, supported_by: [X]}]
    expect: pass
  - {given: {<<: *footing, reinforcement: [*x]}, elements: *column, expect: fail}
  - {given: {<<: *footing, reinforcement: [*x, {role: bottom, direction: y, bars: Ø 10 c/70}]}, elements: *column, expect: warning}
  - {given: {<<: *footing, reinforcement: [{<<: *x, incomplete: true}]}, elements: *column, expect: missing_data}
  - given: {kind: pile_cap, bars_modelled: true, supported_by: [E1, E2], reinforcement: [{role: top, bars: 4 Ø 10}]}
    elements: [{id: E1, kind: pile}, {id: E2, kind: pile}]
    expect: fail
