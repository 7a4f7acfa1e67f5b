"""What a reviewer needs of a report before signing it."""

import re

import pypdf
import pytest

from nbrcheck import write_report
from nbrcheck.checks.field_names import without_keys
from nbrcheck.model import Element
from nbrcheck.model.choices import choices_in
from nbrcheck.model.record import fold
from nbrcheck.reports.items import groups_of, rows_of
from nbrcheck.reports.listings import foundations
from nbrcheck.reports.plans import plans_of
from tests.running import check, cli, design


def pages(result, folder):
    write_report(result, folder / "report.pdf")
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(folder / "report.pdf").pages]


def test_the_first_page_concludes_and_the_annex_has_what_is_cut_short(tmp_path):
    """40 beams lack cover, each by its own amount; 35 more by the same."""
    covers = [f"{10 + n / 4:.2f} mm" for n in range(40)] + ["25 mm"] * 35 + ["30 mm"] * 5
    beams = [{"id": f"V{n}x", "kind": "beam", "cover": cover} for n, cover in enumerate(covers)]
    model = design(tmp_path, *beams)
    first, *rest = pages(check(model, select="nbr6118/cover", lang="pt"), tmp_path)
    said = (
        "Conclusão: o projeto não está conforme",
        "80 elementos, em 80 verificações",
        "1 item (75 verificações, em 75",
    )
    assert [words for words in said if words not in first] == []
    annex = " ".join(rest).rpartition("Anexo A")[2]
    assert set(re.findall(r"V(\d+)x", annex)) == {str(n) for n in range(75)}
    assert "(1 item, 75 verificações)" in cli("check", model, "--select", "nbr6118/cover", "--lang", "pt").stdout


def test_the_portuguese_has_no_keys(frame, walls, tmp_path):
    text = " ".join(pages(frame, tmp_path) + pages(walls, tmp_path))
    assert re.findall(r"\b[a-z]+_[a-z_]+\b|`|\b(?:span|cantilever|stirrup|bottom|top|beam|site)\b", text) == []


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("Exige 45 mm (in_soil).", "Exige 45 mm (dado “Se está em contato com o solo”)."),
        ("use `in_soil: false` se não for", "use “Se está em contato com o solo: não” se não for"),
        ("topo: free (livre) ou fixed (engastada)", "topo: livre ou engastada"),
        ("Fio entalhado (surface)", "Fio entalhado"),
        ("Corrija effective_depth.", "Corrija “Altura útil d”."),
        ("barras (função suspension)", "barras (função suspensão)"),
        ("em 'in_soil', de top_cover.csv (ELU)", "em 'in_soil', de top_cover.csv (ELU)"),
    ],
)
def test_a_label_stands_for_a_key_and_users_words_stay(written, read):
    assert (without_keys(written, "pt"), without_keys(written, "en")) == (read, written)


def test_every_portuguese_value_that_is_offered_is_read_as_itself():
    offered = [found for info in Element.model_fields.values() if (found := choices_in(info.annotation))]
    for choices in offered:
        known = {fold(word): name for name, words in choices.spellings.items() for word in (name, *words.split(","))}
        assert [known[fold(word)] for word in choices.portuguese().values()] == list(choices.spellings)
    assert len(offered) > 10


def test_a_finding_names_the_span_of_its_row(tmp_path):
    columns = [
        {
            "id": f"P{x}",
            "kind": "column",
            "section": "20 x 20 cm",
            "axis": [[f"{x} m", "0 m", f"{z} m"] for z in (0, 3)],
        }
        for x in (0, 4, 8)
    ]
    beam = {"id": "V12", "kind": "beam", "section": "20 x 50 cm", "effective_depth": "46 cm"}
    beam |= {
        "axis": [[f"{x} m", "0 m", "3 m"] for x in (0, 8)],
        "reinforcement": [{"role": "bottom", "bars": "2 Ø 10"}],
    }
    beam["forces"] = [{"state": "uls", "x": "2 m", "M": "10 kN.m"}, {"state": "uls", "x": "6.5 m", "M": "90 kN.m"}]
    result = check(design(tmp_path, *columns, beam), select="nbr6118/bending", lang="pt")
    where = rows_of(groups_of(result)[0], result)[0].where
    assert (where.count("vão 2"), "x = 6,5 m" in where) == (1, True)


def test_the_plans_name_every_member_and_mark_every_item(frame):
    plans = plans_of(frame, groups_of(frame))
    labels = [text for plan in plans for text in re.findall(r">([^<]+)</text>", plan.svg) + plan.unlabelled.split("; ")]
    marked = {(text.split(":")[0], number) for text in labels for number in re.findall(r"[A-Z]{2}-\d+", text)}
    assert [plan.title for plan in plans] == ["Fundações", "1º Pavimento"]
    assert {text.split(":")[0] for text in labels} >= {element.name for element in frame.elements}
    assert marked == {(frame.elements_by_id[f.element].name, f.item) for f in frame.findings if f.item}


def test_the_table_of_piles_has_load_resistance_and_safety(tmp_path):
    """Aoki–Velloso, precast, sand of N = 10: tip 0.09 × 1000 × 10 / 1.75 = 514.3 kN; shaft 12 × 14 × 10 / 3.5 = 480."""
    pile = {"id": "E1", "kind": "pile", "type": "precast", "section": "30 x 30 cm", "length": "10 m", "borehole": "SP1"}
    pile["forces"] = [{"state": "characteristic", "N": "600 kN"}]
    log = {"id": "SP1", "readings": [{"depth": f"{depth} m", "n": 10, "soil": "areia"} for depth in (10, 12)]}
    (table,) = foundations(check(design(tmp_path, pile, boreholes=[log]), select="*/pile-safety-factor", lang="pt"))
    row = dict(zip(table.heads, table.rows[0], strict=True))
    shown = [row[head] for head in ("Tipo", "Carga", "Ruptura", "Fator de segurança", "Situação")]
    assert shown == ["pré-moldada", "600 kN", "994,3 kN", "1,657 (≥ 2)", "Não conforme: NC-1"]
