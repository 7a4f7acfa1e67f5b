name: Analysis
title: {en: Independent analysis, pt: Análise independente}
