"""Deck slabs under the standard vehicle: Rüsch's figures in the road bridge's report, Lévy's series, and whole runs."""

import math
from itertools import pairwise

import pytest

from nbrcheck.analysis.deck_plate import Strip, Vehicle, surfaces, worst_effects
from tests.model_io.ifc.drawing import Drawing
from tests.running import SAMPLES, check, design, of, worst

MOMENT, SHEAR = "analysis/deck-moment", "analysis/deck-shear"
TB_450 = Vehicle(75 * 1.35, 5 * 1.35, 0.62, 2.0, 1.5, 3.0, 6.0)
SIMPLE = Strip(1.85, (0.0, 1.85), 0.0, 0.08, clamped=False)
FIXED = Strip(5.0, (0.65, 2.5, 4.35), 0.0, 0.08, clamped=True)


def greatest(strip, effect, vehicle=TB_450, g=6.25):
    """The vehicle's and the permanent load's. A wheel's square reaches the edge, as in Rüsch's tables."""
    found = [each for each in surfaces(strip) if each.effect == effect]
    traffic = worst_effects(found, vehicle, (0, strip.width), vehicle.side / 2)
    return max(zip(traffic, (g * each.uniform(0, strip.width) for each in found), strict=True))


@pytest.mark.parametrize(
    ("strip", "effect", "traffic", "design_value", "within"),
    [
        (SIMPLE, "sagging", 27.75, 45.2, 0.02),
        (SIMPLE, "secondary", 14.13, 21.8, 0.15),
        (FIXED, "hogging", 25.06, 40.0, 0.08),
        (FIXED, "cantilever", 30.92, 48.2, 0.02),
    ],
)
def test_ruschs_tables(strip, effect, traffic, design_value, within):
    q, g = greatest(strip, effect)
    assert (q, 1.35 * g + 1.5 * q) == pytest.approx((traffic, design_value), rel=within)


def test_ruschs_coefficient_of_the_wheels():
    assert greatest(SIMPLE, "sagging", TB_450._replace(wheel=1, crowd=0))[0] == pytest.approx(0.266, rel=0.04)


def test_the_reports_shear_from_one_axle_on_a_beam():
    q, g = greatest(Strip(5.0, (0.65, 2.5, 4.35), 0.0, 0.09, clamped=False), "shear")
    assert (q, 1.35 * g + 1.5 * q) == pytest.approx((77.6, 121.4), rel=0.05)


@pytest.mark.parametrize(
    ("strip", "effect", "expected"),
    [
        (SIMPLE, "sagging", 1.85**2 / 8),
        (SIMPLE, "secondary", 0.2 * 1.85**2 / 8),
        (FIXED, "sagging", 1.85**2 / 24),
        (FIXED, "hogging", 1.85**2 / 12),
        (FIXED, "cantilever", 0.65**2 / 2),
    ],
)
def test_a_uniform_load_bends_it_as_a_beam(strip, effect, expected):
    assert greatest(strip, effect, g=1)[1] == pytest.approx(expected, rel=0.01)


def levy(span, side, wheels, nu=0.2):
    """Mx and My at the origin, from unit loads on squares along the centre line of an endless strip."""
    Mx = My = 0.0
    for m in range(1, 400, 2):
        k = m * math.pi / span
        q = 4 / (side**2 * m * math.pi) * math.sin(k * side / 2)
        for y in wheels:
            for end, sign in ((y + side / 2, 1), (y - side / 2, -1)):
                # Integrals from 0 to `end` of the line load's deflection (1 + ky) exp(-ky) / 4k³, and its curvature.
                u, way = k * abs(end), sign * math.copysign(1, end)
                across, along = (2 - (2 + u) * math.exp(-u)) / (4 * k**2), u * math.exp(-u) / (4 * k**2)
                Mx, My = Mx + way * q * (across + nu * along), My + way * q * (along + nu * across)
    return Mx, My


