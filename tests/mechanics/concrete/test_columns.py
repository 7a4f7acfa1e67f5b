"""Lifts, leaves and the section's own curvature, against hand calculations."""

import math

import pytest

from nbrcheck.mechanics.concrete.leaves import leaves_of, principal_axes
from nbrcheck.mechanics.concrete.moment_curvature import curvature_from_diagram
from nbrcheck.mechanics.concrete.resistance import Ultimate
from nbrcheck.mechanics.concrete.solver import CrossSection, Parabola, Steel
from nbrcheck.mechanics.plane import band
from nbrcheck.model import Section
from tests.running import check, design, worst

AXIAL = "nbr6118/axial-bending"
COLUMN = {
    "id": "P",
    "kind": "column",
    "concrete": "C30",
    "section": "50 x 20 cm",
    "cover": "30 mm",
    "reinforcement": [{"role": "longitudinal", "bars": "8 Ø 16"}, {"role": "stirrup", "bars": "Ø 6.3 c/19"}],
}


def polygon(*points):
    return Section.model_construct(
        shape="polygon", points=points, width=max(x for x, _ in points), height=max(y for _, y in points)
    )


def lift(number, start, end, **more):
    sizes = {f"{name}_{axis}": f"{end - start} m" for name in ("length", "clear") for axis in "xy"}
    return {"number": number, "start": f"{start} m", "end": f"{end} m", **sizes, **more}


def row(x, N, M=0):
    return {"case": "A", "state": "uls", "x": f"{x} m", "N": f"{N} kN", "M": f"{M} kN.m"}


def judged(tmp_path, **fields):
    return worst(check(design(tmp_path, COLUMN | fields), select=[AXIAL], trace=True), AXIAL)


def test_the_leaves_of_a_channel():
    channel = polygon((0, 0), (2, 0), (2, 1), (1.8, 1), (1.8, 0.25), (0.2, 0.25), (0.2, 1), (0, 1))
    found = sorted((round(f.length, 6), round(f.thickness, 6), f.held) for f in leaves_of(channel))
    assert found == [(1, 0.2, 1), (1, 0.2, 1), (2, 0.25, 2)]


def test_a_turned_rectangle_keeps_its_axes():
    sin, cos = math.sin(0.5), math.cos(0.5)
    corners = [(x * cos - y * sin, x * sin + y * cos) for x, y in ((0, 0), (1, 0), (1, 0.2), (0, 0.2))]
    axes = principal_axes(polygon(*corners))
    assert (axes.turn, axes.h_x, axes.h_y, axes.inertia_x) == pytest.approx((0.5, 0.2, 1, 0.2**3 / 12))


def test_a_turned_column_is_judged_as_the_straight_one(tmp_path):
    sin, cos = math.sin(0.5), math.cos(0.5)
    corners = [
        [f"{x * cos - y * sin} m", f"{x * sin + y * cos} m"] for x, y in ((0, 0), (0.5, 0), (0.5, 0.2), (0, 0.2))
    ]
    found = judged(tmp_path, section={"points": corners}, length="2.8 m", forces=[row(0, 1400)])
    assert (found.value, found.limit) == pytest.approx((53.19, 63.5), rel=0.005)


def test_each_lift_takes_its_own_rows_and_length(tmp_path):
    """Below, 1400 × 0.021 + 1400 × 2.8² / 10 × 0.02168. Above, 700 × (0.021 + 4² / 10 × 0.025) is less."""
    rows = [row(0, 1400), row(2.8, 1400), row(2.8, 700), row(6.8, 700)]
    found = judged(tmp_path, length="6.8 m", lifts=[lift(1, 0, 2.8), lift(2, 2.8, 6.8)], forces=rows)
    assert (found.status, found.part, found.value) == ("pass", "lift 1, M1d,min x", pytest.approx(53.19, rel=1e-3))


def test_a_lift_with_no_rows_is_not_passed(tmp_path):
    found = judged(tmp_path, length="5.6 m", lifts=[lift(1, 0, 2.8), lift(2, 2.8, 5.6)], forces=[row(0, 900)])
    assert (found.status, found.missing) == ("missing_data", ["forces"])


def test_a_top_that_nothing_holds_may_be_free(tmp_path):
    fields = {"length": "2.5 m", "lifts": [lift(1, 0, 2.5, free_x=True, free_y=True)], "forces": [row(0, 1400)]}
    assert judged(tmp_path, **fields).missing == ["cantilever"]
    assert judged(tmp_path, **fields, cantilever=False).status == "pass"
    assert judged(tmp_path, **fields, cantilever=True).value == pytest.approx(29.4 + 1400 * 2.5 * 0.021676, rel=1e-3)


def test_a_change_of_shear_shows_a_load_between_the_ends(tmp_path):
    """Equal and opposite end moments would give αb = 0.4, and no second-order moment."""
    rows = [row(0, 1400, 60) | {"V": "80 kN"}, row(2.8, 1400, -60) | {"V": "5 kN"}]
    assert judged(tmp_path, length="2.8 m", forces=rows).value == pytest.approx(83.79, rel=1e-3)


def test_creep_adds_an_eccentricity(tmp_path):
    """Ne = 10 × 30,672 MPa × 33,333 cm⁴ / 6² = 2840 kN, ea = 3 m / 244.9, and (e^(2 × 300 / 2540) − 1) = 0.2665."""
    rows = [row(0, 500), {"state": "quasi_permanent", "N": "300 kN"}]
    steps = {step.name: step.value for step in judged(tmp_path, length="6 m", creep=2, forces=rows).steps}
    assert steps["e_cc_x"] == pytest.approx(1.2247 * 0.2665, rel=2e-3)


def test_under_little_stress_the_diagram_is_elastic():
    """The parabola starts at 2 σ / εc2, and the column amplifies by 1 / (1 − N le² / 10 EI), with forces over γf3."""
    steel = tuple(Steel(0, y, 1e-3, 210e9, 435e6) for y in (-0.06, 0.06))
    section = CrossSection((band(0.5, -0.1, 0.1),), steel, Parabola(20e6, 0.002, 0.0035, 2, 0.01))
    EI = 2 * 1.3 * 20e6 / 0.002 * 0.5 * 0.2**3 / 12 + 210e9 * 2e-3 * 0.06**2
    found = curvature_from_diagram(Ultimate(True, False, (section,), None), 50e3, 500, 40, 0, 1.3, 1.1)
    assert found == pytest.approx(500 / 1.1 / (EI - 50e3 / 1.1 * 40), rel=0.02)
