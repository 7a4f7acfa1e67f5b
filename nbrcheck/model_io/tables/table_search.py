"""Find the tables in a file: each header, the units under it, and its rows."""

from __future__ import annotations

import re
from collections import Counter
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

from nbrcheck.model.errors import InputError, Problem, quoted, suggestion
from nbrcheck.model.forces import COMPONENTS
from nbrcheck.model.notes import Note
from nbrcheck.model.record import fold
from nbrcheck.model.text import Text
from nbrcheck.model_io.tables import headings
from nbrcheck.model_io.tables.delimited import read_delimited
from nbrcheck.model_io.tables.hidden import vet_hidden
from nbrcheck.model_io.tables.table import BLANKS, Grid, Row, Subject, Table

_UNIT_LABELS = ("", "unit", "units", "unidade", "unidades", "un", "unid", "golpes", "blows", "golpes30cm")
_WHOLE = re.compile(r"[+-]?[\d.]+")
_NO_HEADER = Text(
    "no header row was found. A table of forces starts with `element; case; state; N (kN)`, one of boreholes with "
    "`borehole; depth (m); N; soil`, one of members with `element; kind; section`, and one of bars with "
    "`element; role; bars`",
    "não foi encontrada a linha de cabeçalho. Uma tabela de esforços começa com `elemento; caso; estado; N (kN)`, uma "
    "de sondagens com `sondagem; profundidade (m); N; solo`, uma de peças com `elemento; tipo; seção`, e uma de "
    "armaduras com `elemento; função; barras`",
)


def open_tables(path: Path) -> tuple[list[Table], list[Note]]:
    """The file's tables, not yet read, since another file may say what a tonne-force is worth."""
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        from nbrcheck.model_io.tables.workbook import read_workbook

        grids = read_workbook(path)
    else:
        grids = [read_delimited(path, headings.header_score)]
    tables: list[Table] = []
    notes: list[Note] = []
    problems = []
    for grid in grids:
        found = _tables(str(path), grid)
        tables += found
        notes += [note for table in found for note in vet_hidden(table, grid)]
        first = found[0].header.number if found else float("inf")
        before = [row for row in grid.rows if row.number < first]
        if lost := next((row for row in before if _is_headless(row)), None):
            place = Table(str(path), grid.sheet, "forces", lost, []).place(lost)
            problems.append(Problem(str(path), place, _NO_HEADER))
        elif before and not found:
            text = Text(
                "{file}: sheet {sheet} has no known header, and was not read",
                "{file}: a planilha {sheet} não tem cabeçalho conhecido, e não foi lida",
            )
            figures = any(sum(map(bool, row.cells)) > 1 for row in before)
            filled = text.fill(file=path.name, sheet=quoted(grid.sheet))
            notes.append(Note(filled, level="warning" if figures else "info"))
    if problems or not tables:
        raise InputError(*problems or [Problem(str(path), "", _NO_HEADER)])
    return tables, notes


def _is_headless(row: Row) -> bool:
    """Whether a row heads a table of forces that names no elements, which must not pass for a title."""
    fields = {column.field.removeprefix("forces.") for column in headings.columns("forces", row.cells)}
    return bool(fields & set(COMPONENTS)) and bool(fields & {"case", "state", "action"})


@lru_cache(maxsize=4096)
def _opens_header(cell: str) -> bool:
    """A quick test that spares most rows the full one."""
    subjects: tuple[Subject, ...] = ("forces", "boreholes")
    known = (headings.understand(subject, cell) for subject in subjects)
    return fold(cell) in ("project", "projeto") or any(
        each[0].field in ("id", "name", "readings.depth") for each in known if each
    )


