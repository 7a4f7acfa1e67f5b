"""Tables as engineers save them give the clean table's design, and broken ones a message that says where."""

import datetime
import random
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nbrcheck.model.errors import InputError
from nbrcheck.model_io.read_design import load_design
from nbrcheck.model_io.tables.plain_rows import PlainRows

MODEL = "elements: [{id: V1, kind: beam}, {id: Viga Térrea, kind: beam}, {id: L1, kind: slab}, {id: '010', kind: beam}]"
CLEAN = "element,case,state,M (kN.m),V (kN)\nV1,C1,uls,1234.5,95\nViga Térrea,C1,uls,-20.25,7\n"
BRAZILIAN = "elemento;caso;estado;M (kN.m);V (kN)\nV1;C1;ELU;1.234,5;95\nViga Térrea;C1;ELU;-20,25;7\n"
EXPECTED = {"V1": [("C1", "uls", 1234.5e3, 95e3)], "Viga Térrea": [("C1", "uls", -20.25e3, 7e3)]}


def load(folder, table, name="t.csv", model=MODEL, encoding="utf-8"):
    if isinstance(table, str):
        (folder / name).write_bytes(table.encode(encoding))
    else:
        name = "t.xlsx"
        table.save(folder / name)
    (folder / "m.yaml").write_text(model or "", encoding="utf-8")
    return load_design([folder / name, *([folder / "m.yaml"] if model else [])])


def elements(design):
    return design.graph.elements


def forces(design):
    return {
        name: [(row.case, row.state, round(row.M, 6), round(row.V, 6)) for row in element.forces]
        for name, element in elements(design).items()
        if element.forces
    }


def refusal(*arguments, **options):
    with pytest.raises(InputError) as error:
        load(*arguments, **options)
    return str(error.value)


