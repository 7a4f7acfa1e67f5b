"""What a project declares, and the ways in which models draw a frame, through the whole check."""

import json

import pytest
from pytest import approx

import nbrcheck
from tests.analysis.designs import CALM, MX, VX, analysed, beam, column, design_of, forces, points, slab

HOME = {"occupancy": "dwelling", "finishes": "1 kPa"}
WIND = {"v0": "35 m/s", "category": "IV"}
CORNERS = [(0, 0), (5, 0), (5, 4), (0, 4)]


def table(z=3, foot=0, top=None, loads=HOME):
    sides = zip(CORNERS, CORNERS[1:] + CORNERS[:1], strict=True)
    found = [column(f"P{x}{y}-{z}", x, y, foot, top or z, "30 x 30 cm") for x, y in CORNERS]
    found += [beam(f"V{n}-{z}", (*a, z), (*b, z)) for n, (a, b) in enumerate(sides)]
    return [*found, slab(f"L{z}", 0, 0, 5, 4, z, loads=loads)]


def footing(name, *at, **fields):
    return {"id": name, "kind": "footing", "section": "150 x 150 cm", "height": "50 cm", "at": points(at)[0], **fields}


def wall(name, x, z, height, **fields):
    axis = points((x, 0, z), (x, 4, z))
    return {"id": name, "kind": "wall", "thickness": "20 cm", "height": f"{height} m", "axis": axis, **fields}


def checked(tmp_path, elements, rule):
    fill = {"concrete": "C30", "steel": "CA-50", "cover": "25 mm"}
    model = {"project": {"analysis": CALM}, "defaults": [{"set": fill}], "elements": elements}
    (tmp_path / "model.json").write_text(json.dumps(model), encoding="utf-8")
    return nbrcheck.check(tmp_path / "model.json", select=[rule])


def asked(outcome):
    return [] if outcome.confirmed else [each.field for each in outcome.unknown_loads]


@pytest.mark.parametrize(
    ("declared", "field"),
    [
        ({"v0": "10 m/s"}, "v0"),
        ({"s1": 0.5}, "s1"),
        ({"drag": 0.3}, "drag"),
        ({"q": "0.1 kPa"}, "q"),
        ({"s2": 0.4}, "s2"),
        ({"ground_level": "50 m"}, "ground_level"),
        # 0.613 × (35 × 0.79)² = 0.47 kPa.
        ({"q": "0.47 kPa", "drag": 1.1}, None),
    ],
)
def test_a_wind_below_the_standards_confirms_nothing(declared, field):
    outcome = analysed(table(), {**CALM, "wind": WIND | declared})
    assert asked(outcome) == [f"project.analysis.wind.{field}"] * bool(field)


@pytest.mark.parametrize(("weight", "taken", "fields"), [(0.3, 0.9, ["loads.self_weight"]), (1.5, 1.5, [])])
def test_a_slab_weighs_no_less_than_the_lightest_lattice(weight, taken, fields):
    outcome = analysed(table(loads={**HOME, "self_weight": f"{weight} kPa"}))
    assert (outcome.G / 1e3, asked(outcome)) == (approx(27 + 45 + 20 * (1 + taken)), fields)


def test_a_load_on_a_footing_is_not_dropped_in_silence():
    loaded = footing("S", 0, 0, loads={"points": [{"permanent": "2000 kN"}]})
    assert asked(analysed([*table(), loaded])) == ["loads"]


def test_a_solid_of_no_known_kind_keeps_its_floor_from_passing():
    tank = {"id": "T", "kind": "other", "material": "concrete", "volume": "8 m3", "at": points((2, 2, 5))[0]}
    roles = {each.element: each.role for each in analysed([*table(), tank]).unanalysed}
    assert (roles["T"], roles["L3"], roles["P00-3"]) == ("itself", "carries", "carries")


