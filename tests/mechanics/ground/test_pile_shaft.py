"""Piles under shear and moment, against printed figures and closed forms; and what a careless design may hold."""

import copy
import math

import pytest
import yaml

from nbrcheck.mechanics.ground.pile_springs import on_springs
from tests.running import ROOT, SAMPLES, check, design, of, worst

SAND = {"id": "SP", "dry": True, "readings": [{"depth": "40 m", "n": 30, "soil": "areia"}]}


def group(places, row, pile=None, **cap):
    piles = [
        {"id": f"E{n}", "kind": "pile", "at": [f"{x} m", f"{y} m"]} | (pile or {}) for n, (x, y) in enumerate(places)
    ]
    base = {"id": "B", "kind": "pile_cap", "weight_included": True, "supported_by": [each["id"] for each in piles]}
    return [base | {"forces": [{"state": "characteristic"} | row]} | cap, *piles]


def axial(tmp_path, elements, **more):
    """Each pile's service load."""
    limits = {"allowable_load": "5000 kN", "allowable_tension": "4000 kN"}
    path = design(tmp_path, *(e | limits if e["kind"] == "pile" else e for e in elements), **more)
    found = of(check(path, select="nbr6122/pile-allowable-load"), "nbr6122/pile-allowable-load")
    return [-f.value if f.limit == 4000 else f.value for f in sorted(found, key=lambda f: f.element)]


def test_the_piled_walls_pile_on_its_five_springs():
    """retaining-walls: Ø80, 4 m. Recomputed apart from nbrcheck: 420.5 kN·m, and 168 kN below the head."""
    response = on_springs(0.8 * 24.15e9 * math.pi * 0.8**4 / 64, (0.0, 1.0, 2.0, 3.0, 4.0), (19.6e6,) * 5)
    M, V = (247.3 * each[0] + 417.35 * each[1] for each in (response.M, response.V))
    assert (max(M), max(abs(V[1:]))) == pytest.approx((420.5, 168), rel=0.02)


def test_a_long_pile_in_sand_follows_matlock_and_reese():
    """With EI = nh = 1, T is 1."""
    depths = tuple(n / 20 for n in range(161))
    response = on_springs(1.0, depths, tuple(z / 20 for z in depths))
    assert (*response.y[:, 0], response.head_arm) == pytest.approx((2.43, 1.62, 0.93), rel=0.01)
    assert response.M[:, 20:80:20].ravel() == pytest.approx([0.73, 0.63, 0.22, 0.85, 0.40, 0.06], abs=0.01)


@pytest.mark.parametrize(("soil", "n", "kh"), [("areia argilosa", 6, 2640), ("areia siltosa", 50, 24500)])
def test_springs_from_the_modulus(tmp_path, soil, n, kh):
    """retaining-walls prints kh. A long beam on an even bed moves 2 H λ / k (Hetényi)."""
    pile = {"id": "E", "kind": "pile", "section": "Ø 60 cm", "length": "18 m", "borehole": "SP"}
    pile["forces"] = [{"state": "characteristic", "N": "100 kN", "V": "20 kN"}]
    hole = SAND | {"readings": [{"depth": "30 m", "n": n, "soil": soil}]}
    path = design(tmp_path, pile, boreholes=[hole], project={"methods": {"lateral_springs": "modulus"}})
    k, EI = 0.6 * kh, 0.8 * 24.15e6 * math.pi * 0.6**4 / 64
    moved = worst(check(path, select="methods/pile-displacement"), "methods/pile-displacement").value
    assert moved == pytest.approx(2e3 * 20 * (k / (4 * EI)) ** 0.25 / k, rel=0.01)


SQUARE = [(x, y) for x in (-0.875, 0.875) for y in (-0.875, 0.875)]
ADDS = {"signs": {"base_shear": "adds", "compression": "positive"}}


def test_the_suspension_bridges_groups(tmp_path):
    anchor = group(SQUARE, {"N": "-960.6 kN", "Vx": "367 kN"}, height="1.35 m")
    assert axial(tmp_path, anchor, project=ADDS) == pytest.approx([-381.7, -381.7, -98.6, -98.6], abs=0.1)
    places = [(x, y) for y in (0.925, -0.925) for x in (-1.75, 0, 1.75)]
    tower = group(places, {"N": "4388.2 kN", "M": "2932 kN.m", "V": "420.4 kN"}, height="1.6 m")
    opposes = {"signs": {"base_shear": "opposes"}}
    assert axial(tmp_path, tower, project=opposes) == pytest.approx([1138.5] * 3 + [324.3] * 3, abs=0.1)


