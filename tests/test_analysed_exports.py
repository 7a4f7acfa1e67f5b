"""Real exports get strength and foundation verdicts from a project file of ten lines. Figures by hand, in kN and m."""

import math

import pytest

from tests.running import check, write

HOUSE = """\
project:
  analysis: {loads_confirmed: true, wind: {v0: 35 m/s, category: IV}}
defaults:
  - {set: {steel: CA-50}}
  - {where: {kind: slab}, set: {loads: {occupancy: dwelling, finishes: 1 kPa}}}
  - {where: {kind: pile}, set: {type: bored, borehole: SP1}}
boreholes:
  - id: SP1
    readings: [{depth: 3 m, n: 8, soil: argila siltosa}, {depth: 20 m, n: 20, soil: argila siltosa}]
"""
FRAME = """\
project:
  exposure: II
  analysis: {loads_confirmed: true, wind: {v0: 35 m/s, category: IV}}
defaults:
  - {set: {concrete: C25, steel: CA-50}}
  - {where: {kind: slab}, set: {loads: {occupancy: dwelling, finishes: 1 kPa}}}
  - {where: {kind: beam}, set: {loads: {wall: 4 kN/m}}}
  - {where: {name: Foundation*}, set: {allowable_pressure: 100 kPa}}
"""


@pytest.fixture(scope="module")
def house(shared, tmp_path_factory):
    return check(shared / "ifc/eberick_house_pilecaps_piles.ifc", write(tmp_path_factory.mktemp("house"), HOUSE))


@pytest.fixture(scope="module")
def frame(shared, tmp_path_factory):
    return check(shared / "ifc/revit25_br_nbr6118_frame_rebar.ifc", write(tmp_path_factory.mktemp("frame"), FRAME))


def found(result, rule, name, part=""):
    """The most used finding of a rule on the element whose name ends so."""
    named = [f for f in result.findings if f.rule == rule and result.elements_by_id[f.element].name.endswith(name)]
    return max((f for f in named if (f.part or "").startswith(part)), key=lambda f: f.utilisation)


def passed(result):
    kinds = {e.id: e.kind for e in result.elements}
    return {
        kinds[f.element]
        for f in result.findings
        if (f.forces, f.status, f.severity) == ("analysis", "pass", "critical")
    }


def test_the_house_gets_verdicts_down_to_its_piles(house):
    assert passed(house) >= {"beam", "slab", "column", "pile_cap", "pile"}
    assert (house.summary["fail"], house.summary["error"]) == (0, 0)
    left_out = {each.element for each in house.analysis.unanalysed}
    assert [f for f in house.findings if f.element in left_out and (f.forces, f.status) == ("analysis", "pass")] == []


def test_a_ground_beam_of_the_house(house):
    """VB3 is 14 x 30 of C30 with 2.83 m clear, under a wall of 5.09 kN/m. Its end moments add up to a tenth."""
    strut, simple = found(house, "nbr6118/shear-strut", "VB3"), 1.4 * (1.05 + 5.09) * 2.83 / 2
    assert (strut.status, simple <= strut.value <= 1.1 * simple) == ("pass", True)
    # With no bars, d is at least 0.75 h.
    assert strut.limit == pytest.approx(0.27 * 0.88 * 30e3 / 1.4 * 0.14 * 0.225, rel=0.005)
    # Even the whole free moment, 8.6 kN.m, needs only 0.78 cm²; the minimum is 0.15 % of 420 cm².
    needed = [each.area for each in house.analysis.schedule if each.element == strut.element and each.unit == "cm2"]
    assert 0.63 <= min(needed) <= max(needed) <= 0.78


def test_a_stub_column_of_the_house(house):
    """PM14 is 20 x 20 x 30 cm, and takes half of two bare beams of 14 x 30, of 4.565 and 5.315 m."""
    steel = found(house, "analysis/column-steel", "PM14")
    (foot,) = (each for each in house.analysis.base_loads if each.element == steel.element)
    assert pytest.approx((1.05 * (4.565 + 5.315) / 2 + 0.3, 0), rel=0.05) == (foot.G, foot.Q)
    assert (steel.status, steel.value, steel.limit) == ("pass", pytest.approx(0.004 * 400), pytest.approx(0.08 * 400))


def test_a_pile_of_the_house(house):
    """EM14-1, Ø 30 cm by 5.05 m, under PM14 and a cap of 60 x 60 x 45 cm."""
    # Aoki–Velloso in silty clay: K = 220 kPa and α = 4 %; bored, F1 = 3 and F2 = 6.
    tip = 220 * 20 / 3 * math.pi * 0.15**2
    shaft = 0.04 * 220 * (8 * 3 + 20 * 2.05) / 6 * math.pi * 0.3
    pile = found(house, "nbr6122/pile-safety-factor", "EM14-1")
    assert (pile.status, pile.value) == ("pass", pytest.approx((tip + shaft) / (5.49 + 4.05), rel=0.03))


def test_the_frame_gets_verdicts_down_to_its_raft(frame):
    assert (passed(frame) >= {"beam", "slab", "column"}, frame.summary["error"]) == (True, 0)
    # 64 m² of slabs of 15 cm, 71 m of beams of 20 x 35 with their walls, and 53.2 m of columns above the raft.
    assert frame.analysis.totals == pytest.approx({"G": 64 * 4.75 + 71 * 5.75 + 53.2, "Q": 64 * 1.5}, rel=0.02)


def test_the_long_beam_of_the_frame_fails(frame):
    """It has 2 Ø 6.3 on each face over 5.8 m, under a wall and the side of a slab of 6 x 4 m."""
    bending = found(frame, "nbr6118/bending", "467150", "bottom")
    assert (bending.status, bending.limit) == ("fail", pytest.approx(27.1 * (0.312 - 0.0045), rel=0.01))
    free = 1.4 * (5.75 * 5.8**2 / 8 + 6.25 * 2 * (3 * 6**2 - 4 * 2**2) / 24)
    # Between a span fixed at both ends and a simple one.
    assert free / 3 < bending.value < free


def test_a_beam_of_the_frame_with_no_slab(frame):
    """It has 2 Ø 10 on each face over 3.8 m, under 1.4 × (1.75 + 4) kN/m, and is continuous at one end."""
    strut, load = found(frame, "nbr6118/shear-strut", "467132"), 8.05
    assert load * 3.8 / 2 < strut.value < 5 / 8 * load * 3.8
    assert strut.limit == pytest.approx(0.27 * 0.9 * 25e3 / 1.4 * 0.2 * 0.31, rel=0.005)
    bending = found(frame, "nbr6118/bending", "467132", "bottom")
    assert (bending.status, bending.limit) == ("pass", pytest.approx(68.3 * (0.31 - 0.011), rel=0.015))
    assert load * 3.8**2 / 24 < bending.value < load * 3.8**2 / 8


def test_the_raft_of_the_frame(frame):
    """9 x 9 m, centred on (0.49, 0.87), with 7.5 kPa of its own and 2.5 on it. The wind adds under 1 kPa."""
    feet = [(each.G + each.Q, *each.at) for each in frame.analysis.base_loads]
    turning = abs(sum(N * (x - 0.49) for N, x, _ in feet)) + abs(sum(N * (y - 0.87) for N, _, y in feet))
    raft = found(frame, "analysis/raft-pressure", "467026")
    assert (raft.status, raft.value) == ("pass", pytest.approx(861 / 81 + turning / (9**3 / 6) + 10, abs=1))
