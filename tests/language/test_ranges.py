"""Ranges of unknown inputs, clauses with no rule, and a limit of zero."""

import pytest

from tests.running import check, cli, design, of, write

HEAD = "title: T\nbasis: method\nsource: S\nevidence: corroborated\nseverity: major\nkinds: [beam]\n"
COVER = """\
steps:
  least: {value: element.top_cover, between: [20 * mm, 50 * mm], unit: mm}
  extra: {value: element.aggregate * 0, one_of: [0 * mm, 1 * mm, 2 * mm], unit: mm}
require: element.cover >= least + extra
unit: mm
"""


def judged(folder, rule, **fields):
    write(folder, HEAD + rule, "rules/own/rule.yaml")
    model = design(folder, {"id": "V", "kind": "beam", **fields}, project={"aggregate": None})
    return check(model, rules=folder / "rules", select="own/rule")


@pytest.mark.parametrize(
    ("cover", "status", "limit", "missing"),
    [
        ("52 mm", "pass", 52, []),
        ("19 mm", "fail", 20, []),
        ("30 mm", "missing_data", 52, ["top_cover"]),
        ("51 mm", "missing_data", 52, ["aggregate", "top_cover"]),
    ],
)
def test_a_verdict_holds_over_the_whole_range(tmp_path, cover, status, limit, missing):
    result = judged(tmp_path, COVER, cover=cover)
    [finding] = result.findings
    assert (finding.status, finding.limit, finding.missing) == (status, limit, missing)
    if status == "missing_data":
        assert "At best" in finding.message
    else:
        steps = {step.name: step.value for step in result.calculation(finding).steps}
        assert steps["least"] + steps["extra"] == limit


def test_a_given_value_closes_the_range(tmp_path):
    [finding] = judged(tmp_path, COVER, cover="30 mm", top_cover="35 mm").findings
    assert (finding.status, finding.limit) == ("fail", 35)


ROWS = [{"state": "uls", "case": name, "M": f"{moment} kN.m"} for name, moment in (("a", 10), ("b", -10))]


@pytest.mark.parametrize(
    ("unknown", "status"), [("element.redistribution", "fail"), ("case.T / case.M", "missing_data")]
)
def test_an_unknown_is_shared_by_the_turns_unless_it_belongs_to_one(tmp_path, unknown, status):
    rule = f"worst: case in element.forces\nsteps:\n  sense: {{value: {unknown}, one_of: [1, -1]}}\n"
    [finding] = judged(tmp_path, rule + "require: sense * case.M <= 5 * kN * m", forces=ROWS).findings
    assert finding.status == status


def test_each_turn_is_settled_apart(tmp_path):
    rule = "each: case in element.forces\nsteps:\n  k: {value: element.redistribution, between: [1, 2]}\n"
    result = judged(tmp_path, rule + "require: k * case.M <= 15 * kN * m", forces=ROWS)
    assert [(f.case, f.status) for f in result.findings] == [("a", "missing_data"), ("b", "pass")]


def test_a_rule_that_may_not_apply_does_not_fail(tmp_path):
    rule = "steps:\n  buried: {value: element.in_soil, one_of: [true, false]}\nwhen: buried\n"
    [finding] = judged(tmp_path, rule + "require: element.cover >= 45 * mm", cover="25 mm").findings
    assert (finding.status, finding.missing) == ("missing_data", ["in_soil"])


@pytest.mark.parametrize(("fields", "found"), [({"length": "30 m"}, ["warning"]), ({"length": "3 m"}, []), ({}, [])])
def test_a_clause_with_no_rule_speaks_where_it_is_known_to_apply(tmp_path, fields, found):
    result = judged(tmp_path, "not_checked: true\nwhen: element.length > 20 * m\nnote: A long beam\n", **fields)
    assert [f.status for f in of(result, "own/rule")] == found
    assert all(f.message == "T: not checked. A long beam." for f in result.findings)
    assert result.exit_code() == 3


def test_a_rule_needs_a_requirement(tmp_path):
    write(tmp_path, HEAD, "own/rule.yaml")
    assert "either `require` or `not_checked: true`" in cli("rules", "--rules", tmp_path).stderr


@pytest.mark.parametrize("stress", ["(0.1 + 0.2) * MPa - 0.3 * MPa", "0.3 * MPa - (0.1 + 0.2) * MPa"])
def test_rounding_does_not_decide_at_a_limit_of_zero(tmp_path, stress):
    assert (0.1 + 0.2) * 1e6 != 0.3 * 1e6
    [finding] = judged(tmp_path, f"require: {stress} <= 0\nunit: MPa\n").findings
    assert (finding.status, finding.value) == ("pass", 0)