@pytest.mark.parametrize(("span", "side"), [(1.85, 0.62), (1.5, 0.5), (4.0, 0.7)])
def test_levys_series_for_a_line_of_wheels(span, side):
    middle = [each for each in surfaces(Strip(span, (0.0, span), 0.0, 0.08, False)) if each.at == span / 2]
    one_line = TB_450._replace(wheel=1, crowd=0, side=side, track=20.0, width=21.0)
    expected = list(map(max, levy(span, side, (-1.5, 0, 1.5)), levy(span, side, (0, 1.5, 3))))
    assert worst_effects(middle, one_line, (0, span), 0) == pytest.approx(expected, rel=0.02)


def test_cross_beams_make_a_square_panel():
    """Timoshenko's square plate, supported on two sides and clamped on two, as recalled: 0.0216 q a² at ν = 0.2."""
    strip = Strip(3.0, (0.0, 3.0), 0.0, 0.08, False, cross_beams=3.0)
    middle = next(each for each in surfaces(strip) if each.at == 1.5)
    assert middle.uniform(0, 3) / 9 == pytest.approx(0.0216, rel=0.06)


def test_the_road_bridge_agrees_with_its_designer():
    result = check(SAMPLES / "road-bridge.yaml", select=["analysis/deck-*"])
    ours = {f.part: f.limit / 0.9 for f in of(result, MOMENT, "L-span")}
    assert ours == pytest.approx({"sagging": 36.2, "secondary": 17.4}, rel=0.04)
    assert {f.status for f in of(result, MOMENT)} == {worst(result, SHEAR, "L-span").status} == {"pass"}
    assert {f.part for f in of(result, MOMENT, "L-support")} == {"hogging", "cantilever"}


ROAD = {"structure": "road_bridge", "analysis": {"loads_confirmed": True, "wind": "none"}}
TRAFFIC = {"id": "A", "kind": "actions", "traffic": {"vehicle": "TB-450"}}
SURFACE = {"kerbs": "0.4 m", "pavement": "7 cm", "near_joint": False}
SECTION = {"spans": ["2.5 m", "2.5 m"], "cantilevers": "1.5 m", "girder_width": "40 cm"}
ROWS = [{"state": "uls", "M": "60 kN.m/m", "My": "30 kN.m/m", "V": "160 kN/m"}, {"state": "uls", "M": "-20 kN.m/m"}]


def bridge(turn=0.0, cuts=(0, 8), **slab):
    """Three girders of 12 m on six columns, under a slab 8 m wide that is cut along the traffic at `cuts`."""

    def at(x, y, z=5):
        c, s = math.cos(turn), math.sin(turn)
        return [f"{v:.4f} m" for v in (100 + c * x - s * y, s * x + c * y, z)]

    elements = [TRAFFIC]
    for n, y in enumerate((1.5, 4, 6.5)):
        elements.append({"id": f"V{n}", "kind": "beam", "section": "40 x 120 cm", "axis": [at(0, y), at(12, y)]})
        post = {"kind": "column", "section": "40 x 40 cm"}
        elements += [post | {"id": f"P{n}-{x}", "axis": [at(x, y, 0), at(x, y, 3.8)]} for x in (0, 12)]
    for n, (a, b) in enumerate(pairwise(cuts)):
        outline = [at(0, a), at(12, a), at(12, b), at(0, b)]
        elements.append({"id": f"L{n}", "kind": "slab", "thickness": "22 cm", "outline": outline} | slab)
    return elements


def audit(result):
    return {f.part: (f.status, f.message) for f in result.findings if f.rule in (MOMENT, SHEAR)}


@pytest.mark.parametrize("turn", [0.0, 1.1])
def test_a_drawn_deck_is_the_typed_one(tmp_path, turn):
    typed = {"id": "L", "kind": "slab", "thickness": "22 cm", "deck": SURFACE | SECTION, "forces": ROWS}
    expected = check(design(tmp_path, TRAFFIC, typed, project={"structure": "road_bridge"}))
    drawn = check(design(tmp_path, *bridge(turn, deck=SURFACE, forces=ROWS), project={"structure": "road_bridge"}))
    assert audit(drawn) == audit(expected)
    # By hand, the slab's weight gives 1.35 × 5.5 × 1.3² / 2 = 6 kN.m/m, and one wheel's P / π over 20 more.
    assert {f.part: f.status for f in of(drawn, MOMENT)}["cantilever"] == "fail"


