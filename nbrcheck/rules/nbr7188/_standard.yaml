name: NBR 7188
title: {en: Road and pedestrian live loads on bridges, pt: Cargas móveis rodoviárias e de pedestres em pontes}
editions: [2013, 2024]
not_checked:
  - title:
      en: Placing of the vehicle for the worst effect, other than on a deck slab
      pt: Posicionamento do veículo para o pior efeito, salvo na laje do tabuleiro
  - title:
      en: Centrifugal force
      pt: Força centrífuga
  - title:
      en: Impact on piers and kerbs; loads on railings
      pt: Colisão em pilares e meios-fios; cargas em guarda-corpos
