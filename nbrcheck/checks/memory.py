"""What one check leaves for the next: the IFC as it was read, the findings before the review, and what they read."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import starmap

from nbrcheck.checks.analysed.summary import Analysis
from nbrcheck.checks.crew import Crew
from nbrcheck.checks.findings import Runner, fields_of
from nbrcheck.checks.job import Job, Terms
from nbrcheck.checks.kept_runs import Keeper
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
    """Give the same one to each `check` of a review, one check at a time. It changes no result.

    It keeps the helper processes of a large check too, until it is closed or dropped.
    """

    def __init__(self) -> None:
        self.ifc, self.crew = KeptIfc(), Crew()
        self._last: Job | None = None
        self._judged: Judged | None = None

    def judged(self, design: Design, terms: Terms, judge: Callable[[Job], Judged]) -> Judged:
        """The last findings hold while only waivers, comments and the names on the report change."""
        last = self._last
        if self._judged is None or last is None or last.terms != terms or _facts(last.design) != _facts(design):
            self._judged = None
            job = self._last = last.followed_by(design, terms) if last else Job(design, terms, Keeper())
            with job.recall.noting(design):
                self._judged = judge(job)
            self.crew.rest()
        return self._judged.copy()

    def close(self) -> None:
        """Stop its helper processes. It can still be used."""
        self.crew.close()


def _facts(design: Design) -> tuple[object, ...]:
    """All that a built-in rule can see, with what is quickest to compare first."""
    project = {name: value for name, value in design.project.__dict__.items() if name not in ReviewProject.model_fields}
    return project, design.questions, design.graph.boreholes, [_fields(element) for element in design.elements]


def _fields(element: Element) -> tuple[object, ...]:
    """An element's fields, and which of them were its own and not a default's."""
    return element.__dict__, element.model_fields_set
