# The workbook that `init` writes. A bar parts English from Portuguese. Each heading is one that the table reader knows,
# and gets its unit, its drop-down list and its hint from the model's field.
project:
  name: Project|Projeto
  columns: >-
    name|nome; address|endereço; revision|revisão; date|data; client|contratante; designer|projetista;
    designer's company|empresa do projetista; designer's CREA|CREA do projetista; designer's ART|ART do projetista;
    reviewer|verificador; reviewer's company|empresa do verificador; reviewer's CREA|CREA do verificador;
    reviewer's ART|ART do verificador; structure|estrutura; exposure|classe de agressividade; aggregate|agregado;
    water_cement|a/c; method for pile capacity|método de capacidade das estacas; method for pile caps|método dos blocos;
    analyse|calcular os esforços; loads confirmed|cargas confirmadas; basic wind speed|velocidade básica do vento;
    terrain category|categoria do terreno; no wind|sem vento
defaults:
  name: Defaults|Padrões
  columns: >-
    default for|padrão para; named|com nome; on storey|no pavimento; concrete|concreto; steel|aço; cover|cobrimento;
    occupancy|uso; live load|carga variável; finishes|revestimentos; other permanent load|outra carga permanente;
    wall load|carga de parede
members:
  name: Members|Elementos
  columns: >-
    element|elemento; name|nome; storey|pavimento; note|obs.; kind|tipo; section|seção; span|vão;
    occupancy|uso; wall load|carga de parede
bars:
  name: Bars|Armaduras
  columns: >-
    element|elemento; storey|pavimento; role|função; bars|barras; legs|ramos; steel|aço; anchorage|ancoragem; hook|gancho
forces:
  name: Forces|Esforços
  columns: element|elemento; name|nome; kind|tipo; storey|pavimento; case|caso; state|estado; x; N; M; V; My; Vx; T
boreholes:
  name: Boreholes|Sondagens
  columns: borehole|sondagem; depth|profundidade; NSPT; soil|solo; water table|nível d'água
waivers:
  name: Waivers|Dispensas
  columns: >-
    item; rule|regra; element|elemento; storey|pavimento; value accepted|valor aceito;
    utilisation accepted|utilização aceita; justification|justificativa; accepted by|aceito por; date|data
comments:
  name: Comments|Comentários
  columns: item; comment|comentário; who comments|quem comenta; designer's position|posição do projetista; author|autor; date|data
guide:
  name: Read me|Leia-me
  lines:
    - Fill in what you know. What is left blank is reported as missing data.|Preencha o que souber. O que ficar em branco sai como dado faltante.
    - "Project: the works, the parties, and the settings of the analysis.|Projeto: a obra, as partes e as opções da análise."
    - >-
      Defaults: each row fills the gaps in the elements of its kind, or of "all". Narrow it by name (V*) or storey.|Padrões:
      cada linha preenche o que falta nos elementos do seu tipo, ou de "todos". Restrinja-a por nome (V*) ou pavimento.
    - "Members: what differs from one to the next. A row left blank does nothing.|Elementos: o que varia de um para outro. Linha em branco não tem efeito."
    - >-
      Forces: a row for each combination and section. N is positive in compression, M with the bottom in tension; per
      metre in slabs and walls.|Esforços: uma linha por combinação e seção. N é positivo na compressão, e M quando traciona
      a face inferior; por metro em lajes e paredes.
    - "Boreholes: a row for each metre.|Sondagens: uma linha por metro."
    - >-
      Waivers: the rule, and an item, an element or a pattern (V*); the value accepted with its unit, or the
      utilisation.|Dispensas: a regra, e um item, um elemento ou um padrão (V*); o valor aceito com a unidade, ou a utilização.
  needs: "What the IFC lacks, with the number of checks that wait for each:|O que falta no IFC, com o número de verificações que dependem de cada dado:"
lists:
  name: Lists|Listas
