"""Bars that do not join what they should, where only the drawings can say whether it is a fault."""

import numpy as np
import pytest

from tests.model_io.ifc.bars.bending import Axes, Bending
from tests.model_io.ifc.bars.cages import COLUMN, Cage, column, frame, row, spread
from tests.model_io.ifc.bars.test_absent_bars import checked, without
from tests.running import check, of


def missed(drawing, folder, rule):
    result = checked(drawing.save(folder))
    return {result.elements_by_id[f.element].name: f.status for f in of(result, rule) if f.status != "pass"}


@pytest.mark.parametrize(
    ("laid", "names"),
    [((3.5, 5.5), []), ((0.0, 1.0), ["L1", "L2"]), (None, ["L1", "L2"])],
    ids=["over", "away", "none"],
)
def test_top_bars_over_a_continuous_edge(tmp_path, laid, names):
    drawing = frame(Bending(grouping="mapped_set", turn=0.5))
    if laid:
        drawing.bars("N9", [(x, 0, 2.97) for x in laid], 0.008, np.outer(spread(0.3, 3.7, 0.15), (0, 1, 0)))
    assert missed(drawing, tmp_path, "nbr6118/slab-edge-steel") == dict.fromkeys(names, "warning")


@pytest.mark.parametrize(("cut", "names"), [("2", ["P2"]), ("123456", [])], ids=["one", "a model that draws none"])
def test_a_column_with_no_starters(tmp_path, cut, names):
    changes = {f"P{n}": {"past": (-0.02, -0.03), "hooks": (0.0, 0.0)} for n in cut}
    drawing = frame(Bending(grouping="mapped_set"), changes=changes)
    assert missed(drawing, tmp_path, "nbr6118/column-splices") == dict.fromkeys(names, "warning")


def test_a_lift_whose_bars_lap_none(tmp_path):
    drawing = Bending(grouping="mapped_set")
    for n, past in enumerate((0.6, 0.6, -0.03)):
        column(drawing, f"P{n}", (3 * n, 0, 0), (3 * n, 0, 3), COLUMN.but(past=(0, past)))
        column(drawing, f"Q{n}", (3 * n, 0, 3), (3 * n, 0, 6), COLUMN.but(cover=0.043, past=(0, -0.03)))
    assert missed(drawing, tmp_path, "nbr6118/column-splices") == {"Q2": "warning"}


@pytest.mark.parametrize(
    ("ways", "names"), [([1], ["V1"]), ([-1], []), ([1, -1], [])], ids=["below", "above", "two Us"]
)
def test_open_stirrups(tmp_path, ways, names):
    drawing = Bending(grouping="mapped_set", turn=0.3)
    drawing.beam("V1", (0, 0), (4, 0), 0.25)
    for side in (-1, 1):
        row(drawing, "V1", Axes((0, 0, 0), (4, 0, 0)), Cage(), side)
    for way in ways:
        corners = [(0.004 * way, y * 0.066, z * way * 0.216) for y, z in ((-1, -1), (-1, 1), (1, 1), (1, -1))]
        drawing.bars("E", corners, 0.0063, np.outer(spread(0.05, 3.95, 0.15), (1, 0, 0)))
    assert missed(drawing, tmp_path, "nbr6118/stirrups-closed") == dict.fromkeys(names, "warning")


@pytest.mark.parametrize(
    ("half", "found"),
    [(0.7, {}), (0.28, {"bars-face-to-face": "fail"}), (0.2, {"bottom-steel-present": "warning"})],
)
def test_a_cap_s_ties_that_miss_the_piles(tmp_path, half, found):
    """The piles' inner faces are 30 cm from the middle."""
    drawing = Bending(grouping="mapped_set")
    for y, reach in ((0, half), (3, 0.7)):
        drawing.box("IfcFooting", f"B{y}", (0, y), (1.5, 0.6), -0.6, 0)
        for x in (-0.45, 0.45):
            drawing.pile("E", (x, y), -0.6)
        drawing.bars("N", [(-reach, y, -0.5), (reach, y, -0.5)], 0.0125, np.outer((-0.1, 0, 0.1), (0, 1, 0)))
        drawing.bars("S", [(-0.7, y, -0.06), (0.7, y, -0.06)], 0.01, np.outer((-0.1, 0, 0.1), (0, 1, 0)))
    for rule in ("bars-face-to-face", "bottom-steel-present"):
        assert missed(drawing, tmp_path, f"nbr6118/{rule}") == ({"B0": found[rule]} if rule in found else {})


def test_a_bare_member_raises_no_questions_on_its_bars_unless_that_is_waived(tmp_path):
    path = without(frame(Bending(grouping="mapped_set")), "V5").save(tmp_path)
    waiver = tmp_path / "waiver.yaml"
    waiver.write_text("waivers: [{rule: nbr6118/bars-present, element: V5, justification: Sheet 4, by: A. Lima}]")
    for paths, status, asks in (([path], "fail", False), ([path, waiver], "waived", True)):
        result = check(*paths, concrete="C30", exposure="II")
        own = [f for f in result.findings if result.elements_by_id[f.element].name == "V5"]
        assert [f.status for f in own if f.rule == "nbr6118/bars-present"] == [status]
        assert any("reinforcement" in f.missing for f in own) == asks
