"""A concrete `member` is detailed as the beam, strut or tie that its forces make it."""

import pytest

from tests.model_io.ifc.bars.bending import Bending
from tests.model_io.ifc.bars.cages import Cage, beam
from tests.running import check, design, of, worst, write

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
    assert worst(result, "nbr6118/axial-bending").status == "pass"
    assert not result.summary["fail"]


def test_a_tie_needs_its_anchorage(tmp_path):
    """No bar is anchored in less than 10 cm."""
    result = strut_or_tie(tmp_path, "-100 kN")
    assert worst(result, "nbr6118/anchorage").status == "fail"
    assert not of(result, "nbr6118/column-stirrup-spacing")


TIES = {"role": "stirrup", "bars": "Ø 6.3 c/10", "legs": 2}


def bars(text, **more):
    return {"role": "longitudinal", "bars": text} | more


def checked(tmp_path, *rows, **fields):
    """20 x 20 cm of C30 with 4 Ø 12.5, unless `fields` say otherwise."""
    element = MEMBER | {"section": "20 x 20 cm", "concrete": "C30", "reinforcement": [bars("4 Ø 12.5"), TIES]}
    element |= {"forces": [{"state": "uls"} | row for row in rows]} | fields
    return check(design(tmp_path, element, project={"water_cement": 0.5}))


def figures(result, rule):
    found = worst(result, f"nbr6118/{rule}")
    return found.status, pytest.approx(found.value, rel=0.002), pytest.approx(found.limit, rel=0.002)


@pytest.mark.parametrize(("kind", "rule"), [("member", "axial-bending"), ("beam", "beam-compression")])
@pytest.mark.parametrize(
    ("row", "fields", "Md"),
    [
        # ν = 0.7: 600 kN × (2.1 cm + 5² / 10 × 0.005 / (0.2 × 1.2) m).
        ({"N": "600 kN", "M": "0 kN.m", "second_order": True}, {"length": "5 m", "unbraced_length": "0 m"}, 43.85),
        # 900 kN × 2.1 cm, however it is braced.
        ({"N": "900 kN", "M": "0 kN.m"}, {"length": "9 m", "fully_braced": True}, 18.9),
        # √2 × (40 + 350 × 7.5² / 10 × 0.005 / 0.3).
        (
            {"N": "350 kN", "M": "40 kN.m", "My": "40 kN.m"},
            {"length": "7.5 m", "unbraced_length": "7.5 m", "section": "30 x 30 cm"}
            | {"reinforcement": [bars("4 Ø 20"), TIES]},
            102.97,
        ),
    ],
)
def test_no_flag_or_kind_takes_the_total_moment_of_a_column_off_a_strut(tmp_path, kind, rule, row, fields, Md):
    assert figures(checked(tmp_path, row, kind=kind, **fields), rule)[:2] == ("fail", Md)


def test_a_strut_is_no_more_slender_than_a_column(tmp_path):
    """14 m × √12 / 0.2 m."""
    row = {"N": "600 kN", "M": "0 kN.m", "second_order": True}
    assert figures(checked(tmp_path, row, length="14 m"), "slenderness") == ("fail", 242.5, 200)


@pytest.mark.parametrize("braces", [{"unbraced_length": "1.5 m"}, {"effective_length_y": "1.5 m", "span": "2.9 m"}])
def test_a_strut_buckles_between_its_braces(tmp_path, braces):
    """λ is 26 about y and 21 about x, so only 1500 kN × 2.1 cm acts about y."""
    result = checked(tmp_path, {"N": "1500 kN", "M": "0 kN.m"}, section="20 x 50 cm", length="3 m", **braces)
    assert figures(result, "axial-bending")[:2] == ("pass", 31.5)


def test_a_thin_strut_takes_gamma_n(tmp_path):
    """1.25 × 400 kN × (1.92 cm + 2.2² / 10 × 0.005 / (0.14 × 1.056) m)."""
    result = checked(tmp_path, {"N": "400 kN", "M": "0 kN.m"}, section="14 x 30 cm", length="2.2 m")
    assert figures(result, "axial-bending")[:2] == ("fail", 17.79)


def test_a_strut_smaller_than_a_column_is_pointed_out_and_not_failed(tmp_path):
    result = checked(tmp_path, {"N": "50 kN"}, section="15 x 20 cm", length="1.5 m")
    assert worst(result, "nbr6118/column-dimensions").status == "warning"
    assert not result.summary["fail"]


