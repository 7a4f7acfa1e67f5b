"""Whole checks of the shared exports. Expected values are those of the folder's README."""

from collections import Counter
from functools import cache

import pytest

from tests.running import DEMO, ROOT, check, cli, of, worst, write

HOUSE, FRAME = "eberick_house_pilecaps_piles", "revit25_br_nbr6118_frame_rebar"
DRAFT = "bridge_tendons_ifc4x3rc1"
COVER = "nbr6118/cover"
FILES = sorted(path.stem for path in (ROOT.parent / "shared" / "ifc").glob("*.ifc") if path.stem != DRAFT)


@cache
def checked(path, filled):
    return check(path, **({"exposure": "II", "concrete": "C25"} if filled else {}))


@pytest.fixture
def export(shared):
    return lambda name, filled=True: checked(shared / "ifc" / f"{name}.ifc", filled)


def ids(result, kind):
    return [element.id for element in result.elements if element.kind == kind]


def bar_total(result):
    return sum(element.bars for element in result.elements)


@pytest.mark.parametrize("name", FILES or ["absent"])
def test_every_file_runs_with_no_error(export, name):
    assert [finding.message for finding in export(name).findings if finding.status == "error"] == []


def test_the_draft_schema_exits_2_and_is_named(shared):
    done = cli("check", shared / "ifc" / f"{DRAFT}.ifc")
    assert (done.exit_code, "IFC4X3_RC1" in done.stderr) == (2, True)


def test_the_house(export):
    house = export(HOUSE, False)
    assert [len(ids(house, kind)) for kind in ("pile_cap", "pile", "column", "beam")] == [23, 33, 39, 41 + 6]
    covers = {finding.element: finding for finding in of(house, COVER)}
    beams, slabs, columns = (
        [covers[e] for e in ids(house, kind) if e in covers] for kind in ("beam", "slab", "column")
    )
    assert (len(beams), {(f.status, f.value) for f in beams}) == (41, {("pass", 25)})
    assert {(f.status, f.value) for f in slabs} == {("pass", 20)}
    assert Counter((f.status, f.limit) for f in columns) == {("pass", 25): 16, ("missing_data", 45): 23}
    assert all("5 mm" in finding.message for finding in slabs)
    angle = worst(house, "nbr6118/strut-angle", "P1")
    assert (angle.status, angle.unit) == ("pass", "deg")
    piles = of(house, "nbr6122/pile-safety-factor")
    assert (len(piles), all({"borehole", "forces"} <= set(f.missing) for f in piles)) == (33, True)


def test_the_house_with_a_borehole_and_loads_gets_a_verdict_for_every_cap_and_capped_pile(shared, export, tmp_path):
    stubs = [f.element for f in of(export(HOUSE, False), COVER) if f.limit == 45]
    rows = "".join(f"{name};K;característica;80,5\n" for name in stubs)
    write(tmp_path, "elemento;caso;estado;N (kN)\n" + rows, "cargas.csv")
    readings = "".join(f"      - {{depth: {n} m, n: {3 * n}, soil: argila arenosa}}\n" for n in range(1, 16))
    text = "include: [cargas.csv]\ndefaults: [{where: {kind: pile}, set: {type: bored, borehole: SP1}}]\n"
    project = write(tmp_path, f"{text}boreholes:\n  - id: SP1\n    readings:\n{readings}")
    house = check(shared / "ifc" / f"{HOUSE}.ifc", project)
    piles = Counter(f.status in ("pass", "fail") for f in of(house, "nbr6122/pile-safety-factor"))
    assert piles == {True: 32, False: 1}
    strength = [f for rule in ("strut-stress", "pile-cap-bearing") for f in of(house, f"nbr6118/{rule}")]
    assert {f.element for f in strength if f.status in ("pass", "fail")} == set(ids(house, "pile_cap"))