def book(**sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return workbook


@pytest.mark.parametrize(
    "table",
    [
        CLEAN,
        BRAZILIAN,
        BRAZILIAN.replace(";", "\t"),
        BRAZILIAN.replace("\n", "\r\n"),
        BRAZILIAN.replace("\n", "\r"),
        BRAZILIAN.replace("\n", ";;\n;;;;\n\n"),
        BRAZILIAN.replace(";", " ;  "),
        BRAZILIAN.upper().replace("VIGA TÉRREA", "viga térrea"),
        BRAZILIAN.rstrip(),
        "sep=;\n" + BRAZILIAN,
        "Esforços, bloco A, revisão 2\nObra:;Galpão 3;;;\n\n" + BRAZILIAN,
        BRAZILIAN.replace("M (kN.m);V (kN)\n", "M;V\n;;;kN.m;kN\n"),
        BRAZILIAN.replace("M (kN.m);V (kN)\n", "M;V\n-;-;-;[kN·m];(kN)\n"),
        BRAZILIAN.replace("M (kN.m);V (kN)", "Momento [kN·m];V kN"),
        BRAZILIAN.replace("\nViga", "\nelemento;caso;estado;M (kN.m);V (kN)\nViga"),
        BRAZILIAN.replace("(kN)\n", "(kN);Obs.\n").replace("95", "95;conferido, ok"),
        'element,case,state,M (kN.m),V (kN)\nV1,C1,uls,"1.234,5",95\n"Viga Térrea" ,C1,uls,"-20,25",7\n',
        "element;case;Md (kN.cm);Vd (N)\nV1;C1;123.450;95000,0\nViga Térrea;C1;−2.025;7.000\n",
        "element;case;state;M;V\nV1;C1;uls;1234,5 kN.m;95 kN\nViga Térrea;C1;uls;-20,25 kNm;7000 N\n",
    ],
)
def test_forms_of_a_force_table(tmp_path, table):
    assert forces(load(tmp_path, table)) == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings(tmp_path, encoding):
    assert forces(load(tmp_path, BRAZILIAN, name="esforços 1.CSV", encoding=encoding)) == EXPECTED


def test_tonne_force_comes_from_the_project(tmp_path):
    design = load(
        tmp_path, "element;state;M (tf.m);V (tf)\nV1;ELU;2;3", model="project: {tonne_force: 10 kN}\n" + MODEL
    )
    assert forces(design) == {"V1": [(None, "uls", 20e3, 30e3)]}


def test_nk_and_nd_give_a_row_each(tmp_path):
    rows = elements(load(tmp_path, "elemento;Nk (kN);Nd (kN)\nV1;100;140"))["V1"].forces
    assert [(row.state, row.N) for row in rows] == [("characteristic", 100e3), ("uls", 140e3)]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("element;state;N (kN)\nV1;uls;1.234", ["row 2", "N (kN)", "two ways"]),
        ("element;state;N\nV1;uls;12", ["row 1", "no unit"]),
        ("element;state;N (kN.m)\nV1;uls;12", ["row 1", "wrong unit"]),
        ("element;state;N (kN)\nV1;uls;NaN", ["row 2", "NaN"]),
        ("element;state;N (kN)\nV1;uls;inf", ["row 2", "inf"]),
        ("element;state;N (kN)\nV1;uls;#REF!", ["row 2", "#REF!"]),
        ("element;state;N (kN)\nV1;ulx;12", ["row 2", "state", "ulx"]),
        ("element;case;N (kN)\nV1;C1;12", ["row 2", "limit state"]),
        ("element;state;Nd (kN)\nV1;ELS;12", ["row 2", "contradicts"]),
        ("element;state;N (kN)\nV9;uls;12", ["row 2", "no element 'V9'"]),
        ("element;state;N (kN)\n;uls;12", ["row 2", "names no element"]),
        ("element;state;N (kN);Momneto (kN.m)\nV1;uls;12;1", ["Momneto", "did you mean 'momento'"]),
        ("element;state;N (kN);N (tf)\nV1;uls;12;1", ["repeated"]),
        ("element;state;N (kN)\nV1;uls;12;7", ["row 2", "under no heading"]),
        ("element,state,M (kN.m),V (kN)\nV1,uls,12,5,", ["row 2", "decimal comma"]),
        ("element;state;N (kN)\nV1,uls,12", ["row 2", "no element"]),
        ('element;case;state;N (kN)\nV1;"a;uls;12\nV1;b;uls;99', ["quotation mark"]),
        ("element;state;M (kN.m/m)\nV1;uls;12", ["per metre"]),
        ("case;state;N (kN)\nC1;uls;12", ["row 1", "no header"]),
        ("a;b\n1;2", ["no header"]),
        (" \n", ["empty"]),
    ],
)
def test_refusals_name_file_place_and_cause(tmp_path, table, words):
    message = refusal(tmp_path, table)
    assert all(word in message for word in ["t.csv", *words]), message


def test_all_problems_come_at_once(tmp_path):
    model = "elements: [{id: V1, kind: beam, cover: 30, supported_by: P7}]"
    message = refusal(tmp_path, "element;state;N (kN)\nV1;uls;x\nV9;uls;1\nV1;ulx;1", model=model)
    assert len(message.splitlines()) == 5
    assert all(word in message for word in ("row 2", "row 3", "row 4", "cover", "P7"))


def test_two_files_cannot_give_one_case_different_forces(tmp_path):
    model = "elements: [{id: V1, kind: beam, forces: [{case: C1, state: uls, M: 5 kN.m}]}]"
    message = refusal(tmp_path, "element;case;state;M (kN.m)\nV1;C1;uls;6", model=model)
    assert all(word in message for word in ("t.csv", "m.yaml", "contradicts"))


def test_borehole_log_named_on_its_first_row(tmp_path):
    table = "Sondagem;Prof. (m);N (golpes/30 cm);Descrição\nSP1;1,00;7;ARGILA, MOLE\n;2,00;9;areia\nSP2;1,00;3;areia"
    logs = load(tmp_path, table).graph.boreholes
    assert [(r.depth, r.n, r.soil) for r in logs["SP1"].readings] == [(1, 7, "ARGILA, MOLE"), (2, 9, "areia")]
    assert len(logs["SP2"].readings) == 1


