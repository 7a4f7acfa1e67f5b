"""Measuring a solid by cutting it: with planes for its sections, and with lines for its thickness."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from nbrcheck.geometry.body import BrokenGeometry
from nbrcheck.geometry.mesh import Mesh, Points, area_vectors, cross

#: Corners that stand less than this off a straight edge are noise, and narrower gaps are closed.
NOISE = 1e-4
_MOST_RAYS = 60
#: A thinner part that holds less of the faces than this is a recess or a chamfer.
_LOCAL = 0.08
#: Points of a triangle, as shares of its corners; none is central, lest its line run through an edge opposite.
_SPREAD = np.array(
    [
        [0.3471, 0.3119, 0.341],
        *(np.roll(row, k) for row in ([0.803, 0.091, 0.106], [0.071, 0.453, 0.476]) for k in range(3)),
    ]
)


def cut(mesh: Mesh, level: float) -> BaseGeometry:
    """What the plane z = `level` cuts, as a polygon or several."""
    corners = mesh.vertices[mesh.triangles]
    parts = []
    for start, end in zip(mesh.parts, (*mesh.parts[1:], len(corners)), strict=True):
        shape: BaseGeometry = shapely.Polygon()
        rings = [shapely.Polygon(ring).buffer(0) for ring in _rings(_segments(corners[start:end], level))]
        for ring in sorted(rings, key=lambda ring: -ring.area):
            is_hole = shape.contains(ring) and shape.boundary.distance(ring) > NOISE
            shape = shape.difference(ring) if is_hole else shape.union(ring)
        parts.append(shape)
    return _tidied(shapely.union_all(parts))


def shadow(mesh: Mesh) -> BaseGeometry:
    """Its outline seen along z."""
    corners = mesh.vertices[mesh.triangles]
    facing = np.abs(area_vectors(corners)[:, 2]) > 1e-9
    return _covered(corners[facing][:, :, :2].tobytes())


@lru_cache(maxsize=256)
def _covered(triangles: bytes) -> BaseGeometry:
    """Solids that differ only in depth cast one shadow."""
    corners = np.frombuffer(triangles).reshape(-1, 3, 2)
    return _tidied(shapely.union_all(shapely.polygons(corners), grid_size=1e-7))


def _tidied(shape: BaseGeometry) -> BaseGeometry:
    closed = shape.buffer(NOISE, join_style="mitre").buffer(-NOISE, join_style="mitre")
    return closed.simplify(NOISE / 5)


def _segments(corners: Points, level: float) -> Points:
    above = corners[:, :, 2] > level
    crossing = above != np.roll(above, -1, axis=1)
    start, end = corners[crossing], np.roll(corners, -1, axis=1)[crossing]
    share = (level - start[:, 2:]) / (end[:, 2:] - start[:, 2:])
    return np.asarray(start[:, :2] + share * (end[:, :2] - start[:, :2])).reshape(-1, 2, 2)


def _rings(segments: Points) -> list[list[tuple[float, float]]]:
    """Chained by nearest ends, since a loosely written mesh has ends that do not quite meet."""
    segments = segments[np.abs(segments[:, 0] - segments[:, 1]).max(axis=1) > 1e-9]
    ends = segments.reshape(-1, 2) @ np.array([1, 1j])
    used = np.zeros(len(ends))
    rings = []
    for first in range(0, len(ends), 2):
        if used[first]:
            continue
        ring, at = [ends[first]], first
        while True:
            used[at] = used[at ^ 1] = np.inf
            point = ends[at ^ 1]
            ring.append(point)
            distances = np.abs(ends - point) + used
            at = int(distances.argmin())
            if abs(point - ring[0]) <= distances[at]:
                break
        if len(ring) > 3:
            rings.append([(point.real, point.imag) for point in ring])
    return rings


def thicknesses(mesh: Mesh, upright: bool) -> tuple[float, float]:
    """The least thickness that is more than local, and the commonest.

    Each is measured square to a face: to the upright ones of a wall, or to those of a slab that face along z.
    """
    corners = mesh.vertices[mesh.triangles]
    vectors = area_vectors(corners)
    areas = np.linalg.norm(vectors, axis=1)
    weights = np.where((np.abs(vectors[:, 2]) < 0.7 * areas) == upright, areas, 0)
    shares = (np.arange(_MOST_RAYS) + 0.5) / _MOST_RAYS
    chosen, counts = np.unique(np.searchsorted(np.cumsum(weights), shares * weights.sum()), return_counts=True)
    found = []
    for n, count in zip(chosen, counts, strict=True):
        # A large face is tried at several points, since the one opposite may slope.
        points = _SPREAD[: min(count, len(_SPREAD))] @ corners[n]
        chords = [_chord(corners - point, vectors, -vectors[n] / areas[n]) for point in points]
        found += [round(chord, 4) for k in range(count) if (chord := chords[k % len(chords)])]
    if not found:
        raise BrokenGeometry("its solid has no thickness", "seu sólido não tem espessura")
    found.sort()
    return found[int(_LOCAL * len(found))], max(found, key=found.count)


def _chord(corners: Points, vectors: Points, direction: Points) -> float | None:
    """The length of solid, on a line through the origin, that starts at or holds the origin."""
    sides = cross(corners, np.roll(corners, -1, axis=1)) @ direction
    facing = vectors @ direction
    hit = ((sides >= 0).all(axis=1) | (sides <= 0).all(axis=1)) & (np.abs(facing) > 1e-12)
    places = (corners[hit, 0] * vectors[hit]).sum(axis=1) / facing[hit]
    # Entries come a little early, so that solids that touch count as one.
    events = sorted((t - NOISE * 5 * (f < 0), t, f < 0) for t, f in zip(places, facing[hit], strict=True))
    depth, start = 0, 0.0
    for _, place, entering in events:
        if entering and not depth:
            start = place
        depth = max(0, depth + (1 if entering else -1))
        if not depth and place > NOISE:
            return float(place - start) if start < NOISE else None
    return None
