"""Bars that stop too soon. Each expected length follows from the coordinates that the bars are drawn with."""

import numpy as np
import pytest

from nbrcheck.model_io.ifc.bars import single_bars
from nbrcheck.model_io.ifc.properties import Properties
from tests.model_io.ifc.bars.bending import Axes, Bending
from tests.model_io.ifc.bars.cages import Cage, beam, frame, mat, row, spread, stirrups
from tests.model_io.ifc.bars.measured import group, groups, mm
from tests.model_io.ifc.bars.test_absent_bars import checked, without
from tests.model_io.ifc.drawing import rectangle
from tests.running import of, worst

REACH, FACES, BOTTOM, UNBROKEN = RULES = [
    f"nbr6118/{name}" for name in ("bars-reach-supports", "bars-face-to-face", "bottom-steel-present", "unbroken-steel")
]


def missed(drawing, folder):
    result = checked(drawing.save(folder))
    found = [f for rule in RULES for f in of(result, rule) if f.status != "pass"]
    return {(result.elements_by_id[f.element].name, f.rule, f.status) for f in found}


def lay(drawing, start, end, z, places, diameter=0.008):
    drawing.bars("N", [(start, 0, z), (end, 0, z)], diameter, np.outer(places, (0, 1, 0)))


@pytest.mark.parametrize("turn", [0.0, 0.6])
def test_a_sound_frame_has_none(tmp_path, turn):
    assert missed(frame(Bending(grouping="mapped_set", turn=turn)), tmp_path) == set()


def test_each_fault_is_one_finding(tmp_path):
    drawing = without(frame(Bending(grouping="mapped_set")), "L1", "S1", "S2", "V1 - Longitudinal inferior")
    mat(drawing, "L1", (0.7, -0.05), (4.55, 4.05), 2.905, 0.008, (0.15, 0.15))
    mat(drawing, "S1", (-0.3, -0.65), (0.7, 0.65), -0.55, 0.0125, (0.12, 0.12))
    lay(drawing, 3.8, 5.2, -0.54, spread(-0.6, 0.6, 0.12))
    for start, end, past in ((0.2, 2.2, (0.35, 0)), (2.2, 4.3, (0, 0.35))):
        row(drawing, f"V1 {start}", Axes((start, 0, 2.75), (end, 0, 2.75)), Cage(past=past), -1)
    assert missed(drawing, tmp_path) == {
        ("L1", REACH, "fail"),
        ("S1", FACES, "fail"),
        ("S2", BOTTOM, "fail"),
        ("V1", UNBROKEN, "fail"),
    }


@pytest.mark.parametrize(
    ("laid", "short"),
    [
        ([(0.5, 4.05, 0)], 0.4),
        ([(-0.05, 3.2, 0)], 0.7),
        ([(-0.05, 3.2, 0), (0.8, 4.05, 0.1)], None),
        ([(-0.05, 2.0, 0), (2.1, 4.05, 0)], 2.0),
        ([(-0.05, 4.2, 0)], None),
    ],
    ids=["first end", "second end", "staggered", "gap", "into the overhang"],
)
@pytest.mark.parametrize("top", [0.0, 0.12], ids=["on the beams", "over them"])
def test_how_far_a_slab_s_bars_stop_short(tmp_path, laid, short, top):
    drawing = Bending(grouping="mapped_set", turn=0.3)
    for x in (0, 4):
        drawing.beam(f"V{x}", (x, 0), (x, 3), top)
    drawing.box("IfcSlab", "L1", (2.45, 1.5), (5.1, 3), 0, 0.12)
    for start, end, shift in laid:
        lay(drawing, start, end, 0.03, spread(0.25, 2.65, 0.2) + shift)
    assert group(drawing.read(tmp_path)["L1"], "bottom").stops_short == (short and mm(1000 * short, 20))


@pytest.mark.parametrize(("back", "length", "status"), [(0.05, 5, "fail"), (0.2, 0, "fail"), (-0.9, 100, "pass")])
@pytest.mark.parametrize("side", [1, -1])
def test_a_cantilever_slab_s_top_bars_are_anchored(tmp_path, back, length, status, side):
    drawing = Bending(grouping="mapped_set")
    drawing.beam("V1", (0, 0), (0, 3), 0.12)
    drawing.box("IfcSlab", "L0", (-1.1 * side, 1.5), (2, 3), 0, 0.12)
    drawing.box("IfcSlab", "L1", (0.8 * side, 1.5), (1.4, 3), 0, 0.12)
    lay(drawing, back * side, 1.47 * side, 0.09, spread(0.1, 2.9, 0.15), 0.01)
    result = checked(drawing.save(tmp_path))
    found = worst(result, "nbr6118/anchorage", next(e.id for e in result.elements if e.name == "L1"))
    assert (found.status, found.value) == (status, pytest.approx(length, abs=0.02))


def test_connectors_are_not_a_balcony_s_own_bars(tmp_path):
    drawing = Bending(grouping="mapped_set")
    drawing.box("IfcSlab", "Varanda", (1, 1.5), (2, 3), 0, 0.2)
    lay(drawing, -0.4, 0.55, 0.05, spread(0.3, 2.7, 0.15))
    assert [g.role for g in groups(drawing.read(tmp_path)["Varanda"])] == ["starter"]
    assert checked(tmp_path / "model.ifc").summary["fail"] == 0


