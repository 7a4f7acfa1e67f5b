"""What a member's own rows of forces imply, by equilibrium, between and beyond their sections."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar, Literal, NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Force, Length, Moment

Plane = Literal["x", "y"]
#: Rows nearer than this share of the length draw the diagram between them.
_CLOSE = 0.2
#: A shear is told from the slope between two rows only when they differ by more than this ratio.
_CLEARLY = 1.25
#: A hogging moment under this share of the sagging one restrains nothing.
_SLIGHT = 0.1


@dataclass(frozen=True)
class Implied:
    """The greatest forces of one plane, as given and as the rows imply them. Those implied are zero if unknown."""

    PATH: ClassVar[str] = "forces."

    M: Moment
    V: Force
    M_sagging: Moment
    #: The peak of a uniform load between rows that lie far apart.
    M_between: Moment
    #: At the root of a cantilever, from a row away from it.
    M_root: Moment
    V_slope: Force


class _Station(NamedTuple):
    x: float
    M: float
    V: float | None


@function
def forces_are_given(context: Context) -> bool:
    """Whether they are the designer's. Those of our own analysis are in equilibrium."""
    return context.whose_forces.forces == "given"


@function
def bending_length(element: Element) -> Length | None:
    """Of a beam, its span; of an upright, the least length between the places that hold it."""
    if element.kind in ("beam", "slab"):
        return element.span or element.length
    own = element.height if element.kind == "wall" else element.length
    declared = (element.effective_length, element.effective_length_x, element.effective_length_y)
    lifts = [min(lift.clear_x, lift.clear_y) for lift in element.lifts or ()]
    return min((each for each in (own, *declared, *lifts) if each), default=None) if own or lifts else None


def _diagrams(element: Element, rows: list[ForceRow], plane: Plane) -> Iterator[list[_Station]]:
    """Of each combination. A beam's rows with no name are taken as one, as an envelope is typed."""
    cases: dict[str | None, list[_Station]] = {}
    for row in rows:
        M, V = (row.M, row.V) if plane == "x" else (row.My, row.Vx)
        if row.x is not None and M is not None and (row.case or element.kind == "beam"):
            cases.setdefault(row.case, []).append(_Station(row.x, M, None if V is None else abs(V)))
    return (sorted(stations, key=lambda each: each.x) for stations in cases.values())


def _peak_after(start: _Station, end: _Station) -> float | None:
    """Of the parabola that leaves `start` with its shear; None where that shear may be the fall to `end`."""
    gap = abs(end.x - start.x)
    chord = (end.M - start.M) / gap
    if start.V is None or _CLEARLY * abs(chord) >= start.V:
        return None
    return start.M + start.V**2 * gap / (4 * (start.V - chord))


def _between(element: Element, diagrams: list[list[_Station]], span: float) -> float:
    length, peaks = element.length or span, [0.0]
    simple = element.continuous is False
    if simple and any(abs(each.x - length / 2) <= _CLOSE * length for stations in diagrams for each in stations):
        return 0.0
    held = [(each.start + each.end) / 2 for each in (*(element.support_faces or ()), *(element.bearings or ()))]
    for stations in diagrams:
        ends = [_Station(0.0, 0.0, None), *stations, _Station(length, 0.0, None)] if simple else stations
        for a, b in pairwise(ends):
            if b.x - a.x <= _CLOSE * span or any(a.x + _CLOSE * span < x < b.x - _CLOSE * span for x in held):
                continue
            sides = [_peak_after(one, other) for one, other in ((a, b), (b, a)) if not simple or one.V is not None]
            if sides and None not in sides:
                peaks.append(min(peak or 0.0 for peak in sides))
    return max(peaks)


def _at_root(element: Element, rows: list[ForceRow], plane: Plane, length: float) -> float:
    """An upright's root is its foot. A beam's may be at either end, so the nearer one is taken."""
    placed = [(row.x, *((row.M, row.V) if plane == "x" else (row.My, row.Vx))) for row in rows if row.x is not None]
    if len(placed) < len(rows) or len(element.lifts or ()) > 1:
        return 0.0
    upright = element.kind in ("column", "wall")
    arms = [(x if upright else min(x, abs(length - x)), abs(M or 0), abs(V or 0)) for x, M, V in placed]
    if any(arm <= _CLOSE * length / 2 for arm, _, _ in arms):
        return 0.0
    return max(V * arm + (-M if upright else M) for arm, M, V in arms)


def _steepest(element: Element, diagrams: list[list[_Station]], least_gap: float) -> float:
    """A couple enters at a floor, a corbel or a beam's column, so no slope is read across those."""
    if element.corbels or len(element.lifts or ()) > 1:
        return 0.0
    slopes = [0.0]
    for stations in diagrams:
        at: dict[float, list[float]] = {}
        for each in stations:
            at.setdefault(each.x, []).append(each.M)
        for (x1, first), (x2, second) in pairwise(at.items()):
            if x2 - x1 >= least_gap:
                slopes.append(max(min(second) - max(first), min(first) - max(second)) / (x2 - x1))
    return max(slopes)


@function
def implied_forces(element: Element, rows: list[ForceRow], plane: Plane, length: Length, least_gap: Length) -> Implied:
    """`plane` is the axis of the moments. Rows nearer than `least_gap` give no slope."""
    moments = [(row.M if plane == "x" else row.My) or 0.0 for row in rows]
    shears = [abs((row.V if plane == "x" else row.Vx) or 0.0) for row in rows]
    diagrams = [] if any(row.screened for row in rows) else list(_diagrams(element, rows, plane))
    sags = element.kind == "beam" and plane == "x" and not element.cantilever
    return Implied(
        M=max(map(abs, moments)),
        V=max(shears),
        M_sagging=max(*moments, 0.0),
        M_between=_between(element, diagrams, length) if sags else 0.0,
        M_root=_at_root(element, rows, plane, length) if element.cantilever else 0.0,
        V_slope=_steepest(element, diagrams, least_gap),
    )


@function
def one_span(element: Element) -> Length | None:
    """The span given; else the shortest measured; else the length, unless the beam may go on past a support."""
    if element.span or element.spans:
        return element.span or min(span.length for span in element.spans or ())
    several = element.continuous or len(element.support_faces or element.supported_by or ()) > 2
    return None if several or (element.continuous is None and _hogs(element)) else element.length


def _hogs(element: Element) -> bool:
    moments = [row.M or 0.0 for row in element.forces or ()] or [0.0]
    return not element.cantilever and min(moments) < -_SLIGHT * max(moments)
