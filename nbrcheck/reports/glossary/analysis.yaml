words:
  live: carga variável
parts:
  support: apoio
