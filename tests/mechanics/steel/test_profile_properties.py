"""Section properties from dimensions, against makers' tables and the reference designs. In cm."""

import pytest

from nbrcheck.mechanics.steel import profile_properties


@pytest.mark.parametrize(
    ("found", "published"),
    [
        (
            profile_properties.i_section(30, 15, 1.07, 0.71, 1.5),
            {"A": 53.8, "I_x": 8356, "I_y": 604, "Z_x": 628, "J": 20.1, "C_w": 125900},
        ),
        (profile_properties.i_section(30, 20, 0.95, 0.8, 0), {"W_x": 633, "Z_x": 710}),
        (profile_properties.i_section(65, 65, 4.5, 3.15, 0), {"A": 761.4, "Z_x": 20166}),
        (profile_properties.channel(20, 8, 1.1, 0.6, 1.3), {"A": 29.0, "I_x": 1909, "I_y": 187, "Z_x": 220}),
        (profile_properties.angle(6.35, 6.35, 0.635), {"A": 7.67, "I_x": 29.2}),
        (profile_properties.rect_tube(20, 10, 0.8, 2.0), {"A": 43.2, "I_x": 2091, "I_y": 705, "Z_x": 267}),
        (profile_properties.round_section(99.7, 1.3), {"A": 401.9, "Z_x": 12588}),
    ],
    ids=["IPE 300", "cross-beam", "tower", "UPE 200", "L 2 1/2 x 1/4", "EN 10219 200 x 100 x 8", "casing"],
)
def test_properties(found, published):
    assert {name: found[name] for name in published} == pytest.approx(published, rel=0.015)
