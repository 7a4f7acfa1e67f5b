"""What programs and users' rules could name in the released version, they still can."""

import importlib
import inspect
import json
import zipfile

import pytest
import yaml

import nbrcheck
from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.mechanics.registry import functions_of
from tests.running import ROOT, SAMPLES, check, cli, design, write

SAVED = ROOT / "tests" / "saved" / "format-1"
with zipfile.ZipFile(SAVED / "library.zip") as archive:
    #: The released rules and modules, less their examples.
    FILES = {name.removesuffix(".yaml"): archive.read(name).decode() for name in archive.namelist()}
RULES = [name for name in FILES if "/_" not in name]
MECHANICS = json.loads((SAVED / "mechanics.json").read_text())


@pytest.mark.parametrize(
    ("module", "name"),
    [
        ("api", "check"),
        ("checks.result", "Finding"),
        ("checks.result", "Result"),
        ("model_io.errors", "InputError"),
        ("reports.output", "write_report"),
    ],
)
def test_exported_names_stay_in_their_modules(module, name):
    assert getattr(importlib.import_module(f"nbrcheck.{module}"), name) is getattr(nbrcheck, name)


def test_rule_ids_stay():
    assert [name for name in RULES if name not in load_library().rules] == []


@pytest.mark.parametrize("module", MECHANICS)
def test_mechanics_keep_their_functions_and_arguments(module):
    for name, released in MECHANICS[module].items():
        now = [p for p in inspect.signature(functions_of(module)[name].body).parameters.values() if p.name != "context"]
        assert [p.name for p in now[: len(released)]] == released, name
        assert all(p.default is not p.empty for p in now[len(released) :]), name


def defined_in(name, text_of):
    data = yaml.load(text_of(name), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {*data.get("steps", ()), *data.get("tables", ())}.union(
        *(defined_in(used, text_of) for used in data.get("uses", ()))
    )


@pytest.mark.parametrize("module", [name for name in FILES if name not in RULES])
def test_modules_keep_their_steps_and_tables(module):
    now = defined_in(module, lambda name: (ROOT / "nbrcheck" / "rules" / f"{name}.yaml").read_text(encoding="utf-8"))
    assert defined_in(module, FILES.get) - now == set()


@pytest.mark.parametrize("folder", sorted({name.split("/")[0] for name in RULES}))
def test_each_released_rule_still_loads_as_a_users_own(tmp_path, folder):
    own = [name for name in RULES if name.startswith(f"{folder}/")]
    for name in own:
        write(tmp_path, FILES[name], f"{name}-mine.yaml")
    assert {f"{name}-mine" for name in own} <= load_library([tmp_path]).rules.keys()


def test_a_users_rule():
    assert cli("rules", "--rules", SAVED / "rules", "--test").exit_code == 0


def test_what_init_wrote():
    filled, bare = check(SAMPLES / "frame.ifc", SAVED / "init.yaml"), check(SAMPLES / "frame.ifc")
    assert (filled.summary, filled.summary["fail"] > 0) == (bare.summary, True)


def test_a_name_that_a_module_gains_leaves_a_users_rule_as_it_was(tmp_path, monkeypatch):
    """`fcd` of C28 is 20 MPa, whatever the rule means by `fck`."""
    rule = "title: T\nbasis: method\nsource: S\nevidence: corroborated\nseverity: major\nuses: [nbr6118/_materials]\n"
    write(tmp_path, rule + "steps: {fck: 3 * MPa}\nrequire: fck <= fcd\nunit: MPa\n", "rules/own.yaml")
    model = design(tmp_path, {"id": "V", "kind": "beam", "concrete": "28 MPa"})
    assert "is taken" in cli("check", model, "--rules", tmp_path / "rules").stderr
    monkeypatch.setattr("nbrcheck.language.scope.released_names", lambda modules: set())
    [finding] = check(model, rules=tmp_path / "rules", select="own").findings
    assert (finding.value, finding.limit) == (3, 20)
