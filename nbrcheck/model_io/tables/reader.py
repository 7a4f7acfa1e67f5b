"""Read tables into the same records that a model file gives."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from nbrcheck.model import BarGroup, Borehole, Element, ForceRow, Model, Project
from nbrcheck.model.boreholes import SptReading
from nbrcheck.model.errors import BadValue, InputError, quoted, suggestion
from nbrcheck.model.forces import COMPONENTS
from nbrcheck.model.notes import Note
from nbrcheck.model.record import Reading, fold
from nbrcheck.model.text import Text
from nbrcheck.model.units import NumberStyle, decimal_mark, parse_quantity
from nbrcheck.model_io.model_file import doubt_notes, skeleton
from nbrcheck.model_io.source import Source
from nbrcheck.model_io.tables import headings
from nbrcheck.model_io.tables.cells import nest, numbers, values, vet_units
from nbrcheck.model_io.tables.table import BLANKS, Column, Exact, Row, Table
from nbrcheck.model_io.validation import R, validate
from nbrcheck.model_io.yaml_json import KeyPath

_IDENTITY = ("id", "kind", "storey")
_LISTS = ("supported_by", "borehole")
_SECTIONED = ("beam", "viga", "column", "pilar")
_NO_STATE = Text(
    "the forces have neither a limit state (`state`: uls, characteristic, ...) nor an `action`",
    "os esforços estão sem estado-limite (`estado`: ELU, ELS, ...) e sem `ação`",
)


def read_tables(tables: list[Table], tonne_force: float) -> list[Source]:
    """A source for each of one file's tables. What is wrong with them is in its `problems`."""
    style = NumberStyle(decimal_mark(numbers(tables)), tonne_force)
    return [_Reader(table, style).read() for table in tables]


def tonne_force_of(tables: Iterable[Table]) -> float | None:
    """The `tonne_force` of a project table. A bad one is left for reading to report."""
    for row in (row for table in tables if table.subject == "project" for row in table.rows):
        with suppress(BadValue):
            if (setting := _setting(row)) and setting[0] == "tonne_force":
                return parse_quantity(setting[1], "kN")
    return None


def _setting(row: Row) -> tuple[str, str] | None:
    """The field and the value in a row of the project table."""
    key, *rest = (cell.plain if isinstance(cell, Exact) else cell for cell in row.cells if cell)
    if not rest or rest[0] in BLANKS:
        return None
    if edition := re.fullmatch(r"(?:editions?|edicao|edicoes)?(?:da)?(nbr\d+)", fold(key)):
        return f"editions.{edition[1]}", rest[0]
    if (known := headings.understand("project", key)) is None:
        hint = suggestion(key, headings.names("project"))
        raise BadValue("unknown key {key}{hint}", "chave desconhecida {key}{hint}", key=quoted(key), hint=hint)
    meaning, unit = known
    return meaning.field, f"{rest[0]} {unit}" if meaning.like and rest[0][-1].isdigit() else rest[0]


