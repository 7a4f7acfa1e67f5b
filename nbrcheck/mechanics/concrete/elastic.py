"""Linear stresses in a section whose concrete takes no tension (stage II).

Stresses are positive in compression, and are those of the reference concrete: steel has so many times more.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from nbrcheck.mechanics.plane import Plane, clip, resultant
from nbrcheck.model.section import Moments, Outline, moments

#: A trace of stiffness left in cracked concrete, so that a section with one row of bars can be solved.
_RESIDUAL = 1e-9
_TOLERANCE, _TURNS = 1e-9, 200


class Part(NamedTuple):
    """Concrete of `ratio` times the reference modulus, free of stress where the section has the plane `cast_at`.

    With `fixed` moments it is known only by its printed figures, and cannot crack.
    """

    outlines: tuple[Outline, ...]
    ratio: float = 1.0
    cast_at: Plane = Plane()
    fixed: Moments | None = None

    def stresses(self, plane: Plane) -> list[float]:
        """At each corner."""
        own = plane.less(self.cast_at)
        return [self.ratio * own.at(x, y) for x, y in self.outlines[0]]


class Steel(NamedTuple):
    """`area` is already multiplied by the modular ratio. `pull` is the tension left where the concrete has none."""

    x: float
    y: float
    area: float
    pull: float = 0.0


def balance(parts: Sequence[Part], steel: Sequence[Steel], N: float, Mx: float, My: float | None) -> Plane | None:
    """The plane in equilibrium with forces about the origin; with no `My`, the section cannot turn sideways.

    Each turn solves the section as it was cracked by the last, which is Newton's method. None if it does not settle.
    """
    gross = [part.fixed or moments(part.outlines) for part in parts]
    base, loads = [0.0] * 6, [N, My or 0.0, Mx]
    for x, y, area, pull in steel:
        base = [total + area * term for total, term in zip(base, (1, x, y, x * x, x * y, y * y), strict=True)]
        loads = [load + pull * arm for load, arm in zip(loads, (1, x, y), strict=True)]
    reach = max(math.hypot(x, y) for part in parts for x, y in part.outlines[0])
    plane: Plane | None = None
    for _ in range(_TURNS):
        stiffness, wanted = base, loads
        for part, whole in zip(parts, gross, strict=True):
            held = whole if plane is None or part.fixed else moments(clip(part.outlines, plane.less(part.cast_at)))
            active = [part.ratio * (a + _RESIDUAL * b) for a, b in zip(held, whole, strict=True)]
            stiffness = [a + b for a, b in zip(stiffness, active, strict=True)]
            wanted = [a + b for a, b in zip(wanted, resultant(active, part.cast_at), strict=True)]
        last, plane = plane, _solve(stiffness, wanted, My is not None)
        if plane is None:
            return None
        if last is not None:
            change = plane.less(last)
            if abs(change.origin) + change.gradient * reach <= _TOLERANCE * (
                abs(plane.origin) + plane.gradient * reach
            ):
                return plane
    return None


def _solve(stiffness: Sequence[float], loads: Sequence[float], sideways: bool) -> Plane | None:
    """About the centroid of what is stiff, where the axial force parts from the moments."""
    area, sx, sy, xx, xy, yy = stiffness
    cx, cy = sx / area, sy / area
    xx, xy, yy = xx - sx * cx, xy - sx * cy, yy - sy * cy
    n, my, mx = loads[0], loads[1] - loads[0] * cx, loads[2] - loads[0] * cy
    determinant = xx * yy - xy * xy if sideways else yy
    if determinant <= 0:
        return None
    b, c = ((my * yy - mx * xy) / determinant, (mx * xx - my * xy) / determinant) if sideways else (0.0, mx / yy)
    return Plane(n / area - b * cx - c * cy, b, c)
