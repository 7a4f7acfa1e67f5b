"""Run one rule on one element, and pick what governs."""

from __future__ import annotations

import math
from typing import Any

from nbrcheck.checks.outcome import ADVICE, DOUBT, ERROR, FAIL, MISSING, PASS, Outcome, governing
from nbrcheck.checks.ranges import over_ranges
from nbrcheck.language.context import Context
from nbrcheck.language.program import Program, Requirement
from nbrcheck.language.values import COMPARISONS, Remark, Unknown, unknown_in
from nbrcheck.model import Element

MAX_UTILISATION = 999.0


def begin(program: Program, context: Context, element: Element) -> None:
    if context.element is not element:
        context.take(element)
    context.slots = {}
    context.choices = {}
    context.ranged = {}
    context.tried_ranges = False
    context.answered = []
    context.remarks = []
    context.turns = 0
    context.per_metre = context.strip and program.spec.per_metre


def turn_to(program: Program, context: Context, level: int, item: Any) -> None:
    """Give the loop at `level` its next item, and forget the steps that depended on the last."""
    context.slots[program.loops[level].slot] = item
    context.slots |= program.slots_at[level + 1]


def judge(program: Program, context: Context, element: Element, doubt: Unknown | None) -> list[Outcome]:
    """An outcome for each turn of the rule's `each` loops. `doubt` is what it lacks to know that it applies."""
    begin(program, context, element)
    return _walk(program, context, (), doubt)


def _walk(program: Program, context: Context, turn: tuple[Any, ...], doubt: Unknown | None) -> list[Outcome]:
    """The outcomes under one turn, over every range that an unknown input of that turn has."""
    mark = len(context.remarks)
    found = _visit(program, context, turn, doubt)
    if len(turn) not in context.ranged:
        return found

    def again() -> list[Outcome]:
        del context.remarks[mark:]
        for slots in program.slots_at[len(turn) :]:
            context.slots |= slots
        return _visit(program, context, turn, doubt)

    return over_ranges(context, len(turn), found, again)


def _visit(program: Program, context: Context, turn: tuple[Any, ...], doubt: Unknown | None) -> list[Outcome]:
    level = len(turn)
    found: list[Outcome] = []
    try:
        for condition in program.conditions[level]:
            applies = condition.run(context)
            if type(applies) is Unknown:
                doubt = applies.join(doubt)
            elif not applies:
                return found
        if level == len(program.loops):
            outcome = _decide(program, context, turn, doubt)
            return [outcome] if outcome else found
        items = program.loops[level].items.run(context)
        items = [items] if type(items) is Unknown else items
        context.spend(len(items))
        mark = len(context.remarks)
        # Inside a loop whose list is missing, every turn is missing data, and one says so.
        blind = level >= len(program.spec.each) and Unknown in map(type, turn)
        for index, item in enumerate(items):
            turn_to(program, context, level, item)
            inner = _walk(program, context, (*turn, item), doubt)
            if level < len(program.spec.each):
                for each in inner:
                    each.path = (index, *each.path)
            found += inner
            del context.remarks[mark:]
            if found and (blind or (found[-1].rank == ERROR and context.exhausted)):
                break
    except Exception as error:
        if doubt is not None and program.spec.not_checked:
            return []
        # Past a guard that could not be decided, a crash says nothing about the rule.
        found.append(Outcome(ERROR, turn, error=error) if doubt is None else Outcome(MISSING, turn, unknown=doubt))
    return [governing(found)] if len(found) > 1 and level >= len(program.spec.each) else found


def _decide(program: Program, context: Context, turn: tuple[Any, ...], doubt: Unknown | None) -> Outcome | None:
    """A miss shows the remarks of its own requirement; a pass rests on those of all."""
    for item in turn:
        if type(item) is Unknown:
            doubt = item.join(doubt)
    remarks = context.remarks
    shared = len(remarks)
    found = []
    for requirement in program.requirements:
        applies = requirement.when.run(context) if requirement.when else True
        if requirement.not_checked and (doubt is not None or type(applies) is Unknown):
            applies = False
        if type(applies) is Unknown or applies:
            outcome = _test(requirement, context, turn, applies.join(doubt) if type(applies) is Unknown else doubt)
            # With no numbers to show, the requirement's own note is the verdict, and comes first.
            leads = requirement.note and not requirement.relation
            outcome.remarks = (*remarks[-1:], *remarks[:-1]) if leads else tuple(remarks)
            found.append(outcome)
        del remarks[shared:]
    if not found:
        return None
    outcome = found[0] if len(found) == 1 else governing(found)
    if outcome.rank == PASS and len(found) > 1:
        outcome.remarks = tuple(remark for other in found for remark in other.remarks)
    if outcome.rank == MISSING:
        outcome.remarks = ()
    elif program.note:
        outcome.remarks += (Remark(program.note(context)),)
    if context.choices:
        outcome.choices = dict(context.choices)
    for condition, forces in program.answers:
        holds = condition.run(context) if condition else True
        if outcome.rank == MISSING if type(holds) is Unknown else holds:
            context.answered.append((forces, context.slots.get(program.case_slot)))
    del remarks[shared:]
    return outcome


def _test(requirement: Requirement, context: Context, turn: tuple[Any, ...], doubt: Unknown | None) -> Outcome:
    value = requirement.value.run(context)
    limit = requirement.limit.run(context) if requirement.limit else None
    tolerance = requirement.tolerance.run(context) if requirement.tolerance else 0.0
    if doubt is not None or type(value) is Unknown or type(limit) is Unknown or type(tolerance) is Unknown:
        unknown = unknown_in((doubt, value, limit, tolerance))
        known = [None if type(side) is Unknown or limit is None else side for side in (value, limit)]
        return Outcome(MISSING, turn, requirement, known[0], known[1], None, unknown, undecided=doubt is not None)
    if requirement.note:
        context.remarks.append(Remark(requirement.note(context)))
    if limit is None or requirement.relation is None:
        holds, value, used = bool(value), None, None
    else:
        if value != value or limit != limit:
            raise ArithmeticError("NaN")
        value, limit = (0.0 if abs(side) < requirement.noise else side for side in (value, limit))
        at_most = requirement.relation[0] == "<"
        holds = COMPARISONS[requirement.relation](value - tolerance if at_most else value + tolerance, limit)
        used = utilisation(value, limit, holds) if at_most else utilisation(limit, value, holds)
    if holds:
        rank = PASS
    elif requirement.not_checked:
        rank = DOUBT
    elif requirement.basis == "practice":
        rank = ADVICE
    elif requirement.evidence == "unverified" or any(remark.evidence == "unverified" for remark in context.remarks):
        rank = DOUBT
    else:
        rank = FAIL
    return Outcome(rank, turn, requirement, value, limit, used)


def utilisation(low: float, high: float, holds: bool) -> float:
    """How much of `low <= high` is used: above 1 exactly when it is missed, whatever the signs."""
    if low >= 0 and high > 0:
        ratio = low / high
    elif low < 0 and high < 0:
        ratio = high / low
    else:
        ratio = 0.0 if holds else MAX_UTILISATION
    if math.isnan(ratio):
        raise ArithmeticError("both sides are infinite")
    return min(ratio, 1.0) if holds else min(max(ratio, 1.000001), MAX_UTILISATION)
