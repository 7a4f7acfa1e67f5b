"""What a floor hands to its beams and walls, and to the columns that carry it directly."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from nbrcheck.analysis.floor_panels import Panels, Place
from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.space_frame import Sparse, stacked_rows

#: How slabs share their load between beams: by the areas of NBR 6118, 14.7.6.1; by areas at 45°; or as a plate does.
AREAS, EQUAL_AREAS, PLATE = range(3)


class Handed(NamedTuple):
    """Downward forces on the lines, by sharing, each spread between two places; with torques about the line."""

    line: Indices
    places: Array
    forces: Array
    torques: Array


class Reactions:
    """A node's reaction is spread on the edges beside it; at a corner or an end, it stays a force at the node.

    `put` is what the plate puts on each node: a force down, and moments about x and y. After the columns of the plate's
    solution, it has one for each load case without the loads that go by areas.
    """

    def __init__(self, panels: Panels) -> None:
        self._mesh = mesh = panels.mesh
        count, ends, edge = len(mesh.nodes), mesh.edges.ravel(), np.repeat(np.arange(len(mesh.edges)), 2)
        runs = np.bincount(np.unique(ends + count * mesh.run[edge]) % count, minlength=count)
        plain = (np.bincount(ends, minlength=count) == 2) & (runs == 1)
        self._lone = lone = np.unique(ends[~plain[ends]])
        self._line = np.concatenate([mesh.line, panels.line_of[lone]])
        self._places = mesh.nodes[np.vstack([mesh.edges, np.column_stack([lone, lone])])]
        self._halves = sparse.csr_matrix((plain[ends] / 2, (edge, ends)), (len(mesh.edges), count))
        # At a corner, each line takes the moment about itself, shared with those in line with it.
        ends, edge = ends[panels.clamped[edge]], edge[panels.clamped[edge]]
        ways = np.array([np.subtract(line.end, line.start) for line in panels.layout.lines]).reshape(-1, 2)
        ways = (ways / np.hypot(*ways.T)[:, None])[mesh.line[edge]]
        aligned = np.zeros((count, 2, 2))
        np.add.at(aligned, ends, ways[:, :, None] * ways[:, None, :])
        shares = (np.linalg.pinv(aligned[ends], 0.05) @ ways[:, :, None])[..., 0]
        self._twisting = [sparse.csr_matrix((each, (edge, ends)), (len(self._line), count)) for each in shares.T]
        self._to_sides, self._to_edges = _areas(panels)

    def on_columns(self, put: Array, ties: Sequence[Place], cases: int) -> Array:
        """By sharing and column: the force down, and the moments about x and y at its tie."""
        found = np.zeros((len(ties), 3, put.shape[2]))
        for n, tie in enumerate(ties):
            nodes = self._mesh.column == n
            x, y = (self._mesh.nodes[nodes] - tie).T
            found[n] = put[nodes].sum(axis=0) + np.array([0 * x, -y, x]) @ put[nodes, 0]
        return _by_sharing(found, cases)

    def on_lines(self, put: Array, on_triangles: Array) -> Handed:
        cases = on_triangles.shape[1]
        forces = _by_sharing(np.vstack([self._halves @ put[:, 0], put[self._lone, 0]]), cases)
        for sharing, to_sides in enumerate(self._to_sides):
            forces[sharing, : len(self._mesh.edges), :cases] += self._to_edges @ (to_sides @ on_triangles)
        torques = self._twisting[0] @ put[:, 1] + self._twisting[1] @ put[:, 2]
        return Handed(self._line, self._places, forces, _by_sharing(torques, cases))


def _by_sharing(values: Array, cases: int) -> Array:
    whole = values[..., :-cases]
    rest = np.concatenate([values[..., -cases:], whole[..., cases:]], axis=-1)
    return np.stack([rest, rest, whole])


def _areas(panels: Panels) -> tuple[list[Sparse], Sparse]:
    """By sharing, the part of each triangle that goes to each side of a regular panel; and of each side to its edges.

    Each spot goes to the nearest side, which draws tan 60° as far where the slab goes on past it.
    """
    mesh = panels.mesh
    to_sides: list[list[tuple[Array, Indices]]] = [[], []]
    to_edges = []
    starts = mesh.nodes[mesh.edges[:, 0]]
    ways = (mesh.nodes[mesh.edges[:, 1]] - starts) / panels.lengths[:, None]
    spots = (mesh.nodes[mesh.triangles] + mesh.centres[:, None]) / 2
    keys = 2 * mesh.run + (mesh.beside >= 0).all(axis=1)
    for panel in np.flatnonzero(panels.regular):
        inside, edges = panels.inside[panel], panels.around[panel]
        lengths, (cos, sin) = panels.lengths[edges], ways[edges].T[:, :, None]
        x, y = (spots[inside, :, axis].ravel() - starts[edges, axis, None] for axis in (0, 1))
        along = x * cos + y * sin
        gaps = np.sqrt((along - np.clip(along, 0, lengths[:, None])) ** 2 + (x * sin - y * cos) ** 2)
        slab = panels.layout.slabs[np.bincount(mesh.slab[inside]).argmax()]
        if slab.across < 1:
            gaps += 1e3 * (abs(sin * math.cos(slab.direction) - cos * math.sin(slab.direction)) < 0.3)
        sides = np.unique(keys[edges])
        on_side = keys[edges] == sides[:, None]
        gaps = np.array([gaps[each].min(axis=0) for each in on_side])
        to_edges.append((on_side * lengths / (on_side @ lengths)[:, None], edges))
        for sharing, draw in ((AREAS, 3**0.5), (EQUAL_AREAS, 1.0)):
            reach = gaps / np.where(sides % 2, draw, 1)[:, None]
            shares = np.exp((reach.min(axis=0) - reach) / (0.1 * mesh.size))
            shares /= shares.sum(axis=0)
            to_sides[sharing].append(((shares[:, ::3] + shares[:, 1::3] + shares[:, 2::3]) / 3, inside))
    return [stacked_rows(each, len(mesh.triangles)) for each in to_sides], stacked_rows(to_edges, len(mesh.edges)).T
