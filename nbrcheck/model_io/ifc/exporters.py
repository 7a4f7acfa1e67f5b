"""The table of what differs between exporters, `exporters.yaml`."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

import yaml

from nbrcheck.model.record import fold
from nbrcheck.model.record import plain as plain


class Row(NamedTuple):
    """One place where an exporter writes a value."""

    exporter: str
    field: str
    set: str
    name: str
    unit: str | None = None


class Hint(NamedTuple):
    kind: str
    of: list[str]
    pattern: re.Pattern[str]


class Exporters:
    def __init__(self) -> None:
        text = files("nbrcheck.model_io.ifc").joinpath("exporters.yaml").read_text(encoding="utf-8")
        table = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        self.rows = [Row(exporter, **row) for exporter, rows in table["properties"].items() for row in rows]
        self.classes: dict[str, str | None] = table["classes"]
        self.if_concrete: list[str] = table["if_concrete"]
        self.in_soil: list[str] = table["in_soil"]
        self.hints = [Hint(row["kind"], row["of"], _words(row["pattern"])) for row in table["names"]]
        self.materials = [(row["material"], _words(row["pattern"])) for row in table["materials"]]
        self.pile_types = [(name, _words(pattern)) for name, pattern in table["pile_types"].items()]
        self.cold_formed, self.welded, self.ground = (_words(table[key]) for key in ("cold_formed", "welded", "ground"))
        self.ribs, self.fill, self.finishes, self.accessories = (
            _words(table[key]) for key in ("ribs", "fill", "finishes", "accessories")
        )
        self._by_name: dict[str, list[Row]] = {}
        for row in self.rows:
            self._by_name.setdefault(fold(row.name), []).append(row)

    def rows_for(self, set_name: str, folded_name: str) -> list[Row]:
        """The rows that a property fits, one for each field."""
        found: dict[str, Row] = {}
        for row in self._by_name.get(folded_name, ()):
            if row.set == "*" or _set_key(row.set) == _set_key(set_name):
                found.setdefault(row.field, row)
        return list(found.values())


exporters = cache(Exporters)


def first_match(patterns: list[tuple[str, re.Pattern[str]]], text: str) -> str | None:
    return next((name for name, pattern in patterns if pattern.search(plain(text))), None)


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(r"\b(?:" + re.sub(r" ?\| ?", "|", pattern) + r")\b")


@lru_cache(maxsize=256)
def _set_key(name: str) -> str:
    return fold(name).removeprefix("pset")
