"""Run the chosen rules on every element, keep the ledger, and then run the rules that report it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from nbrcheck.checks.findings import Runner
from nbrcheck.checks.ledger import LEDGER
from nbrcheck.checks.ledger.book import Key, book_of
from nbrcheck.checks.ledger.field_reads import given_fields, recording
from nbrcheck.checks.repeats import Plan, Repeats
from nbrcheck.checks.result import Finding
from nbrcheck.language.context import Context
from nbrcheck.language.library import Library, Rule
from nbrcheck.language.values import Lack, Unknown
from nbrcheck.model import Element
from nbrcheck.model.forces import AXES, STATES
from nbrcheck.model.notes import Progress
from nbrcheck.model.text import Lang, Text

_NO_MATERIAL = Unknown([Lack("material")])
_CHECKING = Text("Checking elements", "Verificando os elementos")


class Checker:
    def __init__(self, library: Library, rules: Sequence[Rule], context: Context, lang: Lang, trace: bool) -> None:
        self._library, self._context, self._lang, self._trace = library, context, lang, trace
        self._rules = [rule for rule in rules if rule.folder != LEDGER]
        self._chosen = {rule.id for rule in rules}
        self._book = book_of(context)
        self._plans: dict[tuple[str | None, str | None, bool], Plan] = {}
        self.runners: dict[str, Runner] = {}

    def check(self, elements: Sequence[Element], progress: Progress, ignored: set[str]) -> list[list[Finding]]:
        """The findings of each element. `ignored` are the rules that `--ignore` names."""
        book, repeats, found = self._book, Repeats(self._context), []
        with recording(elements) as unread:
            for done, element in enumerate(elements):
                progress(_CHECKING, done, len(elements))
                found.append(repeats.check(element, self._plan(element, self._rules)))
                book.enter(element, [(finding.rule, finding.missing) for finding in found[-1]])
        book.unread = _left_unread(elements, unread, repeats.like)
        ledger = self._ledger_rules(ignored)
        for element, findings in zip(elements, found, strict=True):
            for runner, _ in self._plan(element, ledger, last=True):
                findings += runner.check(element, None)
        return found

    def _ledger_rules(self, ignored: set[str]) -> list[Rule]:
        """Under `--select` the ledger still answers for the forces of the rules that were chosen."""
        kept = self._chosen | {f"{LEDGER}/forces", f"{LEDGER}/table"} - ignored
        return [rule for rule in self._library.matching(LEDGER) if rule.id in kept]

    def _plan(self, element: Element, rules: Sequence[Rule], last: bool = False) -> Plan:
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
            self.runners[rule.id] = Runner(rule, program, self._context, self._lang, self._trace)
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
