"""The result of a check. Its prose is in one language; keys, ids, statuses and numbers have none."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, NamedTuple

from nbrcheck.checks.analysed.summary import Analysis
from nbrcheck.language.spec import Basis, Severity
from nbrcheck.language.trace import Step
from nbrcheck.language.values import Evidence
from nbrcheck.mechanics.figure import Figure
from nbrcheck.model import Borehole, Element, Project
from nbrcheck.model.drawn import Shape
from nbrcheck.model.review import Comment, Item
from nbrcheck.model.text import Lang

Status = Literal["pass", "fail", "warning", "missing_data", "waived", "error"]
STATUSES: tuple[Status, ...] = ("pass", "fail", "warning", "missing_data", "waived", "error")
#: The order in which people should read findings.
WORST_FIRST: tuple[Status, ...] = ("error", "fail", "warning", "missing_data", "waived", "pass")


class Waived(NamedTuple):
    """The waiver that names a finding. A lapsed one leaves the finding's status as it was."""

    justification: str
    by: str
    value: str | None
    date: str | None
    lapsed: bool


@dataclass(slots=True)
class Finding:
    rule: str
    standard: str
    edition: str | None
    clause: str | None
    element: str
    part: str | None
    case: str | None
    status: Status
    severity: Severity
    #: What the design has, and what the clause allows, in `unit`. None for a yes-or-no requirement.
    value: float | None
    relation: str | None
    limit: float | None
    unit: str
    utilisation: float | None
    missing: list[str]
    #: The verdict in words, followed by the assumptions.
    message: str
    steps: list[Step]
    basis: Basis = "standard"
    evidence: Evidence = "corroborated"
    #: The governing section along the member.
    section: str | None = None
    assumptions: Sequence[str] = ()
    #: Where a measurement was taken, in metres and the IFC's world axes, and the GlobalIds of its bars.
    point: tuple[float, float, float] | None = None
    bars: Sequence[str] = ()
    waiver: Waived | None = None
    #: The number of its item, as in `NC-3`. Passes and missing data have none.
    item: str | None = None
    #: The span or lift that holds `section`, where the member has several.
    stretch: str | None = None
    #: The id of another element, whose like finding this one follows from and shares an item with.
    cause: str | None = None
    #: Whose forces it used, if any.
    forces: Literal["given", "analysis"] | None = None
    #: A warning whose requirement is met by forces of the analysis that may not pass it.
    provisional: bool = False
    #: What the analysis added to the verdict: why it is a warning, or by which forces it stands.
    caveat: str = ""
    #: What the engine needs to work the finding out again.
    origin: Any = field(default=None, repr=False, compare=False)

    @property
    def verdict(self) -> str:
        """The message without the assumptions."""
        return self.message.removesuffix("".join(" " + text for text in self.assumptions))


class ElementSummary(NamedTuple):
    id: str
    name: str
    kind: str
    global_id: str | None
    bars: int
    storey: str | None


class RuleSummary(NamedTuple):
    id: str
    title: str
    remedy: str | None
    #: The published method or the custom that it follows, where it is not a clause.
    source: str | None
    withdrawn: bool


class Need(NamedTuple):
    """A model field that findings lack: what it is, how to supply it, and how much it would settle."""

    field: str
    label: str
    how: str
    findings: int
    elements: list[str]
    #: What the rules said of it, which `how` ends with too.
    why: str = ""
    #: The ids of the elements on which it is to be given. A cap's checks may lack a field of its piles.
    owners: Sequence[str] = ()


class ResultNote(NamedTuple):
    text: str
    element: str | None
    level: Literal["info", "warning"]
    #: All that it is about, by id or else by name, where its text names only the first few.
    elements: tuple[str, ...] = ()


class Input(NamedTuple):
    file: str
    sha256: str


class Calculation(NamedTuple):
    steps: list[Step]
    figure: Figure | None


@dataclass
class Result:
    lang: Lang
    inputs: list[Input]
    #: The edition of every standard, whether or not a finding cites it.
    editions: dict[str, str]
    elements: list[ElementSummary]
    findings: list[Finding]
    notes: list[ResultNote]
    #: The rules that gave findings, by id.
    rules: dict[str, RuleSummary]
    #: What would settle the most findings comes first.
    needs: list[Need]
    #: The ids of the elements that no rule reached.
    unchecked: list[str]
    project: Project
    #: The globs that narrowed the run.
    select: list[str]
    ignore: list[str]
    #: For each standard that findings cite, its name and the design clauses that no rule covers, with titles.
    not_covered: dict[str, list[tuple[str, str]]] = field(repr=False)
    #: The files read, which no report may overwrite.
    paths: list[Path] = field(repr=False)
    #: The geometry of the elements that came from an IFC, by id.
    shapes: Mapping[str, Shape] = field(repr=False)
    #: A finding's steps, even those of a pass, and its figure. They are worked out on request.
    calculation: Callable[[Finding], Calculation] = field(repr=False, compare=False)
    #: Every number given so far, those of items that are gone too.
    items: list[Item] = field(default_factory=list, repr=False)
    comments: list[Comment] = field(default_factory=list, repr=False)
    #: The elements as they were checked, by id.
    records: Mapping[str, Element] = field(default_factory=dict, repr=False, compare=False)
    boreholes: Mapping[str, Borehole] = field(default_factory=dict, repr=False, compare=False)
    #: None unless the forces were worked out.
    analysis: Analysis | None = field(default=None, repr=False)

    @property
    def summary(self) -> dict[Status, int]:
        counts = dict.fromkeys(STATUSES, 0)
        for finding in self.findings:
            counts[finding.status] += 1
        return counts

    @cached_property
    def elements_by_id(self) -> dict[str, ElementSummary]:
        return {element.id: element for element in self.elements}

    @property
    def judged(self) -> bool:
        """Whether any element got a verdict. A warning that bars lie in no member checks nothing."""
        return any(
            finding.status != "missing_data" and self.elements_by_id[finding.element].kind != "loose_bars"
            for finding in self.findings
        )

    @property
    def complete(self) -> bool:
        """Whether something was checked, nothing lacked data, and no unverified limit was missed."""
        return self.judged and not any(
            finding.status == "missing_data" or (finding.status == "warning" and finding.basis != "practice")
            for finding in self.findings
        )

    def exit_code(self, allow_incomplete: bool = False) -> int:
        summary = self.summary
        if summary["error"]:
            return 2
        if summary["fail"]:
            return 1
        return 0 if allow_incomplete or self.complete else 3
