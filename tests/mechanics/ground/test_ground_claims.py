"""Declared data that would let an unsafe foundation pass. The hand calculations are model-computed."""

import pytest
import yaml

from tests.running import check, design, of, worst

CONFLICT = "methods/conflicting-ground-data"
PILE = "id: X, kind: pile, type: cfa, section: Ø 40 cm, length: 12 m, borehole: SP"
PAD = "id: X, kind: footing, section: 200 x 200 cm, height: 60 cm, base_depth: 1.5 m, column_section: 40 x 40 cm"
SAND = "{unit_weight: 18 kN/m3, friction_angle: 32 deg}"


def log(*layers, start=1, **more):
    """Each layer is its metres, its N and its soil."""
    rows = [(n, soil) for metres, n, soil in layers for _ in range(metres)]
    readings = [{"depth": f"{start + at} m", "n": n, "soil": soil} for at, (n, soil) in enumerate(rows)]
    return {"id": "SP", "readings": readings} | more


def load(forces):
    return f"forces: [{{case: K, state: characteristic, {forces}}}]"


DENSE, LOOSE = log((20, 25, "areia")), log((20, 4, "areia"))


def run(folder, rule, *elements, holes=(DENSE,), **project):
    parsed = [yaml.safe_load(f"{{{text}}}") for text in elements]
    return check(design(folder, *parsed, boreholes=list(holes), project=project), select=[rule])


@pytest.mark.parametrize(
    ("wrong", "right", "named"),
    [
        (f"{PILE}, shaft_perimeter: 500 cm", f"{PILE}, shaft_perimeter: 126 cm", "shaft_perimeter"),
        (
            f"{PILE}, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, -4 m]]",
            f"{PILE}, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, -12 m]]",
            "4 m",
        ),
        (
            f"{PILE}, axis: [[0 m, 0 m, 0 m], [4 m, 0 m, -12 m]]",
            f"{PILE}, axis: [[0 m, 0 m, 0 m], [4 m, 0 m, -12 m]], rake: '1:3'",
            "18.4",
        ),
        (
            f"{PILE}, reinforcement: [{{role: longitudinal, bars: 6 Ø 16, start: 3 m, end: 12 m}}]",
            f"{PILE}, reinforcement: [{{role: longitudinal, bars: 6 Ø 16, start: 0 m, end: 9 m}}]",
            "from the tip",
        ),
        (
            "id: X, kind: caisson, length: 0.8 m, base_height: 1 m",
            "id: X, kind: caisson, length: 8 m, base_height: 1 m",
            "base_height",
        ),
        (
            f"{PAD}, soil: {{undrained_strength: 15 kPa}}, layers: [{SAND}]",
            f"{PAD}, soil: {SAND}, layers: [{SAND}]",
            "layers",
        ),
        (f"{PAD}, soil: {{friction_angle: 32 deg, ru: 0.6}}", "id: X, kind: slope, soil: {ru: 0.6}", "ru"),
        (
            "id: X, kind: retaining_wall, backfill: {friction_angle: 55 deg}",
            "id: X, kind: retaining_wall, backfill: {friction_angle: 45 deg}",
            "55",
        ),
        (
            "id: X, kind: retaining_wall, reinforcement: [{role: bottom, bars: Ø 12.5 c/10, direction: x}]",
            "id: X, kind: retaining_wall, reinforcement: [{role: bottom, bars: Ø 12.5 c/10, direction: y}]",
            "direction",
        ),
    ],
    ids=["perimeter", "short-axis", "leaning-axis", "low-cage", "bell", "two-soils", "ru", "friction", "lying-bars"],
)
def test_fields_that_disagree_are_named(tmp_path, wrong, right, named):
    assert named in worst(run(tmp_path, CONFLICT, wrong), CONFLICT).message
    assert not of(run(tmp_path, CONFLICT, right), CONFLICT)


@pytest.mark.parametrize(
    ("pile", "holes", "named"),
    [
        (f"{PILE}, head_depth: 9 m, at: [0 m, 0 m, 0 m]", [DENSE | {"ground_level": "0 m"}], "head_depth"),
        (
            f"{PILE}, at: [100 m, 0 m]",
            [DENSE | {"at": ["0 m", "0 m"]}, LOOSE | {"id": "B", "at": ["100 m", "1 m"]}],
            "from B",
        ),
        (
            PILE,
            [{"id": "SP", "readings": [{"depth": "20 m", "n": 5, "soil": "argila mole", "soil_class": "areia"}]}],
            "soil_class",
        ),
        (f"{PILE}, head_depth: 1 m, at: [0 m, 0 m, 0 m]", [DENSE | {"ground_level": "733 m"}], None),
        (
            f"{PILE}, at: [100 m, 0 m]",
            [LOOSE | {"at": ["0 m", "0 m"]}, DENSE | {"id": "B", "at": ["100 m", "1 m"]}],
            None,
        ),
    ],
    ids=["head", "far-borehole", "clay-as-sand", "another-datum", "nearer-is-better"],
)
def test_a_borehole_that_does_not_speak_for_the_pile(tmp_path, pile, holes, named):
    found = of(run(tmp_path, CONFLICT, pile, holes=holes), CONFLICT)
    assert [named in finding.message for finding in found] == [True] * bool(named)


