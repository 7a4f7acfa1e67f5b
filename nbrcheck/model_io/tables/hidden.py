"""What a workbook hides from whoever opens it: rows, columns and sheets.

A hidden cell may be a live one behind a filter, or a superseded one. Reading a force too many is on the safe side, so
hidden forces are read, with a note. Anything else might be all that lets a member pass, and is refused.
"""

from __future__ import annotations

from pathlib import Path

from nbrcheck.model.errors import Problem, quoted
from nbrcheck.model.notes import Note
from nbrcheck.model.text import Text, shortened
from nbrcheck.model_io.tables.table import Grid, Table

_READ = Text(
    "{file}, sheet {sheet}: hidden forces were read like the others ({what})",
    "{file}, planilha {sheet}: os esforços ocultos foram lidos como os demais ({what})",
)
_REFUSED = Text(
    "data are hidden ({what}), and nothing tells whether they still count; show them, or delete them",
    "há dados ocultos ({what}), e nada indica se ainda valem; reexiba-os ou exclua-os",
)
_MOST_NAMED = 8


def vet_hidden(table: Table, grid: Grid) -> list[Note]:
    """The notes on a table's hidden cells. A refusal joins the table's problems."""
    parts = _hidden_parts(table, grid)
    if not parts:
        return []
    what = Text("; ".join(part.en for part in parts), "; ".join(part.pt for part in parts))
    sheet = quoted(table.sheet)
    if table.subject == "forces":
        return [Note(_READ.fill(file=Path(table.file).name, sheet=sheet, what=what), level="warning")]
    table.problems.append(Problem(table.file, Text(f"sheet {sheet}", f"planilha {sheet}"), _REFUSED.fill(what=what)))
    return []


def _hidden_parts(table: Table, grid: Grid) -> list[Text]:
    if grid.is_hidden and table.rows:
        return [Text("the whole sheet", "a planilha inteira")]
    rows = [str(row.number) for row in table.rows if row.number in grid.hidden_rows]
    filled = {index for index in grid.hidden_columns if any(row.cell(index) for row in table.rows)}
    if table.subject == "project":
        columns = [str(index + 1) for index in sorted(filled)]
    else:
        columns = [quoted(column.heading) for column in table.columns if column.index in filled]
    listed = (
        (Text("row {which}", "linha {which}"), rows),
        (Text("column {which}", "coluna {which}"), columns),
    )
    return [
        text.fill(which=shortened(names[:_MOST_NAMED]) + (", …" if len(names) > _MOST_NAMED else ""))
        for text, names in listed
        if names
    ]