@pytest.mark.parametrize(("name", "beams"), [("V1", 1), ("V9", 2)])
def test_a_sliver_between_stirrups_lacks_no_bars(tmp_path, name, beams):
    drawing = Bending(grouping="mapped_set")
    for x in (-0.15, 4.15):
        drawing.box("IfcColumn", "P", (x, 0), (0.3, 0.3), 0, 3)
    drawing.box("IfcSlab", "L1", (2, 1.1), (4.1, 2), 2.88, 3)
    drawing.beam(name, (0, 0), (0.04, 0), 3)
    drawing.beam("V1", (0.04, 0), (4, 0), 3)
    axes, cage = Axes((0, 0, 2.75), (4, 0, 2.75)), Cage(past=(0.25, 0.25))
    stirrups(drawing, "V1", axes, cage)
    for side in (-1, 1):
        row(drawing, "V1", axes, cage, side)
    result = checked(drawing.save(tmp_path))
    assert sum(e.kind == "beam" for e in result.elements) == beams
    assert [f.rule for f in result.findings if f.status == "fail"] == []


def test_a_fault_of_ours_in_bars_or_properties_is_not_blamed_on_the_file(tmp_path, monkeypatch):
    monkeypatch.delenv("NBRCHECK_DEBUG", raising=False)
    monkeypatch.setattr(single_bars, "tubes_of", lambda *_: None + 1)
    monkeypatch.setattr(Properties, "_value", lambda *_: None.real)
    drawing = Bending()
    beam(drawing, "V1", (0, 0, 0), (4, 0, 0), Cage(), sets={"Dados": {"fck": "C30"}})
    drawing.add("IfcReinforcingBar", "N9", drawing.prism(rectangle(0.01, 0.01), (1, 0, -0.1), 0.2))
    notes = drawing.read(tmp_path).notes
    assert all(f"a fault in nbrcheck, and not in the file ({name}" in notes for name in ("TypeError", "AttributeError"))


@pytest.mark.parametrize(("second", "lap"), [(3.95, None), (2.0, 0.1)], ids=["over the beam", "in the span"])
def test_bottom_bars_that_overlap_at_a_beam_are_not_lapped(tmp_path, second, lap):
    drawing = Bending(grouping="mapped_set")
    for x in (0, 4, 8):
        drawing.beam(f"V{x}", (x, 0), (x, 3), 0.12)
    drawing.box("IfcSlab", "L1", (4, 1.5), (8.2, 3), 0, 0.12)
    lay(drawing, -0.05, second + 0.1, 0.03, spread(0.1, 2.9, 0.2))
    lay(drawing, second, 8.05, 0.03, spread(0.1, 2.9, 0.2) + 0.01)
    found = group(drawing.read(tmp_path)["L1"], "bottom").lap
    assert (found and found.length) == (lap and mm(1000 * lap))


@pytest.mark.parametrize(("has_top", "gap"), [(True, 150), (False, 1000)])
def test_an_overhang_with_top_bars_is_no_gap_in_the_bottom_ones(tmp_path, has_top, gap):
    drawing = Bending(grouping="mapped_set")
    for y in (0, 3):
        drawing.beam(f"V{y}", (0, y), (4, y), 0.12)
    drawing.box("IfcSlab", "L1", (2, 2), (4, 4.2), 0, 0.12)
    lay(drawing, 0.03, 3.97, 0.03, spread(0.15, 2.85, 0.15))
    if has_top:
        drawing.bars("N2", [(0, 2, 0.09), (0, 4.07, 0.09)], 0.008, np.outer(spread(0.1, 3.9, 0.15), (1, 0, 0)))
    assert group(drawing.read(tmp_path)["L1"], "bottom").bars.sets[0].spacing == mm(gap, gap / 15)


@pytest.mark.parametrize(("depth", "status"), [(0.08, "fail"), (0.5, "pass")])
def test_a_wall_s_bars_are_anchored_in_its_footing(tmp_path, depth, status):
    drawing = Bending(grouping="mapped_set", turn=0.4)
    drawing.box("IfcFooting", "S1", (2, 0), (4, 1), -0.6, 0)
    drawing.box("IfcWall", "PAR1", (2, 0), (4, 0.2), 0, 3)
    drawing.bars("N1", [(0, 0.05, -depth), (0, 0.05, 2.96)], 0.01, np.outer(spread(0.1, 3.9, 0.15), (1, 0, 0)))
    found = worst(checked(drawing.save(tmp_path)), "nbr6118/anchorage")
    assert (found.status, found.value) == (status, pytest.approx(100 * depth, abs=0.02))


@pytest.mark.parametrize(("length", "status"), [(7, "pass"), (3, "fail")], ids=["one way", "two ways"])
def test_unnamed_distribution_bars_may_be_33_cm_apart(tmp_path, length, status):
    drawing = Bending(grouping="mapped_set")
    corners = [(0, 0), (2.5, 0), (2.5, length), (0, length)]
    for n, corner in enumerate(corners):
        drawing.beam(f"V{n}", corners[n - 1], corner, 0.12)
    drawing.box("IfcSlab", "L1", (1.25, length / 2), (2.3, length - 0.2), 0, 0.12)
    mat(drawing, "L1", (-0.05, -0.05), (2.55, length + 0.05), 0.025, 0.008, (0.15, 0.3), edge=0.2)
    assert worst(checked(drawing.save(tmp_path)), "nbr6118/slab-bar-spacing").status == status
