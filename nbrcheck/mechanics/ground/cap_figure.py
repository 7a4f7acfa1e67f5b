"""A cap's plan, with its piles, its column and the struts between them."""

from __future__ import annotations

import math

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.figure import Figure, Mark, Panel
from nbrcheck.mechanics.ground.cap_layout import Strut, column_of, corners_of, outline_of, struts_of
from nbrcheck.mechanics.ground.foundation_loads import Point, turned
from nbrcheck.mechanics.ground.pile_group import positions
from nbrcheck.model import Element, Section
from nbrcheck.model.record import Distance, Size
from nbrcheck.model.text import Text


@function
def cap_figure(context: Context, cap: Element, offset: Distance, d: Size, governing: Strut | None = None) -> Figure:
    """Each strut starts `offset` from the column's axis, and is marked with its angle."""
    points, column = positions(context, cap), column_of(context, cap)
    marks = [Mark("polygon", outline_of(context, cap), "concrete")] if cap.section else []
    struts = struts_of(context, cap)
    for strut, point in zip(struts, points, strict=True):
        if section := strut.pile.section:
            angle = (strut.pile.rotation or 0.0) - (cap.rotation or 0.0)
            marks.append(Mark("polygon", _placed(section, point, angle), "void", dashed=True))
    footprint = _placed(column.section, (column.x, column.y), column.angle)
    marks.append(Mark("polygon", footprint, "series1", Text("Column", "Pilar")))
    ring = [points[n] for n in corners_of(points)]
    marks.append(Mark("line", [*ring, ring[0]], "steel", Text("Ties", "Tirantes"), dashed=True))
    for strut, (x, y) in zip(struts, points, strict=True):
        name, drop = strut.label, (strut.pile.section.least_side if strut.pile.section else 0.2) / 4
        if strut.distance > offset:
            share = offset / strut.distance
            node = (column.x + share * (x - column.x), column.y + share * (y - column.y))
            if governing and governing.index == strut.index:
                marks.append(Mark("line", [node, (x, y)], "demand", Text("Governing strut", "Biela crítica")))
            else:
                marks.append(Mark("line", [node, (x, y)], "capacity", Text("Struts", "Bielas")))
            theta = round(math.degrees(math.atan2(d, strut.distance - offset)), 1)
            marks.append(Mark("text", [(x, y + drop)], label=Text("{theta}°", "{theta}°").fill(theta=theta)))
        marks += [Mark("dot", [(x, y)]), Mark("text", [(x, y - drop)], label=Text(name, name))]
    caption = Text("Plan of {cap}, with the angle of each strut", "Planta de {cap}, com o ângulo de cada biela")
    return Figure(caption.fill(cap=cap.label), [Panel(marks)])


def _placed(section: Section, at: Point, angle: float) -> list[Point]:
    return [(at[0] + x, at[1] + y) for x, y in (turned(point, angle) for point in section.outlines[0])]
