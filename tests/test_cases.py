"""Small designs, unsafe and sound, each with the outcomes that it may get.

A row of a table in `cases/` gives the arguments of `check`. With no `element`, an outcome is the run's: `exit0`,
`exit1`, `exit3` or `refused`. With one, it is the worst status of the rules that match `rule`, `none` if they give no
finding, or `noted` if a note names the element. A YAML case starts with its hand calculation, which is model-computed.
"""

import csv
import json
from fnmatch import fnmatch

import pytest

from nbrcheck.checks.result import WORST_FIRST
from tests.running import ROOT, cli

CASES = ROOT / "tests" / "cases"
ROWS = [
    row
    for table in sorted(CASES.glob("*.tsv"))
    for row in csv.DictReader(table.read_text(encoding="utf-8").splitlines(), delimiter="\t")
]


def outcomes(row):
    done = cli("check", *row["arguments"].split(), "--json")
    if not done.stdout:
        return {"refused"}
    if not (name := row["element"]):
        return {f"exit{done.exit_code}"}
    result = json.loads(done.stdout)
    ids = {e["id"] for e in result["elements"] if name in (e["id"], e["name"])}
    assert ids or any(name in note for note in result["notes"]), f"{name} is not in the result"
    found = {f["status"] for f in result["findings"] if f["element"] in ids and fnmatch(f["rule"], row["rule"])}
    noted = {"noted" for note in result["notes"] if name in note}
    return {min(found, key=WORST_FIRST.index, default="none"), *noted}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['arguments'].split()[0]} {row['element']}".strip())
def test_case(row, monkeypatch):
    monkeypatch.chdir(CASES)
    assert outcomes(row) & set(row["allowed"].split("|")), row["why"]