def test_a_typed_column_stands_where_its_axis_is(tmp_path):
    """100 kN at 0.2 m from the centre of 1.5 × 1.5 m add 100 × 0.2 / (1.5³ / 6) kPa to the edge."""

    def pressure(x):
        post = column("P", x, 0, 0, 0.9, "30 x 30 cm", loads={"points": [{"permanent": "98 kN"}]}, supported_by=["S"])
        elements = [post, footing("S", 0, 0, allowable_pressure="300 kPa", base_depth="0.5 m")]
        result = checked(tmp_path, elements, "nbr6122/bearing-pressure")
        return max(each.value for each in result.findings if each.rule == "nbr6122/bearing-pressure")

    assert pressure(0.2) - pressure(0) == approx(100 * 0.2 / (1.5**3 / 6), rel=0.01)


def test_a_typed_wall_has_the_length_of_its_axis():
    [found] = design_of([wall("W", 0, 3, 3)]).elements
    assert (found.length, found.rotation) == approx((4, 1.570796))


def test_a_wall_on_two_footings_leaves_the_floors_above_it_analysed():
    pads = [footing(f"S{x}{y}", x, y, 0) for x, y in CORNERS]
    walls = [wall(f"W{x}", x, 3, 3, supported_by=[f"S{x}0", f"S{x}4"]) for x in (0, 5)]
    outcome = analysed([*pads, *walls, slab("L", 0, 0, 5, 4, loads=HOME)])
    roles = {each.element: each.role for each in outcome.unanalysed}
    assert roles == {"W0": "itself", "W5": "itself"} | {pad["id"]: "carries" for pad in pads}


def test_columns_are_one_through_a_slab_that_lies_on_its_beams():
    lower = [*table(2.88, top=2.38)[:-1], slab("L", -0.15, -0.15, 5.15, 4.15, loads=HOME)]
    outcome = analysed([*lower, *table(6, foot=3)])
    assert (outcome.punching, outcome.unanalysed) == ([], [])


def test_a_floor_at_the_feet_does_not_prise_them():
    """Statics of the portal: the shear of a column is the sum of its end moments over its height, all the way down."""
    outcome = analysed([*table(), slab("F", 0, 0, 5, 4, 0.15, on_ground=False, loads=HOME)])
    shears = forces(outcome, outcome.members["P00-3"])[:, VX]
    assert shears[0] == approx(shears[-1], rel=0.01)


@pytest.mark.parametrize("hinges", [{"hinges": ["start", "end"]}, {}])
def test_a_steel_beam_deflects_under_all_its_live_load(hinges):
    loads = {"lines": [{"live": "10 kN/m"}], "occupancy": "dwelling"}
    girder = {"id": "V", "kind": "beam", "profile": "I 300 x 200 x 10 x 8 mm", "axis": points((0, 0, 3), (6, 0, 3))}
    outcome = analysed([column("A", 0, 0), column("B", 6, 0), girder | hinges | {"loads": loads}])
    inertia, w = (0.2 * 0.3**3 - 0.192 * 0.28**3) / 12, 10e3 + 78.5e3 * 0.00624
    assert outcome.members["V"].deflections[0].greatest == approx(5 * w * 6**4 / (384 * 200e9 * inertia), rel=0.02)


def test_a_steel_cantilever_is_not_taken_as_pinned():
    girder = {"id": "V", "kind": "beam", "profile": "I 300 x 200 x 10 x 8 mm", "axis": points((0, 0, 3), (2, 0, 3))}
    outcome = analysed([column("A", 0, 0, section="50 x 90 cm"), girder])
    [sag] = outcome.members["V"].deflections
    assert sag.greatest < 3 * sag.least