def test_a_workbook_alone_is_a_design(tmp_path):
    workbook = book(
        Leiame=[["Preencha as planilhas"]],
        Projeto=[["Projeto", "Valor"], ["Nome", "Galpão"], ["CAA", 2], ["NBR 6118", 2014], ["tonne_force", "10 kN"]],
        Peças=[
            ["Elemento", "Tipo", "b (cm)", "h (cm)", "fck (MPa)", "Cobrimento (cm)", "Apoios", "Estribos", "Ramos"],
            ["V1", "Viga", 20, 50, 25, 3, "P1; P2", "ø6,3 c/15", 2],
            ["P1", "Pilar", 20, 40, "C-30"],
            ["P2", "Pilar", 20, 40, "C30"],
            ["L1", "Laje", None, 12],
        ],
        Barras=[["Elemento", "Função", "Qtd", "Ø (mm)"], ["V1", "inferior", 4, 12.5], ["V1", "inferior", 2, 10]],
        Esforços=[["Elemento", "Caso", "Estado", "M (tf.m)", "V (tf)"], ["V1", 1, "ELU", 1.234, "2,5"]],
    )
    design = load(tmp_path, workbook, model=None)
    beam = elements(design)["V1"]
    assert (design.project.name, beam.exposure, design.project.editions) == ("Galpão", "II", {"nbr6118": "2014"})
    assert (beam.section.label, beam.concrete.label, beam.cover) == ("20 x 50 cm", "C25", 0.03)
    assert beam.supported_by == ["P1", "P2"]
    assert [group.bars.label for group in beam.reinforcement] == ["Ø 6.3 c/15", "4 Ø 12.5", "2 Ø 10"]
    assert beam.reinforcement[0].legs == 2
    assert forces(design) == {"V1": [("1", "uls", 12340, 25000)]}
    assert elements(design)["L1"].thickness == 0.12
    assert any("Leiame" in note.text.en for note in design.notes)


HEADER = ["element", "case", "state", "M (kN.m)", "V (kN)"]


def test_merged_names_and_padded_numbers(tmp_path):
    workbook = book(F=[HEADER, [10, "a", "uls", 1, 2], [None, "b", "uls", 3, 4]])
    workbook["F"].merge_cells("A2:A3")
    workbook["F"]["A2"].number_format = "000"
    assert forces(load(tmp_path, workbook)) == {"010": [("a", "uls", 1e3, 2e3), ("b", "uls", 3e3, 4e3)]}


def test_formulas_give_their_saved_values(tmp_path):
    workbook = book(F=[HEADER, ["V1", "a", "uls", "=1.4*10", 2]])
    assert "no saved value" in refusal(tmp_path, workbook)
    with zipfile.ZipFile(tmp_path / "t.xlsx") as old, zipfile.ZipFile(tmp_path / "saved.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<v></v>", b"<v>14</v>").replace(b"<v/>", b"<v>14</v>"))
    assert forces(load_design([tmp_path / "saved.xlsx", tmp_path / "m.yaml"])) == {"V1": [("a", "uls", 14e3, 2e3)]}


@pytest.mark.parametrize(("cell", "word"), [(datetime.date(2026, 2, 15), "date"), ("#DIV/0!", "#DIV/0!")])
def test_cells_that_excel_spoiled(tmp_path, cell, word):
    message = refusal(tmp_path, book(F=[HEADER, ["V1", "a", "uls", cell, 2]]))
    assert all(each in message for each in ("t.xlsx", "sheet 'F'", "row 2", "M (kN.m)", word))


def test_text_named_as_a_workbook(tmp_path):
    assert "not an XLSX workbook" in refusal(tmp_path, CLEAN, name="t.xlsx")


HEADINGS = "element|kind|state|N (kN)|M|section (cm)|bars|role|depth (m)|borehole|soil|x (m)|b (cm)|Ø|project|value|"
CELLS = st.sampled_from([*HEADINGS.split("|"), "V1", "uls", "beam", "1,5", "1.234", "-", "kN", "4ø10"]) | st.text(
    max_size=6
)


@given(st.lists(st.sampled_from(HEADINGS.split("|")), max_size=5), st.lists(st.lists(CELLS, max_size=6), max_size=5))
def test_any_table_gives_a_design_or_a_clear_error(tmp_path_factory, header, rows):
    text = "\n".join(";".join(row) for row in [["element", *header], *rows])
    try:
        assert "V1" in elements(load(tmp_path_factory.mktemp("table"), text))
    except InputError as error:
        assert all("t.csv" in problem.file and problem.cause.pt for problem in error.problems)


