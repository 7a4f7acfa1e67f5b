"""The ties of a pile cap: the force that the struts put in them, and the steel that the model gives them.

A declared `tie` is the steel of one band: along each side of the group, or, with a direction, over each line of
piles that runs that way. Several declared groups of one direction, and measured ones, are added up.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar, Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.cap_layout import Strut, column_of, corners_of, spacings, struts_of
from nbrcheck.mechanics.ground.cap_reactions import CapLoad
from nbrcheck.mechanics.ground.foundation_loads import Point, turned
from nbrcheck.mechanics.ground.pile_group import LINE_TOLERANCE, group_of, positions
from nbrcheck.model import BarGroup, Element
from nbrcheck.model.record import Area, Distance, Force, Size
from nbrcheck.model.text import Text

Way = Literal["x", "y"]
_WAYS: tuple[Way, Way] = ("x", "y")
_NO_TIES = {
    False: Text("no ties or bottom bars are given", "não há tirantes nem armadura inferior informados"),
    True: Text(
        "piles in tension need ties at the top (role top, or face top)",
        "estacas tracionadas exigem tirantes na face superior (função top, ou face top)",
    ),
}
_SHORT = Text(
    "Bars too short to reach from pile to pile are not counted",
    "As barras que não vão de uma estaca à outra não foram contadas",
)
_AS_MESH = Text(
    "No ties are given over the piles, so the bars spread across the cap are taken as its ties",
    "Não há tirantes sobre as estacas, e a armadura distribuída no bloco foi tomada como tirante",
)
_BY_SECTIONS = Text(
    "The piles form no simple figure, so the ties take the moment at a quarter of the column, over d",
    "As estacas não formam figura simples, e os tirantes resistem ao momento a um quarto do pilar, dividido por d",
)


@dataclass(frozen=True)
class Tie:
    """The force in one side's tie, or in all the ties of one direction, and the steel there."""

    PATH: ClassVar[str] = "reinforcement."

    label: str
    F: Force
    As: Area
    _bar: BarGroup

    @property
    def bar(self) -> BarGroup:
        return self._bar


def _spans_piles(context: Context, cap: Element, group: BarGroup) -> bool:
    """Whether declared bars are as long as from one pile to the next. The anchorage of measured ones is measured."""
    if group.measured or (group.start is None and group.end is None):
        return True
    end = context.need(cap, "section").greatest_side if group.end is None else group.end
    return bool(end - (group.start or 0.0) >= min((pair.distance for pair in spacings(context, cap)), default=0.0))


def _groups(context: Context, cap: Element, top: bool) -> list[BarGroup]:
    groups: list[BarGroup] = context.need(cap, "reinforcement")
    if any(group.role is None for group in groups):
        raise Missing("reinforcement.role")
    on_face = [group for group in groups if (group.role == "top" or group.face == "top") == top]
    if short := [group for group in on_face if not _spans_piles(context, cap, group)]:
        context.assume(_SHORT)
        on_face = [group for group in on_face if all(group is not other for other in short)]
    if ties := [group for group in on_face if group.role in ("tie", "top")]:
        return ties
    if spread := [group for group in on_face if group.role in ("bottom", "mesh") and group.face != "side"]:
        context.assume(_AS_MESH)
        return spread
    raise Missing("reinforcement", why=_NO_TIES[top])


def area_of(context: Context, cap: Element, group: BarGroup, way: str | None) -> float:
    """Spaced bars fill their band, or else the cap's side across `way`."""
    bars = context.need(group, "bars")
    if bars.area:
        return float(bars.area)
    if group.width is None and group.role == "tie":
        raise Missing("reinforcement.width")
    section = context.need(cap, "section")
    side = {"x": section.height, "y": section.width}.get(way or "", section.least_side)
    return float(context.need(bars, "area_per_length") * (group.width or side - 2 * (cap.cover or 0)))


def _pushes(case: CapLoad, top: bool) -> list[float]:
    return [max(-R if top else R, 0.0) for R in case.reactions]


@function
def ties_of(context: Context, cap: Element, case: CapLoad, node: Distance, d: Size, top: bool) -> list[Tie]:
    """Struts start `node` from the column's axis. With `top`, the ties of the piles in tension."""
    groups, points, struts = _groups(context, cap, top), positions(context, cap), struts_of(context, cap)
    corners, loads = corners_of(points), _pushes(case, top)
    if len(corners) == 2:
        return [_in_line(context, cap, groups, loads, node, d)]
    simple = all(strut.outer or strut.distance <= node + LINE_TOLERANCE for strut in struts)
    banded = all(group.role in ("tie", "top") for group in groups)
    undirected = all(group.direction in (None, "diagonal") for group in groups) and not groups[0].measured
    if simple and banded and (undirected or (len(groups) == len(corners) != 4)):
        force = _side_force(context, cap, corners, struts, loads, node) / d
        return [Tie("tie", force, _side_area(context, cap, groups, undirected), groups[0])]
    context.assume(_BY_SECTIONS)
    return [_across(context, cap, groups, loads, way, d) for way in _WAYS]


