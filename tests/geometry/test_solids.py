"""Other ways of writing and placing a solid."""

import math

import numpy as np
import pytest

from nbrcheck.geometry.mesh import volume
from tests.model_io.ifc.drawing import Drawing, X, Y, rectangle

CORNERS = [(x, y, z) for x in (0.0, 5.0) for y in (0.0, 0.2) for z in (0.0, 0.5)]
FACES = [(1, 2, 4, 3), (5, 7, 8, 6), (1, 5, 6, 2), (3, 4, 8, 7), (1, 3, 7, 5), (2, 6, 8, 4)]


def polygonal(drawing, faces=FACES):
    points = drawing.new("IfcCartesianPointList3D", CORNERS)
    return drawing.new("IfcPolygonalFaceSet", points, None, [drawing.new("IfcIndexedPolygonalFace", f) for f in faces])


def triangulated(drawing):
    triangles = [corners for a, b, c, d in FACES for corners in ((a, b, c), (a, c, d))]
    return drawing.new("IfcTriangulatedFaceSet", drawing.new("IfcCartesianPointList3D", CORNERS), CoordIndex=triangles)


def mirrored(drawing):
    source = drawing.new("IfcRepresentationMap", drawing.axes(), drawing.shape([polygonal(drawing)]))
    axes = drawing.direction(X), drawing.direction((0, -1, 0))
    return drawing.new(
        "IfcMappedItem", source, drawing.new("IfcCartesianTransformationOperator3D", *axes, drawing.point((0, 0, 0)))
    )


def clipped(drawing):
    above = drawing.new("IfcHalfSpaceSolid", drawing.new("IfcPlane", drawing.axes((0, 0, 0.5))), False)
    return drawing.new(
        "IfcBooleanClippingResult", "DIFFERENCE", drawing.prism(rectangle(5, 0.2), (0, 0, 0), 0.9), above
    )


SOLIDS = {
    "polygonal": polygonal,
    "triangulated": triangulated,
    "inside out": lambda drawing: polygonal(drawing, [face[::-1] for face in FACES]),
    "one face reversed": lambda drawing: polygonal(drawing, [FACES[0][::-1], *FACES[1:]]),
    "one face missing": lambda drawing: polygonal(drawing, FACES[:-1]),
    "mirrored": mirrored,
    "clipped": clipped,
    "block": lambda drawing: drawing.new("IfcCsgSolid", drawing.new("IfcBlock", drawing.axes(), 5.0, 0.2, 0.5)),
}


@pytest.mark.parametrize("name", SOLIDS)
def test_the_same_beam(tmp_path, name):
    drawing = Drawing()
    drawing.add("IfcBeam", "V1", SOLIDS[name](drawing))
    found = drawing.read(tmp_path)
    shape = found.source.shapes[found["V1"].id]
    assert (found["V1"].section.label, found["V1"].length) == ("20 x 50 cm", 5)
    assert volume(shape.vertices[shape.triangles]) == pytest.approx(0.5)


@pytest.mark.parametrize("degrees", [40, 90, 180, 270])
def test_a_beam_curved_in_plan(tmp_path, degrees):
    drawing = Drawing()
    angles = np.radians(np.linspace(0, degrees, degrees // 5 + 1))
    plan = [(r * math.cos(a), r * math.sin(a)) for r, way in ((4.1, 1), (3.9, -1)) for a in angles[::way]]
    drawing.add("IfcBeam", "V1", drawing.prism(plan, (0, 0, 0), 0.5))
    beam = drawing.read(tmp_path)["V1"]
    assert (beam.section.shape, beam.section.height) == ("rectangle", 0.5)
    assert (beam.section.width, beam.length) == pytest.approx((0.2, 4 * math.radians(degrees)), rel=0.02)


def test_a_raking_pile_is_placed_by_its_head(tmp_path):
    drawing = Drawing(solids="mesh")
    drawing.box("IfcFooting", "B1", (0, 0), (2, 1), 0, 0.8)
    drawing.add("IfcPile", "E1", drawing.prism(0.4, (0.5, 0, 0.05), 10, (0.28, 0, -0.96), Y))
    found = drawing.read(tmp_path)
    assert (found["E1"].section.label, found["E1"].length, found.under("B1")) == ("Ø 40 cm", 10, ["E1"])
    assert found["E1"].at[:2] == pytest.approx((0.5, 0), abs=1e-3)


def test_a_column_on_a_grid(tmp_path):
    drawing = Drawing(unit="mm")
    lines = [
        drawing.new("IfcPolyline", [drawing.point(a), drawing.point(b)])
        for a, b in (((0, 4), (9, 4)), ((6, 0), (6, 9)))
    ]
    u, v = (drawing.new("IfcGridAxis", None, line, True) for line in lines)
    drawing.rooted("IfcGrid", ObjectPlacement=drawing.site, UAxes=[u], VAxes=[v])
    column = drawing.box("IfcColumn", "P1", (0, 0), (0.3, 0.3), 0, 3)
    crossing = drawing.new("IfcVirtualGridIntersection", [u, v], [0.0, 0.0, 0.0])
    column.ObjectPlacement = drawing.new("IfcGridPlacement", PlacementLocation=crossing)
    assert drawing.read(tmp_path)["P1"].at == pytest.approx([6, 4, 3])


def test_a_catalogue_section_that_takes_the_kernel(tmp_path):
    drawing = Drawing(unit="mm")
    sizes = {"Depth": 0.6, "FlangeWidth": 0.8, "WebThickness": 0.2, "FlangeThickness": 0.1}
    drawing.beam("V1", (0, 0), (5, 0), 3, drawing.profile("IfcTShapeProfileDef", **sizes))
    assert drawing.read(tmp_path)["V1"].section.label == "T 20 x 60 cm"
