# Footings, retaining walls and slopes.
words:
  adds: soma
  base friction: atrito na base
  base width: largura da base
  brought: trazida
  from top: desde o topo
  passive thrust: empuxo passivo
  rise: desnível
  sense x: sentido x
  sense y: sentido y
  taper: caimento
  thrust: empuxo
