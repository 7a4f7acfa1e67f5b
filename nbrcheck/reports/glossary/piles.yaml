hidden: [spt_soils, severe_shaft, or_clay]
words:
  allowable displacement: deslocamento admissível
  couple: binário
  cracked: fissurada
  effective length: comprimento equivalente
  failures: rupturas
  hoop share: parcela dos estribos
  kh share: parcela de kh
  nh peat: nh da turfa
  nh spt: nh pelo SPT
  scale: redução
  allowable pressure: tensão admissível
  nh soft: nh da argila mole
  reach: alcance
  severe shaft: pior hipótese
  spring share: parcela das molas
  steel modulus: módulo do aço
  su per blow: Su por golpe
  water level: nível d'água
