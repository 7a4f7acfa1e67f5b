"""The plan of a pile cap: its column, the struts down to its piles, its depth and its edges."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.cap_reactions import CapLoad
from nbrcheck.mechanics.ground.foundation_loads import Point, turned
from nbrcheck.mechanics.ground.pile_capacity import width_of
from nbrcheck.mechanics.ground.pile_group import LINE_TOLERANCE, group_of, positions
from nbrcheck.mechanics.ground.standing_on import columns_on, position_in
from nbrcheck.mechanics.plane import to_segment
from nbrcheck.model import Element, Section
from nbrcheck.model.record import Area, Distance, Force, Offset, Size
from nbrcheck.model.text import Text

_NO_COLUMN = Text("no column stands on the cap", "não há pilar sobre o bloco")
_SEVERAL_COLUMNS = Text(
    "the strut model is for one column; give an equivalent one, or check the cap as a beam",
    "o modelo de bielas é para um só pilar; informe um equivalente, ou verifique o bloco como viga",
)
_CENTRED = Text(
    "The column has no position, and is taken at the centre of the piles",
    "O pilar não tem posição, e foi considerado no centro das estacas",
)


@dataclass(frozen=True)
class Column:
    """In the cap's axes, from the piles' centroid."""

    section: Section
    x: Offset
    y: Offset
    angle: float

    def side_along(self, angle: float) -> float:
        """The chord through its centre; of any shape but a rectangle, the side of the square of equal area."""
        section = self.section
        if section.shape != "rectangle":
            return math.sqrt(section.area)
        cos, sin = (abs(part) for part in turned((1.0, 0.0), angle - self.angle))
        return 1 / max(cos / (section.width or 1), sin / (section.height or 1))

    def covers(self, point: Point) -> bool:
        dx, dy = point[0] - self.x, point[1] - self.y
        return math.hypot(dx, dy) <= self.side_along(math.atan2(dy, dx)) / 2


@dataclass(frozen=True)
class Layout:
    """`corners` counts the piles at the corners of the group; `ap` and `Ap` are the column's side and area."""

    n: int
    corners: int
    in_line: bool
    ap: Size
    Ap: Area


@dataclass(frozen=True)
class Strut:
    """From the column to one pile, whose axes are `distance` apart."""

    PATH: ClassVar[str] = ""

    label: str
    pile: Element
    index: int
    distance: Distance
    #: Whether the pile is at a corner of the group, and not under the column.
    outer: bool


@dataclass(frozen=True)
class Span:
    """The cap's side `a` and the column's side `ap` along one of the cap's axes."""

    PATH: ClassVar[str] = ""

    label: str
    a: Size
    ap: Size
    #: Of the column from the cap's centre.
    e: Distance


@dataclass(frozen=True)
class Clearance:
    """Of one pile: to the cap's edge from its face, or to another pile between axes."""

    PATH: ClassVar[str] = ""

    label: str
    distance: Offset
    D: Size
    pile: Element


def column_of(context: Context, cap: Element) -> Column:
    columns, origin = columns_on(context, cap), group_of(context, cap).origin
    if cap.column_section is None and len(columns) != 1:
        raise Missing(context.lack(cap, "column_section", _SEVERAL_COLUMNS if columns else _NO_COLUMN))
    if cap.column_section is None and (columns[0].kind == "wall" or columns[0].material == "steel"):
        context.need(cap, "column_section")
    section = cap.column_section or context.need(columns[0], "section")
    angle = 0.0 if cap.column_section else (columns[0].rotation or 0.0) - (cap.rotation or 0.0)
    places = [at for other in columns if (at := position_in(cap, other, origin))]
    places = places or [at for at in [position_in(cap, cap, origin)] if at]
    if not places and origin:
        context.assume(_CENTRED)
    x, y = (sum(place[n] for place in places) / max(len(places), 1) for n in (0, 1))
    return Column(section, x, y, angle)


def corners_of(points: list[Point]) -> list[int]:
    """The piles at the corners of the group, anticlockwise. One on a side is not a corner."""

    def bulge(a: int, b: int, c: int) -> float:
        """How far `b` stands to the right of the line from `a` to `c`."""
        (xa, ya), (xb, yb), (xc, yc) = points[a], points[b], points[c]
        return ((xb - xa) * (yc - ya) - (yb - ya) * (xc - xa)) / math.hypot(xc - xa, yc - ya)

    order = sorted(range(len(points)), key=points.__getitem__)
    hull: list[int] = []
    for run in (order, order[::-1]):
        half: list[int] = []
        for index in run:
            while len(half) > 1 and bulge(half[-2], half[-1], index) <= 0:
                half.pop()
            half.append(index)
        hull += half[:-1]
    while len(hull) > 2:
        trios = list(zip(hull[-1:] + hull[:-1], hull, hull[1:] + hull[:1], strict=True))
        flattest = min(trios, key=lambda trio: bulge(*trio))
        if bulge(*flattest) > 2 * LINE_TOLERANCE:
            break
        hull.remove(flattest[1])
    return hull or order


