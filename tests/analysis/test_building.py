"""Whole buildings: the reference block, loads, wind, real exports, and what must change no force."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from nbrcheck.analysis.building import analyse
from nbrcheck.analysis.standards import Standards
from nbrcheck.model_io.read_design import load_design
from tests.analysis.designs import (
    CRACKED,
    ELASTIC,
    MX,
    MY,
    VX,
    N,
    analysed,
    at,
    beam,
    block,
    column,
    design_of,
    forces,
    slab,
)

WINDY = {"loads_confirmed": True, "wind": {"v0": "35 m/s", "category": "IV", "eccentricity": 0}}


@pytest.fixture(scope="module")
def reference():
    return analysed(block(), WINDY)


def test_the_reference_blocks_base_loads_and_moments(reference):
    assert approx((10_516e3, 1_680e3)) == (reference.G, reference.Q)
    assert [storey.G + storey.Q for storey in reference.storeys] == approx([1524.5e3] * 8)
    loads = {foot.element: (foot.G + foot.Q) / 1e3 for foot in reference.feet}
    assert [loads[f"P{at}-1"] for at in ("0-0", "4-0", "0-5", "4-5")] == approx(
        [472.4, 1108.8, 851.5, 2084.1], rel=0.002
    )
    assert [at(reference, "VX5-7", x, MX) for x in (0, 2, 3.9999)] == approx([-21.5, 14.1, -40.2], abs=0.3)
    assert (reference.confirmed, reference.unanalysed, reference.mechanisms) == (True, [], [])


def test_the_reference_blocks_wind_and_stability(reference):
    x, y = reference.sway[:2]
    assert [round(math.degrees(sway.direction)) for sway in reference.sway] == [0, 90, 180, 270]
    assert (x.drag, y.drag) == approx((1.14, 1.30), abs=0.005)
    assert (x.shear, y.shear, x.overturning, y.overturning) == approx((139.6e3, 222.8e3, 1903.1e3, 3038.3e3), rel=0.005)
    assert (x.drift, y.drift) == approx((0.3 * 18.21e-3, 0.3 * 11.72e-3), rel=0.005)
    assert (x.alpha, y.alpha, x.gamma_z, y.gamma_z) == approx((0.672, 0.427, 1.182, 1.083), abs=0.002)
    assert (x.lean, y.lean, reference.models[ELASTIC].admissible) == (0, 0, False)


def test_the_reference_blocks_overturning_moment_grows_with_p_delta(reference):
    def overturning(label):
        rows = [(forces(reference, foot, label, CRACKED)[0], foot.at[0]) for foot in reference.feet]
        return sum(row[MY] + row[N] * (x - 7) for row, x in rows), sum(row[VX] for row, _ in rows)

    assert overturning("1.4 G + 1.4 W0°") == approx((1.4 * 1903.1 * 1.185, 1.4 * 139.6), rel=0.006)
    assert overturning("G + W180°") == approx((-1903.1, -139.6), rel=0.005)


def test_the_least_loads_count_shared_concrete_once_and_reduce_live_load(reference):
    """A floor's concrete is its slab, and what its beams and columns have outside it and outside each other."""
    beams, inside_columns = 3 * 14 + 4 * 10, 3 * 6 * 0.1 + 4 * 4 * 0.25
    volume = 140 * 0.12 + (beams - inside_columns) * 0.1 + 12 * 0.3 - 0.12 * (0.1 * 48 + 0.2 * 34)
    assert reference.storeys[3].least_G / 1e3 == approx(25 * volume + 1.5 * 140 + 4.75 * beams, rel=0.005)
    live = [
        forces(reference, f, level="least")[0, N] - forces(reference, f, "G", level="least")[0, N]
        for f in reference.feet
    ]
    assert sum(live) == approx(210 * (3 + 0.8 + 0.6 + 3 * 0.4))


@pytest.mark.parametrize(
    ("sizes", "drag"), [((12, 10, 20), 0.8810), ((45, 12, 36), 0.8450), ((9, 10, 10), 1.1118), ((9, 10, 20), 0.8494)]
)
def test_published_drag_coefficients(sizes, drag):
    assert Standards(design_of([]), {}).drag(*sizes, False) == approx(drag, abs=0.002)


def test_with_no_wind_the_building_leans():
    """H = 6 m and 12 columns: θ1 = 1/245, and θa = 0.00300."""
    outcome = analysed(block(2))
    shear = sum(forces(outcome, foot, "1.4 G + 1.4 Q + 0.84 θ0°")[0, VX] for foot in outcome.feet)
    assert (outcome.sway[0].lean, shear) == approx((0.003005, 1.4 * 0.003005 * (2 * 1524.5 - 45)), rel=0.002)


def test_loads_that_nobody_gave_are_asked_for():
    bare = [{key: value for key, value in each.items() if key != "loads"} for each in block(2)]
    outcome = analysed(bare, {})
    asked = {each.field: each.elements for each in outcome.unknown_loads}
    assert asked == {
        "loads.occupancy": ("L1", "L2"),
        "loads.finishes": ("L1", "L2"),
        "loads.wall": (),
        "project.analysis.wind": (),
    }
    assert [storey.least_Q for storey in outcome.storeys] == approx([1.5e3 * 140, 0.5e3 * 140])
    assert not outcome.confirmed
    assert not analysed(bare).confirmed


def test_a_tank_and_partitions_weigh_on_their_slab():
    frame = [each for each in block(1, (0, 4), (0, 5)) if each["kind"] != "slab"]
    loads = {"occupancy": "tank_room", "water": "2 m", "partitions": "1.5 kN/m"}
    assert approx(20 * (1.5 + 20 + 0.75) * 1e3) == analysed([*frame, slab("L", 0, 0, 4, 5, loads=loads)]).Q