CAGED = {
    "type": "precast", "section": "Ø 40 cm", "length": "12 m", "borehole": "SP", "cover": "40 mm",
    "reinforcement": [{"role": "longitudinal", "bars": "8 Ø 20"}, {"role": "stirrup", "bars": "Ø 8 c/10"}],
}  # fmt: skip


@pytest.mark.parametrize(
    ("row", "shear"),
    [({"Vx": "367 kN"}, 91.75), ({"T": "350 kN.m"}, 70.71), ({"Vx": "200 kN", "T": "-350 kN.m"}, math.hypot(100, 50))],
)
def test_each_pile_takes_its_share_of_shear_and_torque(tmp_path, row, shear):
    """H / n, and T r / Σr² across each radius."""
    elements = group(SQUARE, {"N": "2000 kN"} | row, CAGED | {"head_fixity": "free"}, height="1 m")
    result = check(design(tmp_path, *elements, boreholes=[SAND], project=ADDS), select="methods/pile-shear")
    assert max(f.value for f in of(result, "methods/pile-shear")) == pytest.approx(1.4 * shear, rel=0.001)


def test_fixed_heads_add_to_the_axial_forces(tmp_path):
    """T = (24,280 / 17,600)^0.2 = 1.066 m, so H acts 1 + 0.93 T above the point of no moment."""
    elements = group(
        [(-1, 0), (1, 0)], {"N": "1000 kN", "Vx": "100 kN"}, CAGED | {"head_fixity": "fixed"}, height="1 m"
    )
    assert axial(tmp_path, elements, boreholes=[SAND], project=ADDS) == pytest.approx([400.5, 599.5], abs=0.5)


def test_a_trestle_takes_its_load_along_its_piles(tmp_path):
    """Two piles at 1:4 whose axes meet at the top of the cap: N / (2 cos) ∓ H / (2 sin)."""
    cap, left, right = group([(-0.25, 0), (0.25, 0)], {"N": "1000 kN", "Vx": "100 kN"}, {"rake": "1:4"}, height="1 m")
    elements = [cap, left | {"rake_direction": "180 deg"}, right | {"rake_direction": "0 deg"}]
    assert axial(tmp_path, elements, project=ADDS) == pytest.approx([515.4 - 206.2, 515.4 + 206.2], rel=0.01)
    result = check(design(tmp_path, cap, left, right, project=ADDS))
    assert "rake_direction" in worst(result, "nbr6122/pile-safety-factor").missing


def test_the_piers_free_standing_pile(tmp_path):
    """Ø80/50 with nh = 11,000 kN/m³: fixity at 3.9 m, or 3.7 m with 0.8 EI. It weighs 7.66 kN/m, 4.59 in water."""
    pile = CAGED | {"id": "E", "kind": "pile", "concrete": "C40", "section": "Ø 80/50 cm", "nh": "11000 kN/m3"}
    pile |= {"length": "48 m", "embedded_length": "22 m", "submerged_length": "21 m"}
    pile["forces"] = [{"state": "characteristic", "N": "1000 kN", "V": "11 kN"}]
    result = check(design(tmp_path, pile, boreholes=[SAND]), select="nbr6122/pile-safety-factor")
    light = check(
        design(tmp_path, pile | {"weight_included": True}, boreholes=[SAND]), select="nbr6122/pile-safety-factor"
    )
    heavy, light = (worst(each, "nbr6122/pile-safety-factor").value for each in (result, light))
    assert 1000 * (light / heavy - 1) == pytest.approx(5 * 7.66 + 21 * 4.59, rel=0.005)
    halved = pile | rows({"N": "500 kN", "V": "11 kN"})
    M = [worst(check(design(tmp_path, each, boreholes=[SAND]), select=SHAFT), SHAFT).value for each in (pile, halved)]
    # A lean of 1/300 over half of the length down to fixity: the report's 5 cm.
    assert (M[0] - M[1]) / 700 == pytest.approx((26 + 3.9 * 0.8**0.2) / 2 / 300, rel=0.003)


