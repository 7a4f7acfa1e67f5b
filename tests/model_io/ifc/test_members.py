import math

import numpy as np
import pytest

from tests.model_io.ifc.drawing import Drawing, X, Y, bay, rectangle

FAR = (3_000_000.0, 7_400_000.0, 720.0)


@pytest.mark.parametrize(
    "style",
    [
        {},
        {"schema": "IFC2X3", "unit": "mm"},
        {"schema": "IFC4X3", "unit": "cm", "turn": 0.5},
        {"unit": "ft", "turn": 2.2, "shift": FAR},
        {"schema": "IFC2X3", "unit": "cm", "solids": "mesh", "turn": 0.3, "shift": (180.0, -95.0, 0.0)},
    ],
    ids=str,
)
def test_a_bay_reads_the_same_however_it_is_written(tmp_path, style):
    drawing = bay(Drawing(**style))
    found = drawing.read(tmp_path)
    assert len(found.elements) == 21
    assert [found[name].kind for name in ("B1", "S2", "E1")] == ["pile_cap", "footing", "pile"]
    assert [found[name].section.label for name in ("B1", "E1", "P1", "V1", "V5")] == [
        *("150 x 60 cm", "Ø 30 cm", "40 x 20 cm", "20 x 50 cm", "20 x 50 cm")
    ]
    assert (found["B1"].height, found["E1"].length, found["V1"].length, found["L1"].thickness) == (0.6, 6, 5.6, 0.12)
    assert (found["A1"].storey, found["V1"].storey) == ("Térreo", "1º Pavimento")
    assert found["P3"].at == pytest.approx(drawing.turn @ (6, 4, 3) + drawing.shift, abs=1e-4)
    assert found["P3"].rotation == pytest.approx(style.get("turn", 0), abs=1e-3)
    assert {name: sorted(found.under(name)) for name in ("B1", "A1", "A2", "P1", "V1", "V3", "V5", "L1", "S2")} == {
        "B1": ["E1", "E2"],
        "A1": ["B1"],
        "A2": ["S2"],
        "P1": ["A1"],
        "V1": ["P1", "P2"],
        "V3": ["P1", "P4"],
        "V5": ["V1", "V2"],
        "L1": ["V1", "V2", "V3", "V5"],
        "S2": [],
    }
    assert [each.name for each in found.elements if each.may_touch_soil] == ["A1", "A2", "A3", "A4"]
    assert {"may_touch_soil", "supported_by"} <= found.source.inferred[found["A1"].id]
    assert "kind" in found.source.inferred[found["B1"].id]
    assert len(found.source.shapes) == len(found.source.places) == 21


T = [(-0.1, -0.6), (0.1, -0.6), (0.1, -0.1), (0.4, -0.1), (0.4, 0), (-0.4, 0), (-0.4, -0.1), (-0.1, -0.1)]
L = [(0, 0), (0.6, 0), (0.6, 0.12), (0.15, 0.12), (0.15, 0.5), (0, 0.5)]
CHAMFERED = [(0.02, 0), (0.28, 0), (0.3, 0.02), (0.3, 0.38), (0.28, 0.4), (0.02, 0.4), (0, 0.38), (0, 0.02)]


@pytest.mark.parametrize("solids", ["swept", "mesh"])
def test_sections_from_outlines(tmp_path, solids):
    drawing = Drawing(solids=solids, turn=0.4)
    drawing.beam("T", (0, 0), (5, 3), 3, T)
    drawing.add("IfcColumn", "L", drawing.prism(L, (10, 0, 0), 3))
    drawing.add("IfcColumn", "chamfered", drawing.prism(CHAMFERED, (12, 0, 0), 3))
    drawing.add("IfcFooting", "triangle", drawing.prism([(0, 0), (2, 0), (1, 1.7)], (20, 0, 0), 0.7))
    found = drawing.read(tmp_path)
    t = found["T"].section
    assert (t.shape, t.width, t.height, t.flange_width, t.flange_thickness) == ("T", 0.2, 0.6, 0.8, 0.1)
    assert found["L"].section.area == pytest.approx(0.6 * 0.12 + 0.15 * 0.38, rel=1e-3)
    assert found["L"].section.least_side == 0.12
    assert found["chamfered"].section.label == "30 x 40 cm"
    assert (found["triangle"].section.area, found["triangle"].height) == pytest.approx((1.7, 0.7), rel=1e-3)


