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
  - clause: 15.8.3
    title:
      en: Columns with slenderness above 90, unless their forces are second-order
      pt: Pilares com esbeltez acima de 90, salvo com esforços de 2ª ordem
  - clause: 17.4.1.1.3
    title:
      en: Bent-up bars as shear steel
      pt: Barras dobradas como armadura transversal
  - clause: 17.4.2.2 c
    title:
      en: Shift of the tension diagram in prestressed members
      pt: Decalagem em peças protendidas
  - clause: 18.3.1
    title:
      en: Deep beams
      pt: Vigas-parede
  - clause: 18.3.6
    title:
      en: Hanger steel inside the carried beam, and for loads hung from a soffit
      pt: Armadura de suspensão dentro da viga apoiada, e de cargas penduradas
  - clause: 23.5.1
    title:
      en: Fatigue under a spectrum of loads, or above 2 million cycles
      pt: Fadiga sob espectro de cargas, ou acima de 2 milhões de ciclos
  - title:
      en: Structural analysis, imperfections and global stability
      pt: Análise estrutural, imperfeições e estabilidade global
  - title:
      en: Local second-order effects in wall-columns
      pt: Efeitos localizados de 2ª ordem em pilares-parede
  - title:
      en: Corbels, half joints and other special regions
      pt: Consolos, dentes Gerber e outras regiões especiais
  - title:
      en: Anchorage zones and detailing of tendons
      pt: Zonas de ancoragem e detalhamento dos cabos
  - title:
      en: Welded splices and couplers
      pt: Emendas por solda e por luvas
  - title:
      en: Shear between flange and web, and across casting joints
      pt: Ligação mesa-alma e cisalhamento em juntas de concretagem
