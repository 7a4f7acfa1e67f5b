"""Shares a check out among processes. The result never depends on which of them did what."""

from __future__ import annotations

import gc
import multiprocessing
import pickle
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import compress
from typing import Any, TypeVar

from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.job import Amendment, Job, Terms
from nbrcheck.checks.kept_runs import FORGETFUL, Keeper
from nbrcheck.model import processes
from nbrcheck.model.design import Design
from nbrcheck.model.processes import Helper, asked, helpers_for, told

T = TypeVar("T")
#: The ids of a few elements, which one process takes together.
Batch = Sequence[str]
#: Takes the numbers of batches until none is left, and gives what it found for each.
Task = Callable[[Job, Iterator[int]], T]

#: The first process does any batch past these.
_MOST_BATCHES = 1 << 16
#: Fewer batches are done sooner than they are sent.
_FEW = 4
#: So many bytes of input are taken for one element, before they are read.
_ELEMENT_BYTES = 30_000


class _Hand:
    """One process of the crew."""

    def __init__(self, taken: Any, job: Job | None = None) -> None:
        #: A flag for each batch, in memory that all the processes share.
        self.taken, self.job = taken, job
        #: The ids of the elements that it took, for which it has kept the most.
        self._own: set[str] = set()

    def turns(self, batches: Sequence[Batch], seat: int, seats: int) -> Iterator[int]:
        """Its own batches, or else its stretch of the list; then whatever is left, from the end.

        No lock guards `taken`: at worst two processes take one batch, and find the same.
        """
        numbers = range(min(len(batches), _MOST_BATCHES))
        stretch = numbers[seat * len(numbers) // seats : (seat + 1) * len(numbers) // seats]
        own = [n for n in numbers if batches[n][0] in self._own] or stretch
        for number in [*own, *reversed(numbers)]:
            if not self.taken[number]:
                self.taken[number] = 1
                self._own.update(batches[number])
                yield number

    def take_on(self, amendment: Amendment, terms: Terms, keeps: bool) -> None:
        design = amendment.applied_to(self.job.design if self.job else None)
        if self.job and keeps:
            self.job = self.job.followed_by(design, terms)
        else:
            self.job = Job(design, terms, Keeper() if keeps else FORGETFUL)
        if terms.analyse:
            with self.job.recall.noting(design):
                self.job.loaded  # noqa: B018

    def work(self, task: Task[T], batches: Sequence[Batch], seat: int, seats: int) -> T:
        assert self.job
        with self.job.recall.noting(self.job.design):
            return task(self.job, self.turns(batches, seat, seats))

    def rest(self) -> None:
        self.job = self.job and Job(self.job.design, self.job.terms, self.job.recall)
        gc.collect()


def _warmed_up(taken: Any) -> _Hand:
    """While the first process reads the files, this one compiles the rules that most designs need."""
    library = load_library()
    for rule in library.matching("nbr6118"):
        if rule.exists_in(library.newest) and {"beam", "column"} & {*(rule.spec().kinds or ["beam"])}:
            library.program(rule, library.newest, lazy=True)
    return _Hand(taken)


class Crew:
    """This process and its helpers. Those stay until it is closed, and keep their work as a `Memory` does."""

    def __init__(self) -> None:
        self._helpers: list[Helper[_Hand]] = []
        self._hand, self._to_fork = _Hand(bytearray(_MOST_BATCHES)), 0
        #: The design that all the helpers are sure to have.
        self._known: Design | None = None

    @property
    def job(self) -> Job:
        assert self._hand.job
        return self._hand.job

    def expect(self, size: int, jobs: int | None) -> None:
        """Before so many bytes of input are read. A helper that is not forked is slow to start."""
        if processes.start_method() != "fork":
            self._hire(helpers_for(size // _ELEMENT_BYTES, jobs), _warmed_up)

    def begin(self, job: Job, jobs: int | None) -> None:
        self._hand.job, count = job, len(job.design.graph.elements)
        if jobs == 1:
            self.close()
        if processes.start_method() != "fork":
            self._hire(helpers_for(count, jobs), _Hand)
        self._to_fork = 0 if self._helpers else helpers_for(count, jobs)
        if self._helpers:
            amendment, self._known = Amendment(job.design, self._known), None
            self._tell(partial(_Hand.take_on, amendment=amendment, terms=job.terms, keeps=job.recall is not FORGETFUL))
            self._known = job.design

    @property
    def will_fork(self) -> bool:
        """If so, what this process prepares before it shares, the helpers inherit."""
        return bool(self._to_fork)

    def share(self, task: Task[T], batches: Sequence[Batch], own: Callable[[Iterator[int]], None]) -> list[T]:
        """This process runs `own`, and each helper `task`. Gives what the helpers return.

        One that dies returns nothing: the caller must do whatever is then left undone.
        """
        if self._to_fork and len(batches) >= _FEW and processes.start_method() == "fork":
            self._hire(self._to_fork, partial(_Hand, job=self.job))
            self._to_fork, self._known = 0, self.job.design
        self._hand.taken[:] = bytes(_MOST_BATCHES)
        if not self._helpers or len(batches) < _FEW:
            own(self._hand.turns(batches, 0, 1))
            return []
        try:
            seats = len(self._helpers) + 1
            for seat, helper in enumerate(self._helpers, 1):
                helper.send(asked(partial(_Hand.work, task=task, batches=batches, seat=seat, seats=seats)))
            own(self._hand.turns(batches, 0, seats))
            found = [helper.answer() for helper in self._helpers]
        except BaseException:
            self.close()
            raise
        if any(each is None for each in found):
            self.close()
        return [each for each in found if each is not None]

    def taken(self, batches: Sequence[Batch]) -> int:
        """How many of their elements some process has taken."""
        return sum(map(len, compress(batches, self._hand.taken)))

    def rest(self) -> None:
        """Between two checks."""
        self._hand.job = None
        self._tell(_Hand.rest)

    def close(self) -> None:
        while self._helpers:
            self._helpers.pop().close()
        self._known = None

    def _hire(self, count: int, make: Callable[[Any], _Hand]) -> None:
        """Up to so many in all."""
        with suppress(OSError, ImportError):
            if count and not self._helpers:
                self._hand.taken = multiprocessing.RawArray("B", _MOST_BATCHES)
            while len(self._helpers) < count:
                self._known = None
                self._helpers.append(Helper(partial(make, self._hand.taken)))

    def _tell(self, task: Callable[[_Hand], object]) -> None:
        try:
            message = told(task) if self._helpers else b""
        except pickle.PicklingError:
            self.close()
        for helper in self._helpers:
            helper.send(message)
