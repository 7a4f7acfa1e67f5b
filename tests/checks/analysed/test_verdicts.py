"""Verdicts by the forces of the analysis. The figures are worked by hand, in kN and m, for C25 and CA-50."""

import io
import json
import re

import openpyxl
import pytest

from nbrcheck.reports.output import write_report
from tests.analysis.designs import CALM, beam, column, points, slab
from tests.analysis.test_slabs import grid
from tests.running import DEMO, SAMPLES, check, cli, design, of, worst

UNCONFIRMED = {"wind": "none"}
TIES = {"role": "stirrup", "bars": "Ø 8 c/15", "legs": 2}


def bars(bottom, top="2 Ø 8"):
    return {"cover": "30 mm", "reinforcement": [{"role": "bottom", "bars": bottom}, {"role": "top", "bars": top}, TIES]}


def run(folder, elements, settings=CALM, **options):
    return check(design(folder, *elements, project={"analysis": settings}), **options)


def simple(wall=20, **fields):
    """5 m between hinges: M = 1.4 × (20 + 2.5) × 5² / 8 = 98.4."""
    span = beam("V1", (0, 0, 3), (5, 0, 3), loads={"wall": f"{wall} kN/m"}, **{"hinges": ["start", "end"]} | fields)
    return [span, column("P1", 0, 0, section="20 x 40 cm"), column("P2", 5, 0, section="20 x 40 cm")]


def two_spans(bottom, top):
    """Two of 5 m: 98.4 over the middle support, and 55.4 in the spans."""
    span = beam("V1", (0, 0, 3), (10, 0, 3), loads={"wall": "20 kN/m"}, hinges=["start", "end"], **bars(bottom, top))
    return [span, *(column(f"P{x}", x, 0, section="20 x 40 cm") for x in (0, 5, 10))]


def test_a_beam_passes_only_with_the_loads_confirmed(tmp_path):
    # 3 Ø 16: 262.3 × (0.454 − 0.043) = 107.7.
    sound = worst(run(tmp_path, simple(**bars("3 Ø 16"))), "nbr6118/bending")
    assert (sound.status, sound.forces) == ("pass", "analysis")
    assert (sound.value, sound.limit) == pytest.approx((98.4, 107.7), rel=0.01)

    result = run(tmp_path, simple(**bars("3 Ø 16")), UNCONFIRMED)
    held = worst(result, "nbr6118/bending")
    assert (held.status, held.missing) == ("warning", ["project.analysis.loads_confirmed"])
    assert float(re.search(r"fail at about ([\d.]+) times", held.message)[1]) == pytest.approx(107.7 / 98.4, rel=0.01)
    assert [f for f in result.findings if f.forces == "analysis" and f.status == "pass"] == []
    assert len([f for f in result.findings if f.element == "V1" and f.provisional]) <= 4


@pytest.mark.parametrize("settings", [CALM, UNCONFIRMED])
def test_a_determinate_moment_fails_whether_or_not_the_loads_are_confirmed(tmp_path, settings):
    # 2 Ø 12.5: 106.7 × (0.456 − 0.018) = 46.8.
    result = run(tmp_path, simple(**bars("2 Ø 12,5")), settings)
    found = worst(result, "nbr6118/bending")
    assert (found.status, found.forces, result.exit_code()) == ("fail", "analysis", 1)
    assert (found.value, found.limit) == pytest.approx((98.4, 46.8), rel=0.015)
    assert of(result, "analysis/span-strength") == []


def test_a_cantilever_is_never_redistributed(tmp_path):
    # 1.4 × 22.5 × 1.9² / 2 = 56.9 at the face, against 46.8.
    arm = beam("V1", (0, 0, 3), (7, 0, 3), loads={"wall": "20 kN/m"}, **bars("3 Ø 16", "2 Ø 12,5"))
    found = worst(run(tmp_path, [arm, *simple()[1:]]), "nbr6118/bending")
    assert (found.status, found.part) == ("fail", "top, cantilever 2")
    assert found.value == pytest.approx(56.9, rel=0.01)


def test_hogging_that_may_be_redistributed_passes(tmp_path):
    # 2 Ø 16 on top resist 74.3, under the 88 at the support's face; with δ = 0.75 the span takes 66.
    result = run(tmp_path, two_spans("2 Ø 16", "2 Ø 16"))
    assert {f.status for f in of(result, "nbr6118/bending")} == {"pass"}
    assert "δ = 0." in next(f for f in of(result, "nbr6118/bending") if f.part.startswith("top")).message


def test_semi_rigid_joints_redistribute_no_more_than_the_standard_allows(tmp_path):
    # 4 Ø 10 on top resist 136.6 × (0.457 − 0.022) = 59.4, under 0.75 × 88 = 66.
    result = run(tmp_path, two_spans("3 Ø 16", "4 Ø 10"))
    assert {f.status for f in of(result, "nbr6118/bending") if f.part.startswith("top")} == {"warning"}


