title: {en: "Loads that do not reach the ground", pt: "Cargas que não chegam ao terreno"}
basis: method
source: {en: "Completeness of the check", pt: "Completude da verificação"}
evidence: corroborated
severity: critical
kinds: [footing, retaining_wall]
materials: [any]
steps:
  left_out: >-
    [e.label for e in carried(element) if e.kind in ['footing', 'pile_cap', 'slab', 'retaining_wall', 'cable'] and not stated(e.on_ground)]
    if element.kind == 'footing' else [e.label for e in carried(element) if e.kind in ['column', 'wall', 'beam', 'slab', 'member', 'cable']]
not_checked: true
when: len(left_out) > 0 and not (given(element.forces) and element.kind == 'retaining_wall' and any(given(row.N) for row in element.forces))
note:
  en: "{first(left_out)} rests on it, and that load is not taken down to its base"
  pt: "{first(left_out)} se apoia nele, e essa carga não é levada à base"
remedy:
  en: "Give that load in its forces (N); on a footing, then waive this finding."
  pt: "Informe essa carga nos esforços dele (N); em sapata, dispense então este apontamento."
examples:
  - {given: {kind: retaining_wall}, elements: &deck [{id: V1, kind: beam, supported_by: X}], expect: warning, says: V1 rests on it}
  - {given: {kind: retaining_wall, forces: [{state: characteristic, N: 80 kN/m}]}, elements: *deck, expect: not_applicable}
  - {given: {}, elements: [{id: B, kind: footing, supported_by: X}], expect: warning}
