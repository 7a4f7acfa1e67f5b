"""Run one rule on one element, and pick what governs."""

from __future__ import annotations

import math
from typing import Any

from nbrcheck.checks.ranges import over_ranges
from nbrcheck.checks.verdict import ADVICE, DOUBT, ERROR, FAIL, MISSING, PASS, Outcome, governing
from nbrcheck.language.context import Context
from nbrcheck.language.program import Program, Requirement
from nbrcheck.language.values import COMPARISONS, Remark, Unknown, unknown_in
from nbrcheck.model import Element

MAX_UTILISATION = 999.0
#: Below this share of its limit, no rounding can make a value equal it.
_CLEARLY = 0.999


def begin(program: Program, context: Context, element: Element) -> None:
    if context.element is not element:
        context.take(element)
    context.slots = {}
    context.remarks = []
    context.turns = 0
    context.per_metre = context.strip and program.per_metre
    if context.answered:
        context.answered = []
    if context.tried_ranges or context.ranged or context.choices:
        context.tried_ranges, context.ranged, context.choices = False, {}, {}


def turn_to(program: Program, context: Context, level: int, item: Any) -> None:
    """Give the loop at `level` its next item, and forget the steps that depended on the last."""
    context.slots[program.loops[level].slot] = item
    context.slots |= program.slots_at[level + 1]


def judge(program: Program, context: Context, element: Element, doubt: Unknown | None) -> list[Outcome]:
    """An outcome for each turn of the rule's `each` loops. `doubt` is what it lacks to know that it applies."""
    begin(program, context, element)
    found = _visit(program, context, (), doubt)
    return _over_ranges(program, context, (), doubt, found, 0) if 0 in context.ranged else found


def _over_ranges(
    program: Program, context: Context, turn: tuple[Any, ...], doubt: Unknown | None, first: list[Outcome], mark: int
) -> list[Outcome]:
    """The outcomes under a turn that met unknown inputs with a range. `mark` counts the remarks made before it."""

    def again() -> list[Outcome]:
        del context.remarks[mark:]
        for slots in program.slots_at[len(turn) :]:
            context.slots |= slots
        return _visit(program, context, turn, doubt)

    return over_ranges(context, len(turn), first, again)


def _visit(program: Program, context: Context, turn: tuple[Any, ...], doubt: Unknown | None) -> list[Outcome]:
    level = len(turn)
    found: list[Outcome] = []
    try:
        for condition in program.conditions[level]:
            applies = condition.run(context)
            if applies is False:
                return found
            if type(applies) is Unknown:
                doubt = applies.join(doubt)
            elif not applies:
                return found
        if level == program.depth:
            outcome = _decide(program, context, turn, doubt)
            return found if outcome is None else [outcome]
        loop, is_each = program.loops[level], level < program.each_depth
        items = loop.items.run(context)
        if type(items) is Unknown:
            items = [items]
        elif not items:
            return found
        context.spend(len(items))
        remarks, slots, cleared = context.remarks, context.slots, program.slots_at[level + 1]
        mark = len(remarks)
        # Inside a loop whose list is missing, every turn is missing data, and one says so.
        blind = not is_each and Unknown in map(type, turn)
        for index, item in enumerate(items):
            slots[loop.slot] = item
            slots |= cleared
            inner = _visit(program, context, (*turn, item), doubt)
            if context.ranged and level + 1 in context.ranged:
                inner = _over_ranges(program, context, (*turn, item), doubt, inner, mark)
            if is_each:
                for each in inner:
                    each.path = (index, *each.path)
            found += inner
            del remarks[mark:]
            if found and (blind or (found[-1].rank == ERROR and context.exhausted)):
                break
    except Exception as error:
        if doubt is not None and program.spec.not_checked:
            return []
        # Past a guard that could not be decided, a crash says nothing about the rule.
        found.append(Outcome(ERROR, turn, error=error) if doubt is None else Outcome(MISSING, turn, unknown=doubt))
    return [governing(found)] if len(found) > 1 and level >= program.each_depth else found