def test_a_frame_beam_designed_as_hinged_does_not_fail(tmp_path):
    stiff = [column(name, x, 0, section="60 x 20 cm") for name, x in (("P1", 0), ("P2", 5))]
    result = run(tmp_path, [simple(hinges=None, **bars("3 Ø 16"))[0], *stiff])
    top = next(f for f in of(result, "nbr6118/bending") if f.part.startswith("top"))
    assert (top.status, result.complete) == ("warning", False)
    assert "depends on the model" in top.message


def test_a_span_fails_where_no_section_does_in_every_model(tmp_path):
    # 1.4 × 22.5 × 4.8² / 8 = 90.7 needs more than 46.8 below and 30.5 on top.
    result = run(tmp_path, simple(hinges=None, **bars("2 Ø 12,5", "2 Ø 10")))
    failed = {f.rule for f in result.findings if f.status == "fail"}
    assert len(failed & {"nbr6118/bending", "analysis/span-strength"}) == 1


def post(load, **fields):
    cage = [{"role": "longitudinal", "bars": "4 Ø 16"}, TIES]
    own = {"loads": {"points": {"permanent": f"{load} kN"}}, "cover": "30 mm", "reinforcement": cage}
    return column("P1", 0, 0, section="50 x 50 cm", cantilever=True, **own | fields)


@pytest.mark.parametrize(("load", "status"), [(800, "pass"), (3200, "fail")])
def test_a_column_and_its_footing(tmp_path, load, status):
    # NRd = 2500 × 1.518 + 8.04 × 42 = 4133, against 1.4 × 3219. The ground takes (load + 18.75 + 60) / 4.
    footing = {"id": "S1", "kind": "footing", "section": "200 x 200 cm", "height": "60 cm", "at": ["0 m", "0 m", "0 m"]}
    result = run(tmp_path, [post(load, supported_by=["S1"]), footing | {"allowable_pressure": "300 kPa"}])
    pressure = worst(result, "nbr6122/bearing-pressure")
    assert (worst(result, "nbr6118/axial-bending").status, pressure.status, pressure.forces) == (
        status,
        status,
        "analysis",
    )
    assert pressure.value == pytest.approx((load + 78.75) / 4, rel=0.04)


def test_the_designers_forces_govern_and_are_audited(tmp_path):
    result = run(tmp_path, [post(800, forces=[{"state": "uls", "N": "700 kN"}])])
    assert worst(result, "nbr6118/axial-bending").forces == "given"
    total = worst(result, "analysis/total-load")
    assert (total.status, total.value) == ("fail", pytest.approx(500))
    assert result.analysis.base_loads[0].given == pytest.approx(500)


def test_what_carries_an_unanalysed_member_never_passes(tmp_path):
    timber = beam("V1", (0, 0, 3), (5, 0, 3), material="timber")
    cage = {"cover": "30 mm", "reinforcement": post(0)["reinforcement"]}
    result = run(tmp_path, [timber, *(each | cage for each in simple()[1:])])
    assert {each.element for each in result.analysis.unanalysed} == {"V1", "P1", "P2"}
    assert worst(result, "nbr6118/axial-bending").status == "warning"
    assert [f for f in result.findings if f.forces and f.status == "pass" and f.element != "structure"] == []


def floor(thickness="20 cm", **loads):
    posts = [column(f"P{x}{y}", x, y, section="30 x 30 cm") for x in (0, 5, 10) for y in (0, 5, 10)]
    return [slab("L1", -0.15, -0.15, 10.15, 10.15, thickness=thickness, cover="25 mm", loads=loads or None), *posts]


def test_what_nobody_gave_is_asked_for_once(tmp_path):
    result = check(design(tmp_path, *floor()), analyse=True)
    (asked,) = of(result, "analysis/loads")
    assert {"project.analysis.wind", "project.analysis.loads_confirmed"} < set(asked.missing)
    assert any(field.startswith("loads") for field in asked.missing)
    assert [f for f in result.findings if f.forces == "analysis" and f.status == "pass"] == []


def test_a_flat_slab_with_no_bars_is_checked_for_punching(tmp_path):
    # The middle column takes from 25 m² to 1.25² times that, of 1.4 × (5 + 1 + 2) kPa.
    result = run(tmp_path, floor(live="2 kPa", finishes="1 kPa"))
    struts = of(result, "nbr6118/punching-strut")
    assert {(f.status, f.forces) for f in struts} == {("pass", "analysis")}
    middle = next(f for f in struts if f.part == "P55")
    assert 280 < next(step.value for step in result.calculation(middle).steps if step.name == "FSd") < 440


