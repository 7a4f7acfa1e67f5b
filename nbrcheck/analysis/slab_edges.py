"""The shears and moments along the supported sides of a floor's panels."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from nbrcheck.analysis.floor_panels import Panels
from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.slab_mesh import grouped
from nbrcheck.analysis.space_frame import stacked_rows

#: Peaks are averaged this far to each side along an edge.
_ALONG_EDGE = 0.5
#: Figures within this share are equal, so that rounding does not pick the place in a symmetric panel.
TIE = 1e-8


class Reading(NamedTuple):
    slab: int
    panel: int
    role: Literal["span", "edge", "column"]
    at: tuple[float, float]
    #: The line or the column.
    support: int
    #: By component and column of the plate's solution: first with the mean of an edge, then with its peak.
    values: Array


class _Side(NamedTuple):
    """A straight run of support beside one panel. Arrays of weights have a column for each of its nodes."""

    slab: int
    panel: int
    line: int
    #: Its nodes, among those that are read.
    nodes: Indices
    #: Into the panel.
    normal: tuple[float, float]
    #: What its moment is short by, for each unit of load on its nodes.
    short: float
    mean: Array
    for_shear: Array
    for_moment: Array
    #: By row of `for_moment`.
    crests: Array


def _windows(along: Array, weights: Array, is_end: NDArray[np.bool_]) -> tuple[Array, Array]:
    """Rows of weights that average an edge's shears, and its moments.

    Near a corner, twisting shows as pairs of large opposite forces. Shear is therefore averaged over stretches that
    hold those whole, and moments are read clear of them.
    """
    start = along.min()
    length = float(along.max() - start)
    count = 1 + 2 * int(length / (6 * _ALONG_EDGE) + 0.01)
    share = (along - start) / max(length, 1e-9)
    stretches = (0.5 + 4 * (0.5 - abs(share * count - 0.5 - np.arange(count)[:, None]))).clip(0, 1)
    stretches[0, share < 0.5 / count] = stretches[-1, share > 1 - 0.5 / count] = 1
    gaps, reach = abs(along[:, None] - along), min(_ALONG_EDGE, length / 10) + 0.011
    clear = gaps[:, is_end].min(axis=1, initial=np.inf) > min(_ALONG_EDGE, length / 5) - 0.011
    # From the middle outwards, which is then the place of an edge that has no moment.
    order = abs(share - 0.5).round(6).argsort(kind="stable")
    around = ((gaps <= reach) & clear)[order[clear[order]]] if clear.any() else (gaps <= reach)[order]
    shears, moments = (rows[rows @ weights > 0] * weights for rows in (stretches, around))
    return shears / shears.sum(axis=1, keepdims=True), moments / moments.sum(axis=1, keepdims=True)


def _crests(windows: Array, along: Array) -> Array:
    """What restores the peak from the mean in each window, if the moment falls to the ends as a cosine squared."""
    offsets = (along - (windows @ along)[:, None]) * math.pi / max(along.max() - along.min(), 1e-9)
    return np.asarray(1 / (1 - np.minimum((windows * offsets**2).sum(axis=1), 0.05)))


def _greatest_of_each(scores: Array, owners: Indices, tie: float) -> Indices:
    """The place of each owner's greatest score, the first of equals. `owners` rise from 0, and skip no number."""
    starts = np.flatnonzero(np.diff(owners, prepend=-1))
    greatest = np.flatnonzero(scores >= np.maximum.reduceat(scores, starts)[owners] - tie)
    return greatest[np.searchsorted(greatest, starts)]


