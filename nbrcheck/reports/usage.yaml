# The command line's help: [English, Portuguese]. A command's first line also stands in the list of commands.
usage: ["Usage:", "Uso:"]
options: [Options, Opções]
commands: [Commands, Comandos]
see help: ["See `{command} --help`.", "Veja `{command} --help`."]
interrupted: [interrupted, interrompido]
FILE: [FILE, ARQUIVO]
FILES: [FILES, ARQUIVOS]
DIR: [DIR, PASTA]
GLOB: [GLOB, PADRÃO]
RULE: [RULE, REGRA]
MODEL: [MODEL.ifc, MODELO.ifc]
OLD: [OLD.json, ANTERIOR.json]
NEW: [NEW.json, NOVO.json]

--help: [Show this help., Mostra esta ajuda.]
--version: [Show the version., Mostra a versão.]
--lang: ["Language; by default the system's, and Portuguese in the app.", "Idioma; se omitido, o do sistema, e português no app."]
--rules: [Add a folder of your own rules., Acrescenta uma pasta com as suas próprias regras.]
--edition: [Judge by that edition (repeatable)., Verifica por essa edição (pode repetir).]

nbrcheck:
  - Check a structural design against the Brazilian ABNT NBR standards.
  - Verifica um projeto estrutural segundo as normas ABNT NBR.
nbrcheck arguments: ["COMMAND [OPTIONS]", "COMANDO [OPÇÕES]"]

check:
  - |-
    Check one design.
    It may be any mix of .ifc, .ifczip, .json, .yaml, .csv and .xlsx files.
    Exit codes: 0 conforms, 1 something failed, 2 could not run, 3 nothing failed but the check is incomplete.
  - |-
    Verifica um projeto.
    Ele pode vir em qualquer combinação de arquivos .ifc, .ifczip, .json, .yaml, .csv e .xlsx.
    Códigos de saída: 0 conforme, 1 há não conformidade, 2 não foi possível verificar, 3 nada foi reprovado, mas a verificação está incompleta.
check arguments: ["FILES... [OPTIONS]", "ARQUIVOS... [OPÇÕES]"]
check --json: ["Print the result as JSON, and nothing else.", "Mostra o resultado em JSON, e mais nada."]
--output:
  - "Write a report: .json .html .pdf .xlsx .csv .bcf (repeatable)."
  - "Grava um relatório: .json .html .pdf .xlsx .csv .bcf (pode repetir)."
--exposure: ["Exposure class, where the files give none.", "Classe de agressividade, onde os arquivos não a informam."]
--concrete: ["Concrete class, where the files give none.", "Classe do concreto, onde os arquivos não a informam."]
--select: [Run only these rules (repeatable)., Aplica só estas regras (pode repetir).]
--ignore: [Leave these rules out (repeatable)., Deixa estas regras de fora (pode repetir).]
--analyse: [Work the forces out from geometry and loads., Calcula os esforços a partir da geometria e das cargas.]
--previous:
  - The JSON result of the revision before, whose items keep their numbers.
  - O resultado JSON da revisão anterior, cujos itens mantêm os seus números.
--trace: [Keep the calculation steps of passes too., Guarda também a memória de cálculo do que está conforme.]
--jobs: [How many processes may work at once on a large design., Quantos processos podem trabalhar ao mesmo tempo em um projeto grande.]
--allow-incomplete: [Exit 0 where it would be 3., Sai com o código 0 quando sairia com 3.]

demo:
  - Check a small IFC with planted faults, and write its HTML report here.
  - Verifica um pequeno IFC com erros propositais e grava aqui o relatório HTML.

rules: [List the rule library., Lista as regras.]
rules --json: [Print a JSON list of objects., Mostra a lista em JSON.]
--coverage: ["By standard, the clauses checked and those not checked.", "Por norma, os itens verificados e os não verificados."]
--test:
  - Run the examples of your own rules; without --rules, of all.
  - Executa os exemplos das suas regras; sem --rules, os de todas.

explain: ["Show a rule's clause, formula, inputs and examples.", "Mostra a referência, a fórmula, os dados e os exemplos de uma regra."]
explain arguments: ["RULE [OPTIONS]", "REGRA [OPÇÕES]"]

init:
  - Write a project file to fill in, listing what an IFC lacks.
  - Grava um arquivo de projeto a preencher, com o que falta no IFC.
init arguments: ["MODEL.ifc [OPTIONS]", "MODELO.ifc [OPÇÕES]"]
init --output:
  - A workbook (.xlsx), or a project file (.yaml) with a force table beside it. By default project.yaml.
  - Uma planilha (.xlsx), ou um arquivo de projeto (.yaml) com uma tabela de esforços ao lado. Se omitido, project.yaml.

diff:
  - |-
    Compare two JSON results: what a resubmission fixed, left and broke.
    Exit codes: 0 nothing is open, 1 a failure is open or new, 3 none is, but something is no longer checked.
  - |-
    Compara dois resultados JSON: o que a nova revisão corrigiu, manteve e piorou.
    Códigos de saída: 0 nada em aberto, 1 há não conformidade em aberto ou nova, 3 não há, mas algo deixou de ser verificado.
diff arguments: ["OLD.json NEW.json [OPTIONS]", "ANTERIOR.json NOVO.json [OPÇÕES]"]
diff --json: ["Print the comparison as JSON, and nothing else.", "Mostra a comparação em JSON, e mais nada."]
--replies:
  - "The designer's replies: the earlier XLSX report filled in, or a file with `comments` (repeatable)."
  - "As respostas do projetista: o relatório XLSX anterior preenchido, ou um arquivo com comentários (pode repetir)."

schema: [Print the JSON Schema of the model format., Mostra o esquema JSON do formato de modelo.]

ids:
  - Write what an IFC export must carry, as buildingSMART IDS.
  - Grava o que a exportação IFC deve conter, em IDS da buildingSMART.
ids --output: [The .ids file to write., O arquivo .ids a gravar.]

template:
  - Write a workbook of members, bars, forces and boreholes to fill in.
  - Grava uma planilha de elementos, armaduras, esforços e sondagens a preencher.
template --output: [The .xlsx file to write., O arquivo .xlsx a gravar.]

app: [Do the whole review in a browser., Faz toda a avaliação no navegador.]
app arguments: ["[FOLDER] [OPTIONS]", "[PASTA] [OPÇÕES]"]
--port: [The port to listen on., A porta a usar.]
--no-browser: ["Print the address, and open no browser.", "Mostra o endereço, sem abrir o navegador."]
