"""Turn a rule's outcomes into findings, and work a finding's calculation out again on request."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import fields
from functools import lru_cache
from operator import attrgetter
from typing import Any, Literal

from nbrcheck.checks import wording
from nbrcheck.checks.judge import begin, judge, turn_to
from nbrcheck.checks.ledger.book import book_of
from nbrcheck.checks.result import Calculation, Finding, Status
from nbrcheck.checks.verdict import ADVICE, DOUBT, ERROR, MISSING, PASS, Outcome
from nbrcheck.language.code import Code
from nbrcheck.language.context import Context
from nbrcheck.language.library import Rule
from nbrcheck.language.program import Program
from nbrcheck.language.trace import Tracer, rounded
from nbrcheck.language.types import FLAG
from nbrcheck.language.values import EVIDENCE, Evidence, Lack, Remark, Unknown
from nbrcheck.mechanics.figure import Figure
from nbrcheck.model import Element, ForceRow, Place
from nbrcheck.model.errors import BadValue
from nbrcheck.model.position import stretch_at
from nbrcheck.model.text import Lang, Text

_STATUS: tuple[Status, ...] = ("pass", "warning", "warning", "missing_data", "fail", "error")
#: A finding that can be kept or sent: its fields but `origin`, and whether it has a calculation.
Packed = tuple[tuple[Any, ...], bool]


class Runner:
    """One rule in one run."""

    def __init__(self, rule: Rule, program: Program, context: Context, lang: Lang, trace: bool) -> None:
        self.rule, self.program, self.context, self.lang, self.trace = rule, program, context, lang, trace
        self.edition = rule.edition_in(context.editions)
        self.title = program.spec.title(lang)
        #: All that its findings have lacked.
        self.lacks: set[Lack] = set()
        self._tried_ranges = False
        self._id, self._standard, self._severity = rule.id, rule.standard.name, program.spec.severity
        self._answers = bool(program.answers) and program.spec.basis != "practice"

    def fork(self) -> Runner:
        """For work after the run, which may be asked for in any thread."""
        return Runner(self.rule, self.program, self.context.fork(), self.lang, self.trace)

    def check(self, element: Element, doubt: Unknown | None, name: str | None = None) -> list[Finding]:
        """`name` stands in the findings for the element's id."""
        outcomes = judge(self.program, self.context, element, doubt)
        if not outcomes and not self.context.answered:
            return []
        self._tried_ranges = self.context.tried_ranges
        if name is None:
            name = element.id
            if self._answers:
                self._credit(element, outcomes)
        findings = []
        for outcome in outcomes:
            findings.append(self._finding(element, name, outcome))
        if len(findings) > 1:
            _number_parts(findings)
        for finding in findings:
            if finding.origin and (self.trace or finding.status != "pass"):
                finding.steps = self.calculation(finding, with_figure=False).steps
        return findings

    def unpacked(self, findings: Iterable[Packed], element: Element | str, doubt: Unknown | None) -> list[Finding]:
        """What it found on this element or on one like it. Named by id, the element need not have its forces yet."""
        found = []
        for place, (values, has_origin) in enumerate(findings):
            found.append(finding := Finding(*values))
            finding.origin = (_RERUN, self, element, doubt, place) if has_origin else None
        return found

    def _credit(self, element: Element, outcomes: list[Outcome]) -> None:
        claims = self.context.answered
        # A rule that stopped for want of data has a finding that says so, whatever it had come to.
        if any(outcome.rank >= MISSING and not outcome.requirement for outcome in outcomes):
            claims = [(forces, None) for _, forces in self.program.answers]
        if claims:
            book_of(self.context).account(element).credit(element, claims)

    def _finding(self, element: Element, name: str, outcome: Outcome) -> Finding:
        requirement, rank, lang = outcome.requirement, outcome.rank, self.lang
        value, relation, limit, unit = self._figures(outcome)
        missing: tuple[str, ...] = ()
        if outcome.unknown is not None:
            self.lacks |= outcome.unknown.lacks
            missing, said = wording.wanting(outcome.unknown.lacks, outcome.undecided, lang, bool(outcome.ends))
            if outcome.ends:
                best, worst = map(self._said, outcome.ends)
                said += ". " + wording.ENDS(lang).format(best=best, worst=worst)
        elif rank == ERROR:
            said = wording.CRASHED.fill(why=_cause(outcome.error))(lang)
        elif relation:
            said = wording.comparison(value, relation, limit, unit, lang, rank != PASS)
        else:
            said = self._said(outcome)
        source = requirement or self.program.spec
        not_checked = requirement is not None and requirement.not_checked
        assumptions, evidence, tail, forces = _assumptions(
            outcome.remarks, source.evidence, PASS if not_checked else rank, lang
        )
        finding = Finding(
            self._id,
            self._standard,
            self.edition,
            source.clause,
            name,
            None,
            None,
            _STATUS[rank],
            self._severity,
            value,
            relation,
            limit,
            unit,
            None if outcome.utilisation is None else round(outcome.utilisation, 6),
            [*missing],
            f"{self.title}: {said}.{tail}",
            [],
            "method" if not_checked and source.basis == "practice" else source.basis,
            evidence,
            None,
            assumptions,
        )
        finding.forces = forces
        if rank != MISSING:
            finding.origin = (self, element, outcome.turn, requirement, outcome.choices)
        if outcome.turn or self.program.labels or (requirement and requirement.place):
            self._locate(finding, outcome)
        return finding

    def _figures(self, outcome: Outcome) -> tuple[float | None, str | None, float | None, str]:
        """The value, the relation, the limit and their unit."""
        requirement = outcome.requirement
        if requirement is None or requirement.relation is None:
            return None, None, None, ""
        scale, unit = requirement.shown[self.context.per_metre]
        value = None if outcome.value is None else rounded(outcome.value * scale)
        limit = None if outcome.limit is None else rounded(outcome.limit * scale)
        return value, requirement.relation, limit, unit

    def _said(self, outcome: Outcome | None) -> str:
        if outcome is None:
            return wording.NOT_APPLICABLE(self.lang)
        value, relation, limit, unit = self._figures(outcome)
        if relation:
            return wording.comparison(value, relation, limit, unit, self.lang, outcome.rank != PASS)
        if outcome.requirement and outcome.requirement.not_checked:
            return wording.NO_RULE(self.lang)
        return (wording.MET if outcome.rank == PASS else wording.NOT_MET)(self.lang)

    def _locate(self, finding: Finding, outcome: Outcome) -> None:
        """The loop variable named `case` gives the case and section; the others give the part and the place."""
        program, place = self.program, None
        for loop, item in zip(program.loops, outcome.turn, strict=False):
            if type(item) is Unknown:
                continue
            if loop.name == "case":
                finding.case, finding.section = self._label(item), _section(item)
                finding.stretch = stretch_at(self.context.element, getattr(item, "x", None))
            elif label := self._label(item):
                finding.part = f"{finding.part}, {label}" if finding.part else label
            # A record is slow to say that it lacks a field.
            place = place if type(item) is ForceRow else getattr(item, "place", None) or place
        requirement = outcome.requirement
        if requirement and (program.labels or requirement.place):
            if self._tried_ranges:
                self._resume(self.context.element, (), outcome.choices)
            for level, item in enumerate(outcome.turn):
                turn_to(program, self.context, level, item)
            for key, code in program.labels.items():
                setattr(finding, key, self._label(self._value(code)) or getattr(finding, key))
            place = (self._value(requirement.place) if requirement.place else None) or place
        if isinstance(place, Place) and outcome.rank != MISSING:
            finding.point, finding.bars = place.located()

    def _resume(self, element: Element, turn: tuple[Any, ...], choices: Mapping[str, int] | None) -> None:
        """Go back to one turn of the rule."""
        context = self.context
        begin(self.program, context, element)
        context.choices = dict(choices or {})
        for level, item in enumerate(turn):
            turn_to(self.program, context, level, item)

    def _value(self, code: Code) -> Any:
        """What only describes a finding may be absent, and must not cost it its verdict."""
        try:
            value = code.run(self.context)
        except Exception:
            return None
        return None if type(value) is Unknown else value

    def _label(self, item: Any) -> str | None:
        label = item if isinstance(item, str) else getattr(item, "label", None)
        return label if isinstance(label, str) and label else None

    def calculation(self, finding: Finding, with_figure: bool = True) -> Calculation:
        """Run the governing turn again, keeping each step. After a crash, the steps up to it."""
        _, element, turn, requirement, choices = finding.origin
        program, context = self.program, self.context
        self._resume(element, turn, choices)
        context.tracer = tracer = Tracer(self.lang)
        try:
            for wanted in [requirement] if requirement else program.requirements:
                holds = self._value(wanted.expression.code)
            for code in program.shown:
                self._value(code)
            if requirement:
                holds = finding.status == "pass" or finding.provisional if holds is not None else holds
                with suppress(Exception):
                    tracer.add(context, "require", requirement.expression, holds, FLAG, requirement.clause)
        finally:
            context.tracer = None
        figure = self._value(program.figure) if with_figure and program.figure and requirement else None
        return Calculation(tracer.steps, figure if isinstance(figure, Figure) else None)


