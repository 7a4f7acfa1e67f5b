"""Turn a row's cells into the texts, with units, that the model's fields take."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Any

from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.section import DIAMETER_SIGN
from nbrcheck.model.text import Text
from nbrcheck.model.units import parse_unit, split_quantity
from nbrcheck.model_io.tables.table import BLANKS, Broken, Column, Exact, Row, Table

_BARE = re.compile(rf"{DIAMETER_SIGN}?[\d\s.,+\-−–eExX×/*]*[\d.,]")
#: Figures of one shape show the same decimal mark, so each shape is looked at once.
_SHAPE = str.maketrans("23456789", "1" * 8)
#: As in bar notation, these need no unit.
_DRAWING_UNITS = ("group.set.diameter", "group.set.spacing")


def vet_units(table: Table, force_unit: str | None) -> None:
    """A missing or wrong unit is told once for its column, whose cells are then left out. Logs are in metres."""
    for column in list(table.columns):
        if not column.like:
            continue
        if column.field in _DRAWING_UNITS or table.subject == "boreholes":
            column.unit = column.unit or column.like
        elif force_unit and column.field.startswith("forces.") and column.like.startswith("kN"):
            column.unit = column.unit or force_unit + column.like.removeprefix("kN")
        cause = None
        if column.unit:
            cause = _wrong_unit(column)
        elif row := next((row for row in table.rows if _BARE.fullmatch(row.cell(column.index))), None):
            cause = Text(
                "{value} in row {row} has no unit; write it in the heading, as in '{heading} ({like})'",
                "{value}, na linha {row}, está sem unidade; escreva-a no cabeçalho, como em '{heading} ({like})'",
            ).fill(value=quoted(row.cell(column.index)), row=row.number, heading=column.heading, like=column.like)
        if cause:
            table.refuse(table.header, column.heading, cause)
            table.columns.remove(column)


def _wrong_unit(column: Column) -> Text | None:
    likes = [column.like or ""]
    if column.field.startswith("forces.") and column.like != "m" and "/" in column.unit:
        likes.append(f"{column.like}/m")
    try:
        if parse_unit(column.unit).dimension in [parse_unit(like).dimension for like in likes]:
            return None
    except BadValue as error:
        return error.cause
    cause = Text("wrong unit: one like {like} is needed", "unidade errada: é preciso uma unidade como {like}")
    return cause.fill(like=column.like)


def numbers(tables: Iterable[Table]) -> Iterator[str]:
    """The figures that were typed in columns of quantities, which show the file's decimal mark."""
    for table in tables:
        for column in table.columns:
            if column.like is None or column.field in (*_DRAWING_UNITS, "section"):
                continue
            index = column.index
            typed = {cell for _, cells in table.rows if index < len(cells) and type(cell := cells[index]) is str}
            for cell in set("\0".join(typed).translate(_SHAPE).split("\0")):
                if ("." in cell or "," in cell) and len(cell) < 100:
                    yield from (split_quantity(cell) or ())[:1]


def as_text(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from taking `+3,00` for a formula."""
    if isinstance(cell, Exact):
        return cell.plain
    return cell[1:] if cell[:1] == "'" and cell[1:].lstrip()[:1] in ("=", "+", "-", "@") else cell


def values(table: Table, row: Row) -> Iterator[tuple[Column, str]]:
    """Each cell that holds something, with its column's unit if it has none of its own."""
    for column in table.columns:
        cell = row.cell(column.index)
        if isinstance(cell, Broken):
            table.refuse(row, column.heading, cell.cause)
        elif cell in BLANKS:
            continue
        elif column.like is None:
            yield column, as_text(cell)
        elif (column.like or column.unit == "%") and column.unit and _BARE.fullmatch(cell):
            yield column, f"{cell} {column.unit}"
        else:
            yield column, str(cell)


def nest(flat: dict[str, Any]) -> dict[str, Any]:
    """`{"a.b": 1}` as `{"a": {"b": 1}}`."""
    nested: dict[str, Any] = {}
    for path, value in flat.items():
        *parents, name = path.split(".")
        node = nested
        for parent in parents:
            node = node.setdefault(parent, {})
            if not isinstance(node, dict):
                break
        if not isinstance(node, dict) or name in node:
            raise BadValue(
                "{field} is given both whole and in parts",
                "{field} foi informado inteiro e também em partes",
                field=path.split(".")[0],
            )
        node[name] = value
    return nested
