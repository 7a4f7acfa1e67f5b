title: {en: Strength of a cable, pt: Resistência de cabo}
basis: method
source:
  en: Breaking load over NBR 8800's rupture factor; a parabolic cable
  pt: Carga de ruptura dividida pelo coeficiente de ruptura da NBR 8800; cabo parabólico
evidence: single_source
severity: critical
kinds: [cable]
steps:
  cable: element.cable
  L: {value: "first_given(element.span, element.length)", unit: m}
  H: {title: {en: Horizontal pull, pt: Componente horizontal}, value: cable.load * L ** 2 / (8 * cable.sag), unit: kN}
  T_parabola: {value: "hypot(H, cable.load * L / 2)", unit: kN}
  T_given: {value: "max([abs(row.N) for row in forces(element, 'uls', ['N'])])", unit: kN}
  T_Sd:
    title: {en: Design force, pt: Força de cálculo}
    unit: kN
    cases:
      - {when: not given(cable.load), value: T_given}
      - value: max(T_given, T_parabola) if given(element.forces) else T_parabola
  gamma:
    value: cable.resistance_factor
    assume: 1.35
    note:
      en: "No clause covers cables; the breaking load is divided by NBR 8800's 1.35 for rupture (resistance_factor)"
      pt: "Nenhum item de norma trata de cabos; a carga de ruptura foi dividida pelo 1,35 da NBR 8800 (resistance_factor)"
  T_Rd: {value: "first_given(cable.strands, 1) * cable.breaking_load / gamma", unit: kN}
  pulls: "[row.N for row in forces(element, 'uls', ['N'])]"
require:
  - T_Sd <= T_Rd
  - that: T_Sd <= T_Rd * gamma / 1.35
    when: gamma < 1.35
    evidence: unverified
    note: {en: "The declared factor is below NBR 8800's 1.35 for rupture", pt: "O coeficiente declarado é menor que o 1,35 de ruptura da NBR 8800"}
  - not_checked: true
    when: min(pulls) < 0 and max(pulls) > 0
    note:
      en: N changes sign, and a cable takes no compression; what carries that force when it goes slack is not checked
      pt: N muda de sinal, e o cabo não resiste à compressão; não se verificou o que recebe essa força quando ele afrouxa
answers: {uls: [N]}
remedy: {en: Add strands or deepen the sag., pt: Acrescente cordoalhas ou aumente a flecha.}
examples:
  - {given: {cable: {strands: 16, breaking_load: 261 kN}, forces: [{state: uls, N: -4055.5 kN}]}, expect: fail, limit: 3093 kN}
  - {given: {span: 80 m, cable: {strands: 16, breaking_load: 261 kN, sag: 15 m, load: 45 kN/m}}, expect: pass, value: 3000 kN}
  - {given: {cable: {breaking_load: 261 kN, resistance_factor: 3}, forces: [{state: uls, N: -100.9 kN}]}, expect: fail, limit: 87 kN}
  - {given: {cable: {breaking_load: 261 kN}}, expect: missing_data, missing: [forces]}
  - {given: {cable: {breaking_load: 261 kN, resistance_factor: 1}, forces: [{state: uls, N: -250 kN}]}, expect: warning, limit: 193.3 kN}
  - {given: {cable: {breaking_load: 261 kN}, forces: [{state: uls, N: -100 kN}, {state: uls, N: 20 kN}]}, expect: warning, says: slack}
