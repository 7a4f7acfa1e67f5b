"""Robot's forces in bars, in each bar's own axes: FX is axial, with compression positive, and MX is the torque.

Its reactions at nodes are in the model's axes, and are what the supports do to the structure.
"""

from __future__ import annotations

import re

from nbrcheck.model.errors import quoted
from nbrcheck.model.record import fold
from nbrcheck.model.text import Text, shortened
from nbrcheck.model_io.tables.programs.case_meanings import case_named
from nbrcheck.model_io.tables.programs.export import Export, Forces, Line, Member, Sheet, on_foundation, split_heading
from nbrcheck.model_io.tables.table import Grid, Row

_KEY = re.compile(r"(member|bar|barra|membro)?(node|no|point|ponto|pointm|pontom)(case|caso)")
#: Its z, along the section's depth, is taken as x.
_FORCES = ("fx", "fz", "fy", "mz", "my", "mx")
_LIKE = {**dict.fromkeys(_FORCES[:3], "kN"), **dict.fromkeys(_FORCES[3:], "kN.m"), "hz": "m", "hy": "m"}
_TEXTS = {"name": "name", "nome": "name", "story": "storey", "storey": "storey", "piso": "storey", "andar": "storey"}
_TEXTS |= {"casename": "title", "nomedocaso": "title"}
_CELL = re.compile(r"\s*(\d+)\s*/(.+)/([^/]+)")
_NODE = re.compile(r"\s*(\d+)\s*/([^/]+)")
_REACTION = ("fz", "fx", "fy", "mx", "my", "mz")
#: The rows under the reactions, which add them up.
_TOTALS = re.compile(r"(case|caso|sum|soma|check|verifica|precis)", re.IGNORECASE)
_NOT_A_NODE = Text("{value} is not written as node/case", "{value} não está escrito como nó/caso")
_REVERSED = Text(
    "reactions are reversed to give the loads on the foundations",
    "as reações foram invertidas para dar as cargas nas fundações",
)
_POSITION = re.compile(r"x\s*=\s*(\d+(?:[.,]\d+)?)")
_NOT_A_KEY = Text("{value} is not written as member/node/case", "{value} não está escrito como barra/nó/caso")
_UNREAD = Text(
    "these columns hold no forces, and were not read: {names}",
    "estas colunas não têm esforços, e não foram lidas: {names}",
)


def is_heading(cells: list[str]) -> bool:
    return any(map(_is_key, cells)) and any(fold(split_heading(cell)[0]) in _FORCES for cell in cells)


def _is_key(heading: str) -> bool:
    return "/" in heading and bool(_KEY.fullmatch(fold(heading)))


def recognises(grid: Grid) -> bool:
    return any(is_heading(row.cells) for row in grid.rows[:50])


def read(sheets: list[Sheet]) -> list[Export]:
    bars = Export("Robot", sheets[0].file, sheets[0].answers, "bars", in_plan_axes=False, knows_shear_sense=False)
    nodes = Export("Robot", sheets[0].file, sheets[0].answers, "foundations", gives_reactions=True)
    for sheet in sheets:
        header, *rows = _from_header(sheet.grid.rows)
        start = next(index for index, cell in enumerate(header.cells) if _is_key(cell))
        export = bars if header.cells[start].count("/") > 1 else nodes
        figures, texts, unread = {}, {}, []
        for index, heading in enumerate(header.cells):
            name, unit = split_heading(heading)
            if (key := fold(name)) in _LIKE:
                figures[key] = (index, heading, sheet.factor(header, heading, unit, _LIKE[key]))
            elif key in _TEXTS:
                texts[_TEXTS[key]] = index
            elif heading and index != start:
                unread.append(name)
        export.absent += [
            name.upper() for name in (("my", "mz") if export is bars else _REACTION) if name not in figures
        ]
        if unread:
            export.note(_UNREAD, names=shortened(unread))
        for row in rows:
            if row.cells != header.cells and sum(map(bool, row.cells)) > 1:
                sheet.vet_width(row, len(header.cells))
                (_read_row if export is bars else _read_reaction)(sheet, row, start, figures, texts, export)
    if nodes.lines:
        nodes.note(_REVERSED)
    return [export for export in (bars, nodes) if export.lines] or [bars]


def _from_header(rows: list[Row]) -> list[Row]:
    return rows[next(n for n, row in enumerate(rows) if is_heading(row.cells)) :]


def _read_row(
    sheet: Sheet,
    row: Row,
    start: int,
    figures: dict[str, tuple[int, str, float]],
    texts: dict[str, int],
    export: Export,
) -> None:
    if not (key := _CELL.fullmatch(sheet.text(row, start))):
        sheet.refuse(row, "", _NOT_A_KEY.fill(value=quoted(row.cell(start))))
        return
    number, node, case = key[1], key[2].strip(), " ".join(key[3].split())
    name, storey, title = (sheet.text(row, texts.get(column)) for column in ("name", "storey", "title"))
    member = Member(name or number, storey, number)
    *forces, depth, width = (sheet.number(row, *figures[name]) if name in figures else None for name in _LIKE)
    if depth and width:
        export.sections[member] = (depth, width)
    # A positive FZ makes MY grow along the bar, and x is counted the other way.
    forces[1] = None if forces[1] is None else -forces[1] + 0.0
    case = _case(export, case, title)
    position = _POSITION.search(node)
    x = float(position[1].replace(",", ".")) if position else None
    export.add(member, Line(case, Forces(*forces), x=x, section=None if position else node))


def _case(export: Export, number: str, title: str) -> str:
    case = " ".join(filter(None, (*number.split(), title)))
    export.cases.setdefault(case, case_named(title or case, is_combination="(C)" in case or None))
    return case


def _read_reaction(
    sheet: Sheet,
    row: Row,
    start: int,
    figures: dict[str, tuple[int, str, float]],
    texts: dict[str, int],
    export: Export,
) -> None:
    if not (key := _NODE.fullmatch(text := sheet.text(row, start))):
        if not _TOTALS.match(text):
            sheet.refuse(row, "", _NOT_A_NODE.fill(value=quoted(text)))
        return
    up, *rest = (sheet.number(row, *figures[name]) if name in figures else None for name in _REACTION)
    forces = on_foundation(up, *(None if value is None else -value + 0.0 for value in rest))
    export.add(Member(key[1]), Line(_case(export, key[2], sheet.text(row, texts.get("title"))), forces))
