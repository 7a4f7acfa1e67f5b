"""An absurd value anywhere stops a sound design from exiting 0.

The fields come from the model's schema, so one that is added later is tried too. Each is tried huge, tiny and negative,
on every kind of element, until one of them is refused or stops the design.
"""

import copy
import itertools
from fnmatch import fnmatch

import pytest
import yaml

from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.engine import Options, run
from nbrcheck.checks.ledger.field_reads import watched
from nbrcheck.model import Model
from nbrcheck.model.element import KINDS
from nbrcheck.model.errors import InputError
from nbrcheck.model.forces import AXES, COMPONENTS, STATES
from nbrcheck.model.record import Reading
from nbrcheck.model.text import Text
from nbrcheck.model_io.merge import merge
from nbrcheck.model_io.source import Source
from nbrcheck.model_io.validation import validate
from tests.running import ROOT

CASES = ROOT / "tests" / "cases"
DESIGNS = {
    path.stem: yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    for folder in ("sound", "sound-of-other-kinds")
    for path in sorted((CASES / folder).glob("*.yaml"))
}
#: The first element of each kind in each design.
SUBJECTS = {
    f"{name} {element['kind']}": (name, index)
    for name, data in DESIGNS.items()
    for index, element in reversed(list(enumerate(data["elements"])))
}
SCHEMA = Model.model_json_schema()["$defs"]

#: Fields that no value makes unsafe, as `kind.path` patterns, with the reason.
HARMLESS = {
    "*.at": "an element may stand anywhere",
    "*.axis": "an element may stand anywhere",
    "*.outline": "an element may stand anywhere",
    "*.place*.point": "where a measurement was taken",
}


def outcome(data):
    try:
        model = validate(Model, data, "model", lambda path: Text("", ""), Reading())
        result = run(merge([Source("model", model)]), load_library(), Options())
    except InputError:
        return "refused", []
    assert [f.message for f in result.findings if f.status == "error"] == []
    return result.exit_code(), result.findings


def numeric_fields(node, path=()):
    """Each path to a number, with its unit. A 0 in a path is the first item of a list."""
    if "$ref" in node:
        yield from numeric_fields(SCHEMA[node["$ref"].rpartition("/")[2]], path)
    elif "anyOf" in node:
        yield from numeric_fields(node["anyOf"][0], path)
    elif "properties" in node:
        for name, inner in node["properties"].items():
            yield from numeric_fields(inner, (*path, name))
    elif node.get("type") == "array":
        yield from numeric_fields(node.get("items") or node["prefixItems"][0], (*path, 0))
    elif isinstance(node.get("additionalProperties"), dict):
        yield from numeric_fields(node["additionalProperties"], (*path, "cover"))
    elif "x-unit-like" in node or node.get("type") in ("integer", "number", ["number", "string"]):
        yield path, node.get("x-unit-like", "")


def with_value(data, index, path, value):
    """A text in short notation, such as `20 x 50 cm`, gives way to the one field."""
    data = copy.deepcopy(data)
    holder = data["elements"][index]
    for key, inner in itertools.pairwise(path):
        held = holder[key] if isinstance(holder, list) else holder.get(key)
        if not isinstance(held, dict | list):
            holder[key] = [None] if inner == 0 else {}
        holder = holder[key]
    holder[path[-1]] = value
    return data


def test_every_kind_has_a_sound_design():
    kinds = {subject.split()[1] for subject in SUBJECTS}
    # The first holds the project's own figures; the others never pass.
    assert set(KINDS) - kinds == {"site", "loose_bars", "other"}
    assert {name: outcome(data)[0] for name, data in DESIGNS.items()} == dict.fromkeys(DESIGNS, 0)


@pytest.mark.parametrize("subject", SUBJECTS)
def test_forces(subject):
    """In a row of its own in each state, and added to each row that the design has."""
    name, index = SUBJECTS[subject]
    rows = DESIGNS[name]["elements"][index].get("forces", [])
    bases = [*enumerate(rows), *((len(rows), {"case": "X", "state": state}) for state in STATES)]
    passed = []
    for at, base in [*bases, (len(rows), {"action": "G"}), (len(rows), {"case": "X"})]:
        for component in AXES:
            for sign in "+-":
                row = {key: value for key, value in base.items() if key != {"Mx": "M", "Vy": "V"}.get(component)}
                row[component] = f"{sign}90000 {COMPONENTS[component]}"
                if outcome(with_value(DESIGNS[name], index, ["forces"], [*rows[:at], row, *rows[at + 1 :]]))[0] == 0:
                    passed.append(row)
    assert passed == []


@pytest.mark.parametrize("subject", SUBJECTS)
def test_fields(subject):
    name, index = SUBJECTS[subject]
    element, passed, settled = DESIGNS[name]["elements"][index], [], {"forces"}
    must_be_read = watched(steel="profile" in element or "grade" in element)
    for path, unit in numeric_fields(SCHEMA["Element"]):
        written = ".".join([element["kind"], *(key for key in path if key != 0)])
        if path[0] in settled or any(fnmatch(written, pattern) for pattern in HARMLESS):
            continue
        for number in ("9000000", "0.00001", "-9000000"):
            code, findings = outcome(with_value(DESIGNS[name], index, path, f"{number} {unit}".strip()))
            if any(f.rule == "ledger/fields" and path[0] in f.message for f in findings):
                settled.add(path[0])
            if code != 0:
                break
        else:
            # The other fields are in harmless_fields.yaml, each under its reason.
            passed += [written] if path[0] in must_be_read or path[0] in element else []
    assert passed == []
