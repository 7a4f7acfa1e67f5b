"""`nbrcheck init -o project.xlsx`: the whole review of one IFC in one workbook, with drop-down lists."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple, get_args

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from nbrcheck.checks.field_names import without_keys
from nbrcheck.checks.result import Need
from nbrcheck.language.library import Library
from nbrcheck.model import BarGroup, Borehole, Element, ForceRow, Project
from nbrcheck.model.design import Design
from nbrcheck.model.element import KINDS
from nbrcheck.model.fields import doc_of, info_of, record_at, values_of
from nbrcheck.model.record import Flag
from nbrcheck.model.review import Comment, Waiver
from nbrcheck.model.text import Lang, Text
from nbrcheck.model_io.tables import headings
from nbrcheck.model_io.tables.table import UNREAD_SHEET, Subject
from nbrcheck.reports import words
from nbrcheck.reports.blanks import default_fields, loaded_members, section_of
from nbrcheck.reports.workbook import Cell, Sheet, letter, workbook_bytes

_RECORDS: dict[Subject, type[BaseModel]] = {
    **{"project": Project, "defaults": Element, "members": Element, "bars": BarGroup, "forces": ForceRow},
    **{"boreholes": Borehole, "waivers": Waiver, "comments": Comment},
}
#: How far below the rows that are written the drop-down lists go on.
_SPARE_ROWS = 2000
_CLASSES = [f"C{fck}" for fck in (*range(20, 61, 5), 70, 80, 90)]
_YES_NO, _ALL = Text("yes no", "sim não"), Text("all", "todos")
_SETTINGS, _EXAMPLE = Text("project value", "projeto valor"), Text(". Example: ", ". Exemplo: ")


class _Blank(NamedTuple):
    heading: str
    field: str
    values: Sequence[str]
    hint: str
    is_text: bool


def project_workbook(design: Design, needs: list[Need], library: Library, lang: Lang) -> bytes:
    return workbook_bytes(_Workbook(design, needs, library, lang).sheets())


class _Workbook:
    def __init__(self, design: Design, needs: list[Need], library: Library, lang: Lang) -> None:
        self._design, self._needs, self._library, self._lang = design, needs, library, lang
        self._layout = words.translations("project_workbook.yaml")
        #: The values of every drop-down list, one under another, and where each list stands.
        self._listed: list[str] = [UNREAD_SHEET]
        self._ranges: dict[tuple[str, ...], str] = {}

    def sheets(self) -> list[Sheet]:
        design, lang = self._design, self._lang
        members = [element for element in design.elements if element.kind != "loose_bars"]
        kinds = [kind for kind in KINDS if any(element.kind == kind for element in members)]
        shared, own = list(default_fields(design, self._needs)), self._asked("elements")
        sheets = [
            self._guide(),
            self._project(),
            self._table("defaults", [[_ALL(lang)], *([self._kind(kind)] for kind in kinds)], shared),
            self._table("members", [[e.id, e.label, e.storey, self._kind(e.kind)] for e in members], own + shared),
            self._table("bars"),
            self._table("forces", [[e.id, e.label, self._kind(e.kind), e.storey] for e in loaded_members(design)]),
            self._table("boreholes"),
            self._table("waivers"),
            self._table("comments"),
        ]
        return [*sheets, Sheet(self._name("lists"), [[value] for value in self._listed], hidden=True)]

    def _said(self, text: str) -> str:
        return text.split("|")[-1 if self._lang == "pt" else 0].strip()

    def _name(self, sheet: str) -> str:
        return self._said(self._layout[sheet]["name"])

    def _kind(self, kind: str | None) -> str:
        return values_of(info_of("kind"), self._lang)[kind or "other"]

    def _asked(self, section: str) -> list[str]:
        return [need.field.removeprefix("project.") for need in self._needs if section_of(need.field) == section]

    def _guide(self) -> Sheet:
        guide = self._layout["guide"]
        lines = [UNREAD_SHEET, *map(self._said, guide["lines"]), "", self._said(guide["needs"]) * bool(self._needs)]
        lines += [f"{need.label}: {need.findings}" for need in self._needs]
        return Sheet(self._name("guide"), [[line] for line in lines], [160])

    def _project(self) -> Sheet:
        blanks = self._blanks("project", self._asked("project"))
        blanks += [
            _Blank(standard.name, "", list(standard.editions), "", True)
            for standard in self._library.standards.values()
            if len(standard.editions) > 1
        ]
        rows = [_SETTINGS(self._lang).split(), *([blank.heading] for blank in blanks)]
        cells = {f"B{number}": blank for number, blank in enumerate(blanks, start=2)}
        return self._sheet("project", rows, cells, [46, 46], texts=[1])

    def _table(self, subject: Subject, rows: Sequence[Sequence[Cell]] = (), asked: Iterable[str] = ()) -> Sheet:
        blanks, last = self._blanks(subject, asked), len(rows) + _SPARE_ROWS
        cells = {f"{letter(n)}2:{letter(n)}{last}": blank for n, blank in enumerate(blanks)}
        widths = [max(12, min(len(blank.heading), 40), *(len(v) for v in blank.values[:40])) for blank in blanks]
        widths[0] = 24
        texts = [n for n, blank in enumerate(blanks) if blank.is_text]
        return self._sheet(subject, [[blank.heading for blank in blanks], *rows], cells, widths, texts)

    def _sheet(
        self,
        subject: str,
        rows: Sequence[Sequence[Cell]],
        cells: dict[str, _Blank],
        widths: list[int],
        texts: list[int],
    ) -> Sheet:
        choices = {place: self._range(tuple(blank.values)) for place, blank in cells.items() if blank.values}
        hints = {place: (blank.heading, blank.hint) for place, blank in cells.items() if blank.hint}
        frozen = 2 if subject in ("members", "forces") else 1
        return Sheet(self._name(subject), rows, widths, frozen, choices=choices, hints=hints, texts=texts)

    def _range(self, values: tuple[str, ...]) -> str:
        if values not in self._ranges:
            first = len(self._listed) + 1
            self._listed += values
            self._ranges[values] = f"{self._name('lists')}!$A${first}:$A${len(self._listed)}"
        return self._ranges[values]

    def _blanks(self, subject: Subject, asked: Iterable[str]) -> list[_Blank]:
        """The sheet's usual headings, and then one for each field that is asked for and fits in a cell."""
        found: dict[str, _Blank] = {}
        usual = map(self._said, self._layout[subject]["columns"].split(";"))
        for name in (*usual, *(self._heading(subject, field) for field in asked)):
            if blank := self._blank(subject, name):
                found.setdefault(blank.field, blank)
        return list(found.values())

    def _heading(self, subject: Subject, field: str) -> str:
        """In Portuguese its usual short name, or else its label. Empty if it does not fit in a cell."""
        described = (info := _info(subject, field)) and doc_of(info)
        if not described or described.example.startswith(("{", "[{", "[[")) or field == "at":
            return ""
        names = [headings.other_name(subject, field), described.label.pt] if self._lang == "pt" else []
        return next((name for name in names if (b := self._blank(subject, name)) and b.field == field), field)

    def _blank(self, subject: Subject, name: str) -> _Blank | None:
        if not name or not (known := headings.understand(subject, name)):
            return None
        field, unit = known[0].field, known[0].like
        heading = f"{name} ({unit})" if unit and field != "concrete" else name
        if not headings.understand(subject, heading):
            return None
        info = _info(subject, field)
        values, described, hint = self._values(field, info), info and doc_of(info), ""
        if described:
            example = described.example.strip("[]") if not values else ""
            example = example.replace(".", ",") if self._lang == "pt" and example[:1].isdigit() else example
            hint = (
                without_keys(described.label(self._lang), self._lang) + _EXAMPLE(self._lang) * bool(example) + example
            )
        return _Blank(heading, field, values, hint, unit is None or field == "section")

    def _values(self, field: str, info: FieldInfo | None) -> list[str]:
        lang = self._lang
        if field == "analysis.asked" or (info and Flag in get_args(info.annotation)):
            return _YES_NO(lang).split()
        special = {
            "concrete": _CLASSES,
            "rule": sorted(self._library.rules),
            "where.kind": [_ALL(lang), *values_of(info_of("kind"), lang).values()],
            **dict.fromkeys(("storey", "where.storey"), sorted({e.storey for e in self._design.elements if e.storey})),
        }
        return special.get(field) or list(values_of(info, lang).values())


def _info(subject: Subject, field: str) -> FieldInfo | None:
    *parents, name = field.removeprefix("forces.").removeprefix("group.").split(".")
    own = record_at(_RECORDS[subject], parents).model_fields.get(name) if "where" not in parents else None
    return own or (info_of(field) if field == "kind" else None)