class _Rerun:
    """Stands for the runner of a finding that was copied, or made elsewhere: the rule runs again on its element."""

    def fork(self) -> _Rerun:
        return self

    def calculation(self, finding: Finding) -> Calculation:
        runner: Runner = finding.origin[1].fork()
        element, doubt, number = finding.origin[2:]
        element = runner.context.graph.elements[element] if isinstance(element, str) else element
        return runner.calculation(runner.check(element, doubt)[number])


_RERUN = _Rerun()
#: A finding's fields, in the order that makes another.
fields_of = attrgetter(*(field.name for field in fields(Finding)))
_ALL_BUT_ORIGIN = attrgetter(*(field.name for field in fields(Finding)[:-1]))


def packed(findings: Iterable[Finding]) -> tuple[Packed, ...]:
    return tuple([(_ALL_BUT_ORIGIN(each), bool(each.origin)) for each in findings])


def calculation_of(finding: Finding) -> Calculation:
    runner: Runner | None = finding.origin[0] if finding.origin else None
    return runner.fork().calculation(finding) if runner else Calculation(finding.steps, None)


def _number_parts(findings: list[Finding]) -> None:
    """Tell apart those that name the same part."""
    seen: dict[str | None, int] = {}
    for finding in findings:
        seen[finding.part] = count = seen.get(finding.part, 0) + 1
        if count > 1:
            finding.part = f"{finding.part or ''} #{count}".lstrip()


def _cause(error: Exception | None) -> Text | str:
    return error.cause if isinstance(error, BadValue) else f"{type(error).__name__}: {error}"


def _section(row: Any) -> str | None:
    name, x = getattr(row, "section", None), getattr(row, "x", None)
    return name if isinstance(name, str) else f"x = {x:.4g} m" if isinstance(x, float) else None


@lru_cache(maxsize=4096)
def _assumptions(
    remarks: tuple[Remark, ...], evidence: Evidence, rank: int, lang: Lang
) -> tuple[tuple[str, ...], Evidence, str, Literal["given", "analysis"] | None]:
    """The sentences, the weakest evidence on the path taken, the sentences as the message's tail, and whose forces."""
    texts = [remark.text for remark in remarks if remark.text]
    texts += [wording.ADVICE] if rank == ADVICE else [wording.DOUBT] if rank == DOUBT else []
    sentences = tuple(dict.fromkeys(wording.prose(text, lang) for text in texts))
    weakest = max((evidence, *(remark.evidence for remark in remarks if remark.evidence)), key=EVIDENCE.index)
    whose = min((remark.forces for remark in remarks if remark.forces), key="analysis".__ne__, default=None)
    return sentences, weakest, "".join(" " + text for text in sentences), whose