def test_a_beam_is_measured_along_its_length_whichever_way_it_was_swept(tmp_path):
    drawing = Drawing()
    drawing.box("IfcBeam", "from plan", (0, 0), (0.2, 5), 2.5, 3)
    drawing.add("IfcBeam", "from elevation", drawing.prism(rectangle(5, 0.5), (9, 0, 0), 0.2, Y, X))
    drawing.add("IfcBeam", "sloping", drawing.prism(rectangle(0.2, 0.5), (20, 0, 0), 5, (0.8, 0, 0.6), Y))
    assert {(each.section.label, each.length) for each in drawing.read(tmp_path).elements} == {("20 x 50 cm", 5)}


def test_a_section_that_varies_is_taken_where_it_is_least(tmp_path):
    drawing = Drawing()
    stepped = [(0, 0), (6, 0), (6, 0.3), (4, 0.3), (4, 0.6), (0, 0.6)]
    notched = [(0, 0), (6, 0), (6, 0.6), (3.1, 0.6), (3.1, 0.5), (2.9, 0.5), (2.9, 0.6), (0, 0.6)]
    drawing.add("IfcBeam", "stepped", drawing.prism(stepped, (0, 0, 0), 0.2, (0, -1, 0), X))
    drawing.add("IfcBeam", "notched", drawing.prism(notched, (0, 5, 0), 0.2, (0, -1, 0), X))
    lowered = [(0, 0), (6, 0), (6, 0.07), (4, 0.07), (4, 0.12), (0, 0.12)]
    drawing.add("IfcSlab", "slab", drawing.prism(lowered, (0, 15, 0), 4, (0, -1, 0), X))
    found = drawing.read(tmp_path)
    assert (found["stepped"].section.label, found["notched"].section.label) == ("20 x 30 cm", "20 x 60 cm")
    assert found["slab"].thickness == 0.07
    assert "stepped, notched, slab (3 members): the section or thickness varies" in found.notes


def test_a_wall_with_a_corner_and_an_opening(tmp_path):
    drawing = Drawing()
    wall = drawing.add(
        "IfcWall", "W", drawing.prism([(0, 0), (5, 0), (5, 0.2), (0.2, 0.2), (0.2, 3), (0, 3)], (0, 0, 0), 2.8)
    )
    door = drawing.box("IfcOpeningElement", "door", (3, 0), (1, 1), -0.1, 2.1, material=None)
    drawing.rooted("IfcRelVoidsElement", RelatingBuildingElement=wall, RelatedOpeningElement=door)
    found = drawing.read(tmp_path)
    assert (found["W"].thickness, found["W"].height, found["W"].length) == (0.2, 2.8, 5)
    shape = found.source.shapes[found["W"].id]
    assert np.linalg.det(shape.vertices[shape.triangles]).sum() / 6 == pytest.approx(0.2 * (7.8 * 2.8 - 2.1), 1e-4)


def test_arcs_in_a_profile(tmp_path):
    drawing = Drawing()
    points = drawing.new("IfcCartesianPointList2D", [(0.2, 0.0), (0.0, 0.2), (-0.2, 0.0), (0.0, -0.2)])
    arcs = [drawing.new("IfcArcIndex", (1, 4, 3)), drawing.new("IfcArcIndex", (3, 2, 1))]
    circle = drawing.new("IfcArbitraryClosedProfileDef", "AREA", None, drawing.new("IfcIndexedPolyCurve", points, arcs))
    drawing.add("IfcColumn", "round", drawing.prism(circle, (0, 0, 0), 3))
    ring = drawing.profile("IfcCircleHollowProfileDef", Radius=0.4, WallThickness=0.15)
    drawing.add("IfcPile", "hollow", drawing.prism(ring, (5, 0, 0), 12))
    assert [each.section.label for each in drawing.read(tmp_path).elements] == ["Ø 40 cm", "Ø 80/50 cm"]


def test_a_beam_cut_back_under_its_slab_is_whole_only_if_its_name_says_so(tmp_path):
    drawing = Drawing()
    drawing.box("IfcSlab", "L1", (2.5, 2), (5, 4.2), 2.88, 3)
    drawing.beam("Viga:20 x 50cm:7", (0, 0), (5, 0), 2.88, (0.2, 0.38))
    drawing.beam("Viga:20 x 38cm:8", (0, 4), (5, 4), 2.88, (0.2, 0.38))
    assert [each.section.label for each in drawing.read(tmp_path).elements[1:]] == ["20 x 50 cm", "20 x 38 cm"]


