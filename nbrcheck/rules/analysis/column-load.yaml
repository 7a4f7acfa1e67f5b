title: {en: A column's load beside the analysis, pt: Carga do pilar diante da análise}
basis: method
source: {en: Audit of the designer's forces by an independent analysis, pt: Auditoria dos esforços do projetista por análise independente}
evidence: corroborated
severity: critical
kinds: [column, wall]
mechanics: [analysis]
when: [is_analysed(element) and not takes_our_forces(element), too_low or too_high]
worst: load in column_loads(element)
steps:
  # Correct programs differ by up to a fifth in one column.
  too_low: load.given < 0.75 * load.least
  too_high: load.given > 2 * load.greatest and stated(project.analysis.loads_confirmed)
require:
  - not_checked: true
    when: too_low
    note:
      en: "The designer's {load.given} is far below the {load.least} to {load.greatest} of the analysis"
      pt: "A carga do projetista, {load.given}, fica muito abaixo da faixa da análise, de {load.least} a {load.greatest}"
  - {that: load.given <= 2 * load.greatest, when: too_high, basis: practice, unit: kN}
remedy:
  en: Ask the designer what carries the difference.
  pt: Pergunte ao projetista que peça recebe a diferença.
examples:
  - given: {concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}, forces: [{state: characteristic, N: 60 kN}]}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    expect: warning
    says: 103 kN
  - given: {concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}, forces: [{state: characteristic, N: 95 kN}]}
    project: *on
    expect: not_applicable
