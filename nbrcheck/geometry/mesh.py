"""Triangle meshes: building them from polygons, and repairing those that exporters write loosely."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]
Triangle = tuple[int, int, int]

#: Vertices nearer than this are one: single precision is off by a few hundredths of it at 500 m.
_WELD = 1e-4


@dataclass(frozen=True, eq=False)
class Mesh:
    """Metres. `parts` holds the first triangle of each solid; solids may touch or overlap."""

    vertices: Points
    triangles: NDArray[np.int32]
    parts: tuple[int, ...] = (0,)
    #: Whether faces that the export lacked were added.
    patched: bool = False

    def moved(self, matrix: NDArray[np.float64]) -> Mesh:
        turn = matrix[:3, :3]
        triangles = self.triangles if np.linalg.det(turn) > 0 else self.triangles[:, ::-1]
        return Mesh(self.vertices @ turn.T + matrix[:3, 3], triangles, self.parts, self.patched)


def joined(meshes: Sequence[Mesh]) -> Mesh:
    if len(meshes) == 1:
        return meshes[0]
    triangles, parts, vertex, face = [], [], 0, 0
    for mesh in meshes:
        triangles.append(mesh.triangles + np.int32(vertex))
        parts += [face + start for start in mesh.parts]
        vertex, face = vertex + len(mesh.vertices), face + len(mesh.triangles)
    vertices = np.concatenate([mesh.vertices for mesh in meshes])
    return Mesh(vertices, np.concatenate(triangles), tuple(parts), any(mesh.patched for mesh in meshes))


def cross(a: Points, b: Points) -> Points:
    """As numpy's, which is slow on small arrays."""
    return a[..., [1, 2, 0]] * b[..., [2, 0, 1]] - a[..., [2, 0, 1]] * b[..., [1, 2, 0]]


def area_vectors(corners: Points) -> Points:
    """Each triangle's normal, as long as its area."""
    return cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2


def volume(corners: Points) -> float:
    return float(((corners[:, 0] - corners.mean(axis=(0, 1))) * area_vectors(corners)).sum() / 3)


def is_closed(mesh: Mesh) -> bool:
    """Whether it encloses a volume. Judged by moments, so that a vertex on another face's edge does no harm."""
    corners = mesh.vertices[mesh.triangles] - mesh.vertices.mean(axis=0)
    areas = area_vectors(corners)
    # Over a closed surface the normals sum to nothing, and the volume is the same along every axis.
    moments = corners.mean(axis=1).T @ areas
    enclosed = np.trace(moments) / 3
    balanced = np.abs(areas.sum(axis=0)).max() <= 1e-4 * np.abs(areas).sum()
    return bool(enclosed > 0 and balanced and np.abs(moments - enclosed * np.eye(3)).max() <= 2e-3 * enclosed)


def signed_area(ring: Sequence[Sequence[float]]) -> float:
    x0, y0 = ring[0][0], ring[0][1]
    pairs = zip(ring, (*ring[1:], ring[0]), strict=True)
    return sum((a[0] - x0) * (b[1] - y0) - (b[0] - x0) * (a[1] - y0) for a, b in pairs) / 2


def triangulate(rings: Sequence[Sequence[tuple[float, float]]]) -> list[Triangle]:
    """Of a plane polygon and its holes: indices into the rings laid end to end, turning as the outer ring does."""
    outer = rings[0]
    sign = 1 if signed_area(outer) > 0 else -1
    if len(rings) == 1 and all(
        sign * signed_area((outer[n - 2], outer[n - 1], outer[n])) > 1e-14 for n in range(len(outer))
    ):
        return [(0, n, n + 1) for n in range(1, len(outer) - 1)]

    import shapely

    points = [point for ring in rings for point in ring]
    index = {point: n for n, point in enumerate(points)}
    polygon = shapely.Polygon(outer, rings[1:])
    try:
        whole = polygon if polygon.is_valid else shapely.make_valid(polygon)
        corners = shapely.get_coordinates(shapely.constrained_delaunay_triangles(whole)).reshape(-1, 4, 2)[:, :3]
    except shapely.errors.ShapelyError as error:
        raise ValueError("not a polygon") from error
    # A ring that crosses itself gains a vertex, which is not in the index: that is a malformed shape.
    found = [[index[x, y] for x, y in triangle] for triangle in corners.tolist()]
    return [(a, b, c) if sign * signed_area([points[n] for n in (a, b, c)]) > 0 else (a, c, b) for a, b, c in found]


def extruded(rings: Sequence[Sequence[tuple[float, float]]], sweep: tuple[float, float, float]) -> Mesh:
    """A prism on a polygon in the plane z = 0."""
    rings = [ring if (signed_area(ring) > 0) == (n == 0) else ring[::-1] for n, ring in enumerate(rings)]
    base = np.array([(x, y, 0.0) for ring in rings for x, y in ring])
    up, start = len(base), 0
    cap = triangulate(rings)
    faces = [(c, b, a) for a, b, c in cap] + [(a + up, b + up, c + up) for a, b, c in cap]
    for ring in rings:
        for n in range(len(ring)):
            a, b = start + n, start + (n + 1) % len(ring)
            faces += [(a, b, b + up), (a, b + up, a + up)]
        start += len(ring)
    triangles = np.array(faces, dtype=np.int32)
    return Mesh(np.concatenate([base, base + sweep]), triangles if sweep[2] > 0 else triangles[:, ::-1])


