"""A retaining wall that stands on piles, caissons or caps: what its thrust and its weights put on each of them.

The wall is rigid. In its own axes x runs along it, and +y points away from the soil that it holds.
"""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import pairwise

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.load_cases import Load, LoadState, Point, turned
from nbrcheck.mechanics.ground.wall_cases import governing_thrust, wall_cases
from nbrcheck.model import Element
from nbrcheck.model.text import Text

#: Supports this near each other, across the wall or along it, stand in one row. Metres.
_IN_A_ROW = 0.1
_FROM_WALL = Text(
    "The load is the thrust and the weights of {length} m of the wall {name}, taken as rigid; its base bears no load",
    "A carga vem do empuxo e dos pesos de {length} m do muro {name}, tomado como rígido; a base dele não recebe carga",
)
_EITHER_SIDE = Text(
    "The model does not say on which side of {name} the soil is (rotation), so each row is checked as front and back",
    "O modelo não diz de que lado de {name} fica o solo (rotation), e cada linha foi verificada à frente e atrás",
)
_UNDER_MIDDLE = Text(
    "The supports of {name} are taken as centred under its base (at)",
    "Os apoios de {name} foram tomados como centrados sob a base (at)",
)
_NO_LENGTH = Text("its supports do not show how long it is", "os apoios não mostram o comprimento dele")
_NO_STATE = Text("a wall's thrust has no case of this state", "o empuxo do muro não tem caso neste estado")


def _direction(wall: Element, plan: list[Point]) -> float:
    """Of the wall's x axis: as declared, or that along which its supports spread most."""
    if wall.rotation is not None:
        return wall.rotation
    xx, yy, xy = (sum(point[a] * point[b] for point in plan) for a, b in ((0, 0), (1, 1), (0, 1)))
    return math.atan2(2 * xy, xx - yy) / 2


def _length(context: Context, wall: Element, along: list[float]) -> float:
    """As declared; else each line of supports carries one spacing."""
    if wall.length:
        return wall.length
    along = sorted(along)
    lines = 1 + sum(after - before > _IN_A_ROW for before, after in pairwise(along))
    if lines < 2:
        raise Missing(context.lack(wall, "length", _NO_LENGTH))
    return (along[-1] - along[0]) * lines / (lines - 1)


def wall_share(context: Context, wall: Element, support: Element, state: LoadState, gamma_f: float) -> list[Load]:
    """Rows of supports take the moment as a couple; one row takes it in bending. All share the thrust alike."""
    if state not in ("characteristic", "uls"):
        raise Missing(context.lack(wall, "forces", _NO_STATE))
    supports = context.graph.supports(wall)
    if len(supports) > 1 and (unplaced := [e for e in supports if e.at is None]):
        raise Missing(*(context.lack(e, "at") for e in unplaced))
    plan = [(e.at[0], e.at[1]) if e.at else (0.0, 0.0) for e in supports]
    x0, y0 = (sum(point[n] for point in plan) / len(plan) for n in (0, 1))
    plan = [(x - x0, y - y0) for x, y in plan]
    angle = _direction(wall, plan)
    points = [turned(point, -angle) for point in plan]
    length = _length(context, wall, [x for x, _ in points])
    context.assume(_FROM_WALL.fill(name=wall.label, length=round(length, 2)))
    middle = 0.0
    if wall.at and supports[0].at:
        middle = turned((wall.at[0] - x0, wall.at[1] - y0), -angle)[1]
    else:
        context.assume(_UNDER_MIDDLE.fill(name=wall.label))
    in_rows = max(abs(y) for _, y in points) > _IN_A_ROW
    sides = (1, -1) if wall.rotation is None and (in_rows or abs(middle) > 0.01) else (1,)
    if len(sides) > 1:
        context.assume(_EITHER_SIDE.fill(name=wall.label))
    arm = points[[e.id for e in supports].index(support.id)][1]
    width, share, loads = context.need(wall, "base_width"), length / len(supports), []
    for case in wall_cases(context, wall, governing_thrust(context, wall)):
        N = case.G - case.U
        for side in sides:
            M = side * (N * width / 2 - case.M_stab + case.M_over) + N * middle
            couple = M * length * arm / sum(y * y for _, y in points) if in_rows else 0.0
            My, Mx = turned((0.0, 0.0 if in_rows else M * share), angle - (support.rotation or 0.0))
            Vx, Vy = turned((0.0, side * case.H * share), angle - (support.rotation or 0.0))
            loads.append(Load(wall.label, N * share + couple, Mx, My, Vx, Vy))
    if state == "uls":
        return [replace(load.times(gamma_f), factor=1.0) for load in loads]
    return loads
