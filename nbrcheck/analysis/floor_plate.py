"""One floor as a plate on rigid beams and walls, and what it hands to them and to the columns that carry it directly.

Where there are such columns, the plate also follows the frame's joints (its `ties`), and so stiffens the frame. Arrays
then have, after a column for each load case, one for each tie's movement up and its turns about x and y.
"""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from scipy import sparse
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.plate import Plate, rigidity
from nbrcheck.analysis.slab_mesh import SlabMesh, SupportLine, mesh_of, neighbours
from nbrcheck.analysis.solver import Sparse

#: How slabs share their load between beams: by the areas of NBR 6118, 14.7.6.1; by areas at 45°; or as a plate does.
AREAS, EQUAL_AREAS, PLATE = range(3)
Place = tuple[float, float]
Values = tuple[float, ...]


class SlabData(NamedTuple):
    plan: BaseGeometry
    EI: float
    across: float
    twist: float
    direction: float
    #: By load case: a force over the whole slab, and a pressure up to its supports' centres with its least area.
    spread: Values
    pressures: Values


class Problem(NamedTuple):
    """All that a floor's solution depends on, so that equal floors are solved once."""

    slabs: tuple[SlabData, ...]
    lines: tuple[SupportLine, ...]
    columns: tuple[shapely.Polygon, ...]
    joints: tuple[shapely.Polygon, ...]
    points: tuple[tuple[Place, Values], ...]
    #: The load cases that act only between the supports' faces; and those of each slab that alternate by panel.
    least: tuple[bool, ...]
    patterns: tuple[tuple[int, int, int, int], ...]
    #: The place of each tie, the first being the columns'; and along each line, the place and tie of its knots.
    ties: tuple[Place, ...]
    knots: tuple[tuple[tuple[Place, int], ...], ...]


class Handed(NamedTuple):
    """Downward forces on the lines, by sharing, each spread between two places; with torques about the line."""

    line: Indices
    places: Array
    forces: Array
    torques: Array


def solve_floor(problem: Problem) -> FloorPlate | None:
    """None if nothing holds it, or if its outline is too broken to mesh."""
    try:
        mesh = mesh_of([slab.plan for slab in problem.slabs], problem.lines, problem.columns, problem.joints)
        return FloorPlate(problem, mesh) if mesh else None
    except (RuntimeError, shapely.errors.GEOSException):
        return None


