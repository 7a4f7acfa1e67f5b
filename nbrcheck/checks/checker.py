"""Run the chosen rules on every element, keep the ledger, and then run the rules that report it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain, groupby, starmap
from operator import attrgetter
from typing import Any, NamedTuple

from nbrcheck.checks.findings import RERUN, Runner, fields_of
from nbrcheck.checks.kept_runs import FORGETFUL, Recall, Runs
from nbrcheck.checks.ledger import LEDGER
from nbrcheck.checks.ledger.book import Key, book_of
from nbrcheck.checks.ledger.field_reads import given_fields, recording
from nbrcheck.checks.repeats import Plan, Repeats, build_of
from nbrcheck.checks.result import Finding
from nbrcheck.language.context import Context
from nbrcheck.language.library import Library, Rule
from nbrcheck.language.values import Lack, Unknown
from nbrcheck.model import Element
from nbrcheck.model.forces import AXES, STATES
from nbrcheck.model.notes import Progress, no_progress
from nbrcheck.model.processes import helpers_for, shared_out, start_method
from nbrcheck.model.text import Lang, Text

_NO_MATERIAL = Unknown([Lack("material")])
_FIELDS = f"{LEDGER}/fields"
_CHECKING = Text("Checking elements", "Verificando os elementos")
#: How many elements a rule runs on before the next rule does.
AT_A_TIME = 32


class _Share(NamedTuple):
    """What one process found."""

    #: By the number of the element.
    found: dict[int, list[Any]]
    unread: dict[str, set[str]]
    #: The id of each repeated member, and that of the first like it.
    like: dict[str, str]
    #: By rule.
    lacks: dict[str, set[Lack]]
    runs: Runs


class Checker:
    def __init__(
        self,
        library: Library,
        rules: Sequence[Rule],
        context: Context,
        lang: Lang,
        trace: bool,
        recall: Recall = FORGETFUL,
    ) -> None:
        self._library, self._context, self._lang, self._trace = library, context, lang, trace
        self._rules = [rule for rule in rules if rule.folder != LEDGER]
        self._chosen = {rule.id for rule in rules}
        self._book, self._recall = book_of(context), recall
        recall.follow(context)
        self._plans: dict[tuple[str | None, str | None, bool], Plan] = {}
        self.runners: dict[str, Runner] = {}

    def __reduce__(self) -> tuple[object, ...]:
        """Another process makes its own, from the same design."""
        rest = self._context.remake, self._lang, self._trace, self._recall
        return _remade, (self._library, sorted(self._chosen), *rest)

    def check(
        self, elements: Sequence[Element], progress: Progress, ignored: set[str], jobs: int | None = 1
    ) -> list[list[Finding]]:
        """The findings of each element. `ignored` are the rules that `--ignore` names."""
        shares: list[_Share] = []
        # A forked helper inherits the compiled rules. Any other compiles its own, and so had better start at once.
        for element in elements if start_method() == "fork" else ():
            self._plan(element, self._rules)
        batches = _batches(elements)

        def own(turns: Iterator[int]) -> None:
            shares.append(self._share(elements, ignored, progress, turns))

        theirs = partial(self._packed_share, [element.id for element in elements], ignored)
        for share in shared_out(own, theirs, len(batches), helpers_for(self._recall.to_do(elements), jobs)):
            shares.append(self._unpacked(elements, ignored, share))
        if left := [n for n, batch in enumerate(batches) if all(batch[0] not in share.found for share in shares)]:
            own(iter(left))
        found = {number: findings for share in shares for number, findings in share.found.items()}
        unread = {name: set.intersection(*(share.unread[name] for share in shares)) for name in shares[0].unread}
        self._book.unread = _left_unread(elements, unread, {k: v for share in shares for k, v in share.like.items()})
        # Only now is it known which fields no process read.
        for number, element in enumerate(elements):
            for runner, _ in self._plan(element, self._ledger_rules(ignored), last=True):
                if runner.rule.id == _FIELDS and self._book.unread.get(element.id):
                    found[number] += runner.check(element, None)
        return [found[number] for number in range(len(elements))]

    def _share(
        self, elements: Sequence[Element], ignored: set[str], progress: Progress, turns: Iterator[int]
    ) -> _Share:
        repeats, batches, found = Repeats(self._context), _batches(elements), dict[int, list[Finding]]()
        with self._recall.noting(), recording(elements) as unread:
            for turn in turns:
                progress(_CHECKING, sum(map(len, batches[:turn])), len(elements))
                batch = [elements[number] for number in batches[turn]]
                checked = repeats.check(batch, self._plan(batch[0], self._rules))
                for number, element, findings in zip(batches[turn], batch, checked, strict=True):
                    found[number] = findings
                    self._book.enter(element, [(finding.rule, finding.missing) for finding in findings])
        for number, findings in found.items():
            for runner, _ in self._plan(elements[number], self._ledger_rules(ignored), last=True):
                findings += runner.check(elements[number], None) if runner.rule.id != _FIELDS else ()
        return _Share(found, unread, repeats.like, {}, {})

    def _packed_share(self, names: list[str], ignored: set[str], turns: Iterator[int]) -> _Share:
        """In another process. A finding goes back as its fields, and whether it has a calculation."""
        share = self._share([self._context.graph.elements[name] for name in names], ignored, no_progress, turns)
        for findings in share.found.values():
            for finding in findings:
                finding.origin = bool(finding.origin)
            findings[:] = map(fields_of, findings)
        lacks = {name: runner.lacks for name, runner in self.runners.items()}
        return share._replace(lacks=lacks, runs=self._recall.runs_on(names[number] for number in share.found))

    def _unpacked(self, elements: Sequence[Element], ignored: set[str], share: _Share) -> _Share:
        for number, findings in share.found.items():
            element = elements[number]
            findings[:] = starmap(Finding, findings)
            self._plan(element, self._ledger_rules(ignored), last=True)
            doubts = {runner: doubt for runner, doubt in self._plan(element, self._rules) if doubt is not None}
            for rule, own in groupby(findings, attrgetter("rule")):
                runner = self.runners[rule]
                for place, finding in enumerate(own):
                    finding.origin = (RERUN, runner, element, doubts.get(runner), place) if finding.origin else None
            judged = [(f.rule, f.missing) for f in findings if self.runners[f.rule].rule.folder != LEDGER]
            self._book.enter(element, judged)
        for name, lacks in share.lacks.items():
            self._runner(self._library.rules[name]).lacks |= lacks
        self._recall.take(share.runs)
        return share

    def _ledger_rules(self, ignored: set[str]) -> Iterator[Rule]:
        """Under `--select` the ledger still answers for the forces of the rules that were chosen."""
        kept = self._chosen | {f"{LEDGER}/forces", f"{LEDGER}/table"} - ignored
        yield from (rule for rule in self._library.matching(LEDGER) if rule.id in kept)

    def _plan(self, element: Element, rules: Iterable[Rule], last: bool = False) -> Plan:
        key = (element.kind, element.material, last)
        if key not in self._plans:
            editions = self._context.editions
            self._plans[key] = [(self._runner(rule), doubt) for rule, doubt in _rules_for(element, rules, editions)]
            if not last:
                self._excuse(element, self._plans[key])
        return self._plans[key]

    def _runner(self, rule: Rule) -> Runner:
        if rule.id not in self.runners:
            program = self._library.program(rule, self._context.editions, lazy=True)
            runner = Runner(rule, program, self._context, self._lang, self._trace)
            # What the ledger reports rests on what all the other rules did.
            self.runners[rule.id] = runner if rule.folder == LEDGER else self._recall.runner(runner)
            if program.answers and program.spec.basis != "practice":
                self._book.judges.add(rule.id)
        return self.runners[rule.id]

    def _excuse(self, element: Element, plan: Plan) -> None:
        """The ledger does not answer for what the rules left out of the run would have read."""
        editions, key = self._context.editions, (element.kind, element.material)
        others = [
            rule
            for rule in self._library.rules.values()
            if rule.id not in self._chosen and rule.folder != LEDGER and rule.exists_in(editions)
        ]
        left_out = [rule.spec(editions) for rule, _ in _rules_for(element, others, editions)]
        if any(spec.basis != "practice" for spec in left_out):
            self._book.narrowed.add(key)
        excused: set[Key] = {force for spec in left_out for answer in spec.answers for force in answer.forces}
        excused |= {(state, name) for state in STATES for was, name in excused if was == "uls"}
        if f"{LEDGER}/forces" not in self._chosen:
            mine = {force for runner, _ in plan for _, forces in runner.program.answers for force in forces}
            excused |= {(state, name) for state in ("", *STATES) for name in AXES} - mine
        self._book.excused[key] = frozenset(excused)


def _batches(elements: Sequence[Element]) -> list[list[int]]:
    """The numbers of the elements, a few of one kind and material at a time, with those of one build together."""
    builds: dict[Hashable, dict[Hashable, list[int]]] = {}
    for number, element in enumerate(elements):
        builds.setdefault((element.kind, element.material), {}).setdefault(build_of(element), []).append(number)
    alike = [[*chain(*each.values())] for each in builds.values()]
    return [numbers[n : n + AT_A_TIME] for numbers in alike for n in range(0, len(numbers), AT_A_TIME)]


def _remade(
    library: Library, rules: list[str], context: Callable[[], Context], lang: Lang, trace: bool, recall: Recall
) -> Checker:
    return Checker(library, [library.rules[name] for name in rules], context(), lang, trace, recall)


def _left_unread(
    elements: Sequence[Element], unread: dict[str, set[str]], like: Mapping[str, str]
) -> dict[str, set[str]]:
    """A repeated member has read what its first did. A default is read if any element that has it read it."""
    for name, first in like.items():
        if name in unread:
            unread[name] &= unread[first]
    waiting = [element for element in elements if element.id in unread]
    read = {name for e in waiting for name in given_fields(e) - unread[e.id] - e.model_fields_set}
    return {e.id: unread[e.id] - (read - e.model_fields_set) for e in waiting}


def _rules_for(
    element: Element, rules: Iterable[Rule], editions: Mapping[str, str]
) -> Iterator[tuple[Rule, Unknown | None]]:
    """The rules about an element's kind and material, each with what it lacks to be sure of that."""
    for rule in rules:
        spec = rule.spec(editions)
        if element.kind not in spec.kinds if spec.kinds else element.kind == "loose_bars":
            continue
        if not spec.materials or "any" in spec.materials or element.material in spec.materials:
            yield rule, None
        elif element.material is None:
            yield rule, _NO_MATERIAL
