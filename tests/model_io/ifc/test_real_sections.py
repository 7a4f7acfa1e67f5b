"""Holes, notches, ribs and finishes, and the parts of an export that are no members."""

import math

import pytest

from nbrcheck.geometry import dimensions
from nbrcheck.model_io.ifc.bodies import Bodies
from nbrcheck.model_io.read_design import load_design
from tests.model_io.ifc.drawing import Drawing, X, Y, rectangle


def read(drawing, folder):
    return {element.label: element for element in load_design([drawing.save(folder)]).elements}


def pierce(drawing, product, solid):
    hole = drawing.add("IfcOpeningElement", "hole", solid, material=None)
    drawing.rooted("IfcRelVoidsElement", RelatingBuildingElement=product, RelatedOpeningElement=hole)


def test_holes_are_where_they_were_cut(tmp_path):
    drawing = Drawing(turn=0.3)
    beam = drawing.beam("V1", (0, 0), (5, 0), 3)
    pierce(drawing, beam, drawing.prism(0.1, (1.2, -1, 2.65), 2, Y))
    pierce(drawing, beam, drawing.prism(rectangle(0.08, 0.05), (3, 0, 2), 2))
    found = read(drawing, tmp_path)["V1"]
    assert (found.section.label, found.notches) == ("20 x 50 cm", None)
    assert [(h.through, h.x, h.y, h.along, h.across) for h in found.openings] == [
        ("web", pytest.approx(1.2, abs=2e-3), pytest.approx(0.15, abs=2e-3), 0.1, 0.1),
        ("depth", 3, 0, 0.08, 0.05),
    ]


def test_a_dapped_end_and_a_hole_through_a_column(tmp_path):
    drawing = Drawing()
    pierce(drawing, drawing.beam("V1", (0, 0), (5, 0), 3), drawing.prism(rectangle(0.6, 1), (0, 0, 2), 0.8))
    column = drawing.box("IfcColumn", "P1", (9, 0), (0.3, 0.3), 0, 3)
    pierce(drawing, column, drawing.prism(rectangle(0.15, 0.2), (9, -1, 1.5), 2, Y))
    found = read(drawing, tmp_path)
    assert [(n.start, n.end, n.height, n.remaining) for n in found["V1"].notches] == [(0, 0.3, 0.2, 0.4)]
    assert [(n.start, n.end, n.remaining) for n in found["P1"].notches] == [(1.4, 1.6, 0.5)]


def test_a_slabs_hole_is_an_opening_unless_a_column_fills_it(tmp_path):
    drawing = Drawing()
    slab = drawing.box("IfcSlab", "L1", (0, 0), (8, 8), 2.8, 3)
    for x in (0, 2):
        pierce(drawing, slab, drawing.prism(rectangle(0.4, 0.3), (x, 0, 2), 2))
    drawing.box("IfcColumn", "P1", (0, 0), (0.4, 0.3), 0, 6)
    assert [(h.at, h.width, h.height) for h in read(drawing, tmp_path)["L1"].openings] == [([2, 0], 0.4, 0.3)]


@pytest.mark.parametrize(("width", "material"), [(0.09, "Concreto"), (0.41, "Concreto"), (0.41, "EPS")])
@pytest.mark.parametrize("style", [{}, {"turn": 0.5, "solids": "mesh"}])
def test_a_topping_on_ribs_or_on_fill_is_one_ribbed_slab(tmp_path, width, material, style):
    drawing = Drawing(**style)
    drawing.box("IfcSlab", "L1", (0, 0), (4, 3), 2.96, 3)
    strips = [drawing.prism(rectangle(width, 3), (0.5 * n - 1.75, 0, 2.84), 0.12) for n in range(8)]
    drawing.add("IfcSlab", "under L1", *strips, material=material)
    (slab,) = read(drawing, tmp_path).values()
    assert (slab.thickness, slab.ribs.topping, slab.ribs.width, slab.ribs.spacing) == (0.16, 0.04, 0.09, 0.5)
    assert slab.span_direction == pytest.approx(math.pi / 2 + style.get("turn", 0), abs=1e-4)


