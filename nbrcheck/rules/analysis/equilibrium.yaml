title: {en: Equilibrium of the analysis, pt: Equilíbrio da análise}
basis: method
source: {en: Independent analysis, pt: Análise independente}
evidence: corroborated
severity: critical
kinds: [site]
mechanics: [analysis]
not_checked: true
when: is_structure(element) and is_out_of_balance()
note:
  en: The reactions do not equal the loads, so the analysis passes nothing
  pt: As reações não igualam as cargas, e por isso a análise não aprova nenhuma peça
remedy:
  en: Give the designer's forces, and report the model that does this.
  pt: Informe os esforços do projetista, e relate o modelo em que isso ocorre.
examples:
  - given: {}
    project: {analysis: {loads_confirmed: true, wind: none}}
    elements: [{id: P1, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]], loads: {points: {permanent: 100 kN}}}]
    expect: not_applicable