def test_a_column_of_names_may_be_headed_by_their_kind(tmp_path):
    model = "elements: [{id: a, name: '1', kind: column}, {id: b, name: '1', kind: beam}]"
    (row,) = elements(load(tmp_path, "Pilar;Nk (tf)\n1;10", model=model))["a"].forces
    assert (row.state, row.N) == ("characteristic", pytest.approx(98066.5))


def test_storeys_match_without_accents_and_behind_a_spreadsheet_s_apostrophe(tmp_path):
    model = "elements: [{id: a, name: V1, kind: beam, storey: Térreo}, {id: b, name: V1, kind: beam, storey: '+3,00'}]"
    found = load(tmp_path, "viga;pavimento;Md (kN.m);Vd (kN)\nV1;Terreo;1;2\nV1;'+3,00;3;4", model=model)
    assert forces(found) == {"a": [(None, "uls", 1e3, 2e3)], "b": [(None, "uls", 3e3, 4e3)]}


SPANS = """elements:
  - {id: V1, kind: beam, spans: [{number: 1, start: 0 m, end: 4 m, length: 4 m, clear: 3.8 m},
                                 {number: 2, start: 4 m, end: 10 m, length: 6 m, clear: 5.8 m}]}"""


@pytest.mark.parametrize(
    "table",
    [
        "viga;vão;x (m);Md (kN.m)\nV1;1;3;10\nV1;2;3;20\nV1;1;3;10",
        "viga;vão;seção;x (m);Md (kN.m)\nV1;1;;3;10\nV1;2;meio;;20\nV1;1;;3;10",
        "viga;x (m);Md (kN.m)\nV1, vão 1;3;10\nV1 tramo 2;3;20\nV1, vão 1;3;10",
    ],
)
def test_forces_by_span(tmp_path, table):
    found = elements(load(tmp_path, table, model=SPANS))["V1"].forces
    assert sorted((row.x, row.M) for row in found) == [(3, 10e3), (3, 10e3), (7, 20e3)]


def test_a_span_that_the_beam_lacks_is_refused(tmp_path):
    assert "span or lift 3 of V1" in refusal(tmp_path, "viga;vão;Md (kN.m)\nV1;3;10", model=SPANS)


def test_a_column_of_words_gets_a_note_and_one_of_figures_is_refused(tmp_path):
    found = load(tmp_path, "element;state;N (kN);Conferido por\nV1;uls;12;Ana")
    assert any("'Conferido por'" in note.text.en for note in found.notes)
    assert "unknown column" in refusal(tmp_path, "element;state;N (kN);Extra\nV1;uls;12;900")


def test_a_name_that_contradicts_the_id_is_refused(tmp_path):
    assert "but the name beside it" in refusal(tmp_path, "element;name;Md (kN.m)\nV1;Viga Térrea;12")


def test_the_project_answers_for_a_table_of_ours(tmp_path):
    answers = "project: {tables: {force_unit: kN, compression: negative, cases: {'C*': ELU, Modo: ignore}}}\n"
    table = "element;case;N;M\nV1;C1;-12;5\nV1;Modo;-99;1"
    found = elements(load(tmp_path, table, model=answers + MODEL))["V1"].forces
    assert [(row.state, row.N, row.M) for row in found] == [("uls", 12e3, 5e3)]


def test_the_quick_way_through_a_table_reads_what_the_plain_one_does(tmp_path, monkeypatch):
    chance = random.Random(5)
    cells = ["", "-", "0", "12", "-3,5", "1.234,5", "7,125", "1e3", "4 kN"]
    lines = [
        [chance.choice(names) for names in (["V1", "Viga Térrea"], ["a", "b", ""], ["ELU", "rara"], ["", "1", "2,5"])]
        + [chance.choice(cells), chance.choice(cells[:-1])]
        for _ in range(400)
    ]
    table = "\n".join(["elemento;caso;estado;x (m);N (kN);M (tf.m)", *map(";".join, lines)])
    quick = elements(load(tmp_path, table))
    monkeypatch.setattr(PlainRows, "of", lambda *_: None)
    plain = elements(load(tmp_path, table))
    assert [e.model_dump() for e in quick.values()] == [e.model_dump() for e in plain.values()]
    assert len(plain["V1"].forces) > 100
