"""After any run of answers, a check with a memory gives what a fresh one gives, and runs only what they touch."""

import copy
import json
import random
import re
from collections import Counter

import pytest
import yaml

import nbrcheck
from nbrcheck.analysis import building
from nbrcheck.checks import findings
from tests.checks.test_crew import METHODS, shared, text_of
from tests.checks.test_memory import counted
from tests.running import BEAM, DEMO, ROOT, SAMPLES, check, worst, write

FRAME = SAMPLES / "frame-loads.yaml"
LOG = {
    "id": "S9",
    "water_level": "3 m",
    "readings": [{"depth": f"{n} m", "n": 4 + 2 * n, "soil": "areia"} for n in range(1, 13)],
}
OF_PROJECT = [
    *({"water_cement": value} for value in ("0.45", "0.65")),
    *({"methods": {"allowable_pressure": value}} for value in ("declared", "spt")),
    {"signs": {"base_shear": "opposes"}},
    {"footprint": "900 m2"},
]
OF_MEMBERS = [
    *({"exposure": "IV"}, {"cover": "15 mm"}, {"aggregate": "38 mm"}, {"in_soil": "true"}, {"strict_control": "true"}),
    *({"effective_length": "9 m"}, {"span": "9 m"}, {"cantilever": "true"}, {"effective_depth": "20 cm"}),
    *({"allowable_pressure": "90 kPa"}, {"settlement": "80 mm"}, {"natural_frequency": "2 Hz"}, {"borehole": "S9"}),
    *({"loads": {"live": "9 kPa"}}, {"steel": "CA-25"}, {"water_cement": "0.9"}, {"water_depth": "0 m"}),
]
FIGURE = re.compile(r"\d+(\.\d+)?(?= [a-zA-Z]+[23]?$)")


