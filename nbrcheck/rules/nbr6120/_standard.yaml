name: NBR 6120
title: {en: Loads on buildings, pt: Ações para o cálculo de estruturas de edificações}
editions: [2019]
not_checked:
  - title:
      en: Weights of finishes, walls and roofs
      pt: Pesos de revestimentos, paredes e telhados
  - title:
      en: Concentrated loads, and loads on railings and from vehicles' impact
      pt: Cargas concentradas, em guarda-corpos e de impacto de veículos
