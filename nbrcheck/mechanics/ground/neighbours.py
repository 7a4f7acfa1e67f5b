"""The footings that stand near a footing and higher than it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.ground.load_cases import Point, turned
from nbrcheck.model import Element
from nbrcheck.model.record import Distance

#: A lesser difference of level is that of two footings in one pit. Metres.
_LEAST_STEP = 0.25
#: Further apart than this many times their difference of level, no ground is too weak.
_OUT_OF_REACH = 2.0


@dataclass(frozen=True)
class Neighbour:
    """Its base is `rise` higher, and `gap` away in plan."""

    PATH: ClassVar[str] = ""

    label: str
    gap: Distance
    rise: Distance


def _rise(lower: Element, upper: Element) -> float:
    """By their levels; or by their depths, under level ground."""
    if lower.at and upper.at and len(lower.at) == len(upper.at) == 3 and lower.height and upper.height:
        return upper.at[2] - upper.height - lower.at[2] + lower.height
    return 0.0 if lower.base_depth is None or upper.base_depth is None else lower.base_depth - upper.base_depth


def _outline(footing: Element) -> list[Point]:
    assert footing.at and footing.section
    corners = (turned(corner, footing.rotation or 0.0) for corner in footing.section.outlines[0])
    return [(footing.at[0] + x, footing.at[1] + y) for x, y in corners]


@function
def higher_neighbours(context: Context, footing: Element) -> list[Neighbour]:
    def placed() -> dict[str, tuple[Element, Point, float]]:
        return {
            e.id: (e, (e.at[0], e.at[1]), max(math.hypot(*corner) for corner in e.section.outlines[0]))
            for e in context.graph.elements.values()
            if e.kind == "footing" and e.at and e.section and not e.supported_by
        }

    footings, found = context.once(higher_neighbours, placed), []
    if footing.id not in footings:
        return []
    _, centre, radius = footings[footing.id]
    for other, at, size in footings.values():
        rise = _rise(footing, other)
        if rise > _LEAST_STEP and math.dist(centre, at) - radius - size < _OUT_OF_REACH * rise:
            from shapely import Polygon

            found.append(Neighbour(other.label, Polygon(_outline(footing)).distance(Polygon(_outline(other))), rise))
    return found
