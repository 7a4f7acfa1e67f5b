"""Every example that a rule carries, and what every built-in rule must have."""

from contextlib import nullcontext

import pytest

from nbrcheck.checks import findings as findings_module
from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.examples import disagreements, run_example
from nbrcheck.model.fields import is_field

LIBRARY = load_library()
RULES = pytest.mark.parametrize("rule", LIBRARY.rules.values(), ids=LIBRARY.rules)


@RULES
def test_examples_give_what_they_expect(rule):
    problems = []
    for number, example in enumerate(rule.file.examples, start=1):
        findings = run_example(LIBRARY, rule, example)
        problems += [f"example {number}: {text}" for text in disagreements(example, findings)]
        for finding in findings:
            problems += [
                f"example {number}: {name} is no model field" for name in finding.missing if not is_field(name)
            ]
            if finding.status not in ("missing_data", "error"):
                assert finding.steps[-1].name == "require"
    assert not problems, "\n".join(problems)


@RULES
def test_rule_is_complete(rule):
    LIBRARY.verify([rule])
    spec = rule.spec()
    expected = {example.expect for example in rule.file.examples}
    if spec.not_checked or rule.folder == "ledger":
        assert "not_applicable" in expected
        # An example holds no table file; tests/model_io/test_program_tables.py has that rule's findings.
        assert expected & {"warning", "missing_data"} or rule.id in ("ledger/table", "analysis/equilibrium")
    elif "analysis" in spec.mechanics:
        # What the analysis lacks is one finding, `analysis/loads`.
        assert expected & {"pass", "not_applicable"}
        assert expected & {"fail", "warning", "missing_data"}
    else:
        assert {"pass", "missing_data"} <= expected
        assert expected & {"fail", "warning"}
    assert spec.kinds
    assert spec.remedy
    assert spec.title.en != spec.title.pt
    assert spec.remedy.en != spec.remedy.pt
    assert spec.basis == "standard" or spec.source


@pytest.mark.parametrize("rule", [rule for rule in LIBRARY.rules.values() if rule.spec().figure], ids=lambda r: r.id)
def test_a_figure_never_crashes(rule, monkeypatch):
    """A report drops a figure that fails, so nothing else would show it."""
    monkeypatch.setattr(findings_module, "suppress", lambda *_: nullcontext())
    decided = [f for example in rule.file.examples for f in run_example(LIBRARY, rule, example) if f.origin]
    assert [figure for finding in decided if (figure := findings_module.calculation_of(finding).figure)]
