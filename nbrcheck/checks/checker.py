"""Run the chosen rules on every element, keep the ledger, and then run the rules that report it."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain, groupby
from operator import attrgetter, itemgetter
from typing import Any, NamedTuple

from nbrcheck.checks.crew import Batch, Crew
from nbrcheck.checks.findings import Runner, packed
from nbrcheck.checks.job import Job
from nbrcheck.checks.ledger import LEDGER
from nbrcheck.checks.ledger.book import Key, book_of
from nbrcheck.checks.ledger.field_reads import given_fields, recording
from nbrcheck.checks.repeats import Plan, Repeats, build_of
from nbrcheck.checks.result import Finding
from nbrcheck.language.library import Rule
from nbrcheck.language.values import Lack, Unknown
from nbrcheck.model import Element
from nbrcheck.model.forces import AXES, STATES
from nbrcheck.model.graph import Graph
from nbrcheck.model.notes import Progress
from nbrcheck.model.text import Text

_NO_MATERIAL = Unknown([Lack("material")])
_FIELDS = f"{LEDGER}/fields"
_CHECKING = Text("Checking elements", "Verificando os elementos")
#: How many elements a rule runs on before the next rule does.
AT_A_TIME = 32


class _Share(NamedTuple):
    """What one process found. All is by the id of an element."""

    #: From a helper, they come packed, by rule.
    found: dict[str, Any]
    #: The watched fields of those that it checked; and those of any element that it did not read.
    given: dict[str, set[str]]
    unread: dict[str, set[str]]
    #: For each repeated member, the first like it.
    like: dict[str, str]


class Checker:
    def __init__(self, job: Job, ours: bool) -> None:
        """With `ours`, the elements have the forces of the analysis."""
        self._ours, self._terms, self._recall = ours, job.terms, job.recall
        self._library, self._context = job.terms.library, job.context(ours)
        self._chosen = set(job.terms.rules)
        self._rules = [rule for name in job.terms.rules if (rule := self._library.rules[name]).folder != LEDGER]
        self._book = book_of(self._context)
        job.recall.follow(self._context)
        self._plans: dict[tuple[str | None, str | None, bool], Plan] = {}
        self.runners: dict[str, Runner] = {}

    def check(self, names: Sequence[str], crew: Crew, progress: Progress) -> list[list[Finding]]:
        """The findings of each element named."""
        graph, shares = self._context.graph, list[_Share]()
        elements = [graph.as_designed[name] for name in names]
        for element in elements if crew.will_fork else ():
            self._plan(element)
        batches = batches_of(elements)

        def announced(turn: int) -> int:
            progress(_CHECKING, max(crew.taken(batches) - len(batches[turn]), 0), len(names))
            return turn

        def own(turns: Iterator[int]) -> None:
            shares.append(self._share(batches, map(announced, turns)))

        for share, lacks in crew.share(partial(_packed_share, self._ours, batches), batches, own):
            shares.append(self._unpacked(share, lacks))
        if left := [n for n, batch in enumerate(batches) if all(batch[0] not in share.found for share in shares)]:
            own(iter(left))
        found = {name: findings for share in shares for name, findings in share.found.items()}
        # Only now is it known which fields no process read.
        self._book.unread = _left_unread(graph, shares)
        for element in elements:
            for runner, _ in self._plan(element, last=True):
                if runner.rule.id == _FIELDS and self._book.unread.get(element.id):
                    found[element.id] += runner.check(graph.elements[element.id], None)
        return [found[name] for name in names]

    def _share(self, batches: Sequence[Batch], turns: Iterator[int]) -> _Share:
        graph, repeats, found = self._context.graph, Repeats(self._context), dict[str, list[Finding]]()
        with recording(graph, chain(*batches)) as unread:
            for turn in turns:
                batch = [graph.elements[name] for name in batches[turn]]
                for element, findings in zip(batch, repeats.check(batch, self._plan(batch[0])), strict=True):
                    found[element.id] = findings
                    self._book.enter(element, [(finding.rule, finding.missing) for finding in findings])
        for name, findings in found.items():
            for runner, _ in self._plan(element := graph.elements[name], last=True):
                findings += runner.check(element, None) if runner.rule.id != _FIELDS else ()
        given = {name: given_fields(graph.elements[name]) for name in found if name in unread}
        return _Share(found, given, unread, repeats.like)

    def _unpacked(self, share: _Share, lacks: Mapping[str, set[Lack]]) -> _Share:
        for name, by_rule in share.found.items():
            element, findings = self._context.graph.as_designed[name], list[Finding]()
            self._plan(element, last=True)
            doubts = {runner: doubt for runner, doubt in self._plan(element) if doubt is not None}
            for rule, own in by_rule:
                findings += (runner := self.runners[rule]).unpacked(own, name, doubts.get(runner))
            judged = [(f.rule, f.missing) for f in findings if self.runners[f.rule].rule.folder != LEDGER]
            self._book.enter(element, judged)
            share.found[name] = findings
        for rule, lacking in lacks.items():
            self._runner(self._library.rules[rule]).lacks |= lacking
        return share

    def _ledger_rules(self) -> Iterator[Rule]:
        """Under `--select` the ledger still answers for the forces of the rules that were chosen."""
        kept = self._chosen | {f"{LEDGER}/forces", f"{LEDGER}/table"} - self._terms.ignored
        yield from (rule for rule in self._library.matching(LEDGER) if rule.id in kept)

    def _plan(self, element: Element, last: bool = False) -> Plan:
        """The ledger's rules come `last`."""
        key = (element.kind, element.material, last)
        if key not in self._plans:
            rules, editions = self._ledger_rules() if last else self._rules, self._context.editions
            self._plans[key] = [(self._runner(rule), doubt) for rule, doubt in _rules_for(element, rules, editions)]
            if not last:
                self._excuse(element, self._plans[key])
        return self._plans[key]

    def _runner(self, rule: Rule) -> Runner:
        if rule.id not in self.runners:
            program = self._library.program(rule, self._context.editions, lazy=True)
            runner = Runner(rule, program, self._context, self._terms.lang, self._terms.trace)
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


