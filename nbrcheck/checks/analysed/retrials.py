"""Run a rule again on a member, under other forces of the analysis or with none. Each such run is made once."""

from __future__ import annotations

from collections.abc import Iterable

from nbrcheck.checks.analysed.loaded import Loaded
from nbrcheck.checks.analysed.trials import ENVELOPE, Trial
from nbrcheck.checks.checker import AT_A_TIME
from nbrcheck.checks.findings import Runner
from nbrcheck.checks.result import Finding
from nbrcheck.model.text import Lang


class Retrials:
    """With no trial, an element has none of our forces."""

    def __init__(self, loaded: Loaded, lang: Lang, trace: bool) -> None:
        self._loaded, self._lang, self._trace = loaded, lang, trace
        self._runners: dict[tuple[Trial, bool, str], Runner] = {}
        self._tried: dict[tuple[Trial | None, str, str], list[Finding]] = {}

    def know(self, rule: str, name: str, trial: Trial, findings: list[Finding]) -> None:
        self._tried[trial, rule, name] = findings

    def run(self, rule: str, name: str, trial: Trial | None) -> list[Finding]:
        loaded = self._loaded
        if (found := self._tried.get((trial, rule, name))) is None:
            runner = self._runner(rule, trial or ENVELOPE, trial is not None and name in loaded.ours)
            element = loaded.structure if name == loaded.structure.id else runner.context.graph.elements[name]
            found = self._tried[trial, rule, name] = runner.check(element, None)
        return found

    def run_all(self, wanted: Iterable[tuple[Trial | None, str, str]]) -> None:
        """Each is a trial, a rule, and the id of an element that our forces reach."""
        by_trial: dict[Trial | None, dict[str, set[str]]] = {}
        for trial, rule, name in wanted:
            by_trial.setdefault(trial, {}).setdefault(name, set()).add(rule)
        for trial, rules in by_trial.items():
            context, names = self._loaded.context(trial or ENVELOPE, trial is not None), list(rules)
            for batch in (names[n : n + AT_A_TIME] for n in range(0, len(names), AT_A_TIME)):
                with context.holding([context.graph.elements[name] for name in batch]):
                    for rule, name in sorted((one, member) for member in batch for one in rules[member]):
                        self.run(rule, name, trial)

    def _runner(self, rule: str, trial: Trial, ours: bool) -> Runner:
        loaded = self._loaded
        if (trial, ours, rule) not in self._runners:
            source = loaded.library.rules[rule]
            program = loaded.library.program(source, loaded.editions, lazy=True)
            plain = Runner(source, program, loaded.context(trial, ours), self._lang, self._trace)
            self._runners[trial, ours, rule] = loaded.recall.runner(plain, (trial, ours))
        return self._runners[trial, ours, rule]
