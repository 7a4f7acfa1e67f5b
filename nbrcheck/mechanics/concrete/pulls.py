"""Axial tension along a member, at the stretches of bars where no row of forces lies."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.concrete.bar_layers import END_COVER, Layer, crosses, extent, inside, layers_of, marks_of
from nbrcheck.mechanics.concrete.demands import force_of
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Area, Coordinate, Force

#: Bars that come this near an end of the member are in its joint. Metres.
_AT_END = 0.3
#: How far beside a tip a section is taken. Metres.
_PAST = 0.001


@dataclass(frozen=True)
class Pull:
    """`row` has the forces that surely act at its `x`, and `T_max` is the greatest tension that may."""

    PATH: ClassVar[str] = ""

    row: ForceRow
    T_max: Force

    @property
    def section(self) -> str:
        return f"x = {self.row.x:.3g} m"


@dataclass(frozen=True)
class Tip:
    """A section where bars stop, and the steel there that is anchored."""

    PATH: ClassVar[str] = ""

    x: Coordinate
    As: Area


@function(cached=True)
def is_pulled_past_tips(element: Element) -> bool:
    """Whether some row is in tension, and some longitudinal bars have a stated start or end."""
    return any((row.N or 0) < 0 for row in element.forces or ()) and any(
        group.role != "stirrup" and (group.start is not None or group.end is not None)
        for group in element.reinforcement or ()
    )


@function(cached=True)
def is_tie(element: Element) -> bool:
    """A `member` that some design row pulls, or a column that all of them do."""
    pulls = (force_of(row, "N") < 0 for row in element.forces or () if row.state == "uls")
    return any(pulls) if element.kind == "member" else element.kind == "column" and next(pulls, False) and all(pulls)


def _joints(context: Context, element: Element) -> list[tuple[float, float]]:
    low, high = extent(element, [layer.group for layer in layers_of(context, element, False)])
    supports = [(face.start, face.end) for face in element.support_faces or ()]
    is_bare = element.kind == "member" and not any(g.anchorage or g.measured for g in element.reinforcement or ())
    reach = END_COVER if is_bare else _AT_END
    return [(a - reach, b + reach) for a, b in ((low, low), (high, high), *supports)]


def _tips(context: Context, element: Element) -> list[float]:
    groups, joints = [layer.group for layer in layers_of(context, element, False)], _joints(context, element)
    low, high = extent(element, groups)
    return [x for x in marks_of(groups) if low < x < high and not any(a <= x <= b for a, b in joints)]


@function(cached=True)
def pulls_along(context: Context, element: Element, rows: list[ForceRow]) -> list[Pull]:
    """On each side of every tip, the worst tensions of the combinations that have no row on those same bars."""
    groups, tips = [layer.group for layer in layers_of(context, element, False)], _tips(context, element)
    pulled = {row.case for row in rows if force_of(row, "N") < 0}
    cases: dict[str | None, dict[float | None, ForceRow]] = {}
    for row in rows if tips else ():
        if row.case in pulled and row.N is not None:
            x = None if row.x is None else inside(element, groups, row.x)
            same = cases.setdefault(row.case, {})
            if x not in same or force_of(same[x], "N") > row.N:
                same[x] = row
    low, high = extent(element, groups)
    whole = len(element.spans or element.lifts or ()) < 2 and not element.continuous
    # The rows of a `member` that name no case may be of several combinations, each acting all along.
    unnamed = max((-force_of(row, "N") for row in cases.get(None, {}).values()), default=0.0)
    found = []
    for start, end in pairwise([low, *tips, high]):
        for z in [start + _PAST] * (start > low) + [end - _PAST] * (end < high) if end - start > 10 * _PAST else ():
            here = [each for same in cases.values() for each in _pulls_at(element, same, (start, z, end), whole)]
            if element.kind == "member":
                found += here + [Pull(ForceRow.of({"state": "uls", "x": z}), unnamed)] * (unnamed > 0)
            elif here:
                found += min(here, key=lambda each: force_of(each.row, "N")), max(here, key=lambda each: each.T_max)
    return found


def _pulls_at(
    element: Element, rows: dict[float | None, ForceRow], stretch: tuple[float, float, float], whole: bool
) -> list[Pull]:
    """Between two rows the lesser force is sure. One row speaks for all of a `whole` member: a single span or lift."""
    start, z, end = stretch
    places = sorted(x for x in rows if x is not None)
    sources = [[rows[None]]] if None in rows else []
    if places and not any(start <= x < end for x in places):
        sources.append([rows[x] for x in [x for x in places if x < z][-1:] + [x for x in places if x > z][:1]])
    found = []
    for near in sources:
        tensions = [max(-force_of(row, "N"), 0.0) for row in near]
        sure = min(tensions) if whole or len(near) == 2 else 0.0
        values = {"case": near[0].case, "state": "uls", "x": z, "N": -sure}
        for name in ("Mx", "My") if element.kind == "member" and near[0].x is not None else ():
            moments = [force_of(row, name) for row in near]
            values[name] = min(moments, key=abs) if moments[0] * moments[-1] > 0 else 0.0
        if max(tensions):
            found.append(Pull(ForceRow.of(values), max(tensions)))
    return found


@function
def weakest_tip(context: Context, element: Element, diameters: float) -> Tip:
    """A bar counts in proportion over so many `diameters` from a tip, unless a splice is declared for it."""
    layers, tips = layers_of(context, element, False), _tips(context, element)
    spliced = [layer.group for layer in layers if layer.group.lap or layer.group.welded]
    free = {*tips} - {tip for group in spliced for tip in (group.start, group.end)}

    def anchored(layer: Layer, x: float) -> float:
        runs = [abs(x - tip) for tip in free if tip in (layer.group.start, layer.group.end)]
        return layer.area * min([1.0, *(run / (diameters * layer.bars.diameter) for run in runs)])

    found = [Tip(x, sum(anchored(layer, x) for layer in layers if crosses(layer.group, x))) for x in tips]
    return min(found, key=lambda tip: tip.As)


@function
def has_tips(context: Context, element: Element) -> bool:
    """Whether any longitudinal bars stop between its joints."""
    return bool(_tips(context, element))
