"""Tables of limits. A key outside a table, or an empty cell, is missing data and never a guess."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

from nbrcheck.language.builtins import strict
from nbrcheck.language.code import Code
from nbrcheck.language.spec import AxisSpec, TableSpec
from nbrcheck.language.types import TEXT, Type, accept, quantity
from nbrcheck.language.values import Lack, Unknown
from nbrcheck.model.errors import BadValue
from nbrcheck.model.text import Text
from nbrcheck.model.units import parse_number, parse_unit


class _Axis:
    def __init__(self, keys: Sequence[str], spec: AxisSpec | None) -> None:
        self.match = spec.match if spec else "exact"
        self.type = quantity(spec.unit) if spec else Type("text", choices=frozenset(keys))
        self.words = {key: index for index, key in enumerate(keys)}
        self.numbers = [_number(key, spec.unit) for key in keys] if spec else []
        if any(a >= b for a, b in pairwise(self.numbers)):
            raise BadValue("a table's keys must rise", "as chaves de uma tabela devem ser crescentes")

    def find(self, key: Any) -> list[tuple[int, float]]:
        """The positions that `key` reads, each with its weight."""
        if not self.numbers:
            return [(self.words[key], 1.0)] if key in self.words else []
        for index, number in enumerate(self.numbers):
            if math.isclose(key, number):
                return [(index, 1.0)]
            if key < number:
                if self.match == "up":
                    return [(index, 1.0)]
                if index == 0 or self.match == "exact":
                    return []
                if self.match == "down":
                    return [(index - 1, 1.0)]
                share = (key - self.numbers[index - 1]) / (number - self.numbers[index - 1])
                return [(index - 1, 1 - share), (index, share)]
        return [(len(self.numbers) - 1, 1.0)] if self.match == "down" else []


def _number(text: str, unit: str) -> float:
    return math.inf if text == "inf" else parse_number(text) * parse_unit(unit).factor


class Table:
    """Called like a function: `table(row)` or `table(row, column)`."""

    def __init__(self, name: str, spec: TableSpec) -> None:
        self.name, self.spec = name, spec
        self.type = TEXT if spec.unit == "text" else quantity(spec.unit)
        self.axes = [_Axis(list(spec.rows), spec.row_key)]
        if spec.columns:
            self.axes.append(_Axis(spec.columns, spec.column_key))
        self.cells = [self._row(key, row) for key, row in spec.rows.items()]
        if self.type is TEXT and any(axis.match == "linear" for axis in self.axes):
            raise BadValue("texts cannot be interpolated", "textos não podem ser interpolados")

    def _row(self, key: str, row: Any) -> list[Any]:
        cells = row if isinstance(row, list) else [row]
        if len(cells) != len(self.spec.columns or "-") or not all(isinstance(cell, str | None) for cell in cells):
            raise BadValue("row {key} needs one value a column", "a linha {key} exige um valor por coluna", key=key)
        return [None if c in (None, "-") else c if self.type is TEXT else _number(c, self.spec.unit) for c in cells]

    def call(self, arguments: Sequence[Code], keywords: Mapping[str, Code]) -> Code:
        if keywords or len(arguments) != len(self.axes):
            raise BadValue("{name} takes {n} keys", "{name} exige {n} chaves", name=self.name, n=len(self.axes))
        for axis, argument in zip(self.axes, arguments, strict=True):
            accept(axis.type, argument.type)
        why = Text("the case is outside {table}", "o caso está fora de {table}").fill(table=self._label)
        outside = [Unknown([Lack(self.spec.missing or code.field or self.name, why)]) for code in arguments]

        @lru_cache(maxsize=256)
        def look_up(row: Any, column: Any = None) -> Any:
            rows = self.axes[0].find(row)
            columns = self.axes[1].find(column) if len(self.axes) > 1 else [(0, 1.0)]
            cells = [(self.cells[r][c], a * b) for r, a in rows for c, b in columns]
            if not cells or any(cell is None for cell, _ in cells):
                return outside[-1 if rows else 0]
            return cells[0][0] if len(cells) == 1 else sum(cell * weight for cell, weight in cells)

        return strict(look_up, self.type, arguments)

    @property
    def _label(self) -> Text:
        return clause_text(self.spec.clause or self.name)


def clause_text(clause: str) -> Text:
    """A clause reference is written once, in English; only its few words need translating."""
    portuguese = clause
    for en, pt in (("table", "tabela"), ("Table", "Tabela"), ("note", "nota"), ("nnex", "nexo"), (" and ", " e ")):
        portuguese = portuguese.replace(en, pt)
    return Text(clause, portuguese)