def test_decourts_allowable_load_of_the_piled_wall():
    """Rp = 0.5 × 400 kPa × 42.33 × 0.5027 m², and Rl = 0.5 × 60 kPa × 10.05 m². The report does not cap N at 15."""
    result = check(SAMPLES / "retaining-walls.yaml", select="methods/decourt-allowable-load")
    assert worst(result, "methods/decourt-allowable-load", "E80").limit == pytest.approx(
        4256 / 4 + 301.6 / 1.3, rel=0.001
    )


def test_the_buildings_cap_under_the_forces_that_its_report_leaves_out(tmp_path):
    """P3 on two piles 1.05 m apart: 349.4 / 2 ∓ (5.5 + 4.6 × 0.65) / 1.05."""
    row = {"N": "349.4 kN", "Mx": "-6 kN.m", "My": "-5.5 kN.m", "Vx": "-4.6 kN", "Vy": "-8.9 kN"}
    elements = group([(-0.525, 0), (0.525, 0)], row, height="65 cm")
    assert axial(tmp_path, elements, project=ADDS) == pytest.approx([182.79, 166.61], abs=0.01)


def test_a_group_settles_as_a_raft_at_its_tips(tmp_path):
    """B = 2.15 m and E = 81 MPa: N / E × (1 / B − 1 / 3B), and the shafts' N L / EA."""
    elements = group(SQUARE, {"N": "2000 kN"}, CAGED, allowable_settlement="25 mm")
    result = check(design(tmp_path, *elements, boreholes=[SAND]), select="methods/pile-settlement")
    assert worst(result, "methods/pile-settlement").value == pytest.approx(7.656 + 2.274, rel=0.002)


