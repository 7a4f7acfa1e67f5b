"""Supports that a model has lost, where what is left could be read as another structure."""

import pytest

from nbrcheck.model_io.ifc.declared import Declarations
from nbrcheck.reports.items import groups_of
from nbrcheck.reports.json_report import render_json
from nbrcheck.reports.saved_result import read_result
from tests.model_io.ifc.drawing import Drawing, rectangle
from tests.running import check, of


def missed(drawing, folder, rule="methods/load-path"):
    result = check(drawing.save(folder), concrete="C30")
    return {result.elements_by_id[f.element].name: f for f in of(result, rule) if f.status != "pass"}


def piled_row(last, side):
    drawing = Drawing()
    for n in range(6):
        name, size = (f"B{n}", 0.6) if n < 5 else (last, side)
        drawing.box("IfcFooting", name, (3 * n, 0), (size, size), -0.6, 0)
        drawing.box("IfcColumn", f"P{n}", (3 * n, 0), (0.2, 0.2), 0, 3)
        if n < 5:
            drawing.pile(f"E{n}", (3 * n, 0), -0.6)
    return drawing


@pytest.mark.parametrize(
    ("name", "side", "status"), [("B5", 0.6, "fail"), ("B5", 0.9, "warning"), ("S5", 0.6, "warning")]
)
def test_a_block_with_no_piles_among_piled_ones(tmp_path, name, side, status):
    found = missed(piled_row(name, side), tmp_path)[name]
    assert (found.status, "no piles" in found.message) == (status, True)


def portal():
    drawing = Drawing()
    for n, x in enumerate((0, 4, 8)):
        drawing.box("IfcFooting", f"S{n}", (x, 0), (1.2, 1.2), -0.5, 0)
        drawing.box("IfcColumn", f"P{n}", (x, 0), (0.3, 0.3), 0, 0.5 if n == 1 else 3)
    drawing.beam("V1", (0, 0), (8, 0), 3)
    return drawing


@pytest.mark.parametrize(("x", "names"), [(4, ["P9"]), (2, [])], ids=["over a stub", "on a transfer beam"])
def test_a_gap_in_a_stack_of_lifts(tmp_path, x, names):
    drawing = portal()
    drawing.box("IfcColumn", "P9", (x, 0), (0.2, 0.2), 3, 6)
    assert [name for name, f in missed(drawing, tmp_path).items() if "a lift may be missing" in f.message] == names


@pytest.mark.parametrize(("reach", "names"), [(1.5, []), (3.5, ["L1"])])
def test_a_slab_that_hangs_from_one_edge(tmp_path, reach, names):
    drawing = portal()
    drawing.box("IfcSlab", "L1", (4, 0.1 + reach / 2), (7, reach), 2.88, 3)
    assert list(missed(drawing, tmp_path)) == names


def test_blinding_is_told_by_its_place(tmp_path):
    drawing = portal()
    drawing.box("IfcSlab", "Piso", (0, 0), (1.3, 1.3), -0.55, -0.5)
    assert drawing.read(tmp_path)["Piso"].kind == "other"


@pytest.mark.parametrize(("x", "names"), [(2, ["V2"]), (4, [])], ids=["in the span", "at a column"])
def test_a_beam_cut_right_through(tmp_path, x, names):
    drawing = Drawing()
    for at in (0, 4, 8):
        drawing.box("IfcColumn", f"P{at}", (at, 0), (0.3, 0.3), 0, 3)
    parts = [(0.15, x - 0.15), (x + 0.15, 7.85)]
    drawing.add("IfcBeam", "V2", *(drawing.prism(rectangle(b - a, 0.2), ((a + b) / 2, 0, 2.5), 0.5) for a, b in parts))
    assert list(missed(drawing, tmp_path, "methods/notched-section")) == names


def test_a_slab_with_a_wall_within_it_is_no_cantilever(tmp_path):
    drawing = portal()
    drawing.box("IfcSlab", "L1", (4, 3.1), (7, 6), 2.88, 3)
    drawing.box("IfcFooting", "S9", (4, 4.5), (3.5, 0.8), -0.5, 0)
    drawing.box("IfcWall", "PAR1", (4, 4.5), (3, 0.2), 0, 2.88)
    assert missed(drawing, tmp_path) == {}


def test_a_tank_is_pointed_out(tmp_path):
    drawing = portal()
    drawing.box("IfcTank", "Caixa", (4, 0), (1, 1), 3, 4)
    assert "tanks and machines is not read (1: Caixa)" in drawing.read(tmp_path).notes