def test_the_result_and_the_reports_hold_the_analysis(tmp_path):
    path = design(tmp_path, *simple(effective_depth="46 cm"))
    data = json.loads(cli("check", path, "--analyse", "--json").stdout)
    # 22.5 kN/m on 5 m, and two columns of 6 kN.
    assert data["analysis"]["totals"] == pytest.approx({"G": 124.5, "Q": 0}, rel=0.015)
    assert [each["G"] for each in data["analysis"]["base_loads"]] == pytest.approx([62.25, 62.25], rel=0.015)
    # y = 0.46 (1 − √(1 − 2 × 98.4 / 642.4)) = 0.0769, and As = 98.4 / (43.48 × 0.4216).
    needed = {each["part"]: each["area"] for each in data["analysis"]["schedule"] if each["element"] == "V1"}
    assert needed["bottom span 1"] == pytest.approx(5.37, rel=0.01)
    assert {f.get("forces") for f in data["findings"]} == {None, "analysis"}
    assert "analysis" not in json.loads(cli("check", path, "--json").stdout)


def test_the_demo_is_analysed_and_shown(tmp_path):
    result = check(*DEMO, SAMPLES / "frame-loads.yaml", lang="pt")
    envelope = result.analysis.envelope(worst(result, "nbr6118/bending", "V7").element)
    # 2 Ø 6.3: 27.1 × (0.362 − 0.004) = 9.7.
    assert max(envelope.resists_sagging) == pytest.approx(9.7, rel=0.03)
    assert max(envelope.sagging) > 9.7
    for name in ("r.html", "r.xlsx", "r.pdf"):
        write_report(result, tmp_path / name)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(said in page for said in ("Planta de cargas", "V7", "momentos de cálculo", 'id="idealised"'))
    assert "Cargas nas fundações" in openpyxl.load_workbook(io.BytesIO((tmp_path / "r.xlsx").read_bytes())).sheetnames


def test_walls_load_their_footings(tmp_path):
    def side(name, x):
        wall = {"id": name, "kind": "wall", "thickness": "15 cm", "height": "3 m", "axis": points((x, 0, 3), (x, 4, 3))}
        plan = {"section": "100 x 400 cm", "at": [f"{x} m", "2 m", "0 m"], "allowable_pressure": "200 kPa"}
        return [wall | {"supported_by": [f"S{name}"]}, {"id": f"S{name}", "kind": "footing", "height": "40 cm", **plan}]

    roof = slab("L1", 0, 0, 4, 4, loads={"live": "2 kPa", "finishes": "1 kPa"})
    pressure = worst(run(tmp_path, [*side("W1", 0), *side("W2", 4), roof]), "nbr6122/bearing-pressure")
    # On each square metre: 11.25 of wall, 12 of slab and 10 of footing; the slab's edge adds a little moment.
    assert (pressure.status, pressure.forces, 32 < pressure.value < 45) == ("pass", "analysis", True)


@pytest.mark.parametrize(("settings", "status"), [(CALM, {"pass"}), (UNCONFIRMED, {"warning"})])
def test_a_steel_beam_gets_its_deflection(tmp_path, settings, status):
    plates = {"height": "300 mm", "width": "150 mm", "web_thickness": "8 mm", "flange_thickness": "10 mm"}
    steel = {"material": "steel", "grade": "A572-50", "fully_braced": True, "profile": {"shape": "I", **plates}}
    span = simple()[0] | steel | {"section": None, "loads": {"lines": {"permanent": "4 kN/m", "live": "6 kN/m"}}}
    result = run(tmp_path, [span, *simple()[1:]], settings, select="nbr8800/deflection")
    (found,) = of(result, "nbr8800/deflection")
    # I = 7773 cm⁴, and it weighs 0.41 kN/m: 5 × 10.41 × 5⁴ / (384 × 200e6 × 7.773e-5) = 5.45 mm.
    assert ({found.status}, found.forces, found.value) == (status, "analysis", pytest.approx(5.45, rel=0.06))


def test_a_span_that_never_sags_does_not_hide_how_far_the_analysis_lowers_it(tmp_path):
    """The spur only hogs, and the analysis takes it as a cantilever: its limit is 2 × 4 m / 250."""
    spur = [column("C", 4, 4), beam("B", (0, 4, 3), (4, 4, 3), **bars("3 Ø 16", "3 Ø 16"))]
    floor = slab("L", 0, 0, 8, 8, thickness="18 cm", loads={"finishes": "6 kPa", "live": "2 kPa"})
    result = run(tmp_path, [*grid([0, 8], [0, 8]), *spur, floor])
    assert worst(result, "nbr6118/deflection-of-spans", "B").value == 0
    ours = worst(result, "analysis/deflection", "B")
    assert (ours.status, ours.limit) == ("warning", 32)
