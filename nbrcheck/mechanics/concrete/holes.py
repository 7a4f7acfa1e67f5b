"""How far the holes in a beam or slab lie from faces, supports and one another."""

from __future__ import annotations

import math

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.demands import force_of
from nbrcheck.mechanics.concrete.outline import edges
from nbrcheck.mechanics.concrete.spans import support_faces
from nbrcheck.mechanics.plane import to_segment
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.openings import Opening
from nbrcheck.model.record import Coordinate, Force, Size

#: Stands for the distance to a neighbour that does not exist. Metres.
_FAR = 100.0


@function
def to_support(context: Context, element: Element, hole: Opening) -> Coordinate:
    """From the hole's edge to the nearest face of a beam's support, or to the axis of a slab's."""
    if element.kind == "slab":
        x, y = context.need(hole, "at")
        sides = [(e.start, e.end) for panel in element.panels or () for e in panel.edges if e.support != "free"]
        lines = [((a[0], a[1]), (b[0], b[1])) for a, b in sides]
        lines = lines or edges(tuple((p[0], p[1]) for p in context.need(element, "outline")))
        return min(to_segment((x, y), *line) for line in lines) - max(hole.along, hole.across) / 2
    at: float = context.need(hole, "x")
    if faces := support_faces(element):
        return min(max(each.start - at, at - each.end) for each in faces) - hole.along / 2
    length = element.length or element.span
    if not length or element.continuous:
        raise Missing("support_faces")
    return min(at, length - at) - hole.along / 2


@function
def to_next_hole(context: Context, element: Element, hole: Opening) -> Coordinate:
    def centre(each: Opening) -> list[float]:
        return list(context.need(each, "at")) if element.kind == "slab" else [context.need(each, "x")]

    others = [other for other in element.openings or () if other is not hole]
    return min((math.dist(centre(hole), centre(o)) - (hole.along + o.along) / 2 for o in others), default=_FAR)


def _beside(rows: list[ForceRow], hole: Opening) -> list[ForceRow]:
    """Those along the hole and the next on each side, with those that do not say where they act."""
    if hole.x is None:
        return rows
    xs, start, end = [row.x for row in rows if row.x is not None], hole.x - hole.along / 2, hole.x + hole.along / 2
    low, high = max((x for x in xs if x <= start), default=start), min((x for x in xs if x >= end), default=end)
    return [row for row in rows if row.x is None or low <= row.x <= high]


@function
def in_tension_zone(context: Context, rows: list[ForceRow], hole: Opening, h: Size, compressed: Size) -> bool:
    """Whether the hole stays `compressed` clear of each face that a moment beside it compresses."""
    y, moments = context.need(hole, "y"), [force_of(row, "M") for row in _beside(rows, hole)]
    if not any(moments):
        raise Missing("forces.M")
    return bool(
        (max(moments) <= 0 or y + hole.across / 2 <= h - compressed)
        and (min(moments) >= 0 or y - hole.across / 2 >= compressed)
    )


@function
def shear_along(rows: list[ForceRow], hole: Opening) -> Force:
    """The greatest of the rows that surely lie along the hole."""
    along = [r for r in rows if r.x is not None and hole.x is not None and abs(r.x - hole.x) <= hole.along / 2]
    return max((abs(force_of(row, "V")) for row in along), default=0.0)
