"""The standard column coupled with the section's own M, N, 1/r diagram (NBR 6118, 15.3.1 and 15.8.3.3.4)."""

from __future__ import annotations

import math
from functools import lru_cache
from itertools import pairwise
from typing import Annotated

from nbrcheck.language.functions import function
from nbrcheck.mechanics.concrete.resistance import Ultimate
from nbrcheck.mechanics.concrete.solver import Bent, CrossSection
from nbrcheck.model.record import Angle, Area, Force, Moment, Quantity

Curvature = Annotated[float, Quantity("1/m")]

_POINTS = 30


@lru_cache(maxsize=256)
def _diagram(section: CrossSection, N: float, angle: float, gain: float, gamma_f3: float) -> list[tuple[float, float]]:
    """Curvature and moment, as far as the ultimate state."""
    sin, cos = math.sin(angle), math.cos(angle)
    last = Bent(section, angle).under(N)
    most = last.Mx * cos + last.My * sin
    law = section.concrete
    bent = Bent(section._replace(concrete=law._replace(sigma_c=law.sigma_c * gain)), angle)
    found = []
    for n in range(_POINTS + 1):
        state = bent.curved(N / gamma_f3, last.curvature * (n / _POINTS) ** 2)
        found.append((state.curvature, min(gamma_f3 * (state.Mx * cos + state.My * sin), most)))
    return [*found, (last.curvature, most)]


@function
def curvature_from_diagram(
    section: Ultimate, N: Force, M1: Moment, reach: Area, angle: Angle, gain: float, gamma_f3: float
) -> Curvature:
    """The least 1/r at which the section holds M1 + N × `reach` × 1/r, bent towards `angle`.

    Its concrete is `gain` times as strong, and its forces are over `gamma_f3`. Where nothing holds them the column
    buckles, and 1/r is one whose moment the section does not resist.
    """

    def held(version: CrossSection) -> float:
        curve = _diagram(version, N, angle, gain, gamma_f3)
        spare = [(curvature, M - M1 - N * reach * curvature) for curvature, M in curve]
        if spare[0][1] >= 0:
            return 0.0
        for (a, short), (b, over) in pairwise(spare):
            if over >= 0:
                return a + (b - a) * short / (short - over)
        most = curve[-1][1]
        return max(next(curvature for curvature, M in curve if most <= M), (1.01 * most - M1) / (N * reach), 0.0)

    return max(map(held, section.versions()))
