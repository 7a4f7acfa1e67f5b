# Road decks.
words:
  cantilever shear: cortante no balanço
  concrete weight: peso específico do concreto
  pavement weight: peso específico do pavimento
  resurfacing load: carga de recapeamento
  short span: vão curto
