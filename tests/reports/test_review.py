"""A review over several revisions: item numbers, waivers of many members, comments, and the resubmission's report."""

import json

import openpyxl
import pypdf
import pytest
from bcf.bcfxml import load

from nbrcheck import InputError, write_report
from nbrcheck.reports.review_file import ReviewFile
from tests.running import ROOT, check, cli, design, write

COVER, WIDTH = "nbr6118/cover", "nbr6118/beam-width"
BOTH = {"select": [COVER, WIDTH]}
SIGNED = {"by": "Ana", "justification": "Revestida"}


def beams(folder, covers, name="model.json", narrow=(), **more):
    """Exposure class II asks 30 mm of a beam, and a beam is at least 12 cm wide."""
    members = [
        {"id": key, "kind": "beam", "cover": f"{cover} mm", "section": f"{8 if key in narrow else 20} x 50 cm"}
        for key, cover in covers.items()
    ]
    return design(folder, *members, name=name, **more)


def numbers(result):
    return {finding.rule: finding.item for finding in result.findings if finding.item}


def statuses(result, rule=COVER):
    return {finding.element: finding.status for finding in result.findings if finding.rule == rule}


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(path).pages).split())


def test_an_item_keeps_its_number_and_no_number_is_given_twice(tmp_path):
    first = check(beams(tmp_path, {"V1": 30}, narrow=["V1"]), **BOTH)
    write_report(first, tmp_path / "first.json")
    second = check(beams(tmp_path, {"V1": 20}), previous=tmp_path / "first.json", **BOTH)
    write_report(second, tmp_path / "second.json")
    third = check(beams(tmp_path, {"V1": 20}, narrow=["V1"]), previous=tmp_path / "second.json", **BOTH)
    assert [numbers(each) for each in (first, second, third)] == [
        {WIDTH: "NC-1"},
        {COVER: "NC-2"},
        {WIDTH: "NC-1", COVER: "NC-2"},
    ]


def test_a_waiver_of_an_item_lapses_member_by_member(tmp_path):
    review, before = ReviewFile(tmp_path / "review.yaml"), {"V1": 20, "V2": "25.1250", "V3": 28, "V4": 30}
    review.waive(check(beams(tmp_path, before), select=COVER), "NC-1", **SIGNED)
    review.save()
    assert check(beams(tmp_path, before), review.path, select=COVER).exit_code() == 0
    result = check(beams(tmp_path, before | {"V3": 26, "V4": 29}), review.path, select=COVER)
    assert statuses(result) == {"V1": "waived", "V2": "waived", "V3": "fail", "V4": "fail"}
    assert ({f.item for f in result.findings}, ["'V3' has lapsed" in n.text for n in result.notes]) == (
        {"NC-1"},
        [True],
    )


@pytest.mark.parametrize("terms", [{"value": "25 mm"}, {"value": "25\xa0mm"}, {"utilisation": "120 %"}])
def test_a_waiver_of_a_pattern_lapses_member_by_member(tmp_path, terms):
    waiver = {"rule": COVER, "element": "V*"} | terms | SIGNED
    result = check(beams(tmp_path, {"V1": 25, "V2": 27, "V3": 24, "B1": 25}, waivers=[waiver]), select=COVER)
    assert statuses(result) == {"V1": "waived", "V2": "waived", "V3": "fail", "B1": "fail"}


@pytest.mark.parametrize(("more", "status"), [({}, "fail"), ({"rule": COVER}, "waived"), ({"rule": WIDTH}, "fail")])
def test_a_number_that_may_have_moved_waives_nothing(tmp_path, more, status):
    waiver = {"item": "nc 1", "value": "20 mm"} | SIGNED | more
    assert statuses(check(beams(tmp_path, {"V1": 25}, waivers=[waiver]), **BOTH)) == {"V1": status}


def test_one_force_is_not_accepted_for_members_of_unlike_resistance(tmp_path):
    members = [
        {"id": f"V{n}", "kind": "beam", "section": "20 x 50 cm", "effective_depth": "46 cm"}
        | {"reinforcement": [{"role": "bottom", "bars": f"{n} Ø 16"}], "forces": [{"state": "uls", "M": "150 kN.m"}]}
        for n in (2, 4)
    ]
    waiver = {"rule": "nbr6118/bending", "element": "V*", "value": "150 kN.m"} | SIGNED
    result = check(design(tmp_path, *members, waivers=[waiver]), select="nbr6118/bending")
    assert (result.summary["fail"], "differ in resistance" in result.notes[0].text) == (2, True)


