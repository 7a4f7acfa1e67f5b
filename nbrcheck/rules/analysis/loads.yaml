title: {en: Loads of the analysis, pt: Cargas da análise}
basis: method
source: {en: Independent analysis, pt: Análise independente}
evidence: corroborated
severity: critical
kinds: [site]
mechanics: [analysis]
when: is_structure(element)
require: loads_are_known()
remedy:
  en: Give the loads and the wind in the project file, and then confirm them.
  pt: Informe as cargas e o vento no arquivo do projeto e, depois, confirme-os.
examples:
  - given: {}
    project: {analysis: {loads_confirmed: true, wind: none}}
    elements: &post [{id: P1, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}}]
    expect: pass
  - {given: {}, project: {analysis: {wind: none}}, elements: *post, expect: missing_data, missing: [project.analysis.loads_confirmed]}
