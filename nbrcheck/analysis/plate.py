"""A thin plate of discrete Kirchhoff triangles (Batoz, Bathe and Ho, 1980).

A node has three movements: up, and its turns about x and y. Moments are (mx, my, mxy) per metre: mx stresses bars
along x, and is positive with the bottom in tension.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.space_frame import Sparse, blocks, factorise

POISSON = 0.2
_CORNERS = np.eye(3)
_MID_SIDES = (_CORNERS + np.roll(_CORNERS, -1, axis=0)) / 2
#: Moments are read short of the corners, where the loads that are gathered at the nodes make false peaks.
_SAMPLES = 0.6 * _CORNERS + 0.4 / 3


def turned_moments(angle: float) -> Array:
    """Gives (mx, my, mxy) in axes turned by `angle`."""
    c, s = np.cos(angle), np.sin(angle)
    return np.array([[c * c, s * s, 2 * c * s], [s * s, c * c, -2 * c * s], [-c * s, c * s, c * c - s * s]])


def rigidity(EI: float, across: float = 1, twist: float = 1, angle: float = 0, poisson: float = POISSON) -> Array:
    """Moments from curvatures. With less than the whole stiffness across or in twisting, it is a grid of ribs."""
    nu = poisson if across == twist == 1 else 0.0
    own = EI / (1 - nu**2) * np.array([[1, nu, 0], [nu, across, 0], [0, 0, twist * (1 - nu) / 2]])
    back = turned_moments(-angle)
    return np.asarray(back @ own @ back.T)


class Plate:
    def __init__(self, nodes: Array, triangles: Indices, rigidities: Array) -> None:
        self.nodes, self.triangles, self._rigidities = nodes, triangles, rigidities
        corners = nodes[triangles]
        self._sides = np.roll(corners, -1, axis=1) - corners
        twice = self._sides[:, 0, 0] * self._sides[:, 1, 1] - self._sides[:, 0, 1] * self._sides[:, 1, 0]
        self.areas: Array = abs(twice) / 2
        facing = np.roll(self._sides, -1, axis=1)
        self._gradients = np.stack([-facing[..., 1], facing[..., 0]], axis=2) / twice[:, None, None]
        #: The nine movements of each triangle.
        self.movements = (3 * triangles[:, :, None] + np.arange(3)).reshape(-1, 9)
        self.size = 3 * len(nodes)
        #: By triangle, at the middle of each side. They vary linearly.
        self._curvatures = np.stack([self._curvatures_at(place) for place in _MID_SIDES], axis=1)
        moments = (rigidities[:, None] @ self._curvatures).reshape(-1, 9, 9)
        self._matrices: Array = self._curvatures.reshape(-1, 9, 9).transpose(0, 2, 1) @ moments
        self._matrices *= self.areas[:, None, None] / 3
        self.stiffness = blocks(self._matrices, self.movements, self.movements, (self.size, self.size))

    @cached_property
    def _slopes(self) -> Array:
        """The two slopes at the corners, then at the middles of the sides, from the nine movements."""
        slopes = np.zeros((len(self.triangles), 6, 2, 9))
        for i in range(3):
            slopes[:, i, 0, 3 * i + 2], slopes[:, i, 1, 3 * i + 1] = -1, 1
        for i, j in ((0, 1), (1, 2), (2, 0)):
            side = self._sides[:, i]
            square = (side**2).sum(axis=1)[:, None]
            mix = np.eye(2) / 2 - 0.75 * side[:, :, None] * (side / square)[:, None, :]
            slopes[:, 3 + i] = mix @ (slopes[:, i] + slopes[:, j])
            slopes[:, 3 + i, :, 3 * i], slopes[:, 3 + i, :, 3 * j] = -1.5 * side / square, 1.5 * side / square
        return slopes

    def _curvatures_at(self, place: Array) -> Array:
        """At a point given by its share of each corner."""
        g, after = self._gradients, np.roll(place, -1)[:, None]
        shapes = np.hstack([(4 * place[:, None] - 1) * g, 4 * (after * g + place[:, None] * np.roll(g, -1, axis=1))])
        d = (shapes.transpose(0, 2, 1) @ self._slopes.reshape(-1, 6, 18)).reshape(-1, 2, 2, 9)
        return np.stack([d[:, 0, 0], d[:, 1, 1], d[:, 0, 1] + d[:, 1, 0]], axis=1)

    def moments(self, groups: Indices) -> Sparse:
        """Three rows of moments for each group of corners, as their mean; `groups` numbers each triangle's three."""
        weights = self.areas[:, None] / np.bincount(groups.ravel(), np.repeat(self.areas, 3))[groups]
        shape = (3 * (int(groups.max()) + 1), self.size)
        curvatures = _SAMPLES @ np.linalg.inv(_MID_SIDES) @ self._curvatures.reshape(-1, 3, 27)
        values = self._rigidities[:, None] @ curvatures.reshape(-1, 3, 3, 9) * weights[:, :, None, None]
        rows = (3 * groups[:, :, None] + np.arange(3)).reshape(-1, 9)
        return blocks(values.reshape(-1, 9, 9), rows, self.movements, shape)

    def corner_forces(self, groups: Indices, wanted: Indices | None = None) -> Sparse:
        """Three rows for each group of corners, or each `wanted`: what its node puts on those triangles."""
        wanted = np.arange(groups.max() + 1) if wanted is None else wanted
        triangles, corners = np.nonzero(np.isin(groups, wanted))
        rows = 3 * np.searchsorted(wanted, groups[triangles, corners])[:, None] + np.arange(3)
        values = self._matrices.reshape(-1, 3, 3, 9)[triangles, corners]
        return blocks(values, rows, self.movements[triangles], (3 * len(wanted), self.size))

    def forget_triangles(self) -> None:
        """Frees what only `moments` and `corner_forces` need."""
        del self._matrices, self._curvatures, self._slopes, self._rigidities, self._sides, self._gradients

    def spread(self, forces: Array) -> Array:
        """Downward forces on the nodes, from those on the triangles."""
        return np.column_stack(
            [np.bincount(self.triangles.ravel(), each.repeat(3), len(self.nodes)) for each in forces.T / 3]
        )

    def hold(self, held: Indices) -> None:
        """Fixes those movements, and all of the nodes that no triangle reaches."""
        free = np.zeros(self.size, dtype=bool)
        free[self.movements] = True
        free[held] = False
        self._free = np.flatnonzero(free)
        self._factors = factorise(self.stiffness[self._free][:, self._free]) if free.any() else None

    def solve(self, down: Array, imposed: Array | None = None) -> Array:
        """The movements under columns of downward forces on the nodes, and of movements of what is held."""
        loads = np.zeros((self.size, down.shape[1]))
        loads[::3] = -down
        moved = np.zeros_like(loads) if imposed is None else imposed.copy()
        if imposed is not None:
            loads -= self.stiffness @ imposed
        if self._factors and loads.size:
            moved[self._free] = self._factors.solve(loads[self._free])
        return moved
