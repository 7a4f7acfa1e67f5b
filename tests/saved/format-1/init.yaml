# Arquivo de projeto de frame.ifc. Preencha o que souber; o que ficar em branco sai como dado faltante. Depois
# rode:
#   nbrcheck check "frame.ifc" "init.yaml" -o relatorio.html
#
# O que falta no IFC, com o número de verificações que dependem de cada item:
#    119  forces: Esforços
#     21  aggregate: Dimensão máxima do agregado
#     21  water_cement: Relação água/cimento
#     16  steel: Aço da armadura
#      6  allowable_pressure: Tensão admissível adotada no projeto
#      6  blinding: Espessura do lastro de concreto
#      2  span: Vão efetivo; na laje, o menor; no balanço, o seu comprimento

format: 1

# Os esforços vão nesta tabela, uma linha por combinação e seção; copie a linha para acrescentar outra, e deixe
# em branco as que não tiver. `estado` é ELU, característica, rara, frequente, quase permanente ou fadiga. N é
# positivo na compressão, e M quando traciona a face inferior; em lajes e paredes, valem por metro. As fundações
# recebem os esforços dos pilares que apoiam.
include: ["init-esforcos.csv"]

project:
  aggregate:  # Dimensão máxima do agregado; ex.: 19 mm
  water_cement:  # Relação água/cimento; ex.: 0.55
  structure:  # Tipo de estrutura; ex.: building
  editions:  # Edição de cada norma; ex.: {nbr6118: 2023}
  name:  # Nome do projeto; ex.: Galpão 3

# Cada valor preenche o que falta nos elementos que `where` escolhe, por kind (tipo), name (como V*) ou storey.
defaults:
  - where: {kind: [beam, slab]}
    set:
      steel:  # Aço da armadura; ex.: CA-50
  - where: {kind: [footing]}
    set:
      allowable_pressure:  # Tensão admissível adotada no projeto; ex.: 250 kPa
      blinding:  # Espessura do lastro de concreto; ex.: 5 cm
  - where: {kind: [slab]}
    set:
      span:  # Vão efetivo; na laje, o menor; no balanço, o seu comprimento; ex.: 5 m
