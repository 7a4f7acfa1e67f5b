# Steel members, their joints, and declared actions.
symbols:
  cm_x: C_mx
  cm_y: C_my
words:
  abutment surcharge: sobrecarga no encontro
  contact distance: distância ao contato
  deck lift: força vertical no tabuleiro
  deck torque: torção no tabuleiro
  deflection: flecha
  drag: coeficiente de arrasto
  drift: deslocamento horizontal
  grip: pega
  pressure: pressão
  ratio h: razão horizontal
  rounding: arredondamento
  speed: velocidade
