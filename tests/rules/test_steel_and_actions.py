"""Whole runs on steel: sound designs exit 0, and one fault on any kind of element stops that."""

import json

import pytest

from tests.running import SAMPLES, check, of, worst, write

I_SECTION = {"profile": "I 300 x 200 x 9.5 x 8 mm", "grade": "A572-50", "length": "4 m"}
BOLTS = {"count": 4, "lines": 2, "diameter": "20 mm", "grade": "A325", "thickness": "12.5 mm"}
BOLTS |= {"gauge": "70 mm", "spacing": "70 mm", "end_distance": "50 mm", "edge_distance": "50 mm"}
WELD = {"leg": "5 mm", "lengths": ["100 mm", "100 mm"], "electrode": "E70", "thicknesses": ["8 mm", "10 mm"]}
#: Each sound element, and its one row of design forces.
SOUND = {
    "beam": (I_SECTION | {"unbraced_length": "2 m", "deflection": "5 mm"}, {"M": "100 kN.m", "V": "50 kN"}),
    "column": (I_SECTION, {"N": "300 kN", "M": "40 kN.m"}),
    "member": ({"profile": "Ø 168.3 x 7.1 mm", "grade": "A500-B", "length": "3 m"}, {"N": "200 kN"}),
    "bolts": ({"grade": "A36", "bolts": BOLTS}, {"V": "100 kN", "N": "20 kN"}),
    "weld": ({"grade": "A36", "weld": WELD}, {"N": "-100 kN"}),
    "cable": ({"cable": {"breaking_load": "261 kN"}}, {"N": "-100 kN"}),
}
WIND = [{"name": "G", "type": "steel_weight"}, {"name": "W", "type": "wind"}]


def run(folder, *elements):
    return check(write(folder, json.dumps({"project": {"structure": "building"}, "elements": elements}), "model.json"))


def element(kind, *more_rows, **fields):
    own, row = SOUND[kind]
    return {"id": "X", "kind": kind, **own, "forces": [{"state": "uls", **row}, *more_rows], **fields}


def statuses(result):
    return {finding.status for finding in result.findings}


@pytest.mark.parametrize("kind", SOUND)
def test_a_sound_element_passes_every_rule(tmp_path, kind):
    assert statuses(run(tmp_path, element(kind))) == {"pass"}


@pytest.mark.parametrize("kind", ["beam", "column", "member", "weld", "bolts"])
@pytest.mark.parametrize("force", ["N", "Vx", "Vy", "Mx", "My", "T"])
def test_an_absurd_force_in_a_second_row_is_seen(tmp_path, kind, force):
    for sign in ("-",) if (kind, force) == ("bolts", "N") else ("", "-"):
        row = {"case": "C2", "state": "uls", force: f"{sign}90000 {'kN' if force[0] in 'NV' else 'kN.m'}"}
        found = statuses(run(tmp_path, element(kind, row)))
        # The resistance of a round tube in shear is only recalled for 2024, so a miss is a warning.
        assert found & ({"warning"} if kind == "member" and force[0] == "V" else {"fail", "missing_data"})
        assert "error" not in found


@pytest.mark.parametrize("kind", ["beam", "column", "member", "weld", "bolts"])
def test_a_strength_above_the_grade_is_reported_and_not_used(tmp_path, kind):
    honest, claimed = run(tmp_path, element(kind)), run(tmp_path, element(kind, fy="440 MPa", fu="600 MPa"))
    assert worst(claimed, "nbr8800/declared-strength").status == "warning"
    assert [f.limit for f in claimed.findings if f.status == "pass"] == [f.limit for f in honest.findings]


@pytest.mark.parametrize("kind", ["weld", "bolts", "cable"])
def test_bars_on_a_joint_or_a_cable_are_reported_as_unread(tmp_path, kind):
    result = run(tmp_path, element(kind, reinforcement=[{"bars": "4 Ø 16"}]))
    assert "reinforcement" in worst(result, "ledger/fields").message


def test_full_bracing_does_not_hide_a_buckling_length(tmp_path):
    """The suspension bridge's brace, which resists 989 kN over 5.11 m."""
    brace = {"profile": "PS 300 x 200 x 12.5 x 8 mm", "grade": "A572-50"}
    brace |= {"fully_braced": True, "effective_length": "5.11 m"}
    result = run(tmp_path, element("member", {"state": "uls", "N": "1760 kN"}, **brace))
    finding = worst(result, "nbr8800/compression")
    assert (finding.status, finding.limit) == ("fail", pytest.approx(989, rel=0.005))


@pytest.mark.parametrize(
    ("kind", "rows", "asks"),
    [
        ("beam", [("G", "M", "10 kN.m"), ("W", "M", "30 kN.m")], True),  # 10 - 42: the other flange is compressed
        ("beam", [("G", "M", "60 kN.m"), ("W", "M", "30 kN.m")], False),  # 60 - 42 lies within what was checked
        ("column", [("G", "N", "300 kN"), ("W", "N", "-100 kN")], True),  # 375 + 140
        ("column", [("G", "N", "300 kN"), ("W", "M", "30 kN.m")], False),  # the section is symmetric
        ("bolts", [("G", "V", "50 kN"), ("W", "V", "-20 kN")], True),  # 62.5 + 28
        ("member", [("G", "N", "-2 kN"), ("W", "N", "-60 kN"), ("W", "N", "40 kN")], False),  # both are given
    ],
)
def test_wind_in_one_sense_is_asked_about_only_where_the_other_matters(tmp_path, kind, rows, asks):
    forces = [{"action": action, name: value} for action, name, value in rows]
    result = run(tmp_path, element(kind, forces=forces), {"id": "A", "kind": "actions", "actions": WIND})
    assert [finding.status for finding in of(result, "nbr8681/one-sense")] == ["warning"] * asks


def test_the_fillets_of_an_angle_need_the_lengths_that_the_suspension_bridge_prints(tmp_path):
    """It takes the throat as 0.7 legs, 1 % less than we do."""
    needed = []
    for lengths in (["40 mm", "200 mm"], ["200 mm", "100 mm"]):
        weld = {"leg": "3 mm", "electrode": "E60", "lengths": lengths, "arms": ["4.57 cm", "1.83 cm"]}
        result = run(tmp_path, element("weld", weld=weld, forces=[{"state": "uls", "N": "-61.3 kN"}]))
        needed.append(worst(result, "nbr8800/angle-weld").limit)
    assert needed == pytest.approx([45.3, 113.1], rel=0.015)


@pytest.mark.parametrize(
    ("sample", "rule", "printed"),
    [
        ("road-bridge", "nbr6123/deck-lift", {"F_z": 4.4}),
        ("road-bridge", "nbr7188/abutment-surcharge", {"q_vehicle": 25}),
        ("pier", "nbr9782/current-on-pile", {"p": 0.525}),
        ("suspension-bridge", "nbr8800/angle-weld", {}),
    ],
)
def test_the_samples_pass_with_what_their_reports_print(sample, rule, printed):
    result = check(SAMPLES / f"{sample}.yaml", trace=True, select=rule)
    assert {finding.status for finding in of(result, rule)} == {"pass"}
    steps = {step.name: step.value for step in worst(result, rule).steps}
    assert {name: steps[name] for name in printed} == pytest.approx(printed, rel=0.005)
