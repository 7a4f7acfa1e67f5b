words:
  live: carga variável
  allowable pressure: tensão admissível
  greatest: máxima
  margin: margem
  stable: estável
parts:
  support: apoio
