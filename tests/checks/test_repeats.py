"""A member that repeats gets the findings that it would get alone."""

import json

import pytest

from benchmarks.building import write_building
from nbrcheck.checks import repeats
from nbrcheck.checks.findings import Runner
from tests.running import DEMO, SAMPLES, check, design, write


def both_ways(monkeypatch, *paths, **options):
    monkeypatch.setattr(repeats, "_ENOUGH", 2)
    quick = check(*paths, **options)
    with monkeypatch.context() as patch:
        patch.setattr(repeats, "_size", id)
        patch.setattr(repeats, "_ENOUGH", 10**6)
        plain = check(*paths, **options)
    assert quick.findings == plain.findings
    for one, other in list(zip(quick.findings, plain.findings, strict=True))[::23]:
        assert quick.calculation(one) == plain.calculation(other)
    return quick


@pytest.mark.parametrize("paths", [DEMO, [SAMPLES / "building.yaml"], [SAMPLES / "suspension-bridge.yaml"]])
def test_samples(monkeypatch, paths):
    assert both_ways(monkeypatch, *paths).findings


@pytest.mark.parametrize("name", ["revit25_br_nbr6118_frame_rebar", "eberick_house_pilecaps_piles"])
def test_real_exports(monkeypatch, shared, name):
    assert both_ways(monkeypatch, shared / "ifc" / f"{name}.ifc", exposure="II", concrete="C25").findings


def test_a_frame_of_like_members_is_mostly_copied(monkeypatch, tmp_path):
    write_building(tmp_path / "frame.ifc", 200, distinct=False)
    result = both_ways(monkeypatch, tmp_path / "frame.ifc")
    worked_out = [f for f in result.findings if f.origin and isinstance(f.origin[0], Runner)]
    assert len(worked_out) < 0.5 * len([f for f in result.findings if f.origin])


@pytest.mark.parametrize(
    "require",
    ["element.at[0] <= 2 * m", "element.label != 'V3'", "element.storey != 'S3'", "len(carried(element)) == 0"],
)
def test_a_rule_that_tells_members_apart_runs_on_each(monkeypatch, tmp_path, require):
    rule = {"title": "T", "basis": "practice", "source": "S", "evidence": "corroborated", "severity": "minor"}
    write(tmp_path, json.dumps(rule | {"kinds": ["beam"], "require": require}), "own/office/mine.yaml")
    beams = [{"id": f"V{n}", "kind": "beam", "at": [f"{n} m", "0 m"], "storey": f"S{n}"} for n in range(4)]
    path = design(tmp_path, *beams, {"id": "L", "kind": "slab", "supported_by": ["V3"]})
    result = both_ways(monkeypatch, path, rules=tmp_path / "own", select="office/*")
    assert [finding.status for finding in result.findings] == ["pass", "pass", "pass", "warning"]


def test_members_that_all_differ_share_the_rules_that_see_no_difference(monkeypatch, tmp_path):
    write_building(tmp_path / "frame.ifc", 100)
    result = both_ways(monkeypatch, tmp_path / "frame.ifc")
    worked_out = {f.rule for f in result.findings if f.origin and isinstance(f.origin[0], Runner)}
    assert "nbr6118/cover" in worked_out
    assert "nbr6118/concrete-class" in {f.rule for f in result.findings} - worked_out


@pytest.mark.parametrize(
    "fault",
    [
        {"concrete": "C15"},
        {"cover": "10 mm"},
        {"exposure": "IV"},
        {"forces": [{"state": "uls", "M": "400 kN.m", "V": "50 kN"}]},
        {"forces": [{"state": "uls", "M": "40 kN.m", "V": "50 kN", "Vx": "900 kN"}]},
        {"reinforcement": [{"role": "bottom", "bars": "3 Ø 16"}, {"role": "stirrup", "bars": "Ø 6.3 c/45"}]},
        {"reinforcement": [{"role": "bottom", "bars": "3 Ø 16"}, {"role": "stirrup", "bars": "Ø 4.2 c/10"}]},
        {"natural_frequency": "1 Hz"},
    ],
)
@pytest.mark.parametrize("place", [0, 7])
def test_one_faulty_member_among_its_likes_gets_the_findings_that_it_gets_alone(tmp_path, fault, place):
    bars = [{"role": "bottom", "bars": "3 Ø 16"}, {"role": "stirrup", "bars": "Ø 6.3 c/15"}]
    sound = {"kind": "beam", "section": "20 x 50 cm", "cover": "30 mm", "reinforcement": bars}
    beams = [sound | {"id": f"V{n}", "forces": [{"state": "uls", "M": "40 kN.m", "V": "50 kN"}]} for n in range(8)]
    beams[place] |= fault
    together = check(design(tmp_path, *beams))

    def said(result, name):
        return [(f.rule, f.status, f.message) for f in result.findings if f.element == name]

    for each in (beams[place], beams[3]):
        assert said(together, each["id"]) == said(check(design(tmp_path, each)), each["id"])
    assert said(together, f"V{place}") != said(together, "V3")
