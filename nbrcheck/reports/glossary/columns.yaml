# Words in the calculations of columns, walls, punching, corbels and deep beams.
words:
  bearing width: largura do apoio
  clear x: livre x
  clear y: livre y
  curvature: curvatura
  curvature MN x: curvatura MN x
  curvature MN y: curvatura MN y
  hung load: carga pendurada
  length x: comprimento x
  length y: comprimento y
  reach: alcance
  slack: tolerância
  towards x: sentido x
  towards y: sentido y
  bearing: apoio
  loose corners: vértices sem barra
  perimeter: perímetro
