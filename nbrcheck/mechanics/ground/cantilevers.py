"""The parts of a footing or of a wall's base that reach past a column or stem, and what the ground puts on them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar, Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground import walls
from nbrcheck.mechanics.ground.bases import BaseLoad, contact_of
from nbrcheck.mechanics.ground.cap_ties import area_of
from nbrcheck.mechanics.ground.contact import Rings, balancing, contact_under
from nbrcheck.mechanics.ground.footings import (
    Seat,
    centroid_of,
    is_strip,
    own_weights,
    plan_of,
    seats_on,
    strap_axis,
    top_cases,
)
from nbrcheck.mechanics.ground.foundation_loads import Load, Sense
from nbrcheck.mechanics.ground.standing_on import columns_on
from nbrcheck.mechanics.ground.wall_cases import Cut
from nbrcheck.mechanics.plane import Plane, clip, resultant
from nbrcheck.model import BarGroup, Element
from nbrcheck.model.record import Area, Distance, Force, Moment, Size
from nbrcheck.model.section import moments
from nbrcheck.model.text import Text

_NO_SHARES = Text(
    "a footing under several columns needs the forces of each", "a sapata associada exige os esforços de cada pilar"
)
_NO_BARS = Text("no bottom bars are given", "não há armadura inferior informada")
_TIPS = Text("the load falls outside the base", "a resultante cai fora da base")
#: A column this near the edge is flush with it. Metres.
_FLUSH = 0.05
#: Bars may stop this far from the edge. Metres.
_SHORT = 0.15
_STOPS_SHORT = Text(
    "Bars that do not run from the column to the end of this side are not counted",
    "As barras que não vão do pilar até o fim deste lado não foram contadas",
)
#: The sections that are tried along a wing, for tension at its top.
_STATIONS = 8


@dataclass(frozen=True)
class Wing:
    """One side of a footing: it reaches `c` past a column `ap` wide, to the edge or half way to the next column.

    It is `b` across.
    """

    PATH: ClassVar[str] = ""

    label: str
    c: Distance
    ap: Size
    b: Size
    _axis: int
    _sign: int
    _face: float
    _seat: int = 0


@dataclass(frozen=True)
class _Reaction:
    """The ground's pressure, less `weight`, the even pressure of the footing and its soil. `whole`: nothing lifts."""

    plane: Plane | None
    weight: float
    whole: bool


def _seats(context: Context, footing: Element) -> list[Seat]:
    return context.once(seats_on, lambda: seats_on(context, footing), context.element_cache)


@function
def column_count(context: Context, footing: Element) -> float:
    return max(len(columns_on(context, footing)), 1)


@function
def columns_in_line(context: Context, footing: Element) -> bool:
    """Whether one line, along a side of the footing, passes through every column."""
    seats = _seats(context, footing)
    return any(
        max(seat.at[n] - seat.sides[n] / 2 for seat in seats) < min(seat.at[n] + seat.sides[n] / 2 for seat in seats)
        for n in (0, 1)
    )


@function
def column_overhangs(context: Context, footing: Element) -> bool:
    """Whether a column reaches past the footing's edge. A wall may run on."""
    sides, columns = plan_of(context, footing).sides, columns_on(context, footing)
    if any(column.kind == "wall" for column in columns):
        return False
    axes = [1] if is_strip(context, footing) else [0, 1]
    return any(abs(e.at[n]) + (e.sides[n] - sides[n]) / 2 > _FLUSH for e in _seats(context, footing) for n in axes)


@function(cached=True)
def wings_of(context: Context, footing: Element) -> list[Wing]:
    """A strap beam carries the footing along itself, and a strip has no wings along its wall."""
    plan, seats = plan_of(context, footing), _seats(context, footing)
    axes = [1] if is_strip(context, footing) else [axis for axis in (0, 1) if axis != strap_axis(context, footing)]
    found = []
    for n, seat in enumerate(seats):
        for axis in axes:
            for sign in (1, -1):
                face = sign * seat.at[axis] + seat.sides[axis] / 2
                ahead = [sign * e.at[axis] - e.sides[axis] / 2 for e in seats if sign * e.at[axis] > face]
                reach = max((min(ahead) - face) / 2 if ahead else plan.sides[axis] / 2 - face, 0.0)
                label = "xy"[axis] + (f" ({seat.name})" if len(seats) > 1 else "")
                found.append(Wing(label, reach, seat.sides[axis], plan.sides[1 - axis], axis, sign, face, n))
    return found


