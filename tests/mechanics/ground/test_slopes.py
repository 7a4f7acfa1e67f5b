"""Bishop's method and the circle search, against published results."""

import pytest

from tests.running import check, design, worst

RULE = "nbr11682/slope-safety-factor"


def factor(folder, inclination, soil, **more):
    slope = {"id": "T", "kind": "slope", "height": "10 m", "inclination": inclination}
    slope |= {"life_risk": "high", "damage_risk": "high", "soil": soil and {"unit_weight": "20 kN/m3"} | soil} | more
    return worst(check(design(folder, slope), select=RULE), RULE).value


@pytest.mark.parametrize(("angle", "number"), [(90, 0.261), (75, 0.219), (60, 0.191)])
def test_taylors_stability_numbers_for_clay(tmp_path, angle, number):
    found = factor(tmp_path, f"{angle} deg", {"undrained_strength": "50 kPa"})
    assert found == pytest.approx(50 / (20 * 10 * number), rel=0.02)


@pytest.mark.parametrize(
    ("inclination", "cohesion", "friction", "published"),
    [("1V:2H", 10, 20, 1.38), ("1V:2H", 3, 19.6, 0.985), ("45 deg", 12.38, 20, 1.0)],
    ids=["Bishop and Morgenstern 1960", "ACADS 1(a), Giam and Donald 1989", "Dawson, Roth and Drescher 1999"],
)
def test_slopes_with_friction(tmp_path, inclination, cohesion, friction, published):
    soil = {"cohesion": f"{cohesion} kPa", "friction_angle": f"{friction} deg"}
    assert factor(tmp_path, inclination, soil) == pytest.approx(published, rel=0.015)


def test_sand_tends_to_the_infinite_slope(tmp_path):
    # tan 35° / tan 26.57°
    assert factor(tmp_path, "1V:2H", {"cohesion": "0 kPa", "friction_angle": "35 deg"}) == pytest.approx(1.4, rel=0.01)


def test_water_surcharge_and_a_weak_layer_each_lower_the_factor(tmp_path):
    soil = {"unit_weight": "20 kN/m3", "cohesion": "10 kPa", "friction_angle": "25 deg"}
    dry = factor(tmp_path, "1V:2H", soil)
    weak = soil | {"thickness": "2 m", "friction_angle": "10 deg"}
    alike, layered = ([soil | {"thickness": "9 m"}, middle, soil] for middle in (soil | {"thickness": "2 m"}, weak))
    assert factor(tmp_path, "1V:2H", None, layers=alike) == pytest.approx(dry, rel=0.005)
    assert factor(tmp_path, "1V:2H", None, layers=layered) < 0.9 * dry
    assert factor(tmp_path, "1V:2H", soil, water_depth="3 m") < 0.9 * dry
    assert factor(tmp_path, "1V:2H", soil, surcharge="40 kPa") < 0.97 * dry
