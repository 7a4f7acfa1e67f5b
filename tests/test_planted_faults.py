"""Faults planted in copies of two real exports, each of which must give a finding that the original does not."""

from collections import Counter

import ifcopenshell
import ifcopenshell.api.root
import ifcopenshell.guid
import ifcopenshell.util.placement
import ifcopenshell.util.unit
import numpy as np
import pytest

from nbrcheck.model_io.read_design import load_design
from tests.running import check, of

HOUSE, FRAME = "eberick_house_pilecaps_piles", "revit25_br_nbr6118_frame_rebar"
PATH = "methods/load-path"
RULES = [PATH, "methods/notched-section", "nbr6118/*hole*", "nbr6118/slab-opening"]


class Copy:
    """Of an export, without its bars."""

    def __init__(self, text, elements, folder):
        self.file, self.elements, self.path = ifcopenshell.file.from_string(text), elements, folder / "copy.ifc"
        self.scale = ifcopenshell.util.unit.calculate_unit_scale(self.file)

    def find(self, kind, name=None, at=None):
        """The lowest of a name, or the nearest to a point."""
        found = [each for each in self.elements if each.kind == kind and name in (None, each.name)]
        return min(found, key=lambda each: np.linalg.norm(np.subtract(each.at, at)) if at else each.at[2])

    def remove(self, *elements):
        for element in elements:
            ifcopenshell.api.root.remove_product(self.file, self.file.by_guid(element.id))

    def _placement(self, at, z=(0, 0, 1), x=(1, 0, 0)):
        new = self.file.create_entity
        point, z, x = ([float(value) for value in each] for each in (at, z, x))
        axes = new(
            "IfcAxis2Placement3D", new("IfcCartesianPoint", point), new("IfcDirection", z), new("IfcDirection", x)
        )
        return new("IfcLocalPlacement", None, axes)

    def move(self, element, by):
        product = self.file.by_guid(element.id)
        matrix = ifcopenshell.util.placement.get_local_placement(product.ObjectPlacement)
        product.ObjectPlacement = self._placement(
            matrix[:3, 3] + np.divide(by, self.scale), matrix[:3, 2], matrix[:3, 0]
        )

    def pierce(self, element, at, way, diameter):
        new, product = self.file.create_entity, self.file.by_guid(element.id)
        circle = new("IfcCircleProfileDef", "AREA", None, None, diameter / 2 / self.scale)
        axes = self._placement((0, 0, 0)).RelativePlacement
        solid = new("IfcExtrudedAreaSolid", circle, axes, axes.Axis, 2 / self.scale)
        context = product.Representation.Representations[-1].ContextOfItems
        shape = new("IfcShapeRepresentation", context, "Body", "SweptSolid", [solid])
        hole = new("IfcOpeningElement", ifcopenshell.guid.compress("a" * 32))
        hole.Representation = new("IfcProductDefinitionShape", None, None, [shape])
        hole.ObjectPlacement = self._placement(np.subtract(at, way) / self.scale, way, np.roll(way, 1))
        new("IfcRelVoidsElement", ifcopenshell.guid.compress("b" * 32), None, None, None, product, hole)

    def misses(self):
        self.file.write(str(self.path))
        found = check(self.path, exposure="II", concrete="C25", select=RULES).findings
        return [each for each in found if each.status != "pass"]

    def said(self, element, status="fail"):
        return " ".join(f.message for f in self.misses() if (f.element, f.status) == (element.id, status))


@pytest.fixture(scope="module")
def originals():
    return {}


@pytest.fixture
def copy(shared, tmp_path, originals):
    def make(name):
        if name not in originals:
            model = ifcopenshell.open(str(shared / "ifc" / f"{name}.ifc"))
            for bar in model.by_type("IfcReinforcingBar"):
                model.remove(bar)
            model.write(str(tmp_path / "plain.ifc"))
            originals[name] = model.to_string(), load_design([tmp_path / "plain.ifc"]).elements
        return Copy(*originals[name], tmp_path)

    return make


