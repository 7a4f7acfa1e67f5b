"""A bar, property or result is read, or its loss is reported."""

import math

import numpy as np
import pytest

from nbrcheck.model_io.ifc import read_ifc
from nbrcheck.model_io.ifc.analysis_results import state_in
from nbrcheck.model_io.ifc.bars import file_bars
from nbrcheck.model_io.ifc.bars.step_text import Step
from tests.model_io.ifc.bars.bending import Bending, chords, rounded
from tests.model_io.ifc.bars.measured import bars, group, groups, mm
from tests.model_io.ifc.drawing import Found

LINE = [(0.05, 0, 2.55), (2.95, 0, 2.55)]


def beam(**more):
    drawing = Bending()
    return drawing, drawing.beam("V1", (0, 0), (3, 0), 3.0, **more)


def with_three_bars():
    drawing, _ = beam()
    return drawing, [drawing.bars(f"N{n}", LINE, 0.01, [(0, 0.05 * n - 0.05, 0)])[0] for n in range(3)]


def give(drawing, product, name, *properties):
    held = drawing.rooted("IfcPropertySet", Name=name, HasProperties=properties)
    drawing.rooted("IfcRelDefinesByProperties", RelatedObjects=[product], RelatingPropertyDefinition=held)


@pytest.mark.parametrize("text", [r"'ver \S\' 7'", r"'ver \S\'' 7'", r"'ver \S\''", r"'C:\S\'", "'a;#9=b /* c'"])
def test_no_text_hides_the_bars_after_it(tmp_path, text):
    path = with_three_bars()[0].save(tmp_path)
    path.write_text(path.read_text().replace("'N0'", text))
    assert bars(group(Found(read_ifc(path))["V1"], "bottom")) == (3, 10)


def test_what_the_quick_reader_misses_is_read_by_ifcopenshell(tmp_path, monkeypatch):
    path = with_three_bars()[0].save(tmp_path)
    whole = path.read_bytes()
    cut = [whole[: whole.rindex(b"\n", 0, whole.index(b"'N2'"))]]
    monkeypatch.setattr(file_bars, "Step", lambda text: Step(cut.pop() if cut else text))
    found = Found(read_ifc(path))
    assert (bars(group(found["V1"], "bottom")), "read by IfcOpenShell" in found.notes) == ((3, 10), True)


def test_a_global_id_may_end_in_a_dollar_sign(tmp_path):
    drawing, products = with_three_bars()
    products[0].GlobalId = "0123456789abcdefghij$$"
    assert "0123456789abcdefghij$$" in group(drawing.read(tmp_path)["V1"], "bottom").place.bars


def test_a_bar_to_be_demolished_is_left_out_and_named(tmp_path):
    drawing, products = with_three_bars()
    status = drawing.new("IfcPropertyEnumeratedValue", "Status", None, [drawing.new("IfcLabel", "DEMOLISH")])
    give(drawing, products[1], "Pset_ReinforcingBarCommon", status)
    found = drawing.read(tmp_path)
    assert (bars(group(found["V1"], "bottom")), products[1].GlobalId in found.notes) == ((2, 10), True)


@pytest.mark.parametrize("steps", [(15, 15), (7.5, 7.5), (22.5, 11.25), (10, 18)])
def test_a_hook_of_many_small_turns_is_their_sum(tmp_path, steps):
    """Two quarter turns of radius 30 mm, each with chords of its own, then a tail of 80 mm."""
    corners = np.array([(0.05, 0, 2.55), (2.9, 0, 2.55), (2.9, 0, 2.61), (2.79, 0, 2.61)])
    parts = rounded(corners, 0.03)
    points = np.concatenate([chords(parts[:2], steps[0]), chords(parts[2:], steps[1])[1:]])
    drawing, _ = beam()
    drawing.bars("N1", points, 0.01, pin=None)
    found = group(drawing.read(tmp_path)["V1"], "bottom")
    assert (round(math.degrees(found.hook_angle)), found.hook_tail) == (180, mm(80))


def test_the_allplan_footings_hooks(shared):
    source = read_ifc(shared / "ifc" / "allplan2014_walls_footing_rebar.ifc")
    footing = next(element for element in source.model.elements if element.kind == "footing")
    assert [round(math.degrees(each.hook_angle)) for each in groups(footing, "bottom")] == [180, 180]


@pytest.mark.parametrize(("name", "count"), [("N1 C=290", 1), ("N1 C=145", 2), ("N1", 2)])
def test_straight_bars_that_butt_are_one_only_if_their_length_says_so(tmp_path, name, count):
    drawing, _ = beam()
    drawing.bars(name, [LINE[0], (1.5, 0, 2.55)], 0.01, [(0, 0, 0), (1.45, 0, 0)])
    assert list(drawing.read(tmp_path).source.bar_counts.values()) == [count]


def test_the_worst_of_a_list_within_a_complex_property_counts(tmp_path):
    drawing, product = beam()
    classes = [drawing.new("IfcLabel", name) for name in ("II", "IV")]
    listed = drawing.new("IfcPropertyListValue", "ExposureClass", None, classes)
    give(drawing, product, "Pset_ConcreteElementGeneral", drawing.new("IfcComplexProperty", "A", None, "B", [listed]))
    assert drawing.read(tmp_path)["V1"].exposure == "IV"


def test_a_property_that_is_a_table_is_reported(tmp_path):
    drawing, product = beam()
    give(drawing, product, "Pset_ConcreteElementGeneral", drawing.new("IfcPropertyTableValue", "StrengthClass"))
    assert "was not read" in drawing.read(tmp_path).notes


def test_ebericks_loads_are_kilograms_force_and_the_unknown_is_named(tmp_path):
    loads = {"Cargas de parede (G2)": 500.0, "Acidental (Q)": 100.0, "Subpressão": 30.0}
    found = beam(sets={"AltoQi_Eberick_Cargas": loads})[0].read(tmp_path)
    loads = found["V1"].loads
    assert (loads.wall, loads.lines[0].live) == pytest.approx((500 * 9.81, 100 * 9.81), rel=0.02)
    assert "the load Subpressão" in found.notes


@pytest.mark.parametrize(
    ("name", "state"),
    [
        ("elu2 1.4g+1.4qp", "uls"),
        ("elu 3 cf", "uls"),
        ("1.4g+1.4qp", None),
        ("els qp", "quasi_permanent"),
        ("els frequente g+0.4qp", "frequent"),
        ("elu e els", None),
        ("elu fadiga", "fatigue"),
    ],
)
def test_the_limit_state_of_a_combinations_name(name, state):
    assert state_in([name]) == state
