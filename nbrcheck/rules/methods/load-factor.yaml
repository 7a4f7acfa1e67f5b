title: {en: Design forces with no load factor, pt: Esforços de cálculo sem majoração}
basis: method
source: {en: "The least load factors of NBR 8681", pt: "Os menores coeficientes de ponderação da NBR 8681"}
evidence: corroborated
severity: critical
kinds: [column, beam]
materials: [concrete, steel]
mechanics: [force_diagrams]
not_checked: true
# The ledger reports a characteristic force that is above the design force.
when:
  - any([stated(row.state == 'characteristic') and not given(row.action) for row in element.forces]) and forces_are_given()
  - not element.is_prestressed and 0.99 <= factor < 1.1
steps:
  design: forces(element, 'uls', ['N', 'Mx'])
  unfactored: forces(element, 'characteristic', ['N', 'Mx'])
  N_k: {value: "max([row.N for row in unfactored if given(row.N)])", unit: kN}
  M_k: {value: "max([abs(row.M) for row in unfactored if given(row.M)])", unit: kN.m}
  factor:
    cases:
      - {when: element.kind == 'column' and N_k > 0, value: "max([row.N for row in design if given(row.N)]) / N_k"}
      - {when: element.kind == 'beam' and M_k > 0, value: "max([abs(row.M) for row in design if given(row.M)]) / M_k"}
      - missing: forces
note:
  en: "The greatest design force is only {factor} times the characteristic one"
  pt: "O maior esforço de cálculo é só {factor} vez o característico"
remedy: {en: Multiply the ultimate rows by their load factors., pt: Majore os esforços do estado-limite último.}
examples:
  - {given: {forces: [{state: uls, N: 1000 kN}, {state: characteristic, N: 1000 kN}]}, expect: warning}
  - {given: {forces: [{state: uls, N: 1400 kN}, {state: characteristic, N: 1000 kN}]}, expect: not_applicable}
  - {given: {kind: beam, forces: [{state: uls, M: -100 kN.m}, {state: characteristic, M: -98 kN.m}]}, expect: warning}
