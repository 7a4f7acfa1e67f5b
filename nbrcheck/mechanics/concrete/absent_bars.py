"""The bars that a detailed member cannot do without."""

from __future__ import annotations

from dataclasses import dataclass

from nbrcheck.language.functions import function
from nbrcheck.model import BarGroup, Element, Place
from nbrcheck.model.record import Coordinate
from nbrcheck.model.reinforcement import Role

#: A beam that runs no further than this past a support's face has no span on that side, in metres.
_STUB = 0.3
_HAIR = 0.002


@function
def groups_with_role(element: Element, roles: list[Role]) -> int:
    """A group that does not say its role may have any."""
    return sum(group.role in (*roles, None) for group in element.reinforcement or ())


@function
def bars_of_no_role(element: Element) -> int:
    return sum((g.bars and g.bars.count) or 1 for g in element.reinforcement or () if g.role == "other")


@dataclass(frozen=True)
class SupportFace:
    x: Coordinate
    top_bars: int
    place: Place | None


@function
def hogging_faces(element: Element) -> list[SupportFace]:
    """Each face of a support that the beam is continuous over, or cantilevers from, with the top bars there."""
    supports = element.bearings or element.support_faces or ()
    length = element.length or max((support.end for support in supports), default=0.0)
    tops = [group for group in element.reinforcement or () if group.role in ("top", "longitudinal", None)]
    faces = []
    for support in supports:
        if support.interior or (element.cantilever and len(supports) == 1):
            faces += [min(support.start, length) - _HAIR] if support.start > _STUB else []
            faces += [max(support.end, 0.0) + _HAIR] if support.end < length - _STUB else []
    return [
        SupportFace(round(x, 2), sum(_count_at(group, x) for group in tops), _place(element, x / length)) for x in faces
    ]


def _count_at(group: BarGroup, x: float) -> int:
    there = (group.start is None or group.start <= x) and (group.end is None or x <= group.end)
    return ((group.bars and group.bars.count) or 1) if there else 0


def _place(element: Element, share: float) -> Place | None:
    if not element.axis or len(element.axis) != 2:
        return None
    x, y, z = (a + share * (b - a) for a, b in zip(*element.axis, strict=True))
    return Place.model_construct(point=(x, y, z))
