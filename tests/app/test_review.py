"""Answers and files reach the check as plain files, and a bad one breaks nothing."""

import json
import re
import threading
import time

import pytest

from nbrcheck import api
from nbrcheck.app import buttons
from nbrcheck.app.forms import boxes_of, value_of
from nbrcheck.model import Element, Project
from tests.running import BEAM, check, cli

BEAMS = """\
project: {structure: building, exposure: II}
elements:
  - {id: V1, kind: beam, storey: Térreo, section: 20 x 50 cm, concrete: C25}
  - {id: V2, kind: beam, storey: Térreo, section: 20 x 50 cm, concrete: C25}
  - {id: V3, kind: beam, storey: Forro, section: 20 x 50 cm, concrete: C25}
"""
PILE = "elements: [{id: E1, kind: pile, type: bored, section: Ø 30 cm, length: 2 m, forces: [{state: ELS, N: 50 kN}]}]"
FORCES = "elemento;caso;estado;M (kN.m)\nV1;ELU1;ELU;{}\n"
PAGES = ("files", "questions", "loads", "results", "reports", "changes")


def checked(user, revision="R00"):
    return check(*sorted((user.folder / revision).iterdir()))


def covers(user):
    return [finding["status"] for finding in user.result()["findings"] if finding["rule"] == "nbr6118/cover"]


def test_the_narrower_answer_wins_whatever_came_first(user):
    user.drop({"vigas.yaml": BEAMS})
    user.answer({"cover": "2,5 cm"}, {"one_of": ["beam"]}, member="v1")
    user.answer({"cover": "35"}, {"where": {"kind": ["beam"], "storey": ["Térreo"]}})
    user.answer({"cover": "40"}, {"where": {"kind": ["beam"]}})
    assert [each.cover for each in checked(user).records.values()] == pytest.approx([0.025, 0.035, 0.040])
    user.do("forget", scope={"where": {"kind": ["beam"], "storey": ["Térreo"]}}, field="cover")
    assert checked(user).records["V2"].cover == pytest.approx(0.040)


def test_bars_typed_later_join_the_earlier(user):
    user.drop({"vigas.yaml": BEAMS})
    for role, bars in (("bottom", "2 Ø 10"), ("top", "2 fi 8"), ("bottom", "3 Ø 10")):
        assert not user.answer({"reinforcement": [{"role": role, "bars": bars}]}, {"where": {"kind": ["beam"]}})
    groups = checked(user).records["V3"].reinforcement
    assert [(group.role, group.bars.count) for group in groups] == [("top", 2), ("bottom", 3)]


def test_the_command_line_gives_the_same_result(user):
    user.drop({"vigas.yaml": BEAMS, "esforcos.csv": FORCES.format(50)})
    user.answer({"cover": "20"}, {"where": {"kind": ["beam"]}})
    ours = user.result()
    assert ours["summary"]["fail"] == 3
    assert ours == json.loads(cli("check", user.folder / "R00" / "*", "--json", "--lang", "pt").stdout)


def test_a_bad_answer_is_explained_and_changes_nothing(user):
    user.drop({"vigas.yaml": BEAMS})
    before = user.result()
    assert "unidade errada" in user.answer({"aggregate": "19 kN"})[0]
    assert "Não existe o elemento 'V9'" in user.answer({"cover": "30"}, {"one_of": ["beam"]}, member="V9")[0]
    assert user.answer({"nonsense": "1"})
    assert user.result() == before
    user.answer({"project.exposure": "IV"})
    assert re.search("A última resposta foi desfeita.*contradiz", user.reads("questions"))
    assert user.result()["findings"] == before["findings"]


def test_a_bad_file_is_set_aside_and_the_one_it_replaced_comes_back(user):
    user.drop({"vigas.yaml": BEAMS, "esforcos.csv": FORCES.format(50), "roto.ifc": b"not an IFC"})
    assert "Ficou fora da verificação: roto.ifc" in user.reads("files")
    user.drop({"esforcos.csv": FORCES.format("muito")})
    assert re.search("Ficou fora da verificação: esforcos.csv.*linha 2", user.reads("files"))
    assert checked(user).records["V1"].forces[0].M == 50e3
    assert len(list((user.folder / "retirados" / "R00").iterdir())) == 2


