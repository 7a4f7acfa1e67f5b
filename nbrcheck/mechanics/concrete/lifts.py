"""The lifts of a column, the rows that act in each, and the moments at its ends."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.demands import Component, force_of, forces_of
from nbrcheck.mechanics.concrete.leaves import principal_axes
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.position import Lift
from nbrcheck.model.record import Force, Length, Moment
from nbrcheck.model.text import Text

#: A row is at an end of its lift within this share of the length, which leaves room for a beam's depth.
_NEAR_END = 0.25
#: Moments lie on a straight line to within this share of the greatest.
_STRAIGHT = 0.05
_AT_FLOOR = 0.002
_END_NAMES = frozenset({"top", "topo", "head", "superior", "base", "foot", "bottom", "pé", "pe", "inferior"})
_NO_ROWS = Text("no row of forces lies in lift {n}", "não há esforços no lance {n}")
_EVERY_LIFT = Text(
    "Forces that give no x are taken to act in every lift (forces.x)",
    "Os esforços sem x foram considerados em todos os lances (forces.x)",
)


@dataclass(frozen=True)
class ColumnLift:
    """One of the `lifts` of a column; where it has none, all of it, and `measured` is missing."""

    PATH: ClassVar[str] = ""

    measured: Lift | None
    is_top: bool
    label: str | None
    _index: int
    _ends: tuple[float, float] | None


@dataclass(slots=True)
class Ends:
    """The greater end moment of a column, and the other, positive when both stretch the same face."""

    MA: Moment
    MB: Moment | None
    _sense: float = 1.0


@function
def height_of(context: Context, element: Element) -> Length:
    """A wall's `length` is in plan, unless it has a section and no height."""
    if element.kind == "member" and element.span:
        return element.length or element.span
    if element.kind != "wall":
        return float(context.need(element, "length"))
    section, length = element.section, element.length
    upright = section and length and not element.per_metre and abs(length - section.greatest_side) > 0.01
    return float(element.height or (upright and length) or context.need(element, "height"))


@function(cached=True)
def lifts_of(context: Context, element: Element) -> list[ColumnLift]:
    if lifts := sorted(element.lifts or (), key=lambda lift: lift.start):
        return [
            ColumnLift(lift, lift is lifts[-1], lift.label if len(lifts) > 1 else None, n, (lift.start, lift.end))
            for n, lift in enumerate(lifts)
        ]
    try:
        length: float | None = height_of(context, element)
    except Missing:
        length = element.effective_length and element.effective_length / (2 if element.cantilever else 1)
    return [ColumnLift(None, True, None, 0, (0.0, length) if length else None)]


@function(cached=True)
def longest_lift(context: Context, element: Element) -> ColumnLift:
    return max(lifts_of(context, element), key=lambda lift: lift._ends[1] - lift._ends[0] if lift._ends else 0)


@function(cached=True)
def rows_in(context: Context, element: Element, rows: list[ForceRow], lift: ColumnLift) -> list[ForceRow]:
    if len(element.lifts or ()) < 2:
        return rows

    def share() -> tuple[list[list[ForceRow]], object]:
        lifts = sorted(element.lifts or (), key=lambda each: each.start)
        if any(row.x is None for row in rows):
            context.assume(_EVERY_LIFT)
        return _by_lift(rows, [(below.end + above.start) / 2 for below, above in pairwise(lifts)]), rows

    found = context.once((rows_in, id(rows)), share, context.element_cache)[0][lift._index]
    if not found:
        raise Missing("forces", why=_NO_ROWS.fill(n=lift._index + 1))
    return found


def _by_lift(rows: list[ForceRow], floors: list[float]) -> list[list[ForceRow]]:
    found: list[list[ForceRow]] = [[] for _ in range(len(floors) + 1)]
    on_floor: dict[tuple[int, str | None], list[ForceRow]] = {}
    inside: dict[tuple[int, str | None], float] = {}
    for row in rows:
        if row.x is None:
            for each in found:
                each.append(row)
            continue
        n = bisect_left(floors, row.x - _AT_FLOOR)
        if n < len(floors) and floors[n] - row.x <= _AT_FLOOR:
            on_floor.setdefault((n, row.case), []).append(row)
        else:
            found[n].append(row)
            inside[n, row.case] = row.N or 0.0
    for (n, case), shared in sorted(on_floor.items(), key=lambda item: item[0][0]):
        if len(shared) == 2 and case is not None:
            # The head of one lift and the foot of the next, which carries less.
            head, foot = sorted(shared, key=lambda row: -abs(row.N or 0.0))
            places = [(n, head), (n + 1, foot)]
        else:
            # A lone row goes with the lift that has no other, or whose axial force is nearer its own.
            known = [inside.get((side, case)) if case else None for side in (n, n + 1)]
            places = []
            for row in shared:
                gaps = [-1.0 if N is None else abs(N - (row.N or 0.0)) for N in known]
                places += [(n + side, row) for side in (0, 1) if gaps[side] == min(gaps)]
        for side, row in places:
            found[side].append(row)
            inside[side, case] = row.N or 0.0
    return found


def _cases(rows: Sequence[ForceRow]) -> list[list[ForceRow]]:
    """The rows of each combination, from the foot up. One that cannot be placed among its fellows stands alone."""
    named: dict[str | None, list[ForceRow]] = {}
    for row in rows:
        named.setdefault(row.case, []).append(row)
    found = []
    for name, same in named.items():
        places = {row.section if row.x is None else row.x for row in same}
        if name is None or None in places or len(places) < len(same):
            found += [[row] for row in same]
        else:
            found.append(sorted(same, key=lambda row: row.x or 0))
    return found


