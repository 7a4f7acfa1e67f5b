"""The forces at the heads of raking piles under a rigid cap."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

Point = tuple[float, float]
#: A pile's stiffness across its axis, as a share of that along it. The forces balance the load whatever it is.
_ACROSS = 0.01


class Head(NamedTuple):
    """What a pile takes: down, along its axis, and across it."""

    vertical: float
    N: float
    Vx: float
    Vy: float


def on_rakers(
    points: Sequence[Point], shares: Sequence[float], rakes: Sequence[Point], load: Sequence[float]
) -> list[Head]:
    """`rakes` are each pile's angle to the vertical, and the bearing of its tip. `load` is Vx, Vy, N, Mx, My, T."""
    axes = [np.array([math.sin(a) * math.cos(b), math.sin(a) * math.sin(b), math.cos(a)]) for a, b in rakes]
    links = [np.array([[1, 0, 0, 0, 0, -y], [0, 1, 0, 0, 0, x], [0, 0, 1, y, x, 0]]) for x, y in points]
    springs = [k * (_ACROSS * np.eye(3) + (1 - _ACROSS) * np.outer(a, a)) for k, a in zip(shares, axes, strict=True)]
    stiffness = np.sum([link.T @ spring @ link for link, spring in zip(links, springs, strict=True)], axis=0)
    moved = np.linalg.lstsq(stiffness, np.array(load), rcond=1e-10)[0]
    heads = []
    for link, spring, axis in zip(links, springs, axes, strict=True):
        force = spring @ link @ moved
        across = force - (force @ axis) * axis
        level = math.hypot(across[0], across[1])
        scale = float(np.linalg.norm(across)) / level if level > 1e-3 else 0.0
        heads.append(Head(float(force[2]), float(force @ axis), float(across[0] * scale), float(across[1] * scale)))
    return heads
