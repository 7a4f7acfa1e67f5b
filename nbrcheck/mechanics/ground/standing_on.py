"""What stands on a foundation, where it stands, and which of its rows reach it."""

from __future__ import annotations

import math

from nbrcheck.language.context import Context
from nbrcheck.mechanics.actions.effects import declared_for, rows_by_action
from nbrcheck.mechanics.ground.load_cases import (
    Point,
    turned,
)
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import fold

TOP_SECTIONS = ("top", "topo", "head", "cabeca", "meio", "middle", "mid")


def position_in(foundation: Element, other: Element, origin: Point | None) -> Point | None:
    """Where `other` stands, in the foundation's axes, from `origin` (a point of the model's plan)."""
    if other.at is None or origin is None:
        return None
    return turned((other.at[0] - origin[0], other.at[1] - origin[1]), -(foundation.rotation or 0.0))


def centre_of(foundation: Element) -> Point | None:
    return (foundation.at[0], foundation.at[1]) if foundation.at else None


def columns_on(context: Context, foundation: Element) -> list[Element]:
    """What stands on a foundation and loads it through its own N."""
    return [e for e in context.graph.carried(foundation) if e.kind in ("column", "wall", "member")]


def beams_on(context: Context, foundation: Element) -> list[Element]:
    """Ground beams that rest on the foundation, and not on its column."""
    columns = {column.id for column in columns_on(context, foundation)}
    return [
        e for e in context.graph.carried(foundation) if e.kind == "beam" and columns.isdisjoint(e.supported_by or ())
    ]


def walls_on(context: Context, foundation: Element) -> list[Element]:
    """Retaining walls that stand on a cap, a pile or a caisson."""
    return [e for e in context.graph.carried(foundation) if e.kind == "retaining_wall" and foundation.kind != "footing"]


def permanent_load(context: Context, element: Element) -> float:
    """The least that its permanent actions press down with, at its base; zero unless its forces come by action."""
    rows = rows_by_action(element)
    declared = declared_for(context, element) if rows else {}
    least: dict[str, float] = {}
    for row in at_base([row.model_copy(update={"case": None}) for row in rows]):
        name = (row.action or "").casefold()
        if any(action.is_permanent for action, _ in declared.get(name, ())):
            least[name] = min(least.get(name, math.inf), max(row.N or 0.0, 0.0))
    return sum(least.values())


def at_base(rows: list[ForceRow]) -> list[ForceRow]:
    """Of each case, the rows at its lowest section."""
    cases: dict[str, list[ForceRow]] = {}
    for row in rows:
        cases.setdefault(row.label, []).append(row)
    found = []
    for case in cases.values():
        low = [row for row in case if fold(row.section or "") not in TOP_SECTIONS] or case
        base = min((row.x for row in low if row.x is not None), default=None)
        found += [row for row in low if row.x in (None, base)]
    return found