def extruded_polygon(polygon: Any, height: float) -> Mesh:
    """Of a shapely polygon, from z = 0 to `height`."""
    return extruded([list(ring.coords)[:-1] for ring in (polygon.exterior, *polygon.interiors)], (0, 0, height))


def from_faces(vertices: Points, faces: Sequence[Sequence[Sequence[int]]]) -> Mesh:
    """A solid from faces (each an outer loop of indices, then holes), welded, turned outwards and closed."""
    vertices, renumbered = _welded(vertices)
    points, new = vertices.tolist(), renumbered.tolist()
    triangles = [
        triangle for face in faces for triangle in _face_triangles(points, [[new[n] for n in loop] for loop in face])
    ]
    if not triangles:
        raise ValueError("no faces")
    mesh = Mesh(vertices, np.array(triangles, dtype=np.int32))
    for candidate in (mesh, Mesh(vertices, mesh.triangles[:, ::-1])):
        if is_closed(candidate):
            return candidate
    shells, patched = [], False
    for shell in _shells(triangles):
        patches = [triangle for loop in _holes(shell) for triangle in _patch(points, loop)]
        array = np.array(shell + patches, dtype=np.int32)
        shells.append(array if volume(vertices[array]) >= 0 else array[:, ::-1])
        patched = patched or bool(patches)
    repaired = Mesh(vertices, np.concatenate(shells), patched=patched)
    return repaired if is_closed(repaired) else mesh


def _welded(vertices: Points) -> tuple[Points, NDArray[np.intp]]:
    order = np.argsort(vertices, axis=0)
    steps = np.diff(np.take_along_axis(vertices, order, axis=0), axis=0, prepend=-np.inf) > _WELD
    labels = np.empty(vertices.shape, dtype=np.int64)
    np.put_along_axis(labels, order, np.cumsum(steps, axis=0), axis=0)
    _, first, renumbered = np.unique(labels @ (1 << 42, 1 << 21, 1), return_index=True, return_inverse=True)
    return vertices[first], renumbered


def _face_triangles(points: list[list[float]], loops: list[list[int]]) -> list[Triangle]:
    loops = [[n for k, n in enumerate(loop) if n != loop[k - 1]] for loop in loops]
    loops = [loop for loop in loops if len(loop) >= 3]
    if not loops:
        return []
    if len(loops) == 1 and len(loops[0]) == 3:
        return [(loops[0][0], loops[0][1], loops[0][2])]
    views = [[[(points[n][u], points[n][v]) for n in loop] for loop in loops] for u, v in ((0, 1), (1, 2), (2, 0))]
    rings = max(views, key=lambda view: max(abs(signed_area(ring)) for ring in view))
    order = sorted(range(len(loops)), key=lambda k: -abs(signed_area(rings[k])))
    if abs(signed_area(rings[order[0]])) < 1e-12:
        return []
    flat = [n for k in order for n in loops[k]]
    return [(flat[a], flat[b], flat[c]) for a, b, c in triangulate([rings[k] for k in order])]


def _edges(triangle: Triangle) -> tuple[tuple[int, int], ...]:
    a, b, c = triangle
    return (a, b), (b, c), (c, a)


def _shells(triangles: list[Triangle]) -> list[list[Triangle]]:
    """The connected pieces, each with its triangles all turning one way. A face written twice is kept once."""
    triangles = list({frozenset(triangle): triangle for triangle in triangles}.values())
    sharing = defaultdict(list)
    for n, triangle in enumerate(triangles):
        for a, b in _edges(triangle):
            sharing[min(a, b), max(a, b)].append(n)
    shells, seen = [], set()
    for first, triangle in enumerate(triangles):
        if first in seen:
            continue
        seen.add(first)
        shell = [triangle]
        for placed in shell:
            for a, b in _edges(placed):
                neighbours = sharing[min(a, b), max(a, b)]
                for n in neighbours if len(neighbours) == 2 else ():
                    if n not in seen:
                        seen.add(n)
                        shell.append(triangles[n][::-1] if (a, b) in _edges(triangles[n]) else triangles[n])
        shells.append(shell)
    return shells


def _holes(shell: list[Triangle]) -> list[list[int]]:
    edges = {edge for triangle in shell for edge in _edges(triangle)}
    following = {b: a for a, b in sorted(edges) if (b, a) not in edges}
    loops = []
    while following:
        loop = [next(iter(following))]
        while loop[-1] in following:
            loop.append(following.pop(loop[-1]))
        if loop[0] == loop[-1]:
            loops.append(loop[:-1])
    return loops


def _patch(points: list[list[float]], loop: list[int]) -> list[Triangle]:
    """Triangles over a hole, if it is flat; any other could be closed in more ways than one."""
    ring = np.array([points[n] for n in loop])
    ring -= ring.mean(axis=0)
    if np.abs(ring @ np.linalg.svd(ring, full_matrices=False)[2][-1]).max() > 5 * _WELD:
        return []
    return _face_triangles(points, [loop])
