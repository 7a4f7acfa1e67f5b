"""Retaining walls, and cracks in slopes. The hand calculations are model-computed."""

import math

import pytest

from nbrcheck.mechanics.ground.bishop import critical_circle
from nbrcheck.mechanics.ground.cross_section import CrossSection, Stratum
from tests.running import SAMPLES, check, design, of, worst

FILL = {"unit_weight": "18 kN/m3", "friction_angle": "30 deg"}
WALL = {
    "id": "M",
    "kind": "retaining_wall",
    "height": "3 m",
    "base_width": "3.4 m",
    "thickness": "25 cm",
    "toe": "0.5 m",
    "base_thickness": "30 cm",
    "base_depth": "1 m",
    "base_friction": "30 deg",
    "cover": "5 cm",
    "backfill": FILL,
}
SLOPE = {"id": "T", "kind": "slope", "height": "5 m", "inclination": "60 deg"}


def thrust(tmp_path, wall, **more):
    return worst(check(design(tmp_path, wall, **more), select="nbr6122/sliding"), "nbr6122/sliding").value / 1.4


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 27),
        # 8 × 3² / 6 + 10 × 3² / 2
        ({"water_table": [["0 m", "3 m"], ["9 m", "3 m"]]}, 57),
        ({"backfill": FILL | {"ka": 0.1}}, 27),
        # A crack 3 m deep, full of water.
        ({"backfill": FILL | {"cohesion": "40 kPa"}}, 45),
        # (1/3 + 2/3 × 0.5) × 18 × 3² / 2
        ({"backfill": FILL | {"ru": 0.5}}, 54),
        # A crack of 2 × 9 / 18 = 1 m gives 5 kN, and the clay under it 18 × 2² / 2.
        ({"backfill": FILL | {"undrained_strength": "9 kPa"}}, 41),
        # With no friction angle, that of 45°: 0.1716 × 18 × 3² / 2.
        ({"backfill": {"unit_weight": "18 kN/m3"}, "thrust": "2 kN/m", "thrust_moment": "2 kN.m/m"}, 13.9),
    ],
)
def test_thrust(tmp_path, changes, expected):
    assert thrust(tmp_path, WALL | changes) == pytest.approx(expected, abs=0.01)


def test_a_borehole_with_a_level_places_the_water(tmp_path):
    hole = {"id": "SP", "ground_level": "103 m", "water_level": "0 m", "readings": [{"depth": "9 m", "n": 20}]}
    wall = WALL | {"at": ["0 m", "0 m", "103 m"], "borehole": "SP"}
    assert thrust(tmp_path, wall, boreholes=[hole]) == pytest.approx(57)


@pytest.mark.parametrize(("height", "pressure"), [(5.5, 32.67), (5.28, 31.36), (1.91, 11.35)])
def test_the_piled_walls_pressures(tmp_path, height, pressure):
    """As its report prints them, with 0.99 kPa for the surcharge."""
    wall = WALL | {"height": f"{height} m", "backfill": FILL | {"ka": 0.33}, "surcharge": "3 kPa"}
    assert thrust(tmp_path, wall) == pytest.approx((pressure / 2 + 0.99) * height, rel=0.001)


def test_the_low_walls_stem_shears():
    """The report's factors are 1.35 and 1.5, where ours is 1.4."""
    result = check(SAMPLES / "retaining-walls.yaml", select="nbr6118/wall-shear")
    shears = {f.element: f.value for f in result.findings if f.part == "stem" and f.status == "pass"}
    assert shears == pytest.approx({"M1": 9.98, "M2": 13.50}, rel=0.025)


@pytest.mark.parametrize(("reach", "status"), [({}, "pass"), ({"end": "0.3 m"}, "fail"), ({"start": "1 m"}, "fail")])
def test_stem_bars_count_only_where_they_run(tmp_path, reach, status):
    wall = WALL | {"reinforcement": [{"role": "bottom", "bars": "Ø 12.5 c/10"} | reach]}
    findings = of(check(design(tmp_path, wall), select="nbr6118/wall-bending"), "nbr6118/wall-bending")
    assert [f.status for f in findings if f.part == "stem"] == [status]


def test_a_wall_on_piles_keeps_its_stem_and_leaves_the_soil(tmp_path):
    """1.4 × 18 × 2.7³ / 18."""
    piles = [{"id": f"E{x}", "kind": "pile", "at": [f"{x} m", "0 m"]} for x in (0, 2)]
    wall = WALL | {"supported_by": ["E0", "E2"], "reinforcement": [{"role": "bottom", "bars": "Ø 10 c/10"}]}
    result = check(design(tmp_path, wall, *piles))
    assert [f.value for f in of(result, "nbr6118/wall-bending")] == pytest.approx([27.56], abs=0.01)
    assert of(result, "nbr11682/sliding") == []


@pytest.mark.parametrize("side", [1, -1])
def test_a_cracked_vertical_cut(side):
    """A wedge at 45° under a crack of 2 m: 28.5 × 2.83 / ((108 + 20) × 0.707) = 0.89. Circles give a little less."""
    surface = sorted(((side * x, y) for x, y in ((-16, 4), (0, 4), (1e-6, 0), (16, 0))), key=lambda point: point[0])
    section = CrossSection(tuple(surface), (Stratum(18e3, 28.5e3, 0.0, 18e3),), crack=2.0)
    wedge = 28.5 * 2 * math.sqrt(2) / (128 / math.sqrt(2))
    assert 0.8 * wedge < critical_circle(section).FS < 1.02 * wedge


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"soil": FILL | {"cohesion": "5 kPa"}, "least_slip_depth": "8 m"}, "fail"),
        ({"layers": [FILL | {"cohesion": "15 kPa", "thickness": "1 m"}]}, "missing_data"),
    ],
)
def test_no_setting_hides_a_slip(tmp_path, changes, status):
    assert worst(check(design(tmp_path, SLOPE | changes)), "nbr11682/slope-safety-factor").status == status


def test_very_soft_clay_under_a_slope_needs_its_undrained_strength(tmp_path):
    readings = [{"depth": "3 m", "n": 9, "soil": "areia"}, {"depth": "12 m", "n": 2, "soil": "argila"}]
    slope = SLOPE | {"soil": FILL | {"friction_angle": "25 deg"}, "borehole": "SP"}
    result = check(design(tmp_path, slope, boreholes=[{"id": "SP", "readings": readings}]))
    assert "very soft clay" in worst(result, "methods/soil-against-borehole").message
