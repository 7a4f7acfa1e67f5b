"""Read tables into the same records that a model file gives."""

from __future__ import annotations

import re
from typing import Any

from nbrcheck.model import BarGroup, Element, ForceRow, Model, Project
from nbrcheck.model.element import ElementFields
from nbrcheck.model.errors import BadValue, quoted, suggestion
from nbrcheck.model.forces import COMPONENTS, STATES
from nbrcheck.model.project import Default, Where
from nbrcheck.model.record import fold
from nbrcheck.model.table_answers import IGNORE, TableAnswers
from nbrcheck.model.text import Text
from nbrcheck.model.units import NumberStyle
from nbrcheck.model_io.model_file import doubt_notes, skeleton
from nbrcheck.model_io.source import Source
from nbrcheck.model_io.spans_by_number import split_span
from nbrcheck.model_io.tables import headings
from nbrcheck.model_io.tables.cells import values, vet_units
from nbrcheck.model_io.tables.logs import read_logs
from nbrcheck.model_io.tables.plain_rows import PlainRows
from nbrcheck.model_io.tables.records import Records
from nbrcheck.model_io.tables.review_rows import read_comments, read_waivers
from nbrcheck.model_io.tables.table import BLANKS, Column, Exact, Row, Table

_IDENTITY = ("id", "kind", "storey", "name")
_LISTS = ("supported_by", "borehole")
_NO = ("no", "nao", "false")
_SECTIONED = ("beam", "viga", "column", "pilar")
_NO_STATE = Text(
    "the forces have neither a limit state (`state`: uls, characteristic, ...) nor an `action`; "
    "add a column for it, or say what each case is under `project.tables.cases`",
    "os esforços estão sem estado-limite (`estado`: ELU, ELS, ...) e sem `ação`; "
    "acrescente essa coluna, ou diga o que é cada caso em `project.tables.cases`",
)


def read_table(table: Table, style: NumberStyle, answers: TableAnswers) -> Source:
    """What is wrong with the table is in the source's `problems`."""
    return _Reader(table, style, answers).read()


