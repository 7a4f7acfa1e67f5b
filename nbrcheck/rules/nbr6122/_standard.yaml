name: NBR 6122
title: {en: Foundations, pt: Fundações}
editions: [1996, 2010, 2019]
not_checked:
  - clause: 8.5.6
    title:
      en: Eccentricity of piles as built
      pt: Excentricidade executiva das estacas
  - clause: 8.5.7
    title:
      en: Piles out of plumb
      pt: Desaprumo das estacas
  - clause: 8.6.5.1
    title:
      en: Least stiffness of piles through soft clay
      pt: Rigidez mínima de estacas em argila mole
  - title:
      en: Soil resistance to sideways loads on piles
      pt: Resistência do solo a cargas transversais em estacas
  - title:
      en: Negative friction, group effects and settlement of piles
      pt: Atrito negativo, efeito de grupo e recalque de estacas
  - title:
      en: Rafts; the allowable pressure on rock, which must be declared
      pt: Radiers; a tensão admissível em rocha, que deve ser declarada
  - title:
      en: Execution and its control
      pt: Execução e seu controle
