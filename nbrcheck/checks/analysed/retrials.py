"""Run a rule again on a member, under other forces of the analysis or with none. Each such run is made once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from nbrcheck.checks.analysed.trials import ENVELOPE, Trial
from nbrcheck.checks.checker import batches_of
from nbrcheck.checks.crew import Crew
from nbrcheck.checks.findings import Packed, Runner, packed
from nbrcheck.checks.job import Job
from nbrcheck.checks.result import Finding

#: A trial, a rule, and the id of an element.
Retrial = tuple[Trial | None, str, str]


class Retrials:
    """With no trial, an element has none of our forces."""

    def __init__(self, job: Job) -> None:
        self._loaded, self._terms = job.loaded, job.terms
        self._runners: dict[tuple[Trial, bool, str], Runner] = {}
        self._tried: dict[Retrial, list[Finding]] = {}

    def know(self, rule: str, name: str, trial: Trial, findings: list[Finding]) -> None:
        self._tried[trial, rule, name] = findings

    def run(self, rule: str, name: str, trial: Trial | None) -> list[Finding]:
        if (found := self._tried.get((trial, rule, name))) is None:
            runner, structure = self._runner(trial, rule, name), self._loaded.structure
            element = structure if name == structure.id else runner.context.graph.elements[name]
            found = self._tried[trial, rule, name] = runner.check(element, None)
        return found

    def run_all(self, wanted: Iterable[Retrial], crew: Crew) -> None:
        """Ahead of `run`, which is slower one by one. Our forces must reach each element."""
        by_element: dict[str, list[Retrial]] = {}
        for each in dict.fromkeys(wanted):
            if each not in self._tried:
                by_element.setdefault(each[2], []).append(each)
        # The batches of the check, so that each process takes the elements that it has loaded.
        ours = (element for element in self._loaded.design.elements if element.id in self._loaded.ours)
        batches = [names for batch in batches_of(ours) if (names := [name for name in batch if name in by_element])]
        tasks = [[each for name in batch for each in by_element[name]] for batch in batches]
        for theirs in crew.share(partial(_packed_runs, tasks), batches, partial(self._run_each, tasks)):
            for (trial, rule, name), findings in theirs.items():
                self._tried[trial, rule, name] = self._runner(trial, rule, name).unpacked(findings, name, None)

    def _run_each(self, tasks: Sequence[Sequence[Retrial]], turns: Iterator[int]) -> None:
        for turn in turns:
            by_trial: dict[Trial | None, list[tuple[str, str]]] = {}
            for trial, rule, name in tasks[turn]:
                by_trial.setdefault(trial, []).append((rule, name))
            for trial, runs in by_trial.items():
                context = self._loaded.context(trial or ENVELOPE, trial is not None)
                with context.holding([context.graph.elements[name] for name in {name: 0 for _, name in runs}]):
                    for rule, name in sorted(runs):
                        self.run(rule, name, trial)

    def _runner(self, trial: Trial | None, rule: str, name: str) -> Runner:
        loaded = self._loaded
        trial, ours = trial or ENVELOPE, trial is not None and name in loaded.ours
        if (trial, ours, rule) not in self._runners:
            source = loaded.library.rules[rule]
            program = loaded.library.program(source, loaded.editions, lazy=True)
            plain = Runner(source, program, loaded.context(trial, ours), self._terms.lang, self._terms.trace)
            self._runners[trial, ours, rule] = loaded.recall.runner(plain, (trial, ours))
        return self._runners[trial, ours, rule]


def _packed_runs(tasks: Sequence[Sequence[Retrial]], job: Job, turns: Iterator[int]) -> dict[Retrial, Sequence[Packed]]:
    """In a helper."""
    retrials = Retrials(job)
    retrials._run_each(tasks, turns)
    return {each: packed(findings) for each, findings in retrials._tried.items()}
