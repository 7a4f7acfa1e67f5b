title: {en: Deflection by the analysis, pt: Flecha pela análise}
basis: method
source: {en: 'Independent analysis, with the limit of NBR 6118, table 13.3', pt: 'Análise independente, com o limite da NBR 6118, tabela 13.3'}
evidence: corroborated
severity: major
kinds: [beam, slab]
uses: [nbr6118/_deflection]
mechanics: [analysis]
when: takes_our_forces(element) and is_analysed(element) and element.material == 'concrete'
worst: sag in sags(element)
steps:
  check: "'total'"
  l: {value: sag.span * (2 if sag.cantilever else 1), unit: m}
  a: {title: {en: Final deflection, pt: Flecha final}, value: sag.deflection, unit: mm}
require: a - camber <= a_lim
unit: mm
note:
  en: The deflection is cracked, with the steel that strength needs; the least one is uncracked. Both hold creep
  pt: A flecha é a da peça fissurada, com a armadura que a resistência exige; a mínima, sem fissuração. Ambas incluem a fluência
remedy: {en: Deepen the section or add a camber., pt: Aumente a altura ou preveja contraflecha.}
examples:
  - given: &beam {concrete: C25, section: 20 x 50 cm, axis: [[0 m, 0 m, 3 m], [5 m, 0 m, 3 m]], hinges: [start, end], loads: {wall: 3 kN/m}}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    elements: &columns
      - {id: P1, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]]}
      - {id: P2, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[5 m, 0 m, 0 m], [5 m, 0 m, 3 m]]}
    expect: pass
    limit: 20 mm
  # Uncracked and at once: 5 × 10.9 × 5⁴ / (384 × 24 150 000 × 9.72e-5) = 38 mm.
  - {given: {<<: *beam, section: 20 x 18 cm, loads: {wall: 10 kN/m}}, project: *on, elements: *columns, expect: fail}