class FloorPlate:
    def __init__(self, problem: Problem, mesh: SlabMesh) -> None:
        self.problem, self.mesh, self.cases = problem, mesh, len(problem.least)
        rigidities = np.array([rigidity(s.EI, s.across, s.twist, s.direction) for s in problem.slabs])
        self.plate = plate = Plate(mesh.nodes, mesh.triangles, rigidities[mesh.slab])
        self.lengths = np.hypot(*np.diff(mesh.nodes[mesh.edges], axis=1)[:, 0].T)
        self.supported = np.union1d(mesh.edges, np.flatnonzero(mesh.column >= 0))
        self.meshed = np.bincount(mesh.slab, plate.areas, len(problem.slabs))
        self._classify()
        clamped = np.union1d(mesh.edges[self._clamped], np.flatnonzero(mesh.column >= 0))
        self._held = np.concatenate([3 * self.supported, 3 * clamped + 1, 3 * clamped + 2])
        plate.hold(self._held)

        self.on_triangles, points = self._pressures(), self._points()
        by_areas = self.on_triangles * self.regular[mesh.panel, None]
        whole, tied = plate.spread(self.on_triangles) + points, self._tied()
        down = np.hstack([whole, np.zeros((len(whole), tied.shape[1])), whole - plate.spread(by_areas)])
        still = np.zeros((plate.size, self.cases))
        moved = plate.solve(down, np.hstack([still, tied.toarray(), still]))
        # What the plate puts on its supports: a force down, and moments about x and y.
        put = (plate.stiffness @ moved).reshape(len(whole), 3, -1) * np.array([1, -1, -1])[:, None]
        put[:, 0] += down
        width = self.cases + tied.shape[1]
        self.moved, self.applied = moved[:, :width], whole.sum(axis=0)
        self.stiffness: Array = tied.T @ (plate.stiffness @ self.moved[:, self.cases :])
        self.on_columns, self.handed = self._on_columns(put, width), self._on_lines(put, width, by_areas)

    def _classify(self) -> None:
        """A regular panel is held on most of its sides. A cantilever is clamped where no span is behind it."""
        mesh, areas = self.mesh, self.plate.areas
        count = mesh.panel.max() + 1
        self.cantilever, self.determinate, self.regular = np.zeros((3, count), dtype=bool)
        keys, owners = neighbours(mesh.triangles, len(mesh.nodes))
        ends = np.column_stack(np.divmod(keys, len(mesh.nodes)))
        free = (owners[:, 1] < 0) & ~np.isin(keys, mesh.edges @ [len(mesh.nodes), 1])
        loose = np.bincount(
            mesh.panel[owners[free, 0]], np.hypot(*np.diff(mesh.nodes[ends[free]], axis=1)[:, 0].T), count
        )
        centres = mesh.centres
        for panel in range(count):
            inside, edges = mesh.panel == panel, (mesh.beside == panel).any(axis=1)
            if (mesh.column[mesh.triangles[inside]] >= 0).any():
                continue
            hull = shapely.multipoints(mesh.nodes[mesh.edges[edges]].reshape(-1, 2)).convex_hull
            area = areas[inside].sum()
            centre = shapely.Point(areas[inside] @ centres[inside] / area)
            self.cantilever[panel] = not hull.buffer(-0.03 * area**0.5).contains(centre)
            self.determinate[panel] = self.cantilever[panel] and hull.area < 0.02 * area
            self.regular[panel] = not self.cantilever[panel] and self.lengths[edges].sum() > 1.5 * loose[panel]
        spans = (mesh.beside >= 0) & ~self.cantilever[mesh.beside]
        self._clamped = (mesh.beside >= 0).any(axis=1) & ~spans.any(axis=1)

    @cached_property
    def _colours(self) -> Indices:
        """0 and 1 by turns, from panel to panel."""
        beside = self.mesh.beside[(self.mesh.beside >= 0).all(axis=1)]
        count = len(self.regular)
        links = sparse.coo_matrix((np.ones(len(beside)), beside.T), shape=(count, count))
        steps = sparse.csgraph.shortest_path(links.tocsr(), directed=False, unweighted=True)
        first = np.isfinite(steps).argmax(axis=1)
        return np.asarray(steps[np.arange(count), first] % 2, dtype=np.intp)

    def _pressures(self) -> Array:
        slabs, mesh = self.problem.slabs, self.mesh
        own = np.array([slab.plan.area for slab in slabs])[:, None]
        areas = np.where(self.problem.least, own, np.maximum(own, self.meshed[:, None]))
        totals = np.array([s.spread for s in slabs]) + np.array([s.pressures for s in slabs]) * areas
        owner = np.arange(len(slabs))
        if not self.meshed.all():
            # A scrap with no triangle of its own weighs on the nearest slab.
            middles = shapely.get_coordinates(shapely.centroid([slab.plan for slab in slabs]))
            owner = np.where(self.meshed > 0, owner, mesh.slab[cKDTree(mesh.centres).query(middles)[1]])
        totals = (owner == np.arange(len(slabs))[:, None]) @ totals
        forces: Array = totals[mesh.slab] * (self.plate.areas / self.meshed[mesh.slab])[:, None]
        for slab, case, *halves in self.problem.patterns:
            inside = np.flatnonzero(mesh.slab == slab)
            forces[inside, np.array(halves)[self._colours[mesh.panel[inside]]]] = forces[inside, case]
            forces[inside, case] = 0
        return forces

    def _points(self) -> Array:
        """Shared between the corners of the nearest triangle, so that each keeps its place."""
        mesh, forces = self.mesh, np.zeros((len(self.mesh.nodes), self.cases))
        if self.problem.points:
            places, values = map(np.array, zip(*self.problem.points, strict=True))
            near = cKDTree(mesh.centres).query(places, k=list(range(1, min(6, len(mesh.triangles)) + 1)))[1]
            corners = np.insert(mesh.nodes[mesh.triangles[near]], 2, 1, axis=3).swapaxes(2, 3)
            shares = np.linalg.solve(corners, np.insert(places, 2, 1, axis=1)[:, None, :, None])[..., 0]
            best = np.arange(len(places)), shares.min(axis=2).argmax(axis=1)
            np.add.at(forces, mesh.triangles[near[best]], shares[best][:, :, None] * values[:, None, :])
        return forces

    @cached_property
    def _line_of(self) -> Indices:
        found = np.zeros(len(self.mesh.nodes), dtype=np.intp)
        found[self.mesh.edges] = self.mesh.line[:, None]
        return found

    def _tied(self) -> Sparse:
        """The movements of what is held, from those of the ties. Between two knots, a beam stays straight."""
        mesh, ties = self.mesh, np.array(self.problem.ties)
        if not len(ties):
            return sparse.csr_matrix((self.plate.size, 0))
        matrix = sparse.dok_matrix((self.plate.size, 3 * len(ties)))
        for node in self.supported:
            place = mesh.nodes[node]
            if mesh.column[node] >= 0:
                terms = [(1.0, mesh.column[node], place - ties[mesh.column[node]])]
            else:
                line, knots = self.problem.lines[self._line_of[node]], self.problem.knots[self._line_of[node]]
                way, places = np.subtract(line.end, line.start), np.array([at for at, _ in knots])
                shares = np.array([np.interp(place @ way, places @ way, unit) for unit in np.eye(len(knots))])
                arms = place - shares @ places + places
                terms = [(k, tie, arm - ties[tie]) for k, (_, tie), arm in zip(shares, knots, arms, strict=True) if k]
            for share, tie, (x, y) in terms:
                for i, j, value in ((0, 0, 1), (0, 1, y), (0, 2, -x), (1, 1, 1), (2, 2, 1)):
                    matrix[3 * node + i, 3 * tie + j] += share * value
        return sparse.diags(np.isin(np.arange(self.plate.size), self._held) * 1.0) @ matrix.tocsr()

    def _by_sharing(self, values: Array, width: int) -> Array:
        whole = values[..., :width]
        rest = np.concatenate([values[..., width:], whole[..., self.cases :]], axis=-1)
        return np.stack([rest, rest, whole])

    def _on_columns(self, put: Array, width: int) -> Array:
        """By sharing and column: the force down, and the moments about x and y at its tie."""
        found = np.zeros((len(self.problem.columns), 3, put.shape[2]))
        for n in range(len(found)):
            nodes = self.mesh.column == n
            x, y = (self.mesh.nodes[nodes] - self.problem.ties[n]).T
            found[n] = put[nodes].sum(axis=0) + np.array([0 * x, -y, x]) @ put[nodes, 0]
        return self._by_sharing(found, width)

    def _on_lines(self, put: Array, width: int, by_areas: Array) -> Handed:
        """A node's reaction is spread on the edges beside it; at a corner or an end, it stays a force at the node."""
        mesh = self.mesh
        count, ends, edge = len(mesh.nodes), mesh.edges.ravel(), np.repeat(np.arange(len(mesh.edges)), 2)
        runs = np.bincount(np.unique(np.column_stack([ends, mesh.run[edge]]), axis=0)[:, 0], minlength=count)
        plain = (np.bincount(ends, minlength=count) == 2) & (runs == 1)
        lone = np.unique(ends[~plain[ends]])
        ways = np.array([np.subtract(line.end, line.start) for line in self.problem.lines]).reshape(-1, 2)
        ways = (ways / np.hypot(*ways.T)[:, None])[mesh.line]
        shape = (len(mesh.edges), count)
        halves = sparse.csr_matrix((plain[ends] / 2, (edge, ends)), shape)
        forces = self._by_sharing(np.vstack([halves @ put[:, 0], put[lone, 0]]), width)
        forces[:PLATE, : len(mesh.edges), : self.cases] += self._areas(by_areas)
        torques = np.zeros((forces.shape[1], put.shape[2]))
        # At a corner, each line takes the moment about itself, shared with those in line with it.
        aligned = np.zeros((count, 2, 2))
        np.add.at(aligned, ends, (self._clamped[:, None, None] * ways[:, :, None] * ways[:, None, :])[edge])
        shares = (np.linalg.pinv(aligned[ends], 0.05) @ ways[edge, :, None])[..., 0] * self._clamped[edge, None]
        for axis in (0, 1):
            torques[: len(mesh.edges)] += sparse.csr_matrix((shares[:, axis], (edge, ends)), shape) @ put[:, axis + 1]
        places = mesh.nodes[np.vstack([mesh.edges, np.column_stack([lone, lone])])]
        return Handed(
            np.concatenate([mesh.line, self._line_of[lone]]), places, forces, self._by_sharing(torques, width)
        )

    def _areas(self, forces: Array) -> Array:
        """Each spot goes to the nearest side, which draws tan 60° as far where the slab goes on past it."""
        mesh, found = self.mesh, np.zeros((2, len(self.mesh.edges), self.cases))
        for panel in np.flatnonzero(self.regular):
            inside, edges = np.flatnonzero(mesh.panel == panel), np.flatnonzero((mesh.beside == panel).any(axis=1))
            start = mesh.nodes[mesh.edges[edges, 0]]
            way = (mesh.nodes[mesh.edges[edges, 1]] - start) / self.lengths[edges, None]
            corners = mesh.nodes[mesh.triangles[inside]]
            spots = ((corners + corners.mean(axis=1, keepdims=True)) / 2).reshape(-1, 1, 2)
            x, y = spots[..., 0] - start[:, 0], spots[..., 1] - start[:, 1]
            along = x * way[:, 0] + y * way[:, 1]
            beyond = along - np.clip(along, 0, self.lengths[edges])
            gaps = np.sqrt(beyond**2 + (x * way[:, 1] - y * way[:, 0]) ** 2)
            slab = self.problem.slabs[np.bincount(mesh.slab[inside]).argmax()]
            if slab.across < 1:
                gaps += 1e3 * (abs(way @ [-math.sin(slab.direction), math.cos(slab.direction)]) < 0.3)
            keys = 2 * mesh.run[edges] + (mesh.beside[edges] >= 0).all(axis=1)
            sides, side = np.unique(keys, return_inverse=True)
            gaps = np.column_stack([gaps[:, side == n].min(axis=1) for n in range(len(sides))])
            lengths = self.lengths[edges] / np.bincount(side, self.lengths[edges])[side]
            for sharing, draw in ((AREAS, 3**0.5), (EQUAL_AREAS, 1.0)):
                reach = gaps / np.where(sides % 2, draw, 1)
                shares = np.exp((reach.min(axis=1, keepdims=True) - reach) / (0.1 * mesh.size))
                shares = (shares / shares.sum(axis=1, keepdims=True)).reshape(len(inside), 3, -1).mean(axis=1)
                found[sharing, edges] += (shares.T @ forces[inside])[side] * lengths[:, None]
        return found
