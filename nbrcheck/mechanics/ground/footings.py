"""A footing's plan, the columns on it, its weight, and the loads at its top.

A strip footing is one metre of it, with x along the strip and y across. The origin is the centre of the plan.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.contact import Rings
from nbrcheck.mechanics.ground.foundation_loads import Load, LoadState, columns_on, loads_about, loads_on, position_in
from nbrcheck.mechanics.ground.layers import bands_of, effective_stress, founding_depth
from nbrcheck.mechanics.ground.walls import CONCRETE
from nbrcheck.model import Element, Section
from nbrcheck.model.record import Length, PlanArea
from nbrcheck.model.section import moments
from nbrcheck.model.text import Text

Pair = tuple[float, float]
#: A column this far off centre, as a share of the side, is worth a word in the finding.
_OFF_CENTRE = 0.05
_USUAL_SOIL = 18e3
_STRAP = Text(
    "A strap beam takes the column's offset of {e} cm, and raises the reaction by {factor}",
    "A viga de equilíbrio absorve a excentricidade de {e} cm do pilar, e majora a reação por {factor}",
)
_NO_STRAP = Text(
    "The column is {e} cm off centre, and no strap beam (strap_span) takes its moment",
    "O pilar tem excentricidade de {e} cm, sem viga de equilíbrio (strap_span) que absorva o momento",
)
_STRAP_NEEDS = Text(
    "a strap beam needs one column, and where it and the footing stand",
    "a viga de equilíbrio exige um único pilar, com a posição dele e a da sapata",
)
_SHORT_STRAP = Text("it is no longer than the column's offset", "não é maior que a excentricidade do pilar")
_TAKEN_SOIL = Text("The soil over it is taken to weigh 18 kN/m³", "O reaterro foi tomado com 18 kN/m³")


@dataclass(frozen=True)
class Plan:
    """`B` is the lesser side and `L` the greater; a strip has no end."""

    PATH: ClassVar[str] = ""

    rings: Rings
    sides: Pair
    area: PlanArea
    B: Length
    L: Length


@dataclass(frozen=True)
class Seat:
    """Where a column or wall stands on a footing, and its sides along x and y."""

    at: Pair
    sides: Pair
    perimeter: float
    is_round: bool = False
    name: str | None = None


def _rectangle(x: float, y: float) -> Rings:
    return (((x / 2, -y / 2), (x / 2, y / 2), (-x / 2, y / 2), (-x / 2, -y / 2)),)


@function(cached=True)
def plan_of(context: Context, element: Element) -> Plan:
    """The base of a footing, of a wall or of a caisson, whose oval is a rectangle between two half circles."""
    if element.kind == "caisson":
        B = context.need(element, "base_diameter")
        L = max(element.base_length or B, B)
        return Plan(_rectangle(L, B), (L, B), math.pi * B**2 / 4 + B * (L - B), B, L)
    if element.per_metre or (element.section is None and element.base_width):
        B = element.section.least_side if element.section else context.need(element, "base_width")
        B = element.base_width or B
        return Plan(_rectangle(1.0, B), (1.0, B), B, B, math.inf)
    section: Section = context.need(element, "section")
    sides = (section.width or 0.0, section.height or 0.0)
    if section.points:
        xs, ys = zip(*section.outlines[0], strict=True)
        sides = (max(xs) - min(xs), max(ys) - min(ys))
    return Plan(section.outlines, sides, section.area, min(sides), max(sides))


def is_strip(context: Context, element: Element) -> bool:
    return math.inf == plan_of(context, element).L


def _centre(element: Element) -> Pair | None:
    return (element.at[0], element.at[1]) if element.at else None


def _offset(context: Context, footing: Element, column: Element) -> Pair:
    x, y = position_in(footing, column, _centre(footing)) or (0.0, 0.0)
    if not is_strip(context, footing):
        return x, y
    runs_along_y = footing.section is not None and (footing.section.height or 0) > (footing.section.width or 0)
    return 0.0, x if runs_along_y else y


def _seat(context: Context, footing: Element, column: Element | None, at: Pair) -> Seat:
    name, strip = column.label if column else None, is_strip(context, footing)
    section = (column and column.section) or footing.column_section
    if column and column.kind == "wall" and not footing.column_section:
        sides = (1.0 if strip else context.need(column, "length"), context.need(column, "thickness"))
    elif section is None:
        raise Missing("column_section" if column is None or column.profile else context.lack(column, "section"))
    elif strip:
        sides = (1.0, section.least_side)
    else:
        sides = (section.width or 0.0, section.height or 0.0)
    if strip:
        return Seat(at, sides, 2.0, name=name)
    turn = (column.rotation or 0.0) - (footing.rotation or 0.0) if column and not footing.column_section else 0.0
    sides = sides[::-1] if abs(math.sin(turn)) > math.sqrt(0.5) else sides
    is_round = bool(section and section.is_round)
    return Seat(at, sides, section.perimeter if section and is_round else 2 * sum(sides), is_round, name)


def seats_on(context: Context, footing: Element) -> list[Seat]:
    """In the order of `columns_on`."""
    columns = columns_on(context, footing)
    if len(columns) > 1 and (unplaced := [e for e in (footing, *columns) if e.at is None]):
        raise Missing(*(context.lack(e, "at") for e in unplaced))
    seats = [_seat(context, footing, column, _offset(context, footing, column)) for column in columns]
    return seats or [_seat(context, footing, None, (0.0, 0.0))]


def strap_axis(context: Context, footing: Element) -> int | None:
    """0 or 1: the axis along which a strap beam carries the footing."""
    if footing.strap_span is None:
        return None
    columns = columns_on(context, footing)
    if len(columns) != 1 or not (footing.at and columns[0].at):
        raise Missing("at", why=_STRAP_NEEDS)
    x, y = _offset(context, footing, columns[0])
    return int(abs(y) > abs(x))


def top_loads(context: Context, footing: Element, state: LoadState) -> list[Load]:
    """About the centre of the plan. A strap beam takes the moment and the shear along itself."""
    columns, plan = columns_on(context, footing), plan_of(context, footing)
    offset = _offset(context, footing, columns[0]) if len(columns) == 1 else (0.0, 0.0)
    if is_strip(context, footing):
        if not footing.per_metre and not all(column.per_metre for column in columns or [footing]):
            why = Text("a strip footing needs forces per metre", "a sapata corrida exige esforços por metro")
            raise Missing("section", "forces", why=why)
        strip = footing.model_copy(update={"kind": "slab"}) if not footing.per_metre else footing
        return [
            Load(load.label, load.N, (load.Mx or load.My) + load.N * offset[1], Vy=load.Vy or load.Vx, wind=load.wind)
            for load in loads_about(context, strip, state, None)
        ]
    loads, axis = loads_on(context, footing, state), strap_axis(context, footing)
    if axis is None:
        if any(abs(e) > _OFF_CENTRE * side for e, side in zip(offset, plan.sides, strict=True)):
            context.assume(_NO_STRAP.fill(e=100 * math.hypot(*offset)))
        return loads
    span, e = footing.strap_span or 0.0, abs(offset[axis])
    if span <= e * 1.01:
        raise Missing("strap_span", why=_SHORT_STRAP)
    context.assume(_STRAP.fill(e=100 * e, factor=span / (span - e)))
    along = [(load.My, load.Mx)[axis] * math.copysign(1, offset[axis]) - load.N * e for load in loads]
    return [
        replace(load, N=(load.N * span + max(moment, 0.0)) / (span - e), Mx=0.0, Vy=0.0)
        if axis
        else replace(load, N=(load.N * span + max(moment, 0.0)) / (span - e), My=0.0, Vx=0.0)
        for load, moment in zip(loads, along, strict=True)
    ]


def volume_of(context: Context, footing: Element, height: float) -> float:
    """A prism; or, with an `edge_height`, a prism under a frustum that ends at the columns."""
    area, edge = plan_of(context, footing).area, min(footing.edge_height or height, height)
    try:
        top = min(sum(seat.sides[0] * seat.sides[1] for seat in seats_on(context, footing)), area)
    except Missing:
        top = 0.0
    mean = (area + top) / 2 if is_strip(context, footing) else (area + top + math.sqrt(area * top)) / 3
    return area * edge + mean * (height - edge)


def own_weights(context: Context, footing: Element, height: float) -> Pair:
    """Those of the concrete and of the soil over it; of no soil when the base's depth is not known."""
    volume, area = volume_of(context, footing, height), plan_of(context, footing).area
    try:
        depth = founding_depth(context, footing)
    except Missing:
        depth = 0.0
    if depth * area <= volume:
        return CONCRETE * volume, 0.0
    try:
        unit_weight = effective_stress(context, bands_of(context, footing), math.inf, depth) / depth
    except Missing:
        unit_weight = _USUAL_SOIL
        context.assume(_TAKEN_SOIL)
    return CONCRETE * volume, unit_weight * (depth * area - volume)


def centroid_of(plan: Plan) -> Pair:
    area, sx, sy = moments(plan.rings)[:3]
    return sx / area, sy / area