def test_each_piece_of_a_deck_answers_for_its_own_part(tmp_path):
    result = check(design(tmp_path, *bridge(cuts=(0, 1.5, 4, 6.5, 8), forces=ROWS), project=ROAD))
    assert {f.part for f in of(result, MOMENT, "L0")} == {"cantilever"}
    assert {f.part for f in of(result, MOMENT, "L1")} == {"sagging", "secondary", "hogging"}


def test_a_zone_that_no_other_slab_stands_for_is_still_checked(tmp_path):
    slab = {"id": "L", "kind": "slab", "thickness": "22 cm", "deck": SURFACE | SECTION | {"zones": "span"}}
    assert worst(check(design(tmp_path, TRAFFIC, slab | {"forces": ROWS})), MOMENT).part == "cantilever"


def test_typed_spans_cannot_be_shorter_than_the_drawn_ones(tmp_path):
    finding = worst(check(design(tmp_path, *bridge(deck={"spans": ["2 m", "2 m"]}, forces=ROWS))), MOMENT)
    assert finding.status == "missing_data"
    assert "2.5 m" in finding.message


def bars(text):
    groups = [{"role": role, "bars": text} for role in ("bottom", "top", "secondary")]
    return {"reinforcement": groups, "cover": "30 mm", "deck": SURFACE}


def test_our_forces_fail_a_weak_deck_that_a_buildings_loads_would_not(tmp_path):
    finding = worst(check(design(tmp_path, *bridge(**bars("Ø 8 c/20")), project=ROAD)), "nbr6118/bending", "L0")
    assert (finding.status, finding.forces) == ("fail", "analysis")


@pytest.mark.parametrize("structure", ["road_bridge", None])
def test_nothing_in_a_bridge_passes_by_our_forces(tmp_path, structure):
    slab = bars("Ø 16 c/10") | {"loads": {"live": "5 kPa", "finishes": "2 kPa"}}
    result = check(design(tmp_path, *bridge(**slab), project=ROAD | {"structure": structure}))
    ours = [f for f in result.findings if f.forces == "analysis" and f.element != "structure"]
    assert {f.status for f in ours} <= {"warning", "missing_data"}
    assert "no traffic" in next(f for f in ours if f.element == "V1" and f.status == "warning").message
    assert "deck's ends" in worst(result, "nbr6118/bending", "L0").message


def test_a_slab_that_is_not_on_girders_is_asked_about(tmp_path):
    elements = [each for each in bridge(forces=ROWS) if each["id"] not in ("V0", "V2")]
    finding = worst(check(design(tmp_path, *elements, project=ROAD)), MOMENT)
    assert (finding.status, finding.missing) == ("missing_data", ["deck.spans"])


def test_a_deck_from_an_ifc_with_barriers_on_it(tmp_path):
    drawing = Drawing("IFC4", "mm", turn=0.4, shift=(500.0, 80.0, 0.0))
    drawing.storey("Tabuleiro", 0.0)
    drawing.box("IfcSlab", "L", (6, 4), (12, 8), 5.0, 5.22)
    tee = [(-0.1, -1.0), (0.1, -1.0), (0.1, -0.15), (0.2, -0.15), (0.2, 0), (-0.2, 0), (-0.2, -0.15), (-0.1, -0.15)]
    for y in (1.5, 4, 6.5):
        drawing.beam(f"V{y}", (0, y), (12, y), 5.0, tee)
        for x in (0.2, 11.8):
            drawing.box("IfcColumn", f"P{x}-{y}", (x, y), (0.4, 0.4), 0.0, 4.0)
    drawing.beam("B1", (0, 0.2), (12, 0.2), 6.02, (0.4, 0.8))
    drawing.box("IfcWall", "B2", (6, 7.8), (12, 0.4), 5.22, 6.02)
    slab, road = {"id": "L", "deck": SURFACE, "forces": ROWS}, {"structure": "road_bridge"}
    drawn = check(drawing.save(tmp_path), design(tmp_path, TRAFFIC, slab, project=road))
    typed = slab | {"kind": "slab", "thickness": "22 cm", "deck": SURFACE | SECTION}
    assert audit(drawn) == audit(check(design(tmp_path, TRAFFIC, typed, project=road)))
