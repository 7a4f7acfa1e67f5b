"""The bars that a detailed member cannot do without."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.model import BarGroup, Element, Place
from nbrcheck.model.graph import Graph
from nbrcheck.model.record import Coordinate, Length
from nbrcheck.model.reinforcement import Role

#: A beam that runs no further than this past a support's face has no span on that side, in metres.
_STUB = 0.3
_HAIR = 0.002
#: Lapped groups hand over within this of each other.
_HANDED = 0.03
#: A model that splices a smaller share of its columns leaves the splices to the drawings.
_USUAL = 1 / 3
#: Within this of a column's ends, its bars stop under a floor or start from one.
_JOINT = 0.75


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
def bottom_directions(element: Element, widest: Length | None = None) -> int:
    """In how many directions bottom bars lie, leaving out those that are `widest` apart or more."""
    groups = [group for group in element.reinforcement or () if group.role in ("bottom", "tie", "mesh", None)]
    if widest:
        groups = [g for g in groups if not g.bars or all((each.spacing or 0) < widest for each in g.bars.sets)]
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


@dataclass(frozen=True)
class Gap:
    """A place where bars are expected and there are none."""

    place: Place | None


@function
def unspliced(context: Context, element: Element, diameters: float) -> list[Gap]:
    """Where a column's bars start at its foot, or butt along it, with no lap, in a model that details its splices."""
    bars = [g for g in element.reinforcement or () if g.role in ("longitudinal", "starter") and g.measured and g.bars]
    length = element.length or 0.0
    ends = {x for group in bars for x in (group.start, group.end) if x is not None and _JOINT < x < length - _JOINT}
    found = [_place(element, x / length) for x in sorted(ends) if not _goes_on(bars, x, length, diameters)]
    if loose := _loose_feet(element):
        graph = context.graph
        if _stands_on(graph, element) in context.once(_spliced_on, lambda: _spliced_on(graph.unloaded())):
            found += loose
    return [Gap(place) for place in found[:1]]


def _loose_feet(column: Element) -> list[Place | None]:
    ends = (end for group in column.reinforcement or () for end in (group.anchorage, *(group.other_ends or ())))
    return [end.place for end in ends if end and end.length is None]


def _stands_on(graph: Graph, column: Element) -> str | None:
    below = graph.supports(column)
    return None if not below else "column" if below[0].kind == "column" else "other"


def _spliced_on(graph: Graph) -> set[str]:
    """What the columns with detailed feet stand on: a model may draw laps and no starters."""
    joined: dict[str, list[bool]] = {}
    for each in graph.elements.values():
        if each.kind != "column" or each.precast or not (base := _stands_on(graph, each)):
            continue
        if any(group.role == "longitudinal" and group.measured for group in each.reinforcement or ()):
            joined.setdefault(base, []).append(not _loose_feet(each))
    return {base for base, flags in joined.items() if sum(flags) >= _USUAL * len(flags)}


@function
def bare_edges(context: Context, element: Element) -> list[Gap]:
    """The middle of each continuous edge of a slab that no top bar crosses, its own or a neighbour's."""
    import shapely

    graph, found = context.graph, []
    for edge in (edge for panel in element.panels or () for edge in panel.edges if edge.support == "continuous"):
        slabs = [
            element,
            *(e for name in edge.on or () for e in graph.carried(graph.elements[name]) if e.kind == "slab"),
        ]
        groups = [group for slab in slabs for group in slab.reinforcement or ()]
        tops = [group for group in groups if "top" in (group.role, group.face)]
        if any(group.incomplete for group in groups) or not all(group.lines for group in tops):
            continue
        lines = np.reshape([line for group in tops for line in group.lines or ()], (-1, 2, 2))
        if not shapely.intersects(shapely.linestrings(lines), shapely.LineString([edge.start, edge.end])).any():
            x, y, z = ((a + b) / 2 for a, b in zip(edge.start, edge.end, strict=True))
            found.append(Gap(Place.model_construct(point=(x, y, z))))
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