class Edges:
    """Reads the forces that hold a panel's nodes, which are in equilibrium with its load.

    `groups` numbers the corners of the triangles by panel and node; `keys` and `slabs` are by group.
    """

    def __init__(self, panels: Panels, groups: Indices, keys: Indices, slabs: Indices) -> None:
        mesh = panels.mesh
        edge, side = np.nonzero(mesh.beside >= 0)
        panel = mesh.beside[edge, side]
        ends = np.searchsorted(keys, panel[:, None] * len(mesh.nodes) + mesh.edges[edge])
        #: The groups that are read.
        self.used, ends = np.unique(np.minimum(ends, len(keys) - 1), return_inverse=True)
        ends = ends.reshape(-1, 2)
        corners = groups.ravel(), np.repeat(np.arange(len(groups)), 3)
        self._own = sparse.csr_matrix((np.full(groups.size, 1 / 3), corners))[self.used]
        self._widths = np.bincount(ends.ravel(), np.repeat(panels.lengths[edge] / 2, 2))
        self._places = mesh.nodes[keys[self.used] % len(mesh.nodes)]
        self._sides = sides = list(self._find(panels, edge, panel, ends, slabs[self.used]))
        if not sides:
            return
        # The sides' nodes, one side after another.
        self._nodes, self._side = np.concatenate([s.nodes for s in sides]), _owners([s.nodes for s in sides])
        spans = grouped(self._side, len(sides))
        self._means, self._for_shear, self._for_moment = (
            stacked_rows(list(zip(rows, spans, strict=True)), len(self._nodes))
            for rows in zip(*((s.mean[None], s.for_shear, s.for_moment) for s in sides), strict=True)
        )
        self._shear_side, self._moment_side = _owners([s.for_shear for s in sides]), _owners([s.crests for s in sides])
        self._shorts = stacked_rows([(np.full((1, len(s.nodes)), s.short), s.nodes) for s in sides], len(self.used))
        self._crests = np.concatenate([s.crests for s in sides])
        self._normals = np.array([s.normal for s in sides])
        self._determinate = panels.determinate[[s.panel for s in sides]]
        directions = [panels.layout.slabs[s.slab].direction for s in sides]
        self._angles = np.arctan2(self._normals[:, 1], self._normals[:, 0]) - directions

    def _find(self, panels: Panels, edge: Indices, panel: Indices, ends: Indices, slabs: Indices) -> Iterator[_Side]:
        """`edge`, `panel` and `ends` have each edge once for each panel beside it."""
        mesh, lengths = panels.mesh, panels.lengths[edge]
        keys = np.column_stack([panel, mesh.run[edge], slabs[ends].min(axis=1)])
        sides, side = np.unique(keys, axis=0, return_inverse=True)
        totals, longest = np.bincount(side.ravel(), lengths), np.zeros(len(panels.regular))
        np.maximum.at(longest, sides[:, 0], totals)
        bends = np.bincount(mesh.panel, ~np.isin(mesh.triangles, panels.supported).all(axis=1))
        areas, continuous = self._own @ mesh.areas, mesh.beside[edge].min(axis=1) >= 0
        inner = self._own @ mesh.centres - self._own @ np.ones((len(mesh.triangles), 1)) * self._places
        for (number, _, slab), length, these in zip(
            sides.tolist(), totals, grouped(side.ravel(), len(sides)), strict=True
        ):
            # A scrap of an edge, at a corner or a column, has only the peak of its few nodes.
            if length < min(2 * _ALONG_EDGE, longest[number] / 2) or not bends[number]:
                continue
            times = np.bincount(ends[these].ravel())
            nodes = np.flatnonzero(times)
            weights = np.bincount(ends[these].ravel(), lengths[these].repeat(2))[nodes].astype(float)
            a, b = mesh.nodes[mesh.edges[edge[these[lengths[these].argmax()]]]].tolist()
            x, y = (a[1] - b[1]) / math.dist(a, b), (b[0] - a[0]) / math.dist(a, b)
            x, y = (x, y) if inner[nodes].sum(axis=0) @ (x, y) > 0 else (-x, -y)
            # Loads gathered at nodes h apart leave a continuous edge's moment short by up to p h² / 8.
            h = 2 * areas[nodes].sum() / length if panels.regular[number] and continuous[these].all() else 0.0
            along = self._places[nodes] @ (y, -x)
            for_shear, for_moment = _windows(along, weights, times[nodes] == 1)
            crests = _crests(for_moment, along) if panels.regular[number] else np.ones(len(for_moment))
            line, mean = int(mesh.line[edge[these[len(these) // 2]]]), weights / weights.sum()
            yield _Side(slab, number, line, nodes, (x, y), h / 4 / length, mean, for_shear, for_moment, crests)

    def read(self, forces: Array, on_triangles: Array, loaded: Array) -> list[Reading]:
        """`forces` has three rows for each group that is read, and a column for each of the plate's solution."""
        if not self._sides:
            return []
        own, cases = self._own @ on_triangles, on_triangles.shape[1]
        forces = forces.reshape(len(own), 3, -1)
        forces[:, 0, :cases] += own
        forces = (forces / self._widths[:, None, None])[self._nodes]
        x, y = self._normals[self._side].T[:, :, None]
        shear, moment = forces[:, 0], forces[:, 2] * x - forces[:, 1] * y
        moment[:, :cases] -= (self._shorts @ own)[self._side]
        shears, moments = self._for_shear @ shear, self._for_moment @ moment
        tie = TIE * abs(shear @ loaded).max()
        worst = _greatest_of_each(abs(moments @ loaded), self._moment_side, tie)
        peak = moments[worst] * self._crests[worst, None]
        bending = np.stack([np.where(self._determinate[:, None], self._means @ moment, peak), peak], axis=1)
        cos, sin = np.cos(self._angles), np.sin(self._angles)
        values = np.zeros((len(peak), 2, 6, len(loaded)))
        values[:, :, 3:] = np.column_stack([cos * cos, sin * sin, cos * sin])[:, None, :, None] * bending[:, :, None]
        values[np.arange(len(peak)), :, np.where(abs(cos) > 0.7, 2, 1)] = np.stack(
            [self._means @ shear, shears[_greatest_of_each(abs(shears @ loaded), self._shear_side, tie)]], axis=1
        )
        places = (self._for_moment @ self._places[self._nodes])[worst].tolist()
        return [
            Reading(side.slab, side.panel, "edge", (x, y), side.line, each)
            for side, (x, y), each in zip(self._sides, places, values, strict=True)
        ]


def _owners(arrays: list[Array] | list[Indices]) -> Indices:
    """For each row of some arrays laid end to end, the array that it is from."""
    return np.repeat(np.arange(len(arrays)), [len(each) for each in arrays])
