"""The critical perimeters round a column or a concentrated load (NBR 6118, 19.5.2)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Annotated

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.punching_loads import column_at
from nbrcheck.model import Element, Section
from nbrcheck.model.punching import Position, Punching
from nbrcheck.model.record import Distance, Quantity, Size
from nbrcheck.model.text import Text

PlasticModulus = Annotated[float, Quantity("m2")]

_AS_SQUARE = Text(
    "A round column at an edge is taken as the square of the same perimeter",
    "O pilar circular na borda foi tomado como o quadrado de mesmo perímetro",
)
_LARGER = Text(
    "The loaded area declared is larger than the column, and is not used (punching.section, slab_type)",
    "A área carregada declarada é maior que o pilar, e não foi usada (punching.section, slab_type)",
)
_ODD_SHAPE = Text("only rectangles and circles are covered", "só seções retangulares e circulares são tratadas")


@dataclass(frozen=True)
class Perimeter:
    """`_x` goes with an eccentricity along x, and so with My.

    `e` runs from the column's centre to the centroid of a reduced perimeter; `c` is what table 19.2 is read at.
    """

    u: Size
    Wp_x: PlasticModulus
    Wp_y: PlasticModulus
    e_x: Distance
    e_y: Distance
    c_x: float
    c_y: float


@function
def loaded_area(context: Context, element: Element, point: Punching) -> Section:
    column = column_at(context, element, point)
    section = point.section or (column.section if column else None)
    if section is None:
        raise Missing("punching.section")
    if column and column.section and section.area > 1.05 * column.section.area and element.slab_type != "capitals":
        context.assume(_LARGER)
        section = column.section
    if section.shape not in ("rectangle", "circle"):
        raise Missing("punching.section", why=_ODD_SHAPE)
    return section


@function
def perimeter(
    context: Context,
    point: Punching,
    area: Section,
    r: Distance,
    leg: Size,
    position: Position | None = None,
    edge_normal: str | None = None,
) -> Perimeter:
    """At `r` from the column. Beside a free edge, a side counts for `leg` or half its length, whichever is less."""
    position = position or context.need(point, "position")
    cx, cy = area.width or 0, area.height or 0
    if area.is_round and position == "interior":
        return Perimeter(math.pi * (cx + 2 * r), (cx + 2 * r) ** 2, (cx + 2 * r) ** 2, 0, 0, 1, 1)
    if area.is_round:
        context.assume(_AS_SQUARE)
        cx = cy = math.pi * cx / 4
    if position == "interior":
        return Perimeter(2 * (cx + cy + math.pi * r), _whole(cx, cy, r), _whole(cy, cx, r), 0, 0, cx / cy, cy / cx)
    if position == "corner":
        (u, wx, ex), (_, wy, ey) = _corner(cx, cy, r, leg), _corner(cy, cx, r, leg)
        return Perimeter(u, wx, wy, ex, ey, cx / cy, cy / cx)
    across_x = (edge_normal or context.need(point, "edge_normal")) == "x"
    c1, c2 = (cx, cy) if across_x else (cy, cx)
    a = min(leg, c1 / 2)
    u = 2 * a + c2 + math.pi * r
    outer = c1 * c2 / 2 + c2 * r + 2 * r * r + math.pi * r * c1 / 2
    e, w1, w2 = (c1 * a - a * a + outer) / u, c1 * c1 / 2 + outer, _whole(c2, 2 * c1, r) / 2
    if across_x:
        return Perimeter(u, w1, w2, e, 0, c1 / c2, c2 / (2 * c1))
    return Perimeter(u, w2, w1, 0, e, c2 / (2 * c1), c1 / c2)


def _whole(c1: float, c2: float, r: float) -> float:
    return c1 * c1 / 2 + c1 * c2 + 2 * c2 * r + 4 * r * r + math.pi * r * c1


def _corner(c1: float, c2: float, r: float, leg: float) -> tuple[float, float, float]:
    a1, a2 = min(leg, c1 / 2), min(leg, c2 / 2)
    u = a1 + a2 + math.pi * r / 2
    e = (c1 * a1 - a1 * a1 + a2 * c1 + 2 * a2 * r + 2 * r * r + math.pi * r * c1 / 2) / (2 * u)
    return u, c1 * c1 / 4 + c1 * c2 / 2 + c2 * r + r * r + math.pi * r * c1 / 4, e
