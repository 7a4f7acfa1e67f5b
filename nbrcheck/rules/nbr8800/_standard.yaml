name: NBR 8800
title: {en: Steel structures, pt: Estruturas de aço}
editions: [2008, 2024]
materials: [steel]
not_checked:
  - title:
      en: Sway effects (B2), where the forces do not hold them
      pt: Efeitos do deslocamento lateral (B2), quando os esforços não os incluem
  - title:
      en: Girders with slender webs
      pt: Vigas de alma esbelta
  - title:
      en: Torsion, and bending of single angles
      pt: Torção, e flexão de cantoneiras simples
  - title:
      en: Concentrated forces on webs and flanges; stiffeners
      pt: Forças localizadas em almas e mesas; enrijecedores
  - title:
      en: Joints under moment, slip-critical joints, prying, splice plates, groove welds and base plates
      pt: Ligações com momento e por atrito, efeito alavanca, talas de emenda, soldas de penetração e placas de base
  - title:
      en: Composite members
      pt: Elementos mistos
  - title:
      en: Fatigue and floor vibration
      pt: Fadiga e vibração de pisos
