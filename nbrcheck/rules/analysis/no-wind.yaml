title: {en: Wind on a building of some height, pt: Vento em edifício de certa altura}
basis: method
source: {en: Independent analysis, pt: Análise independente}
evidence: corroborated
severity: critical
kinds: [site]
mechanics: [analysis]
not_checked: true
when: is_structure(element) and height_with_no_wind() >= 12 * m
note:
  en: The project says that no wind reaches it, which is not credible from 12 m up
  pt: O projeto declara que o vento não o atinge, o que não é crível a partir de 12 m de altura
remedy:
  en: Give the wind in project.analysis.wind, or waive this finding with the reason.
  pt: Informe o vento em project.analysis.wind, ou dispense este apontamento com a justificativa.
examples:
  - given: {}
    project: &calm {analysis: {loads_confirmed: true, wind: none}}
    elements:
      - {id: P1, kind: column, concrete: C25, section: 90 x 90 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 15 m]]}
      - {id: V1, kind: beam, concrete: C25, section: 20 x 50 cm, axis: [[0 m, 0 m, 15 m], [2 m, 0 m, 15 m]]}
    expect: warning
  - given: {}
    project: *calm
    elements:
      - {id: P1, kind: column, concrete: C25, section: 90 x 90 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 6 m]]}
      - {id: V1, kind: beam, concrete: C25, section: 20 x 50 cm, axis: [[0 m, 0 m, 6 m], [2 m, 0 m, 6 m]]}
    expect: not_applicable