def test_files_in_the_folder_are_copied_and_a_change_on_disk_is_noticed(user, visit):
    (user.folder / "viga.yaml").write_text(BEAM, encoding="utf-8")
    assert "já estão na pasta viga.yaml" in user.reads("")
    user.do("use_loose", names=["viga.yaml"])
    assert covers(user) == ["pass"]
    (user.folder / "R00" / "viga.yaml").write_text(BEAM.replace("30 mm", "2 cm"), encoding="utf-8")
    assert covers(user) == covers(visit(user.folder, "en")) == ["fail"]
    assert "Drop more files here" in visit(user.folder, "en").reads("files")
    assert (user.folder / "viga.yaml").read_text(encoding="utf-8") == BEAM


def test_a_borehole_is_pasted_and_chosen(user):
    user.drop({"estaca.yaml": PILE})
    log = "Prof.\tNSPT\tSolo\n1\t4\targila siltosa\n2,0\t30/15\tareia\n3 12 areia siltosa\n"
    assert not user.answer({"boreholes.id": "SP1", "boreholes.readings": log, "boreholes.water_level": "seco"})
    assert '<option value="SP1">' in user.page("questions")
    assert not user.answer({"borehole": "SP1"}, {"where": {"kind": ["pile"]}})
    result = checked(user)
    assert [(each.depth, each.n) for each in result.boreholes["SP1"].readings] == [(1, 4), (2, 60), (3, 12)]
    assert result.records["E1"].borehole == ["SP1"]


def test_a_programs_table_is_asked_about(user):
    table = "Member/Node/Case;FX (kN);MY (kNm);MZ (kNm);Name\n2/7/101 (C);180,00;18,00;-24,00;C1\n"
    user.drop({"pilar.yaml": "elements: [{id: P1, kind: column, section: 25 x 70 cm}]", "robot.csv": table})
    (case,) = re.findall(r'aria-label="Nome na tabela" value="(.*?)"', user.page("questions"))
    user.answer({"project.tables.names": [{"key": case, "value": "P1 (pilar)"}]}, {"file": "robot.csv"}, edits=True)
    (case,) = re.findall(r'aria-label="Caso na tabela" value="(.*?)"', user.page("questions"))
    user.answer({"project.tables.cases": [{"key": case, "value": "uls"}]}, {"file": "robot.csv"}, edits=True)
    assert [(row.state, row.N) for row in checked(user).records["P1"].forces] == [("uls", 180e3)]


def test_the_next_revision_takes_no_old_forces_or_confirmation_unasked(user):
    user.drop({"vigas.yaml": BEAMS, "esforcos.csv": FORCES.format(50)})
    user.answer({"project.analysis.loads_confirmed": "true"})
    user.answer({"cover": "20"}, {"one_of": ["beam"]}, member="V3")
    fewer = BEAMS.rpartition("  - ")[0]
    assert not user.drop({"vigas.yaml": fewer}, "open_revision", keep=[], confirmed=False, label="Rev. B")
    result = checked(user, "R01")
    assert (result.project.revision, result.project.analysis.loads_confirmed) == ("Rev. B", None)
    assert "esforcos.csv" not in [each.file for each in result.inputs]
    assert {item["outcome"] for item in json.loads(user.download("json", "changes"))["items"]} >= {"no_longer_checked"}
    assert "encerrada" in user.do("withdraw", "?rev=R00", name="esforcos.csv")[0]
    user.do("discard")
    assert not user.do("withdraw", "?rev=R00", name="esforcos.csv")


def test_a_waiver_for_a_number_that_has_moved_is_refused(user):
    user.drop({"viga.yaml": BEAM.replace("30 mm", "20 mm")})
    sent = {"item": "NC-1", "text": "Ambiente interno", "by": "Ana", "elements": ["V1"]}
    assert "Os resultados mudaram" in user.do("waive", rule="nbr6118/bending", **sent)[0]
    assert "Os resultados mudaram" in user.do("waive", rule="nbr6118/cover", version="earlier", **sent)[0]
    assert not user.do("waive", rule="nbr6118/cover", **sent)
    assert user.result()["summary"]["waived"] == 1
    user.do("strike", mark=re.search(r'"([0-9a-f]{64})", "drop_waiver"', user.page("results"))[1])
    assert user.result()["summary"]["waived"] == 0


