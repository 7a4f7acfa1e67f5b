"""One file of tables. It is opened first and read later, since another file may say what its units are."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from nbrcheck.model.errors import BadValue, InputError
from nbrcheck.model.notes import Note
from nbrcheck.model.table_answers import TableAnswers, answers_for
from nbrcheck.model.units import NumberStyle, decimal_mark, parse_quantity
from nbrcheck.model_io.source import Source
from nbrcheck.model_io.tables import headings
from nbrcheck.model_io.tables.cells import numbers
from nbrcheck.model_io.tables.delimited import read_delimited
from nbrcheck.model_io.tables.programs import is_export, is_export_heading, read_exports
from nbrcheck.model_io.tables.programs.export import Export, Sheet
from nbrcheck.model_io.tables.reader import read_table, setting_in
from nbrcheck.model_io.tables.table import UNREAD_SHEET, Grid, Table
from nbrcheck.model_io.tables.table_search import find_tables


@dataclass
class Book:
    file: str
    tables: list[Table]
    #: Those that another program wrote.
    sheets: list[Sheet]
    notes: list[Note]

    @property
    def tonne_force(self) -> float | None:
        """What its project table says. A bad value is left for reading to report."""
        for row in (row for table in self.tables if table.subject == "project" for row in table.rows):
            with suppress(BadValue):
                if (setting := setting_in(row)) and setting[0] == "tonne_force":
                    return parse_quantity(setting[1], "kN")
        return None

    @cached_property
    def _mark(self) -> str | None:
        return decimal_mark(numbers(self.tables))

    def read_settings(self, tonne_force: float) -> list[Source]:
        """Its tables about the project, which may answer for the other tables."""
        style = NumberStyle(self._mark, tonne_force)
        return [read_table(table, style, TableAnswers()) for table in self.tables if table.subject == "project"]

    def read(self, tonne_force: float, entries: Iterable[TableAnswers]) -> tuple[list[Source], list[Export]]:
        """The rest. What is wrong with a table is in its source's `problems`."""
        style, answers = NumberStyle(self._mark, tonne_force), answers_for(self.file, entries)
        for sheet in self.sheets:
            sheet.answers, sheet.tonne_force = answers, tonne_force
        exports = read_exports(self.sheets)
        if problems := [problem for sheet in self.sheets for problem in sheet.problems]:
            raise InputError(*problems)
        return [read_table(table, style, answers) for table in self.tables if table.subject != "project"], exports


def _score(cells: list[str]) -> int:
    return len(cells) if is_export_heading(cells) else headings.header_score(cells)


def _is_guide(grid: Grid) -> bool:
    """With anything beside its first column, it is read like any other."""
    return bool(grid.rows) and grid.rows[0].cell(0) == UNREAD_SHEET and not any(any(r.cells[1:]) for r in grid.rows)


def grids_of(path: Path) -> list[Grid]:
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        from nbrcheck.model_io.tables.workbook import read_workbook

        return [grid for grid in read_workbook(path) if not _is_guide(grid)]
    return [read_delimited(path, _score)]


def open_book(path: Path) -> Book:
    sheets = [Sheet(str(path), grid) for grid in grids_of(path)]
    foreign = [sheet for sheet in sheets if is_export(sheet)]
    tables, notes = find_tables(path, [sheet.grid for sheet in sheets if sheet not in foreign], needed=not foreign)
    return Book(str(path), tables, foreign, notes)