@function(cached=True)
def layout_of(context: Context, cap: Element) -> Layout:
    """For piles in a line `ap` is the column's side along it; otherwise that of the square of equal area."""
    group, points, column = group_of(context, cap), positions(context, cap), column_of(context, cap)
    corners = len(corners_of(points))
    ap = column.side_along(group.axis) if corners == 2 else math.sqrt(column.section.area)
    return Layout(len(points), corners, corners == 2, ap, column.section.area)


@function
def in_one_line(context: Context, cap: Element) -> bool:
    count = len(group_of(context, cap).piles)
    return count == 2 or (count > 2 and len(corners_of(positions(context, cap))) == 2)


@function(cached=True)
def struts_of(context: Context, cap: Element) -> list[Strut]:
    group, points, column = group_of(context, cap), positions(context, cap), column_of(context, cap)
    corners = corners_of(points)
    return [
        Strut(pile.label, pile, n, math.dist(point, (column.x, column.y)), n in corners and not column.covers(point))
        for n, (pile, point) in enumerate(zip(group.piles, points, strict=True))
    ]


@function
def reaction(case: CapLoad, strut: Strut, with_weight: bool) -> Force:
    return (case.reactions if with_weight else case.from_column)[strut.index]


@function
def column_area(context: Context, cap: Element) -> Area:
    return column_of(context, cap).section.area


@function
def column_sides(context: Context, cap: Element) -> list[Size]:
    """Along the cap's x and y."""
    column = column_of(context, cap)
    return [column.side_along(0.0), column.side_along(math.pi / 2)]


@function
def embedment(context: Context, cap: Element) -> Distance:
    """How far the piles reach into the cap: as stated, or from their levels."""
    if cap.pile_embedment is not None:
        return cap.pile_embedment
    heads = [pile.at[2] for pile in group_of(context, cap).piles if pile.at and len(pile.at) == 3]
    if heads and cap.height and cap.at and len(cap.at) == 3:
        reach = max(heads) - (cap.at[2] - cap.height)
        # A pile that is drawn up to the top of its cap says nothing of where it is cut off.
        if -LINE_TOLERANCE < reach < cap.height / 2:
            return max(reach, 0.0)
    raise Missing("pile_embedment")


def outline_of(context: Context, cap: Element) -> list[Point]:
    """The cap's edge. With no position of its own, it is centred on the box that holds its piles."""
    points = positions(context, cap)
    middle = [(min(values) + max(values)) / 2 for values in zip(*points, strict=True)]
    x0, y0 = position_in(cap, cap, group_of(context, cap).origin) or middle
    return [(x0 + x, y0 + y) for x, y in context.need(cap, "section").outlines[0]]


def to_edge(outline: list[Point], start: Point, angle: float) -> float:
    """How far a ray runs before it leaves the outline; 0 if it starts outside."""
    local = [turned((x - start[0], y - start[1]), -angle) for x, y in outline]
    sides = zip(local, local[1:] + local[:1], strict=True)
    crossings = [xa + (xb - xa) * ya / (ya - yb) for (xa, ya), (xb, yb) in sides if (ya > 0) != (yb > 0)]
    ahead = [x for x in crossings if x > 0]
    return min(ahead) if len(ahead) % 2 else 0.0


@function(cached=True)
def spans_of(context: Context, cap: Element) -> list[Span]:
    section, column = context.need(cap, "section"), column_of(context, cap)
    centre = position_in(cap, cap, group_of(context, cap).origin) if section.shape == "rectangle" else None
    x, y = centre or (column.x, column.y)
    return [
        Span("x", section.width, column.side_along(0.0), abs(column.x - x)),
        Span("y", section.height, column.side_along(math.pi / 2), abs(column.y - y)),
    ]


@function
def edge_clearances(context: Context, cap: Element) -> list[Clearance]:
    outline, found = outline_of(context, cap), []
    for pile, point in zip(group_of(context, cap).piles, positions(context, cap), strict=True):
        D = width_of(context, pile)
        nearest = min(to_segment(point, a, b) for a, b in zip(outline, outline[1:] + outline[:1], strict=True))
        inside = to_edge(outline, point, 0.0) > 0
        found.append(Clearance(pile.label, (nearest if inside else -nearest) - D / 2, D, pile))
    return found


@function(cached=True)
def spacings(context: Context, cap: Element) -> list[Clearance]:
    """From each pile to its nearest neighbour, with the wider of the two."""
    piles, points = group_of(context, cap).piles, positions(context, cap)
    nearest: dict[int, tuple[float, int]] = {}
    for a, b in combinations(range(len(piles)), 2):
        distance = round(math.dist(points[a], points[b]), 12)
        for one, other in ((a, b), (b, a)):
            nearest[one] = min(nearest.get(one, (math.inf, 0)), (distance, other))
    found = []
    for (a, b), distance in {tuple(sorted((n, other))): distance for n, (distance, other) in nearest.items()}.items():
        wider = max(piles[a], piles[b], key=lambda pile: width_of(context, pile))
        found.append(Clearance(f"{piles[a].label}–{piles[b].label}", distance, width_of(context, wider), wider))
    return found
