title: {en: "Bolts in oversized holes", pt: "Parafusos em furos alargados"}
basis: method
source: {en: "NBR 8800's clauses on slip-critical joints", pt: "Os itens de ligações por atrito da NBR 8800"}
evidence: single_source
severity: critical
kinds: [bolts]
not_checked: true
when: element.bolts.hole_diameter > element.bolts.diameter + 3.2 * mm
note:
  en: "The holes are larger than standard ones, so the joint must hold by friction, which no rule checks"
  pt: "Os furos são maiores que os do tipo padrão, e a ligação deve trabalhar por atrito, o que nenhuma regra verifica"
remedy: {en: "Use standard holes, or check slip separately.", pt: "Use furos-padrão ou verifique à parte o deslizamento."}
examples:
  - {given: {bolts: {diameter: 20 mm, hole_diameter: 26 mm}}, expect: warning}
  - {given: {bolts: {diameter: 20 mm, hole_diameter: 22 mm}}, expect: not_applicable}