def test_the_workbook_to_fill_in_is_taken_back_as_it_is(user):
    user.drop({"vigas.yaml": BEAMS})
    before = user.result()["summary"]
    user.drop({"planilha.xlsx": user.download("xlsx", "workbook")})
    after = user.result()
    assert (after["summary"], "planilha.xlsx" in [each["file"] for each in after["inputs"]]) == (before, True)


def test_no_page_shows_a_fields_key(user, shared):
    user.drop({"casa.ifc": (shared / "ifc" / "eberick_house_pilecaps_piles.ifc").read_bytes()})
    texts = " ".join(user.reads(name).replace(str(user.folder), "") for name in PAGES)
    assert "Tipo de estaca" in texts
    assert re.findall(r"`|\b[a-z]{2,}_[a-z]{2,}\b|\bproject\.|yaml", texts) == []


def test_every_forms_example_is_taken():
    """Typed back as the form shows it."""
    fields = [(Element, name, name) for name in Element.model_fields]
    fields += [(Project, name, f"project.{name}") for name in Project.model_fields]
    tried = 0
    for record, name, path in fields:
        for box in boxes_of(path, "pt"):
            if box.name == path and box.shape in ("text", "choice") and (typed := box.example or [*box.choices, ""][0]):
                data = {name: value_of(path, typed)} | ({"id": "X"} if record is Element else {})
                tried += getattr(record.model_validate(data), name) is not None
    assert tried > 100


def test_an_answer_that_the_ifc_overrules_is_pointed_out(user, shared):
    """The house's IFC gives RETIRAR1 a wall of 0 kgf/m."""
    user.drop({"casa.ifc": (shared / "ifc" / "eberick_house_pilecaps_piles.ifc").read_bytes(), "o.yaml": "format: 1"})
    user.answer({"loads.wall": "4,5"}, {"where": {"kind": ["beam"], "name": ["RETIRAR1"]}})
    assert "“Parede ao longo da viga” não foi aplicado a 1 elemento(s)" in user.reads("questions")


def test_a_calculation_is_sent_on_request_for_the_version_on_the_page(user):
    user.drop({"vigas.yaml": BEAMS})
    user.answer({"cover": "20"}, {"where": {"kind": ["beam"]}})
    asked = {"version": re.search(r'data-version="(\w+)"', user.page("results"))[1], "group": 0, "index": 2}
    *_, (_, _, holds, _, parts) = user.client.get("/calculation", params=asked).json()["lines"]
    # Table 7.2 asks 30 mm of a beam in class II.
    assert (holds, parts[-1][1:]) == (False, ["20", "30"])
    assert user.client.get("/calculation", params=asked | {"version": "old"}).status_code == 400


def test_answers_that_wait_together_share_one_check(user, monkeypatch):
    user.drop({"vigas.yaml": BEAMS})
    (desk,), runs, real = user.office._desks.values(), [], api.check
    monkeypatch.setattr(api, "check", lambda *files, **options: runs.append(1) or real(*files, **options))
    typed = ({"cover": "30"}, {"steel": "CA-50"}, {"span": "4"})
    sent = [{"values": values, "scope": {"where": {"kind": ["beam"]}}} for values in typed]
    threads = [threading.Thread(target=buttons.answer, args=(desk, each)) for each in sent]
    with desk.settled():
        for thread in threads:
            thread.start()
        while len(desk._queued) < 3:
            time.sleep(0.01)
    for thread in threads:
        thread.join()
    user.wait()
    beam = desk.checked.records["V1"]
    assert (len(runs), beam.cover, beam.steel, beam.span) == (1, pytest.approx(0.03), "CA-50", 4)


def test_a_workbook_that_contradicts_an_answer_is_refused_in_portuguese(user):
    user.drop({"vigas.yaml": BEAMS})
    user.answer({"project.reviewer.name": "Ana"})
    user.drop({"z.yaml": "project: {reviewer: {name: Bia}}"})
    assert "z.yaml: dados do projeto: “Nome” do verificador contradiz" in user.reads("files")