def test_a_caps_column_section_is_held_against_its_column(tmp_path):
    cap, column = "id: X, kind: pile_cap, column_section: 50 x 50 cm", "id: P, kind: column, supported_by: X"
    assert "P" in worst(run(tmp_path, CONFLICT, cap, f"{column}, section: 20 x 25 cm"), CONFLICT).message
    assert not of(run(tmp_path, CONFLICT, cap, f"{column}, section: 50 x 50 cm"), CONFLICT)


def test_nothing_fixes_the_head_of_a_lone_pile(tmp_path):
    """Free, by Broms: 0.5 × 18 × 0.5 × 3³ × 2.37 / 3.6 = 80 kN, against 60. Fixed, it would hold 288 kN."""
    rule = "methods/pile-lateral-capacity"
    cap = f"id: B, kind: pile_cap, section: 70 x 70 cm, height: 60 cm, supported_by: X, {load('N: 120 kN, Vx: 60 kN')}"
    pile = "id: X, kind: pile, section: Ø 50 cm, length: 3 m, borehole: SP, head_fixity: fixed"
    alone = worst(run(tmp_path, rule, cap, pile, holes=[LOOSE]), rule)
    assert (alone.status, alone.missing) == ("missing_data", ["head_fixity"])
    assert alone.value == pytest.approx(80 / 60, rel=0.01)
    braced = run(tmp_path, rule, cap, pile, "id: V, kind: beam, supported_by: B", holes=[LOOSE])
    assert worst(braced, rule).status == "pass"


def test_a_caps_ties_lie_over_the_pile_heads(tmp_path):
    """With 40 cm of pile in a cap of 65, d is 25 cm at most: atan(25 / 50) = 26.6°."""
    rule = "nbr6118/strut-angle"
    cap = "id: B, kind: pile_cap, section: 190 x 70 cm, height: 65 cm, effective_depth: 55 cm, pile_embedment: 40 cm"
    piles = [f"id: E{n}, kind: pile, section: Ø 40 cm, at: [{x} m, 0 m]" for n, x in enumerate((-0.6, 0.6))]
    rest = f"column_section: 40 x 40 cm, supported_by: [E0, E1], {load('N: 600 kN')}"
    finding = worst(run(tmp_path, rule, f"{cap}, {rest}", *piles), rule)
    assert (finding.status, finding.value) == ("fail", pytest.approx(26.57, abs=0.01))


def test_forces_given_at_a_columns_top_gain_the_moment_of_their_shear(tmp_path):
    """300 / 4 + 20 × (2.8 + 0.6) / (2³ / 6) = 126 kPa."""
    rule = "nbr6122/bearing-pressure"
    column = f"id: P, kind: column, length: 2.8 m, supported_by: X, {load('x: 2.8 m, N: 300 kN, Vx: 20 kN')}"
    result = run(tmp_path, rule, f"{PAD}, weight_included: true, allowable_pressure: 200 kPa", column)
    assert worst(result, rule).value == pytest.approx(126, rel=0.001)


def test_levels_place_a_base_in_its_borehole(tmp_path):
    """The base is 0.6 m under the borehole's top, on clay of N = 2, however much fill is to be put around it."""
    rule, hole = "methods/weak-layer", log((3, 2, "argila"), (10, 25, "areia"), ground_level="0 m")
    pad = f"{PAD.replace('1.5 m', '4 m')}, borehole: SP, at: [0 m, 0 m, 0 m], {load('N: 900 kN')}"
    assert worst(run(tmp_path, rule, pad, holes=[hole]), rule).status == "fail"


def test_a_borehole_that_ends_above_the_base_supports_no_soil(tmp_path):
    rule = "methods/soil-against-borehole"
    result = run(tmp_path, rule, f"{PAD}, borehole: SP, soil: {SAND}", holes=[log((1, 1, "argila"))])
    assert worst(result, rule).missing == ["boreholes.readings"]


def test_soft_clay_under_a_slope_of_one_soil(tmp_path):
    """Drilled from the crest, the clay lies 1 m under the toe: 5.5 × 10 / (18 × 5) = 0.6."""
    rule, hole = "methods/soil-against-borehole", log((6, 10, "areia"), (8, 1, "argila"))
    slope = "id: X, kind: slope, height: 5 m, inclination: '1V:2H', borehole: SP, soil: {friction_angle: 28 deg}"
    assert worst(run(tmp_path, rule, slope, holes=[hole]), rule).status == "warning"


@pytest.mark.parametrize(("modulus", "asked"), [("2 MPa", True), ("20 MPa", False)])
def test_a_large_settlement_asks_for_its_limit(tmp_path, modulus, asked):
    """600 × 0.91 / (2000 × 2.257) = 121 mm."""
    pad = f"{PAD}, weight_included: true, soil: {{unit_weight: 18 kN/m3, modulus: {modulus}}}, {load('N: 600 kN')}"
    found = of(run(tmp_path, "methods/settlement", pad), "methods/settlement")
    assert [finding.missing for finding in found] == [["allowable_settlement"]] * asked


