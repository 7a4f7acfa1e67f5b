"""Beams, columns and walls, from a design to their forces. Expected values are closed forms, in kN and m."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.analysis.designs import (
    CRACKED,
    ECS,
    ELASTIC,
    MX,
    MY,
    VX,
    VY,
    N,
    T,
    analysed,
    at,
    beam,
    column,
    forces,
    points,
    slab,
)


def pins(*xs, y=0):
    """Footings that beams rest on directly."""
    return [{"id": f"S{x}-{y}", "kind": "footing", "section": "40 x 40 cm", "at": points((x, y))[0]} for x in xs]


def on_pins(xs, w=7.5, name="V", **loads):
    supports = pins(*xs)
    line = beam(name, (xs[0], 0, 0), (xs[-1], 0, 0), loads={"wall": f"{w} kN/m", **loads})
    return [*supports, {**line, "supported_by": [each["id"] for each in supports]}]


def reactions(outcome):
    return [(foot.G + foot.Q) / 1e3 for foot in sorted(outcome.feet, key=lambda foot: np.round(foot.at, 3).tolist())]


def why(outcome):
    return {each.element: each.role for each in outcome.unanalysed}


def test_two_and_three_equal_spans():
    two, three = analysed(on_pins([0, 5, 10])), analysed(on_pins([0, 5, 10, 15]))
    assert at(two, "V", 5, MX, "G") == approx(-10 * 25 / 8)
    assert reactions(two) == approx([18.75, 62.5, 18.75])
    assert [at(three, "V", x, MX, "G") for x in (5, 7.5)] == approx([-25, 6.25])
    assert reactions(three) == approx([20, 55, 55, 20])


def test_spans_of_2_6_and_2_m():
    assert at(analysed(on_pins([0, 2, 8, 10])), "V", 2, MX, "G") == approx(-25.45, abs=0.01)


def test_bastos_shear_example_5_16():
    outcome = analysed(on_pins([0, 7], 26.5, points=[{"x": "4 m", "permanent": "150 kN"}]))
    assert reactions(outcome) == approx([165.8, 187.2], abs=0.05)
    assert [at(outcome, "V", x, VY, "G") for x in (3.999, 4.001)] == approx([49.8, -100.2], abs=0.1)
    assert at(outcome, "V", 4, MX, "1.4 G") == approx(1.4 * (165.79 * 4 - 29 * 8), rel=1e-3)


def test_two_beams_that_cross_share_a_point_load():
    ends = [*pins(0, 6), *pins(3, y=-3), *pins(3, y=3)]
    load = {"points": [{"live": "20 kN"}]}
    first = beam("A", (0, 0, 0), (6, 0, 0), supported_by=["S0-0", "S6-0"], loads=load)
    outcome = analysed([*ends, first, beam("B", (3, -3, 0), (3, 3, 0), supported_by=["S3--3", "S3-3"])])
    assert [foot.Q for foot in outcome.feet] == approx([5e3] * 4)
    assert at(outcome, "B", 3, MX) - at(outcome, "B", 3, MX, "G") == approx(20 * 6 / 8)


def test_a_load_on_a_joint_goes_down_once_and_bends_nothing():
    outcome = analysed(on_pins([0, 5, 10], points=[{"x": "5 m", "permanent": "100 kN"}]))
    assert reactions(outcome) == approx([18.75, 162.5, 18.75])
    assert abs(forces(outcome, outcome.members["V"], "G")[:, VY]).max() == approx(31.25)


@pytest.mark.parametrize(("left", "right"), [(["end"], None), (None, ["start"]), (["end"], ["start"])])
def test_a_hinge_on_either_side_of_a_joint(left, right):
    first = beam("A", (0, 0, 0), (6, 0, 0), supported_by=["S0-0", "S5-0"], hinges=left)
    outcome = analysed([*pins(0, 5, 10), first, beam("B", (6, 0, 0), (10, 0, 0), supported_by=["S10-0"], hinges=right)])
    assert why(outcome) == {}
    assert (at(outcome, "A", 5, MX, "G"), at(outcome, "B", 2, MX, "G")) == approx((-(5 + 1.25), 2.5 * 16 / 8))


def test_a_cantilever_bends_its_column_by_the_products_signs():
    arm = beam("V", (0, 0, 3), (2, 0, 3), loads={"points": [{"x": "2 m", "permanent": "10 kN"}]})
    outcome = analysed([column("P", 0, 0), arm])
    assert forces(outcome, outcome.members["V"], "G")[0] == approx([0, 0, 15, -25, 0, 0], abs=1e-6)
    assert forces(outcome, outcome.feet[0], "G")[0] == approx([18, 0, 0, 0, 25, 0], abs=1e-6)
    turned = analysed([column("P", 0, 0, rotation="90 deg"), arm])
    assert forces(turned, turned.members["P"], "G")[0] == approx([18, 0, 0, -25, 0, 0], abs=1e-6)
    assert forces(turned, turned.feet[0], "G")[0] == approx([18, 0, 0, -25, 0, 0], abs=1e-6)


def test_a_turned_section_on_a_leaning_column():
    """5 m long and 3 m out along x, with its own x along the model's y: it bends about its x."""
    load = {"points": [{"permanent": "10 kN"}]}
    leaning = {
        **column("P", 0, 0, section="20 x 50 cm", rotation="90 deg", loads=load),
        "axis": points((0, 0, 0), (3, 0, 4)),
    }
    outcome = analysed([leaning])
    found = forces(outcome, outcome.members["P"], "G")[0]
    assert found == approx([22.5 * 0.8, 0, -22.5 * 0.6, -(10 * 3 + 12.5 * 1.5), 0, 0], abs=1e-6)


