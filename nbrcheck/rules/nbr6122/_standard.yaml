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
      en: Piles out of plumb as built
      pt: Desaprumo executivo das estacas
  - title:
      en: Rafts, but for their pressure on the soil in the independent analysis; the allowable pressure on rock, which must be declared
      pt: Radiers, salvo a tensão no solo, na análise independente; a tensão admissível em rocha, que deve ser declarada
  - title:
      en: Execution and its control
      pt: Execução e seu controle
