"""Any text gives a value or a clear error."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nbrcheck import InputError
from nbrcheck.model.errors import BadValue
from nbrcheck.model.units import NumberStyle, parse_quantity
from nbrcheck.model_io.read_design import load_design
from tests.running import BEAM, design, write

PIECES = ["0", "1", "25", "234", ".", ",", "-", "+", "e", " ", "/", "x", "×", "²", "^", "2", "(", ")", "Ø", "c/", "·"]
UNITS = ["m", "cm", "mm", "kN", "tf", "kgf", "MPa", "%", "°", "nan", "inf", "٣"]
TEXTS = st.lists(st.sampled_from(PIECES + UNITS), max_size=9).map("".join) | st.text(max_size=12)


@pytest.mark.parametrize(
    ("text", "like", "si"),
    [
        ("1.234,5 kN", "kN", 1_234_500),
        ("1,234.5 kN", "kN", 1_234_500),
        ("0,125 m", "m", 0.125),
        ("2 kgf/cm²", "MPa", 196_133),
        ("3 tf/m2", "kPa", 29_419.95),
        ("2,5 kN/cm2", "MPa", 25e6),
        ("100 kN.cm", "kN.m", 1000),
        ("−4 kN", "kN", -4000),
        ("45°", "deg", math.pi / 4),
    ],
)
def test_quantities(text, like, si):
    assert parse_quantity(text, like) == pytest.approx(si)


@pytest.mark.parametrize("text", ["1.234 kN", "1,234 kN", "12", "12 m", "1.2.3 kN", "kN", "1 mN.", "inf kN"])
def test_what_is_no_force(text):
    with pytest.raises(BadValue):
        parse_quantity(text, "kN", NumberStyle(None))


@settings(max_examples=600)
@given(TEXTS, st.sampled_from(["m", "kN", "kN.m", "MPa", "deg"]), st.sampled_from([None, ".", ","]))
def test_any_quantity(text, like, mark):
    try:
        assert math.isfinite(parse_quantity(text, like, NumberStyle(mark)))
    except BadValue as error:
        assert error.cause("en") and error.cause("pt")


@given(st.integers(0, 10**9), st.sampled_from([".", ","]))
def test_a_number_written_with_thousands_reads_back(cents, mark):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(".,", ",.") if mark == "," else {})
    assert parse_quantity(f"{text} kN", "kN") == pytest.approx(cents * 10)


def loaded(path):
    try:
        return load_design([path]).elements
    except InputError as error:
        assert all(path.name in problem.describe("pt") for problem in error.problems)
        return []


@settings(max_examples=200)
@given(TEXTS, TEXTS)
def test_any_bars_or_section(tmp_path_factory, bars, section):
    folder = tmp_path_factory.getbasetemp()
    for element in loaded(design(folder, {"id": "V", "kind": "beam", "reinforcement": [{"bars": bars}]})):
        found = element.reinforcement[0].bars
        assert found is None or all(0 < each.diameter < math.inf for each in found.sets)
    for element in loaded(design(folder, {"id": "V", "kind": "beam", "section": section})):
        assert element.section is None or 0 < element.section.area < math.inf


@settings(max_examples=200)
@given(st.integers(0, len(BEAM)), st.integers(0, 20), st.text("{}[]:,-&*!|>'\"#\n\t ?%@", max_size=3))
def test_any_slip_in_a_model_file(tmp_path_factory, at, cut, typed):
    elements = loaded(write(tmp_path_factory.getbasetemp(), BEAM[:at] + typed + BEAM[at + cut :]))
    assert all(element.id for element in elements)
