"""Triangles over slabs of any outline, with nodes along their supports and at their columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import Delaunay, cKDTree

from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.parts import TOUCH

#: Divisions across a usual panel, and the least and greatest side of a triangle.
_DIVISIONS, _FINEST, _COARSEST = 12, 0.1, 0.5
#: A large floor has fewer divisions, down to these, so as to stay near the usual count of nodes.
_FEWEST_DIVISIONS, _USUAL_NODES, _MOST_NODES = 8, 3_000, 30_000


class SupportLine(NamedTuple):
    """The centre line of a beam or wall under a slab."""

    start: tuple[float, float]
    end: tuple[float, float]
    width: float


@dataclass
class SlabMesh:
    size: float
    nodes: Array
    triangles: Indices
    #: For each triangle, the slab that it is of, and the panel between supports that it is in.
    slab: Indices
    panel: Indices
    #: The pairs of nodes along the supports; for each, its line, its straight run, and the panels beside it, or -1.
    edges: Indices
    line: Indices
    run: Indices
    beside: Indices
    #: For each node, the column that it lies on, or -1.
    column: Indices

    @cached_property
    def centres(self) -> Array:
        return _centres(self.nodes, self.triangles)

    @cached_property
    def areas(self) -> Array:
        a, b = (self.nodes[self.triangles[:, n + 1]] - self.nodes[self.triangles[:, n]] for n in (0, 1))
        return np.asarray(abs(a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / 2)


def _centres(nodes: Array, triangles: Indices) -> Array:
    return np.asarray((nodes[triangles[:, 0]] + nodes[triangles[:, 1]] + nodes[triangles[:, 2]]) / 3)


def grouped(numbers: Indices, count: int) -> list[Indices]:
    """For each number from 0 up to `count`, the places that hold it, in order."""
    order = np.argsort(numbers, kind="stable")
    return [order[a:b] for a, b in pairwise(np.searchsorted(numbers[order], np.arange(count + 1)).tolist())]


def components(count: int, pairs: Indices) -> Indices:
    """The number of the connected group that each of `count` things is in."""
    links = sparse.coo_matrix((np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(count, count))
    return np.asarray(connected_components(links, directed=False)[1], dtype=np.intp)


def _divided(lines: Any, size: float, tolerance: float) -> list[Array]:
    """Points along each straight run of some lines, from end to end."""
    merged = shapely.simplify(shapely.line_merge(shapely.union_all(lines, grid_size=1e-3)), tolerance)
    runs = []
    for line in shapely.get_parts(merged):
        points = shapely.get_coordinates(line)
        for a, b in pairwise(points):
            runs.append(np.linspace(a, b, max(int(np.ceil(np.hypot(*(b - a)) / size - 0.05)), 1) + 1))
    return runs


def _merged(points: Array, reach: float) -> tuple[Array, Indices]:
    """Each cluster of points as one at its centre. A long chain of close points is thinned, and not made one."""
    groups = components(len(points), cKDTree(points).query_pairs(reach, output_type="ndarray"))
    for _ in range(2):
        centres = np.column_stack([np.bincount(groups, axis) for axis in points.T]) / np.bincount(groups)[:, None]
        long = np.isin(groups, groups[np.hypot(*(points - centres[groups]).T) > 1.5 * reach])
        if not long.any():
            break
        cells = np.round(points / (2 * reach)) * long[:, None]
        groups = np.unique(np.column_stack([groups, cells]), axis=0, return_inverse=True)[1].ravel()
    return np.column_stack([np.bincount(groups, axis) for axis in points.T]) / np.bincount(groups)[:, None], groups


def _size(floor: Any, cover: Any) -> float:
    faces = shapely.get_parts(floor.difference(cover))
    areas = shapely.area(faces)
    side = (4 * areas**2 / np.maximum(shapely.length(faces), 1e-9)).sum() / max(areas.sum(), 1e-9)
    size = np.clip((floor.area / _USUAL_NODES) ** 0.5, side / _DIVISIONS, side / _FEWEST_DIVISIONS)
    return round(max(float(np.clip(size, _FINEST, _COARSEST)), (floor.area / _MOST_NODES) ** 0.5), 2)


def _clear(points: Array, shape: Any) -> Array:
    return np.asarray(points[~shapely.intersects_xy(shape, *points.T)])


def _away(points: Array, others: Array, reach: float) -> Array:
    return points[cKDTree(others).query(points)[0] > reach] if len(others) and len(points) else points


def mesh_of(
    plans: Sequence[Any], lines: Sequence[SupportLine], columns: Sequence[Any], joints: Sequence[Any] = ()
) -> SlabMesh | None:
    """`columns` are the plans of those that carry the slab directly, and `joints` of those where beams meet.

    What has no support is left out.
    """
    floor = shapely.union_all(shapely.buffer(plans, TOUCH / 2, join_style="mitre")).buffer(
        -TOUCH / 2, join_style="mitre"
    )
    axes = np.array([shapely.LineString(line[:2]) for line in lines], dtype=object)
    halves = np.array([line.width / 2 + TOUCH for line in lines])
    cover = shapely.union_all([*shapely.buffer(axes, halves, cap_style="square"), *joints, *columns])
    size = _size(floor, cover)

    runs = _divided(axes, size, 0.005) if lines else []
    held, numbers = _merged(np.concatenate(runs), 0.3 * size) if runs else (np.zeros((0, 2)), np.zeros(0, np.intp))
    run = np.repeat(np.arange(len(runs)), [len(each) for each in runs])
    along = np.flatnonzero((run[:-1] == run[1:]) & (numbers[:-1] != numbers[1:]))
    edges, kept = np.unique(np.sort(np.column_stack([numbers[along], numbers[along + 1]])), axis=0, return_index=True)

    patches = [np.concatenate(_divided(plan.exterior, size, 0.0)) for plan in columns]
    patches = [_away(np.unique(np.vstack([p, p.mean(axis=0)]).round(4), axis=0), held, 0.02) for p in patches]
    fixed = np.vstack([held, *patches])
    rim = np.concatenate(_divided(shapely.boundary(plans), size, 0.02))
    rim = _away(_clear(_merged(rim, 0.3 * size)[0], cover.buffer(0.01)), fixed, 0.3 * size)
    low, high = np.reshape(floor.bounds, (2, 2))
    steps = [size * np.arange(-n, n + 1) for n in np.ceil((high - low) / 2 / size)]
    grid = np.stack(np.meshgrid(*steps), axis=2).reshape(-1, 2) + (low + high) / 2
    lined = shapely.union_all([*axes, *shapely.boundary(plans), *columns])
    grid = _clear(grid[shapely.contains_xy(floor, *grid.T)], lined.buffer(0.531 * size, quad_segs=2))
    nodes = np.vstack([fixed, rim, grid])
    if len(nodes) < 3 or np.linalg.matrix_rank(nodes - nodes[0], tol=1e-3) < 2:
        return None

    triangles = _triangles(nodes, (low + high) / 2, size)
    x, y = _centres(nodes, triangles).T
    margin = cover.intersection(floor.buffer(halves.max(initial=0.1) + 0.1, join_style="mitre"))
    beyond = shapely.intersects_xy(margin, x, y) & (triangles >= len(fixed)).any(axis=1)
    triangles = triangles[shapely.intersects_xy(floor, x, y) | beyond]
    if not len(triangles):
        return None
    column = np.full(len(nodes), -1)
    column[len(held) : len(fixed)] = np.repeat(np.arange(len(patches)), [len(each) for each in patches])
    panel, beside = _panels(triangles, edges, len(nodes))
    on_columns = panel[(column[triangles] >= 0).sum(axis=1) > 1]
    triangles = triangles[np.isin(panel, beside) | np.isin(panel, on_columns)]
    if not len(triangles):
        return None
    slab, line = _nearest(plans, _centres(nodes, triangles)), _nearest(list(axes), nodes[edges].mean(axis=1))
    panel, beside = _panels(triangles, edges, len(nodes))
    return SlabMesh(size, nodes, triangles, slab, panel, edges, line, run[along][kept], beside, column)


def _triangles(nodes: Array, centre: Array, size: float) -> Indices:
    """A faint barrel warp settles which diagonal a square takes, in the same way however the building is turned."""
    offsets = nodes - centre
    squares = (offsets**2).sum(axis=1, keepdims=True)
    triangles = Delaunay(offsets * (1 - 1e-3 * squares / squares.max())).simplices.astype(np.intp)
    a, b = (nodes[triangles[:, n]] - nodes[triangles[:, 0]] for n in (1, 2))
    longest = np.max([np.hypot(*side.T) for side in (a, b, a - b)], axis=0)
    return np.asarray(triangles[abs(a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / longest > min(0.02 * size, 0.005)])


def _nearest(shapes: Sequence[Any], points: Array) -> Indices:
    if len(shapes) < 2:
        return np.zeros(len(points), dtype=np.intp)
    found = np.full(len(points), len(shapes))
    x, y = points.T.copy()
    # Most points lie in a shape, which is far quicker to find.
    for n in np.flatnonzero(shapely.area(shapes))[::-1]:
        left, bottom, right, top = shapes[n].bounds
        boxed = np.flatnonzero((x >= left) & (x <= right) & (y >= bottom) & (y <= top))
        found[boxed[shapely.intersects_xy(shapes[n], x[boxed], y[boxed])]] = n
    rest = np.flatnonzero(found == len(shapes))
    which, nearest = shapely.STRtree(shapes).query_nearest(shapely.points(points[rest]))
    np.minimum.at(found, rest[which], nearest)
    return found


def neighbours(triangles: Indices, count: int) -> tuple[Indices, Indices]:
    """The key of every side of the mesh, and the two triangles on it, or -1."""
    ahead = np.roll(triangles, -1, axis=1)
    sides = (np.minimum(triangles, ahead) * count + np.maximum(triangles, ahead)).ravel()
    order = sides.argsort(kind="stable")
    first = np.flatnonzero(np.diff(sides[order], prepend=-1))
    last = np.append(first[1:], len(sides)) - 1
    return sides[order[first]], np.column_stack([order[first] // 3, np.where(last > first, order[last] // 3, -1)])


def _panels(triangles: Indices, edges: Indices, count: int) -> tuple[Indices, Indices]:
    keys, owners = neighbours(triangles, count)
    wanted = edges @ [count, 1]
    panel = components(len(triangles), owners[(owners[:, 1] >= 0) & ~np.isin(keys, wanted)])
    at = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
    return panel, np.where((keys[at] == wanted)[:, None] & (owners[at] >= 0), panel[owners[at]], -1)
