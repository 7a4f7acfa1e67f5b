"""The quick way through a long table of forces, for rows that are like one already read in full.

A row whose texts were met before and whose figures are plain needs no validation. Any other is left to the reader.
"""

from __future__ import annotations

import re
from operator import itemgetter
from typing import Any

from nbrcheck.model import Element, ForceRow
from nbrcheck.model.forces import COMPONENTS
from nbrcheck.model.table_answers import TableAnswers
from nbrcheck.model.units import NumberStyle, parse_unit
from nbrcheck.model_io.tables.table import BLANKS, Row, Table

_FIGURES = (*COMPONENTS, "x")
_OTHER_NAMES = {"M": "Mx", "V": "Vy"}


class PlainRows:
    @classmethod
    def of(cls, table: Table, style: NumberStyle, answers: TableAnswers) -> PlainRows | None:
        """None for a table whose rows do not each give one row of forces."""
        figures = [column for column in table.columns if column.field.removeprefix("forces.") in _FIGURES]
        names = [_OTHER_NAMES.get(name := column.field.removeprefix("forces."), name) for column in figures]
        states = {column.state for column in figures if column.field != "forces.x"}
        if table.subject != "forces" or len(states) != 1 or len(set(names)) < len(names) or answers.compression:
            return None
        if not all(column.unit and "/" not in column.unit for column in figures):
            return None
        factors = [parse_unit(column.unit, style.tonne_force).factor for column in figures]
        return cls(table, list(zip(names, (column.index for column in figures), factors, strict=True)), style)

    def __init__(self, table: Table, figures: list[tuple[str, int, float]], style: NumberStyle) -> None:
        self._table, self._figures = table, figures
        self._width = 1 + max(column.index for column in table.columns)
        taken = {index for _, index, _ in figures}
        texts = [column for column in table.columns if column.index not in taken]
        self._names = itemgetter(*(column.index for column in texts if not column.field.startswith("forces.")))
        labels = [column.index for column in texts if column.field.startswith("forces.")]
        self._labels = itemgetter(*labels) if labels else lambda cells: ()
        # `1.234` is plain only where the file's decimal mark is that one.
        either = "[.,](?:\\d{1,2}|\\d{4,17})"
        sure = f"|{re.escape(style.decimal)}\\d{{3}}" if style.decimal else ""
        self._plain = re.compile(f"-?\\d{{1,12}}(?:{either}{sure})?", re.ASCII).fullmatch
        self._elements: dict[object, tuple[Element, int | None]] = {}
        self._shared: dict[object, dict[str, Any]] = {}
        self._numbers: dict[str, float] = {}
        self._problems = len(table.problems)
        self._counts: dict[int, int] = {}

    def add(self, row: Row) -> bool:
        """Whether the row was read."""
        cells = row.cells
        if len(cells) < self._width:
            cells = cells + [""] * (self._width - len(cells))
        known, shared = self._elements.get(self._names(cells)), self._shared.get(self._labels(cells))
        if known is None or shared is None or known[1] != shared.get("span"):
            return False
        values = shared.copy()
        for name, index, factor in self._figures:
            if (number := self._numbers.get(cell := cells[index])) is not None:
                values[name] = number * factor
            elif self._plain(cell):
                values[name] = self._numbers.setdefault(cell, float(cell.replace(",", "."))) * factor
            elif cell not in BLANKS:
                return False
        if len(values) - len(shared) <= ("x" in values):
            return False
        known[0].__dict__["forces"].append(ForceRow.of(values, typed=True))
        self._counts[id(known[0])] += 1
        return True

    def learn(self, row: Row, element: Element) -> None:
        """From a row that the reader has just taken."""
        before, count = self._counts.get(id(element), 0), len(element.forces or ())
        self._counts[id(element)] = count
        if len(self._table.problems) > self._problems or count != before + 1 or not element.forces:
            return
        cells, made = row.cells + [""] * (self._width - len(row.cells)), element.forces[-1]
        self._elements[self._names(cells)] = (element, made.span)
        fields = {name: value for name, value in made.__dict__.items() if name not in _FIGURES and value is not None}
        self._shared[self._labels(cells)] = fields