def test_shear_of_a_steel_pile_under_a_cap(tmp_path):
    """1.4 × 150 = 210 kN, against 0.6 × 345 × 250 × 3 / 1.1 = 141 kN."""
    rule = "methods/steel-pile-section"
    cap = f"id: B, kind: pile_cap, section: 70 x 70 cm, height: 30 cm, supported_by: X, {load('N: 100 kN, Vy: 150 kN')}"
    pile = (
        "id: X, kind: pile, type: steel, material: steel, profile: I 250 x 400 x 40 x 3 mm, fy: 345 MPa, length: 12 m"
    )
    finding = worst(run(tmp_path, rule, cap, f"{pile}, borehole: SP"), rule)
    assert (finding.status, finding.limit) == ("fail", pytest.approx(141.1, rel=0.001))


def test_design_forces_alone_count_the_load_tests(tmp_path):
    """560 / 1.4 / 0.1257 = 3.2 MPa, under the 5 MPa from which a test is needed."""
    rule = "nbr6122/load-test-count"
    result = run(tmp_path, rule, f"{PILE}, forces: [{{state: uls, N: 560 kN}}]", borehole_count=2)
    assert worst(result, rule).status == "pass"


def test_loads_on_a_footing_are_not_the_forces_of_a_cracked_section(tmp_path):
    actions = "id: A, kind: actions, actions: [{name: G, type: permanent}, {name: Q, type: variable}]"
    pad = f"{PAD}, forces: [{{action: G, N: 450 kN, Mx: 20 kN.m}}, {{action: Q, N: 120 kN}}]"
    assert not of(run(tmp_path, "nbr6118/crack-width", actions, pad), "nbr6118/crack-width")


def test_a_stem_with_top_bars_alone_and_a_dry_borehole_with_water(tmp_path):
    wall = "id: X, kind: retaining_wall, borehole: SP, reinforcement: [{role: top, bars: Ø 12.5 c/10}]"
    said = worst(run(tmp_path, CONFLICT, wall, holes=[DENSE | {"dry": True, "water_level": "1 m"}]), CONFLICT).message
    assert "`top` bars" in said
    assert "water_level" in said


def test_a_stems_bars_have_their_own_steel(tmp_path):
    """10.23 cm² × 217.4 MPa = 222.3 kN, on an arm of 19.375 − 0.732 cm."""
    rule = "nbr6118/wall-bending"
    wall = "id: X, kind: retaining_wall, height: 3 m, base_width: 3.4 m, thickness: 25 cm, base_thickness: 30 cm"
    bars = "cover: 5 cm, reinforcement: [{role: bottom, bars: Ø 12.5 c/12, steel: CA-25}]"
    (stem,) = (f for f in of(run(tmp_path, rule, f"{wall}, backfill: {SAND}, {bars}"), rule) if f.part == "stem")
    assert stem.limit == pytest.approx(41.45, rel=0.005)


def test_a_piles_uplift_is_factored_action_by_action(tmp_path):
    """The sum pulls 210 kN of the shaft's 480. But 1.4 × 540 − 330 = 426 kN, and 480 / 426 = 1.13."""
    rule = "nbr6122/pile-safety-factor"
    actions = "id: A, kind: actions, actions: [{name: G, type: permanent}, {name: W, type: wind}]"
    pile = "id: X, kind: pile, type: precast, section: 30 x 30 cm, length: 10 m, borehole: SP"
    forces = "forces: [{action: G, N: 330 kN}, {action: W, N: -540 kN}]"
    finding = worst(run(tmp_path, rule, actions, f"{pile}, {forces}", holes=[log((20, 10, "areia"))]), rule)
    assert finding.status != "pass"
    assert finding.value == pytest.approx(480 / 426, rel=0.001)


def test_a_service_moment_down_the_shaft_that_no_design_row_covers(tmp_path):
    """1.4 × 200 = 280 kN·m, on a section that holds about 80."""
    rule, case = "nbr6118/axial-bending", "case: K, state: characteristic, N: 300 kN"
    rows = f"{{{case}, x: 0 m, M: 1 kN.m}}, {{{case}, x: 2 m, M: 200 kN.m}}, {{state: uls, N: 420 kN, M: 1.4 kN.m}}"
    pile = f"{PILE}, cover: 5 cm, reinforcement: [{{role: longitudinal, bars: 6 Ø 16}}], forces: [{rows}]"
    finding = worst(run(tmp_path, rule, pile), rule)
    assert (finding.status, finding.value) == ("fail", pytest.approx(280))


def test_a_log_that_starts_far_down_is_pointed_out(tmp_path):
    rule = "methods/sparse-log"
    assert (
        "between 0 m and 11 m"
        in worst(run(tmp_path, rule, PILE, holes=[log((7, 25, "areia"), start=11)]), rule).message
    )
    assert not of(run(tmp_path, rule, PILE), rule)
