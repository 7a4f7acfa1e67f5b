"""A pile as an elastic beam on springs, under a force and a moment at its head.

z runs down the shaft. A positive moment bends the pile as a positive force above the head would.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Curve = NDArray[np.float64]


class Response(NamedTuple):
    """At each node, for a unit force (row 0) and a unit moment (row 1). `V` is the shear just above the node."""

    z: Curve
    y: Curve
    M: Curve
    V: Curve
    #: The moment that keeps the head from turning, against a unit force.
    head_arm: float


@lru_cache(maxsize=512)
def on_springs(EI: float, depths: tuple[float, ...], springs: tuple[float, ...]) -> Response:
    """One spring at each depth, the first of which is the head. The tip is free."""
    z, k = np.array(depths), np.array(springs)
    stiffness = np.zeros((2 * len(z), 2 * len(z)))
    for n, h in enumerate(np.diff(z)):
        a, b, c = 12 / h**3, 6 / h**2, 2 / h
        stiffness[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += EI * np.array(
            [[a, b, -a, b], [b, 2 * c, -b, c], [-a, -b, a, -b], [b, c, -b, 2 * c]]
        )
    sway = np.arange(0, 2 * len(z), 2)
    stiffness[sway, sway] += k
    loads = np.zeros((2 * len(z), 2))
    loads[0, 0], loads[1, 1] = 1.0, -1.0
    moved = np.linalg.solve(stiffness, loads).T
    y = moved[:, ::2].astype(np.float64)
    if not abs(k @ y[0] - 1) < 0.01:
        raise ValueError("the springs do not balance the load")
    force, moment = np.array([[1.0], [0.0]]), np.array([[0.0], [1.0]])
    below = force - np.cumsum(k * y, axis=1)[:, :-1]
    M = moment + np.hstack([np.zeros((2, 1)), np.cumsum(below * np.diff(z), axis=1)])
    return Response(z, y, M, np.hstack([force, below]), float(moved[0, 1] / moved[1, 1]))
