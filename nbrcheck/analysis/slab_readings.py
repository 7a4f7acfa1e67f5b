"""The moments and deflections of a floor's plate, at the places that govern each panel."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np
import shapely
from scipy.spatial import cKDTree

from nbrcheck.analysis.floor_panels import Panels
from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.plate import Plate, turned_moments
from nbrcheck.analysis.slab_edges import TIE, Edges, Reading
from nbrcheck.analysis.slab_mesh import grouped
from nbrcheck.analysis.space_frame import Sparse

#: Peaks are averaged this far to each side across a column.
_ACROSS_COLUMN = 0.75


class Sag(NamedTuple):
    slab: int
    panel: int
    span: float
    #: Downward, from the supports, by column of the plate's solution.
    values: Array


class _Span(NamedTuple):
    """The part of a slab that is in one panel."""

    slab: int
    panel: int
    groups: Indices
    #: By group, how far it is from any support.
    gaps: Array
    #: The supported nodes of the whole panel; and its span, if it is regular.
    held: Indices
    length: float | None


class _Column(NamedTuple):
    group: int
    #: Each way, the groups across each of its two faces.
    faces: list[list[Indices]]


def _greatest(scores: Array) -> int:
    """Its place; the first of equals."""
    most = scores.item(scores.argmax())
    return int((scores >= most - TIE * abs(most)).argmax())


class Gauges:
    """Where a floor is read. A group is a node as one panel sees it.

    `loaded` weighs the columns of the plate's solution into the loading that picks the places.
    """

    def __init__(self, panels: Panels) -> None:
        self._panels, mesh = panels, panels.mesh
        count = len(mesh.nodes)
        # Triangles inside a column do not bend, and stay out of the means.
        rigid = (mesh.column[mesh.triangles] >= 0).all(axis=1)
        keys, groups = np.unique(np.where(rigid, -1, mesh.panel)[:, None] * count + mesh.triangles, return_inverse=True)
        self._groups = groups.reshape(-1, 3)
        self._panel, self._node = np.divmod(keys, count)
        self._slab = np.zeros(len(keys), dtype=np.intp)
        self._slab[self._groups] = mesh.slab[:, None]
        self._turns = [turned_moments(slab.direction) for slab in panels.layout.slabs]
        self.edges = Edges(panels, self._groups, keys, self._slab)
        self._columns = list(self._find_columns()) if panels.layout.columns else []
        self._spans = list(self._find_spans(np.flatnonzero(~rigid)))

    def _find_spans(self, bent: Indices) -> Iterator[_Span]:
        panels, mesh = self._panels, self._panels.mesh
        gaps = cKDTree(mesh.nodes[panels.supported]).query(mesh.nodes)[0]
        is_held = np.isin(np.arange(len(mesh.nodes)), panels.supported)
        keys, which = np.unique(mesh.slab[bent] * len(panels.inside) + mesh.panel[bent], return_inverse=True)
        for key, triangles in zip(keys.tolist(), grouped(which, len(keys)), strict=True):
            slab, panel = divmod(key, len(panels.inside))
            groups, whole = np.unique(self._groups[bent[triangles]]), np.unique(mesh.triangles[panels.inside[panel]])
            length = None
            if panels.regular[panel]:
                box = shapely.get_coordinates(shapely.oriented_envelope(shapely.linestrings(mesh.nodes[whole])))
                sides, data = box[1:3] - box[:2], panels.layout.slabs[slab]
                along = abs(sides @ [math.cos(data.direction), math.sin(data.direction)]).max()
                length = float(along if data.across < 1 else np.hypot(*sides.T).min())
            yield _Span(slab, panel, groups, gaps[self._node[groups]], whole[is_held[whole]], length)

    def _find_columns(self) -> Iterator[_Column]:
        mesh, layout, bent = self._panels.mesh, self._panels.layout, np.flatnonzero(self._panel >= 0)
        tree = cKDTree(mesh.nodes[self._node[bent]])
        for plan in layout.columns:
            centre = np.array(plan.centroid.coords[0])
            group = bent[tree.query(centre)[1]]
            turn = layout.slabs[self._slab[group]].direction
            ways = np.array([[math.cos(turn), math.sin(turn)], [-math.sin(turn), math.cos(turn)]])
            halves = abs((shapely.get_coordinates(plan) - centre) @ ways.T).max(axis=0)
            faces = []
            for n in (0, 1):
                across = np.linspace(-1, 1, 13)[:, None] * ways[1 - n] * (halves[1 - n] + _ACROSS_COLUMN)
                found = (tree.query(centre + side * halves[n] * ways[n] + across) for side in (-1, 1))
                faces.append([bent[near[gaps <= gaps.min() + mesh.size]] for gaps, near in found])
            yield _Column(int(group), faces)

    def on(self, plate: Plate) -> tuple[Sparse, Sparse]:
        """From a plate's movements: the moments of each group, and the forces that `edges` reads."""
        return plate.moments(self._groups), plate.corner_forces(self._groups, self.edges.used)

    def read(self, moments: Sparse, moved: Array, loaded: Array) -> Iterator[Reading]:
        """At a column, each way, the mean across the worse of its two faces; then in the spans."""
        values = (moments @ moved).reshape(-1, 3, len(loaded))
        for number, (group, faces) in enumerate(self._columns):
            slab, found = int(self._slab[group]), np.zeros((3, len(loaded)))
            for n, pair in enumerate(faces):
                means = np.array([self._turns[slab][n] @ values[face].mean(axis=0) for face in pair])
                found[n] = means[_greatest(-means @ loaded)]
            yield self._reading(slab, group, "column", number, found)
        field = (values.reshape(-1, len(loaded)) @ loaded).reshape(-1, 3)
        for span in self._spans:
            for group in span.groups[self._governing(span, field)]:
                yield self._reading(span.slab, group, "span", -1, self._turns[span.slab] @ values[group])

    def _reading(self, slab: int, group: int, role: Literal["span", "column"], support: int, moments: Array) -> Reading:
        values = np.zeros((2, 6, moments.shape[1]))
        values[:, 3:] = moments
        x, y = self._panels.mesh.nodes[self._node[group]].tolist()
        return Reading(slab, int(self._panel[group]), role, (x, y), support, values)

    def _governing(self, span: _Span, field: Array) -> list[int]:
        """The greatest sagging each way, and the greatest hogging clear of the supports."""
        panels, gaps, picked = self._panels, span.gaps, set()
        ways = 1 if panels.layout.slabs[span.slab].across < 1 else 2
        field = self._turns[span.slab][:ways] @ field[span.groups].T
        if not panels.cantilever[span.panel] and gaps.any():
            picked |= {_greatest(way) for way in np.where(gaps > 0, field, -np.inf)}
        if not panels.regular[span.panel] and not panels.determinate[span.panel]:
            for way in np.where(gaps > _ACROSS_COLUMN, field, 0):
                picked |= {_greatest(-way)} if way.min() < -0.1 * abs(field).max() else set()
            picked |= {_greatest(way) for way in field if way.max() > 0.1 * abs(field).max()}
        return sorted(picked)

    def sags(self, down: Array, loaded: Array) -> list[Sag]:
        """From how far each node goes down."""
        panels, mesh, lowest, found = self._panels, self._panels.mesh, (down @ loaded)[self._node], []
        for slab, panel, groups, _, held, length in self._spans:
            node = self._node[groups[_greatest(lowest[groups])]]
            gaps = np.hypot(*(mesh.nodes[held] - mesh.nodes[node]).T)
            gap = float(gaps.min())
            if length is None:
                length = gap * (1 if panels.cantilever[panel] else 2**0.5 if (mesh.column[held] >= 0).any() else 2)
            found.append(Sag(slab, panel, length, down[node] - down[held[gaps <= 1.5 * gap]].mean(axis=0)))
        return found
