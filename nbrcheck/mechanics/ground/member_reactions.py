"""What one column or beam brings to a foundation: its rows as loads, at its foot and in the foundation's axes."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.force_rows import forces, has_forces
from nbrcheck.mechanics.ground.load_cases import Load, LoadState, Point, turned
from nbrcheck.mechanics.ground.standing_on import TOP_SECTIONS, at_base, permanent_load, position_in
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import fold
from nbrcheck.model.text import Text

#: A section this near the foot of a column is its foot. Metres.
_NEAR_FOOT = 0.5

_NO_N = Text("the case {case} gives no N", "o caso {case} não informa N")
_SEVERAL_SUPPORTS = Text(
    "{name} rests on several supports, and its share on each is not known",
    "{name} tem vários apoios, e a parcela de cada um não é conhecida",
)
_BORROWED = Text(
    "{name} has no forces of this limit state, so those of the other are converted by {gamma}",
    "{name} não tem esforços neste estado-limite, e os do outro foram convertidos por {gamma}",
)
_HIGHER_UP = Text(
    "Some forces of {name} are given only above its foot, and their shears add a moment on the way down",
    "Há esforços de {name} dados só acima da base, e somou-se o momento das suas cortantes até ela",
)


class Reading(NamedTuple):
    """How rows are read. `signs` turn Vx and Vy towards the side that their moments compress; None is the worse sense.

    `flips` reverse both forces of a plane, where the project gives magnitudes.
    """

    state: LoadState
    signs: Point | None
    flips: Point
    gamma_f: float


def loads_of(context: Context, element: Element, rows: list[ForceRow], reading: Reading) -> list[Load]:
    permanent = permanent_load(context, element) if reading.state == "characteristic" else 0.0
    given = {row.label for row in element.forces or () if not row.action} if permanent else ()
    loads, (flip_x, flip_y) = [], reading.flips
    for row in rows:
        if row.N is None:
            raise Missing(context.lack(element, "forces.N", _NO_N.fill(case=row.label)))
        Mx, My, Vx, Vy = row.Mx or 0.0, row.My or 0.0, row.Vx or 0.0, row.Vy or 0.0
        if reading.signs is None:
            Vx, Vy = math.copysign(Vx, My or Vx), math.copysign(Vy, Mx or Vy)
        else:
            Vx, Vy = Vx * reading.signs[0], Vy * reading.signs[1]
        values = (row.N, flip_y * Mx, flip_x * My, flip_x * Vx, flip_y * Vy)
        loads.append(Load(row.label, *values, bool(row.wind), row.T or 0.0, 0.0 if row.label in given else permanent))
    return loads


def moved(load: Load, angle: float, at: Point | None, scale: float = 1.0) -> Load:
    """Turn a load's axes by `angle`, and take its moments about the origin, from where it acts.

    No convention ties the sense of a torque to that of the shears, so the two add.
    """
    if not angle and not any(at or ()) and scale == 1:
        return load
    x, y = at or (0.0, 0.0)
    My, Mx = turned((load.My, load.Mx), angle)
    Vx, Vy = turned((load.Vx, load.Vy), angle)
    twist = x * Vy - y * Vx
    T = twist + math.copysign(load.T, twist or load.T)
    there = replace(load, Mx=Mx + load.N * y, My=My + load.N * x, Vx=Vx, Vy=Vy, T=T)
    return replace(there.times(scale), factor=load.factor)


def _rows_of(context: Context, element: Element, reading: Reading, borrows: bool) -> tuple[list[ForceRow], float]:
    """Its rows in the state; or, where only its neighbours have that state, its other rows and their factor."""
    if borrows and not has_forces(context, element, reading.state):
        others: tuple[LoadState, ...] = ("characteristic", "rare", "uls")
        for other in others:
            if has_forces(context, element, other):
                scale = reading.gamma_f ** ((reading.state == "uls") - (other == "uls"))
                if scale != 1:
                    context.assume(_BORROWED.fill(name=element.label, gamma=reading.gamma_f))
                return forces(context, element, other), scale
    return forces(context, element, reading.state), 1.0


def column_loads(
    context: Context,
    foundation: Element,
    column: Element,
    reading: Reading,
    origin: Point | None,
    alone: bool,
    borrows: bool,
) -> list[Load]:
    rows, scale = _rows_of(context, column, reading, borrows)
    if len(column.supported_by or ()) > 1:
        raise Missing(context.lack(foundation, "forces", _SEVERAL_SUPPORTS.fill(name=column.label)))
    at = position_in(foundation, column, origin)
    if at is None and not alone:
        raise Missing(context.lack(foundation if column.at else column, "at"))
    scale *= context.need(column, "length") if column.per_metre and not foundation.per_metre else 1.0
    angle = (column.rotation or 0.0) - (foundation.rotation or 0.0)
    rows = at_base(rows)
    loads = zip(loads_of(context, column, rows, reading), rows, strict=True)
    return [moved(_lowered(context, column, load, row), angle, at, scale) for load, row in loads]


def _lowered(context: Context, column: Element, load: Load, row: ForceRow) -> Load:
    """A case that is given only higher up gains the moment of its shears on the way down."""
    at_top = row.x is None and fold(row.section or "") in TOP_SECTIONS[:4]
    height = (column.length if at_top else row.x) or 0.0
    # Above its first lift, the floors take a column's shear.
    lifts = len(column.lifts or ())
    height = min(height, column.length / lifts) if column.length and lifts > 1 else height
    if height <= _NEAR_FOOT or not (load.Vx or load.Vy):
        return load
    context.assume(_HIGHER_UP.fill(name=column.label))
    return replace(load, Mx=load.Mx + load.Vy * height, My=load.My + load.Vx * height)


def beam_reaction(
    context: Context, foundation: Element, beam: Element, reading: Reading, borrows: bool
) -> float | None:
    """A beam's largest shear; where the beam goes on past the foundation, that of each side."""
    try:
        rows, scale = _rows_of(context, beam, reading, borrows)
    except Missing:
        return None
    if not (shears := [scale * row.V for row in rows if row.V]):
        return None
    up, down = max(*shears, 0.0), -min(*shears, 0.0)
    supports = context.graph.supports(beam)
    if len(supports) == 1:
        return up + down
    plan = {e.id: (e.at[0], e.at[1]) for e in supports if e.at}
    ends = [e.id for e in supports] if len(supports) == 2 else []
    if len(plan) == len(supports) > 2:
        ends = list(max(product(plan, repeat=2), key=lambda pair: math.dist(plan[pair[0]], plan[pair[1]])))
    if foundation.id in ends:
        return max(up, down)
    return up + down if up and down else 2 * max(up, down)
