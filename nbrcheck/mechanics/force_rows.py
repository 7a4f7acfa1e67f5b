"""The forces on an element in one limit state: the rows given by combination, and those built from actions."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.actions.combination_sets import CYCLIC, STATES
from nbrcheck.mechanics.actions.combinations import combine
from nbrcheck.mechanics.actions.effects import declared_for, rows_by_action
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.forces import AXES, Component, State
from nbrcheck.model.text import Text

_NO_STATE = Text("a row of forces names neither its state nor its action", "há esforços sem estado-limite nem ação")
_FACTORED = Text(
    "a row names both an action and the state {state}; the forces of one action take no factor and no state",
    "uma linha indica uma ação e também o estado {state}; os esforços de uma ação vêm sem coeficiente e sem estado",
)
_NO_ROW = Text("no forces of state {state}", "não há esforços no estado {state}")
_BOTH = Text(
    "The forces given by combination are checked too", "Os esforços dados por combinação também foram verificados"
)
_GIVEN_ONLY = Text(
    "Only the forces given by combination are checked; those by action could not be combined, for want of {fields}",
    "Só os esforços dados por combinação foram verificados; os dados por ação não foram combinados, "
    "por falta de {fields}",
)


@function(cached=True)
def forces(context: Context, element: Element, state: State, on: Sequence[Component] = AXES) -> list[ForceRow]:
    """The element's rows of forces in `state`; missing when it has none.

    `on` names the components that the caller's verdict depends on. Where actions make many combinations,
    only those that can govern a check of these are built.
    """
    if (rows := _sorted(context, element)).by_action or rows.unclear or state not in rows.given:
        return forces_together(context, [element], state, on)[0]
    context.use_forces()
    return [*rows.given[state]]


def forces_together(
    context: Context, elements: Sequence[Element], state: State, on: Sequence[str] = AXES
) -> list[list[ForceRow]]:
    """The rows of each element. Built ones have the same cases on all, so that they can be added case by case."""
    found = [_given(context, element, state) for element in elements]
    if loaded := [n for n, element in enumerate(elements) if _can_build(context, element, state)]:
        mark = len(context.remarks)
        try:
            built = combine(context, [elements[n] for n in loaded], state, on)
        except Missing as missing:
            if not all(found[n] for n in loaded):
                raise
            del context.remarks[mark:]
            context.assume(_GIVEN_ONLY.fill(fields=", ".join(sorted({lack.field for lack in missing.lacks}))))
        else:
            if any(found[n] for n in loaded):
                context.assume(_BOTH)
            for n, rows in zip(loaded, built, strict=True):
                found[n] += rows
    if bare := [element for element, rows in zip(elements, found, strict=True) if not rows]:
        raise Missing(*(context.lack(element, "forces", _no_row(state)) for element in bare))
    context.use_forces()
    return found


def built_forces(context: Context, element: Element, state: State) -> list[ForceRow]:
    """The combinations of its rows by action that can govern. Raises Missing if they cannot be built."""

    def build() -> list[ForceRow]:
        return combine(context, [element], state, AXES)[0] if _can_build(context, element, state) else []

    return context.once((built_forces, element.id, state), build, context.element_cache)


@function
def has_forces(context: Context, element: Element, state: State) -> bool:
    """Whether the model means the element to have forces in `state`, by combination or by action."""
    return state in _sorted(context, element).given or _can_build(context, element, state)


@cache
def _no_row(state: State) -> Text:
    return _NO_ROW.fill(state=state)


class _Sorted(NamedTuple):
    """An element's rows."""

    #: Those of combinations, by state.
    given: dict[str | None, list[ForceRow]]
    by_action: list[ForceRow]
    #: Those that name neither a state nor an action, and those that name an action and a state that takes factors.
    unclear: list[ForceRow]


def _sorted(context: Context, element: Element) -> _Sorted:
    def sort() -> tuple[_Sorted, Element]:
        found = _Sorted({}, rows_by_action(element), [])
        for row in element.forces or ():
            if row.state is not None and not row.action:
                found.given.setdefault(row.state, []).append(row)
            elif not row.action or row.state not in (None, "characteristic"):
                found.unclear.append(row)
        # The key holds the id of the element, so the cache keeps it alive.
        return found, element

    return context.once((_Sorted, id(element)), sort, context.element_cache)[0]


def _given(context: Context, element: Element, state: State) -> list[ForceRow]:
    rows = _sorted(context, element)
    for row in rows.unclear:
        if row.state in (None, state):
            why = _FACTORED.fill(state=state) if row.state else _NO_STATE
            raise Missing(context.lack(element, "forces.state", why))
    return [*rows.given.get(state, ())]


def _can_build(context: Context, element: Element, state: State) -> bool:
    """Fatigue needs a cyclic action. That of road traffic is for the deck, and not for what carries it."""
    rows = _sorted(context, element).by_action if state in STATES else []
    if not rows or state != "fatigue":
        return bool(rows)
    declared = declared_for(context, element)
    natures = {action.type for row in rows for action, _ in declared.get((row.action or "").casefold(), ())}
    if element.kind not in ("slab", "beam") and not element.fatigue_part:
        natures.discard("road_traffic")
    return not natures.isdisjoint(CYCLIC)


def rows_of_case(context: Context, rows: Sequence[ForceRow], case: ForceRow) -> list[ForceRow]:
    """Those of the same combination as `case`. Each call on one element gives the very same list."""

    def by_case() -> tuple[dict[str | None, list[ForceRow]], object]:
        found: dict[str | None, list[ForceRow]] = {}
        for row in rows:
            found.setdefault(row.case, []).append(row)
        # The key holds the id of `rows`, so the cache keeps them alive.
        return found, rows

    return context.once((rows_of_case, id(rows)), by_case, context.element_cache)[0][case.case]
