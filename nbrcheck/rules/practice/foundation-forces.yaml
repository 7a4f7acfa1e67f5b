title: {en: A foundation's own forces against those that it is brought, pt: Esforços dados na fundação em relação aos que chegam a ela}
basis: practice
source:
  en: Equilibrium. The checks of the foundation use both sets of forces
  pt: Equilíbrio. As verificações da fundação usam os dois conjuntos de esforços
evidence: corroborated
severity: major
kinds: [footing, pile_cap, pile, caisson]
materials: [any]
mechanics: [ground.load_audit]
when: given(element.forces) and any(given(e.forces) for e in carried(element) if e.kind in ['column', 'wall', 'member'])
worst: pair in greatest_loads(element)
require: pair.own >= pair.brought
unit: kN
tolerance: 0.03 * abs(pair.brought)
remedy: {en: "Correct the foundation's forces, or leave them out.", pt: "Corrija os esforços da fundação, ou deixe de informá-los."}
examples:
  - given: {forces: [{state: characteristic, N: 1450 kN}]}
    elements: &column [{id: P, kind: column, supported_by: X, forces: [{state: characteristic, N: 1400 kN}]}]
    expect: pass
  - {given: {kind: pile_cap, forces: [{state: characteristic, N: 50 kN}]}, elements: *column, expect: warning, value: 50 kN, limit: 1400 kN}
  - {given: {forces: [{state: uls, N: 70 kN}]}, elements: *column, expect: warning, value: 70 kN, limit: 1400 kN}
  - {given: {forces: [{N: 1450 kN}]}, elements: *column, expect: missing_data, missing: [forces.state]}
  - {given: {forces: [{state: characteristic, N: 1359 kN}]}, elements: *column, expect: pass, source: 0.97 × 1400 = 1358 kN}
  - {given: {forces: [{state: characteristic, N: 1357 kN}]}, elements: *column, expect: warning}
