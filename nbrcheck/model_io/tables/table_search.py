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
from nbrcheck.model.units import parse_unit, split_quantity
from nbrcheck.model_io.tables import headings
from nbrcheck.model_io.tables.hidden import vet_hidden
from nbrcheck.model_io.tables.table import BLANKS, Grid, Row, Subject, Table

_UNIT_LABELS = ("", "unit", "units", "unidade", "unidades", "un", "unid", "golpes", "blows", "golpes30cm")
_OPENERS = ("project", "projeto", "defaultfor", "padraopara", "item", "rule", "regra")
_WHOLE = re.compile(r"[+-]?[\d.]+")
_OTHER_AXES = ("fx", "fy", "fz", "mz", "vz", "v2", "v3", "m2", "m3")
_COUNTERS = ("no", "n", "num", "numero", "linha", "row", "ordem", "rev", "revisao", "revision", "data", "date", "folha")
_WHOSE_AXES = Text(
    "programs mean different forces by this name, and by the MX and MY beside it. Give the program's own export, "
    "unedited, or head the columns N, Vx, Vy, Mx, My and T",
    "cada programa dá um sentido a este nome, e aos MX e MY ao lado dele. Use a exportação do próprio programa, sem "
    "editá-la, ou nomeie as colunas N, Vx, Vy, Mx, My e T",
)
_UNKNOWN = Text(
    "unknown column{hint}; if it is only a remark, start its heading with `obs`",
    "coluna desconhecida{hint}; se for só uma anotação, comece o cabeçalho com `obs`",
)
_UNREAD = Text(
    "{file}: these columns are not known, and were not read: {names}",
    "{file}: estas colunas não são conhecidas, e não foram lidas: {names}",
)
_NO_HEADER = Text(
    "no header row was found. A table of forces starts with `element; case; state; N (kN)`, one of boreholes with "
    "`borehole; depth (m); N; soil`, one of members with `element; kind; section`, and one of bars with "
    "`element; role; bars`",
    "não foi encontrada a linha de cabeçalho. Uma tabela de esforços começa com `elemento; caso; estado; N (kN)`, uma "
    "de sondagens com `sondagem; profundidade (m); N; solo`, uma de peças com `elemento; tipo; seção`, e uma de "
    "armaduras com `elemento; função; barras`",
)


def find_tables(path: Path, grids: list[Grid], needed: bool) -> tuple[list[Table], list[Note]]:
    """The tables in a file's sheets, not yet read. With none, the file is refused if one is `needed`."""
    tables: list[Table] = []
    notes: list[Note] = []
    problems = []
    for grid in grids:
        found = _tables(str(path), grid)
        tables += found
        notes += [note for table in found for note in (*vet_hidden(table, grid), *_unread_note(table))]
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
    if problems or (needed and not tables):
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
    return fold(cell) in _OPENERS or any(
        each[0].field in ("id", "name", "readings.depth", "readings.to") for each in known if each
    )


def _tables(file: str, grid: Grid) -> list[Table]:
    tables: list[Table] = []
    for row in grid.rows:
        table = tables[-1] if tables else None
        if table and table.rows and row.cells[-1][-1:].isdigit() and not row.cells[-1][0].isalpha():
            table.rows.append(row)
            continue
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
            _vet_unknown(table, index, heading)
    _keep_first_soil(table)
    counts = Counter((column.field, column.state) for column in table.columns)
    for column in table.columns:
        if counts[column.field, column.state] > 1:
            table.refuse(header, column.heading, Text("this column is repeated", "esta coluna está repetida"))
    width = len(header.cells) if all(header.cells) else 0
    for row in (row for row in table.rows if len(row.cells) > width):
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


def _vet_unknown(table: Table, index: int, heading: str) -> None:
    """A column that could hold something to check is refused. Any other is left out, with a note."""
    name = re.split(r"\s*[(\[]", heading)[0]
    hint = suggestion(name, headings.names(table.subject))
    cells = [cell for row in table.rows if (cell := row.cell(index)) not in BLANKS]
    if table.subject == "forces" and fold(name) in _OTHER_AXES:
        table.refuse(table.header, heading, _WHOSE_AXES)
    elif cells and _may_matter(table, heading, cells, is_near=bool(hint.en)):
        table.refuse(table.header, heading, _UNKNOWN.fill(hint=hint))
    elif cells:
        table.unread.append(heading)


def _may_matter(table: Table, heading: str, cells: list[str], is_near: bool) -> bool:
    """A slip of the keys, a figure that could be a force or a size, or bars. A log's other columns never do."""
    if table.subject == "boreholes":
        return False
    figures = [parts for cell in cells if len(cell) < 100 and (parts := split_quantity(cell.lstrip("Øøφ ")))]
    unit = headings.unit_in(heading)
    if table.subject == "forces" and unit is not None:
        return parse_unit(unit).dimension.s != 0
    measures = (not rest or headings.is_unit(rest) or rest[0] in "xX×/Øøφc" for _, rest in figures)
    return is_near or (any(measures) and fold(heading) not in _COUNTERS)


def _keep_first_soil(table: Table) -> None:
    """A log may describe its soil twice, as by texture and by origin."""
    for column in [column for column in table.columns if column.field == "readings.soil"][1:]:
        table.columns.remove(column)
        table.unread.append(column.heading)


def _unread_note(table: Table) -> list[Note]:
    names = ", ".join(map(quoted, table.unread))
    return [Note(_UNREAD.fill(file=Path(table.file).name, names=names), level="warning")] if names else []
