"""The rule language, as the author of a rule meets it."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nbrcheck import InputError
from tests.running import ROOT, check, cli, design, write

BEAM = {"id": "V1", "kind": "beam", "section": "20 x 50 cm", "length": "5 m"}
HEAD = {"title": "T", "basis": "standard", "clause": "1", "evidence": "corroborated", "severity": "minor"}


def judged(folder, require, elements=(BEAM,), edition=(), **keys):
    rule = HEAD | {"kinds": ["beam"], "require": require, "remedy": "R"} | keys
    write(folder, json.dumps(rule), "own/office/mine.yaml")
    return check(design(folder, *elements), rules=folder / "own", select="office/*", edition=edition)


def test_the_rule_in_the_manual_runs_with_its_examples(tmp_path):
    text = (ROOT / "docs" / "rule-language.md").read_text(encoding="utf-8").split("```yaml\n")[1].split("```")[0]
    write(tmp_path, text, "own/office/beam-depth.yaml")
    done = cli("rules", "--rules", tmp_path / "own", "--test")
    assert (done.exit_code, done.stdout.strip()) == (0, "3 examples, 0 disagreements")


@pytest.mark.parametrize(
    ("require", "status", "over"),
    [
        ("element.section.height >= 50 * cm", "pass", False),
        ("element.section.height > 50 * cm", "fail", True),
        ("element.section.height >= (0.1 + 0.2 + 0.2) * m", "pass", False),
        ("element.section.height >= 50.0001 * cm", "fail", True),
        ("0 * cm >= element.section.height", "fail", True),
        ("-element.section.height >= 10 * cm", "fail", True),
        ("-element.section.height <= 10 * cm", "pass", False),
        ("-element.section.height >= -40 * cm", "fail", True),
        ("-element.section.height >= -60 * cm", "pass", False),
        ("element.section.height <= 0", "fail", True),
        ("10 * cm <= element.section.height <= 40 * cm", "fail", True),
    ],
)
def test_the_verdict_comes_from_the_comparison(tmp_path, require, status, over):
    (finding,) = judged(tmp_path, require).findings
    assert (finding.status, finding.utilisation > 1) == (status, over)


@pytest.mark.parametrize(
    ("keys", "status", "code"),
    [
        ({}, "fail", 1),
        ({"basis": "method", "source": "S"}, "fail", 1),
        ({"basis": "practice", "source": "S"}, "warning", 0),
        ({"evidence": "unverified"}, "warning", 3),
    ],
)
def test_what_a_miss_means(tmp_path, keys, status, code):
    result = judged(tmp_path, "element.length <= 4 * m", **keys)
    assert (result.findings[0].status, result.exit_code()) == (status, code)


@pytest.mark.parametrize(
    ("require", "keys"),
    [
        ("element.cover + element.effective_depth >= 0", {}),
        ("element.cover >= 0", {"when": "element.effective_depth > 0"}),
        ("not (element.cover < 0 or element.effective_depth < 0)", {}),
    ],
)
def test_missing_is_never_a_pass(tmp_path, require, keys):
    (finding,) = judged(tmp_path, require, **keys).findings
    assert (finding.status, "effective_depth" in finding.missing) == ("missing_data", True)


@pytest.mark.parametrize("value", ["1 / x", "sqrt(x - 1)", "ln(x)", "(x - 1) ** 0.5", "exp(1000 - 1000 * x)"])
def test_a_fault_is_an_error_for_that_element_alone(tmp_path, value):
    elements = BEAM, BEAM | {"id": "V2", "length": "6 m"}
    result = judged(tmp_path, f"{value} >= 0", elements, steps={"x": "element.length / m - 5"})
    assert ([finding.status for finding in result.findings], result.exit_code()) == (["error", "pass"], 2)


@pytest.mark.parametrize(
    "require",
    [
        "element.length + 1 * MPa >= 0",
        "1 * kN >= 1 * kN * m",
        "element.length >= 5",
        "sin(element.length) >= 0",
        "element.lenght >= 0",
        "__import__('os').getcwd() == ''",
        "open('model.json') == 0",
        "element.__class__ == 0",
        "element.model_dump() == 0",
        "(lambda: 1)() >= 0",
        "f'{element}' == ''",
        "(x := 1) >= 0",
        "'a' * 1000000 == 'a'",
        "[1] * 1000000 == [1]",
        "1" + " + 1" * 2000 + " >= 0",
        "(" * 300 + "1" + ")" * 300 + " >= 0",
        "-" * 1500 + "1 >= 0",
    ],
    ids=lambda text: text[:30],
)
def test_what_is_no_sound_formula_stops_the_library_from_loading(tmp_path, require):
    with pytest.raises(InputError, match=r"mine\.yaml.*require"):
        judged(tmp_path, require)


@pytest.mark.parametrize(
    ("require", "steps"),
    [
        ("9 ** 9 ** 9 ** 9 >= 0", {}),
        ("sum([1 " + " ".join(f"for {v} in ten" for v in "abcdefghij") + "]) >= 0", {"ten": str(list(range(10)))}),
        ("len(s35) >= 0", {"s0": "[1, 2]"} | {f"s{n}": f"s{n - 1} + s{n - 1}" for n in range(1, 36)}),
        ("a >= 0", {"a": "b", "b": "a"}),
    ],
    ids=["power", "loops", "lists", "cycle"],
)
def test_a_costly_expression_is_cut_short(tmp_path, require, steps):
    try:
        assert [finding.status for finding in judged(tmp_path, require, steps=steps).findings] == ["error"]
    except InputError as error:
        assert "mine.yaml" in str(error)


def test_a_rule_cannot_import_python_or_replace_one_of_ours(tmp_path):
    with pytest.raises(InputError, match="mechanics"):
        judged(tmp_path, "element.length >= 0", mechanics=["os"])
    write(tmp_path, json.dumps(HEAD | {"kinds": ["beam"], "require": "true", "remedy": "R"}), "b/nbr6118/cover.yaml")
    with pytest.raises(InputError, match="nbr6118/cover"):
        check(design(tmp_path, BEAM), rules=tmp_path / "b")


def test_the_calculation_is_the_formula_with_its_numbers(tmp_path):
    steps = {"h_min": {"value": "element.length / 8", "unit": "cm"}}
    (finding,) = judged(tmp_path, "element.section.height >= h_min", steps=steps, unit="cm").findings
    step = next(step for step in finding.steps if step.name == "h_min")
    assert (step.formula, step.numbers, step.value, step.unit) == ("element.length / 8", "5 m / 8", 62.5, "cm")
    assert (finding.value, finding.limit, finding.utilisation) == (50, 62.5, 1.25)


ATOMS = st.sampled_from(["0", "1", "2.5", "m", "kN", "element.length", "element.cover", "'a'", "true", "[]", "element"])
FORMS = [
    *(f"({{}} {sign} {{}})" for sign in ("+", "-", "*", "/", "**", "<", "==", "and", "or", "in", "%")),
    *(f"{name}({{}}, {{}})" for name in ("min", "hypot", "first_given", "atan2", "forces")),
    *(f"{name}({{}})" for name in ("sqrt", "len", "sum", "first", "given", "not ", "-", "any", "floor", "supports")),
    *("[{}, {}]", "{}[{}]", "({} if true else {})", "[{} for v in {}]", "{}.section"),
]
EXPRESSIONS = st.recursive(
    ATOMS, lambda inner: st.builds(str.format, st.sampled_from(FORMS), inner, inner), max_leaves=5
)


@settings(max_examples=150)
@given(EXPRESSIONS, st.sampled_from(["{}", "{} >= 0"]))
def test_any_expression_gives_a_finding_or_a_clear_error(tmp_path_factory, expression, form):
    try:
        assert len(judged(tmp_path_factory.getbasetemp(), form.format(expression)).findings) == 1
    except InputError as error:
        assert "mine.yaml" in str(error)
