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
#: Lapped groups hand over within the first of each other; a gap of the second between bars is no spacing.
_HANDED, _BARE = 0.03, 0.5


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


@function
def bottom_directions(element: Element) -> int:
    """In how many directions bottom bars lie. In a footing, those that leave a wide strip bare do not count."""
    groups = [group for group in element.reinforcement or () if group.role in ("bottom", "tie", "mesh", None)]
    if element.kind == "footing":
        groups = [g for g in groups if not g.bars or all((each.spacing or 0) < _BARE for each in g.bars.sets)]
    return 2 if any(g.direction in (None, "diagonal") for g in groups) else len({g.direction for g in groups})


@dataclass(frozen=True)
class SpanSteel:
    x: Coordinate
    broken: bool
    place: Place | None


@function
def steel_along_spans(element: Element, diameters: float) -> list[SpanSteel]:
    """For each span, the first place where its bottom bars, or a cantilever's top ones, stop with none to go on.

    A bar goes on if it passes the place by so many `diameters`, or is lapped there. A face with no bars at all, and
    what happens at the supports, are for other rules.
    """
    length, found = element.length or 0.0, []
    for span in element.spans or ():
        face = "top" if span.cantilever else "bottom"
        bars = [g for g in element.reinforcement or () if g.role in (face, "longitudinal", None) and g.bars]
        edge = (span.end - span.start) * (0.25 if span.cantilever else 0.1)
        low, high = max(span.start + edge, _HAIR), min(span.end - edge, length - _HAIR)
        if not bars or low >= high:
            continue
        ends = {x for group in bars for x in (group.start, group.end) if x is not None and low < x < high}
        breaks = [x for x in (*sorted(ends), (low + high) / 2) if not _goes_on(bars, x, length, diameters)]
        x = breaks[0] if breaks else (low + high) / 2
        found.append(SpanSteel(round(x, 2), bool(breaks), _place(element, x / length)))
    return found


def _goes_on(bars: list[BarGroup], x: float, length: float, diameters: float) -> bool:
    sides = set()
    for group in bars:
        start, end = group.start or 0.0, length if group.end is None else group.end
        past = diameters * group.bars.diameter if group.bars else 0.0
        if start <= max(x - past, 0) and end >= min(x + past, length - _HAIR):
            return True
        if (group.lap or group.welded) and start - _HANDED <= x <= end + _HANDED:
            sides |= {side for side, runs in enumerate((start < x - _HANDED, end > x + _HANDED)) if runs}
    return len(sides) == 2


def _count_at(group: BarGroup, x: float) -> int:
    there = (group.start is None or group.start <= x) and (group.end is None or x <= group.end)
    return ((group.bars and group.bars.count) or 1) if there else 0


def _place(element: Element, share: float) -> Place | None:
    if not element.axis or len(element.axis) != 2:
        return None
    x, y, z = (a + share * (b - a) for a, b in zip(*element.axis, strict=True))
    return Place.model_construct(point=(x, y, z))
