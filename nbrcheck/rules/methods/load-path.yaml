title: {en: Load path to the ground, pt: Caminho das cargas até o solo}
basis: method
source:
  en: Equilibrium; the two limits only decide what is pointed out for review
  pt: Equilíbrio; os dois limites só decidem o que é apontado para revisão
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson]
materials: any
mechanics: [load_path]
when: path != 'none'
steps:
  off_pile: {title: {en: "Eccentricity let pass, over the pile's size", pt: "Excentricidade tolerada, sobre a dimensão da estaca"}, value: 0.1}
  longest_cantilever: {title: {en: "Longest cantilever let pass, over its depth", pt: "Maior balanço tolerado, sobre a sua altura"}, value: 10}
  path: "load_path(element, off_pile, longest_cantilever, 2 * cm)"
require:
  - {that: path == 'reaches', when: path != 'doubtful'}
  - {not_checked: true, when: path == 'doubtful', note: {en: Confirm it on the drawings, pt: Confirme nos desenhos}}
cause: stops_at(element)
remedy:
  en: Add or move the support. If the model leaves out a real one, name it in `supported_by`.
  pt: Acrescente ou reposicione o apoio. Se ele existe e o modelo não o mostra, informe-o em `supported_by`.
examples:
  - given: &column {kind: column, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]]}
    elements: [&footing {id: S1, kind: footing, section: 100 x 100 cm, height: 40 cm, at: [0 m, 0 m, 0 m]}]
    expect: pass
  - {given: *column, elements: [{<<: *footing, at: [3 m, 0 m, 0 m]}], expect: fail, says: rests on nothing}
  - {given: *column, elements: [{<<: *footing, at: [0.55 m, 0 m, 0 m]}], expect: fail, says: 5 cm outside S1}
  - {given: *column, elements: [{id: S1, kind: footing}], expect: missing_data, missing: [supported_by]}
  - given: *column
    elements:
      - {<<: *footing, kind: pile_cap}
      - {id: E1, kind: pile, section: Ø 30 cm, length: 8 m, at: [0.2 m, 0 m, -0.4 m]}
    expect: fail
    says: 20 cm off that of the single pile
  - given: *column
    elements: [{id: V1, kind: beam, section: 20 x 40 cm, axis: [[0 m, 0 m, 3 m], [2 m, 0 m, 3 m]]}]
    expect: warning
    says: no foundations
