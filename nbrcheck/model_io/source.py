"""What a reader hands over from one file."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from nbrcheck.model import Model
from nbrcheck.model.drawn import Shape
from nbrcheck.model.errors import Problem
from nbrcheck.model.notes import Note
from nbrcheck.model.text import Text

if TYPE_CHECKING:
    from nbrcheck.geometry.dimensions import Form
    from nbrcheck.geometry.mesh import Points
    from nbrcheck.geometry.structure import Known


@dataclass
class Source:
    """One file's share of a design. Dictionaries are keyed by element id."""

    file: str
    model: Model
    notes: list[Note] = field(default_factory=list)
    #: Where each of `model.elements` stands in the file, for messages.
    places: list[Text] = field(default_factory=list)
    #: What is wrong with the file. `model` then holds what could be read, so that the other problems are found too.
    problems: list[Problem] = field(default_factory=list)
    is_ifc: bool = False
    #: Whether its elements only add to others, as the rows of a force table do; `kind` then just helps to find them.
    adds_only: bool = False
    #: Fields that the reader worked out rather than read; another file may correct them.
    inferred: dict[str, set[str]] = field(default_factory=dict)
    #: Single bars that each element owns, each bar counted once in the whole file.
    bar_counts: dict[str, int] = field(default_factory=dict)
    shapes: dict[str, Shape] = field(default_factory=dict)
    #: Each measured solid, with the shift that puts it in its place.
    solids: dict[str, tuple[Form, Points]] = field(default_factory=dict)
    #: What was found of the structure that they make.
    structure: Known | None = None
