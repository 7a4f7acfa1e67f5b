# The words of the generated pages: [English, Portuguese].
rules:
  - |
    # Rules

    [Em português](pt/regras.md). `nbrcheck explain RULE` gives a rule's source, formula, inputs and examples. Clause
    numbers are those of the newest edition. **Whatever has no rule here is not checked**; the lists under the tables name
    the main omissions only.

    A rule rests on a standard, on a published method, or on practice, whose miss is only a warning. Its limit is
    corroborated by independent secondary sources, has a single source, or is unverified; missing an unverified one leaves
    the check incomplete, and never fails it. Each finding carries its own evidence, which can be weaker than the rule's.
    A rule that "only flags" gives no verdict: it points out what went unchecked or looks wrong, and leaves the check incomplete.
  - |
    # Regras

    [In English](../rules.md). `nbrcheck explain REGRA` mostra a fonte, a fórmula, os dados e os exemplos de uma regra. A
    numeração dos itens é a da edição mais nova. **O que não tem regra aqui não é verificado**; as listas abaixo das tabelas
    trazem só as principais omissões.

    Uma regra se baseia em norma, em método publicado ou na boa prática, cujo descumprimento é apenas um alerta. Seu limite é
    corroborado por fontes secundárias independentes, tem fonte única ou não foi confirmado; descumprir um limite não
    confirmado deixa a verificação incompleta, mas não reprova. Cada resultado traz o seu grau de confirmação, que pode ser
    menor que o da regra. A regra que "só sinaliza" não dá veredito: aponta o que ficou sem verificar ou parece errado, e deixa a
    verificação incompleta.
rule heads: [clause | rule | subject | basis and evidence, item | regra | assunto | base e confirmação]
withdrawn: [withdrawn, cancelada]
not checked: ["Not checked:", "Não se verifica:"]

fields:
  - |
    # Model fields

    [Em português](pt/campos.md). Every key of a [model file](model.md), beside its label in forms and reports. A key marked
    with * is required, and a linked one holds the keys of another table.
  - |
    # Campos do modelo

    [In English](../model-fields.md). Os relatórios e os formulários chamam cada dado pelo nome; num
    [arquivo de modelo](modelo.md) escreve-se a chave, que é em inglês. Procure aqui o nome, com Ctrl+F. A chave marcada com
    um * é obrigatória, e a que tem link contém as chaves de outra tabela.
also: ["Also for", "Vale também para"]
field heads: [label | key | example or choices, dado | chave | exemplo ou opções]

# An element's fields, by the module of nbrcheck/model that defines them.
topic element: [Every element, Todo elemento]
topic strength: [Concrete strength, Resistência do concreto]
topic detailing: [Concrete detailing, Detalhamento]
topic service: [Service states and fatigue, Estados de serviço e fadiga]
topic tendons: [Prestress, Protensão]
topic punching: [Punching, Punção]
topic columns: [Columns and bearing walls, Pilares e paredes estruturais]
topic piles: ["Piles, caps and caissons", "Estacas, blocos e tubulões"]
topic earthworks: ["Footings, walls and slopes", "Sapatas, muros e taludes"]
topic steel: [Steel, Aço]
topic actions: [Actions, Ações]
topic position: [Place in the structure, Posição na estrutura]
topic analysis: [Loads for the analysis, Cargas para a análise]
topic decks: [Bridge decks, Tabuleiros de ponte]

# Keys that have no label in the model.
field format: [Version of the file format, Versão do formato do arquivo]
field include: [More files to read, Outros arquivos a ler]
field project: [The project, Dados do projeto]
field defaults: [Values that fill gaps, "Padrões, que preenchem lacunas"]
field boreholes: [Boreholes, Sondagens]
field elements: [Elements, Elementos]
field waivers: [Waivers, Dispensas]
field comments: [Comments, Comentários]
field items: [Numbers of the items, Números dos itens]
field signs: [Sign conventions, Convenções de sinais]
field methods: [Methods, Métodos]
field where: [Elements that it applies to, Elementos a que se aplica]
field set: [Values, Valores]
field id: [Identifier, Identificação]
field rule: [Rule, Regra]
field element: [Element, Elemento]
field justification: [Reason, Justificativa]
field by: [Author, Responsável]
field kind: [Kind, Tipo]
field name: [Name, Nome]
field storey: [Storey, Pavimento]
field depth: [Depth, Profundidade]
field to: [Where it ends, Onde termina]
field soil: [Soil, Solo]
field shape: [Shape, Forma]
field fck: [Characteristic strength, Resistência característica]
field fptk: [Tensile strength, Resistência à tração]
field start: [Start, Início]
field end: [End, Fim]
field count: [How many, Quantidade]
field strands: [Strands, Cordoalhas]
field area: [Area, Área]
field inertia: [Second moment of area, Momento de inércia]
field y_bottom: [Centroid to the bottom, Do centroide à face inferior]
field y_top: [Centroid to the top, Do centroide à face superior]
field check: [Which limit, Qual limite]
field value: [Value, Valor]
field sets: [Sets of bars, Conjuntos de barras]
field weight: [Weight, Peso]
field arm: [Lever arm, Braço]
field diameter: [Diameter, Diâmetro]
field spacing: [Spacing, Espaçamento]
field number: [Number, Número]
field item: [Item, Item]
field length: [Length, Comprimento]
field height: [Height, Altura]
field clear: [Clear length, Comprimento livre]
field cantilever: [Whether it is a cantilever, Se é balanço]
field continuous_start: [Whether it is continuous at its start, Se é contínuo no início]
field continuous_end: [Whether it is continuous at its end, Se é contínuo no fim]
field stops_short: [Whether it stops short of a support, Se termina antes do apoio]
field indirect: [Whether it is an indirect support, Se é apoio indireto]
field interior: [Whether it is an interior support, Se é apoio interno]
field length_x: [Length for x, Comprimento para x]
field length_y: [Length for y, Comprimento para y]
field clear_x: [Clear length for x, Comprimento livre para x]
field clear_y: [Clear length for y, Comprimento livre para y]
field free_x: [Whether its top is free for x, Se o topo é livre para x]
field free_y: [Whether its top is free for y, Se o topo é livre para y]
field edges: [Edges, Bordas]
field support: [Support, Vínculo]
field remaining: [What is left of the section, O que resta da seção]
