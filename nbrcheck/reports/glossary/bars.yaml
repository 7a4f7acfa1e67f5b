words:
  has main bars: tem armadura principal
  has stirrups: tem estribos
  has top bars: tem armadura superior
  is unbroken: é contínua
  is far: está longe
  widest gap: maior espaçamento
  at face: junto à face
  ways: direções
  stops short: falta até o apoio
  furthest: máximo sem armadura