def _decide(program: Program, context: Context, turn: tuple[Any, ...], doubt: Unknown | None) -> Outcome | None:
    """A miss shows the remarks of its own requirement; a pass rests on those of all."""
    for item in turn:
        if type(item) is Unknown:
            doubt = item.join(doubt)
    remarks = context.remarks
    shared = len(remarks)
    found = []
    for requirement in program.requirements:
        applies = True if requirement.when is None else requirement.when.run(context)
        if type(applies) is Unknown:
            if not requirement.not_checked:
                found.append(_test(requirement, context, turn, applies.join(doubt)))
        elif applies and (doubt is None or not requirement.not_checked):
            found.append(_test(requirement, context, turn, doubt))
        del remarks[shared:]
    if not found:
        return None
    outcome = found[0]
    if len(found) > 1:
        outcome = governing(found)
        if outcome.rank == PASS:
            outcome.remarks = sum([other.remarks for other in found], ())
    if program.note is not None and outcome.rank != MISSING:
        outcome.remarks += (Remark(program.note.put_off(context)),)
    if context.choices:
        outcome.choices = dict(context.choices)
    for condition, forces in program.answers:
        holds = True if condition is None else condition.run(context)
        if outcome.rank == MISSING if type(holds) is Unknown else holds:
            context.answered.append((forces, context.slots.get(program.case_slot)))
    del remarks[shared:]
    return outcome


def _test(requirement: Requirement, context: Context, turn: tuple[Any, ...], doubt: Unknown | None) -> Outcome:
    value = requirement.value.run(context)
    limit = None if requirement.limit is None else requirement.limit.run(context)
    tolerance = 0.0 if requirement.tolerance is None else requirement.tolerance.run(context)
    if doubt is not None or type(value) is Unknown or type(limit) is Unknown or type(tolerance) is Unknown:
        unknown = unknown_in((doubt, value, limit, tolerance))
        value = None if limit is None or type(value) is Unknown else value
        limit = None if type(limit) is Unknown else limit
        return Outcome(MISSING, turn, requirement, value, limit, None, unknown, (), None, doubt is not None)
    remarks, relation = context.remarks, requirement.relation
    if requirement.note is not None:
        # With no numbers to show, the requirement's own note is the verdict, and comes first.
        note = Remark(requirement.note.put_off(context))
        remarks = [*remarks, note] if relation else [note, *remarks]
    if limit is None or relation is None:
        holds, value, used = bool(value), None, None
    else:
        if value != value or limit != limit:
            raise ArithmeticError("NaN")
        noise = requirement.noise
        value, limit = 0.0 if -noise < value < noise else value, 0.0 if -noise < limit < noise else limit
        is_upper = relation[0] == "<"
        low, high = (value, limit) if is_upper else (limit, value)
        if 0.0 <= low < _CLEARLY * high and tolerance >= 0.0:
            holds, used = True, low / high
        else:
            holds = COMPARISONS[relation](value - tolerance if is_upper else value + tolerance, limit)
            used = utilisation(low, high, holds)
    return Outcome(
        PASS if holds else _miss(requirement, remarks), turn, requirement, value, limit, used, None, tuple(remarks)
    )


def _miss(requirement: Requirement, remarks: list[Remark]) -> int:
    if requirement.not_checked:
        return DOUBT
    if requirement.basis == "practice":
        return ADVICE
    doubtful = requirement.evidence == "unverified" or any(remark.evidence == "unverified" for remark in remarks)
    return DOUBT if doubtful else FAIL


def utilisation(low: float, high: float, holds: bool) -> float:
    """How much of `low <= high` is used: above 1 exactly when it is missed, whatever the signs."""
    if holds and 0 <= low < high:
        return low / high
    if low >= 0 and high > 0:
        ratio = low / high
    elif low < 0 and high < 0:
        ratio = high / low
    else:
        ratio = 0.0 if holds else MAX_UTILISATION
    if math.isnan(ratio):
        raise ArithmeticError("both sides are infinite")
    return min(ratio, 1.0) if holds else min(max(ratio, 1.000001), MAX_UTILISATION)
