"""One design, put together from all its files."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from nbrcheck.model import Element, Project
from nbrcheck.model.drawn import Shape
from nbrcheck.model.graph import Graph
from nbrcheck.model.notes import Note, Question
from nbrcheck.model.review import Comment, Item, Waiver


class InputFile(NamedTuple):
    path: Path
    sha256: str


@dataclass
class Design:
    project: Project
    graph: Graph
    notes: list[Note] = field(default_factory=list)
    #: By element id.
    questions: dict[str, list[Question]] = field(default_factory=dict)
    #: Each with the file that holds it.
    waivers: list[tuple[str, Waiver]] = field(default_factory=list)
    #: The numbers that items had in earlier revisions.
    items: list[Item] = field(default_factory=list)
    comments: list[Comment] = field(default_factory=list)
    #: The file that names each standard's edition.
    edition_files: dict[str, str] = field(default_factory=dict)
    inputs: list[InputFile] = field(default_factory=list)
    bar_counts: dict[str, int] = field(default_factory=dict)
    shapes: dict[str, Shape] = field(default_factory=dict)

    @property
    def elements(self) -> list[Element]:
        return list(self.graph.elements.values())

    def bars_in(self, element: Element) -> int:
        """Single bars: those counted in the IFC, or else those that the bar notation counts."""
        if element.id in self.bar_counts:
            return self.bar_counts[element.id]
        declared = (group.bars for group in element.reinforcement or () if group.bars and not group.measured)
        return sum(one.count or 0 for bars in declared for one in bars.sets)