def test_an_eccentric_beam_and_a_cranked_one_keep_their_equilibrium():
    eccentric = analysed([column("P", 0, 0, section="20 x 60 cm"), beam("V", (0, 0.2, 3), (2, 0.2, 3))])
    assert forces(eccentric, eccentric.feet[0], "G")[0, [MX, MY]] == approx([5 * 0.2, 5 * 1])
    cranked = analysed([column("P", 0, 0), beam("V", (0, 0, 3), (2, 0, 3), (2, 1, 3))])
    assert abs(forces(cranked, cranked.members["V"], "G")[0, T]) == approx(2.5 * 0.5)


def test_p_delta_is_in_the_column_and_in_its_reaction():
    """One bar of height L under P and M sways by M L² / 2 EI over 1 - P L² / 3 EI."""
    load = {"points": [{"permanent": "200 kN"}]}
    outcome = analysed([column("P", 0, 0, loads=load), beam("V", (0, 0, 3), (2, 0, 3))])
    P, EI = 1.4 * 206.5, 1.1 * 0.8 * ECS * 0.2**4 / 12
    expected = 7 + P * (7 * 9 / 2 / EI) / (1 - P * 9 / 3 / EI)
    found = [forces(outcome, each, "1.4 G", CRACKED)[0, MY] for each in (outcome.members["P"], outcome.feet[0])]
    assert found == approx([expected] * 2, rel=1e-4)


def test_a_frame_that_buckles_passes_nothing():
    outcome = analysed(
        [column("P", 0, 0, top=6, loads={"points": [{"permanent": "900 kN"}]}), beam("V", (0, 0, 6), (1, 0, 6))]
    )
    assert outcome.unstable == {"least": True, "given": True}
    assert set(why(outcome)) == {"P", "V"}


def test_a_transfer_beam_carries_its_column():
    transfer = beam("V", (0, 0, 3), (6, 0, 3), hinges=["start", "end"])
    planted = column("P3", 2, 0, 3, 6, loads={"points": [{"permanent": "87 kN"}]})
    outcome = analysed([column("P1", 0, 0), column("P2", 6, 0), transfer, planted])
    assert at(outcome, "V", 2, MX, "G") == approx(90 * 2 * 4 / 6 + 2.5 * 2 * 4 / 2)
    assert [support.by for support in outcome.members["V"].supports] == [("P1",), ("P2",)]
    assert {foot.element for foot in outcome.feet} == {"P1", "P2"}


def test_a_hanger_is_no_support_of_the_beam_that_it_hangs_from():
    upper, lower = (beam(name, (0, 0, z), (x, 0, z), hinges=["start"]) for name, x, z in (("A", 8, 6), ("B", 4, 3)))
    outcome = analysed([column("P1", 0, 0, top=6), column("P2", 8, 0, top=6), upper, lower, column("H", 4, 0, 3, 6)])
    assert [round(each.span) for each in outcome.members["A"].deflections] == [8]
    assert at(outcome, "H", 0, N, "G") < 0


def test_a_mechanism_names_its_members_and_the_rest_still_runs():
    portal = [column("P1", 0, 0), column("P2", 5, 0), beam("V1", (0, 0, 3), (5, 0, 3))]
    apart = [column("P3", 0, 9), column("P4", 5, 9), beam("V3", (0, 9, 3), (5, 9, 3))]
    outcome = analysed([*portal, *apart, beam("V2", (5, 0, 3), (7, 0, 3), hinges=["start"])])
    assert outcome.mechanisms == [("V2",)]
    assert why(outcome) == {"P2": "carries", "V2": "itself"}
    assert set(outcome.members) == {"P1", "P2", "P3", "P4", "V1", "V3"}


def test_a_portal_of_pins_is_a_mechanism():
    legs = [column(name, x, 0, foot=0) | {"foot": "pinned"} for name, x in (("P1", 0), ("P2", 5))]
    outcome = analysed([*legs, beam("V", (0, 0, 3), (5, 0, 3), hinges=["start", "end"])])
    assert [set(names) for names in outcome.mechanisms] == [{"P1", "P2", "V"}]
    assert not outcome.confirmed


def test_a_support_with_no_geometry_is_no_mechanism():
    outcome = analysed([{"id": "P", "kind": "column"}, beam("V", (0, 0, 3), (5, 0, 3), supported_by=["P"])])
    assert (outcome.mechanisms, why(outcome)) == ([], {"P": "itself", "V": "itself"})