def sound(name):
    return yaml.load((ROOT / "tests/cases/sound" / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def rows(*forces, state="characteristic"):
    return {"forces": [{"case": f"C{n}", "state": state} | row for n, row in enumerate(forces)]}


def column(**more):
    return {"id": "P", "kind": "column", "section": "40 x 40 cm", "supported_by": ["B1"]} | more


N = {"N": "400 kN"}
CAP, SHAFT = "cap-with-some-shear", "methods/pile-bending"
SHORT_TIES = [{"role": "tie", "bars": "6 Ø 16", "start": "0 m", "end": "60 cm"}]
SHORT_HOOPS = [{"role": "longitudinal", "bars": "12 Ø 25"}, {"role": "stirrup", "bars": "Ø 8 c/10", "end": "0.5 m"}]
BEAM = {"id": "V", "kind": "beam", "supported_by": ["E1"]} | rows({"V": "300 kN"})
UP_FROM_TIP = [{"role": "longitudinal", "bars": "6 Ø 16", "start": "8.5 m", "end": "10 m"}]


@pytest.mark.parametrize(
    ("name", "changes", "rule"),
    [
        ("pile", {"E1": rows(N | {"Vx": "30 kN"})}, "methods/pile-cage-depth"),
        ("pile", {"E1": rows(N | {"My": "40 kN.m"})}, "methods/pile-cage-depth"),
        ("pile", {"E1": rows(N, {"V": "60 kN"})}, SHAFT),
        ("pile", {"E1": rows(N | {"T": "60 kN.m"})}, "methods/pile-torque"),
        ("pile", {"E1": rows(N | {"V": "30 kN"}) | {"reinforcement": UP_FROM_TIP}}, "methods/pile-cage-depth"),
        ("pile", {"E1": {"head_depth": "-6 m", "length": "16 m"}}, "nbr6118/axial-bending"),
        ("pile", {"E1": {"negative_friction": "150 kN", "allowable_load": "420 kN"}}, "nbr6122/pile-allowable-load"),
        ("pile", {"E1": {"rake": "1:4", "forces": None}, "P": column(supported_by=["E1"], **rows(N))}, SHAFT),
        (
            "caisson",
            {"T1": rows(N | {"M": "500 kN.m", "V": "9 kN"}) | {"head_fixity": "fixed"}},
            "methods/pile-lateral-capacity",
        ),
        ("caisson", {"T1": rows({"N": "600 kN", "M": "500 kN.m"})}, "methods/pile-lateral-capacity"),
        ("caisson", {"T1": rows({"N": "600 kN", "Vx": "400 kN"}, state="uls")}, "methods/pile-lateral-capacity"),
        ("pile", {"E1": rows(N | {"case": "A", "x": "0 m"}, N | {"case": "A", "x": "1 m", "M": "300 kN.m"})}, SHAFT),
        ("pile", {"E1": rows(N | {"M": "160 kN.m"}) | {"reinforcement": SHORT_HOOPS}}, "methods/pile-shear"),
        (CAP, {"V": BEAM}, "nbr6122/pile-safety-factor"),
        ("caisson", {"T1": {"negative_friction": "200 kN"}}, "nbr6122/caisson-base-pressure"),
        (CAP, {"B1": rows(N | {"T": "150 kN.m"})}, SHAFT),
        (CAP, {"B1": rows(N | {"Mx": "200 kN.m"})}, SHAFT),
        (CAP, {"B1": rows(N | {"Vy": "150 kN"})}, SHAFT),
        (CAP, {"B1": rows(N, {"M": "300 kN.m"})}, "nbr6118/pile-cap-section-forces"),
        (CAP, {"B1": {"reinforcement": SHORT_TIES}}, "nbr6118/pile-cap-tie"),
        (CAP, {"P": column(**rows(N | {"Vx": "250 kN"}, state="uls"))}, SHAFT),
        (CAP, {"P": column(at=["0 m", "0.5 m"], **rows(N))}, SHAFT),
        (CAP, {"E1": rows({"N": "10 kN"}), "B1": rows({"N": "1200 kN"})}, "nbr6122/pile-safety-factor"),
        (CAP, {"E1": rows({"Mx": "200 kN.m"})}, "nbr6118/axial-bending"),
        (CAP, {"E1": rows({"N": "900 kN"}), "E2": rows({"N": "900 kN"})}, "nbr6118/pile-cap-tie"),
        (CAP, {"E1": {"rake": "1:3", "rake_direction": "90 deg"}, "B1": rows({"N": "800 kN"})}, SHAFT),
    ],
)
def test_a_careless_change_to_a_sound_design_is_named(tmp_path, name, changes, rule):
    data, changes = sound(name), copy.deepcopy(changes)
    elements = [e | changes.pop(e["id"], {}) for e in data.pop("elements")] + list(changes.values())
    result = check(design(tmp_path, *elements, **data))
    assert worst(result, rule).status in ("fail", "warning", "missing_data")
    assert result.exit_code() in (1, 3)


@pytest.mark.parametrize(("name", "load"), [("pile", "400 kN"), ("caisson", "600 kN")])
def test_slight_sideways_forces_in_service_leave_a_design_sound(tmp_path, name, load):
    data = sound(name)
    element = data.pop("elements")[0] | rows({"N": load, "V": "8 kN", "M": "5 kN.m", "T": "1 kN.m"})
    cage = {"reinforcement": CAGED["reinforcement"]} if name == "pile" else {}
    assert check(design(tmp_path, element | cage, **data)).exit_code() == 0


def test_a_greater_shear_does_not_hide_one_on_a_shaft_wholly_in_tension(tmp_path):
    """With Vc = 0, the hoops give π/4 × 2 × 0.312 cm² / 15 cm × 0.9 d × 435 MPa = 36.4 kN, for d = 28.5 cm."""
    bars = [{"role": "longitudinal", "bars": "8 Ø 20"}, {"role": "stirrup", "bars": "Ø 6.3 c/15", "legs": 2}]
    rows = [{"case": "A", "N": "-130 kN", "V": "45 kN"}, {"case": "B", "N": "-135 kN", "M": "25 kN.m", "V": "47 kN"}]
    pile = {"id": "E", "kind": "pile", "type": "cfa", "section": "Ø 40 cm", "length": "14 m", "cover": "50 mm"}
    pile |= {"borehole": "SP", "reinforcement": bars, "forces": [row | {"state": "characteristic"} for row in rows]}
    found = worst(check(design(tmp_path, pile, boreholes=[SAND])), "methods/pile-shear")
    assert (found.status, found.case) == ("fail", "A")
    assert (found.value, found.limit) == pytest.approx((1.4 * 45, 36.4), abs=0.1)