def test_comments_are_kept_in_the_file_and_shown_in_every_report(tmp_path):
    model, review = beams(tmp_path, {"V1": 20}), ReviewFile(tmp_path / "review.yaml")
    review.comment(check(model, select=COVER), "NC-1", "Rever: no #1", "Ana", date="2026-03-31")
    review.save()
    assert ReviewFile(review.path).comments == review.comments
    result = check(model, review.path, select=COVER, lang="pt")
    for suffix in ("pdf", "html", "xlsx", "bcf"):
        write_report(result, tmp_path / f"r.{suffix}")
    with load(tmp_path / "r.bcf") as file:
        topics = [comment.comment for topic in file.topics.values() for comment in topic.comments]
    sheets = [list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "r.xlsx")]
    shown = text_of(tmp_path / "r.pdf"), (tmp_path / "r.html").read_text(encoding="utf-8"), sheets, topics
    assert (["Verificador (Ana, 31/03/2026): Rever: no #1" in str(each) for each in shown], result.notes) == (
        [True] * 4,
        [],
    )


def test_a_file_with_more_in_it_is_not_rewritten(tmp_path):
    with pytest.raises(InputError, match="will not be rewritten"):
        ReviewFile(write(tmp_path, "project: {name: Mine}"))


def test_the_report_of_a_resubmission_has_the_replies_typed_into_the_first(tmp_path):
    old, new, sheet = (tmp_path / name for name in ("old.json", "new.json", "old.xlsx"))
    rules = "--select", COVER, "--select", WIDTH, "--lang", "pt"
    cli("check", beams(tmp_path, {"V1": 20, "V2": 20}, narrow=["V1"]), *rules, "-o", old, "-o", sheet)
    cli("check", beams(tmp_path, {"V1": 30, "V2": 25}), *rules, "-o", new)
    book = openpyxl.load_workbook(sheet)
    (row,) = (row for row in book["Itens a responder"].iter_rows() if row[2].value == "Cobrimento")
    row[-2].value, row[-1].value = "Corrigido", "Espaçadores trocados"
    book.save(sheet)
    outputs = [
        word for kind in ("pdf", "html", "xlsx", "csv", "bcf", "json") for word in ("-o", tmp_path / f"d.{kind}")
    ]
    assert cli("diff", old, new, "--replies", sheet, *outputs, "--lang", "pt").exit_code == 1
    assert "por verificação: em aberto, 1; corrigido, 1." in (tmp_path / "d.html").read_text(encoding="utf-8")
    items = json.loads((tmp_path / "d.json").read_text())["items"]
    was = {f["rule"]: f["item"] for f in json.loads(old.read_text(encoding="utf-8"))["findings"] if "item" in f}
    assert {(i["number"], i["outcome"]) for i in items} == {(was[WIDTH], "fixed"), (was[COVER], "still_open")}
    said = "Projetista, corrigido: Espaçadores trocados", "a verificação não o confirma", "25 mm"
    for text in (text_of(tmp_path / "d.pdf"), *((tmp_path / f"d.{k}").read_text("utf-8") for k in ("html", "csv"))):
        assert [words for words in said if words not in text] == []
    with load(tmp_path / "d.bcf") as file:
        assert sorted(topic.topic.topic_status for topic in file.topics.values()) == ["Closed", "Open"]


def test_a_member_whose_global_id_went_to_another_is_not_fixed(tmp_path):
    for side, name in (("old", "diff-old-V1-fails"), ("new", "diff-new-V2-has-V1s-globalid")):
        model = ROOT / "tests" / "cases" / "ifc" / f"{name}.ifc"
        cli("check", model, "--exposure", "II", "--concrete", "C25", "--select", COVER, "-o", tmp_path / f"{side}.json")
    done = cli("diff", tmp_path / "old.json", tmp_path / "new.json", "--json")
    data = json.loads(done.stdout)
    lost = {(each["name"], each["global_id_now"][:2]) for each in data["no_longer_checked"]}
    assert (done.exit_code, data["fixed"], lost) == (3, [], {("V1", "V2")})


def test_a_percentage_without_its_sign_is_refused(tmp_path):
    with pytest.raises(InputError, match="105 %"):
        check(beams(tmp_path, {"V1": 5}, waivers=[{"rule": COVER, "element": "V*", "utilisation": 105} | SIGNED]))