def test_a_light_strut_above_a_slenderness_of_90_passes(tmp_path):
    """λ = 113, and 220 kN is a quarter of the Euler load."""
    lasting = {"state": "quasi_permanent", "N": "120 kN", "M": "0 kN.m"}
    assert checked(tmp_path, {"N": "220 kN", "M": "0 kN.m"}, lasting, length="6.5 m").exit_code() == 0


ENDS = [bars("4 Ø 12.5", start="0 m", end="2.5 m"), bars("4 Ø 12.5", start="3.5 m", end="6 m"), TIES]
PULLS = [{"N": "-200 kN", "M": "0 kN.m", "x": x} for x in ("0 m", "6 m")]


@pytest.mark.parametrize("kind", ["member", "beam", "column"])
@pytest.mark.parametrize("rows", [PULLS, PULLS[:1], [{"N": "-200 kN"}]])
@pytest.mark.parametrize(("middle", "NRd"), [([], 0), ([bars("4 Ø 6.3", start="2 m", end="4 m")], 54.21)])
def test_tension_goes_on_between_the_rows(tmp_path, kind, rows, middle, NRd):
    """4 Ø 6.3 hold 1.247 cm² × 43.48 kN/cm²."""
    result = checked(tmp_path, *rows, kind=kind, length="6 m", reinforcement=ENDS + middle)
    assert figures(result, "tension-between-rows") == ("fail", 200, NRd)


def test_a_tension_that_changes_between_the_rows_is_asked_for(tmp_path):
    rows = PULLS[0] | {"case": "C"}, PULLS[1] | {"case": "C", "N": "-20 kN"}
    result = checked(tmp_path, *rows, length="6 m", reinforcement=[*ENDS, bars("4 Ø 6.3", start="2 m", end="4 m")])
    assert worst(result, "nbr6118/tension-between-rows").missing == ["forces.x"]


def test_a_tie_passes_with_bars_that_stop_in_its_joints_and_its_service_forces(tmp_path):
    fields = {"length": "6 m", "reinforcement": [bars("4 Ø 12.5", start="0.03 m", end="5.97 m"), TIES]}
    rows = [row | {"x": "1 m"} for row in PULLS[:1]]
    assert worst(checked(tmp_path, *rows, **fields), "nbr6118/crack-width").missing == ["forces"]
    assert checked(tmp_path, *rows, {"state": "frequent", "N": "-80 kN", "x": "1 m"}, **fields).exit_code() == 0


@pytest.mark.parametrize("kind", ["member", "beam"])
def test_bent_sideways_it_has_the_limits_of_a_beam_on_its_side(tmp_path, kind):
    """d = 50 − 3 − 0.5 − 0.4 cm; 2 × 0.196 / (60 × 20) of stirrups; 2 Ø 8 against 0.15 % of 1000 cm²."""
    steel = [bars("4 Ø 8"), TIES | {"bars": "Ø 5 c/60"}]
    row = {"My": "10 kN.m", "Vx": "60 kN"}
    result = checked(tmp_path, row, kind=kind, section="50 x 20 cm", length="6 m", reinforcement=steel)
    assert figures(result, "stirrup-spacing") == ("fail", 60, 27.66)
    assert figures(result, "minimum-stirrups") == ("fail", 0.03272, 0.1159)
    assert figures(result, "minimum-side-steel") == ("fail", 1.005, 1.5)
    assert worst(result, "nbr6118/stirrup-leg-spacing").status == "pass"


def test_stirrups_that_carry_a_beams_lesser_side_shear_are_spaced_for_it(tmp_path):
    """Along x, d = 20 − 3 − 0.63 − 0.625 cm and Vc = 68 kN."""
    row = {"M": "30 kN.m", "V": "90 kN", "Vx": "80 kN"}
    result = checked(tmp_path, row, kind="beam", section="20 x 50 cm", length="4 m")
    assert figures(result, "column-shear-ties") == ("fail", 10, 0.6 * 15.745)


