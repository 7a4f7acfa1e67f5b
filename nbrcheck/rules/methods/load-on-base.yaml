title: {en: "Loads that do not reach the ground", pt: "Cargas que não chegam ao terreno"}
basis: method
source: {en: "Completeness of the check", pt: "Completude da verificação"}
evidence: corroborated
severity: critical
kinds: [footing, retaining_wall, slope, pile_cap, pile, caisson]
materials: [any]
steps:
  # A beam gives a foundation its shear alone.
  cantilevers: >-
    [e.label for e in carried(element) if e.kind == 'beam' and len(supports(e)) == 1
    and any(stated(row.M != 0) for row in first_given(e.forces, []))]
  left_out:
    cases:
      - when: element.kind == 'footing'
        value: "cantilevers + [e.label for e in carried(element) if e.kind in ['footing', 'pile_cap', 'slab', 'retaining_wall', 'cable'] and not stated(e.on_ground)]"
      - when: element.kind == 'retaining_wall'
        value: "[e.label for e in carried(element) if e.kind in ['column', 'wall', 'beam', 'slab', 'member', 'cable']]"
      - {when: element.kind == 'slope', value: "[e.label for e in carried(element)]"}
      - value: "cantilevers + [e.label for e in carried(element) if e.kind in ['slab', 'cable'] and given(e.forces) and not stated(e.on_ground)]"
not_checked: true
when: len(left_out) > 0 and not (given(element.forces) and element.kind == 'retaining_wall' and any(given(row.N) for row in element.forces))
note:
  en: "{first(left_out)} rests on it, and not all of that load is taken down to the ground"
  pt: "{first(left_out)} se apoia nele, e nem toda essa carga é levada ao terreno"
remedy:
  en: "Give that load in its forces, or as a slope's surcharge; except on a wall, then waive this finding."
  pt: "Informe essa carga nos esforços dele, ou como sobrecarga do talude; salvo em muro, dispense então este apontamento."
examples:
  - {given: {kind: retaining_wall}, elements: &deck [{id: V1, kind: beam, supported_by: X}], expect: warning, says: V1 rests on it}
  - {given: {kind: retaining_wall, forces: [{state: characteristic, N: 80 kN/m}]}, elements: *deck, expect: not_applicable}
  - {given: {}, elements: [{id: B, kind: footing, supported_by: X}], expect: warning}
  - {given: {kind: slope}, elements: [{id: S1, kind: footing, supported_by: X}], expect: warning, says: S1 rests on it}
  - {given: {kind: pile_cap}, elements: [{id: V1, kind: beam, supported_by: X, forces: [{state: uls, M: -270 kN.m}]}], expect: warning}
