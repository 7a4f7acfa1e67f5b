name: NBR 6118
title: {en: Concrete structures, pt: Estruturas de concreto}
editions: [2014, 2023, 2026]
materials: [concrete]
not_checked:
  - clause: 5.3
    title:
      en: Design review by consequence class
      pt: Avaliação técnica do projeto por classe de consequência
  - clause: 13.2.5
    title:
      en: Holes in beams and slabs that are not exempt from calculation
      pt: Furos em vigas e aberturas em lajes não dispensados de verificação
  - clause: "15.7"
    title:
      en: Global second-order effects, where a sway frame's forces do not hold them
      pt: Efeitos globais de 2ª ordem, quando os esforços da estrutura de nós móveis não os incluem
  - clause: 15.8.3.2
    title:
      en: The general method, which columns need above a slenderness of 140
      pt: Método geral, exigido em pilares com esbeltez acima de 140
  - clause: 17.4.1.1.3
    title:
      en: Bent-up bars as shear steel
      pt: Barras dobradas como armadura transversal
  - clause: 17.4.2.2 c
    title:
      en: Shift of the tension diagram in prestressed members
      pt: Decalagem em peças protendidas
  - clause: "22.4"
    title:
      en: Walls that span as deep beams, unless they are given as beams
      pt: Paredes que trabalham como vigas-parede, salvo se informadas como vigas
  - clause: 18.3.6
    title:
      en: Hanger steel inside the carried beam, and for loads hung from a soffit
      pt: Armadura de suspensão dentro da viga apoiada, e de cargas penduradas
  - clause: 23.5.1
    title:
      en: Fatigue under a spectrum of loads, or above 2 million cycles
      pt: Fadiga sob espectro de cargas, ou acima de 2 milhões de ciclos
  - title:
      en: The designer's analysis, imperfections and global stability, unless the independent analysis is on
      pt: A análise do projetista, as imperfeições e a estabilidade global, salvo com a análise independente ligada
  - clause: 15.9.3
    title:
      en: Leaves of wall-columns with a slenderness of 90 or more
      pt: Lâminas de pilares-parede com esbeltez de 90 ou mais
  - title:
      en: Corbels and half joints that the model does not describe, and frame joints
      pt: Consolos e dentes Gerber não descritos no modelo, e nós de pórtico
  - title:
      en: Anchorage zones and detailing of tendons
      pt: Zonas de ancoragem e detalhamento dos cabos
  - title:
      en: Welded splices and couplers
      pt: Emendas por solda e por luvas
  - title:
      en: Shear between flange and web, and across casting joints
      pt: Ligação mesa-alma e cisalhamento em juntas de concretagem
