"""Which columns may punch a slab, and what the model shows of their forces and surroundings."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.demands import force_of, peak_of
from nbrcheck.mechanics.force_rows import forces_together, has_forces
from nbrcheck.mechanics.plane import to_segment
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.punching import Position, Punching
from nbrcheck.model.record import Force, Moment, Size
from nbrcheck.model.text import Text

#: Columns nearer than this in plan, in metres, stand on one another.
_IN_LINE = 0.3
#: The design weight of concrete, in N/m³.
_WEIGHT = 1.4 * 25e3
_AT_EDGE = Text(
    "it is declared interior, and stands at the slab's outline", "foi declarado interno, e fica no contorno da laje"
)


@dataclass(frozen=True)
class Handed:
    """What passes between a slab and a column, by the column's rows: surely `least`, and at most the others."""

    PATH: ClassVar[str] = "punching."

    least: Force
    most: Force
    Mx: Moment
    My: Moment
    #: The least moments that any combination puts in the column's head.
    Mx_least: Moment = 0.0
    My_least: Moment = 0.0


def plan_of(column: Element) -> tuple[float, float] | None:
    point = column.at or (column.axis[0] if column.axis else None)
    return (point[0], point[1]) if point else None


def _in_line(one: Element, other: Element) -> bool:
    """Where either has no place, they may be."""
    a, b = plan_of(one), plan_of(other)
    return a is None or b is None or math.dist(a, b) < _IN_LINE


def bare_columns(context: Context, element: Element) -> list[Element]:
    """The columns under a slab that none of its beams rests on, and those that stand on the slab alone."""
    graph = context.graph
    below = graph.supports(element)
    framed = {host.id for beam in below if beam.kind == "beam" for host in graph.supports(beam)}
    posts = [host for host in below if host.kind == "column"]
    standing = [
        each
        for each in graph.carried(element)
        if each.kind == "column" and len(each.supported_by or ()) == 1 and not any(_in_line(each, p) for p in posts)
    ]
    return [host for host in posts if host.id not in framed] + standing


@function(cached=True)
def may_punch(context: Context, element: Element) -> bool:
    """What it rests on decides, whatever its `slab_type`."""
    return bool(element.punching or element.slab_type in ("flat", "capitals") or bare_columns(context, element))


@function(cached=True)
def punching_points(context: Context, element: Element) -> list[Punching]:
    """Those given, and an empty one for each column that they leave out. One that names no column stands for one."""
    points, columns = element.punching or [], bare_columns(context, element)
    if not points and not any(has_forces(context, column, "uls") for column in columns):
        raise Missing("punching")
    context.use_forces()
    named = {point.column for point in points}
    left = [host for host in columns if named.isdisjoint((host.id, host.label))]
    unnamed = [point for point in points if point.column is None]
    if len(unnamed) == len(left) == 1:
        return [point if point.column else point.model_copy(update={"column": left[0].id}) for point in points]
    return points + [Punching(column=host.id) for host in left if len(left) > len(unnamed)]


def column_at(context: Context, element: Element, point: Punching) -> Element | None:
    near = (*context.graph.supports(element), *context.graph.carried(element))
    return next((e for e in near if e.label == point.column), context.graph.elements.get(point.column or ""))


def _at_end(rows: list[ForceRow], top: bool) -> list[ForceRow]:
    places = [row.x for row in rows if row.x is not None]
    end = (max if top else min)(places, default=None)
    return [row for row in rows if row.x in (None, end)]


def _peak(rows: list[ForceRow], name: str) -> float:
    return peak_of(rows, name)


@function(cached=True)
def handed_over(context: Context, element: Element, point: Punching) -> Handed:
    graph, column = context.graph, column_at(context, element, point)
    if column is None or not has_forces(context, column, "uls"):
        raise Missing("punching.F")
    if element.id in (column.supported_by or ()):
        foot = _at_end(forces_together(context, [column], "uls")[0], top=False)
        grounded = element.on_ground or element.in_soil or not element.supported_by
        N = _peak(foot, "N")
        return Handed(0.0 if grounded else N, N, _peak(foot, "M"), _peak(foot, "My"))
    others = [each for each in graph.carried(column) if each is not element]
    others += [e for e in graph.carried(element) if e.kind == "column" and e not in others and _in_line(e, column)]
    above = others if len(others) == 1 and others[0].kind == "column" and has_forces(context, others[0], "uls") else []
    own, *upper = forces_together(context, [column, *above], "uls")
    if len(column.lifts or ()) > 1:
        return Handed(0.0, _peak(own, "N"), 2 * _peak(own, "M"), 2 * _peak(own, "My"))
    head, foot = _at_end(own, top=True), _at_end(upper[0], top=False) if upper else []
    Mx, My = (_peak(head, name) + (_peak(foot, name) if foot else 0) for name in ("M", "My"))
    least = [min(abs(force_of(row, name)) for row in head) for name in ("M", "My")]
    carried = {row.case: force_of(row, "N") for row in foot}
    # Only geometry shows that no storey was left out above a column that seems to end here.
    if not (all(row.case in carried for row in head) if foot else not others and column.axis):
        return Handed(0.0, _peak(head, "N"), Mx, My, *least)
    F = max(abs(force_of(row, "N") - carried.get(row.case, 0.0)) for row in head)
    weight = _WEIGHT * (column.section.area if column.section else 0) * (column.length or 0)
    return Handed(max(F - weight, 0.0), F, Mx, My, *least)


def _to_edge(at: tuple[float, float], ring: list[list[float]]) -> float:
    return min(to_segment(at, (a[0], a[1]), (b[0], b[1])) for a, b in zip(ring, (*ring[1:], ring[0]), strict=True))


@function
def position_in(context: Context, element: Element, point: Punching, clear: Size) -> Position:
    """As given, unless the outline denies it; else interior, if that is farther than `clear` from the column."""
    if point.position and point.position != "interior":
        return point.position
    column = column_at(context, element, point)
    at = plan_of(column) if column else None
    size = column.section.greatest_side if column and column.section else math.inf
    gap = _to_edge(at, element.outline) - size / 2 if at and element.outline else None
    if point.position:
        # Another slab on the same column may go on past this one's outline.
        alone = column and sum(each.kind == "slab" for each in context.graph.carried(column)) == 1
        if gap is not None and -math.inf < gap < clear / 4 and alone:
            raise Missing("punching.position", why=_AT_EDGE)
        return "interior"
    if gap is not None and gap > clear:
        return "interior"
    raise Missing("punching.position")


@function
def has_opening_near(context: Context, element: Element, point: Punching, reach: Size) -> bool:
    """Whether a hole is, or may be, within `reach` of the column."""
    if not element.openings and not element.voids:
        return False
    column = column_at(context, element, point)
    at = plan_of(column) if column else None
    if at is None or column is None or column.section is None:
        return True
    size = column.section.greatest_side / 2
    holes = [math.dist(at, h.at) - max(h.along, h.across) / 2 if h.at else 0.0 for h in element.openings or ()]
    # The hole that the column itself passes through takes nothing from the perimeter.
    rings = [ring for ring in element.voids or () if max(math.dist(at, p[:2]) for p in ring) > 1.5 * size]
    return min([*holes, *(_to_edge(at, ring) for ring in rings)], default=math.inf) < size + reach
