title: {en: Pile too short to be a deep foundation, pt: Estaca curta demais para ser fundação profunda}
basis: method
source:
  en: The definition of a deep foundation in NBR 6122, whose tip lies 3 m down or more
  pt: Definição de fundação profunda da NBR 6122, com a ponta a 3 m ou mais de profundidade
evidence: corroborated
severity: critical
kinds: [pile]
materials: any
when: element.length + first_given(element.head_depth, 0 * m) < 3 * m
not_checked: true
note:
  en: "It is {element.length} long, and the methods for piles do not hold so near the surface"
  pt: "Ela tem {element.length} de comprimento, e os métodos para estacas não valem tão perto da superfície"
remedy:
  en: Lengthen the pile. If the model draws only its head, give `length`; if it starts below ground, `head_depth`.
  pt: Aumente a estaca. Se o modelo só desenha o topo dela, informe `length`; se ela começa abaixo do terreno, `head_depth`.
examples:
  - {given: {length: 0.5 m}, expect: warning}
  - {given: {length: 2 m, head_depth: 1.5 m}, expect: not_applicable}
  - {given: {length: 8 m}, expect: not_applicable}
