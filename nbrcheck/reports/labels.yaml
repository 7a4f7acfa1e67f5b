# The fixed sentences of the HTML, PDF and BCF reports: [English, Portuguese]. " | " parts singular from plural.
report: [Structural design review, Avaliação de conformidade do projeto estrutural]
subtitle: [Review report, Relatório de avaliação]
made_with: [Checked with nbrcheck, Verificado com o nbrcheck]
page: [Page, Página]
of: [of, de]
contents: [Contents, Sumário]
and_more: ["and {n} more", "e mais {n}"]
none: [None., Nada a registrar.]

# The project
structure: [Structure, Estrutura]
building: [Building, Edificação]
road_bridge: [Road bridge, Ponte rodoviária]
rail_bridge: [Railway bridge, Ponte ferroviária]
footbridge: [Footbridge, Passarela]
port: [Port structure, Obra portuária]
retaining: [Retaining structure, Contenção]
address: [Address, Endereço da obra]
revision: [Design revision, Revisão do projeto]
date: [Date, Data]
date_order: ['\1-\2-\3', '\3/\2/\1']
parties: [Parties, Partes]
client: [Client, Contratante]
designer: [Designer, Projetista]
reviewer: [Reviewer, Verificador]
name: [Name, Nome]
company: [Company, Empresa]

# The verdict
verdict_conforms: [Everything that was checked conforms, Tudo o que foi verificado está conforme]
verdict_fails: [The design does not conform, O projeto não está conforme]
verdict_broke: [Some checks could not be evaluated, Há verificações que não puderam ser avaliadas]
verdict_incomplete: ["Nothing failed, but the review is incomplete", "Nada foi reprovado, mas a avaliação está incompleta"]
verdict_nothing: [Nothing could be checked, Nada pôde ser verificado]
n_items: ["1 item | {n} items", "1 item | {n} itens"]
n_checks: ["1 check | {n} checks", "1 verificação | {n} verificações"]
n_elements: ["1 element | {n} elements", "1 elemento | {n} elementos"]
said_all:
  - "Examined: {elements}, in {checks}. Elements that conform in every check: {clear}."
  - "Abrangência: {elements}, em {checks}. Elementos conformes em todas as verificações: {clear}."
said_where: [", on {elements}", ", em {elements}"]
said_error: ["Ended in an error: {items} ({checks}{where}).", "Terminaram em erro: {items} ({checks}{where})."]
said_fail: ["Non-conformities: {items} ({checks}{where}).", "Não conformidades: {items} ({checks}{where})."]
said_warning:
  - "Warnings, for an engineer to judge: {items} ({checks}{where})."
  - "Alertas, a julgar por um engenheiro: {items} ({checks}{where})."
said_missing_data:
  - "Not made for want of data: {checks}{where}. Most wanted: {needs}."
  - "Sem resultado por falta de dados: {checks}{where}. O que mais falta: {needs}."
said_waived: ["Waived: {checks}{where}.", "Dispensas: {checks}{where}."]
said_lapsed: ["Waivers that have lapsed: {checks}.", "Dispensas que caducaram: {checks}."]
said_unchecked: ["Reached by no rule: {elements}.", "Sem nenhuma regra aplicável: {elements}."]
advice_conforms:
  - Within the scope and on the assumptions stated here, nothing stands against the design.
  - No escopo e sob as hipóteses aqui declarados, nada se opõe ao projeto.
advice_fails:
  - The designer should correct or justify each non-conformity, and resubmit the design.
  - O projetista deve corrigir ou justificar cada não conformidade e reapresentar o projeto.
advice_also:
  - What is undecided is not approved either, and must be settled.
  - O que ficou sem resultado também não está aprovado, e precisa ser resolvido.
advice_broke:
  - No conclusion can be drawn until those checks are made by other means.
  - Não é possível concluir enquanto essas verificações não forem feitas por outros meios.
advice_incomplete:
  - Conformity cannot be attested until the missing data are given and the warnings settled.
  - Não é possível atestar a conformidade enquanto houver dados a fornecer ou alertas a resolver.
advice_nothing:
  - The files do not hold enough for any verdict.
  - Os arquivos não trazem dados suficientes para nenhum resultado.
no_items: ["No non-conformity or warning was raised.", "Não foi apontada nenhuma não conformidade nem alerta."]
conclusion: [Conclusion, Conclusão]
main_items: [The gravest items, Itens mais graves]
more_items: ["The summary lists all {n} items.", "O resumo relaciona todos os {n} itens."]
by_status: ["Checks, by result", "Verificações, por resultado"]
said_narrowed: [Only some of the rules were run., Apenas parte das regras foi aplicada.]
unchecked: [Not checked, Não verificado]

