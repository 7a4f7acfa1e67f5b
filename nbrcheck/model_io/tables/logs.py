"""SPT logs in tables. A log often names its borehole, and gives its water level, on its first row alone."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from nbrcheck.model import Borehole
from nbrcheck.model.boreholes import SptReading
from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.notes import Note
from nbrcheck.model.record import fold
from nbrcheck.model.text import Text
from nbrcheck.model.units import parse_quantity
from nbrcheck.model_io.tables.cells import values
from nbrcheck.model_io.tables.records import Records
from nbrcheck.model_io.tables.table import Row

#: Tests are a metre apart. A log that skips more than this has not tested what lies between.
_LONGEST_STEP = 2.05
_INTERVAL = re.compile(r"([\d.,]+) *(?:a|to|-|–) *([\d.,]+)(.*)")
_SUMS = ("", "total", "soma", "media", "sum", "mean")
_NAMED = Text("{file}: the borehole is named {name}", "{file}: a sondagem recebeu o nome {name}")
_UNTESTED = Text(
    "{file}: {name} has no readings from {top} to {bottom} m", "{file}: {name} não tem leituras de {top} a {bottom} m"
)
_SCALED = Text(
    "{file}: in {name}, blows over a short drive, such as {example}, are scaled to 30 cm",
    "{file}: em {name}, os golpes de cravações parciais, como {example}, foram extrapolados para 30 cm",
)


def read_logs(records: Records, name: str | None, notes: list[Note]) -> list[Borehole]:
    """`name` is the project's, for a log that gives none."""
    table, file = records.table, Path(records.table.file).name
    if any(column.field == "id" for column in table.columns):
        name = None
    elif name is None:
        name = table.sheet or Path(file).stem
        notes.append(Note(_NAMED.fill(file=file, name=quoted(name))))
    logs: dict[str, tuple[Row, dict[str, Any]]] = {}
    partial: dict[str, str] = {}
    for row in table.rows:
        cells = list(values(table, row))
        named = next((cell for column, cell in cells if column.field == "id"), name)
        if named is not None and fold(named) in _SUMS:
            continue
        name = named
        if name is None:
            table.refuse(row, "", Text("the row names no borehole", "a linha não indica a sondagem"))
            continue
        log = logs.setdefault(name, (row, {"id": name, "readings": []}))[1]
        fields = {}
        for column, cell in cells:
            if column.field.startswith("readings."):
                fields[column.field.removeprefix("readings.")] = cell
            elif log.setdefault(column.field, cell) != cell:
                cause = Text("this contradicts an earlier row", "isto contradiz uma linha anterior")
                table.refuse(row, column.heading, cause)
        if "/" in fields.get("n", ""):
            partial.setdefault(name, fields["n"])
        if not fields or not any(column.field in ("readings.depth", "readings.to") for column in table.columns):
            continue
        start = _interval(fields, next(c.unit for c in table.columns if c.field in ("readings.depth", "readings.to")))
        if reading := records.make(SptReading, fields, row, "readings."):
            above = max((each.depth for each in log["readings"]), default=0.0)
            if (top := _untested(records, row, start, above, reading.depth)) is not None:
                log["readings"].append(SptReading(depth=top))
                notes.append(Note(_UNTESTED.fill(file=file, name=name, top=above, bottom=top)))
            log["readings"].append(reading)
    notes += [Note(_SCALED.fill(file=file, name=name, example=example)) for name, example in partial.items()]
    return [records.make(Borehole, log, row) or Borehole(id=log["id"]) for row, log in logs.values()]


def _interval(fields: dict[str, str], unit: str) -> str | None:
    """A reading stands at the bottom of its interval. Gives the top, if the log does."""
    start, end = fields.pop("from", None), fields.pop("to", None)
    if both := _INTERVAL.fullmatch(fields.get("depth", "")):
        start, end = (f"{figure} {both[3].strip() or unit}" for figure in (both[1], both[2]))
    if end:
        fields["depth"] = end
    return start


def _untested(records: Records, row: Row, start: str | None, above: float, depth: float) -> float | None:
    """The bottom of a stretch that the log skips, which its next reading must not stand for."""
    try:
        top = parse_quantity(start, "m", records.reading.style) if start else depth - 1.0
    except BadValue as error:
        records.table.refuse(row, "", error.cause)
        return None
    return top if depth - above > _LONGEST_STEP and above + 1.0 <= top < depth else None
