words:
  live: carga variável
