"""The project file that holds what was typed in the forms.

Answers about members are `defaults`, which only fill gaps. So they cannot contradict the IFC, and those about a member
that the next revision lacks do not stop it.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from nbrcheck.model.errors import InputError
from nbrcheck.model_io.model_file import open_model_file, read_model
from nbrcheck.model_io.yaml_json import parse_yaml
from nbrcheck.reports.output import write_atomically

#: What an answer is about: `{}` the project, `{"file": …}` a table, `{"borehole": …}`, or `{"where": {…}}` members.
Scope = dict[str, Any]
#: Their keys are the user's names, so each is one answer.
_MAPPINGS = ("cases", "names", "storeys", "safety_factor")


class Answer(NamedTuple):
    scope: Scope
    #: As findings name it.
    field: str
    value: Any


def _prefix(scope: Scope) -> str:
    return (
        "project.tables." if "file" in scope else "boreholes." if "borehole" in scope else "" if scope else "project."
    )


class Answers:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._data: dict[str, Any] = open_model_file(path).data if path.exists() else {}

    def __iter__(self) -> Iterator[Answer]:
        for scope, record in self._records():
            own = {key: value for key, value in record.items() if key not in ("id", "file", "tables")}
            yield from (Answer(scope, field, value) for field, value in _leaves(own, _prefix(scope)))

    def get(self, scope: Scope, field: str) -> Any:
        node = next((record for each, record in self._records() if each == scope), None)
        for key in field.removeprefix(_prefix(scope)).split("."):
            node = node.get(key) if isinstance(node, dict) else None
        return node

    def put(self, scope: Scope, field: str, value: Any) -> None:
        """None takes the answer back."""
        if value is None and self.get(scope, field) is None:
            return
        *parents, name = field.removeprefix(_prefix(scope)).split(".")
        node = self._record(scope)
        for key in parents:
            if not isinstance(node.get(key), dict):
                node[key] = {}
            node = node[key]
        node[name] = value
        # The log may come from a table that is later taken out, and its name must go on meaning something.
        for log in value or () if field == "borehole" else ():
            self._record({"borehole": log})

    def save(self) -> None:
        """Unless the command line would refuse it."""
        data = _pruned(self._data)
        data["defaults"] = sorted((each for each in data.get("defaults", ()) if "set" in each), key=_named)
        used = {log for each in data["defaults"] for log in each["set"].get("borehole", ())}
        data["boreholes"] = [log for log in data.get("boreholes", ()) if len(log) > 1 or log["id"] in used]
        if "tables" in (project := data.get("project", {})):
            project["tables"] = [table for table in project["tables"] if table.keys() != {"file"}]
        data = {"format": 1} | {key: value for key, value in _pruned(data).items() if key != "format"}
        text = yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=120)
        if problems := read_model(parse_yaml(str(self.path), text)).problems:
            raise InputError(*problems)
        self.path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(self.path, text.encode())

    def _records(self) -> Iterator[tuple[Scope, dict[str, Any]]]:
        project = self._data.get("project") or {}
        yield {}, project
        yield from (({"file": table.get("file")}, table) for table in project.get("tables") or ())
        yield from (({"borehole": log["id"]}, log) for log in self._data.get("boreholes") or ())
        yield from (({"where": each.get("where") or {}}, each["set"]) for each in self._data.get("defaults") or ())

    def _record(self, scope: Scope) -> dict[str, Any]:
        project: dict[str, Any] = self._data.setdefault("project", {})
        if not scope:
            return project
        record = next((record for each, record in self._records() if each == scope), None)
        if record is not None:
            return record
        record = {}
        if "file" in scope:
            project.setdefault("tables", []).append(record := {"file": scope["file"]})
        elif "borehole" in scope:
            self._data.setdefault("boreholes", []).append(record := {"id": scope["borehole"]})
        else:
            self._data.setdefault("defaults", []).insert(0, {"where": scope["where"], "set": record})
        return record


def _named(default: dict[str, Any]) -> tuple[int, int]:
    """Of two defaults that are equally narrow the first wins, so the one that chooses fewer comes first."""
    where = default.get("where", {})
    return len(where.get("name", ())), len(where.get("kind", ()))


def _leaves(record: dict[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for key, value in record.items():
        if isinstance(value, dict) and key not in _MAPPINGS:
            yield from _leaves(value, f"{prefix}{key}.")
        elif value is not None:
            yield prefix + key, value


def _pruned(node: Any) -> Any:
    """Without blanks. An `analysis` with no settings still asks for it."""
    if isinstance(node, list):
        return [_pruned(each) for each in node]
    if not isinstance(node, dict):
        return node
    pairs = ((key, _pruned(value)) for key, value in node.items())
    return {key: value for key, value in pairs if value not in (None, [], {}) or (key, value) == ("analysis", {})}