@function(cached=True)
def column_loads(context: Context, footing: Element, gamma_f: float, sense: Sense | None = None) -> list[Load]:
    """Design loads at the underside, without the footing's weight."""
    h = footing.height or 0.0

    def lowered(load: Load) -> Load:
        Mx, My = load.Mx + load.Vy * h, load.My + load.Vx * h
        return replace(load, Mx=Mx, My=My, Vx=0.0, Vy=0.0, parts=tuple(map(lowered, load.parts)))

    loads = top_cases(context, footing, "design", gamma_f, sense)
    if column_count(context, footing) > 1 and not (loads := [load for load in loads if load.parts]):
        raise Missing("forces", why=_NO_SHARES)
    return [lowered(load) for load in loads]


def _reaction(context: Context, footing: Element, load: Load) -> _Reaction:
    """The footing's weight bends it only where the base lifts. A footing that is pulled up hangs from its column."""

    def solve() -> _Reaction:
        plan = plan_of(context, footing)
        linear = balancing(plan.rings, load.N, load.Mx, load.My)
        if linear is None or min(linear.at(*corner) for corner in plan.rings[0]) >= 0:
            return _Reaction(linear, 0.0, whole=True)
        weighed = footing.height and not footing.weight_included
        W, (x, y) = sum(own_weights(context, footing, footing.height or 0.0)) if weighed else 0.0, centroid_of(plan)
        plane = contact_under(plan.rings, load.N + W, load.Mx + W * y, load.My + W * x).plane
        if plane is None and load.N <= 0:
            return _Reaction(linear, 0.0, whole=True)
        return _Reaction(plane, W / plan.area, whole=False)

    return context.once((_Reaction, load.N, load.Mx, load.My), solve, context.element_cache)


def _edge(axis: int, sign: int, at: float) -> Plane:
    return Plane(-at, sign * (axis == 0), sign * (axis == 1))


def _beyond(rings: Rings, pressure: Plane | None, axis: int, sign: int, at: float) -> Cut:
    if pressure is None:
        raise Missing("section", why=_TIPS)
    force, *turning = resultant(moments(clip(clip(rings, _edge(axis, sign, at)), pressure)), pressure)
    return Cut(force, sign * turning[axis] - at * force)


@function
def cut_at(context: Context, footing: Element, load: Load, wing: Wing, out: Distance, within: Distance) -> Cut:
    """At `out` beyond the column's face, or `within` it. A positive moment stretches the bottom."""
    axis, sign, at = wing._axis, wing._sign, wing._face + out - within
    ground, cache = _reaction(context, footing, load), context.element_cache
    totals = context.once(
        (Cut, axis, sign, at), lambda: moments(clip(plan_of(context, footing).rings, _edge(axis, sign, at))), cache
    )
    V, *turning = resultant(totals, ground.plane if ground.whole and ground.plane else Plane(-ground.weight))
    M = sign * turning[axis] - at * V
    if not ground.whole or ground.plane is None:
        bearing = _beyond(plan_of(context, footing).rings, ground.plane, axis, sign, at)
        V, M = V + bearing.V, M + bearing.M
    for seat, part in zip(_seats(context, footing), load.parts, strict=False):
        if sign * seat.at[axis] > max(at, wing._face):
            V, M = V - part.N, M - sign * (part.My, part.Mx)[axis] + at * part.N
    return Cut(V, M)


@function
def may_hog(context: Context, footing: Element, load: Load) -> bool:
    """Whether its top can be in tension: between columns, or where its base lifts."""
    return bool(load.parts) or load.N < 0 or not _reaction(context, footing, load).whole


@function
def hogging(context: Context, footing: Element, load: Load, wing: Wing) -> Moment:
    """The greatest moment along the wing that stretches its top."""
    stations = [wing.c * n / _STATIONS for n in range(_STATIONS + 1)] if load.parts else [0.0]
    return max(0.0, *(-cut_at(context, footing, load, wing, out, 0.0).M for out in stations))


@function
def bottom_groups(context: Context, footing: Element) -> list[BarGroup]:
    groups = context.need(footing, "reinforcement")
    if found := [
        g for g in groups if g.role in ("bottom", "mesh", "tie", "secondary") and g.face not in ("top", "side")
    ]:
        return found
    raise Missing("reinforcement", why=_NO_BARS)


def _spans(context: Context, footing: Element, group: BarGroup, wing: Wing) -> bool:
    """Whether typed bars run from under the column to the end of the wing. They start from the footing's edge."""
    if footing.global_id or (group.start is None and group.end is None):
        return True
    half = plan_of(context, footing).sides[wing._axis] / 2
    ends = sorted(half + wing._sign * at for at in (wing._face - wing.ap, wing._face + max(wing.c - _SHORT, 0.0)))
    if (group.start or 0.0) <= max(ends[0], _SHORT) and (
        group.end is None or group.end >= min(ends[1], 2 * half - _SHORT)
    ):
        return True
    context.assume(_STOPS_SHORT)
    return False


