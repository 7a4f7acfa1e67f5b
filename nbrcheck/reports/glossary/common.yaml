# How the names in rules are printed in calculations.

# Names that have a customary symbol. A dotted name is tried whole, then without its first part, and so on.
symbols:
  section.width: b
  section.height: h
  section.diameter: D
  section.area: A_c
  bars.diameter: phi
  bars.spacing: s
  bars.area: A_s
  bars.count: n
  layer.diameter: phi
  cover: c
  effective_depth: d
  thickness: h
  element.height: h
  element.length: L
# Steps that repeat another, or only steer a rule.
hidden: [fck_class, slack, share_x, share_y]
# A letter with a subscript, though written in small letters alone.
letters:
  [ap, bw, fbd, fcd, fck, fckj, fct, fctd, fctk, fctm, fptk, fpyk, fu, fub, fw, fy, fyd, fyk, fywd, fywk, ic, iq, ka, kp,
   lb, le, qp, sc, sq, vk, xc, yc]
# Symbols of several letters.
upright: [FS, EI, SPT, CIV, CNF, KR]
# The same in both languages.
names:
  aoki velloso: Aoki-Velloso
  decourt quaresma: Décourt-Quaresma
  blevot: Blévot
  aoki: Aoki
  terzaghi: Terzaghi
  spt: SPT
  cia: CIA
  civ: CIV
  cnf: CNF
  cr: Cr
# English, then Portuguese.
words:
  across: transversal
  adhesion: adesão
  aggregate: agregado
  allowable load: carga admissível
  allowable settlement: recalque admissível
  settlement: recalque
  allowable tension: tração admissível
  allowance: redução
  area: área
  area per length: área por metro
  around: carga distribuída
  asked: pedida
  atan: arctg
  bar: barra
  base diameter: diâmetro da base
  base height: altura da base
  base thickness: espessura da base
  below: abaixo
  bend diameter: pino
  between: entre linhas
  blinding: lastro
  block: retang
  bolt diameter: diâmetro do parafuso
  borehole: sondagem
  bottom: base
  braking: frenagem
  breaking load: carga de ruptura
  cage: armadura
  camber: contraflecha
  cap: teto
  coefficients: coeficientes
  cohesion: coesão
  column: pilar
  compressed: parcela comprimida
  compression: compressão
  concrete: concreto
  corner: canto
  corners: cantos
  corrosion: corrosão
  cos rake: cosseno da inclinação
  cot theta: cotg θ
  count: quantidade
  creep: fluência
  current: corrente
  current factor: coeficiente da corrente
  current force: força da corrente
  current speed: velocidade da corrente
  curvature x: curvatura em x
  curvature y: curvatura em y
  deck force: força no tabuleiro
  deck height: altura do tabuleiro
  deck width: largura do tabuleiro
  declared: declarado
  deep: interpolação
  demand ratio: As,calc/As,ef
  depth: altura
  developed: comprimento desenvolvido
  diameter: diâmetro
  diameters: diâmetros
  distance: distância
  done: feitas
  downdrag: atrito negativo
  drained: drenada
  draught: calado
  driving: atuante
  duct: bainha
  dynamic load tests: ensaios dinâmicos
  edge: borda
  edge distance: distância à borda
  end: extremo
  end distance: distância ao extremo
  energy: energia
  exposed area: área exposta
  factor: fator
  fill: aterro
  fill friction: atrito do aterro
  first ring: primeiro contorno
  floor area: área mínima absoluta
  foot: espessura no pé
  for pipes: mesa com tubos
  form: forma
  friction angle: ângulo de atrito
  from column: vindo do pilar
  gap: folga
  girder: viga
  given: dado
  greased: engraxada
  head: topo
  heavy: alto
  height: altura
  highest: cabo mais alto
  hole: furo
  holes: furos
  hook: gancho
  hook tail: ponta reta
  hooked: com gancho
  immediate: imediato
  immediate losses: perdas imediatas
  in soil: em contato com o solo
  increase: majoração
  inertia x: inércia em x
  inertia y: inércia em y
  inner: interno
  inner diameter: diâmetro interno
  joined: emenda
  kept: parcela útil
  lanes: faixas
  lapped: área emendada
  laps: emendas
  least: mín
  least diameter: menor diâmetro
  least side: menor lado
  leg: perna
  leg max: perna máxima
  leg ratio: relação entre abas
  legs: ramos
  length: comprimento
  lengths: comprimentos
  level: nível
  level min: nível mínimo
  lever: braço
  light: baixo
  lines: linhas
  load: carga
  lowest: cabo mais baixo
  main: principal
  mass: massa
  max: máx
  mean: média
  min: mín
  moment: momento
  natural frequency: frequência natural
  needed: necessários
  node: nó
  offset: afastamento
  one: um lado
  open: sem aterro
  other diameter: diâmetro da outra barra
  over: tomb
  overhang: balanço
  own: próprio
  parabola: parábola
  passive: passivo
  pavement: pavimento
  pedestrian load: carga de pedestres
  per line: por linha
  pile: estaca
  pile embedment: embutimento da estaca
  piles: estacas
  pipe diameter: diâmetro do tubo
  pitch: passo
  placed: no concreto
  plane: plano
  planes: planos de corte
  provided: existentes
  ratio: razão
  ratio max: razão máxima
  ratio redistributed: razão com redistribuição
  reduction: redução
  relief: alívio
  required: exigido
  resisting: resistente
  resurfacing: recapeamento
  ring spacing: espaçamento radial
  rings: contornos
  run: projeção
  sag: flecha
  sagging: momento positivo
  scatter: dispersão
  section: seção
  shaft share: parcela do atrito
  shape: forma
  share: parcela
  share max: parcela máxima
  share x: parcela em x
  share y: parcela em y
  shear: cortante
  shed: dissipada
  side: lado
  sides: laterais
  sin: sen
  skirt: rodapé
  slab: laje
  slenderness: esbeltez
  slope: inclinação
  soil: solo
  spacing: espaçamento
  span: vão
  spread: espraiamento
  spread column: espraiamento do pilar
  spread pile: espraiamento da estaca
  stab: estab
  stacked: acumulado
  stated: informado
  static: provas estáticas
  stiffener spacing: distância entre enrijecedores
  straight: reto
  strands: cordoalhas
  sum: soma
  surcharge: sobrecarga
  table: tabela
  tabled: valor da norma
  tail min: ponta mínima
  tan: tg
  tension: tração
  test loads: cargas de ruptura
  tests: provas
  thicknesses: espessuras
  thin: fino
  tie: tirante
  tip: ponta
  tip limit: limite da ponta
  tip share: parcela da ponta
  tip soil: solo da ponta
  top: topo
  topping: mesa
  transfer strength: resistência na protensão
  tube: tubo
  turn: ângulo do gancho
  two: dois lados
  undrained strength: resistência não drenada
  unit weight: peso específico
  upright: fator de inclinação
  use: uso
  value: valor
  velocity: velocidade
  wall: parede
  water cement: a/c
  way: direção
  weight share: parcela do peso
  wheel: roda
  width: largura
  wind: vento
  wind force: força do vento
  wind increase: majoração com vento
  wind speed: velocidade do vento
  with: com