# Sections
summary: [Summary, Resumo]
by_kind: ["Elements, by their worst result", "Elementos, pelo pior resultado"]
items: [Items to answer, Itens a responder]
findings: [Findings, Resultados]
section_error: [Checks that ended in an error, Verificações que terminaram em erro]
section_fail: [Non-conformities, Não conformidades]
section_warning: [Warnings, Alertas]
section_waived: [Waived findings, Ocorrências dispensadas]
about_error:
  - These checks have no verdict, and must be made by other means.
  - Estas verificações ficaram sem resultado e devem ser feitas por outros meios.
about_fail:
  - >-
    An item gathers the elements of one kind that miss one requirement, and shows the calculation of the worst.
    Severity (critical for safety, major for service and durability, minor for detailing) is not ABNT's scale.
  - >-
    Cada item reúne os elementos de um mesmo tipo que não atendem a uma mesma exigência e traz o cálculo do caso mais
    desfavorável. A gravidade (crítica para segurança, importante para serviço e durabilidade, menor para detalhamento)
    não é uma escala da ABNT.
about_warning:
  - >-
    A warning is a departure from common practice or from a limit that has not been confirmed in the standard, or
    something that applies and could not be checked or decided.
  - >-
    Um alerta indica desvio da boa prática ou de um limite que não foi confirmado no texto da norma, ou algo que se
    aplica e não pôde ser verificado ou decidido.
about_waived:
  - These requirements are not met, and were accepted as stated. A waiver lapses if the value gets worse.
  - Estas exigências não são atendidas e foram aceitas nos termos indicados. A dispensa caduca se o valor piorar.
missing: [Missing data, Dados que faltam]
about_missing:
  - >-
    A check that lacks data is neither passed nor failed. What would settle the most checks comes first; one check may
    need several of these.
  - >-
    Uma verificação sem dados não é aprovada nem reprovada. Os dados que liberam mais verificações vêm primeiro; uma
    mesma verificação pode depender de vários deles.
datum: [What is missing, O que falta]
how: [How to supply it, Como informar]
blocks: [Holds up, Impede]
not_made: [Checks not made, Verificações não realizadas]
why: [Why, Motivo]
scope: [Scope, Escopo]
scope_and_basis: [Scope and basis, Escopo e premissas]
about_scope:
  - >-
    The files listed were checked against the rules listed, and against nothing else. Forces are taken from those files;
    the structural analysis is not repeated. This report supports an engineer's review, and replaces neither it nor the
    text of the standards.
  - >-
    Os arquivos relacionados foram verificados segundo as regras relacionadas, e somente segundo elas. Os esforços vêm
    desses arquivos; a análise estrutural não foi refeita. Este relatório subsidia a avaliação de um engenheiro e não a
    substitui, nem substitui o texto das normas.
left_out: [Left out of this review, Fora desta avaliação]
selected: [Only these rules were run, Só estas regras foram aplicadas]
ignored: [These rules were left out, Estas regras foram excluídas]
no_rule: [Reached by no rule, Sem regra aplicável]
not_covered: [Clauses that no rule covers, Itens das normas que nenhuma regra cobre]
basis: [Basis of the review, Bases da avaliação]
files: [Files checked, Arquivos verificados]
file: [File, Arquivo]
standards: [Standards and editions, Normas e edições]
withdrawn: [withdrawn, cancelada]
settings: [Design data and methods, Dados de projeto e métodos]
assumptions: [Assumptions and remarks, Hipóteses e observações]
about_assumptions:
  - The verdicts of the elements named hold only if these do. A letter in brackets stands for a figure that varies.
  - Os resultados dos elementos citados só valem se estas hipóteses valerem. Uma letra entre colchetes é um valor que varia.
notes: [Notes on reading the files, Notas da leitura dos arquivos]
weak: [Limits that rest on one source or none, Limites apoiados em fonte única ou não confirmados]
about_weak:
  - >-
    Confirm these limits in the standard before relying on their verdicts. Missing an unverified limit gives a warning,
    not a non-conformity.
  - >-
    Confira estes limites no texto da norma antes de se apoiar nos resultados. O não atendimento a um limite não
    confirmado gera um alerta, e não uma não conformidade.
