"""A table as it stands in a file: texts in rows and columns, and where each of them is."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from nbrcheck.model.errors import Problem, quoted
from nbrcheck.model.text import Text

Subject = Literal["forces", "boreholes", "members", "bars", "project", "defaults", "waivers", "comments"]
#: The first cell of a sheet that holds only instructions or the values of drop-down lists.
UNREAD_SHEET = "# nbrcheck"
#: What people type in a cell to say that it is empty.
BLANKS = frozenset(("", "-", "–", "—"))


class Exact(str):
    """A number that a workbook stores as a number, written so that it cannot be read two ways."""

    #: As a name: `1.234`, where the number is written `1.2340`.
    plain: str


class Broken(str):
    """A workbook's cell that holds no usable value."""

    cause: Text


class Row(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


def place_in(sheet: str, row: Row, heading: str = "") -> Text:
    """As in `sheet 'Vigas', row 7, column 'M (kN.m)'`."""
    parts = [Text(f"row {row.number}", f"linha {row.number}")]
    if sheet:
        parts.insert(0, Text(f"sheet {quoted(sheet)}", f"planilha {quoted(sheet)}"))
    if heading:
        parts.append(Text(f"column {quoted(heading)}", f"coluna {quoted(heading)}"))
    return Text(", ".join(part.en for part in parts), ", ".join(part.pt for part in parts))


class Grid(NamedTuple):
    """The rows of one sheet that hold anything. A text file is one sheet without a name."""

    sheet: str
    rows: list[Row]
    #: Whether commas separate the cells, so that a decimal comma would split one.
    commas: bool = False
    #: What a workbook does not show: the sheet, the numbers of rows, and the indexes of columns.
    is_hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()


@dataclass
class Column:
    index: int
    heading: str
    #: The model field that it fills, as a dotted path.
    field: str
    unit: str = ""
    #: The unit of the field, when it is a quantity.
    like: str | None = None
    #: The limit state that a heading such as `Nd` or `Nk` implies.
    state: str | None = None
    #: The kind of element that a heading such as `Pilar` implies.
    kind: str | None = None


@dataclass
class Table:
    file: str
    sheet: str
    subject: Subject
    header: Row
    columns: list[Column]
    rows: list[Row] = field(default_factory=list)
    #: The indexes of the columns that hold remarks.
    ignored: set[int] = field(default_factory=set)
    #: The headings of unknown columns that can hold nothing to check.
    unread: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def place(self, row: Row, heading: str = "") -> Text:
        return place_in(self.sheet, row, heading)

    def refuse(self, row: Row, heading: str, cause: Text) -> None:
        self.problems.append(Problem(self.file, self.place(row, heading), cause))