def test_a_fault_of_ours_in_a_member_s_properties_is_not_blamed_on_the_file(tmp_path, monkeypatch):
    monkeypatch.delenv("NBRCHECK_DEBUG", raising=False)
    monkeypatch.setattr(Declarations, "of", lambda *_: None + 1)
    assert "a fault in nbrcheck, and not in the file (TypeError" in portal().read(tmp_path).notes


def test_a_lost_cap_is_one_item_that_names_it(tmp_path):
    drawing = portal()
    for x in (-0.4, 0.4):
        drawing.pile("E7", (20 + x, 0), -0.6)
    for level in (0, 3):
        drawing.box("IfcColumn", f"P7{level}", (20, 0), (0.3, 0.3), level, level + 3)
    drawing.beam("V7", (20, 0), (21.5, 0), 6)
    result = check(drawing.save(tmp_path), concrete="C30")
    (group,) = [g for g in groups_of(result) if g.key.rule == "methods/load-path" and g.number]
    assert sorted(result.elements_by_id[name].name for name in group.elements) == ["P70", "P73", "V7"]
    assert (group.key.status, "no cap joins it to the piles" in group.worst.message) == ("fail", True)
    (tmp_path / "r.json").write_bytes(b"".join(render_json(result)))
    assert read_result(tmp_path / "r.json").items == result.items


def test_a_stub_pile(tmp_path):
    drawing = piled_row("B5", 0.6)
    drawing.pile("E5", (15, 0), -0.6, length=0.5)
    assert list(missed(drawing, tmp_path, "methods/short-pile")) == ["E5"]


@pytest.mark.parametrize(("seat", "gap"), [(0.15, 0.01), (0.15, 0.0), (0.01, 0.01), (0.01, 0.0), (0, 0.01)])
def test_a_beam_s_seat_on_a_corbel(tmp_path, seat, gap):
    drawing = Drawing(turn=0.4)
    for x, way in ((0, 1), (6, -1)):
        corbel = [drawing.prism(rectangle(0.2, 0.4), (x + 0.3 * way, 0, 2.1), 0.4)] if seat or x else []
        drawing.add("IfcColumn", f"P{x}", drawing.prism(rectangle(0.4, 0.4), (x, 0, 0), 3.5), *corbel)
    drawing.beam("V1", (0.4 - seat if seat else 0.22, 0), (5.78, 0), 3 + gap)
    said = {0.15: [], 0.01: ["It lies 1 cm on P0."], 0: ["It has no seat on P0."]}[seat]
    assert [f.assumptions[-1] for f in missed(drawing, tmp_path, "methods/precast-seat").values()] == said


def voided(drawing, host, solid):
    opening = drawing.add("IfcOpeningElement", "Furo", solid, material=None)
    drawing.rooted("IfcRelVoidsElement", RelatingBuildingElement=host, RelatedOpeningElement=opening)


def test_a_pierced_column_speaks_up_with_no_forces(tmp_path):
    drawing = Drawing()
    host = drawing.box("IfcColumn", "P1", (0, 0), (0.3, 0.3), 0, 3)
    voided(drawing, host, drawing.prism(rectangle(0.2, 0.5), (0, 0, 1), 0.2))
    found = missed(drawing, tmp_path, "methods/notched-section")["P1"]
    assert (found.status, "33 %" in found.message) == ("warning", True)


@pytest.mark.parametrize(
    ("sides", "start", "height", "names"),
    [
        ((0.2, 0.2), (0.4, 0, -1), 2, ["S1"]),
        ((0.2, 2), (0.4, 0, -0.4), 0.2, ["S1"]),
        ((0.3, 0.3), (0, 0, -1), 2, []),
        ((0.4, 0.4), (0, 0, -0.3), 1, []),
    ],
    ids=["down", "across", "filled by the column", "socket"],
)
def test_a_hole_through_a_footing(tmp_path, sides, start, height, names):
    drawing = Drawing(turn=0.4)
    host = drawing.box("IfcFooting", "S1", (0, 0), (1.5, 1.2), -0.6, 0)
    drawing.box("IfcColumn", "P1", (0, 0), (0.3, 0.3), -0.6, 3)
    voided(drawing, host, drawing.prism(rectangle(*sides), start, height))
    assert list(missed(drawing, tmp_path, "methods/hole-in-block")) == names
