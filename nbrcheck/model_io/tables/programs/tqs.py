"""TQS's loads on foundations (PORLID): a row for each column, and the cases across. It names no unit."""

from __future__ import annotations

import re
from itertools import pairwise

from nbrcheck.model.errors import quoted
from nbrcheck.model.record import fold
from nbrcheck.model.text import Text
from nbrcheck.model_io.tables.programs.case_meanings import case_named
from nbrcheck.model_io.tables.programs.export import Case, Export, Forces, Line, Member, Sheet, on_foundation
from nbrcheck.model_io.tables.table import BLANKS, Grid, Row

_COMPONENTS = ("fz", "fx", "fy", "mx", "my", "mz")
_LUMPED = re.compile(r"todaspermanenteseacidentais")
_PERMANENT_PARTS, _LIVE_PART = ("pesoproprio", "cargaspermanentes"), "cargasacidentais"
_NOT_A_FORCE = Text("this is none of Fz, Fx, Fy, Mx, My, Mz", "não é Fz, Fx, Fy, Mx, My nem Mz")
_REPEATED = Text("{name} is repeated", "{name} está repetido")
_PARTS = Text(
    "the permanent and live cases are parts of {case}, and are not added to it again",
    "os casos permanentes e acidentais são parcelas de {case}, e não foram somados a ele de novo",
)


def is_heading(cells: list[str]) -> bool:
    filled = [fold(cell) for cell in cells if cell]
    return len(filled) > 2 and not cells[0] and all(word in _COMPONENTS for word in filled)


def _opens_table(first: Row, second: Row) -> bool:
    start = next(index for index, cell in enumerate(first.cells) if cell)
    return fold(first.cells[start]) in ("elem", "elemento", "pilar") and fold(second.cell(start + 1)) in _COMPONENTS


def recognises(grid: Grid) -> bool:
    return any(_opens_table(*pair) for pair in pairwise(grid.rows[:50]))


def read(sheets: list[Sheet]) -> list[Export]:
    answers = sheets[0].answers
    export = Export("TQS", sheets[0].file, answers, "foundations", has_units=bool(answers.force_unit))
    for sheet in sheets:
        _read_sheet(sheet, export)
    _part_from_lump(export)
    return [export]


def _read_sheet(sheet: Sheet, export: Export) -> None:
    rows, start, width, unit = sheet.grid.rows, 0, 0, 1.0
    cases: dict[str, dict[str, int]] = {}
    second = None
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        if following and _opens_table(row, following):
            start = next(index for index, cell in enumerate(row.cells) if cell)
            cases, second = _cases(sheet, row, following, start), following
            width = 1 + max((index for columns in cases.values() for index in columns.values()), default=0)
            unit = sheet.factor(row, "", "", "kN") if export.has_units else 1.0
            export.cases |= {name: _case(name) for name in cases}
        elif cases and row is not second and any(row.cells[start + 1 :]):
            sheet.vet_width(row, width)
            member = Member(sheet.text(row, start))
            if not member.name:
                sheet.refuse(row, "", Text("the row names no element", "a linha não indica o elemento"))
            if any(line.case in cases for line in export.lines.get(member, ())):
                sheet.refuse(row, "", _REPEATED.fill(name=quoted(member.name)))
            for case, columns in cases.items():
                values = [sheet.number(row, columns.get(name), f"{case}: {name}", unit) for name in _COMPONENTS]
                export.add(member, Line(case, on_foundation(*values)))


def _cases(sheet: Sheet, names: Row, components: Row, start: int) -> dict[str, dict[str, int]]:
    """Cases differ in width: each has the columns from its name to the next."""
    cases: dict[str, dict[str, int]] = {}
    case = ""
    for index in range(start + 1, max(len(names.cells), len(components.cells))):
        if names.cell(index) not in BLANKS:
            case = " ".join(names.cell(index).split())
            if case in cases:
                sheet.refuse(names, case, _REPEATED.fill(name=quoted(case)))
        if not (heading := components.cell(index)):
            continue
        columns = cases.setdefault(case, {})
        if fold(heading) not in _COMPONENTS or not case:
            sheet.refuse(components, heading, _NOT_A_FORCE)
        elif columns.setdefault(fold(heading), index) != index:
            sheet.refuse(components, heading, _REPEATED.fill(name=quoted(heading)))
    return cases


def _case(name: str) -> Case:
    return Case(False, "permanent", lumped=True) if _LUMPED.match(fold(name)) else case_named(name)


def _part_from_lump(export: Export) -> None:
    """Several lumped cases are alternatives, from models that differ. The permanent parts alone are one more."""
    lumps = [name for name, case in export.cases.items() if case.lumped]
    if not lumps:
        return
    permanent = [name for name in export.cases if fold(name).startswith(_PERMANENT_PARTS)]
    parts = [*permanent, *(name for name in export.cases if fold(name).startswith(_LIVE_PART))]
    alone = [name for name in permanent if fold(name) in _PERMANENT_PARTS]
    for lines in export.lines.values():
        least = Forces()
        for line in lines:
            least = least.plus(line.forces) if line.case in alone else least
        lines[:] = [
            line._replace(case=lumps[0], step=line.case.removeprefix(lumps[0]).strip(" -"))
            if line.case in lumps
            else line
            for line in lines
            if line.case not in parts
        ]
        if len(alone) == len(_PERMANENT_PARTS):
            lines.append(Line(lumps[0], least, "G"))
    export.cases = {name: case for name, case in export.cases.items() if name not in (*parts, *lumps[1:])}
    export.cases[lumps[0]] = Case(False, "permanent", lumped=len(alone) < len(_PERMANENT_PARTS))
    if parts:
        export.note(_PARTS, case=quoted(lumps[0]))
