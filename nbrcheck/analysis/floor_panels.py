"""A floor in plan: its mesh, the panels between its supports, how each is held, and where its loads fall."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from scipy import sparse
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.slab_mesh import SlabMesh, SupportLine, grouped, neighbours

Place = tuple[float, float]
Values = tuple[float, ...]


class SlabPlan(NamedTuple):
    plan: BaseGeometry
    across: float
    twist: float
    direction: float


class Layout(NamedTuple):
    """Floors with the same one share a mesh, whatever their thickness, concrete and loads."""

    slabs: tuple[SlabPlan, ...]
    lines: tuple[SupportLine, ...]
    columns: tuple[shapely.Polygon, ...]
    joints: tuple[shapely.Polygon, ...]


class FloorLoads(NamedTuple):
    #: By slab and load case: a force over the whole slab, and a pressure up to its supports' centres.
    spread: tuple[Values, ...]
    pressures: tuple[Values, ...]
    points: tuple[tuple[Place, Values], ...]
    #: The load cases that act only between the supports' faces; and those of each slab that alternate by panel.
    least: tuple[bool, ...]
    patterns: tuple[tuple[int, int, int, int], ...]


class Panels:
    def __init__(self, layout: Layout, mesh: SlabMesh) -> None:
        self.layout, self.mesh = layout, mesh
        self.lengths = np.hypot(*np.diff(mesh.nodes[mesh.edges], axis=1)[:, 0].T)
        self.supported = np.union1d(mesh.edges, np.flatnonzero(mesh.column >= 0))
        self.meshed = np.bincount(mesh.slab, mesh.areas, len(layout.slabs))
        count = mesh.panel.max() + 1
        #: By panel, its triangles, and the edges of supports beside it.
        self.inside = grouped(mesh.panel, count)
        self.around = [np.unique(each // 2) for each in grouped(mesh.beside.ravel(), count)]
        self.cantilever, self.determinate, self.regular = np.zeros((3, count), dtype=bool)
        self._classify()
        spans = (mesh.beside >= 0) & ~self.cantilever[mesh.beside]
        #: By edge. A cantilever is clamped where no span is behind it.
        self.clamped = (mesh.beside >= 0).any(axis=1) & ~spans.any(axis=1)
        clamped = np.union1d(mesh.edges[self.clamped], np.flatnonzero(mesh.column >= 0))
        #: The plate's movements that its supports fix.
        self.held = np.concatenate([3 * self.supported, 3 * clamped + 1, 3 * clamped + 2])
        #: By node on a support, its line.
        self.line_of = np.zeros(len(mesh.nodes), dtype=np.intp)
        self.line_of[mesh.edges] = mesh.line[:, None]

    def _classify(self) -> None:
        """A regular panel is held on most of its sides."""
        mesh = self.mesh
        keys, owners = neighbours(mesh.triangles, len(mesh.nodes))
        ends = np.column_stack(np.divmod(keys, len(mesh.nodes)))
        free = (owners[:, 1] < 0) & ~np.isin(keys, mesh.edges @ [len(mesh.nodes), 1])
        rim = np.hypot(*np.diff(mesh.nodes[ends[free]], axis=1)[:, 0].T)
        loose = np.bincount(mesh.panel[owners[free, 0]], rim, len(self.inside))
        for panel, (inside, edges) in enumerate(zip(self.inside, self.around, strict=True)):
            if (mesh.column[mesh.triangles[inside]] >= 0).any():
                continue
            hull = shapely.LineString(mesh.nodes[mesh.edges[edges].ravel()]).convex_hull
            area = mesh.areas[inside].sum()
            x, y = mesh.areas[inside] @ mesh.centres[inside] / area
            self.cantilever[panel] = not shapely.contains_xy(hull.buffer(-0.03 * area**0.5), x, y)
            self.determinate[panel] = self.cantilever[panel] and hull.area < 0.02 * area
            self.regular[panel] = not self.cantilever[panel] and self.lengths[edges].sum() > 1.5 * loose[panel]

    @cached_property
    def _colours(self) -> Indices:
        """0 and 1 by turns, from panel to panel."""
        beside = self.mesh.beside[(self.mesh.beside >= 0).all(axis=1)]
        count = len(self.regular)
        links = sparse.coo_matrix((np.ones(len(beside)), beside.T), shape=(count, count))
        steps = sparse.csgraph.shortest_path(links.tocsr(), directed=False, unweighted=True)
        first = np.isfinite(steps).argmax(axis=1)
        return np.asarray(steps[np.arange(count), first] % 2, dtype=np.intp)

    def on_triangles(self, loads: FloorLoads) -> Array:
        """The forces of the loads that are spread, by case. A pressure acts on no less than its slab's own area."""
        plans, mesh = [slab.plan for slab in self.layout.slabs], self.mesh
        own = shapely.area(plans)[:, None]
        areas = np.where(loads.least, own, np.maximum(own, self.meshed[:, None]))
        totals = np.array(loads.spread) + np.array(loads.pressures) * areas
        owner = np.arange(len(plans))
        if not self.meshed.all():
            # A scrap with no triangle of its own weighs on the nearest slab.
            middles = shapely.get_coordinates(shapely.centroid(plans))
            owner = np.where(self.meshed > 0, owner, mesh.slab[cKDTree(mesh.centres).query(middles)[1]])
        totals = (owner == np.arange(len(plans))[:, None]) @ totals
        forces: Array = totals[mesh.slab] * (mesh.areas / self.meshed[mesh.slab])[:, None]
        for slab, case, *halves in loads.patterns:
            inside = np.flatnonzero(mesh.slab == slab)
            forces[inside, np.array(halves)[self._colours[mesh.panel[inside]]]] = forces[inside, case]
            forces[inside, case] = 0
        return forces

    def on_nodes(self, loads: FloorLoads) -> Array:
        """The point loads, shared between the corners of the nearest triangle, so that each keeps its place."""
        mesh, forces = self.mesh, np.zeros((len(self.mesh.nodes), len(loads.least)))
        if loads.points:
            places, values = map(np.array, zip(*loads.points, strict=True))
            near = cKDTree(mesh.centres).query(places, k=list(range(1, min(6, len(mesh.triangles)) + 1)))[1]
            corners = np.insert(mesh.nodes[mesh.triangles[near]], 2, 1, axis=3).swapaxes(2, 3)
            shares = np.linalg.solve(corners, np.insert(places, 2, 1, axis=1)[:, None, :, None])[..., 0]
            best = np.arange(len(places)), shares.min(axis=2).argmax(axis=1)
            np.add.at(forces, mesh.triangles[near[best]], shares[best][:, :, None] * values[:, None, :])
        return forces
