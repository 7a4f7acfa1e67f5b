# The other names of each column, by the kind of table. Letter case, accents and separators do not matter.
# Every model field is also known by its own name and by its Portuguese label.
remarks: >-
  note, notes, comment, comments, remark, remarks, description, obs, observação, observações, nota, notas,
  comentário, comentários, descrição, item
element:
  id: element, elemento, member, peça, id, GlobalId, guid, identificação
  name: name, nome
  kind: tipo, tipo de elemento
  storey: pavimento, pav, andar, story, floor
# A column of names may be headed by what they are.
kinds:
  column: pilar, pilares
  beam: viga, vigas
  slab: laje, lajes
  wall: parede
  pile: estaca, estacas
  pile_cap: bloco, blocos
  footing: sapata, sapatas
  caisson: tubulão, tubulões
forces:
  span: vão, tramo, lance, lift, número do vão
  case: caso, combinação, comb, combination, load case, caso de carga
  state: estado, estado limite, limit state
  action: ação
  x: posição, position
  section: seção, secção
  N: normal, força normal, esforço normal, axial
  V: cortante, força cortante, esforço cortante, shear
  M: momento, momento fletor, moment
  T: Mt, torção, torsor, momento torsor, torsion
  second_order: segunda ordem, 2a ordem
  wind: vento
members:
  section: seção, secção, seção transversal
  section.width: b, bw, width, largura
  section.diameter: diameter, diâmetro
  height: h, altura
  thickness: espessura
  length: comprimento, L
  effective_depth: d, altura útil
  at.x: x
  at.y: y
  at.z: z, cota do topo
  rotation: rotação, giro
  supported_by: apoio, apoios, apoiado em, apoiado por, supports
  borehole: sondagem, sondagens, furo
  concrete: concreto, fck, classe do concreto
  steel: aço
  exposure: CAA, agressividade, classe de agressividade, exposição
  aggregate: agregado, brita
  water_cement: a/c, água/cimento
  cover: cobrimento, cob, cnom
  top_cover: cobrimento superior
  in_soil: contato com o solo, em contato com o solo, enterrado
  precast: pré-moldado
  type: tipo de estaca, pile type
  profile: perfil
  tip_contact: contato da ponta, tip contact
  blinding: lastro
  span: vão
  slab_type: tipo de laje, slab type
  loads.occupancy: uso, occupancy
  loads.live: carga variável, sobrecarga de uso, live load
  loads.finishes: revestimentos, revestimento, finishes
  loads.permanent: outra carga permanente, other permanent load
  loads.wall: carga de parede, wall load
  bars.bottom: bottom, bottom bars, inferior, armadura inferior, armadura positiva
  bars.top: top, top bars, superior, armadura superior, armadura negativa
  bars.longitudinal: longitudinal, armadura longitudinal
  bars.stirrup: stirrup, stirrups, estribo, estribos
  bars.secondary: secondary, armadura secundária, distribuição
  bars.skin: skin, pele, armadura de pele
  bars.tie: tie, tirante
  legs: legs, ramos
bars:
  role: função, papel, armadura
  name: mark, marca, posição, pos
  bars: barras
  set.count: count, quantity, quantidade, qtd, qtde, quant, número de barras
  set.diameter: diameter, diâmetro, bitola, Ø, φ
  set.spacing: spacing, espaçamento, esp
  steel: aço
  legs: ramos
  layers: camadas
  direction: direção
  start: início
  end: fim
  cover: cobrimento
  effective_depth: d, altura útil
  anchorage.length: anchorage, ancoragem, comprimento de ancoragem
  anchorage.hook: hook, gancho
  anchorage.bond: bond, aderência
  lap.length: lap, traspasse, transpasse, emenda
boreholes:
  id: borehole, sondagem, furo, id, name, nome, SP, ID sondagem, ID furo, nome da sondagem, furo de sondagem
  readings.depth: depth, profundidade, prof, D, Z, profundidade do ensaio
  readings.from: from, top, de, profundidade inicial, prof inicial, topo, início
  readings.to: to, bottom, até, profundidade final, prof final, base, fim
  ground_level: cota de boca, cota da boca, cota da boca do furo, cota do furo, cota do terreno
  readings.n: N, NSPT, SPT, N30, N SPT final, NSPT final, SPT final, 2º + 3º, índice de resistência, golpes, blows, número de golpes
  readings.soil: >-
    soil, solo, material, description, descrição, descrição do solo, descrição do material, classificação,
    classificação do material, tipo de solo
  water_level: NA, NA final, profundidade do NA, nível d'água, nível de água, nível da água, water table
project:
  name: nome, obra
  structure: estrutura
  exposure: CAA, agressividade, classe de agressividade
  aggregate: agregado
  water_cement: a/c
  address: endereço
  revision: revisão
  date: data
  reviewer.name: verificador, reviewer
  reviewer.company: empresa do verificador, reviewer's company
  reviewer.crea: CREA do verificador, reviewer's CREA
  reviewer.art: ART do verificador, reviewer's ART
  designer.name: projetista, designer
  designer.company: empresa do projetista, designer's company
  designer.crea: CREA do projetista, designer's CREA
  designer.art: ART do projetista, designer's ART
  client.company: contratante, client
  methods.pile_capacity: método de capacidade das estacas, method for pile capacity
  methods.pile_cap: método dos blocos, method for pile caps
  analysis.asked: calcular os esforços, analyse
  analysis.loads_confirmed: cargas confirmadas, loads confirmed
  analysis.wind.none: sem vento, no wind
  analysis.wind.v0: velocidade básica do vento, basic wind speed
  analysis.wind.category: categoria do terreno, terrain category
defaults:
  where.kind: padrão para, default for
  where.name: com nome, named
  where.storey: no pavimento, on storey
waivers:
  item: item
  rule: regra
  element: elemento, elementos
  storey: pavimento
  part: parte
  value: valor aceito, value accepted, valor
  limit: limite
  utilisation: utilização aceita, utilisation accepted, utilização
  justification: justificativa
  by: aceito por, accepted by, por, responsável
  date: data
comments:
  item: item
  text: comentário, comment, texto, resposta, resposta do projetista, designer's reply
  role: quem comenta, who comments
  reply: posição do projetista, designer's position
  by: autor, author
  date: data
