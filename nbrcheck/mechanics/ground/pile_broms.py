"""Broms's failure modes of a pile under a force and a moment, in layered ground.

Each gives the factor on the load at which it happens. z runs down from the ground, and `M` is taken there.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np


class Pressures:
    """The greatest push of the soil on each slice of a pile, summed from the ground down."""

    def __init__(self, edges: Sequence[float], pushes: Sequence[float]) -> None:
        self.z = np.array(edges)
        parts = np.array(pushes) * np.diff(self.z)
        self._force = np.concatenate([[0.0], np.cumsum(parts)])
        self._moment = np.concatenate([[0.0], np.cumsum(parts * (self.z[1:] + self.z[:-1]) / 2)])
        self.L, self.force, self.moment = float(self.z[-1]), float(self._force[-1]), float(self._moment[-1])

    def moment_for(self, force: float) -> float:
        """The moment about the ground of the topmost soil that gives this force."""
        return float(np.interp(force, self._force, self._moment))


def _last(holds: Callable[[float], bool], high: float) -> float:
    low = 0.0
    for _ in range(24):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


def about_tip(soil: Pressures, H: float, M: float, held: float = 0.0) -> float:
    """A short pile in sand turns about its tip. `held` is a moment that resists at its head or base."""
    return (soil.force * soil.L - soil.moment + held) / (H * soil.L + M)


def about_a_point(soil: Pressures, H: float, M: float, held: float = 0.0) -> float:
    """A short pile turns about a point, with the soil pushing back beyond it. A negative `M` opposes `H`."""

    def stands(factor: float) -> bool:
        most, least = (soil.moment - 2 * soil.moment_for((soil.force + way * factor * H) / 2) for way in (1, -1))
        return -least - held <= factor * M <= most + held

    return _last(stands, min(sideways(soil, H), (soil.moment + held) / abs(M) if M else math.inf))


def sideways(soil: Pressures, H: float) -> float:
    """A short pile with a fixed head is pushed through the soil."""
    return soil.force / H if H else math.inf


def hinge_moment(soil: Pressures, H: float, M: float, fixed: bool) -> float:
    """What a long pile must resist where its shear is nil, if the soil above has all yielded."""
    return soil.moment_for(H) / 2 if fixed else M + soil.moment_for(H)