def _tables(file: str, grid: Grid) -> list[Table]:
    tables: list[Table] = []
    for row in grid.rows:
        table = tables[-1] if tables else None
        words = [cell for cell in row.cells if cell[:1].isalpha() or cell[:1] in ("Ø", "ø")]
        subject = headings.subject_of(row.cells) if any(map(_opens_header, words)) else None
        if table and subject and (len(words) < sum(map(bool, row.cells)) or _is_setting(table, row)):
            subject = None
        if subject:
            tables.append(_start(file, grid.sheet, subject, row))
        elif table is None or (row.cells[0].startswith("#") and not any(row.cells[1:])):
            continue
        elif table.rows or not _take_units(table, row):
            table.rows.append(row)
    for table, following in pairwise(tables):
        # A lone text just above the next header is that table's title.
        last = table.rows[-1] if table.rows else None
        if last and following.header.number - last.number < 3 and sum(map(bool, last.cells)) == 1:
            table.rows.pop()
    for table in tables:
        _vet(table, grid.commas)
    # A title block may hold words such as `Name` and `Type`, and is no table.
    return [table for table in tables if table.rows or table is tables[-1]]


def _is_setting(table: Table, row: Row) -> bool:
    return table.subject == "project" and sum(map(bool, row.cells)) <= 2


def _start(file: str, sheet: str, subject: Subject, header: Row) -> Table:
    columns = [] if subject == "project" else headings.columns(subject, header.cells)
    table = Table(file, sheet, subject, header, [column for column in columns if column.field != headings.REMARK])
    table.ignored = {column.index for column in columns if column.field == headings.REMARK}
    return table


def _take_units(table: Table, row: Row) -> bool:
    """Whether the row gives the units of the columns; if so, they are taken."""
    units = {}
    for column in table.columns:
        cell = row.cell(column.index)
        unit = cell[1:-1].strip() if cell[:1] in "([" and cell[-1:] in ")]" else cell
        if cell == column.heading or fold(unit) in _UNIT_LABELS:
            unit = "%" if unit == "%" else ""
        elif column.like is None or any(character.isdigit() for character in unit[:1]):
            return False
        units[column.index] = unit
    if not any(map(headings.is_unit, units.values())):
        return False
    for column in table.columns:
        unit = units[column.index]
        if unit and column.unit and unit.casefold() != column.unit.casefold():
            cause = Text("the unit {unit} contradicts the heading", "a unidade {unit} contradiz o cabeçalho")
            table.refuse(row, column.heading, cause.fill(unit=quoted(unit)))
        column.unit = column.unit or unit
    return True


def _vet(table: Table, commas: bool) -> None:
    """Nothing that a table holds is left unread without a word."""
    if table.subject == "project":
        return
    header = table.header
    used = table.ignored | {column.index for column in table.columns}
    for index, heading in enumerate(header.cells):
        if heading and index not in used:
            hint = suggestion(re.split(r"\s*[(\[]", heading)[0], headings.names(table.subject))
            table.refuse(header, heading, Text("unknown column{hint}", "coluna desconhecida{hint}").fill(hint=hint))
    counts = Counter((column.field, column.state) for column in table.columns)
    for column in table.columns:
        if counts[column.field, column.state] > 1:
            table.refuse(header, column.heading, Text("this column is repeated", "esta coluna está repetida"))
    for row in table.rows:
        stray = [cell for index, cell in enumerate(row.cells) if cell not in BLANKS and not header.cell(index)]
        split = (
            commas
            and len(row.cells) > len(header.cells)
            and any(_WHOLE.fullmatch(left[-1:]) and right[:1].isdigit() for left, right in pairwise(row.cells))
        )
        if split:
            cause = Text(
                "the row has more cells than the header: a decimal comma splits a number in two, "
                "so put it in quotes or separate the cells with `;`",
                "a linha tem mais células que o cabeçalho: a vírgula decimal divide o número em dois; "
                "ponha-o entre aspas ou separe as células com `;`",
            )
            table.refuse(row, "", cause)
        elif stray:
            cause = Text("{value} stands under no heading", "{value} não está sob nenhum cabeçalho")
            table.refuse(row, "", cause.fill(value=quoted(stray[0])))