def _in_line(context: Context, cap: Element, groups: list[BarGroup], loads: list[float], node: float, d: float) -> Tie:
    axis, column = group_of(context, cap).axis, column_of(context, cap)
    arms = [turned((x - column.x, y - column.y), -axis)[0] for x, y in positions(context, cap)]
    way = "x" if abs(math.cos(axis)) > math.sqrt(0.5) else "y"
    along = [group for group in groups if group.direction in (None, way, "diagonal")]
    area = sum(area_of(context, cap, group, way) for group in along)
    return Tie("tie", _moment(loads, arms, node) / d, area, (along or groups)[0])


def _moment(loads: list[float], arms: list[float], node: float) -> float:
    return max(sum(R * max(side * arm - node, 0) for R, arm in zip(loads, arms, strict=True)) for side in (1, -1))


def _side_force(
    context: Context, cap: Element, corners: list[int], struts: list[Strut], loads: list[float], node: float
) -> float:
    """Times d. Each corner's outward push is resolved into the two sides that meet there."""
    points, column, worst = positions(context, cap), column_of(context, cap), 0.0
    for before, here, after in zip(corners[-1:] + corners[:-1], corners, corners[1:] + corners[:1], strict=True):
        if struts[here].distance > node:
            push = loads[here] * (struts[here].distance - node)
            (ux, uy), (ax, ay), (bx, by) = (
                _unit(points[here], to) for to in ((column.x, column.y), points[before], points[after])
            )
            shares = (ux * by - uy * bx, ax * uy - ay * ux)
            worst = max(worst, *(push * share / (ax * by - ay * bx) for share in shares))
    return worst


def _unit(start: Point, end: Point) -> Point:
    length = math.dist(start, end)
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def _side_area(context: Context, cap: Element, groups: list[BarGroup], undirected: bool) -> float:
    """A diagonal of a square does the work of 1/√2 of its area on each side."""
    if not undirected:
        return min(area_of(context, cap, group, None) for group in groups)
    return sum(area_of(context, cap, g, None) * (math.sqrt(0.5) if g.direction else 1) for g in groups)


def _lines(points: list[Point], way: Way) -> int:
    """How many lines of two or more piles run that way."""
    levels = sorted(point[way == "x"] for point in points)
    starts = [level for n, level in enumerate(levels) if n == 0 or level - levels[n - 1] > 2 * LINE_TOLERANCE]
    return max(sum(sum(abs(level - start) <= 2 * LINE_TOLERANCE for level in levels) > 1 for start in starts), 1)


def _across(context: Context, cap: Element, groups: list[BarGroup], loads: list[float], way: Way, d: float) -> Tie:
    points, column, index = positions(context, cap), column_of(context, cap), _WAYS.index(way)
    arms = [point[index] - (column.x, column.y)[index] for point in points]
    force = _moment(loads, arms, column.side_along(index * math.pi / 2) / 4) / d
    area = 0.0
    for direction, share, bands in ((way, 1.0, _lines(points, way)), (None, 1.0, 2), ("diagonal", math.sqrt(0.5), 2)):
        alike = [group for group in groups if group.direction == direction]
        repeated = len(alike) == 1 and alike[0].role == "tie" and not alike[0].measured
        area += share * (bands if repeated else 1) * sum(area_of(context, cap, group, way) for group in alike)
    return Tie(f"tie {way}", force, area, next((group for group in groups if group.direction == way), groups[0]))


@function
def tie_force(context: Context, cap: Element, case: CapLoad, node: Distance, d: Size, way: Way) -> Force:
    """All that the struts push one way."""
    column, index = column_of(context, cap), _WAYS.index(way)
    arms = [
        max(strut.distance - node, 0) / (strut.distance or 1) * (point[index] - (column.x, column.y)[index])
        for strut, point in zip(struts_of(context, cap), positions(context, cap), strict=True)
    ]
    return _moment(_pushes(case, False), arms, 0.0) / d


@function
def area_along(context: Context, cap: Element, groups: list[BarGroup], way: Way) -> Area:
    """Of the groups that run that way; one with no direction runs both ways."""
    return sum(area_of(context, cap, group, way) for group in groups if group.direction in (None, way))
