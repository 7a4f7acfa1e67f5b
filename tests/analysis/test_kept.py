"""What is kept between two analyses changes no outcome."""

import copy
import dataclasses
import random

import numpy as np
import pytest

from nbrcheck.analysis import kept as kept_module
from nbrcheck.analysis.building import analyse
from nbrcheck.analysis.kept import KeptStructure
from tests.analysis.designs import beam, block, column, design_of, points, slab

WINDY = {"loads_confirmed": True, "wind": {"v0": "35 m/s", "category": "IV"}}


def building():
    """Two framed floors under a flat slab, with a wall, a footing, a doubled beam and a mechanism."""
    found = block(2, (0, 3, 5), (0, 3))
    found += [column(f"T{x}{y}", x, y, 6, 9) for x in (0, 5) for y in (0, 3)]
    wall = {"id": "W", "kind": "wall", "thickness": "15 cm", "height": "3 m", "axis": points((0, 1, 6), (0, 2, 6))}
    return [
        *found,
        wall,
        slab("flat", -0.5, -0.5, 5.5, 3.5, 9, "18 cm"),
        beam("double", (0, 0, 3), (5, 0, 3), loads={"wall": "4.75 kN/m"}),
        beam("loose", (5, 0, 3), (7, 0, 3), hinges=["start"]),
        {"id": "S", "kind": "footing", "section": "1 x 1 m", "at": ["0 m", "0 m", "0 m"]},
    ]


def plain(value):
    """With every force worked out, and every figure exact."""
    if dataclasses.is_dataclass(value):
        return [plain(getattr(value, field.name)) for field in dataclasses.fields(value)]
    if isinstance(value, dict):
        return plain(list(value.items()))
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    if isinstance(value, np.ndarray):
        return value.shape, value.tobytes()
    return plain([value("least"), value("given")]) if callable(value) else value


def put(name, **fields):
    return lambda elements, settings: elements[name].update(fields)


#: Each with whether the structure still holds after it.
CHANGES = [
    (put("L1", loads={"occupancy": "storage", "live": "9 kPa"}), True),
    (put("L1", loads={"water": "1 m"}), True),
    (put("L2", loads={"finishes": "2 kPa", "points": [{"at": ["1 m", "1 m"], "permanent": "20 kN"}]}), True),
    (put("flat", loads={"occupancy": "roof", "self_weight": "5 kPa"}), True),
    (put("VX3-1", loads={"points": [{"x": "1.3 m", "live": "90 kN"}]}), True),
    (put("double", loads={"wall": "9 kN/m"}), True),
    (put("loose", loads={"live": "1 kPa"}), True),
    (put("S", loads={"points": [{"permanent": "5 kN"}]}), True),
    (put("VY0-2", cover="30 mm", exposure="III"), True),
    (lambda elements, settings: settings.update(wind="none"), True),
    (lambda elements, settings: settings.update(loads_confirmed=False), True),
    (put("VX3-2", section="20 x 70 cm"), False),
    (put("P3-0-1", concrete="C50"), False),
    (put("L2", thickness="15 cm"), False),
    (put("P0-3-1", foot="pinned"), False),
    (lambda elements, settings: elements.pop("VY3-1"), False),
]


@pytest.fixture
def builds(monkeypatch):
    """Grows by one each time that a structure is idealised."""
    found, idealise = [], kept_module.idealise
    monkeypatch.setattr(kept_module, "idealise", lambda *given: found.append(1) or idealise(*given))
    return found


def test_after_each_change_the_outcome_is_that_of_a_fresh_analysis(builds):
    elements, settings, kept = {each["id"]: each for each in building()}, copy.deepcopy(WINDY), KeptStructure()
    first = analyse(design_of(building(), settings), None, kept)
    at_first = plain(first)
    assert (first.mechanisms, len(first.punching)) == ([("loose",)], 4)
    for change, holds in random.Random(0).sample(CHANGES, len(CHANGES)):
        change(elements, settings)
        design = design_of(list(elements.values()), settings)
        builds.clear()
        again = analyse(design, None, kept)
        assert len(builds) == (not holds)
        assert plain(again) == plain(analyse(design))
    assert plain(first) == at_first


def test_a_design_changed_in_place_and_another_edition_are_built_again(builds):
    design, kept = design_of([column("P", 0, 0)]), KeptStructure()
    assert pytest.approx(3e3) == analyse(design, None, kept).G
    design.elements[0].axis[1][2] = 6.0
    assert pytest.approx(6e3) == analyse(design, None, kept).G
    analyse(design, {"nbr6118": "2014"}, kept)
    assert len(builds) == 3


def test_floors_that_share_a_plate_each_sag_by_their_own_stiffness():
    """Under the same load, a sag goes as the inverse cube of the thickness."""
    elements = block(2, (0, 4), (0, 4))
    for each, thickness in zip((e for e in elements if e["kind"] == "slab"), ("10 cm", "12 cm"), strict=True):
        each.update(thickness=thickness, loads={"occupancy": "dwelling", "self_weight": "4 kPa"})
    slabs = analyse(design_of(elements)).slabs
    assert slabs["L1"].deflections[0].elastic / slabs["L2"].deflections[0].elastic == pytest.approx(1.2**3)