def test_a_beam_exported_alone_is_no_mechanism():
    outcome = analysed([beam("V", (0, 0, 3), (5, 0, 3))])
    assert (outcome.mechanisms, why(outcome), outcome.confirmed) == ([], {"V": "itself"}, False)


def test_a_member_that_is_there_twice_weighs_once():
    outcome = analysed([column("P", 0, 0), column("Q", 0, 0)])
    assert (outcome.G, why(outcome)) == (approx(3e3), {"Q": "itself"})


def test_a_steel_beam_has_its_own_weight_and_stiffness():
    """I 300 × 200 × 10 × 8: A = 62.4 cm² and I = 9,876.8 cm⁴."""
    *footings, line = on_pins([0, 6], 10)
    line = {key: value for key, value in line.items() if key != "section"}
    outcome = analysed([*footings, {**line, "material": "steel", "profile": "I 300 x 200 x 10 x 8 mm"}])
    w = 10 + 62.4e-4 * 78.5
    assert at(outcome, "V", 3, MX, "G") == approx(w * 36 / 8)
    assert outcome.members["V"].deflections[0].greatest == approx(5 * w * 6**4 / (384 * 200e6 * 9876.8e-8), rel=0.01)


def test_a_span_deflects_by_branson_with_creep():
    """M = 90 kN·m over Mr = 36.2; 7.0 cm² at d = 46 cm give x = 13.4 cm and I = 74,260 cm⁴; αf = 1.32."""
    [found] = analysed(on_pins([0, 6], 17.5)).members["V"].deflections
    gross, share = 0.2 * 0.5**3 / 12, (36.2 / 90) ** 3
    elastic = 5 * 20 * 6**4 / (384 * ECS * gross)
    assert (found.span, found.elastic, found.least) == approx((6, elastic, 2.32 * elastic), rel=0.01)
    assert found.greatest == approx(2.32 * elastic * gross / (share * gross + (1 - share) * 74_260e-8), rel=0.01)


def test_live_load_that_outweighs_the_rest_is_placed_span_by_span():
    outcome = analysed(on_pins([0, 5, 10], 0, lines=[{"live": "10 kN/m"}]))
    middles = [at(outcome, "V", 2.5, MX, f"G + {name}") - at(outcome, "V", 2.5, MX, "G") for name in ("Q", "Qa", "Qb")]
    assert sorted(middles) == approx([-250 / 32, 250 / 16, 250 * 3 / 32])


def wall(name, a, b, top=3, **fields):
    return {
        "id": name,
        "kind": "wall",
        "thickness": "20 cm",
        "height": "3 m",
        "axis": points((*a, top), (*b, top)),
        **fields,
    }


def core(storeys):
    corners = [(0, 0), (3, 0), (3, 3), (0, 3)]
    sides = list(enumerate(zip(corners, [*corners[1:], corners[0]], strict=True)))
    walls = [wall(f"W{k}-{n}", a, b, 3 * n) for n in range(1, storeys + 1) for k, (a, b) in sides]
    return walls + [slab(f"L{n}", 0, 0, 3, 3, 3 * n, loads={"live": "1 kPa"}) for n in range(1, storeys + 1)]


def test_the_walls_of_a_core_bend_as_one_tube():
    outcome = analysed(core(10), {"wind": {"q": "1 kPa", "drag": 1, "eccentricity": 0}})
    w, H, inertia = 3, 30, 2 * 0.2 * 27 / 12 + 2 * 0.6 * 1.5**2
    sway = w * H**4 / (8 * ECS * inertia) + 1.2 * w * H**2 / (2 * ECS / 2.4 * 1.2)
    assert why(outcome) == {}
    assert outcome.sway[0].drift == approx(0.3 * sway, rel=0.08)
    webs = [forces(outcome, outcome.members[name], "G + W0°", ELASTIC)[0, VX] for name in ("W0-1", "W2-1")]
    assert webs[0] - webs[1] == approx(3 * 28.5, rel=0.1)


def test_masonry_weighs_on_its_beam_and_braces_nothing():
    masonry = wall("A", (0, 0), (5, 0), material="other", thickness="14 cm")
    outcome = analysed([*on_pins([0, 5], 0), masonry])
    assert (set(outcome.members), why(outcome)) == ({"V"}, {})
    assert at(outcome, "V", 2.5, MX, "G") == approx((2.5 + 3 * 1.9) * 25 / 8)
    assert at(outcome, "V", 2.5, MX, "G", level="least") == approx((2.5 + 3 * 0.78) * 25 / 8)


def test_a_sloping_beam_has_the_moment_of_its_plan():
    ramp = beam("V", (0, 0, 3), (4, 0, 6), hinges=["start", "end"])
    outcome = analysed([column("P1", 0, 0), column("P2", 4, 0, top=6), ramp])
    assert at(outcome, "V", 2.5, MX, "G") == approx(2.5 * math.hypot(4, 3) * 4 / 8)
