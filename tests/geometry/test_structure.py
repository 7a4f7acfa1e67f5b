"""Spans, lifts and panels. An effective span is the clear one plus min(t/2, 0.3 h) at each end (NBR 6118, 14.6.2.4)."""

import math

import pytest

from nbrcheck.model_io.read_design import load_design
from tests.model_io.ifc.drawing import Drawing, bay
from tests.running import check, design, of, worst

PATH = "methods/load-path"


def points(*rows):
    return [[f"{value} m" for value in row] for row in rows]


def column(name, x, y=0, bottom=0, top=3, **more):
    return {"id": name, "kind": "column", "section": "20 x 20 cm", "axis": points((x, y, bottom), (x, y, top))} | more


def beam(name, *plan, top=3, **more):
    return {"id": name, "kind": "beam", "section": "20 x 50 cm", "axis": points(*((*xy, top) for xy in plan))} | more


def slab(name, x0, y0, x1, y1):
    ring = points((x0, y0, 3), (x1, y0, 3), (x1, y1, 3), (x0, y1, 3))
    return {"id": name, "kind": "slab", "thickness": "10 cm", "outline": ring}


def founded(*columns):
    """With footings that are placed in plan alone."""
    pads = [
        {"id": f"S{c['id']}", "kind": "footing", "section": "100 x 100 cm", "at": c["axis"][0][:2]} for c in columns
    ]
    return [*columns, *pads]


def laid(path):
    return {element.label: element for element in load_design([path]).elements}


def spans(element):
    return [(round(span.length, 3), span.cantilever) for span in element.spans]


def paths(path):
    result = check(path, select=[PATH])
    return {result.elements_by_id[f.element].name or f.element: f.status for f in of(result, PATH)}


@pytest.mark.parametrize("style", [{}, {"turn": 0.4, "solids": "mesh", "unit": "cm", "shift": (90.0, 40.0, 0.0)}])
@pytest.mark.parametrize("cuts", [[(0.2, 11.5)], [(0.2, 3.8), (4.2, 9.8), (10.2, 11.5)], [(0.2, 6), (11.5, 6)]])
def test_a_beam_has_the_same_spans_however_it_was_cut(tmp_path, style, cuts):
    drawing = Drawing(**style)
    for x in (0, 4, 10):
        drawing.box("IfcColumn", f"P{x}", (x, 0), (0.4, 0.2), 0, 3)
    for n, (start, end) in enumerate(cuts):
        drawing.beam(f"V{n}", (start, 0), (end, 0), 3)
    beams = [each for each in laid(drawing.save(tmp_path)).values() if each.kind == "beam"]
    # 3.6 + 0.3, 5.6 + 0.3, and 1.3 + 0.15.
    assert sorted({span for each in beams for span in spans(each)}) == [(1.45, True), (3.9, False), (5.9, False)]
    assert beams[0].continuous


def test_precast_beams_are_not_continuous(tmp_path):
    beams = beam("V1", (0, 0), (4, 0), precast=True), beam("V2", (4, 0), (9, 0), precast=True)
    found = laid(design(tmp_path, column("P1", 0), column("P2", 4), column("P3", 9), *beams))
    assert [(found[name].span, found[name].continuous) for name in ("V1", "V2")] == [(4, False), (5, False)]


def test_an_edge_beam_on_the_tips_of_cantilevers(tmp_path):
    columns = [column(f"P{x}{y}", x, y) for x in (0, 5) for y in (0, 4, 8)]
    beams = [beam(f"V{y}", (0, y), (6.5, y)) for y in (0, 4, 8)]
    path = design(tmp_path, *founded(*columns), *beams, beam("edge", (6.5, -0.1), (6.5, 8.1)))
    found = laid(path)
    assert (sorted(found["edge"].supported_by), spans(found["edge"])) == (["V0", "V4", "V8"], [(4, False)] * 2)
    assert spans(found["V4"]) == [(5, False), (1.5, True)]
    assert [(each.element, each.x, each.indirect) for each in found["V4"].landings] == [("edge", 6.5, True)]
    assert set(paths(path).values()) == {"pass"}


def test_a_beam_that_turns_in_plan(tmp_path):
    found = laid(design(tmp_path, column("P1", 0), column("P2", 3, 4), beam("V1", (0, 0), (3, 0), (3, 4))))
    assert (found["V1"].length, found["V1"].span) == (7, 7)


@pytest.mark.parametrize("bottom", [3, 2.5])
def test_a_column_on_a_transfer_beam(tmp_path, bottom):
    frame = *founded(column("P1", 0), column("P2", 6)), beam("lower", (0, 0), (6, 0))
    path = design(tmp_path, *frame, column("P3", 2, 0, bottom, 6))
    found = laid(path)
    assert (found["P3"].supported_by, found["lower"].span, paths(path)["P3"]) == (["lower"], 6, "pass")


