"""A section through the ground, one metre thick, as a slip-circle analysis needs it."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, NamedTuple

from nbrcheck.model.record import Coordinate, Length, Quantity

Points = tuple[tuple[float, float], ...]
#: The unit weight of water, rounded as Brazilian practice does.
WATER = 10e3
MomentPerMetre = Annotated[float, Quantity("kN.m/m")]


class Stratum(NamedTuple):
    """One soil, down to `bottom`. Under the last one's bottom, if it has one, the ground is firm."""

    unit_weight: float
    cohesion: float
    tan_phi: float
    saturated_weight: float
    ru: float = 0.0
    bottom: Points | None = None


class StripLoad(NamedTuple):
    start: float
    end: float
    pressure: float


@dataclass(frozen=True)
class CrossSection:
    """Lines run from left to right. Every circle must pass under the points of `encloses`."""

    surface: Points
    strata: tuple[Stratum, ...]
    water: Points | None = None
    loads: tuple[StripLoad, ...] = ()
    encloses: Points = ()
    least_depth: float = 0.0
    #: The depth of a crack, full of water, at the upper end of every slip.
    crack: float = 0.0

    @property
    def height(self) -> float:
        levels = [y for _, y in (*self.surface, *self.encloses)]
        return max(levels) - min(levels)

    @property
    def least_chord(self) -> float:
        """A shorter slip is a clod falling off the edge."""
        return min(1.0, self.height / 2)


@dataclass(frozen=True)
class Circle:
    xc: Coordinate
    yc: Coordinate
    R: Length
    M_driving: MomentPerMetre
    M_resisting: MomentPerMetre
    FS: float
    ends: Points


def level_at(line: Points, x: float) -> float:
    """A line goes on level beyond its ends. At a vertical step, the level on the left."""
    for (x0, y0), (x1, y1) in pairwise(line):
        if x0 < x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return line[0][1] if x <= line[0][0] else line[-1][1]
