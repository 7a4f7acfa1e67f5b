name: NBR 6123
title: {en: Wind forces, pt: Forças devidas ao vento}
editions: [1988, 2023]
not_checked:
  - title:
      en: The site's own basic speed and topographic factor, above the least that any site has
      pt: Velocidade básica e fator topográfico do local, acima dos mínimos de qualquer local
  - title:
      en: Pressure and drag coefficients, but for a bridge deck's and, in the independent analysis, a building's drag
      pt: Coeficientes de pressão e de arrasto, salvo os do tabuleiro de ponte e, na análise independente, o arrasto do edifício
  - title:
      en: Neighbourhood and dynamic effects
      pt: Efeitos de vizinhança e dinâmicos
