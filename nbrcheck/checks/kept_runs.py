"""Keeps what each rule found on each element, and the analysis, for as long as nothing that they read changes."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from nbrcheck.analysis.outcome import Outcome
from nbrcheck.checks.findings import RERUN, Runner, fields_of
from nbrcheck.checks.ledger.book import Key, book_of
from nbrcheck.checks.reads import (
    ALWAYS,
    FORCES,
    OUTCOME,
    SETTINGS,
    Given,
    ReadCache,
    Reads,
    changes,
    mark_all_read,
    noted_in,
    only_confirms,
)
from nbrcheck.checks.result import Finding
from nbrcheck.language.context import Context
from nbrcheck.language.values import Lack, Unknown
from nbrcheck.model import Element
from nbrcheck.model.design import Design

if TYPE_CHECKING:
    from nbrcheck.analysis.kept import KeptStructure

T = TypeVar("T")

#: An element on which no more rules than this must run again does not repay a helper process.
_FEW = 3


class _Run(NamedTuple):
    """Of one rule on one element: what it read, and all that it left behind."""

    fields: int
    given: Given
    #: Each as its fields but `origin`, and whether it has a calculation.
    findings: tuple[tuple[tuple[Any, ...], bool], ...]
    lacks: tuple[Lack, ...]
    covered: tuple[tuple[Key, tuple[float, float]], ...]


#: By element id, and then by rule and trial.
Runs = dict[str, dict[Hashable, _Run]]


class Recall:
    """This one keeps nothing, and costs nothing."""

    def follow(self, context: Context) -> None:
        """Before any rule runs in it, and while none runs elsewhere."""

    def runner(self, runner: Runner, trial: Hashable = None) -> Runner:
        return runner

    def of_analysis(self, key: Hashable, compute: Callable[[], T], keep: bool = True) -> T:
        """Any finding may rest on what `compute` reads."""
        return compute()

    def structure(self) -> KeptStructure | None:
        return None

    def to_do(self, elements: Sequence[Element]) -> int:
        return len(elements)

    @contextmanager
    def noting(self) -> Iterator[None]:
        yield

    def runs_on(self, names: Iterable[str]) -> Runs:
        return {}

    def take(self, runs: Runs) -> None:
        """From a helper process."""


FORGETFUL = Recall()


class Keeper(Recall):
    """The design must be `noticing` while it is checked."""

    def __init__(self) -> None:
        self._runs: Runs = {}
        self._analysis: dict[Hashable, Any] = {}
        self._structure: KeptStructure | None = None
        self._of_analysis, self._reads = Reads(), Reads()
        #: The ids of the elements with little or nothing to do again.
        self._settled: set[str] = set()

    def __reduce__(self) -> tuple[object, ...]:
        """Another process starts with nothing kept."""
        return Keeper, ()

    def after(self, old: Design, new: Design) -> Keeper:
        """One with only what still holds for the new design."""
        keeper, changed = Keeper(), changes(old, new)
        # An analysis that reuses the structure does not read again what that rests on.
        keeper._structure, keeper._of_analysis.fields = self._structure, self._of_analysis.fields
        if changed is None or (old.project.analysis is None) != (new.project.analysis is None):
            return keeper
        shared, own = changed
        if not (touched := shared & self._of_analysis.fields):
            keeper._analysis = self._analysis
        elif touched == SETTINGS and only_confirms(old, new):
            keeper._analysis = {key: value for key, value in self._analysis.items() if key is not Outcome}
        else:
            shared |= FORCES
        for name, runs in self._runs.items():
            fields = shared | own.get(name, 0)
            keeper._runs[name] = {key: run for key, run in runs.items() if not run.fields & fields}
            if len(runs) - len(keeper._runs[name]) <= _FEW:
                keeper._settled.add(name)
        return keeper

    def follow(self, context: Context) -> None:
        if not isinstance(context.run_cache, ReadCache):
            held, context.run_cache = context.run_cache, ReadCache(self._reads, of_run=True)
            context.new_cache = partial(ReadCache, self._reads, of_run=False)
            self._reads.start(None)
            # The analysis hands its outcome to the rules in this cache, before any of them runs.
            self._reads.fields = OUTCOME
            for key, value in held.items():
                context.run_cache[key] = value
            self._reads.start(None)

    def runner(self, runner: Runner, trial: Hashable = None) -> Runner:
        return _KeptRunner(runner, (runner.rule.id, trial), self._runs, self._reads)

    def of_analysis(self, key: Hashable, compute: Callable[[], T], keep: bool = True) -> T:
        with noted_in(self._of_analysis):
            found: T = self._analysis[key] if key in self._analysis else compute()
        if keep:
            self._analysis[key] = found
        return found

    def structure(self) -> KeptStructure:
        from nbrcheck.analysis.kept import KeptStructure

        self._structure = self._structure or KeptStructure()
        return self._structure

    def to_do(self, elements: Sequence[Element]) -> int:
        return sum(element.id not in self._settled for element in elements)

    @contextmanager
    def noting(self) -> Iterator[None]:
        with noted_in(self._reads):
            yield

    def runs_on(self, names: Iterable[str]) -> Runs:
        return {name: self._runs[name] for name in names if name in self._runs}

    def take(self, runs: Runs) -> None:
        for name, theirs in runs.items():
            self._runs.setdefault(name, {}).update(theirs)


class _KeptRunner(Runner):
    def __init__(self, plain: Runner, key: Hashable, runs: Runs, reads: Reads) -> None:
        super().__init__(plain.rule, plain.program, plain.context, plain.lang, plain.trace)
        self._key, self._runs, self._reads = key, runs, reads
        self._book, self._told = book_of(plain.context), set[Given]()
        #: Most runs find nothing, and are alike.
        self._idle: dict[_Run, _Run] = {}

    def check(self, element: Element, doubt: Unknown | None, name: str | None = None) -> list[Finding]:
        if name is not None:
            self._reads.start(None)
            return super().check(element, doubt, name=name)
        runs = self._runs.get(element.id) or self._runs.setdefault(element.id, {})
        run = runs.get(self._key)
        found: list[Finding] = []
        if run is None:
            found, run = self._noted(element, doubt)
            runs[self._key] = run if found else self._idle.setdefault(run, run)
        else:
            for place, (fields, has_origin) in enumerate(run.findings):
                found.append(finding := Finding(*fields))
                finding.origin = (RERUN, self, element, doubt, place) if has_origin else None
            if run.given:
                mark_all_read(run.given, self._told)
        if run.lacks:
            self.lacks.update(run.lacks)
        for key, ends in run.covered:
            self._book.account(element).cover(key, ends)
        return found

    def _noted(self, element: Element, doubt: Unknown | None) -> tuple[list[Finding], _Run]:
        """Run the rule, with what it adds to the ledger and to `lacks` set apart."""
        reads, account = self._reads, self._book.account(element)
        held = self.lacks, account.covered
        self.lacks, account.covered = set(), {}
        reads.start(element.id)
        try:
            # The context read this once for all the rules, and each of them rests on it.
            element.per_metre  # noqa: B018
            found = Runner.check(self, element, doubt)
            kept = tuple([(fields_of(each)[:-1], bool(each.origin)) for each in found]) if found else ()
            left = tuple(self.lacks), tuple(account.covered.items())
            return found, _Run(reads.fields | ALWAYS, reads.frozen(), kept, *left)
        finally:
            reads.start(None)
            self.lacks, account.covered = held
