"""How a load spreads in the ground: a foundation's own at 2 to 1, and those around it as Boussinesq's point loads."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.load_cases import Point
from nbrcheck.mechanics.ground.pile_group import LINE_TOLERANCE
from nbrcheck.model import Element
from nbrcheck.model.text import Text

#: In plan, as a multiple of the depth under a load. There it gives 0.3 % of what it gives on its axis.
_REACH = 3.0
_ADDED = Text(
    "The loads of the foundations around it are added in the ground, by Boussinesq",
    "As cargas das fundações vizinhas foram somadas no terreno, por Boussinesq",
)


@dataclass(frozen=True)
class Spread:
    """A footing of B by L at the depth `level`. Its methods give shares of the pressure on it."""

    B: float
    L: float
    level: float

    def share(self, depth: float) -> float:
        z = depth - self.level
        return 1 / ((1 + z / self.B) * (1 + z / self.L))

    def share_over(self, top: float, bottom: float) -> float:
        """The integral between two depths: exact under a square, and on the high side under other shapes."""
        return (bottom - top) * math.sqrt(self.share(top) * self.share(bottom))


class PlacedLoad(NamedTuple):
    """The load P that the elements `ids` put on the ground at `depth`. Only places in one `frame` can be compared."""

    ids: frozenset[str]
    at: Point
    P: float
    depth: float
    frame: str = ""


class PointLoad(NamedTuple):
    """A load `r` away in plan."""

    load: PlacedLoad
    r: float

    def pressure(self, depth: float) -> float:
        z = max(depth - self.load.depth, 0.0)
        return 1.5 * self.load.P * z**3 / (math.pi * math.hypot(self.r, z) ** 5)


def added_over(loads: list[PointLoad], spans: list[tuple[float, float]]) -> list[float]:
    """The integral of their pressure between each top and bottom."""
    if not loads or not spans:
        return [0.0] * len(spans)
    P, level, r = np.array([(load.P, load.depth, r) for load, r in loads]).T
    R = np.hypot(r, np.maximum(np.array(spans)[..., None] - level, 0.0))
    below = (P / (2 * math.pi) * (3 - (r / R) ** 2) / R).sum(axis=-1)
    return [float(top - bottom) for top, bottom in below]


def placed_loads(
    context: Context, elements: Iterable[Element], load_of: Callable[[Element], PlacedLoad | None]
) -> list[PlacedLoad]:
    """Of those that press on the ground. What each lacks or assumes is left to its own findings."""
    found, mark = [], len(context.remarks)
    for element in elements:
        with suppress(Missing):
            if (load := load_of(element)) and load.P > 0:
                found.append(load)
    del context.remarks[mark:]
    return found


def reaching(context: Context, loads: Iterable[PlacedLoad], centre: Point, depth: float) -> list[PointLoad]:
    """Those that stand elsewhere and reach the ground under `centre`, down to `depth`."""
    found = [
        PointLoad(load, r)
        for load in loads
        if LINE_TOLERANCE < (r := math.dist(centre, load.at)) < _REACH * (depth - load.depth)
    ]
    if found:
        context.assume(_ADDED)
    return found
