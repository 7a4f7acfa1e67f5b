"""Eberick's forces on foundations: a block for each, with single actions and then unfactored combinations."""

from __future__ import annotations

import re
from collections.abc import Iterator

from nbrcheck.model.errors import quoted
from nbrcheck.model.record import fold
from nbrcheck.model.text import Text
from nbrcheck.model_io.tables.headings import subject_of, unit_in
from nbrcheck.model_io.tables.programs.case_meanings import case_named
from nbrcheck.model_io.tables.programs.export import (
    Case,
    Export,
    Forces,
    Line,
    Member,
    Sheet,
    on_foundation,
    split_heading,
)
from nbrcheck.model_io.tables.table import Grid, Row

_LIKE = {"n": "kN", "vx": "kN", "vy": "kN", "mx": "kN.m", "my": "kN.m", "mt": "kN.m"}
_TITLE = re.compile(r"funda\S{1,4}o:?\s+(\S.*)", re.IGNORECASE)
_CODE = re.compile(r".+\((\w+)\)")
_TERM = re.compile(r"(\d+(?:[.,]\d+)?)?([^\W\d]\w*)")
#: By the code, without its number.
_TYPES = {
    **dict.fromkeys(("G", "S"), "permanent"),
    **dict.fromkeys(("Q", "A", "AS", "D"), "variable"),
    **{"V": "wind", "T": "temperature", "P": "prestress", "R": "shrinkage"},
}
#: NBR 6118's γf on actions that are unfavourable. A permanent one that holds a foundation down takes 1.
_GAMMA_F = 1.4
#: ψ0 of an action that the combinations leave out; 1 where NBR 8681 would need to know its nature.
_PSI = {"wind": 0.6, "temperature": 0.6, "variable": 1.0}
_COMBINED = Text(
    "its combinations are taken as characteristic, and the single actions that they cite as already in them; "
    "any other is added to the permanent ones",
    "as combinações foram tomadas como características, e as ações isoladas que elas citam, como já contidas nelas; "
    "as demais foram somadas às permanentes",
)
_UPLIFT = Text(
    "where variable actions lift a foundation, design forces are {gamma} times each combination, and again with the "
    "permanent actions unfactored",
    "onde as ações variáveis levantam a fundação, os esforços de cálculo são {gamma} vezes cada combinação, e também "
    "com as ações permanentes sem majoração",
)
_NO_TITLE = Text("no `Fundação` row names this block", "nenhuma linha `Fundação` dá nome a este bloco")


def is_heading(cells: list[str]) -> bool:
    """A table of our own would also have a column for the element."""
    names = {fold(split_heading(cell)[0]) for cell in cells if cell}
    return "combinacao" in names and len(names & _LIKE.keys()) > 2 and subject_of(cells) is None


def recognises(grid: Grid) -> bool:
    rows = grid.rows[:50]
    return any(is_heading(row.cells) for row in rows) and any(_title(row) for row in rows)


def _title(row: Row) -> str | None:
    match = _TITLE.fullmatch(" ".join(" ".join(row.cells).split()))
    return match[1] if match and sum(map(bool, row.cells)) <= 2 else None


def read(sheets: list[Sheet]) -> list[Export]:
    first = sheets[0]
    export = Export("Eberick", first.file, first.answers, "foundations", in_plan_axes=False, names_foundations=True)
    for sheet in sheets:
        _read_sheet(sheet, export)
    combined = [_keep_combinations(export, lines) for lines in export.lines.values()]
    if any(case.is_combination for case in export.cases.values()):
        export.note(_COMBINED)
    if any(combined):
        export.note(_UPLIFT, gamma=_GAMMA_F)
    return [export]


