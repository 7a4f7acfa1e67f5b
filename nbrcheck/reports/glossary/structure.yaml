words:
  is slight: é pequeno
  longest cantilever: maior balanço
  off pile: excentricidade tolerada
  path: caminho
  reaches: chega ao solo
  broken: interrompido
  doubtful: duvidoso
  remaining: restante
  notch: entalhe