@function(cached=True)
def wing_steel(context: Context, footing: Element, wing: Wing, top: bool = False) -> Area:
    """Bars with no direction run both ways. Across a strip run all but the secondary ones, and they are per metre."""
    if top:
        groups = [g for g in context.need(footing, "reinforcement") if g.role == "top" or g.face == "top"]
    else:
        groups = bottom_groups(context, footing)
    if not is_strip(context, footing):
        way = "xy"[wing._axis]
        along = [g for g in groups if g.direction in (None, way) and _spans(context, footing, g, wing)]
        return sum(area_of(context, footing, g, way) for g in along)
    section, along = footing.section, [g for g in groups if _spans(context, footing, g, wing)]
    across = "y" if section is None or (section.width or 0) >= (section.height or 0) else "x"
    bars = [context.need(g, "bars") for g in along if g.role != "secondary" and g.direction in (None, across)]
    return float(sum(each.area_per_length or context.need(each, "area") for each in bars))


def _contour(context: Context, footing: Element, r: float, wing: Wing | None) -> tuple[float, float]:
    """The length of the line at `r` from a column, and the area inside it. It stops where the column is at an edge."""
    number = wing._seat if wing else 0

    def measure() -> tuple[float, float]:
        seat, sides = _seats(context, footing)[number], plan_of(context, footing).sides
        straight, free = seat.perimeter, [2, 2]
        for each in wings_of(context, footing):
            if each._seat == number and sides[each._axis] / 2 - each._face < _FLUSH and not seat.is_round:
                straight, free[each._axis] = straight - seat.sides[1 - each._axis], free[each._axis] - 1
        straight, turn = max(straight, min(seat.sides)), math.pi / 2 * free[0] * free[1]
        column = seat.sides[0] * seat.sides[1] * (math.pi / 4 if seat.is_round else 1)
        return straight + turn * r, column + straight * r + turn * r * r / 2

    return context.once((_contour, number, r), measure, context.element_cache)


@function
def column_perimeter(context: Context, footing: Element, r: Distance, wing: Wing | None = None) -> Size:
    """At `r` from the column of `wing`."""
    return _contour(context, footing, r, wing)[0]


@function
def share_outside(context: Context, footing: Element, r: Distance, wing: Wing | None = None) -> float:
    """The share of the base that lies more than `r` from the column of `wing`."""
    return max(1 - _contour(context, footing, r, wing)[1] / plan_of(context, footing).area, 0.0)


@dataclass(frozen=True)
class Punch:
    """The column of a wing: its load, its own moments, and its sides along x and y."""

    N: Force
    Mx: Moment
    My: Moment
    a: Size
    b: Size


@function
def punch_of(context: Context, footing: Element, load: Load, wing: Wing) -> Punch:
    seat, own = _seats(context, footing)[wing._seat], load.parts[wing._seat] if load.parts else load
    return Punch(abs(own.N), abs(own.Mx - own.N * seat.at[1]), abs(own.My - own.N * seat.at[0]), *seat.sides)


@function
def governing(
    context: Context, footing: Element, loads: list[Load], wing: Wing, out: Distance, within: Distance
) -> list[Load]:
    """The cases with the greatest moment and shear at that cut, and the greatest load and moments on the column."""
    if len(loads) < 3:
        return loads
    sizes = []
    for load in loads:
        cut, punch = cut_at(context, footing, load, wing, out, within), punch_of(context, footing, load, wing)
        moment = (punch.Mx + punch.My) / (punch.a + punch.b + 4 * out)
        sizes.append((cut.M, abs(cut.V), punch.N, *(punch.N + share * moment for share in (1, 3, 9))))
    return [loads[n] for n in sorted({column.index(max(column)) for column in zip(*sizes, strict=True)})]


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


@function
def stem_steel(context: Context, wall: Element, groups: list[BarGroup]) -> Area:
    """Per metre, of the groups on the face of the first. They are measured from the stem's foot.

    Bars that stop above 0.6 of the stem count up to twice those that go on, as the moment there is under a third.
    """
    height = math.inf if wall.height is None else wall.height - (wall.base_thickness or 0.0)
    whole = partial = 0.0
    for group in groups[:1] if wall.global_id else groups:
        bars, end = context.need(group, "bars"), math.inf if group.end is None or wall.global_id else group.end
        if (group.role, group.face, group.direction) != (groups[0].role, groups[0].face, groups[0].direction):
            continue
        if wall.global_id or (group.start or 0.0) <= _SHORT:
            area = bars.area_per_length or context.need(bars, "area")
            whole += area * (end >= 0.9 * height)
            partial += area * (0.6 * height <= end < 0.9 * height)
    return whole + min(partial, 2 * whole)
