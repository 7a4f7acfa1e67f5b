"""The moments, shears and deflections of a floor's plate, at the places that govern each panel."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.spatial import cKDTree

from nbrcheck.analysis.floor_plate import FloorPlate
from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.plate import turned_moments

#: Peaks are averaged this far to each side: along an edge, and across a column.
_ALONG_EDGE, _ACROSS_COLUMN = 0.5, 0.75


class Reading(NamedTuple):
    slab: int
    panel: int
    role: Literal["span", "edge", "column"]
    at: tuple[float, float]
    #: The line or the column.
    support: int
    #: By component and column of the plate's solution: first with the mean of an edge, then with its peak.
    values: Array


class Sag(NamedTuple):
    slab: int
    panel: int
    span: float
    #: Downward, from the supports, by column of the plate's solution.
    values: Array


def _windows(along: Array, weights: Array, is_end: NDArray[np.bool_]) -> tuple[Array, Array]:
    """Rows of weights that average an edge's shears, and its moments.

    Near a corner, twisting shows as pairs of large opposite forces. Shear is therefore averaged over stretches that
    hold those whole, and moments are read clear of them.
    """
    length, share = float(np.ptp(along)), (along - along.min()) / max(float(np.ptp(along)), 1e-9)
    count = 1 + 2 * int(length / (6 * _ALONG_EDGE) + 0.01)
    stretches = np.clip(0.5 + 4 * (0.5 - abs(share * count - 0.5 - np.arange(count)[:, None])), 0, 1)
    stretches[0, share < 0.5 / count] = stretches[-1, share > 1 - 0.5 / count] = 1
    gaps, reach = abs(along[:, None] - along), min(_ALONG_EDGE, length / 10) + 0.011
    clear = gaps[:, is_end].min(axis=1, initial=np.inf) > min(_ALONG_EDGE, length / 5) - 0.011
    around = ((gaps <= reach) & clear)[clear] if clear.any() else gaps <= reach
    shears, moments = (rows[rows @ weights > 0] * weights for rows in (stretches, around))
    return shears / shears.sum(axis=1, keepdims=True), moments / moments.sum(axis=1, keepdims=True)


def _crest(window: Array, along: Array) -> float:
    """What restores the peak from the mean in a window, if the moment falls to the ends as a cosine squared."""
    offsets = (along - window @ along) * math.pi / max(float(np.ptp(along)), 1e-9)
    return 1 / (1 - min(float(window @ offsets**2), 0.05))


class SlabReadings:
    """`loaded` weighs the columns of the plate's solution into the loading that picks the places."""

    def __init__(self, floor: FloorPlate, loaded: Array) -> None:
        self._floor, self._loaded, mesh = floor, loaded, floor.mesh
        count = len(mesh.nodes)
        # Triangles inside a column do not bend, and stay out of the means.
        rigid = (mesh.column[mesh.triangles] >= 0).all(axis=1)
        keys, groups = np.unique(np.where(rigid, -1, mesh.panel)[:, None] * count + mesh.triangles, return_inverse=True)
        self._keys, self._groups = keys, groups.reshape(-1, 3)
        self._panel, self._node = np.divmod(keys, count)
        self._moments = floor.plate.moments(self._groups)
        self._slab = np.zeros(len(keys), dtype=np.intp)
        self._slab[self._groups] = mesh.slab[:, None]
        self._field = (self._moments @ (floor.moved @ loaded)).reshape(-1, 3)
        self.readings = [*self._edges(), *self._columns()]
        self.sags: list[Sag] = []
        self._supports = cKDTree(mesh.nodes[floor.supported])
        for slab, panel in np.unique(np.column_stack([mesh.slab, mesh.panel])[~rigid], axis=0).tolist():
            groups = np.unique(self._groups[(mesh.slab == slab) & (mesh.panel == panel) & ~rigid])
            self.readings += self._spans(slab, panel, groups)
            self.sags.append(self._sag(slab, panel, self._node[groups]))

    def _at(self, slab: int, groups: Indices) -> Array:
        """The mean moments of some nodes, in a slab's axes."""
        rows = self._moments[(3 * groups[:, None] + np.arange(3)).ravel()] @ self._floor.moved
        turn = turned_moments(self._floor.problem.slabs[slab].direction)
        return np.asarray(turn @ rows.reshape(len(groups), 3, -1).mean(axis=0))

    def _reading(self, slab: int, group: int, role: Literal["span", "column"], support: int, moments: Array) -> Reading:
        values = np.zeros((2, 6, moments.shape[1]))
        values[:, 3:] = moments
        x, y = self._floor.mesh.nodes[self._node[group]]
        return Reading(slab, int(self._panel[group]), role, (x, y), support, values)

    def _spans(self, slab: int, panel: int, groups: Indices) -> Iterator[Reading]:
        """The greatest sagging each way, and the greatest hogging clear of the supports."""
        mesh, data = self._floor.mesh, self._floor.problem.slabs[slab]
        gaps = self._supports.query(mesh.nodes[self._node[groups]])[0]
        field = (self._field[groups] @ turned_moments(data.direction).T)[:, : 1 if data.across < 1 else 2]
        picked = set()
        if gaps.max() > 0 and not self._floor.cantilever[panel]:
            picked |= set(np.where(gaps[:, None] > 0, field, -np.inf).argmax(axis=0))
        if not self._floor.regular[panel] and not self._floor.determinate[panel]:
            for way in np.where(gaps[:, None] > _ACROSS_COLUMN, field, 0).T:
                picked |= {way.argmin()} if way.min() < -0.1 * abs(field).max() else set()
            picked |= {way.argmax() for way in field.T if way.max() > 0.1 * abs(field).max()}
        for n in sorted(picked):
            yield self._reading(slab, groups[n], "span", -1, self._at(slab, groups[n : n + 1]))

    def _columns(self) -> Iterator[Reading]:
        """Each way, the mean across the worse of the column's two faces."""
        mesh, bent = self._floor.mesh, np.flatnonzero(self._panel >= 0)
        tree = cKDTree(mesh.nodes[self._node[bent]])
        for column, plan in enumerate(self._floor.problem.columns):
            centre = np.array(plan.centroid.coords[0])
            group = bent[tree.query(centre)[1]]
            slab = int(self._slab[group])
            turn = self._floor.problem.slabs[slab].direction
            ways = np.array([[math.cos(turn), math.sin(turn)], [-math.sin(turn), math.cos(turn)]])
            halves = abs((shapely.get_coordinates(plan) - centre) @ ways.T).max(axis=0)
            moments = np.zeros((3, self._floor.moved.shape[1]))
            for n in (0, 1):
                across = np.linspace(-1, 1, 13)[:, None] * ways[1 - n] * (halves[1 - n] + _ACROSS_COLUMN)
                faces = []
                for side in (-1, 1):
                    gaps, near = tree.query(centre + side * halves[n] * ways[n] + across)
                    faces.append(self._at(slab, bent[near[gaps <= gaps.min() + mesh.size]])[n])
                moments[n] = min(faces, key=lambda face: float(face @ self._loaded))
            yield self._reading(slab, group, "column", column, moments)

    def _edges(self) -> Iterator[Reading]:
        """From the forces that hold a panel's nodes, which are in equilibrium with its load."""
        floor, mesh = self._floor, self._floor.mesh
        edge, side = np.nonzero(mesh.beside >= 0)
        panel = mesh.beside[edge, side]
        ends = np.searchsorted(self._keys, panel[:, None] * len(mesh.nodes) + mesh.edges[edge])
        used, ends = np.unique(np.minimum(ends, len(self._keys) - 1), return_inverse=True)
        ends = ends.reshape(-1, 2)
        rows = floor.plate.corner_forces(self._groups)[(3 * used[:, None] + np.arange(3)).ravel()]
        forces = (rows @ floor.moved).reshape(len(used), 3, floor.moved.shape[1])
        own = np.zeros((len(self._keys), floor.cases))
        np.add.at(own, self._groups, floor.on_triangles[:, None, :] / 3)
        forces[:, 0, : floor.cases] += own[used]
        areas = np.bincount(self._groups.ravel(), np.repeat(floor.plate.areas / 3, 3))
        widths = np.bincount(ends.ravel(), np.repeat(floor.lengths[edge] / 2, 2))
        inner = np.zeros((len(self._keys), 2))
        np.add.at(inner, self._groups, (mesh.centres[:, None] - mesh.nodes[mesh.triangles]))
        keys = np.column_stack([panel, mesh.run[edge], self._slab[used[ends]].min(axis=1)])
        sides, side = np.unique(keys, axis=0, return_inverse=True)
        bends = np.bincount(mesh.panel, ~np.isin(mesh.triangles, floor.supported).all(axis=1))
        lengths = np.bincount(side.ravel(), floor.lengths[edge])
        for key, length in zip(sides, lengths, strict=True):
            # A scrap of an edge, at a corner or a column, has only the peak of its few nodes.
            if length < min(2 * _ALONG_EDGE, lengths[sides[:, 0] == key[0]].max() / 2) or not bends[key[0]]:
                continue
            these = np.flatnonzero((keys == key).all(axis=1))
            nodes, which, times = np.unique(ends[these], return_inverse=True, return_counts=True)
            places = mesh.nodes[self._node[used[nodes]]]
            a, b = mesh.nodes[mesh.edges[edge[these[np.argmax(floor.lengths[edge[these]])]]]]
            normal = np.array([a[1] - b[1], b[0] - a[0]]) / math.dist(a, b)
            normal *= 1 if inner[used[nodes]].sum(axis=0) @ normal > 0 else -1
            shear = forces[nodes, 0] / widths[nodes, None]
            moment = (forces[nodes, 2] * normal[0] - forces[nodes, 1] * normal[1]) / widths[nodes, None]
            mean = np.bincount(which.ravel(), np.repeat(floor.lengths[edge[these]], 2)).astype(float)
            if floor.regular[key[0]] and (mesh.beside[edge[these]] >= 0).all():
                # Loads gathered at nodes h apart leave a continuous edge's moment short by up to p h² / 8.
                h = 2 * areas[used[nodes]].sum() / length
                moment[:, : floor.cases] -= own[used[nodes]].sum(axis=0) / length * h / 4
            along = places @ [normal[1], -normal[0]]
            for_shear, for_moment = _windows(along, mean, times == 1)
            pairs = (for_shear, shear), (for_moment, moment)
            worst = [windows[abs(windows @ each @ self._loaded).argmax()] for windows, each in pairs]
            mean = mean / mean.sum()
            angle = math.atan2(normal[1], normal[0]) - floor.problem.slabs[key[2]].direction
            values = np.zeros((2, 6, shear.shape[1]))
            values[:, 2 if abs(math.cos(angle)) > 0.7 else 1] = mean @ shear, worst[0] @ shear
            peak = worst[1] * (_crest(worst[1], along) if floor.regular[key[0]] else 1)
            bending = np.array([mean if floor.determinate[key[0]] else peak, peak]) @ moment
            values[:, 3:] = turned_moments(-angle)[None, :, :1] * bending[:, None, :]
            (x, y), line = worst[1] @ places, mesh.line[edge[these[len(these) // 2]]]
            yield Reading(int(key[2]), int(key[0]), "edge", (x, y), int(line), values)

    def _sag(self, slab: int, panel: int, nodes: Indices) -> Sag:
        floor, mesh = self._floor, self._floor.mesh
        down = -floor.moved[::3]
        node = nodes[(down[nodes] @ self._loaded).argmax()]
        whole = np.unique(mesh.triangles[mesh.panel == panel])
        held = np.intersect1d(whole, floor.supported)
        gaps = np.hypot(*(mesh.nodes[held] - mesh.nodes[node]).T)
        span = gaps.min() * (1 if floor.cantilever[panel] else 2**0.5 if (mesh.column[held] >= 0).any() else 2)
        if floor.regular[panel]:
            box = shapely.get_coordinates(shapely.oriented_envelope(shapely.multipoints(mesh.nodes[whole])))
            sides, data = np.diff(box[:3], axis=0), floor.problem.slabs[slab]
            along = abs(sides @ [math.cos(data.direction), math.sin(data.direction)]).max()
            span = along if data.across < 1 else np.hypot(*sides.T).min()
        return Sag(slab, panel, float(span), down[node] - down[held[gaps <= 1.5 * gaps.min()]].mean(axis=0))