def test_members_under_the_forces_of_the_analysis(tmp_path):
    """A portal of members: its posts are struts, and its lintel mainly bends."""

    def member(name, *ends, **more):
        axis = [[f"{x} m", "0 m", f"{z} m"] for x, z in ends]
        steel = [bars("4 Ø 16"), TIES]
        return MEMBER | {"id": name, "section": "30 x 30 cm", "axis": axis, "reinforcement": steel} | more

    feet = [{"id": f"S{x}", "kind": "footing", "at": [f"{x} m", "0 m", "0 m"]} for x in (0, 4)]
    posts = [member(f"P{x}", (x, 0), (x, 4), supported_by=[f"S{x}"]) for x in (0, 4)]
    project = {"analysis": {"loads_confirmed": True, "wind": "none"}}
    result = check(design(tmp_path, *feet, *posts, member("V", (0, 4), (4, 4)), project=project))
    assert worst(result, "nbr6118/axial-bending", "P0").status == "pass"
    assert worst(result, "nbr6118/member-in-bending", "V").status == "warning"
    assert not result.summary["error"]


def test_a_member_of_an_ifc_that_bends_is_checked_as_its_beam_is(tmp_path):
    drawing = Bending()
    beam(drawing, "V1", (0, 0, 0), (4, 0, 0), Cage())
    text = drawing.save(tmp_path).read_text()
    given = design(tmp_path, {"id": "V1", "forces": [{"state": "uls", "M": "400 kN.m", "V": "90 kN"}]})

    def verdicts(entity):
        result = check(write(tmp_path, text.replace("IFCBEAM(", f"{entity}("), "drawn.ifc"), given)
        return {(finding.rule, finding.status) for finding in result.findings}

    found = verdicts("IFCMEMBER")
    # Three bars of 12.5 mm give about 3.68 cm² × 435 MPa × 43 cm = 69 kN·m.
    assert ("nbr6118/bending", "fail") in found
    assert found == verdicts("IFCBEAM")


def square(tmp_path, rows, **bars):
    groups = [{"role": "longitudinal", "bars": "4 Ø 12.5"} | bars, {"role": "stirrup", "bars": "Ø 6.3 c/9"}]
    fields = {"section": "20 x 20 cm", "length": "3 m", "reinforcement": groups}
    return check(design(tmp_path, MEMBER | fields | {"forces": [{"state": "uls"} | row for row in rows]}))


def test_anchored_bars_that_start_at_the_cover_reach_the_end(tmp_path):
    """4 × 1.227 cm² × 434.8 MPa = 213.4 kN."""
    anchorage = {"length": "60 cm", "hook": True, "bond": "good"}
    rows = [{"x": x, "N": "-120 kN"} for x in ("0 m", "3 m")]
    found = worst(square(tmp_path, rows, start="0.03 m", end="2.97 m", anchorage=anchorage), "nbr6118/bending")
    assert (found.status, found.limit) == ("pass", pytest.approx(213.4, abs=0.1))


def test_a_tie_whose_bars_stop_short_of_its_ends_fails(tmp_path):
    found = worst(square(tmp_path, [{"N": "-120 kN"}], start="0.28 m", end="2.72 m"), "nbr6118/tension-between-rows")
    assert (found.status, found.value, found.limit) == ("fail", pytest.approx(120), 0)


def test_a_nearly_unloaded_case_makes_no_beam_of_a_strut(tmp_path):
    """Its 1.1 kN·m is less than the 8 kN·m of 400 kN at 2 cm."""
    result = square(tmp_path, [{"N": "400 kN", "M": "1.6 kN.m"}, {"N": "5 kN", "M": "1.1 kN.m"}])
    assert (result.elements[0].kind, result.summary["fail"]) == ("member", 0)
    assert worst(result, "nbr6118/column-stirrup-spacing").status == "pass"


def test_slight_side_forces_make_no_beam_sideways(tmp_path):
    """0.3 kN on 1000 cm² is 0.003 MPa."""
    bars = [{"role": "bottom", "bars": "2 Ø 12.5"}, {"role": "stirrup", "bars": "Ø 6.3 c/15"}]
    row = {"state": "uls", "M": "0.3 kN.m", "V": "0.2 kN", "My": "0.4 kN.m", "Vx": "0.3 kN"}
    result = check(design(tmp_path, MEMBER | {"kind": "beam", "reinforcement": bars, "forces": [row]}))
    assert worst(result, "nbr6118/stirrup-spacing").status == "pass"
    assert not of(result, "nbr6118/minimum-side-steel")
