"""Keeps what each rule found on each element, and the analysis, for as long as nothing that they read changes."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from nbrcheck.analysis.outcome import Outcome
from nbrcheck.checks.findings import Packed, Runner, packed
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
    is_noting,
    mark_all_read,
    noted_in,
    noticing,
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


class _Run(NamedTuple):
    """Of one rule on one element: what it read, and all that it left behind."""

    fields: int
    given: Given
    findings: tuple[Packed, ...]
    lacks: tuple[Lack, ...]
    covered: tuple[tuple[Key, tuple[float, float]], ...]


#: By element id, and then by rule and trial.
_Runs = dict[str, dict[Hashable, _Run]]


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

    @contextmanager
    def noting(self, design: Design) -> Iterator[None]:
        """While the design is checked."""
        yield


FORGETFUL = Recall()


class Keeper(Recall):
    def __init__(self) -> None:
        self._runs: _Runs = {}
        self._analysis: dict[Hashable, Any] = {}
        self._structure: KeptStructure | None = None
        self._of_analysis, self._reads = Reads(), Reads()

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
        # A report may ask for a member's forces after the check, when what they rest on goes unnoticed.
        keep = keep and is_noting()
        with noted_in(self._of_analysis):
            found: T = self._analysis[key] if key in self._analysis else compute()
        if keep:
            self._analysis[key] = found
        return found

    def structure(self) -> KeptStructure:
        from nbrcheck.analysis.kept import KeptStructure

        self._structure = self._structure or KeptStructure()
        return self._structure

    @contextmanager
    def noting(self, design: Design) -> Iterator[None]:
        with noticing(design), noted_in(self._reads):
            yield


class _KeptRunner(Runner):
    def __init__(self, plain: Runner, key: Hashable, runs: _Runs, reads: Reads) -> None:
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
        if run is None:
            found, run = self._noted(element, doubt)
            runs[self._key] = run if found else self._idle.setdefault(run, run)
        else:
            found = self.unpacked(run.findings, element, doubt) if run.findings else []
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
            left = tuple(self.lacks), tuple(account.covered.items())
            return found, _Run(reads.fields | ALWAYS, reads.frozen(), packed(found) if found else (), *left)
        finally:
            reads.start(None)
            self.lacks, account.covered = held