def test_kinds_from_names_where_the_class_is_loose(tmp_path):
    drawing = Drawing()
    drawing.box("IfcSlab", "Sapata do pilar 3", (0, 0), (1.5, 1.5), 0, 0.4)
    drawing.box("IfcSlab", "Laje do bloco A", (5, 0), (1.5, 1.5), 0, 0.2)
    drawing.box("IfcSlab", "Bloco B", (15, 0), (9, 9), 0, 0.12)
    drawing.box("IfcFooting", "Estaca hélice contínua", (25, 0), (0.3, 0.3), -9, 0)
    drawing.beam("Viga 7", (30, 0), (35, 0), 3, kind="IfcBuildingElementProxy")
    drawing.box("IfcBuildingElementProxy", "Caixa d'água", (40, 0), (1, 1), 0, 1, material=None)
    found = drawing.read(tmp_path)
    assert [each.kind for each in found.elements] == ["footing", "slab", "slab", "pile", "beam"]
    assert found.elements[3].type == "cfa"
    assert "not checked (1: Caixa d'água)" in found.notes


def test_repeated_global_ids_are_made_unique(tmp_path):
    drawing = Drawing()
    first = drawing.beam("V1", (0, 0), (5, 0), 3)
    second = drawing.beam("V2", (0, 4), (5, 4), 3, GlobalId=first.GlobalId)
    found = drawing.read(tmp_path)
    assert [each.id for each in found.elements] == [first.GlobalId, f"{first.GlobalId}#{second.id()}"]
    assert found["V2"].global_id == first.GlobalId


def test_steel_profiles(tmp_path):
    drawing = Drawing(unit="mm")
    sizes = {"OverallWidth": 0.2, "OverallDepth": 0.3, "WebThickness": 0.008, "FlangeThickness": 0.0095}
    welded = drawing.profile("IfcIShapeProfileDef", "CVS 300x47", **sizes)
    lipped = drawing.profile("IfcCShapeProfileDef", Depth=0.2, Width=0.075, WallThickness=0.003, Girth=0.02)
    tube = drawing.profile("IfcCircleHollowProfileDef", Radius=0.08415, WallThickness=0.0071)
    angle = drawing.profile("IfcLShapeProfileDef", Depth=0.076, Width=0.102, Thickness=0.008)
    for n, (name, profile) in enumerate({"I": welded, "C": lipped, "tube": tube, "L": angle}.items()):
        drawing.beam(name, (0, n), (4, n), 3, profile, material="Aço ASTM A572 Gr. 50")
    drawing.add("IfcColumn", "turned", drawing.prism(welded, (9, 0, 0), 3, x=Y), material="Steel")
    drawing.add("IfcBeam", "flat", drawing.prism(welded, (12, 0, 0), 3, X, (0, 0, 1)), material=None)
    found = drawing.read(tmp_path)
    i = found["I"].profile
    assert (i.shape, i.height, i.width, i.flange_thickness, i.welded) == ("I", 0.3, 0.2, 0.0095, True)
    assert (found["I"].grade, found["I"].length, found["I"].section) == ("ASTM A572 Gr. 50", 4, None)
    assert found["C"].profile.shape == "other"
    assert (found["tube"].profile.diameter, found["tube"].profile.thickness) == (0.1683, 0.0071)
    assert (found["L"].profile.height, found["L"].profile.width) == (0.102, 0.076)
    assert (abs(found["turned"].rotation), found["turned"].grade) == (pytest.approx(math.pi / 2), None)
    assert found["flat"].material == "steel"
    assert "flat: the steel section lies on its side" in found.notes


def test_what_is_not_read_or_not_known_is_said(tmp_path):
    drawing = Drawing()
    drawing.box("IfcColumn", "A36", (0, 0), (0.3, 0.3), 0, 3, material=None)
    drawing.box("IfcColumn", "Pilar de madeira", (2, 0), (0.3, 0.3), 0, 3, material=None)
    drawing.box("IfcRoof", "flat roof", (9, 0), (4, 4), 3, 3.1)
    drawing.box("IfcRoof", "tiles", (19, 0), (4, 4), 3, 3.1, material="Telha")
    drawing.add("IfcTendon", "C1")
    found = drawing.read(tmp_path)
    assert [(each.kind, each.material) for each in found.elements] == [
        ("column", None),
        ("column", "timber"),
        ("slab", "concrete"),
    ]
    assert "A36: the file does not say what material" in found.notes
    assert "holds tendons (1)" in found.notes


def test_a_corbel_changes_neither_section_nor_place(tmp_path):
    drawing = Drawing()
    shaft, corbel = (
        drawing.prism(rectangle(0.4, 0.4), (0, 0, 0), 6),
        drawing.prism(rectangle(0.3, 0.4), (0.35, 0, 4), 0.5),
    )
    drawing.add("IfcColumn", "P1", shaft, corbel)
    column = drawing.read(tmp_path)["P1"]
    assert (column.section.label, column.at) == ("40 x 40 cm", [0, 0, 6])
