"""What another program's table says, before it is known which elements it is about."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple

from nbrcheck.model.errors import BadValue, Problem, quoted
from nbrcheck.model.notes import Note
from nbrcheck.model.table_answers import TableAnswers
from nbrcheck.model.text import Text
from nbrcheck.model.units import NumberStyle, decimal_mark, parse_number, parse_unit
from nbrcheck.model_io.tables.table import BLANKS, Broken, Exact, Grid, Row, place_in

_EMPTY = Text("the cell is empty, and a missing force is not zero", "a célula está vazia, e esforço ausente não é zero")
_MOST_PROBLEMS = 20


class Forces(NamedTuple):
    """As on an upright member: compression is positive, My compresses +x and grows downwards with Vx, and Mx
    compresses +y and grows downwards with Vy. In a beam, x points up. None is a force that the table lacks."""

    N: float | None = None
    Vx: float | None = None
    Vy: float | None = None
    Mx: float | None = None
    My: float | None = None
    T: float | None = None

    def times(self, factor: float) -> Forces:
        return Forces(*(None if value is None else factor * value + 0.0 for value in self))

    def plus(self, other: Forces) -> Forces:
        return Forces(*(b if a is None else a + (b or 0.0) for a, b in zip(self, other, strict=True)))


def on_foundation(
    down: float | None, fx: float | None, fy: float | None, mx: float | None, my: float | None, mz: float | None
) -> Forces:
    """From what acts on a foundation, with right-hand moments about the plan's axes."""
    return Forces(down, fx, fy, None if mx is None else -mx + 0.0, my, mz)


class Member(NamedTuple):
    """As the table names it. `unique` is the program's own number, where labels repeat."""

    name: str
    storey: str = ""
    unique: str = ""
    kind: str = ""

    @property
    def label(self) -> str:
        return f"{self.storey}/{self.name}" if self.storey else self.name


class Line(NamedTuple):
    case: str
    forces: Forces
    #: Which of the case's alternatives it is. `Max` and `Min` are the ends of an envelope.
    step: str = ""
    x: float | None = None
    section: str | None = None


class Case(NamedTuple):
    """`meaning` is a limit state or a type of action, where the program's own name or type tells it."""

    is_combination: bool
    meaning: str | None = None
    #: Whether it adds permanent and live loads, which cannot be parted.
    lumped: bool = False


@dataclass
class Export:
    program: str
    file: str
    answers: TableAnswers
    #: Loads at the feet of columns, or forces along bars.
    subject: Literal["foundations", "bars"]
    lines: dict[Member, list[Line]] = field(default_factory=dict)
    cases: dict[str, Case] = field(default_factory=dict)
    #: The sides of a bar's section along the table's x and y, where it gives them.
    sections: dict[Member, tuple[float, float]] = field(default_factory=dict)
    #: The headings of forces that the program writes and the table lacks.
    absent: list[str] = field(default_factory=list)
    #: Whether the program is known to use the plan's axes.
    in_plan_axes: bool = True
    names_foundations: bool = False
    #: Whether its loads on foundations were given as the reactions of supports.
    gives_reactions: bool = False
    has_units: bool = True
    knows_shear_sense: bool = True
    notes: list[Note] = field(default_factory=list)

    @property
    def name(self) -> str:
        return Path(self.file).name

    def add(self, member: Member, line: Line) -> None:
        self.lines.setdefault(member, []).append(line)

    def note(self, text: Text, about: Sequence[str] = (), **values: object) -> None:
        said = Text("{file}: {what}", "{file}: {what}").fill(file=self.name, what=text.fill(**values))
        self.notes.append(Note(said).about(about))


@dataclass(eq=False)
class Sheet:
    """A grid, and how its figures are read."""

    file: str
    grid: Grid
    answers: TableAnswers = field(default_factory=TableAnswers)
    tonne_force: float = NumberStyle().tonne_force
    problems: list[Problem] = field(default_factory=list)

    @cached_property
    def _style(self) -> NumberStyle:
        cells = (cell for row in self.grid.rows for cell in row.cells if type(cell) is str)
        return NumberStyle(decimal_mark(cell for cell in cells if cell[-1:].isdigit() and cell[0] in "+-0123456789"))

    def refuse(self, row: Row, heading: str, cause: Text) -> None:
        if len(self.problems) < _MOST_PROBLEMS:
            self.problems.append(Problem(self.file, place_in(self.grid.sheet, row, heading), cause))

    def text(self, row: Row, index: int | None) -> str:
        cell = "" if index is None else row.cell(index)
        if isinstance(cell, Broken):
            self.refuse(row, "", cell.cause)
        return cell.plain if isinstance(cell, Exact) else _tidy(cell)

    def number(self, row: Row, index: int | None, heading: str, factor: float = 1.0) -> float | None:
        """None where the table has no such column."""
        if index is None:
            return None
        cell = row.cell(index)
        try:
            if isinstance(cell, Broken) or cell in BLANKS:
                self.refuse(row, heading, cell.cause if isinstance(cell, Broken) else _EMPTY)
            else:
                return factor * parse_number(cell, self._style) + 0.0
        except BadValue as error:
            self.refuse(row, heading, error.cause)
        return 0.0

    def factor(self, row: Row, heading: str, unit: str, like: str) -> float:
        """What one of `unit` is worth. A table with no unit takes the project's answer."""
        if not unit and self.answers.force_unit and like != "m":
            unit = self.answers.force_unit + like.removeprefix("kN")
        try:
            found = parse_unit(unit, self.tonne_force)
            if found.dimension == parse_unit(like).dimension:
                return found.factor
            cause = Text("a unit like {like} is needed, not {unit}", "é preciso uma unidade como {like}, e não {unit}")
            self.refuse(row, heading, cause.fill(like=like, unit=quoted(unit)))
        except BadValue as error:
            self.refuse(row, heading, error.cause)
        return 1.0

    def vet_width(self, row: Row, width: int) -> None:
        """A figure past the last heading means that the cells have shifted."""
        if stray := [cell for cell in row.cells[width:] if cell not in BLANKS]:
            cause = Text("{value} stands under no heading", "{value} não está sob nenhum cabeçalho")
            self.refuse(row, "", cause.fill(value=quoted(stray[0])))


def _tidy(text: str) -> str:
    """Plain spaces and brackets. Wide forms are folded; `º` and `²` stay as written."""
    if not text.isascii():
        text = "".join(
            unicodedata.normalize("NFKC", c) if c > "\u2fff" else c for c in unicodedata.normalize("NFC", text)
        )
    return " ".join(text.split())


def split_heading(heading: str) -> tuple[str, str]:
    """`Mx (kN.m)` as its name and its unit."""
    name, _, unit = _tidy(heading).replace("[", "(").partition("(")
    return name.strip(), unit.strip(" )]")