def test_the_frame_alone_lacks_class_and_exposure(export):
    found = of(export(FRAME, False), COVER)
    # The five slabs with 5 mm and the five columns with 18.7 mm are too thin for every class.
    assert Counter(finding.status for finding in found) == {"missing_data": 32, "fail": 10}
    assert all("exposure" in finding.missing for finding in found if finding.status != "fail")
    assert any("concrete" in finding.missing for finding in found)


def test_the_frame(export):
    frame = export(FRAME)
    assert ([len(ids(frame, kind)) for kind in ("beam", "column", "slab")], bar_total(frame)) == ([25, 11, 6], 1843)
    found = [worst(frame, COVER, element) for element in ids(frame, "beam") + ids(frame, "column")]
    # In five columns the last tie is nearer the top than the sides: its axis is 21.9 mm down, and it is 6.3 mm thick.
    assert Counter((f.status, round(f.value, 1)) for f in found) == {("fail", 25): 31, ("fail", 18.7): 5}
    assert all(finding.point and finding.bars for finding in found)
    slabs = sorted(worst(frame, COVER, element).value for element in ids(frame, "slab"))
    assert slabs == pytest.approx([5] * 5 + [45], abs=0.5)
    assert [element.bars for element in frame.elements if element.kind == "loose_bars"] == [pytest.approx(70, abs=3)]
    notes = " ".join(note.text for note in frame.notes)
    assert ("wholly outside" in notes, "starter bars" in notes) == (True, True)


def test_the_revit_cap(export):
    cap = export("revit21_es_pilecap_rebar")
    assert (bar_total(cap), min(f.value for f in of(cap, COVER) if f.value)) == (11, pytest.approx(15, abs=0.5))


def test_the_tekla_walls(export):
    assert bar_total(export("tekla2021_br_walls_rebar_mesh")) == 2490 + 4306


def test_the_tekla_steel_gets_verdicts_from_a_table_of_forces(shared, export, tmp_path):
    name = "tekla20_steel_profiles"
    members = [e.id for e in export(name, False).elements if e.kind in ("beam", "column", "member")]
    rows = "".join(f"{member},A,uls,10,1,1\n" for member in members)
    table = write(tmp_path, "element,case,state,N (kN),M (kN.m),V (kN)\n" + rows, "forces.csv")
    project = write(tmp_path, "defaults: [{set: {fy: 345 MPa, fu: 450 MPa}}]")
    result = check(shared / "ifc" / f"{name}.ifc", table, project)
    decided = {f.element for f in result.findings if f.rule.startswith("nbr8800") and f.status in ("pass", "fail")}
    rest = [f for f in of(result, "nbr8800/compression") if f.element not in decided]
    assert not [f for f in result.findings if f.rule.startswith("nbr6118") or f.status == "error"]
    assert len(decided) > 0.5 * len(members), Counter(f.message for f in rest)
    assert decided | {f.element for f in rest} == set(members)


def test_the_planted_faults_are_found_and_nothing_else():
    result = check(*DEMO)
    failed = {(result.elements_by_id[f.element].name, f.rule[8:]) for f in result.findings if f.status == "fail"}
    assert failed == {
        *(("V1", "cover"), ("V3", "bar-spacing"), ("V4", "bend-diameter"), ("V6", "anchorage")),
        *(("V5", "stirrup-spacing"), ("V5", "minimum-stirrups"), ("V7", "minimum-steel")),
        *(("P1", "column-stirrup-spacing"), ("P3", "column-bar-diameter"), ("P3", "column-minimum-steel")),
        *(("P4", "column-stirrup-diameter"), ("P6", "anchorage"), ("L2", "slab-bar-spacing")),
    }
    assert worst(result, "nbr6118/cover-declared", "V1").status == "warning"


@pytest.mark.parametrize("name", ["gg_ifc4_bar_polygonal", "revit2019_es_rebar_far_origin"])
def test_bars_with_no_concrete_at_all_are_not_a_pass(shared, name):
    done = cli("check", shared / "ifc" / f"{name}.ifc")
    assert (done.exit_code, "Nothing could be checked" in done.stdout) == (3, True)
