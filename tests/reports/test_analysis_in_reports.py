"""What a reviewer reads of a check with the analysis on, and of what was typed for it."""

import pytest

from nbrcheck.model.errors import InputError
from nbrcheck.reports import words
from nbrcheck.reports.analysis_section import analysis_listings
from nbrcheck.reports.conclusion import conclusion
from nbrcheck.reports.items import groups_of, heading, rows_of
from nbrcheck.reports.overview import notes
from tests.checks.analysed.test_verdicts import UNCONFIRMED, bars, run, simple
from tests.running import check, design, write

BEAM = {"kind": "beam", "section": "20 x 50 cm", "concrete": "C25"}


def test_a_met_check_that_cannot_pass_says_why_and_asks_for_no_repair(tmp_path):
    result = run(tmp_path, simple(**bars("3 Ø 16")), UNCONFIRMED, lang="pt")
    groups = groups_of(result)
    bending = next(group for group in groups if group.key.rule == "nbr6118/bending" and group.number)
    about = heading(bending, result)
    assert (about["severity"], about["remedy"][:15]) == ("atende, sem aprovação", "Nada a corrigir")
    assert rows_of(bending, result)[0].remark.startswith("Atende, mas as cargas não estão confirmadas")
    assert "atendem com os esforços da análise" in conclusion(result, groups)["text"]
    assert (words.labels("pt")["met"], words.standard_name("Analysis", None, "pt")) == ("atende", "Análise")


def test_the_report_states_the_loads_and_the_wind_that_were_given(tmp_path):
    result = run(tmp_path, simple(wall=4.5), {"wind": {"v0": "40 m/s", "category": "III"}}, lang="pt")
    tables = {table.title: table.rows for table in analysis_listings(result)}
    assert [said for _, said in tables["Cargas nas peças"]] == ["Parede ao longo da viga: 4,5 kN/m"]
    assert [value for _, value in tables["Vento adotado"]] == ["40 m/s", "III"]
    places = " ".join(words.whereabouts(finding, "pt") for finding in result.findings)
    assert "1,4 G" in places and not any(word in places for word in ("1.4", "elastic", "cracked", "semi_rigid"))


@pytest.mark.parametrize(
    ("own", "default", "is_noted"),
    [
        ({"loads": {"wall": "0 kN/m"}}, {"loads": {"wall": "4.5 kN/m"}}, True),
        ({"loads": {"wall": "6 kN/m"}}, {"loads": {"wall": "4.5 kN/m"}}, False),
        ({"exposure": "II"}, {"exposure": "III"}, True),
        ({"exposure": "II"}, {"exposure": "II"}, False),
        ({}, {"exposure": "III"}, False),
    ],
)
def test_a_default_that_is_overruled_is_noted_with_all_its_members(tmp_path, own, default, is_noted):
    beams = [{"id": f"V{n}", **BEAM, **own} for n in range(8)]
    found = [note for note in notes(check(design(tmp_path, *beams, defaults=[{"set": default}]))) if note["whole"]]
    assert [(note["level"], "was not applied to 8" in note["text"]) for note in found] == [("warning", True)] * is_noted


def test_a_harsher_class_for_the_project_than_every_member_has_is_noted(tmp_path):
    result = check(design(tmp_path, {"id": "V1", **BEAM, "exposure": "II"}, project={"exposure": "III"}))
    assert any("`exposure` was not applied to 1" in note.text for note in result.notes)


def test_the_steel_that_is_given_is_not_asked_for_while_the_bars_are_missing(tmp_path):
    slab = {"id": "L1", "kind": "slab", "thickness": "12 cm", "concrete": "C25"}
    members = [each | {"steel": "CA-50"} for each in ({"id": "V1", **BEAM}, slab)]
    lacked = {need.field for need in check(design(tmp_path, *members)).needs}
    assert ("reinforcement" in lacked, "steel" in lacked) == (True, False)


def test_twins_are_not_to_be_told_apart_by_kind_or_storey(tmp_path):
    model = design(tmp_path, *({"id": name, "name": "V1", **BEAM} for name in "ab"))
    with pytest.raises(InputError) as refused:
        check(model, write(tmp_path, "elemento;estado;M (kN.m)\nV1;ELU;5\n", "esforcos.csv"))
    assert "(a, viga; b, viga): escreva no lugar dele" in refused.value.problems[0].cause("pt")


def test_what_a_check_lacks_of_another_member_is_to_be_given_on_that_one(tmp_path):
    rules = tmp_path / "rules"
    rules.mkdir()
    write(
        rules,
        "title: {en: Seat, pt: Apoio}\nbasis: practice\nsource: {en: Ours, pt: Nossa}\nseverity: minor\nkinds: [beam]\n"
        "evidence: corroborated\nremedy: {en: Mend., pt: Corrija.}\n"
        "each: below in supports(element)\nrequire: below.cover >= 30 * mm\n",
        "seat.yaml",
    )
    model = design(tmp_path, {"id": "V1", **BEAM, "supported_by": ["P1"]}, {"id": "P1", "kind": "column"})
    (need,) = check(model, rules=[rules], select=["*seat"]).needs
    assert (need.field, need.elements, list(need.owners)) == ("cover", ["V1"], ["P1"])