@pytest.mark.parametrize(("name", "members"), [(HOUSE, 148), (FRAME, 42)])
def test_every_member_of_the_originals_reaches_the_ground(copy, name, members):
    original = copy(name)
    assert original.misses() == []
    assert Counter(f.status for f in of(check(original.path, select=[PATH]), PATH)) == {"pass": members}


def test_a_cap_without_its_piles(copy):
    house = copy(HOUSE)
    house.remove(house.find("pile", "E1-1"), house.find("pile", "E1-2"))
    assert "no piles" in house.said(house.find("pile_cap", "P1"))


def test_one_of_two_piles_removed(copy):
    house = copy(HOUSE)
    house.remove(house.find("pile", "E1-1"))
    assert [f.element for f in house.misses() if "single pile" in f.message] == [house.find("column", "P1").id]


def test_a_column_without_its_cap(copy):
    house = copy(HOUSE)
    house.remove(house.find("pile_cap", "PM3"))
    assert "rests on nothing" in house.said(house.find("column", "PM3"))


def test_a_lift_removed(copy):
    house = copy(HOUSE)
    house.remove(house.find("column", "P3", (1.6, 0, 3)))
    assert "rests on nothing" in house.said(house.find("column", "P3", (1.6, 0, 6)))


def test_a_column_moved_off_its_cap(copy):
    house = copy(HOUSE)
    house.move(column := house.find("column", "PM14"), (0, 0.36, 0))
    assert "outside PM14" in house.said(column)


def test_a_column_moved_off_its_pile(copy):
    house = copy(HOUSE)
    cap = house.find("pile_cap", "PM14")
    way = (0, 0.18, 0) if cap.section.width >= cap.section.height else (0.18, 0, 0)
    for pile in (each for each in house.elements if each.id in cap.supported_by):
        house.move(pile, way)
    assert [f.element for f in house.misses() if "18 cm off" in f.message] == [house.find("column", "PM14").id]


def test_a_beam_moved_off_its_columns(copy):
    house = copy(HOUSE)
    house.move(beam := house.find("beam", "RETIRAR5"), (-1, 0, 0))
    assert "rests on nothing" in house.said(beam)


@pytest.mark.parametrize("at", [(4.5, -1.1), (0.5, 2.9), (-3.5, 2.9)], ids=["corner", "inner", "edge"])
def test_a_column_of_the_frame_removed(copy, at):
    frame = copy(FRAME)
    frame.remove(frame.find("column", at=(*at, 3)))
    assert any(f.status == "fail" and "stop short" in f.message for f in frame.misses())


def test_a_column_of_the_frame_lifted_off_the_raft(copy):
    frame = copy(FRAME)
    frame.move(column := frame.find("column", at=(-3.5, -1.1, 5)), (0, 0, 2))
    assert "rests on nothing" in frame.said(column)


def test_a_beam_pierced(copy):
    frame = copy(FRAME)
    frame.pierce(beam := frame.find("beam", at=(-0.5, -1.1, 5.6)), (-3, -1.13, 5.42), (0, 1, 0), 0.28)
    # The soffit is at 5.25 m, so 3 cm are left under the hole.
    assert "3 cm" in frame.said(beam)


def test_a_column_and_a_slab_pierced(copy):
    house, frame = copy(HOUSE), copy(FRAME)
    house.pierce(column := house.find("column", "PM1", (-7, 1, 3)), (-6.95, 1.09, 1.5), (0, 1, 0), 0.12)
    assert [(f.element, f.rule) for f in house.misses()] == [(column.id, "methods/notched-section")]
    frame.pierce(slab := frame.find("slab", at=(-0.5, 0.9, 5.6)), (0, 1, 5.5), (0, 0, 1), 1.2)
    assert [(f.element, f.rule) for f in frame.misses()] == [(slab.id, "nbr6118/slab-opening")]
