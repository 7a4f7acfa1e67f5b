"""Bars taken out of a detailed model are faults; bars that a model never had are missing data."""

import ifcopenshell
import pytest

from nbrcheck.model_io.ifc import read_ifc
from tests.model_io.ifc.bars.bending import Axes, Bending
from tests.model_io.ifc.bars.cages import COLUMN, Cage, beam, column, frame, row
from tests.running import check, of, worst, write

BARS, STIRRUPS, TOP = RULES = [f"nbr6118/{n}" for n in ("bars-present", "stirrups-present", "top-steel-at-supports")]


def checked(path):
    return check(path, exposure="II", concrete="C30")


def failed(result):
    found = [f for rule in RULES for f in of(result, rule) if f.status == "fail"]
    return {(result.elements_by_id[f.element].name.split(":")[-1], f.rule) for f in found}


def without(drawing, *starts):
    for bar in drawing.file.by_type("IfcReinforcingBar"):
        if bar.Name.startswith(starts):
            drawing.file.remove(bar)
    return drawing


def detailed():
    return frame(Bending(grouping="mapped_set"))


def test_each_absence_is_one_failure(tmp_path):
    drawing = without(detailed(), "V5", "P4", "S3", "L2", "V6 - Estribo", "P2 - Estribo", "P6 - Longitudinal")
    assert failed(checked(drawing.save(tmp_path))) == {
        *((name, BARS) for name in ("V5", "P4", "S3", "L2", "P6")),
        *((name, STIRRUPS) for name in ("V6", "P2")),
    }


@pytest.mark.parametrize("gone", [("V",), ("S",), ("V", "P", "L"), ("V1", "V2", "V3", "V4", "V5", "V6")])
def test_a_kind_or_storey_that_is_not_detailed_is_missing_data(tmp_path, gone):
    result = checked(without(detailed(), *gone).save(tmp_path))
    bare = next(e.id for e in result.elements if e.name.startswith(gone))
    assert failed(result) == set()
    assert any(f.element == bare and "reinforcement" in f.missing for f in result.findings)


def test_a_bar_that_cannot_be_read_may_be_the_absent_one(tmp_path):
    drawing = detailed()
    for bar in drawing.file.by_type("IfcReinforcingBar"):
        if bar.Name.startswith("V5"):
            bar.Representation = None
    result = checked(drawing.save(tmp_path))
    assert (failed(result), worst(result, "practice/bars-in-concrete").status) == (set(), "missing_data")


@pytest.mark.parametrize("in_pieces", [False, True])
@pytest.mark.parametrize(
    ("tops", "status"),
    [([(0.0, 8.0)], "pass"), ([(3.0, 5.0)], "pass"), ([], "fail"), ([(0.0, 3.75), (4.25, 8.0)], "fail")],
)
def test_top_bars_over_the_middle_support(tmp_path, in_pieces, tops, status):
    """The middle column's faces are at 3.8 m and 4.2 m."""
    drawing = Bending(grouping="mapped_set")
    for n in range(3):
        column(drawing, f"P{n}", (4 * n, 0, 0), (4 * n, 0, 3), COLUMN)
    for n, (start, end) in enumerate([(0.2, 3.8), (4.2, 7.8)] if in_pieces else [(0.2, 7.8)]):
        beam(drawing, f"V{n}", (start, 0, 2.75), (end, 0, 2.75), Cage(top=None, past=(0.15, 0.15)))
    for start, end in tops:
        row(drawing, "N", Axes((start, 0, 2.75), (end, 0, 2.75)), Cage(), 1)
    assert {f.status for f in of(checked(drawing.save(tmp_path)), TOP)} == {status}


def test_a_wall_whose_bars_come_up_from_its_footing_is_not_bare(tmp_path):
    drawing = Bending(grouping="mapped_set")
    drawing.box("IfcFooting", "S1", (0, 0), (2.4, 2), -0.4, 0)
    drawing.box("IfcWall", "M1", (1, 0), (0.2, 2), 0, 1)
    corners = [(-1.1, -0.9, -0.35), (1.05, -0.9, -0.35), (1.05, -0.9, 0.95)]
    drawing.bars("N1", corners, 0.01, [(0, 0.15 * n, 0) for n in range(13)])
    found = drawing.read(tmp_path)
    assert [group.incomplete for group in found["M1"].reinforcement] == [True]
    assert "turn up into the wall (13)" in found.notes


def test_bars_removed_from_the_revit_frame_are_found(shared, tmp_path):
    path = shared / "ifc" / "revit25_br_nbr6118_frame_rebar.ifc"
    elements = {element.name.split(":")[-1]: element for element in read_ifc(path).model.elements}
    removals = {
        "467132": (("stirrup", "bottom", "top"), BARS),
        "466746": (("stirrup", "longitudinal"), BARS),
        "468079": (("bottom",), BARS),
        "467140": (("stirrup",), STIRRUPS),
        "466734": (("stirrup",), STIRRUPS),
        "467138": (("top",), TOP),
    }
    file = ifcopenshell.open(path)
    for name, (roles, _) in removals.items():
        for global_id in {n for g in elements[name].reinforcement if g.role in roles for n in g.place.bars}:
            file.remove(file.by_guid(global_id))
    file.write(tmp_path / "frame.ifc")
    assert failed(checked(tmp_path / "frame.ifc")) == {(name, rule) for name, (_, rule) in removals.items()}


def test_a_project_file_may_say_that_a_members_bars_are_elsewhere(tmp_path):
    path = without(detailed(), "V5", "V6").save(tmp_path)
    project = write(tmp_path, "elements: [{id: V5, bars_modelled: false}]")
    assert failed(check(path, project)) == {("V6", BARS)}