def setting_in(row: Row) -> tuple[str, str] | None:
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
    def __init__(self, table: Table, style: NumberStyle, answers: TableAnswers) -> None:
        self.table, self.answers = table, answers
        self.records = Records(table, style)
        self.kind = next((column.kind for column in table.columns if column.kind), None)
        self.source = Source(table.file, Model(), adds_only=table.subject in ("forces", "bars"))
        self.elements: list[Element] = []
        #: The rows of one element, in a table of forces or bars, add to one record.
        self.named: dict[tuple[str | None, ...], Element] = {}

    def read(self) -> Source:
        table, source = self.table, self.source
        vet_units(table, self.answers.force_unit)
        if table.subject == "project":
            self._project()
        elif table.subject == "boreholes":
            source.model.boreholes = read_logs(self.records, self.answers.borehole, source.notes)
        elif table.subject == "defaults":
            source.model.defaults = self._defaults()
        elif table.subject == "waivers":
            source.model.waivers = read_waivers(self.records)
        elif table.subject == "comments":
            source.model.comments = read_comments(self.records)
        else:
            quick = PlainRows.of(table, self.records.reading.style, self.answers)
            for row in table.rows:
                try:
                    if not (quick and quick.add(row)):
                        element = self._element(row, list(values(table, row)))
                        if quick and element:
                            quick.learn(row, element)
                except BadValue as error:
                    table.refuse(row, "", error.cause)
            source.model.elements = self.elements
        source.notes += doubt_notes(table.file, self.records.reading)
        source.problems = table.problems
        return source

    def _element(self, row: Row, cells: list[tuple[Column, str]]) -> Element | None:
        own: dict[str, Any] = {c.field: cell for c, cell in cells if not c.field.startswith(("forces.", "group."))}
        if not cells:
            return None
        if not own.setdefault("id", own.get("name")):
            raise BadValue("the row names no element", "a linha não indica o elemento")
        if self.kind:
            own.setdefault("kind", self.kind)
        if self.table.subject == "forces" and (parts := split_span(own["id"]))[1]:
            own["id"], cells = parts[0], [*cells, (Column(-1, "", "forces.span"), str(parts[1]))]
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
        return element

    def _add(self, row: Row, fields: dict[str, Any]) -> Element:
        self.elements.append(self.records.make(Element, fields, row) or skeleton(fields))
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
        meaning = self.answers.meaning_of(shared.get("case", ""))
        if meaning == IGNORE:
            return []
        if meaning in STATES and "action" not in shared:
            shared.setdefault("state", meaning or "")
        if len(by_state) == 2 and None in by_state:
            plain = by_state.pop(None)
            next(iter(by_state.values())).update(plain)
        rows = [self.records.make(ForceRow, shared | forces, row, "forces.") for forces in by_state.values()]
        for state, forces in zip(by_state, rows, strict=True):
            if forces is None:
                continue
            if state and (forces.state or forces.action) and (forces.state == "uls") != (state == "uls"):
                raise BadValue(
                    "the state contradicts the headings, which say {state}",
                    "o estado contradiz o cabeçalho, que indica {state}",
                    state=state,
                )
            if self.answers.compression:
                forces.settle_compression(self.answers.compression == "negative")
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
        return self.records.make(BarGroup, fields, row, "group.") if fields else None

    def _bars_by_role(self, row: Row, own: dict[str, Any]) -> list[BarGroup | None]:
        """The bars that a table of members gives in columns such as `bottom` and `stirrups`."""
        legs = own.pop("legs", None)
        groups = [
            {"role": name.removeprefix("bars."), "bars": own.pop(name), "legs": legs if "stirrup" in name else None}
            for name in list(own)
            if name.startswith("bars.")
        ]
        return [self.records.make(BarGroup, group, row) for group in groups]

    def _defaults(self) -> list[Default]:
        """A row that sets nothing is a blank left to fill in."""
        found = []
        for row in self.table.rows:
            own: dict[str, Any] = {column.field: cell for column, cell in values(self.table, row)}
            where = {name.removeprefix("where."): _names(own.pop(name)) for name in list(own) if "where." in name}
            if [fold(word) for word in where.get("kind", ())] in (["all"], ["todos"]):
                del where["kind"]
            try:
                groups, chosen = self._bars_by_role(row, own), self.records.make(Where, where, row, "where.")
                if (own or groups) and (fields := self.records.make(ElementFields, _member(own), row)) and chosen:
                    fields.reinforcement = list(filter(None, groups)) or None
                    found.append(Default(where=chosen, set=fields))
            except BadValue as error:
                self.table.refuse(row, "", error.cause)
        return found

    def _project(self) -> None:
        fields: dict[str, str] = {}
        for row in self.table.rows:
            try:
                if (setting := setting_in(row)) and setting[0] in fields:
                    raise BadValue("the key {key} is repeated", "a chave {key} está repetida", key=quoted(setting[0]))
                if setting and self.records.make(Project, _switched(dict([setting])), row):
                    fields[setting[0]] = setting[1]
            except BadValue as error:
                self.table.refuse(row, "", error.cause)
        self.source.model.project = self.records.make(Project, _switched(fields), self.table.header)


def _switched(fields: dict[str, str]) -> dict[str, str]:
    """The row that asks for the analysis stands beside those of its settings, and overrules them if it says no."""
    rest = {name: value for name, value in fields.items() if name != "analysis.asked"}
    if (asked := fields.get("analysis.asked")) is None:
        return rest
    others = {name: value for name, value in rest.items() if not name.startswith("analysis.")}
    return others | {"analysis": asked} if rest == others or fold(asked) in _NO else rest


def _names(cell: str) -> list[str]:
    """A comma between figures is a decimal one, as in the storey `+3,00`."""
    return [word.strip() for word in re.split(r"(?<!\d),|,(?!\d)|[;\n]", cell) if word.strip()]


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
