letters: [fpyd, fbpd]
words:
  cuts bars: secciona barras
  exempt: dispensado
  flange width: largura da mesa
  fullest: mais cheio
  given all: todos informados
  sense: sentido
