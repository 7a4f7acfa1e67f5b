name: NBR 11682
title: {en: Slope stability, pt: Estabilidade de encostas}
editions: [2009]
not_checked:
  - title:
      en: Slip surfaces that are not circles, unless their factor is declared
      pt: Superfícies de ruptura não circulares, salvo com fator declarado
  - title:
      en: Anchored, nailed and reinforced-soil walls
      pt: Cortinas atirantadas, solo grampeado e solo reforçado
  - title:
      en: The base of a wall on piles
      pt: A base de muro sobre estacas
  - title:
      en: Investigation, drainage and monitoring
      pt: Investigação, drenagem e monitoramento