def test_a_hanger(tmp_path):
    frame = *founded(column("P1", 0, top=6), column("P2", 8, top=6)), beam("upper", (0, 0), (8, 0), top=6)
    path = design(tmp_path, *frame, column("T", 5, 0, 2.5, 6), beam("hung", (0, 0), (5, 0)))
    found = laid(path)
    assert (found["T"].supported_by, found["hung"].supported_by) == (["upper"], ["P1", "T"])
    assert (found["upper"].span, set(paths(path).values())) == (8, {"pass"})


def test_lifts_differ_each_way(tmp_path):
    columns = [column(f"P{n}", x, y, top=6) for n, (x, y) in enumerate([(0, 0), (5, 0), (0, 5)])]
    beams = beam("V1", (0, 0), (5, 0)), beam("V2", (0, 0), (5, 0), top=6), beam("V3", (0, 0), (0, 5), top=6)
    found = laid(design(tmp_path, *founded(*columns), *beams))
    # V1 runs along x, and so holds bending about y. The beams' axes are 25 cm below their tops.
    lifts = [(each.length_x, each.clear_x, each.length_y, each.clear_y) for each in found["P0"].lifts]
    assert lifts == [(5.75, 5.5, 2.75, 2.5), (5.75, 5.5, 3, 2.5)]
    assert [(each.free_x, each.free_y) for each in found["P1"].lifts] == [(True, False)] * 2


def test_one_slab_is_two_panels_and_a_balcony(tmp_path):
    columns = [column(f"P{x}{y}", x, y) for x in (0, 3, 7) for y in (0, 5)]
    beams = [beam(f"X{y}", (0, y), (7, y)) for y in (0, 5)] + [beam(f"Y{x}", (x, 0), (x, 5)) for x in (0, 3, 7)]
    found = laid(design(tmp_path, *columns, *beams, slab("L1", 0, 0, 7, 5), slab("L2", 7, 0, 8.5, 5)))
    # 20 cm beams, and 3 cm into each.
    assert [(each.span, each.long_span) for each in found["L1"].panels] == [(2.86, 4.86), (3.86, 4.86)]
    assert [sorted(e.on[0] for e in each.edges if e.support == "continuous") for each in found["L1"].panels] == [
        ["Y3"],
        ["Y3", "Y7"],
    ]
    assert (found["L1"].span, found["L2"].span, found["L2"].cantilever) == (None, 1.43, True)


def test_a_declared_span_stands_and_is_audited(tmp_path):
    path = design(tmp_path, column("P1", 0), column("P2", 6), beam("V1", (0, 0), (6, 0), span="4 m"))
    assert laid(path)["V1"].span == 4
    assert "the geometry gives 6 m" in worst(check(path), "methods/declared-span").message


def test_a_bay_reaches_the_ground(tmp_path):
    path = bay(Drawing(turn=math.pi / 7)).save(tmp_path)
    assert list(paths(path).values()) == ["pass"] * 21
    assert [(each.element, each.indirect) for each in laid(path)["V5"].bearings] == [
        (laid(path)[name].id, True) for name in ("V1", "V2")
    ]


def test_a_model_with_no_foundations_says_so_once(tmp_path):
    frame = column("P1", 0), column("P2", 6), beam("V1", (0, 0), (6, 0)), beam("V2", (0, 9), (6, 9))
    (finding,) = of(check(design(tmp_path, *frame)), PATH)
    assert (finding.status, "no foundations" in finding.message, "V2" in finding.message) == ("warning", True, True)


def test_masonry_carries_only_if_it_is_said_to(tmp_path):
    walls = [beam(f"W{x}", (x, -1), (x, 1), top=2.5, kind="wall", section=None, material="other") for x in (0, 4)]
    walls = [wall | {"thickness": "20 cm", "height": "2.5 m"} for wall in walls]
    pads = [{"id": f"S{x}", "kind": "footing", "section": "60 x 200 cm", "height": "30 cm"} for x in (0, 4)]
    pads = [pad | {"at": points((x, 0, 0))[0]} for pad, x in zip(pads, (0, 4), strict=True)]
    rest = *pads, beam("V1", (0, 0), (4, 0))
    assert worst(check(design(tmp_path, *walls, *rest)), PATH, "V1").missing == ["load_bearing"]
    assert paths(design(tmp_path, *(wall | {"load_bearing": True} for wall in walls), *rest))["V1"] == "pass"