def batches_of(elements: Iterable[Element]) -> list[list[str]]:
    """Their ids, a few of one kind and material at a time, with those of one build together.

    All the kinds advance at one pace. Files mostly go by storey, so batches near in the list hold neighbours.
    """
    builds: dict[Hashable, dict[Hashable, list[str]]] = {}
    for element in elements:
        builds.setdefault((element.kind, element.material), {}).setdefault(build_of(element), []).append(element.id)
    alike = [[*chain(*each.values())] for each in builds.values()]
    batches = [(n / len(names), names[n : n + AT_A_TIME]) for names in alike for n in range(0, len(names), AT_A_TIME)]
    return [batch for _, batch in sorted(batches, key=itemgetter(0))]


def _packed_share(
    ours: bool, batches: Sequence[Batch], job: Job, turns: Iterator[int]
) -> tuple[_Share, dict[str, set[Lack]]]:
    """In a helper. With what each rule lacked."""
    checker = Checker(job, ours)
    share = checker._share(batches, turns)
    for name, findings in share.found.items():
        share.found[name] = [(rule, packed(own)) for rule, own in groupby(findings, attrgetter("rule"))]
    return share, {rule: runner.lacks for rule, runner in checker.runners.items()}


def _left_unread(graph: Graph, shares: Sequence[_Share]) -> dict[str, set[str]]:
    """A repeated member has read what its first did. A default is read if any element that has it read it."""
    given = {name: fields for share in shares for name, fields in share.given.items()}
    unread = {name: fields.intersection(*(share.unread[name] for share in shares)) for name, fields in given.items()}
    for name, first in chain(*(share.like.items() for share in shares)):
        if name in unread:
            unread[name] &= unread[first]
    own = {name: graph.as_designed[name].model_fields_set for name in given}
    read = {field for name in given for field in given[name] - unread[name] - own[name]}
    return {name: fields - (read - own[name]) for name, fields in unread.items()}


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
