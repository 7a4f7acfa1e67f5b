"""Plane figures, and a stress or pressure that varies linearly over them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from nbrcheck.model.section import Outline

_Point = tuple[float, float]


class Plane(NamedTuple):
    """The stress `origin + along_x * x + along_y * y`."""

    origin: float = 0.0
    along_x: float = 0.0
    along_y: float = 0.0

    def at(self, x: float, y: float) -> float:
        return self.origin + self.along_x * x + self.along_y * y

    def less(self, other: Plane) -> Plane:
        return Plane(self[0] - other[0], self[1] - other[1], self[2] - other[2])

    @property
    def gradient(self) -> float:
        return math.hypot(self.along_x, self.along_y)


def band(width: float, bottom: float, top: float) -> Outline:
    """A rectangle that is centred on x = 0."""
    return (-width / 2, bottom), (width / 2, bottom), (width / 2, top), (-width / 2, top)


def clip(outlines: Sequence[Outline], plane: Plane) -> tuple[Outline, ...]:
    """What lies where the plane is not negative."""
    origin, along_x, along_y = plane
    rings = []
    for ring in outlines:
        kept = []
        px, py = ring[-1] if ring else (0.0, 0.0)
        before = origin + along_x * px + along_y * py
        for x, y in ring:
            value = origin + along_x * x + along_y * y
            if (before < 0) != (value < 0):
                share = before / (before - value)
                kept.append((px + (x - px) * share, py + (y - py) * share))
            if value >= 0:
                kept.append((x, y))
            px, py, before = x, y, value
        rings.append(tuple(kept))
    return tuple(rings)


def resultant(totals: Sequence[float], plane: Plane) -> tuple[float, float, float]:
    """N, My and Mx about the origin, from the plane's stresses on an area with those moments."""
    area, sx, sy, xx, xy, yy = totals
    a, b, c = plane
    return a * area + b * sx + c * sy, a * sx + b * xx + c * xy, a * sy + b * xy + c * yy


def to_segment(point: _Point, a: _Point, b: _Point) -> float:
    """The distance to the nearest point between `a` and `b`."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy or 1)
    share = min(max(share, 0.0), 1.0)
    return math.dist(point, (a[0] + share * dx, a[1] + share * dy))
