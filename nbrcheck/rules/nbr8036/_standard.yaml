name: NBR 8036
title: {en: Boreholes for building foundations, pt: Programação de sondagens para fundações de edifícios}
editions: [1983]
not_checked:
  - {clause: 4.1.1.3, title: {en: Boreholes with no layout yet, pt: Sondagens sem disposição em planta}}
  - {clause: 4.1.1.4, title: {en: Positions of the boreholes, pt: Localização das sondagens}}
  - title:
      en: Depth of the boreholes, beyond what a foundation's calculation needs
      pt: Profundidade das sondagens, além da necessária ao cálculo de cada fundação