def _read_sheet(sheet: Sheet, export: Export) -> None:
    member, start, width = None, 0, 0
    columns: dict[str, tuple[int, str, float]] = {}
    for row in sheet.grid.rows:
        if name := _title(row):
            member, columns = Member(name), {}
            if member in export.lines:
                sheet.refuse(row, "", Text("{name} is repeated", "{name} está repetido").fill(name=quoted(name)))
        elif is_heading(row.cells):
            if member is None:
                sheet.refuse(row, "", _NO_TITLE)
            names = {index: fold(split_heading(cell)[0]) for index, cell in enumerate(row.cells) if cell}
            start, width = next(index for index in names if names[index] == "combinacao"), max(names) + 1
            columns = dict(_column(sheet, row, index) for index in names if names[index] in _LIKE)
            export.absent += [name.capitalize() for name in _LIKE if name not in (*columns, "mt")]
            for index in (index for index, name in names.items() if name not in (*_LIKE, "combinacao")):
                if unit_in(row.cells[index]):
                    sheet.refuse(row, row.cells[index], Text("unknown column", "coluna desconhecida"))
        elif fold("".join(row.cells)) == "legenda":
            member = None
        elif member and columns and sum(map(bool, row.cells)) > 1:
            sheet.vet_width(row, width)
            case = sheet.text(row, start)
            values = [sheet.number(row, *columns[name]) if name in columns else None for name in _LIKE]
            export.cases.setdefault(case, _case(case))
            export.add(member, Line(case, on_foundation(*values)))


def _column(sheet: Sheet, header: Row, index: int) -> tuple[str, tuple[int, str, float]]:
    """The program prints the torque's unit as `kN/m`."""
    name, unit = split_heading(header.cells[index])
    unit = unit.replace("/", ".") if fold(name) == "mt" else unit
    return fold(name), (index, name, sheet.factor(header, name, unit, _LIKE[fold(name)]))


def _terms(case: str) -> dict[str, float] | None:
    """The factor of each code that a combination cites; None for a single action."""
    terms = [_TERM.fullmatch(term.strip()) for term in case.split("+")]
    if not all(terms):
        return None
    return {term[2]: float((term[1] or "1").replace(",", ".")) for term in terms if term}


def _case(name: str) -> Case:
    if code := _CODE.fullmatch(name):
        return Case(False, _TYPES.get(code[1].rstrip("0123456789")))
    if terms := _terms(name):
        return Case(True, "uls" if max(terms.values()) > 1 else "characteristic")
    return case_named(name)


def _with_permanents(actions: dict[str, Line], code: str, psi: float) -> Iterator[tuple[Line, dict[str, float]]]:
    """The action leading by itself, and behind the live load."""
    permanent = {name: 1.0 for name, line in actions.items() if name[0] in "GS" and any(line.forces)}
    for terms in [permanent | {code: 1.0}] + [permanent | {"Q": 1.0, code: psi}] * ("Q" in actions.keys() - {code}):
        forces = Forces()
        for name, factor in terms.items():
            forces = forces.plus(actions[name].forces.times(factor))
        yield (
            Line("+".join(name if factor == 1 else f"{factor}{name}" for name, factor in terms.items()), forces),
            terms,
        )


def _keep_combinations(export: Export, lines: list[Line]) -> bool:
    """Whether design rows were added, for uplift. An action that no combination cites is combined, or asked about."""
    actions = {coded[1]: line for line in lines if (coded := _CODE.fullmatch(line.case))}
    combinations = [(line, terms) for line in lines if (terms := _terms(line.case))]
    if not combinations:
        return False
    cited = {code for _, terms in combinations for code in terms}
    lines[:] = [line for line in lines if line not in actions.values()]
    for code, line in actions.items():
        if code in cited or not any(line.forces):
            continue
        if export.cases[line.case].meaning in _PSI:
            added = list(_with_permanents(actions, code, _PSI[export.cases[line.case].meaning or ""]))
            export.cases |= {made.case: Case(True, "characteristic") for made, _ in added}
            lines += [made for made, _ in added]
            combinations += added
        else:
            export.cases[line.case] = Case(True)
            lines.append(line)
    weights = []
    for line, terms in combinations:
        weight = Forces()
        for code in terms.keys() & actions.keys():
            weight = weight.plus(actions[code].forces.times(terms[code])) if code[0] == "G" else weight
        weights.append((line, weight))
    unfactored = all(export.cases[line.case].meaning == "characteristic" for line, _ in weights)
    if not unfactored or not any((line.forces.N or 0.0) < 0.5 * (weight.N or 0.0) for line, weight in weights):
        return False
    for line, weight in weights:
        design = line.forces.times(_GAMMA_F)
        lifted = design.plus(weight.times(1 - _GAMMA_F))
        for name, forces in ((f"{_GAMMA_F} ({line.case})", design), (f"{_GAMMA_F} ({line.case}), 1.0 G", lifted)):
            export.cases[name] = Case(True, "uls")
            lines.append(Line(name, forces))
    return True
