"""Whether a member lies over what carries it: a column over its block and piles, a precast member over its seats."""

from __future__ import annotations

import math
from typing import NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.model import Element
from nbrcheck.model.element import BLOCKS
from nbrcheck.model.graph import Graph
from nbrcheck.model.record import Length
from nbrcheck.model.text import Text

_OFF = Text("Its axis is {by} cm outside {name}", "Seu eixo está {by} cm fora de {name}")
_OVERHANGS = Text(
    "Its section passes the edge of {name} by {by} cm", "Sua seção ultrapassa a borda de {name} em {by} cm"
)
_OFF_PILES = (
    Text(
        "Its axis is {by} cm off that of the single pile {name}",
        "Seu eixo está a {by} cm do eixo da estaca única {name}",
    ),
    Text("Its axis is {by} cm off the line of the piles {name}", "Seu eixo está a {by} cm da linha das estacas {name}"),
    Text(
        "Its axis is {by} cm outside the group of piles {name}", "Seu eixo está {by} cm fora do grupo de estacas {name}"
    ),
)
_STRAP = Text("{cause}; {name} would have to take the moment", "{cause}; {name} teria de absorver o momento")
_SHORT_SEAT = Text("It lies {by} cm on {name}", "Assenta {by} cm sobre {name}")
_NO_SEAT = Text("It has no seat on {name}", "Não tem assento em {name}")
_ONE_SIDED = Text("Its seats are all to one side of its centre", "Seus assentos ficam todos de um lado do seu centro")


class Misfit(NamedTuple):
    text: Text
    #: Whether no member is there to make up for it.
    is_sure: bool


def _end(element: Element, top: bool = False) -> list[float] | None:
    return (max if top else min)(element.axis, key=lambda point: point[2])[:2] if element.axis else element.at


def misfit(graph: Graph, column: Element, off_pile: float, slack: float) -> Misfit | None:
    """Of a column that has an axis. It may miss its piles by `off_pile` times their size, and an edge by `slack`."""
    below = graph.supports(column)
    if not column.axis or len(below) != 1 or not (foot := _end(column)):
        return None
    (base,) = below
    if base.kind in ("pile", "caisson"):
        return _off_piles(graph, column, base, [base], off_pile)
    centre = _end(base, top=True)
    if base.kind not in (*BLOCKS, "column") or not centre or not base.section:
        return None
    if base.kind == "column" and math.dist(foot, centre[:2]) < base.section.least_side / 2:
        return None

    import shapely

    from nbrcheck.geometry.typed_solids import plan_outline

    plan = plan_outline(base, centre).convex_hull
    if (by := plan.distance(shapely.Point(foot))) > slack:
        return Misfit(_OFF.fill(by=round(by * 100), name=base.label), base.kind != "column")
    piles = [each for each in graph.supports(base) if each.kind in ("pile", "caisson")]
    if piles and (found := _off_piles(graph, column, base, piles, off_pile)):
        return found
    if base.kind != "column" and column.section:
        corners = shapely.points(shapely.get_coordinates(plan_outline(column, foot)))
        if (by := float(shapely.distance(plan, corners).max())) > slack:
            return Misfit(_OVERHANGS.fill(by=round(by * 100), name=base.label), False)
    return None


def _off_piles(graph: Graph, column: Element, base: Element, piles: list[Element], share: float) -> Misfit | None:
    import shapely

    heads = [head[:2] for pile in piles if (head := _end(pile, top=True))]
    sizes = [pile.section.least_side for pile in piles if pile.section]
    # Several columns on one cap balance each other.
    feet = [foot[:2] for each in graph.carried(base) if each.kind in ("column", "wall") and (foot := _end(each))]
    if len(heads) < len(piles) or not sizes or not all(pile.axis or len(pile.at or ()) == 3 for pile in piles):
        return None
    way = shapely.shortest_line(shapely.multipoints(feet).convex_hull, shapely.multipoints(heads).convex_hull)
    if way.length <= share * min(sizes):
        return None
    names = ", ".join(pile.label for pile in piles)
    cause = _OFF_PILES[min(len(piles), 3) - 1].fill(by=round(way.length * 100), name=names)
    (x0, y0), (x1, y1) = way.coords
    low = min(point[2] for point in column.axis or ())
    for beam in (*graph.carried(base), *graph.carried(column)):
        if beam.kind == "beam" and beam.axis and beam.axis[0][2] < low + 2:
            (ax, ay, _), (bx, by, _) = beam.axis[0], beam.axis[-1]
            if abs((bx - ax) * (x1 - x0) + (by - ay) * (y1 - y0)) > 0.7 * way.length * math.hypot(bx - ax, by - ay):
                return Misfit(_STRAP.fill(cause=cause, name=beam.label), False)
    return Misfit(cause, way.length > min(sizes) / 2)


@function
def is_seated(context: Context, element: Element, least: Length) -> bool:
    """Whether its centre lies among the seats that are at least so long. If not, the finding says why."""
    import numpy as np
    import shapely

    seats, shape = element.seats or [], np.array(element.axis or element.outline or [])
    corners = np.array([corner for seat in seats if seat.length >= least for corner in seat.corners or ()])
    if not len(shape):
        return True
    if len(corners) and element.axis:
        along = (corners - (shape[0, :2] + shape[-1, :2]) / 2) @ (shape[-1, :2] - shape[0, :2])
        if along.min() < 0 < along.max():
            return True
    elif len(corners) and shapely.MultiPoint(corners).convex_hull.intersects(shapely.Polygon(shape).centroid):
        return True
    short = [seat for seat in seats if seat.length < least]
    for seat in short:
        name = context.graph.elements[seat.element].label if seat.element in context.graph.elements else seat.element
        context.assume((_SHORT_SEAT if seat.length else _NO_SEAT).fill(by=round(seat.length * 100, 1), name=name))
    if not short:
        context.assume(_ONE_SIDED)
    return False