rules: [Rules applied, Regras aplicadas]
passing_figures: [Governing cases that conform, Casos determinantes conformes]
annex: [Annex, Anexo]
signatures: [Opinion and signatures, Parecer e assinaturas]
opinion: [Reviewer's opinion, Parecer do verificador]
opinions: [Approved | Approved with reservations | To be corrected and resubmitted, Aprovado | Aprovado com ressalvas | Corrigir e reapresentar]
place_and_date: [Place and date, Local e data]
signature_reviewer: [Reviewer, Verificador]
signature_designer: ["Designer, in acknowledgement", "Ciente, o projetista"]

# An item
item: [Item, Item]
check: [Check, Verificação]
checks: [Checks, Verificações]
clause: [Clause, Referência]
rule: [Rule, Regra]
source: [Source, Fonte]
severity: [Severity, Gravidade]
evidence: [Evidence, Evidência]
element: [Element, Elemento]
elements: [Elements, Elementos]
where: [Place, Local]
point: [Point in the model, Ponto no modelo]
found: [Found, Encontrado]
required: [Required, Exigido]
utilisation: [Use, Utilização]
highest: [Highest use, Maior utilização]
worst: [Worst case, Pior caso]
calculation: [Calculation, Memória de cálculo]
requirement: [Requirement, Condição]
met: [met, atende]
not_met: [not met, não atende]
remedy: [Remedy, Ação recomendada]
reply: [Designer's reply, Resposta do projetista]
replies: [Corrected | Justified | Disputed, Corrigido | Justificado | Contestado]
more_rows:
  - "This table is cut short. Annex A has all {n} checks of the item, none worse than those above."
  - "Tabela resumida. O anexo A traz todas as {n} verificações do item, nenhuma pior que as acima."
in_annex: [(whole in annex A), (relação completa no anexo A)]
whole: [Whole lists, Relações completas]
comments: [Comments, Comentários]
position: [Designer's position, Posição do projetista]
reply_corrected: [corrected, corrigido]
reply_justified: [justified, justificado]
reply_disputed: [disputed, contestado]
more_lines: ["And {n} more, in the HTML report.", "E mais {n}, no relatório HTML."]
waiver_holds: ["Waived by {who}:", "Dispensado por {who}:"]
waiver_lapsed:
  - "The waiver by {who} has lapsed, since the value is now worse:"
  - "A dispensa de {who} caducou, pois o valor piorou:"
lapsed: [waiver lapsed, dispensa caducou]
accepted_value: [Value accepted, Valor aceito]
picture_bars: ["The worst case, with the bars concerned", "Pior caso, com as barras envolvidas"]

# Elements
the_site: [The works as a whole, A obra como um todo]
the_loose_bars: [Bars in no member, Barras fora de qualquer elemento]
but: [but, exceto]
every_beam: [every beam, todas as vigas]
every_column: [every column, todos os pilares]
every_slab: [every slab, todas as lajes]
every_wall: [every wall, todas as paredes]
every_footing: [every footing, todas as sapatas]
every_pile_cap: [every pile cap, todos os blocos]
every_pile: [every pile, todas as estacas]
every_caisson: [every caisson, todos os tubulões]

# Plans and tables
plans: [Plans, Plantas]
about_plans:
  - Members that belong to an item are coloured and bear its number. Grey does not mean that a member conforms.
  - Os elementos que integram algum item estão coloridos e levam o número dele. Estar em cinza não significa estar conforme.
also_marked: ["Also marked:", "Também assinalados:"]
level: ["Level {z} m", "Nível {z} m"]
foundations: [Foundations, Fundações]
table_pile: [Piles, Estacas]
table_pile_cap: [Pile caps, Blocos]
table_footing: [Footings, Sapatas]
table_caisson: [Caissons, Tubulões]
about_piles:
  - The load and the ground's ultimate resistance are those of the case with the least safety factor.
  - Carga de trabalho e carga de ruptura geotécnica, no caso de menor fator de segurança.
kind: [Kind, Tipo]
status: [Status, Situação]
carries: [Carries, Apoia]
section: [Section, Seção]
plan_size: [In plan, Em planta]
length: [Length, Comprimento]
height: [Height, Altura]
piles: [Piles, Estacas]
pile_type: [Type, Tipo]
borehole: [Borehole, Sondagem]
load: [Load, Carga]
resistance: [Resistance, Ruptura]
safety: [Safety factor, Fator de segurança]
pressure: [Pressure, Tensão no solo]
allowable: [Allowed, Admissível]
materials: [Concrete members as they were taken, Dados considerados nos elementos de concreto]
concrete: [fck, fck]
steel: [Steel, Aço]
exposure: [Exposure class, Classe de agressividade]
declared_cover: [Declared cover, Cobrimento declarado]
not_given: [not given, não informado]

# A resubmission
resubmission: [Report on a resubmission, Relatório de reapresentação]
earlier: [Earlier revision, Revisão anterior]
later: [This revision, Esta revisão]
outcome_new: [New, Novo]
outcome_still_open: [Still open, Em aberto]
outcome_no_longer_checked: [Not shown to be fixed, Correção não comprovada]
outcome_waived: [Waived, Dispensado]
outcome_fixed: [Fixed, Corrigido]
by_outcome: ["Items, by what became of them", "Itens, por situação"]
verdict_open: [Non-conformities remain open, Há não conformidades em aberto]
verdict_unproven: [Some corrections could not be confirmed, Há correções que não puderam ser comprovadas]
verdict_closed: [No non-conformity remains open, Nenhuma não conformidade continua em aberto]
said_still_missing:
  - "This revision has no verdict, for want of data or through an error, in {checks}: see its own report."
  - "Nesta revisão não há resultado, por falta de dados ou por erro, em {checks}: veja o relatório dela."
about_resubmission:
  - >-
    This report compares two checks, and stands on the report of each. A finding counts as fixed only when the same
    member was checked again by the same rule and conforms.
  - >-
    Este relatório compara duas verificações e se apoia no relatório de cada uma. Uma ocorrência só conta como
    corrigida quando o mesmo elemento foi verificado de novo, pela mesma regra, e está conforme.
item_by_item: [Item by item, Item a item]
same_value:
  - "Where it was fixed, the value found is the same: it is the limit that changed."
  - "Onde houve correção, o valor encontrado é o mesmo: o que mudou foi o limite."
no_reply: [The designer has not replied., Sem resposta do projetista.]
unproven_reply:
  - The designer says that it was corrected, and the check does not bear that out.
  - O projetista o declara corrigido, mas a verificação não o confirma.
renumbered: ["In this revision's own report it is {number}.", "No relatório desta revisão, o item é o {number}."]

# The HTML page
search: ["Search by element, rule or clause", "Buscar por elemento, regra ou item da norma"]
all_standards: [All standards, Todas as normas]
all_storeys: [All storeys, Todos os pavimentos]
all_kinds: [All kinds, Todos os tipos]
clear: [Clear filters, Limpar filtros]
shown: ["{n} of {total} findings", "{n} de {total} resultados"]
no_match: [No finding matches these filters., Nenhum resultado corresponde a estes filtros.]
show_more: ["Show more ({n} left)", "Mostrar mais (restam {n})"]
only_element: [All findings of this element, Todos os resultados deste elemento]
lacking: [Lacking, Falta]
no_steps:
  - To keep this file small, this calculation was left out. Run the check with --trace to keep them all.
  - Para o arquivo não crescer demais, este cálculo foi omitido. Verifique com --trace para manter todos.
print: [Print, Imprimir]
model: [3D view, Vista 3D]
fit: [Whole model, Modelo inteiro]
plan: [Plan, Planta]
view_help:
  - Drag to turn, right-drag to move, scroll to zoom. Click an element to list its findings.
  - Arraste para girar, use o botão direito para mover e a roda para aproximar. Clique em um elemento para ver seus resultados.
no_webgl:
  - This browser has no WebGL, so the 3D view is off. Everything else works.
  - Este navegador está sem WebGL, e a vista 3D foi desativada. Todo o resto funciona.
no_script:
  - Open this file in a current browser, with JavaScript on, to search the findings and see their calculations.
  - Abra este arquivo em um navegador atual, com JavaScript ativado, para buscar os resultados e ver os cálculos.
analysis: [Analysis, Análise]
idealised: [Frame, Pórtico]
about_scope_analysed:
  - >-
    The files listed were checked against the rules listed, and against nothing else. Forces are taken from those files
    where they give them, and else from the independent analysis described here. This report supports an engineer's
    review, and replaces neither it nor the text of the standards.
  - >-
    Os arquivos relacionados foram verificados segundo as regras relacionadas, e somente segundo elas. Os esforços vêm
    desses arquivos, quando informados, ou da análise independente aqui descrita. Este relatório subsidia a avaliação de
    um engenheiro e não a substitui, nem substitui o texto das normas.
analysis_confirmed:
  - >-
    The loads are confirmed. A member fails only if it misses the least forces of any model under the least loads, and
    passes if it resists the envelope; a beam in bending, also by one model that its neighbours resist. The rest are warnings.
  - >-
    As cargas estão confirmadas. Uma peça só é reprovada se não resiste aos menores esforços de qualquer modelo, com as
    cargas mínimas, e é aprovada se resiste à envoltória; a viga à flexão, também por um modelo a que as vizinhas resistam.
    Os demais casos são alertas.
analysis_unconfirmed:
  - >-
    The loads are not confirmed, so these forces can fail a member and cannot pass it. A member fails only if it misses
    the least forces of any model under the least loads.
  - >-
    As cargas não estão confirmadas, e por isso estes esforços podem reprovar uma peça, mas não aprová-la. Uma peça só é
    reprovada se não resiste aos menores esforços de qualquer modelo, com as cargas mínimas.
family: ["Models, the reference first", "Modelos, a começar pelo de referência"]
loads_taken: [Loads and assumptions, Cargas e hipóteses]
floor_loads: [Loads by level, Cargas por nível]
level_m: [Level (m), Cota (m)]
area_m2: [Area (m²), Área (m²)]
sum: [Sum, Soma]
wind_and_stability: [Wind and stability, Vento e estabilidade]
wind_direction: [Direction (°), Direção (°)]
base_shear: [Base shear (kN), Força na base (kN)]
drift_mm: [Sway at the top (mm), Deslocamento no topo (mm)]
base_loads: [Loads on the foundations, Cargas nas fundações]
about_base_loads:
  - Characteristic, in the reference model, with no reduction of the live load and without the foundations' own weight.
  - Valores característicos, no modelo de referência, sem redução da carga variável e sem o peso próprio das fundações.
member_at_foot: [Member, Peça]
over_models: [Over the models (kN), Entre os modelos (kN)]
designers_load: [Designer (kN), Projetista (kN)]
designers_over_ours: [Designer / analysis, Projetista / análise]
unanalysed: [Not analysed, Peças não analisadas]
about_unanalysed: [None of these passes by the forces of the analysis., Nenhuma delas é aprovada pelos esforços da análise.]
schedule: [Steel needed, Armadura necessária]
steel_needed: [Area of CA-50, Área de CA-50]
none_fits: [no amount fits, nenhuma armadura cabe]
about_schedule:
  - >-
    For members with no bars in the files, under the envelope of the models; a designer who uses one model may need less.
    It leaves out torsion, skin and hanger steel, cracking and anchorage.
  - >-
    Para as peças sem armadura nos arquivos, com a envoltória dos modelos; quem adota um só modelo pode precisar de menos.
    Não inclui torção, armaduras de pele e de suspensão, fissuração nem ancoragem.
schedule_cut: ["The first {n} are shown; the workbook has all.", "Mostram-se as {n} primeiras; a planilha traz todas."]
envelopes: [Moments in the beams, Momentos nas vigas]
about_envelopes: ["{shown} of {n} beams, the most used first.", "{shown} de {n} vigas, das mais solicitadas às menos."]
said_yes: ["yes", sim]
said_no: ["no", não]
met_unpassed: ["met, not yet passed", "atende, sem aprovação"]
said_met:
  - "Of the warnings, met under the forces of the analysis, which are not enough to pass them: {items}."
  - "Dos alertas, atendem com os esforços da análise, que não bastam para aprová-los: {items}."
confirm_loads:
  - Nothing to correct so far. Complete and confirm the loads, or give the designer's forces.
  - Nada a corrigir até aqui. Complete e confirme as cargas, ou informe os esforços do projetista.
ask_for_forces:
  - Nothing to correct so far. The designer's forces in these members would settle it.
  - Nada a corrigir até aqui. Para concluir, faltam os esforços do projetista nestas peças.
loads_on_members: [Loads on the members, Cargas nas peças]
about_loads_on_members:
  - As the files and the answers give them, besides the members' own weight.
  - Como constam nos arquivos e nas respostas, além do peso próprio.
loads_column: [Loads, Cargas]
wind_given: [Wind taken, Vento adotado]
wind_datum: [Datum, Dado]
wind_value: [Value, Valor]
said_in_part: ["{item}, by check: {counts}.", "{item}, por verificação: {counts}."]
whole_in_workbook: [The XLSX report has the whole list., A relação completa está no relatório XLSX.]
