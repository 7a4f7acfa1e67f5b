"""The tables of ETABS and SAP2000: forces in frames, and reactions at joints. Tension is positive in them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from nbrcheck.model.errors import quoted
from nbrcheck.model.notes import Note
from nbrcheck.model.record import fold
from nbrcheck.model.text import Text, shortened
from nbrcheck.model_io.tables.programs.case_meanings import case_named
from nbrcheck.model_io.tables.programs.export import Case, Export, Forces, Line, Member, Sheet, on_foundation
from nbrcheck.model_io.tables.table import Grid, Row

_FRAME = ("p", "v2", "v3", "m2", "m3", "t")
_JOINT = ("fz", "fx", "fy", "mx", "my", "mz")
_OTHER_NAMES = {
    **dict(zip(("f3", "f1", "f2", "m1", "m2", "m3"), _JOINT, strict=True)),
    **dict.fromkeys(("loadcasecombo", "loadcase", "combo"), "outputcase"),
    **{"stepnum": "stepnumber", "jointlabel": "label"},
}
_NAMES = {"beam": "beam", "column": "column", "brace": "member", "frame": "", "label": "", "joint": ""}
_PATTERNS = {"dead": "permanent", "superdead": "permanent", "live": "variable", "reduciblelive": "variable"}
_PATTERNS |= {"rooflive": "roof", "wind": "wind", "temperature": "temperature"}
#: Shapes of vibration and of buckling, which are not loads.
_SHAPES = ("linmod", "modal", "linbuck", "buckling")
_SKIPPED = Text(
    "{n} rows of mode shapes are not loads, and were left out", "{n} linhas de modos não são cargas, e ficaram de fora"
)
_OTHER = Text(
    "these tables hold no forces, and were not read: {names}",
    "estas tabelas não têm esforços, e não foram lidas: {names}",
)
_UNREAD = Text(
    "the table {name} holds forces of a kind that is not read; take it out of the file",
    "a tabela {name} traz esforços de um tipo que não é lido; retire-a do arquivo",
)
_JOINTS = Text(
    "reactions are reversed to give the loads on the foundations, and joints are known by their labels",
    "as reações foram invertidas para dar as cargas nas fundações, e os nós são identificados pelo rótulo (Label)",
)


class _Block(NamedTuple):
    title: str
    header: Row
    rows: list[Row]

    @property
    def columns(self) -> dict[str, int]:
        names = {fold(cell): index for index, cell in enumerate(self.header.cells) if cell}
        kept = ("m2", "m3") if "station" in names else ()
        return {name if name in kept else _OTHER_NAMES.get(name, name): index for name, index in names.items()}


def is_heading(cells: list[str]) -> bool:
    names = {fold(cell) for cell in cells}
    cased = not names.isdisjoint(("outputcase", "loadcasecombo"))
    return cased and ({"station", "p", "m3"} <= names or {"fz", "mx"} <= names or {"f3", "m1"} <= names)


def _title(row: Row) -> str | None:
    first = next(filter(None, row.cells))
    return first[6:].strip() if first[:6].upper() == "TABLE:" else None


def recognises(grid: Grid) -> bool:
    return any(_title(row) is not None or is_heading(row.cells) for row in grid.rows[:10])


def _blocks(grid: Grid) -> Iterator[_Block]:
    """A text file may hold several tables, one after another."""
    title, block, opens, has_forces = grid.sheet, None, False, False
    for row in grid.rows:
        if (named := _title(row)) is not None:
            title, opens = named, True
        elif opens or (not has_forces and is_heading(row.cells)):
            has_forces = is_heading(row.cells)
            if block and opens:
                yield block
            block, opens = _Block(title, row, []), False
        elif block and row.cells != block.header.cells:
            block.rows.append(row)
    if block:
        yield block


def read(sheets: list[Sheet]) -> list[Export]:
    blocks = [(sheet, block) for sheet in sheets for block in _blocks(sheet.grid)]
    file, answers = sheets[0].file, sheets[0].answers
    frames = Export("CSI", file, answers, "bars")
    joints = Export("CSI", file, answers, "foundations", gives_reactions=True)
    types = {name: kind for sheet, block in blocks for name, kind in _pattern_types(sheet, block)}
    others, shapes = [], 0
    for sheet, block in blocks:
        columns = block.columns
        if is_heading(block.header.cells) and not columns.keys().isdisjoint(_NAMES):
            shapes += _read_block(sheet, block, frames if "station" in columns else joints, types)
        elif "outputcase" in columns and "force" in fold(block.title) and "story" not in fold(block.title):
            sheet.refuse(block.header, "", _UNREAD.fill(name=quoted(block.title)))
        else:
            others.append(block.title)
    exports = [export for export in (frames, joints) if export.lines] or [frames]
    if joints.lines:
        joints.note(_JOINTS)
    if shapes:
        exports[0].note(_SKIPPED, n=shapes)
    if others:
        exports[0].note(_OTHER, names=shortened(others))
    if not exports[0].lines:
        exports[0].notes = [Note(note.text, level="warning") for note in exports[0].notes]
    return exports


def _pattern_types(sheet: Sheet, block: _Block) -> Iterator[tuple[str, str]]:
    if fold(block.title) == "loadpatterndefinitions":
        columns = block.columns
        name, kind = columns.get("name", columns.get("loadpat")), columns.get("type", columns.get("designtype"))
        for row in block.rows:
            if known := _PATTERNS.get(fold(sheet.text(row, kind))):
                yield sheet.text(row, name), known


def _read_block(sheet: Sheet, block: _Block, export: Export, types: dict[str, str]) -> int:
    """How many rows were mode shapes."""
    columns, rows, header = block.columns, block.rows, block.header
    wanted = _FRAME if export.subject == "bars" else _JOINT
    probe = rows[0].cell(columns[wanted[0]]) if rows else ""
    units = rows[0] if rows and not any(character.isdigit() for character in probe) else Row(header.number, [])
    figures = {}
    for name in (*wanted, "station"):
        if (index := columns.get(name)) is not None:
            like = "m" if name == "station" else "kN.m" if name[0] in "mt" else "kN"
            unit = units.cell(index) or "m" * (like == "m" and bool(sheet.answers.force_unit))
            figures[name] = (index, header.cells[index], sheet.factor(units, header.cells[index], unit, like))
    export.absent += [name.upper() for name in wanted if name not in figures]
    label = next(name for name in _NAMES if name in columns)
    texts = [
        columns.get(name) for name in (label, "story", "uniquename", "outputcase", "casetype", "steptype", "stepnumber")
    ]
    shapes = 0
    for row in rows:
        if row is units or sum(map(bool, row.cells)) == 1:
            continue
        name, storey, unique, case, kind, step, number = (sheet.text(row, index) for index in texts)
        if fold(kind).startswith(_SHAPES) or step == "Mode":
            shapes += 1
            continue
        sheet.vet_width(row, len(header.cells))
        if not name or not case:
            sheet.refuse(
                row, "", Text("the row names no element or no case", "a linha não indica o elemento ou o caso")
            )
        if not step and case.endswith((" Max", " Min")):
            case, step = case[:-4], case[-3:]
        if case not in export.cases:
            export.cases[case] = _case(case, fold(kind), types)
        step = "Spectrum" if "spec" in fold(kind) else number or step
        values = [sheet.number(row, *figures[name]) if name in figures else None for name in (*wanted, "station")]
        export.add(Member(name, storey, unique, _NAMES[label]), Line(case, _forces(export, values), step, values[-1]))
    return shapes


def _case(name: str, kind: str, types: dict[str, str]) -> Case:
    if name in types and kind != "combination":
        return Case(False, types[name])
    return case_named(name, is_combination=kind == "combination" if kind else None)


def _forces(export: Export, values: list[float | None]) -> Forces:
    """Axis 2 of a frame is taken as x, and 3 as y. A reaction is the opposite of its load, which counts downward."""
    axial, *rest = values[:6]
    if export.subject == "bars":
        return Forces(None if axial is None else -axial + 0.0, *rest)
    return on_foundation(axial, *(None if value is None else -value + 0.0 for value in rest))