def test_a_waffle_slab(tmp_path):
    drawing = Drawing()
    ribs = [drawing.prism(rectangle(0.1, 3.3), (0.8 * n - 1.6, 0, 2.75), 0.2) for n in range(5)]
    ribs += [drawing.prism(rectangle(3.3, 0.1), (0, 0.8 * n - 1.6, 2.75), 0.2) for n in range(5)]
    drawing.add("IfcSlab", "L1", drawing.prism(rectangle(3.3, 3.3), (0, 0, 2.95), 0.05), *ribs)
    slab = read(drawing, tmp_path)["L1"]
    assert (slab.thickness, slab.spanning, slab.ribs.topping, slab.ribs.spacing) == (0.25, "two_way", 0.05, 0.8)


def test_what_carries_nothing_is_listed_and_a_thin_member_of_the_frame_is_not(tmp_path):
    drawing = Drawing()
    drawing.box("IfcColumn", "P1", (0, 0), (0.4, 0.4), 0, 3)
    drawing.beam("V1", (0.2, 0), (3, 0), 3, (0.08, 0.1))
    drawing.beam("sill", (0, 5), (1.5, 5), 1, (0.15, 0.1))
    drawing.beam("band", (0, 7), (3, 7), 1, (0.15, 0.3), material="CONCRETE/Limestone")
    drawing.box("IfcColumn", "tube", (0.1, 0.1), (0.05, 0.05), 0, 1, material="STEEL/S235JR")
    drawing.box("IfcSlab", "Contrapiso", (9, 9), (3, 3), 0, 0.04)
    kinds = {name: element.kind for name, element in read(drawing, tmp_path).items()}
    assert kinds == {"P1": "column", "V1": "beam"} | dict.fromkeys(("sill", "band", "tube", "Contrapiso"), "other")


def test_concrete_of_any_class_is_read(tmp_path):
    drawing = Drawing("IFC4X3")
    drawing.box("IfcFooting", "B1", (0, 0), (1.5, 0.6), -0.6, 0)
    drawing.box("IfcDeepFoundation", "E1", (-0.45, 0), (0.3, 0.3), -6, -0.55)
    drawing.box("IfcColumn", "E2", (0.45, 0), (0.3, 0.3), -6, -0.55)
    drawing.box("IfcElementAssembly", "P1", (0, 0), (0.3, 0.3), 0, 3)
    drawing.beam("V1", (0.15, 0), (2, 0), 3, kind="IfcBuildingElementPart")
    drawing.box("IfcElementAssembly", "lump", (9, 0), (1, 1), 0, 1)
    drawing.box("IfcColumn", "old", (5, 0), (0.3, 0.3), 0, 3, sets={"Pset_ColumnCommon": {"Status": "DEMOLISH"}})
    found = drawing.read(tmp_path)
    assert [each.kind for each in found.elements] == ["pile_cap", "pile", "pile", "column", "beam", "other"]
    assert ("lump: a concrete solid of no known kind" in found.notes, "demolished" in found.notes) == (True, True)


@pytest.mark.parametrize(("holder", "name"), [(dimensions, "_measure_linear"), (Bodies, "_extrusion")])
def test_a_fault_of_ours_is_not_blamed_on_the_file(tmp_path, monkeypatch, holder, name):
    monkeypatch.delenv("NBRCHECK_DEBUG", raising=False)
    monkeypatch.setattr(holder, name, lambda *_: None + 1)
    drawing = Drawing()
    drawing.beam("V1", (0, 0), (5, 0), 3)
    assert "a fault in nbrcheck, and not in the file (TypeError" in drawing.read(tmp_path).notes


def test_a_fault_of_the_file_is(tmp_path):
    drawing = Drawing()
    drawing.add("IfcBeam", "V1", drawing.prism(rectangle(0.2, 0.5), (0, 0, 0), 4.25, X, Y))
    path = drawing.save(tmp_path)
    path.write_text(path.read_text().replace(",4.25)", ",$)"))
    assert "incomplete or invalid" in " ".join(note.text.en for note in load_design([path]).notes)
