"""The members of the shared exports. Expected values are those of the folder's README, or the files' own labels."""

import math
from collections import Counter
from functools import cache

import ifcopenshell
import ifcopenshell.util.element
import pytest

from nbrcheck.geometry.mesh import volume
from nbrcheck.model import Model
from nbrcheck.model.errors import InputError
from nbrcheck.model_io.ifc import read_ifc
from nbrcheck.model_io.ifc.members import read_members
from nbrcheck.model_io.ifc.open_file import open_ifc
from nbrcheck.model_io.source import Source
from tests.model_io.ifc.drawing import Found


@cache
def members_of(path):
    with open_ifc(path) as document:
        return read_members([document])[0], document.notes


@pytest.fixture
def export(shared):
    def read(name):
        members, notes = members_of(shared / "ifc" / f"{name}.ifc")
        return Found(Source(name, Model(elements=[member.element for member in members]), notes))

    return read


@pytest.fixture
def house(export):
    return export("eberick_house_pilecaps_piles")


def kinds(found):
    return Counter((element.kind, element.material) for element in found.elements)


def test_eberick_members(house):
    assert kinds(house) == {
        ("pile_cap", "concrete"): 23,
        ("pile", "concrete"): 33,
        ("column", "concrete"): 39,
        ("beam", "concrete"): 41,
        ("beam", "steel"): 6,
        ("slab", "concrete"): 6,
    }
    assert {element.storey for element in house.elements} == {"Terreo", "Mezanino", "Forro"}


def test_eberick_class_exposure_and_covers(house):
    concrete = [element for element in house.elements if element.material == "concrete"]
    assert {(element.concrete.label, element.exposure) for element in concrete} == {("C30", "II")}
    covers = {(element.kind, element.cover) for element in concrete if element.kind in ("beam", "column", "slab")}
    assert covers == {("beam", 0.025), ("column", 0.025), ("slab", 0.02)}


def test_eberick_cap_p1_rests_on_two_piles_75_cm_apart(house):
    assert house.under(("P1", "pile_cap")) == ["E1-1", "E1-2"]
    assert math.dist(house["E1-1"].at, house["E1-2"].at) == pytest.approx(0.75)
    assert house["E1-1"].section.diameter == 0.3


def test_eberick_one_pile_has_no_cap_and_only_stubs_may_be_buried(house):
    caps = {element.id: element for element in house.elements if element.kind == "pile_cap"}
    capped = {pile for cap in caps.values() for pile in cap.supported_by}
    assert [each.name for each in house.elements if each.kind == "pile" and each.id not in capped] == ["E1"]
    stubs = [element for element in house.elements if element.may_touch_soil]
    assert sorted((stub.kind, stub.name) for stub in stubs) == sorted(("column", cap.name) for cap in caps.values())
    assert all(caps[stub.supported_by[0]].name == stub.name for stub in stubs)


def test_eberick_solids_measure_what_the_properties_say(house, shared):
    file = ifcopenshell.open(shared / "ifc" / "eberick_house_pilecaps_piles.ifc")
    compared = 0
    for element in house.elements:
        said = ifcopenshell.util.element.get_pset(file.by_guid(element.id), "AltoQi_Eberick_Elemento") or {}
        if "Espessura" in said:
            assert element.thickness == pytest.approx(said["Espessura"] / 100), element.name
        elif "Seção_bw" in said:
            assert element.section.label == f"{said['Seção_bw']:g} x {said['Seção_h']:g} cm"
        else:
            continue
        compared += 1
    assert compared == 41 + 6


def test_eberick_cold_formed_beams(house):
    beam = house["G2"]
    assert (beam.profile.shape, beam.profile.name, beam.grade) == ("other", "U300x85x25x4.7", "ASTM - A242")
    assert beam.section is beam.concrete is beam.cover is None


def test_revit_frame(export):
    frame = export("revit25_br_nbr6118_frame_rebar")
    assert kinds(frame) == {("beam", "concrete"): 25, ("column", "concrete"): 11, ("slab", "concrete"): 6}
    assert {(each.concrete, each.exposure, each.cover) for each in frame.elements} == {(None, None, None)}
    for element in frame.elements:
        if element.section:
            assert f":{element.section.label.replace(' ', '')}:" in element.name
        else:
            assert f"h={element.thickness * 100:g}cm" in element.name


def test_revit_cap_exported_as_a_slab(export):
    (cap,) = export("revit21_es_pilecap_rebar").elements
    assert (cap.kind, cap.section.label, cap.height) == ("pile_cap", "40 x 40 cm", 0.9)


@pytest.mark.parametrize(
    ("name", "shape", "millimetres"),
    [
        ("310UC96.8", "I", {"height": 308, "width": 305, "flange_thickness": 15.4, "web_thickness": 9.9}),
        ("300PFC40.1", "channel", {"height": 300, "width": 90, "flange_thickness": 16, "web_thickness": 8}),
        ("L3-1/2X3X3/8", "angle", {"height": 3.5 * 25.4, "width": 3 * 25.4, "thickness": 3 / 8 * 25.4}),
        ("100x6.0SHS", "rect_tube", {"height": 100, "width": 100, "thickness": 6}),
    ],
)
def test_revit_steel_drawn_as_arbitrary_profiles(export, name, shape, millimetres):
    members = [each for each in export("revit21_steel_concrete_footings").elements if f":{name}:" in each.name]
    assert {member.profile.shape for member in members} == {shape}
    for member in members:
        assert {key: getattr(member.profile, key) * 1000 for key in millimetres} == pytest.approx(millimetres, abs=0.02)


def test_tekla_steel(export):
    elements = export("tekla20_steel_profiles").elements
    assert Counter((each.kind, each.material, each.grade, each.profile.shape) for each in elements) == {
        ("beam", "steel", "S275J0", "I"): 12,
        ("column", "steel", "S275J0", "I"): 9,
    }
    beam = next(each for each in elements if each.profile.name == "UB406*140*46")
    assert (beam.profile.height, beam.profile.web_thickness, beam.length) == (0.4032, 0.0068, 6)


def test_tekla_walls_and_the_volumes_that_tekla_wrote(export, shared):
    assert Counter(each.kind for each in export("tekla2021_br_walls_rebar_mesh").elements) == {
        "wall": 23,
        "footing": 12,
        "slab": 6 + 4,
    }
    path = shared / "ifc" / "tekla2021_br_walls_rebar_mesh.ifc"
    file = ifcopenshell.open(path)
    for member in members_of(path)[0]:
        said = ifcopenshell.util.element.get_pset(file.by_id(member.entities[0]), "Tekla Quantity", "Volume")
        assert volume(member.vertices[member.triangles]) == pytest.approx(said, rel=0.01, abs=0.001)


def test_tekla_hardware_is_not_concrete(export):
    elements = export("tekla20_precast_few_bars").elements
    assert {each.material for each in elements if each.name in ("Hijsanker", "antislip")} == {"steel", "other"}
    assert {each.concrete.label for each in elements if each.name == "spekband"} == {"C53"}


def test_a_beam_whose_solid_is_its_part(export):
    (beam,) = export("bsi_ifc4_reinforcing_assembly").elements
    assert (beam.kind, beam.section.label) == ("beam", "20 x 40 cm")


def test_a_draft_schema_is_refused_by_name(shared):
    with pytest.raises(InputError, match="IFC4X3_RC1"):
        read_ifc(shared / "ifc" / "bridge_tendons_ifc4x3rc1.ifc")