def test_the_eberick_house(shared):
    design = load_design([shared / "ifc" / "eberick_house_pilecaps_piles.ifc"])
    outcome = analyse(design)
    assert (outcome.mechanisms, [b for b in outcome.balances if not b.holds]) == ([], [])
    assert {each.role for each in outcome.unanalysed} == {"itself"}
    assert len({foot.foundation for foot in outcome.feet} - {None}) == 24
    # The tank's slab is 1.54 × 1.40 m inside beams 14 cm wide, under 3,000 kgf/m².
    assert outcome.storeys[-1].least_Q == approx(1.54 * 1.40 * 29.42e3, rel=0.01)
    # A tie beam of 14 × 30 cm spans 5.72 m between stubs under its own weight.
    tie = next(e for e in design.elements if e.name == "RETIRAR1")
    moments = [at(outcome, tie.id, x, MX, "G") for x in np.linspace(*outcome.members[tie.id].x[[0, -1]], 3)]
    assert moments[1] - (moments[0] + moments[2]) / 2 == approx(1.05 * 5.72**2 / 8, rel=0.01)


def test_the_revit_frame(shared):
    design = load_design([shared / "ifc" / "revit25_br_nbr6118_frame_rebar.ifc"])
    outcome = analyse(design)
    assert (len(outcome.members), len(outcome.slabs), len(outcome.feet), len(outcome.unanalysed)) == (36, 5, 11, 1)
    assert [storey.area for storey in outcome.storeys] == approx([28, 36])
    assert [b for b in outcome.balances if not b.holds] == []


def irregular():
    """Two floors with a balcony, a hole, a beam on beams, an eccentric beam and a column on a beam."""
    loads = {"occupancy": "office", "finishes": "1 kPa"}
    found = [
        column(f"P{x}{y}", x, y, top=6, section="20 x 40 cm", rotation="0 deg") for x in (0, 6.3) for y in (0, 4.4)
    ]
    for z in (3, 6):
        lines = [
            ((0, -0.1), (6.3, -0.1)),
            ((0, 4.4), (6.3, 4.4)),
            ((0, 0), (0, 4.4)),
            ((6.3, 0), (6.3, 4.4)),
            ((2.6, -0.1), (2.6, 4.4)),
        ]
        found += [beam(f"V{n}-{z}", (*a, z), (*b, z), loads={"wall": "4 kN/m"}) for n, (a, b) in enumerate(lines)]
        void = slab("", 3.6, 1.1, 4.7, 2.3, z)["outline"]
        found.append(slab(f"L{z}", 0, -0.1, 7.5, 4.4, z, loads=loads, voids=[void]))
    return [*found, column("C", 4.9, 4.4, 3, 6, rotation="0 deg")]


def moved(elements, turn, origin, unit):
    def point(texts):
        x, y, z = (float(text.split()[0]) for text in texts)
        place = complex(x, y) * complex(math.cos(turn), math.sin(turn)) + origin
        return [
            f"{value * {'m': 1, 'cm': 100, 'mm': 1000}[unit]:.8f} {unit}" for value in (place.real, place.imag, z + 700)
        ]

    changes = {
        "axis": lambda line: [point(each) for each in line],
        "outline": lambda line: [point(each) for each in line],
        "voids": lambda rings: [[point(each) for each in ring] for ring in rings],
        "rotation": lambda _: f"{turn:.12f} rad",
    }
    return [{key: changes.get(key, lambda same: same)(value) for key, value in each.items()} for each in elements]


def cut(elements, name, share):
    [whole] = [each for each in elements if each["id"] == name]
    a, b = (np.array([float(text.split()[0]) for text in end]) for end in whole["axis"])
    middle = [f"{value:.9f} m" for value in a + share * (b - a)]
    halves = [whole | {"axis": [whole["axis"][0], middle]}, whole | {"id": "rest", "axis": [middle, whole["axis"][1]]}]
    return [each for each in elements if each is not whole] + halves


@pytest.mark.parametrize("seed", range(6))
def test_units_rotation_origin_order_and_cuts_change_no_force(seed):
    chance, first = random.Random(seed), analysed(irregular(), WINDY)
    name = ("V0-3", "V4-6", "P00", "V3-3", "V1-6", "V2-3")[seed]
    elements = cut(irregular(), name, chance.uniform(0.15, 0.35))
    chance.shuffle(elements)
    origin = complex(chance.uniform(0, 8e5), chance.uniform(0, 8e6))
    second = analysed(moved(elements, chance.uniform(0, math.tau), origin, chance.choice(["m", "cm", "mm"])), WINDY)

    def envelope(outcome, found):
        values = found.forces("given")[:, outcome.rows("given", "uls")] / 1e3
        return np.array([values.min(axis=(1, 2)), values.max(axis=(1, 2))])

    assert second.unanalysed == []
    for key in first.members.keys() - {name}:
        expected = envelope(first, first.members[key])
        assert envelope(second, second.members[key]) == approx(expected, abs=0.002 * abs(expected).max()), key
    for key, found in first.slabs.items():
        expected = envelope(first, found)[..., [MX, MY]]
        assert envelope(second, second.slabs[key])[..., [MX, MY]] == approx(expected, abs=0.002 * abs(expected).max())
    feet = [{foot.element: foot.G for foot in outcome.feet} for outcome in (first, second)]
    assert feet[1] == approx(feet[0], rel=0.002)
