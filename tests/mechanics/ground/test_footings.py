"""Footings, straps and the ground under them. The hand calculations are model-computed."""

import pytest

from tests.running import check, design, of, worst

PAD = {
    "id": "S",
    "kind": "footing",
    "section": "200 x 200 cm",
    "height": "60 cm",
    "cover": "5 cm",
    "base_depth": "1.5 m",
    "at": ["0 m", "0 m"],
    "soil": {"unit_weight": "18 kN/m3", "friction_angle": "32 deg"},
    "reinforcement": [{"role": "bottom", "bars": "14 Ø 12.5"}],
}
SAND = [{"id": "SP", "readings": [{"depth": "20 m", "n": 9, "soil": "areia"}]}]


def column(name, x, *rows, on="S"):
    place = {"at": [f"{x} m", "0 m"], "supported_by": [on]}
    return {"id": name, "kind": "column", "section": "40 x 40 cm", "forces": list(rows)} | place


def row(state, N, **more):
    return {"state": state, "N": f"{N} kN"} | more


def step(finding, name):
    return next(each.value for each in finding.steps if each.name == name)


@pytest.mark.parametrize(("sense", "pressure"), [("adds", 227), ("opposes", 209)])
def test_the_projects_sense_of_shear(tmp_path, sense, pressure):
    """800 / 4 + (24 ± 20 × 0.6) / 1.333."""
    pad = PAD | {"weight_included": True, "allowable_pressure": "250 kPa"}
    rows = [row("characteristic", 800, My="24 kN.m", Vx="20 kN")]
    result = check(design(tmp_path, pad | {"forces": rows}, project={"signs": {"base_shear": sense}}))
    assert worst(result, "nbr6122/bearing-pressure").value == pytest.approx(pressure)


def test_a_footings_own_forces_do_not_hide_its_columns(tmp_path):
    pad = PAD | {"weight_included": True, "forces": [row("characteristic", 50)]}
    result = check(design(tmp_path, pad, column("P", 0, row("characteristic", 1400))))
    assert worst(result, "nbr6122/bearing-pressure").value == pytest.approx(350)
    assert worst(result, "practice/foundation-forces").status == "warning"


def test_a_design_case_with_its_weights_unfactored_keeps_them(tmp_path):
    """G + 1.4 W stands for G + W: 1.4 × 250 against 600 × 1 m / 1.2, and not against 600 / 1.4."""
    rows = [row("characteristic", 600), row("uls", 600, Mx="350 kN.m")]
    finding = worst(check(design(tmp_path, PAD | {"weight_included": True, "forces": rows})), "nbr6122/overturning")
    assert (finding.value, finding.limit) == pytest.approx((350, 500))


def test_many_rows_with_six_components_and_no_bars(tmp_path):
    """The strut takes the greatest design load, 1.4 × 598 kN, on 1.6 m × 0.52 m."""
    side = {"Mx": "20 kN.m", "My": "-15 kN.m", "Vx": "9 kN", "Vy": "-7 kN", "T": "12 kN.m"}
    states = (("characteristic", 1), ("uls", 1.4))
    rows = [row(state, k * (550 + 2 * n), case=f"{state}{n}", **side) for state, k in states for n in range(25)]
    bare = {name: value for name, value in PAD.items() if name != "reinforcement"}
    result = check(design(tmp_path, bare, column("P", 0, *rows)))
    for rule in ("bearing-pressure", "bearing-capacity", "sliding", "overturning"):
        assert worst(result, f"nbr6122/{rule}").status == "pass"
    strut = worst(result, "nbr6118/footing-shear")
    assert (strut.status, strut.value) == ("pass", pytest.approx(1.006, abs=0.001))
    assert of(result, "ledger/forces", "S") == []


def test_the_published_strap(tmp_path):
    """P = 1400 kN, l = 5.5 m and e = 0.79 m give a reaction of 1635 kN and a shear of 235 kN."""
    edge = PAD | {"at": ["0.79 m", "0 m"], "strap_span": "5.5 m", "weight_included": True}
    inner = PAD | {"id": "S2", "at": ["5.5 m", "0 m"], "forces": [row("characteristic", 900)]}
    beam = {"id": "VE", "kind": "beam", "supported_by": ["S", "S2"]}
    result = check(design(tmp_path, edge, inner, beam, column("P", 0, row("characteristic", 1400))))
    assert worst(result, "nbr6122/bearing-pressure", "S").value * 4 == pytest.approx(1635, abs=0.5)
    assert worst(result, "nbr6122/strap-beam").value / 1.4 == pytest.approx(235, abs=0.5)


def test_a_combined_footing_under_unequal_columns(tmp_path):
    """Their resultant is at the centre, so q = 1500 / 6 = 250 kN/m.

    The shear is zero 2.4 m from the left edge, where M = 600 × 1.8 − 250 × 2.4² / 2 = 360 kN·m, at the top.
    """
    pad = PAD | {"section": "600 x 200 cm"}
    columns = column("A", -2.4, row("uls", 600)), column("B", 1.6, row("uls", 900))
    finding = worst(check(design(tmp_path, pad, *columns)), "methods/footing-top-steel")
    assert (finding.status, finding.value) == ("fail", pytest.approx(360, rel=0.01))


def test_the_side_that_lifts_hangs_from_the_column(tmp_path):
    """With e = 280 / (275.2 + 124.8) = 0.7 m only 0.9 m bears; the far wing is 31.2 kPa × 2 m × (0.8 m)² / 2."""
    pad = PAD | {"column_section": "40 x 40 cm", "forces": [row("uls", 275.2, My="280 kN.m")]}
    assert worst(check(design(tmp_path, pad)), "methods/footing-top-steel").value == pytest.approx(19.97, abs=0.01)


@pytest.mark.parametrize("bars", [{"start": "0.6 m", "end": "1.4 m"}, {"face": "side"}])
def test_bars_that_are_not_where_the_moment_is(tmp_path, bars):
    groups = [{"role": "mesh", "bars": "14 Ø 12.5"} | bars, {"role": "bottom", "bars": "2 Ø 10"}]
    pad = PAD | {"reinforcement": groups, "column_section": "40 x 40 cm", "forces": [row("uls", 840)]}
    finding = worst(check(design(tmp_path, pad)), "nbr6118/footing-bending")
    assert (finding.status, finding.value) == ("fail", pytest.approx(1.571, abs=0.001))


@pytest.mark.parametrize(
    ("height", "width", "peck", "meyerhof"), [("3.98 m", "15.44 m", 32.0, 28.1), ("5.5 m", "19.18 m", 42.4, 37.3)]
)
def test_the_ground_under_the_suspension_bridges_fills(tmp_path, height, width, peck, meyerhof):
    fill = {"id": "A", "kind": "slope", "height": height, "base_width": width, "surcharge": "14.69 kPa"}
    fill |= {"soil": {"unit_weight": "18 kN/m3"}, "borehole": "SP", "allowable_settlement": "50 mm"}
    finding = worst(check(design(tmp_path, fill, boreholes=SAND), trace=True), "methods/settlement")
    assert (finding.value, step(finding, "s_meyerhof")) == pytest.approx((peck, meyerhof), abs=0.05)
