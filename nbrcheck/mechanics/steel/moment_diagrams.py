"""What the moments along a steel member show of its shear, its Cb and its Cm, however few the sections."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.force_rows import rows_of_case
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Force, Length

Axis = Literal["x", "y"]
#: A section, with the least and the greatest moment that one combination gives there.
_Section = tuple[float, float, float]
_Point = tuple[float, float]
#: Where the braces are not known, the unbraced length is tried in this many steps.
_STEPS = 8
#: Typed moments and shears agree within this share of the greater moment.
_ROUNDING = 0.05


def _sections(context: Context, rows: Sequence[ForceRow], case: ForceRow, axis: Axis) -> list[_Section]:
    siblings = rows_of_case(context, rows, case)

    def compute() -> list[_Section]:
        found: dict[float, list[float]] = {}
        for row in siblings:
            if row.x is not None and (moment := row.Mx if axis == "x" else row.My) is not None:
                found.setdefault(round(row.x, 3), []).append(moment)
        return [(x, min(moments), max(moments)) for x, moments in sorted(found.items())]

    return context.once(("sections", id(siblings), axis), compute, context.element_cache)


def _points(sections: list[_Section]) -> list[_Point]:
    """Empty for an envelope, or for a diagram that jumps."""
    noise = 0.01 * max((max(-low, high) for _, low, high in sections), default=0.0)
    return [(x, high) for x, _, high in sections] if noise and all(b - a <= noise for _, a, b in sections) else []


@function
def shear_from_moments(context: Context, rows: Sequence[ForceRow], case: ForceRow, axis: Axis) -> Force:
    """The least shear that takes the moment about `axis` from one section of the combination to the next."""
    if case.x is None:
        return 0.0
    sections = _sections(context, rows, case, axis)

    def steepest() -> float:
        return max((max(b[1] - a[2], a[1] - b[2], 0.0) / (b[0] - a[0]) for a, b in pairwise(sections)), default=0.0)

    return context.once(("steepest", id(sections)), steepest, context.element_cache)


@function
def end_moment_ratio(
    context: Context, rows: Sequence[ForceRow], case: ForceRow, axis: Axis, length: Length
) -> float | None:
    """The smaller end moment over the greater, positive in single curvature; None unless both ends are given."""
    points = _points(_sections(context, rows, case, axis))
    if not points or not 0.9 * length <= points[-1][0] - points[0][0] <= 1.1 * length:
        return None
    small, large = sorted((points[0][1], points[-1][1]), key=abs)
    return small / large if large else 1.0


@function
def greatest_cb(
    context: Context, element: Element, rows: Sequence[ForceRow], case: ForceRow, axis: Axis, unbraced: Length
) -> float | None:
    """The most that Cb can be round the row, whether the diagram is straight or curved between its sections."""
    points = _points(_sections(context, rows, case, axis))
    if case.x is None or len(points) < 2 or unbraced <= 0:
        return None
    if len(points) == 2 and element.transverse_load is not False and not _is_straight(context, rows, case, axis):
        return None
    start, end = points[0][0], points[-1][0]
    if end - start < 0.9 * unbraced:
        return None
    reach = min(unbraced, end - start)

    def cb(at: float, length: float) -> float:
        return max(_cb(points, at, length, curved) for curved in (False, True))

    bays = round((end - start) / reach)
    is_whole = (element.span or element.length or 0.0) <= 1.1 * (end - start)
    if is_whole and abs(bays * reach - (end - start)) <= 0.02 * (end - start):
        bay = (end - start) / bays
        place = (case.x - start) / bay
        beside = {min(max(int(place + nudge), 0), bays - 1) for nudge in (-0.01, 0.01)}
        return min(cb(start + n * bay, bay) for n in beside)
    first, last = max(start, case.x - reach), min(case.x, end - reach)
    return max(cb(first + (last - first) * n / _STEPS, reach) for n in range(_STEPS + 1))


def _is_straight(context: Context, rows: Sequence[ForceRow], case: ForceRow, axis: Axis) -> bool:
    """Whether the shears at a combination's two sections are the slope between them, so that no load lies there."""
    (x1, m1), (x2, m2) = _points(_sections(context, rows, case, axis))
    shears = [row.V if axis == "x" else row.Vx for row in rows_of_case(context, rows, case)]
    slack = _ROUNDING * max(abs(m1), abs(m2))
    return all(shear is not None and abs(abs(shear) * (x2 - x1) - abs(m2 - m1)) <= slack for shear in shears)


def _cb(points: list[_Point], start: float, length: float, curved: bool) -> float:
    first, a, b, c, last = (abs(_moment_at(points, start + length * n / 4, curved)) for n in range(5))
    peak = max(first, a, b, c, last, *(abs(m) for x, m in points if start <= x <= start + length))
    return 12.5 * peak / (2.5 * peak + 3 * a + 4 * b + 3 * c) if peak else 1.0


def _moment_at(points: list[_Point], x: float, curved: bool) -> float:
    n = next((n for n in range(1, len(points)) if points[n][0] >= x), len(points) - 1)
    (x1, m1), (x2, m2) = points[n - 1 : n + 1]
    slope = (m2 - m1) / (x2 - x1)
    others = [points[k] for k in (n - 2, n + 1) if curved and 0 <= k < len(points)]
    bend = 0.0
    if others:
        x3, m3 = min(others, key=lambda point: abs(point[0] - x))
        bend = (m3 - m1 - slope * (x3 - x1)) / ((x3 - x1) * (x3 - x2))
    return m1 + slope * (x - x1) + bend * (x - x1) * (x - x2)
