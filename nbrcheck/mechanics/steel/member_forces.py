"""What the rules of a steel member ask about its forces and its stability."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.force_rows import forces, rows_of_case
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.forces import Component
from nbrcheck.model.record import Force, Length, Moment

#: In N and N.m: what an analysis prints as 0.00 kN or kN.m.
_NOISE = 5.0
#: A beam meets a column part-way up when it is further than this from both ends.
_CLEAR_OF_ENDS = 1.0


def _values(context: Context, element: Element, component: Component) -> list[float]:
    """Empty when the forces are missing, which the member's main rule reports."""

    def compute() -> list[float]:
        mark = len(context.remarks)
        try:
            rows = forces(context, element, "uls", [component])
        except Missing:
            rows = []
        del context.remarks[mark:]
        return [value for row in rows if (value := getattr(row, component)) is not None]

    return context.once(("values", component), compute, context.element_cache)


@function
def gives(context: Context, element: Element, component: Component) -> bool:
    """Whether any ultimate row gives this force, if only as zero."""
    return bool(_values(context, element, component))


@function
def carries(context: Context, element: Element, component: Component, sign: float = 0) -> bool:
    """Whether any ultimate row has this force, of this sign or else of either."""
    return any((value * sign if sign else abs(value)) >= _NOISE for value in _values(context, element, component))


def _greatest(context: Context, element: Element, component: Component) -> float:
    return max(map(abs, _values(context, element, component)), default=0.0)


@function
def greatest_force(context: Context, element: Element, component: Literal["N", "Vx", "Vy"]) -> Force:
    """Over the ultimate rows, whatever its sign."""
    return _greatest(context, element, component)


@function
def greatest_moment(context: Context, element: Element, component: Literal["Mx", "My", "T"]) -> Moment:
    """Over the ultimate rows, whatever its sign."""
    return _greatest(context, element, component)


@function
def may_be_braced(context: Context, element: Element) -> bool:
    """Whether something may hold it between its ends, so that its whole length may overstate its buckling length."""
    if element.kind in ("beam", "pile") or element.fully_braced:
        return True
    carried = context.graph.carried(element)
    if element.kind != "column" or not (element.at and len(element.at) == 3 and element.length):
        return element.kind == "member" and bool(carried)
    top = element.at[2]
    levels = [other.at[2] for other in carried if other.at and len(other.at) == 3]
    return any(top - element.length + _CLEAR_OF_ENDS < level < top - _CLEAR_OF_ENDS for level in levels)


@function
def coupled_load(N_1: Force, N_2: Force, N_z: Force, x_0: float, y_0: float) -> Force:
    """The least load of flexural-torsional buckling. The shear centre's offsets are shares of the polar radius."""
    low, high = 0.0, min(N_1, N_2, N_z)
    for _ in range(50):
        n = (low + high) / 2
        stiffness = (N_1 - n) * (N_2 - n) * (N_z - n) - n**2 * ((N_2 - n) * x_0**2 + (N_1 - n) * y_0**2)
        low, high = (n, high) if stiffness > 0 else (low, n)
    return low


@dataclass(frozen=True)
class Diagram:
    """The moments of one combination at the ends and quarter points of a member."""

    M_1: Moment
    M_A: Moment
    M_B: Moment
    M_C: Moment
    M_2: Moment
    M_max: Moment
    straight: bool


@function
def diagram_of(
    context: Context,
    element: Element,
    rows: Sequence[ForceRow],
    case: ForceRow,
    axis: Literal["x", "y"],
    length: Length,
) -> Diagram | None:
    """None unless the rows of `case` show the whole diagram over `length`, and that it is no cantilever's."""
    if case.case is None or case.x is None or case.screened or element.cantilever:
        return None
    siblings, cache = rows_of_case(context, rows, case), context.element_cache
    return context.once(
        ("diagram", id(siblings), axis, length), lambda: _diagram(element, siblings, axis, length), cache
    )


def _diagram(element: Element, rows: list[ForceRow], axis: str, length: float) -> Diagram | None:
    found = [(row.x, row.Mx, row.Vy) if axis == "x" else (row.x, row.My, row.Vx) for row in rows]
    points = sorted(((x, m, v) for x, m, v in found if x is not None and m is not None), key=lambda point: point[0])
    if len(points) < len(found) or not 0.9 * length <= points[-1][0] - points[0][0] <= 1.1 * length:
        return None
    (start, first, _), (end, last, _) = points[0], points[-1]
    extent, peak = end - start, max(abs(moment) for _, moment, _ in points)
    noise = max(0.01 * peak, _NOISE)
    if any(a[0] == b[0] and abs(a[1] - b[1]) > noise for a, b in pairwise(points)):
        return None
    if element.cantilever is None and (abs(first) <= noise) != (abs(last) <= noise):
        return None

    def moment_at(x: float) -> float | None:
        (x1, m1, v1), (x2, m2, v2) = next(pair for pair in pairwise(points) if pair[0][0] <= x < pair[1][0])
        gap = x2 - x1
        is_unloaded = element.transverse_load is False or (
            v1 is not None and v2 is not None and abs(v2 - v1) * gap + abs(abs(m2 - m1) - abs(v1) * gap) <= noise
        )
        is_near = min(x - x1, x2 - x) <= 0.01 * extent or gap <= 0.126 * extent
        return m1 + (m2 - m1) * (x - x1) / gap if is_unloaded or is_near else None

    a, b, c = (moment_at(start + share * extent) for share in (0.25, 0.5, 0.75))
    if a is None or b is None or c is None:
        return None
    straight = all(abs(m - first - (last - first) * (x - start) / extent) <= noise for x, m, _ in points)
    return Diagram(first, a, b, c, last, peak, straight)
