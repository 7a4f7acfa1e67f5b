"""What `init` writes: the workbook of a whole review, and blanks that do no harm."""

import openpyxl
import pytest

from nbrcheck.model_io.read_design import load_design
from tests.running import DEMO, ROOT, check, cli, design, verdicts, worst, write

CASES = ROOT / "tests" / "cases" / "ifc"
TWO_BEAMS, ONE_BEAM = CASES / "diff-old-V1-fails.ifc", CASES / "diff-new-V2-has-V1s-globalid.ifc"
COVER = {"select": "nbr6118/cover", "exposure": "II", "concrete": "C25"}


def started(folder, model, name, lang="pt"):
    assert cli("init", model, "-o", folder / name, "--lang", lang).exit_code == 0
    return folder / name


def fill(sheet, row, **cells):
    """By the start of each heading."""
    heads = [cell.value for cell in sheet[1]]
    for start, value in cells.items():
        sheet.cell(row, next(n for n, head in enumerate(heads, 1) if head.startswith(start.replace("_", " "))), value)


def row_of(sheet, name):
    return next(row[0].row for row in sheet.iter_rows() if name in (row[0].value, row[1].value))


def offered(book, sheet, cell):
    (rule,) = (rule for rule in book[sheet].data_validations.dataValidation if cell in rule.sqref)
    name, cells = rule.formula1.split("!")
    return [row[0].value for row in book[name][cells.replace("$", "")]]


@pytest.mark.parametrize(
    ("model", "name", "lang"),
    [(TWO_BEAMS, "p.xlsx", "en"), *((CASES / "storey-named-plus-3.ifc", name, "pt") for name in ("p.xlsx", "p.yaml"))],
)
def test_as_it_is_written_it_changes_nothing(tmp_path, model, name, lang):
    alone, with_it = check(model, **COVER), check(model, started(tmp_path, model, name, lang), **COVER)
    assert (verdicts(with_it), with_it.notes) == (verdicts(alone), alone.notes)


def test_the_workbook_is_read_back_whole(tmp_path):
    book = openpyxl.load_workbook(path := started(tmp_path, DEMO[0], "projeto.xlsx"))
    project = book["Projeto"]
    settings = {"verificador": "Ana", "agregado (mm)": "19", "NBR 6118": "2023", "estrutura": "edifício"}
    settings |= {"calcular os esforços": "não", "velocidade básica do vento (m/s)": "35"}
    for name, value in settings.items():
        project.cell(row_of(project, name), 2, value)
    assert "2023" in offered(book, "Projeto", f"B{row_of(project, 'NBR 6118')}")
    assert {"ELU", "quase permanente"} <= set(offered(book, "Esforços", "F2"))
    fill(book["Padrões"], row_of(book["Padrões"], "laje"), uso="residencial", revestimentos=1.5)
    fill(book["Elementos"], row_of(book["Elementos"], "V2"), carga_de_parede=4.75)
    fill(book["Esforços"], row_of(book["Esforços"], "V2"), estado="ELU", M=50.5)
    fill(book["Sondagens"], 2, sondagem="SP1", profundidade=1, NSPT=7, solo="areia")
    fill(book["Dispensas"], 2, regra="nbr6118/cover", elemento="V*", valor="20 mm", justificativa="ok", aceito="Ana")
    fill(book["Comentários"], 2, item="NC-1", comentário="Rever", quem="verificador")
    book.save(path)
    result = check(DEMO[0], path, select=["nbr6118/cover", "nbr6118/bending"])
    named = {element.name: element for element in result.records.values()}
    assert (result.project.reviewer.name, result.editions["nbr6118"], result.project.analysis) == ("Ana", "2023", None)
    assert (named["L1"].loads.occupancy, named["L1"].loads.finishes, named["V2"].loads.wall) == ("dwelling", 1500, 4750)
    assert (worst(result, "nbr6118/bending", "V2").value, worst(result, "nbr6118/cover", "V1").status) == (
        50.5,
        "waived",
    )
    assert [(comment.item, comment.text) for comment in result.comments] == [("NC-1", "Rever")]


def test_the_settings_of_the_analysis_are_read_from_a_table(tmp_path):
    rows = "projeto;valor\ncalcular os esforços;sim\ncargas confirmadas;sim\nvelocidade básica do vento (m/s);35\n"
    settings = load_design([write(tmp_path, rows, "p.csv")]).project.analysis
    assert (settings.loads_confirmed, settings.wind.v0) == (True, 35)


@pytest.mark.parametrize("name", ["p.xlsx", "p.yaml"])
def test_the_blanks_of_a_member_that_is_gone_do_not_stop_the_next_revision(tmp_path, name):
    assert verdicts(check(ONE_BEAM, started(tmp_path, TWO_BEAMS, name), **COVER)) == verdicts(check(ONE_BEAM, **COVER))


def test_forces_typed_for_a_member_that_is_gone_still_do(tmp_path):
    table = write(tmp_path, "elemento;estado;M (kN.m)\n000000000000000000000K;ELU;10\n", "f.csv")
    assert cli("check", ONE_BEAM, table).exit_code == 2


def test_a_default_span_yields_to_a_measured_one(tmp_path):
    columns = [
        {
            "id": f"P{x}",
            "kind": "column",
            "section": "20 x 20 cm",
            "axis": [[f"{x} m", "0 m", f"{z} m"] for z in (0, 3)],
        }
        for x in (0, 6)
    ]
    drawn = {"id": "V1", "kind": "beam", "section": "20 x 50 cm", "axis": [[f"{x} m", "0 m", "3 m"] for x in (0, 6)]}
    defaults = [{"where": {"kind": "beam"}, "set": {"span": "2 m"}}]
    result = check(design(tmp_path, *columns, drawn, {"id": "V2", "kind": "beam"}, defaults=defaults), **COVER)
    assert (result.records["V1"].span, result.records["V2"].span) == (pytest.approx(6), 2)


def test_the_contact_of_piles_tips_is_asked_for_and_no_default_span(tmp_path):
    house = ROOT.parent / "shared" / "ifc" / "eberick_house_pilecaps_piles.ifc"
    if not house.exists():
        pytest.skip("the shared exports are absent")
    text = started(tmp_path, house, "p.yaml").read_text(encoding="utf-8")
    assert ("\n      tip_contact:" in text, "\n      span:" in text) == (True, False)
