"""A concrete `member` is detailed as the beam, strut or tie that its forces make it."""

import pytest

from tests.running import check, design, of, worst

MEMBER = {"id": "V", "kind": "member", "section": "20 x 50 cm", "cover": "30 mm"}


@pytest.mark.parametrize("axial", [{}, {"N": "1 kN"}, {"N": "-1 kN"}, {"N": "90 kN"}])
def test_a_member_that_mainly_bends_gets_the_checks_of_a_beam(tmp_path, axial):
    def verdicts(kind):
        element = MEMBER | {
            "kind": kind,
            "span": "4 m",
            "reinforcement": [{"role": "bottom", "bars": "3 Ø 16"}, {"role": "stirrup", "bars": "Ø 8 c/40"}],
            "forces": [{"state": "uls", "M": "50 kN.m", "V": "40 kN"} | axial],
        }
        return {(finding.rule, finding.status) for finding in check(design(tmp_path, element)).findings}

    found = verdicts("member")
    # 40 cm, against 0.6 d = 27 cm.
    assert ("nbr6118/stirrup-spacing", "fail") in found
    assert found == verdicts("beam")


def strut_or_tie(tmp_path, N):
    bars = {"role": "longitudinal", "bars": "4 Ø 10", "anchorage": {"length": "8 cm", "hook": False, "bond": "good"}}
    element = MEMBER | {
        "length": "2 m",
        "reinforcement": [bars, {"role": "stirrup", "bars": "Ø 5 c/40"}],
        "forces": [{"state": "uls", "N": N, "M": "1 kN.m"}],
    }
    return check(design(tmp_path, element))


def test_a_strut_has_the_ties_and_steel_of_a_column(tmp_path):
    """Ties at 12 × 10 mm at most; 3.14 cm² in 1000."""
    result = strut_or_tie(tmp_path, "600 kN")
    ties, steel = (worst(result, f"nbr6118/column-{name}") for name in ("stirrup-spacing", "minimum-steel"))
    assert (ties.status, ties.limit) == ("fail", pytest.approx(12))
    assert (steel.status, steel.value) == ("fail", pytest.approx(0.314, abs=0.001))
    assert not of(result, "nbr6118/stirrup-spacing")


def test_a_strut_is_not_held_to_a_beams_neutral_axis(tmp_path):
    """With e = 3 cm in a depth of 50, nearly all the section is compressed, as in a column."""
    bars = [{"role": "longitudinal", "bars": "4 Ø 16"}, {"role": "stirrup", "bars": "Ø 6.3 c/15"}]
    forces = [{"state": "uls", "N": "1000 kN", "M": "30 kN.m"}]
    result = check(design(tmp_path, MEMBER | {"length": "1.5 m", "reinforcement": bars, "forces": forces}))
    assert not of(result, "nbr6118/ductility")
    assert worst(result, "nbr6118/beam-compression").status == "pass"
    assert not result.summary["fail"]


def test_a_tie_needs_its_anchorage(tmp_path):
    """No bar is anchored in less than 10 cm."""
    result = strut_or_tie(tmp_path, "-100 kN")
    assert worst(result, "nbr6118/anchorage").status == "fail"
    assert not of(result, "nbr6118/column-stirrup-spacing")