class _Reader:
    def __init__(self, table: Table, style: NumberStyle) -> None:
        self.table = table
        self.reading = Reading(style)
        self.source = Source(table.file, Model(), adds_only=table.subject in ("forces", "bars"))
        self.elements: list[Element] = []
        #: The rows of one element, in a table of forces or bars, add to one record.
        self.named: dict[tuple[str | None, ...], Element] = {}

    def read(self) -> Source:
        table, source = self.table, self.source
        vet_units(table)
        if table.subject == "project":
            self._project()
        elif table.subject == "boreholes":
            self._boreholes()
        else:
            for row in table.rows:
                try:
                    self._element(row, list(values(table, row)))
                except BadValue as error:
                    table.refuse(row, "", error.cause)
            source.model.elements = self.elements
        source.notes += doubt_notes(table.file, self.reading)
        source.problems = table.problems
        return source

    def _record(self, record: type[R], flat: dict[str, Any], row: Row, prefix: str = "") -> R | None:
        """A record from one row, or None once its problems are noted."""

        def place(path: KeyPath) -> Text:
            keys = [key for key in path if isinstance(key, str) and key != "sets"]
            names = [prefix + ".".join(keys[:n]) for n in range(len(keys), 0, -1)] + [f"{prefix}set.{k}" for k in keys]
            columns = {column.field: column.heading for column in self.table.columns}
            return self.table.place(row, next((columns[name] for name in names if name in columns), "".join(keys[-1:])))

        try:
            return validate(record, nest(flat), self.table.file, place, self.reading)
        except InputError as error:
            self.table.problems += error.problems
        except BadValue as error:
            self.table.refuse(row, "", error.cause)
        return None

    def _element(self, row: Row, cells: list[tuple[Column, str]]) -> None:
        own: dict[str, Any] = {c.field: cell for c, cell in cells if not c.field.startswith(("forces.", "group."))}
        if not cells:
            return
        if not own.setdefault("id", own.get("name")):
            raise BadValue("the row names no element", "a linha não indica o elemento")
        if self.source.adds_only:
            key = tuple(own.get(name) for name in _IDENTITY)
            element = self.named.get(key) or self._add(row, dict(zip(_IDENTITY, key, strict=True)))
            self.named[key] = element
            groups = [self._bar_group(row, cells)] if self.table.subject == "bars" else []
        else:
            groups = self._bars_by_role(row, own)
            element = self._add(row, _member(own))
        for name, records in (("reinforcement", groups), ("forces", self._forces(row, cells))):
            for record in filter(None, records):
                if element.__dict__[name] is None:
                    setattr(element, name, [])
                element.__dict__[name].append(record)

    def _add(self, row: Row, fields: dict[str, Any]) -> Element:
        self.elements.append(self._record(Element, fields, row) or skeleton(fields))
        self.source.places.append(self.table.place(row))
        return self.elements[-1]

    def _forces(self, row: Row, cells: list[tuple[Column, str]]) -> list[ForceRow | None]:
        """One row of forces, or one for each state that headings such as Nk and Nd imply. None without a force."""
        shared: dict[str, str] = {}
        by_state: dict[str | None, dict[str, str]] = {}
        for column, cell in cells:
            name = column.field.removeprefix("forces.")
            if name in COMPONENTS:
                by_state.setdefault(column.state, {})[name] = cell
            elif name != column.field:
                shared[name] = cell
        if len(by_state) == 2 and None in by_state:
            plain = by_state.pop(None)
            next(iter(by_state.values())).update(plain)
        rows = [self._record(ForceRow, shared | forces, row, "forces.") for forces in by_state.values()]
        for state, forces in zip(by_state, rows, strict=True):
            if forces is None:
                continue
            if state and (forces.state or forces.action) and (forces.state == "uls") != (state == "uls"):
                raise BadValue(
                    "the state contradicts the headings, which say {state}",
                    "o estado contradiz o cabeçalho, que indica {state}",
                    state=state,
                )
            if not forces.action:
                forces.__dict__["state"] = forces.state or state
                if forces.state is None:
                    self.table.refuse(row, "", _NO_STATE)
        return rows

    def _bar_group(self, row: Row, cells: list[tuple[Column, str]]) -> BarGroup | None:
        fields: dict[str, Any] = {c.field.removeprefix("group."): cell for c, cell in cells if "." in c.field}
        sizes = {name.removeprefix("set."): fields.pop(name) for name in list(fields) if name.startswith("set.")}
        if sizes:
            fields["bars.sets"] = [sizes]
        return self._record(BarGroup, fields, row, "group.") if fields else None

    def _bars_by_role(self, row: Row, own: dict[str, Any]) -> list[BarGroup | None]:
        """The bars that a table of members gives in columns such as `bottom` and `stirrups`."""
        legs = own.pop("legs", None)
        groups = [
            {"role": name.removeprefix("bars."), "bars": own.pop(name), "legs": legs if "stirrup" in name else None}
            for name in list(own)
            if name.startswith("bars.")
        ]
        return [self._record(BarGroup, group, row) for group in groups]

    def _boreholes(self) -> None:
        """A log often names its borehole, and gives its water level, on its first row alone."""
        table = self.table
        name = None
        if all(column.field != "id" for column in table.columns):
            name = table.sheet or Path(table.file).stem
            text = Text("{file}: the borehole is named {name}", "{file}: a sondagem recebeu o nome {name}")
            self.source.notes.append(Note(text.fill(file=Path(table.file).name, name=quoted(name))))
        logs: dict[str, tuple[Row, dict[str, Any]]] = {}
        for row in table.rows:
            cells = list(values(table, row))
            name = next((cell for column, cell in cells if column.field == "id"), name)
            if name is None:
                table.refuse(row, "", Text("the row names no borehole", "a linha não indica a sondagem"))
                continue
            log = logs.setdefault(name, (row, {"id": name, "readings": []}))[1]
            reading = {}
            for column, cell in cells:
                if column.field.startswith("readings."):
                    reading[column.field.removeprefix("readings.")] = cell
                elif log.setdefault(column.field, cell) != cell:
                    cause = Text("this contradicts an earlier row", "isto contradiz uma linha anterior")
                    table.refuse(row, column.heading, cause)
            if reading and any(column.field == "readings.depth" for column in table.columns):
                log["readings"] += filter(None, [self._record(SptReading, reading, row, "readings.")])
        self.source.model.boreholes = [
            self._record(Borehole, log, row) or Borehole(id=log["id"]) for row, log in logs.values()
        ]

    def _project(self) -> None:
        fields: dict[str, str] = {}
        for row in self.table.rows:
            try:
                if (setting := _setting(row)) and setting[0] in fields:
                    raise BadValue("the key {key} is repeated", "a chave {key} está repetida", key=quoted(setting[0]))
                if setting and self._record(Project, dict([setting]), row):
                    fields[setting[0]] = setting[1]
            except BadValue as error:
                self.table.refuse(row, "", error.cause)
        self.source.model.project = self._record(Project, fields, self.table.header)


def _member(fields: dict[str, Any]) -> dict[str, Any]:
    """The columns of a table of members as the model has them. What `h` means depends on the kind."""
    kind = fold(fields.get("kind", ""))
    if "height" in fields and "section.width" in fields and kind in _SECTIONED:
        fields["section.height"] = fields.pop("height")
    elif "height" in fields and "thickness" not in fields and kind in ("slab", "laje"):
        fields["thickness"] = fields.pop("height")
    if place := [fields.pop(name, None) for name in ("at.x", "at.y", "at.z")]:
        if place[0] and place[1]:
            fields["at"] = list(filter(None, place))
        elif any(place):
            raise BadValue("a position needs both x and y", "a posição precisa de x e de y")
    for name in _LISTS:
        if name in fields:
            fields[name] = [word.strip() for word in re.split(r"[,;\n]", fields[name]) if word.strip()]
    return fields
