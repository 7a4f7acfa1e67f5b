"""A footing's plan, the columns on it, its weight, and the loads at its top.

A strip footing is one metre of it, with x along the strip and y across. The origin is the centre of the plan.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.contact import Rings
from nbrcheck.mechanics.ground.foundation_loads import Load, LoadState, Sense, Wanted, cases_about, loads_about
from nbrcheck.mechanics.ground.layers import bands_of, effective_stress, founding_depth
from nbrcheck.mechanics.ground.standing_on import centre_of, columns_on, position_in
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
_NEARER = Text(
    "The strap beam reaches {name} at {span} m, less than the declared span, and that is used",
    "A viga de equilíbrio chega a {name} a {span} m, menos que o vão declarado, e esse valor foi usado",
)
#: A strap may run this far askew: across over along.
_ASKEW = 0.6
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


class Strap(NamedTuple):
    """The column is `e` off centre along `axis`, on the `side` of that sign. The model may hold no such beam."""

    axis: int
    side: float
    e: float
    span: float
    beam: Element | None
    far_end: Element | None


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


@function
def is_strip(context: Context, element: Element) -> bool:
    return math.inf == plan_of(context, element).L


def _offset(context: Context, footing: Element, column: Element) -> Pair:
    x, y = position_in(footing, column, centre_of(footing)) or (0.0, 0.0)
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


def strap_of(context: Context, footing: Element) -> Strap | None:
    """The beam is one that leaves the footing or its column, away from the edge, for another support."""
    if (axis := strap_axis(context, footing)) is None:
        return None
    column, declared = columns_on(context, footing)[0], footing.strap_span or 0.0
    offset = _offset(context, footing, column)
    side, e, found = math.copysign(1, offset[axis]), abs(offset[axis]), []
    for rank, near in enumerate((footing, column)):
        for beam in (each for each in context.graph.carried(near) if each.kind == "beam"):
            for far in (each for each in context.graph.supports(beam) if each.id not in (footing.id, column.id)):
                at = position_in(footing, far, centre_of(footing))
                span = declared if at is None else side * (offset[axis] - at[axis])
                if at is None or abs(at[1 - axis] - offset[1 - axis]) < _ASKEW * span:
                    found.append(((at is None, rank, span), Strap(axis, side, e, min(span, declared), beam, far)))
    strap = min(found, key=lambda each: each[0])[1] if found else Strap(axis, side, e, declared, None, None)
    if strap.span <= e * 1.01:
        raise Missing("strap_span", why=_SHORT_STRAP)
    if strap.far_end and strap.span < 0.99 * declared:
        context.assume(_NEARER.fill(name=strap.far_end.label, span=strap.span))
    return strap


def strap_moment(footing: Element, strap: Strap, load: Load) -> float:
    """What tips the footing towards its edge, besides the column's offset."""
    M, V = (load.Mx, load.Vy) if strap.axis else (load.My, load.Vx)
    return strap.side * (M + V * (footing.height or 0.0)) - load.N * strap.e


def _strapped(footing: Element, strap: Strap, load: Load) -> Load:
    """The beam leaves no moment along itself at the base. The shear stays, for the base to hold."""
    N = (load.N * strap.span + max(strap_moment(footing, strap, load), 0.0)) / (strap.span - strap.e)
    h = footing.height or 0.0
    return replace(load, N=N, Mx=-load.Vy * h) if strap.axis else replace(load, N=N, My=-load.Vx * h)


def top_loads(context: Context, footing: Element, state: LoadState) -> list[Load]:
    """The cases of one state, about the centre of the plan."""
    return _on_plan(context, footing, lambda element, origin: loads_about(context, element, state, origin))


def top_cases(context: Context, footing: Element, wanted: Wanted, gamma_f: float, sense: Sense | None) -> list[Load]:
    """As `top_loads`, with each case of another state that these do not cover."""

    def read(element: Element, origin: Pair | None) -> list[Load]:
        loads = cases_about(context, element, wanted, gamma_f, origin, sense)
        least = min((load.N for load in loads if load.factor == 1), default=0.0)
        columns = columns_on(context, footing)
        x, y = (position_in(footing, columns[0], origin) if len(columns) == 1 else None) or (0.0, 0.0)
        # A design case may hold its weights at a factor of 1. The characteristic cases show how far they go.
        for n, load in enumerate(loads):
            if load.factor < 1 and not load.parts and (more := min(least, load.N / load.factor) - load.N) > 0:
                loads[n] = replace(load, N=load.N + more, Mx=load.Mx + more * y, My=load.My + more * x)
        return loads

    return _on_plan(context, footing, read)


def _on_plan(context: Context, footing: Element, read: Callable[[Element, Pair | None], list[Load]]) -> list[Load]:
    columns, plan = columns_on(context, footing), plan_of(context, footing)
    offset = _offset(context, footing, columns[0]) if len(columns) == 1 else (0.0, 0.0)
    if is_strip(context, footing):
        if not footing.per_metre and not all(column.per_metre for column in columns or [footing]):
            why = Text("a strip footing needs forces per metre", "a sapata corrida exige esforços por metro")
            raise Missing("section", "forces", why=why)
        strip = footing.model_copy(update={"kind": "slab"}) if not footing.per_metre else footing
        return [_across(load, offset[1]) for load in read(strip, None)]
    loads, strap = read(footing, centre_of(footing)), strap_of(context, footing)
    if strap is None:
        if any(abs(e) > _OFF_CENTRE * side for e, side in zip(offset, plan.sides, strict=True)):
            context.assume(_NO_STRAP.fill(e=100 * math.hypot(*offset)))
        return loads
    context.assume(_STRAP.fill(e=100 * strap.e, factor=strap.span / (strap.span - strap.e)))
    return [_strapped(footing, strap, load) for load in loads]


def _across(load: Load, offset: float) -> Load:
    """Whatever their axes, the greater moment and the whole shear act across a strip."""
    M, V = max(load.Mx, load.My, key=abs), math.copysign(math.hypot(load.Vx, load.Vy), max(load.Vy, load.Vx, key=abs))
    return replace(load, Mx=M + load.N * offset, My=0.0, Vx=0.0, Vy=V, parts=())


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
