name: Completeness
title: {en: What was given and not checked, pt: O que foi informado e não foi verificado}
