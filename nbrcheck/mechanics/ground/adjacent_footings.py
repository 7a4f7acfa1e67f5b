"""The footings that stand near a footing."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.ground.load_cases import Point, turned
from nbrcheck.model import Element
from nbrcheck.model.record import Distance

if TYPE_CHECKING:
    from shapely import Polygon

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


def _outline(footing: Element) -> Polygon:
    from shapely import Polygon

    assert footing.at and footing.section
    corners = (turned(corner, footing.rotation or 0.0) for corner in footing.section.outlines[0])
    return Polygon([(footing.at[0] + x, footing.at[1] + y) for x, y in corners])


def _others(context: Context, footing: Element) -> list[tuple[Element, float]]:
    """The other footings on the ground, each with a distance in plan that it is no nearer than."""

    def placed() -> dict[str, tuple[Element, Point, float]]:
        return {
            e.id: (e, (e.at[0], e.at[1]), max(math.hypot(*corner) for corner in e.section.outlines[0]))
            for e in context.graph.of_kind("footing")
            if e.at and e.section and not e.supported_by and not e.base_width
        }

    footings = context.once(_others, placed)
    if footing.id not in footings:
        return []
    _, centre, radius = footings[footing.id]
    return [(e, math.dist(centre, at) - radius - size) for e, at, size in footings.values() if e.id != footing.id]


@function
def higher_neighbours(context: Context, footing: Element) -> list[Neighbour]:
    return [
        Neighbour(other.label, _outline(footing).distance(_outline(other)), rise)
        for other, gap in _others(context, footing)
        if (rise := _rise(footing, other)) > _LEAST_STEP and gap < _OUT_OF_REACH * rise
    ]


@function(cached=True)
def overlapping(context: Context, footing: Element) -> list[Element]:
    """Those at its level that cover a tenth of it or more."""
    near = [other for other, gap in _others(context, footing) if gap < 0 and abs(_rise(footing, other)) <= _LEAST_STEP]
    return [e for e in near if _outline(footing).intersection(_outline(e)).area > 0.1 * _outline(footing).area]
