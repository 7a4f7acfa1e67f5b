title: {en: Force across a raking pile, pt: Força transversal em estaca inclinada}
basis: method
source: {en: "Statics: a vertical load bends a raking pile", pt: "Estática: a carga vertical flete a estaca inclinada"}
evidence: corroborated
severity: critical
kinds: [pile, caisson]
not_checked: true
when:
  - element.rake > atan(1 / 100) and not any([given(row.V) or given(row.Vx) for row in element.forces])
  - not any([given(each.forces) or any([given(above.forces) for above in carried(each)]) for each in carried(element)])
note:
  en: Its rows give no shear, and N is taken along its axis. Give V, which is N tan α under a vertical load and 0 kN in a trestle
  pt: Os esforços não trazem cortante, e N foi tomado no eixo da estaca. Informe V, que é N tg α sob carga vertical e 0 kN em cavalete
remedy: {en: "Give its shear, or the forces on its cap.", pt: Informe a força cortante ou os esforços no bloco.}
examples:
  - {given: {rake: "1:4", forces: [{state: characteristic, N: 400 kN}]}, expect: warning}
  - {given: {rake: "1:4", forces: [{state: characteristic, N: 400 kN, V: 0 kN}]}, expect: not_applicable}
  - {given: {forces: [{state: characteristic, N: 400 kN}]}, expect: not_applicable}
