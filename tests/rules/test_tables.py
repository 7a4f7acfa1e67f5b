"""Every cell of every table of limits is pinned, in `tables/`, with where it comes from.

A `source` is a file of ../shared/standards and words that pick its rows, or else says what the figures rest on. A table
that changes with the edition is pinned once for each edition that changes it.
"""

import re

import pytest
import yaml

from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.language.library import BUILT_IN
from nbrcheck.language.rule_file import RuleFile
from nbrcheck.language.spec import ModuleSpec, RuleSpec
from tests.running import ROOT

PINS = {
    key: pin
    for path in sorted((ROOT / "tests" / "rules" / "tables").glob("*.yaml"))
    for key, pin in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader).items()
}
NUMBER = re.compile(r"\d*\.?\d+")


def written(table):
    """How its keys are read, and its cells, a row a line."""
    axes = [f"{axis.match} {axis.unit}".strip() if axis else "text" for axis in (table.row_key, table.column_key)]
    rows = [f"{key}: {', '.join(row) if isinstance(row, list) else row}" for key, row in table.rows.items()]
    head = [f"by {', '.join(table.columns)}"] if table.columns else []
    return f"{table.unit or 'number'} by {' and '.join(axes[: 1 + len(head)])}", "".join(f"{r}\n" for r in head + rows)


def tables():
    found = {}
    for path in sorted(BUILT_IN.glob("*/*.yaml")):
        file, standard = RuleFile(path), load_library().standards[path.parent.name]
        if "tables" not in file.tree.data:
            continue
        last = {}
        for edition in standard.editions or [None]:
            spec = file.read(ModuleSpec if path.stem[0] == "_" else RuleSpec, edition, standard.editions)
            for name, table in spec.tables.items():
                if written(table) != last.get(name):
                    since = f" from {edition}" if name in last else ""
                    found[f"{path.parent.name}/{path.stem} {name}{since}"] = last[name] = written(table)
    return found


def test_the_tables_are_as_pinned():
    assert tables() == {key: (pin["reads"], pin["cells"]) for key, pin in PINS.items()}


@pytest.mark.parametrize("key", [key for key, pin in PINS.items() if isinstance(pin["source"], list)])
def test_each_pinned_figure_stands_in_its_source(shared, key):
    """A zero stands for no limit."""
    file, *words = PINS[key]["source"]
    lines = (shared / "standards" / file).read_text(encoding="utf-8").splitlines()
    assert [word for word in words if not any(word in line for line in lines)] == []
    stated = {float(n) for line in lines if any(word in line for word in words) for n in NUMBER.findall(line)}
    cells = [line.rpartition(": ")[2] for line in PINS[key]["cells"].splitlines() if ": " in line]
    assert {float(n) for row in cells for n in NUMBER.findall(row)} - stated - {0} == set()