def _shares(same: list[ForceRow], ends: tuple[float, float] | None) -> list[float] | None:
    """How far each row is from the first to the last, if those are at the ends of the lift."""
    first, last = same[0].x, same[-1].x
    if len(same) < 2:
        return None
    if first is None or last is None or None in [row.x for row in same]:
        named = len(same) == 2 and all((row.section or "").strip().casefold() in _END_NAMES for row in same)
        return [0.0, 1.0] if named else None
    if ends is None or max(first - ends[0], ends[1] - last) > _NEAR_END * (ends[1] - ends[0]):
        return None
    return [((row.x or 0) - first) / (last - first) for row in same]


def _ends(moments: list[float], shares: list[float] | None, bulge: float) -> Ends:
    """`bulge` is the moment at midheight that a change of shear shows."""
    MA = max(moments, key=abs)
    size, first, last = abs(MA), moments[0], moments[-1]
    straight = shares is not None and bulge <= _STRAIGHT * size
    if straight and shares and len(shares) > 2:
        straight = all(
            abs(M - first - (last - first) * at) <= _STRAIGHT * size for M, at in zip(moments, shares, strict=True)
        )
    return Ends(size, (first * last / size if size else 0.0) if straight else None, -1.0 if MA < 0 else 1.0)


def ends_by_row(
    context: Context, rows: list[ForceRow], lift: ColumnLift | None, as_round: bool
) -> dict[int, tuple[Ends, Ends]]:
    """By the id of each row, the end moments about each principal axis."""

    def build() -> tuple[dict[int, tuple[Ends, Ends]], object]:
        element = context.element
        turn = principal_axes(element.section).turn if element.section and not element.per_metre else 0.0
        sin, cos = math.sin(turn), math.cos(turn)
        own = lift or longest_lift(context, element)
        ends, measured = own._ends, own.measured
        # A lift that is held only one way at an end has no end there in the other.
        held = [
            not measured or length <= (1 + _NEAR_END) * (measured.end - measured.start)
            for length in ((measured.length_x, measured.length_y) if measured else (0, 0))
        ]
        eighth = (ends[1] - ends[0]) / 8 if ends else 0.0
        found: dict[int, tuple[Ends, Ends]] = {}
        for same in _cases(rows):
            shares, first, last = _shares(same, ends), same[0], same[-1]
            xs, ys = forces_of(same, "M"), forces_of(same, "My")
            bulge_x = 0.0 if first.V is None or last.V is None else eighth * abs(abs(first.V) - abs(last.V))
            bulge_y = 0.0 if first.Vx is None or last.Vx is None else eighth * abs(abs(first.Vx) - abs(last.Vx))
            bulge_x, bulge_y = bulge_x if held[0] else math.inf, bulge_y if held[1] else math.inf
            if as_round:
                a, b = max(zip(xs, ys, strict=True), key=lambda pair: math.hypot(*pair))
                # An end counts as bent the other way only by its part in the plane of the greater moment.
                sizes = [
                    math.hypot(x, y) if (dot := x * a + y * b) >= 0 else dot / math.hypot(a, b)
                    for x, y in zip(xs, ys, strict=True)
                ]
                pair = (_ends(sizes, shares, math.hypot(bulge_x, bulge_y)),) * 2
            elif turn:
                us = [x * cos - y * sin for x, y in zip(xs, ys, strict=True)]
                vs = [y * cos + x * sin for x, y in zip(xs, ys, strict=True)]
                pair = _ends(us, shares, bulge_x + bulge_y), _ends(vs, shares, bulge_x + bulge_y)
            else:
                pair = _ends(xs, shares, bulge_x), _ends(ys, shares, bulge_y)
            for row in same:
                found[id(row)] = pair
        return found, rows

    return context.once((ends_by_row, id(rows), lift and lift._index, as_round), build, context.element_cache)[0]


@function
def end_moments(
    context: Context,
    rows: list[ForceRow],
    case: ForceRow,
    name: Component,
    lift: ColumnLift | None = None,
    as_round: bool = False,
) -> Ends:
    """From the rows of the same case. MB is None unless two are at the ends and all lie on a straight line.

    With `as_round` they are those of the resultant moment.
    """
    known = ends_by_row(context, rows, lift, as_round).get(id(case))
    return known[name == "My"] if known else Ends(abs(force_of(case, name)), None)


@function
def critical_section(element: Element, case: ForceRow, lift: ColumnLift) -> ForceRow:
    """Where second-order moments peak: at the middle of the lift, or at the foot of a cantilever."""
    if case.x is None or lift._ends is None or element.kind in ("pile", "caisson"):
        return case
    start, end = lift._ends
    return case.combined({"x": start if element.cantilever and lift.is_top else (start + end) / 2}, False)


@function
def greatest_compression(rows: list[ForceRow]) -> Force:
    values = [row.N for row in rows if row.N is not None]
    if not values:
        raise Missing("forces.N")
    return max(values)


@function
def least_compression(rows: list[ForceRow]) -> Force:
    return min(row.N or 0.0 for row in rows)


@function
def most_twisted(rows: list[ForceRow]) -> ForceRow:
    return max(rows, key=lambda row: abs(row.T or 0.0))
