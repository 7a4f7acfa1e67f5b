"""The parts of a footing or of a wall's base that reach past the column or stem, and what the ground puts on them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar, Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground import walls
from nbrcheck.mechanics.ground.bases import BaseLoad, contact_of
from nbrcheck.mechanics.ground.cap_ties import area_of
from nbrcheck.mechanics.ground.contact import Rings, contact_under
from nbrcheck.mechanics.ground.footings import Seat, is_strip, plan_of, seats_on, strap_axis, top_loads
from nbrcheck.mechanics.ground.foundation_loads import FACTORED, Load
from nbrcheck.mechanics.plane import Plane, clip, resultant
from nbrcheck.model import BarGroup, Element
from nbrcheck.model.record import Area, Distance, Force, Moment, Size
from nbrcheck.model.section import moments
from nbrcheck.model.text import Text

_COMBINED = Text(
    "a footing under several columns bends as a beam: check it as one",
    "a sapata associada flete como viga: verifique-a como tal",
)
_NO_BARS = Text("no bottom bars are given", "não há armadura inferior informada")
_TIPS = Text("the load falls outside the base", "a resultante cai fora da base")


@dataclass(frozen=True)
class Wing:
    """One side of a footing: it reaches `c` past a column `ap` wide, and is `b` across."""

    PATH: ClassVar[str] = ""

    label: str
    c: Distance
    ap: Size
    b: Size
    _axis: int
    _sign: int
    _face: float


@dataclass(frozen=True)
class Cut:
    """The ground's push beyond a section, and its moment about it."""

    V: Force
    M: Moment


def _seat(context: Context, footing: Element) -> Seat:
    seats = seats_on(context, footing)
    if len(seats) > 1:
        raise Missing("column_section", why=_COMBINED)
    return seats[0]


@function(cached=True)
def wings_of(context: Context, footing: Element) -> list[Wing]:
    """A strap beam carries the footing along itself, and a strip has no wings along its wall."""
    plan, seat = plan_of(context, footing), _seat(context, footing)
    axes = [1] if is_strip(context, footing) else [axis for axis in (0, 1) if axis != strap_axis(context, footing)]
    found = []
    for axis in axes:
        for sign in (1, -1):
            face = sign * seat.at[axis] + seat.sides[axis] / 2
            reach = max(plan.sides[axis] / 2 - face, 0.0)
            found.append(Wing("xy"[axis], reach, seat.sides[axis], plan.sides[1 - axis], axis, sign, face))
    return found


@function(cached=True)
def column_loads(context: Context, footing: Element, gamma_f: float) -> list[Load]:
    """Design loads at the underside, without the footing's weight, which bends nothing."""
    try:
        loads, scale = top_loads(context, footing, "uls"), 1.0
    except Missing:
        loads, scale = top_loads(context, footing, "characteristic"), gamma_f
        context.assume(FACTORED.fill(gamma=gamma_f))
    h = footing.height or 0.0
    return [Load(e.label, scale * e.N, scale * (e.Mx + e.Vy * h), scale * (e.My + e.Vx * h)) for e in loads]


def _beyond(rings: Rings, pressure: Plane | None, axis: int, sign: int, at: float) -> Cut:
    if pressure is None:
        raise Missing("section", why=_TIPS)
    edge = Plane(-at, sign * (axis == 0), sign * (axis == 1))
    force, *turning = resultant(moments(clip(clip(rings, edge), pressure)), pressure)
    return Cut(force, sign * turning[axis] - at * force)


@function
def cut_at(context: Context, footing: Element, load: Load, wing: Wing, out: Distance, within: Distance) -> Cut:
    """At `out` beyond the column's face, or `within` it."""
    rings = plan_of(context, footing).rings
    pressure = contact_under(rings, load.N, load.Mx, load.My).plane
    return _beyond(rings, pressure, wing._axis, wing._sign, wing._face + out - within)


@function
def bottom_groups(context: Context, footing: Element) -> list[BarGroup]:
    groups = context.need(footing, "reinforcement")
    if found := [g for g in groups if g.role in ("bottom", "mesh", "tie", "secondary") and g.face != "top"]:
        return found
    raise Missing("reinforcement", why=_NO_BARS)


@function
def wing_steel(context: Context, footing: Element, wing: Wing) -> Area:
    """Bars with no direction run both ways. Across a strip run all but the secondary ones, and they are per metre."""
    groups = bottom_groups(context, footing)
    if not is_strip(context, footing):
        return sum(area_of(context, footing, g, wing.label) for g in groups if g.direction in (None, wing.label))
    section = footing.section
    across = "y" if section is None or (section.width or 0) >= (section.height or 0) else "x"
    bars = [context.need(g, "bars") for g in groups if g.role != "secondary" and g.direction in (None, across)]
    return float(sum(each.area_per_length or each.area for each in bars))


@function
def column_perimeter(context: Context, footing: Element, r: Distance) -> Size:
    """At `r` from the column."""
    return _seat(context, footing).perimeter + 2 * math.pi * r


@function
def share_outside(context: Context, footing: Element, r: Distance) -> float:
    """The share of the base that lies more than `r` from the column."""
    seat = _seat(context, footing)
    column = seat.sides[0] * seat.sides[1] * (math.pi / 4 if seat.is_round else 1)
    return max(1 - (column + seat.perimeter * r + math.pi * r * r) / plan_of(context, footing).area, 0.0)


@function
def base_cut(context: Context, wall: Element, case: BaseLoad, part: Literal["toe", "heel"]) -> Cut:
    """At the stem's face: the toe is pushed up by the ground, and the heel down by what stands on it."""
    shape, plan = walls.wall_shape(context, wall), plan_of(context, wall)
    pressure, half = contact_of(plan, case).plane, shape.width / 2
    # The plan's y runs from the middle of the base towards the toe.
    if part == "toe":
        reach, ground = shape.foot[0], _beyond(plan.rings, pressure, 1, 1, half - shape.foot[0])
        net = walls.CONCRETE * shape.slab - case.U / shape.width
        return Cut(ground.V - net * reach, ground.M - net * reach**2 / 2)
    reach, ground = shape.width - shape.foot[1], _beyond(plan.rings, pressure, 1, -1, shape.foot[1] - half)
    # The first load is the wall's own, of which only the slab counts here.
    above = [(load.weight, load.arm - shape.foot[1]) for load in case.acting[1:] if load.arm > shape.foot[1]]
    above.append((walls.CONCRETE * shape.slab * reach, reach / 2))
    return Cut(sum(W for W, _ in above) - ground.V, sum(W * arm for W, arm in above) - ground.M)
