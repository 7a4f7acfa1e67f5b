"""The centre lines of bars that were exported as faces, found from the rings that their vertices form."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from nbrcheck.geometry.bars.arrays import Floats, cross, dot, norm, unit
from nbrcheck.geometry.mesh import Mesh

#: No bar is thicker than twice this, in metres.
_THICKEST = 0.035
_MOST_TRIES = 12


class Tube(NamedTuple):
    """With a radius of 0 no axis was found, and `points` is a walk over the surface that visits every vertex."""

    points: Floats
    radius: float


def tubes_of(mesh: Mesh) -> list[Tube]:
    """One for each connected piece of the mesh."""
    neighbours: list[set[int]] = [set() for _ in mesh.vertices]
    for a, b, c in mesh.triangles.tolist():
        neighbours[a].update((b, c))
        neighbours[b].update((a, c))
        neighbours[c].update((a, b))
    tubes, seen = [], set()
    for first, linked in enumerate(neighbours):
        if linked and first not in seen:
            walk = _walk(first, neighbours)
            piece = set(walk)
            seen |= piece
            found = (_along(mesh.vertices, ring, neighbours, piece) for ring in _end_rings(mesh, piece))
            tube = next(filter(None, found), None) or _straight(mesh.vertices[sorted(piece)])
            tubes.append(tube or Tube(mesh.vertices[walk], 0.0))
    return tubes


def chained(tubes: list[Tube]) -> list[Tube]:
    """Pieces that meet end to end, as the bars that they make up."""
    bars, left = [], list(tubes)
    while left:
        points, radius = left.pop(0)
        for _ in range(2):
            while left and radius:
                ends = np.array([(tube.points[0], tube.points[-1]) for tube in left])
                alike = np.array([abs(tube.radius - radius) < 0.1 * radius for tube in left])
                gaps = np.where(alike[:, None], norm(ends - points[-1]), np.inf)
                piece, end = divmod(int(gaps.argmin()), 2)
                if gaps[piece, end] > 1.5 * radius:
                    break
                more = left.pop(piece).points[:: -1 if end else 1]
                points = np.concatenate([points[:-1], [(points[-1] + more[0]) / 2], more[1:]])
            points = points[::-1]
        bars.append(Tube(points, radius))
    return bars


def _walk(first: int, neighbours: list[set[int]]) -> list[int]:
    walk, path, seen = [], [first], {first}
    while path:
        walk.append(path[-1])
        ahead = min(neighbours[path[-1]] - seen, default=None)
        if ahead is None:
            path.pop()
        else:
            seen.add(ahead)
            path.append(ahead)
    return walk


def _end_rings(mesh: Mesh, piece: set[int]) -> Iterator[set[int]]:
    """The vertices of what may be an end: an open rim, or a small flat face. The likeliest come first."""
    triangles = mesh.triangles[np.isin(mesh.triangles[:, 0], list(piece))]
    corners = mesh.vertices[triangles]
    normals = unit(cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]))
    sharing: dict[tuple[int, int], list[int]] = {}
    listed = triangles.tolist()
    for n, (a, b, c) in enumerate(listed):
        for u, v in ((a, b), (b, c), (c, a)):
            sharing.setdefault((min(u, v), max(u, v)), []).append(n)
    rims: dict[int, set[int]] = {}
    for (u, v), users in sharing.items():
        if len(users) == 1:
            _unite(rims, u, v)
    flats: dict[int, set[int]] = {}
    pairs = np.array([users[:2] for users in sharing.values() if len(users) > 1], dtype=np.intp).reshape(-1, 2)
    for one, other in pairs[np.abs(dot(normals[pairs[:, 0]], normals[pairs[:, 1]])) > 0.9995].tolist():
        _unite(flats, one, other)
    rings = [rim for key, rim in rims.items() if key == min(rim)]
    faces = [{v for n in flat for v in listed[n]} for key, flat in flats.items() if key == min(flat)]
    small = (
        ring
        for ring in rings + sorted(faces, key=len, reverse=True)
        if np.ptp(mesh.vertices[list(ring)], axis=0).max() < 3 * _THICKEST
    )
    return (ring for ring, _ in zip(small, range(_MOST_TRIES), strict=False))


def _unite(sets: dict[int, set[int]], one: int, other: int) -> None:
    whole = sets.get(one, {one}) | sets.get(other, {other})
    sets.update(dict.fromkeys(whole, whole))


def _along(vertices: Floats, ring: set[int], neighbours: list[set[int]], piece: set[int]) -> Tube | None:
    """Each ring is the neighbours of the one before. None unless all are alike, and together they are the piece."""
    rings, seen = [], set(ring)
    spread = norm(vertices[list(ring)] - vertices[list(ring)].mean(axis=0))
    # An end may be a fan about a vertex of its own.
    ring = {vertex for vertex, far in zip(ring, spread, strict=True) if far > 0.3 * spread.max()}
    while len(ring) > 1:
        rings.append(sorted(ring))
        ring = set().union(*(neighbours[vertex] for vertex in ring)) - seen
        seen |= ring
    if seen != piece or len(rings) < 2 or len(rings[0]) < 4 or any(len(each) != len(rings[0]) for each in rings):
        return None
    points = vertices[rings]
    centres = points.mean(axis=1)
    spokes = points - centres[:, None]
    # A mitred ring is an ellipse, whose lesser axis is the bar's diameter.
    sizes = np.linalg.svd(spokes, compute_uv=False) * np.sqrt(2 / len(rings[0]))
    radius = float(np.median(sizes[:, 1]))
    round_ = (np.abs(sizes[:, 1] - radius) < 0.1 * radius) & (sizes[:, 0] < 3 * radius) & (sizes[:, 2] < 0.2 * radius)
    return Tube(centres, radius) if round_.all() and radius < _THICKEST else None


def _straight(points: Floats) -> Tube | None:
    """A cylinder, however its faces are cut up."""
    if len(points) < 6:
        return None
    centre = points.mean(axis=0)
    axis = np.linalg.svd(points - centre, full_matrices=False)[2][0]
    along = (points - centre) @ axis
    spokes = norm(points - centre - along[:, None] * axis)
    radius = float(spokes.max())
    rim = spokes[spokes > 0.3 * radius]
    if not 0 < radius < _THICKEST or rim.min() < 0.9 * radius or np.ptp(along) < 4 * radius:
        return None
    return Tube(centre + np.outer([along.min(), along.max()], axis), float(rim.mean()))
