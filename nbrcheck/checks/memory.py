"""What one check leaves for the next: the IFC as it was read, the findings before the review, and what they read."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import starmap

from nbrcheck.checks.analysed.summary import Analysis
from nbrcheck.checks.findings import Runner, fields_of
from nbrcheck.checks.kept_runs import Keeper, Recall
from nbrcheck.checks.reads import noticing
from nbrcheck.checks.result import Finding
from nbrcheck.model import Element
from nbrcheck.model.design import Design
from nbrcheck.model.graph import Graph
from nbrcheck.model.review import ReviewProject
from nbrcheck.model_io.kept_ifc import KeptIfc


@dataclass
class Judged:
    #: With an element for the whole structure, where that has findings.
    graph: Graph
    #: For each element of the graph.
    found: list[list[Finding]]
    runners: list[Runner]
    analysis: Analysis | None = None

    def copy(self) -> Judged:
        return replace(self, found=[list(starmap(Finding, map(fields_of, each))) for each in self.found])


class Memory:
    """Give the same one to each `check` of a review, one check at a time. It changes no result."""

    def __init__(self) -> None:
        self.ifc = KeptIfc()
        self._last: tuple[Design, object] | None = None
        self._keeper = Keeper()
        self._judged: Judged | None = None

    def judged(self, design: Design, settings: object, judge: Callable[[Recall], Judged]) -> Judged:
        """The last findings hold while only waivers, comments and the names on the report change."""
        before = self._last[0] if self._last and self._last[1] == settings else None
        if self._judged is None or before is None or _facts(before) != _facts(design):
            self._judged = None
            self._keeper, self._last = self._keeper.after(before, design) if before else Keeper(), (design, settings)
            with noticing(design), self._keeper.noting():
                self._judged = judge(self._keeper)
        return self._judged.copy()


def _facts(design: Design) -> tuple[object, ...]:
    """All that a built-in rule can see, with what is quickest to compare first."""
    project = {name: value for name, value in design.project.__dict__.items() if name not in ReviewProject.model_fields}
    return project, design.questions, design.graph.boreholes, [_fields(element) for element in design.elements]


def _fields(element: Element) -> tuple[object, ...]:
    """An element's fields, and which of them were its own and not a default's."""
    return element.__dict__, element.model_fields_set