def read(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def figures(tree):
    for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
        if isinstance(value, dict | list):
            yield from figures(value)
        elif FIGURE.match(str(value)):
            yield tree, key


def answered(model, elements, chance):
    """A copy with one answer given, changed or taken back."""
    model, element, draw = copy.deepcopy(model), chance.choice(elements), chance.random()
    defaults = model.setdefault("defaults", [])
    if draw < 0.15:
        model.setdefault("project", {}).update(chance.choice(OF_PROJECT))
    elif draw < 0.6:
        where = chance.choice([{"kind": element.kind}, {"name": element.id}, {}])
        defaults.insert(0, {"where": where, "set": chance.choice(OF_MEMBERS)})
    elif draw < 0.7 and defaults:
        defaults.pop(chance.randrange(len(defaults)))
    elif found := list(
        figures(model[chance.choice([key for key, part in model.items() if type(part) in (list, dict)])])
    ):
        owner, key = chance.choice(found)
        owner[key] = FIGURE.sub(lambda match: f"{float(match[0]) * chance.choice([0.5, 2]):g}", owner[key], count=1)
    return model


def reloaded(model, elements, chance):
    """A copy with one answer that the analysis reads."""
    model, element = copy.deepcopy(model), chance.choice(elements)
    settings = model["project"]["analysis"]
    if (draw := chance.random()) < 0.3:
        settings["loads_confirmed"] = "false" if settings.get("loads_confirmed") == "true" else "true"
    elif draw < 0.45:
        settings["wind"] = chance.choice(["none", {"v0": "45 m/s", "category": "II"}])
    else:
        where = chance.choice([{"kind": element.kind}, {"name": element.id}])
        loads = {"live": f"{chance.randint(1, 20)} kPa"} if element.kind == "slab" else {"wall": "30 kN/m"}
        model["defaults"].insert(0, {"where": where, "set": chance.choice([{"loads": loads}, {"foot": "pinned"}])})
    return model


def try_answers(folder, others, path, seed, count, answer=answered, **options):
    chance, memory, model = random.Random(seed), nbrcheck.Memory(), read(path)
    model["boreholes"] = [*model.get("boreholes", ()), LOG]
    result = check(*others, write(folder, json.dumps(model), "p.json"), memory=memory, **options)
    while count:
        changed = answer(model, result.elements, chance)
        paths = [*others, write(folder, json.dumps(changed), "p.json")]
        try:
            fresh = check(*paths, **options | {"jobs": 1})
        except nbrcheck.InputError:
            continue
        model, count, result = changed, count - 1, check(*paths, memory=memory, **options)
        assert text_of(result) == text_of(fresh), f"with {count} answers to go"
        for kept, new in chance.sample(
            list(zip(result.findings, fresh.findings, strict=True)), min(8, len(fresh.findings))
        ):
            assert result.calculation(kept).steps == fresh.calculation(new).steps
    memory.close()


@pytest.mark.parametrize(
    ("others", "path", "count"),
    [
        (DEMO, FRAME, 5),
        (DEMO[:1], DEMO[1], 4),
        ((), SAMPLES / "retaining-walls.yaml", 6),
    ],
)
def test_random_answers(tmp_path, others, path, count):
    try_answers(tmp_path, others, path, 17, count)


def test_random_answers_that_the_analysis_reads(tmp_path):
    try_answers(tmp_path, DEMO, FRAME, 3, 7, reloaded)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_random_answers_with_a_helper(tmp_path, monkeypatch, method):
    sent = shared(monkeypatch, method)
    try_answers(tmp_path, DEMO, FRAME, 5, 5, lambda *given: given[2].choice([answered, reloaded])(*given), jobs=2)
    assert sent


def ran_rules(monkeypatch):
    """Counts each rule, but for the ledger's and those on a stand-in, by kind of element."""
    ran, body = Counter(), findings.Runner.check

    def counting(runner, element, *rest, **named):
        if runner.rule.folder != "ledger" and element.kind != "site" and "name" not in named:
            ran[runner.rule.id, element.kind] += 1
        return body(runner, element, *rest, **named)

    monkeypatch.setattr(findings.Runner, "check", counting)
    return ran


def test_only_what_read_an_answer_runs_again(tmp_path, monkeypatch):
    model, memory = read(FRAME), nbrcheck.Memory()
    ran, analyses = ran_rules(monkeypatch), counted(monkeypatch, building, "analyse")

    def again():
        ran.clear()
        check(*DEMO, write(tmp_path, json.dumps(model), "p.json"), memory=memory, jobs=1)
        return ran.copy()

    first = again()
    model["defaults"].append({"set": {"water_cement": "0.7"}})
    assert {rule for rule, kind in again() if kind != "footing"} == {"nbr6118/water-cement"}
    model["defaults"][2]["set"]["allowable_pressure"] = "100 kPa"
    assert {kind for _, kind in again()} == {"footing"}
    assert len(analyses) == 1
    model["defaults"][0]["set"]["loads"]["finishes"] = "3 kPa"
    loaded = again().keys()
    assert len(analyses) == 2
    assert {("nbr6118/bending", "beam"), ("nbr6118/axial-bending", "column")} <= loaded
    assert {("nbr6118/cover", "beam"), ("nbr6118/bar-spacing", "beam")} <= first.keys() - loaded
    model["project"]["analysis"]["loads_confirmed"] = "false"
    assert {("nbr6118/statics", "beam"), ("nbr6118/torsion-strut", "beam")} <= loaded - again().keys()


def test_a_changed_table_is_checked_again(tmp_path):
    model, memory, statuses = write(tmp_path, BEAM.partition("    forces:")[0]), nbrcheck.Memory(), []
    for moment in (100, 200):
        table = write(tmp_path, f"element,case,state,M (kN.m)\nV1,ELU1,uls,{moment}\n", "forces.csv")
        result = check(model, table, memory=memory)
        assert text_of(result) == text_of(check(model, table))
        statuses.append(worst(result, "nbr6118/bending").status)
    assert statuses == ["pass", "fail"]


def test_no_field_is_read_unseen():
    """A field of an element that is taken from `__dict__` must be listed in checks/reads.py."""
    folders = ("model", "language", "mechanics", "analysis", "checks/analysed")
    paths = (path for folder in folders for path in (ROOT / "nbrcheck" / folder).rglob("*.py"))
    pattern = re.compile(r"(\w+)\.(?:__dict__|model_dump)|vars\((\w+)")
    found = {(path.stem, a or b) for path in paths for a, b in pattern.findall(path.read_text(encoding="utf-8"))}
    no_elements = {"row", "group", "profile", "entry", "read", "owner", "arcs", "BaseModel", "_Blank"}
    assert {each for each in found if each[1] not in no_elements} == {
        ("bishop", "self"),
        ("declared_layout", "element"),
        # It only compares them; its copies tell what is read.
        ("kept", "element"),
        ("position", "member"),
    }


def test_a_check_that_is_stopped_spoils_nothing(tmp_path):
    def stop(stage, done, total):
        if done == 1:
            raise KeyboardInterrupt

    twice, memory = (
        BEAM + BEAM.partition("elements:\n")[2].replace("V1", "V2").replace("beam", "column"),
        nbrcheck.Memory(),
    )
    check(write(tmp_path, twice), memory=memory)
    path = write(tmp_path, twice.replace("C25", "C20"))
    with pytest.raises(KeyboardInterrupt):
        check(path, memory=memory, progress=stop)
    assert text_of(check(path, memory=memory)) == text_of(check(path))