@pytest.mark.parametrize(("hinges", "least", "most"), [({}, 0.95, 1), ({"hinges": []}, 1 / 3, 0.6)])
@pytest.mark.parametrize("kind", [{"profile": "I 300 x 200 x 10 x 8 mm"}, {"section": "20 x 40 cm", "precast": True}])
def test_a_steel_or_precast_beam_may_be_pinned(kind, hinges, least, most):
    girder = {"id": "V", "kind": "beam", "axis": points((0, 0, 3), (6, 0, 3)), "loads": {"wall": "100 kN/m"}}
    posts = [column(f"P{x}", x, 0, section="50 x 50 cm") for x in (0, 6)]
    outcome = analysed([*posts, girder | kind | hinges])
    sagging = max(forces(outcome, outcome.members["V"], "G", model)[:, MX].max() for model in range(4))
    assert least < sagging / (102 * 36 / 8) < most


def test_a_wall_that_stands_free_in_the_wind_is_listed_with_its_footing():
    elements = [wall("W", 0, 6, 6, supported_by=["S"]), footing("S", 0, 2, 0)]
    windy, calm = analysed(elements, {**CALM, "wind": WIND}), analysed(elements)
    assert ([each.element for each in windy.unanalysed], calm.unanalysed) == (["W", "S"], [])


def test_a_parapet_takes_wind():
    """The roof takes half of a storey of 4 × 3 m, and all of a parapet of 4 × 1 m."""
    parapets = [wall(f"M{x}", x, 4, 1, material="other") for x in (0, 5)]
    outcome = analysed([*table(), *parapets], {"wind": {"q": "1 kPa", "drag": 1}})
    assert outcome.sway[0].shear == approx(10e3)


def test_the_walls_of_a_tank_are_listed():
    walls = [wall(f"W{x}", x, 3, 3) for x in (0, 5)]
    floor = slab("F", 0, 0, 5, 4, 0, on_ground=True, loads={"water": "2.5 m"})
    outcome = analysed([*walls, floor, slab("L", 0, 0, 5, 4, loads=HOME)])
    assert {each.element for each in outcome.unanalysed} == {"W0", "W5", "F"}


def bending_of(tmp_path, elements, name):
    result = checked(tmp_path, elements, "nbr6118/bending")
    return {each.status for each in result.findings if (each.rule, each.element) == ("nbr6118/bending", name)}


@pytest.mark.parametrize(("bars", "fails"), [("Ø 8 c/16", True), ("Ø 8 c/10", False)])
def test_a_slab_on_two_edges_fails_by_statics(tmp_path, bars, fails):
    """1.4 × 5.5 × 3.87² / 8 = 14.4 kN·m/m, against 11.8 and 18.4."""
    frames = [each for each in table()[:-1] if each["id"] not in ("V1-3", "V3-3")]
    mesh = [{"role": "bottom", "bars": bars, "direction": way} for way in "xy"]
    found = bending_of(tmp_path, [*frames, slab("L", 0, 0, 5, 4, loads=HOME, reinforcement=mesh)], "L")
    assert ("fail" in found, found == {"pass"}) == (fails, not fails)


def test_a_balcony_fails_by_the_load_on_its_railed_edge(tmp_path):
    """At the beam's face, 1.4 × 1.25 × (7 × 1.4² / 2 + 2 × 1.4) = 16.9 kN·m/m against 13.7; 12.0 with no edge load."""
    mesh = [{"role": "top", "bars": "Ø 6,3 c/12,5", "direction": way} for way in "xy"]
    loads = {"occupancy": "balcony", "finishes": "1 kPa"}
    balcony = slab("B", 0, -1.5, 5, 0, thickness="14 cm", loads=loads, reinforcement=mesh)
    assert "fail" in bending_of(tmp_path, [*table(), balcony], "B")


def test_a_beam_typed_in_two_pieces_declares_no_span(tmp_path):
    pieces = [beam("A", (0, 0, 3), (2, 0, 3)), beam("B", (2, 0, 3), (5, 0, 3))]
    result = checked(tmp_path, [column("P1", 0, 0), column("P2", 5, 0), *pieces], "methods/declared-span")
    assert [each.element for each in result.findings if each.status == "warning"] == []
