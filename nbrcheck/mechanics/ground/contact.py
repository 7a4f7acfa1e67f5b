"""The pressure under a rigid base of any shape, on ground that takes no tension."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from nbrcheck.mechanics.ground.cross_section import Points
from nbrcheck.mechanics.plane import Plane, clip
from nbrcheck.model.record import Percent, Pressure
from nbrcheck.model.section import moments

Rings = Sequence[Points]
_ITERATIONS, _SETTLED, _SLIVER = 200, 1e-9, 1e-5


@dataclass(frozen=True)
class Contact:
    """`compressed` is the share of the base that bears. A resultant outside the base has no plane."""

    sigma_max: Pressure
    sigma_min: Pressure
    compressed: Percent
    plane: Plane | None


def balancing(rings: Rings, N: float, Mx: float, My: float) -> Plane | None:
    """The plane pressure that holds the load, tension and all."""
    area, sx, sy, xx, xy, yy = moments(rings)
    x, y = sx / area, sy / area
    xx, xy, yy, Mx, My = xx - sx * x, xy - sx * y, yy - sy * y, Mx - N * y, My - N * x
    determinant = xx * yy - xy * xy
    if determinant <= 0:
        return None
    b, c = (My * yy - Mx * xy) / determinant, (Mx * xx - My * xy) / determinant
    return Plane(N / area - b * x - c * y, b, c)


def contact_under(rings: Rings, N: float, Mx: float, My: float) -> Contact:
    """Balance the load on the area that bears, cut off what that puts in tension, and repeat until it settles."""
    whole = area = moments(rings)[0]
    bearing = rings
    for _ in range(_ITERATIONS if N > 0 else 0):
        plane = balancing(bearing, N, Mx, My)
        if plane is None:
            break
        if bearing is rings and min(corners := [plane.at(*corner) for corner in rings[0]]) >= 0:
            return Contact(max(corners), min(corners), 1.0, plane)
        bearing = clip(rings, plane)
        before, area = area, moments(bearing)[0]
        if area < _SLIVER * whole:
            break
        if abs(area - before) < _SETTLED * whole:
            corners = [plane.at(*corner) for corner in rings[0]]
            return Contact(max(corners), max(min(corners), 0.0), area / whole, plane)
    return Contact(math.inf if N > 0 else 0.0, 0.0, 0.0, None)
