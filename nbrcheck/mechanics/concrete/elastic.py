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
_NOTHING: Moments = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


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
        (a, b, c), ratio = plane.less(self.cast_at), self.ratio
        return [ratio * (a + b * x + c * y) for x, y in self.outlines[0]]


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
    gross = [(part, part.fixed or moments(part.outlines)) for part in parts]
    area = sx = sy = xx = xy = yy = 0.0
    n, my, mx = N, My or 0.0, Mx
    for x, y, each, pull in steel:
        area, sx, sy = area + each, sx + each * x, sy + each * y
        xx, xy, yy = xx + each * (x * x), xy + each * (x * y), yy + each * (y * y)
        n, my, mx = n + pull, my + pull * x, mx + pull * y
    reach = max([math.hypot(x, y) for part in parts for x, y in part.outlines[0]])
    last: Plane | None = None
    for _ in range(_TURNS):
        stiffness, wanted = (area, sx, sy, xx, xy, yy), (n, my, mx)
        for (outlines, ratio, cast_at, fixed), whole in gross:
            is_late = any(cast_at)
            held = whole if last is None or fixed else moments(clip(outlines, last.less(cast_at) if is_late else last))
            stiffness = _with_concrete(stiffness, ratio, held, whole)
            if is_late:
                more = resultant(_with_concrete(_NOTHING, ratio, held, whole), cast_at)
                wanted = wanted[0] + more[0], wanted[1] + more[1], wanted[2] + more[2]
        plane = _solve(stiffness, wanted, My is not None)
        if plane is None:
            return None
        if last is not None:
            (a, b, c), (a0, b0, c0) = plane, last
            if abs(a - a0) + math.hypot(b - b0, c - c0) * reach <= _TOLERANCE * (abs(a) + math.hypot(b, c) * reach):
                return plane
        last = plane
    return None


def _with_concrete(stiffness: Moments, ratio: float, held: Moments, whole: Moments) -> Moments:
    """`held` is the part of the `whole` that is not cracked."""
    return (
        stiffness[0] + ratio * (held[0] + _RESIDUAL * whole[0]),
        stiffness[1] + ratio * (held[1] + _RESIDUAL * whole[1]),
        stiffness[2] + ratio * (held[2] + _RESIDUAL * whole[2]),
        stiffness[3] + ratio * (held[3] + _RESIDUAL * whole[3]),
        stiffness[4] + ratio * (held[4] + _RESIDUAL * whole[4]),
        stiffness[5] + ratio * (held[5] + _RESIDUAL * whole[5]),
    )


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
