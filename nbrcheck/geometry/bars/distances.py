"""Exact distances from segments to convex quadrilaterals."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.arrays import Flags, Floats

#: Within this module x, y and z come first and the segments last, since numpy is slow along a short last axis.
_NEXT = [1, 2, 3, 0]


def pierces(start: Floats, end: Floats, corners: Floats, normals: Floats) -> tuple[Flags, Floats]:
    """Whether each segment passes through its quadrilateral, and at what share of its length."""
    start, end, corners, normals = (np.ascontiguousarray(each.T) for each in (start, end, corners, normals))
    return _pierces(start, end, corners, normals)


def nearest(start: Floats, end: Floats, corners: Floats, normals: Floats) -> tuple[Floats, Floats]:
    """For each segment, the share of its length at which it is nearest its quadrilateral, and the way from there."""
    start, end, corners, normals = (np.ascontiguousarray(each.T) for each in (start, end, corners, normals))
    edges = corners[:, _NEXT] - corners
    apart, along = start[:, None] - corners, (end - start)[:, None]
    a, e = np.maximum(_dot(along, along), 1e-18), np.maximum(_dot(edges, edges), 1e-18)
    b, c, f = _dot(along, edges), _dot(along, apart), _dot(edges, apart)
    skew = a * e - b * b
    s = np.where(skew > 1e-12 * a * e, (b * f - c * e) / skew, 0.5).clip(0, 1)
    t = ((b * s + f) / e).clip(0, 1)
    s = ((b * t - c) / a).clip(0, 1)
    ways = edges * t - apart - along * s
    best, segment = _dot(ways, ways).argmin(axis=0), np.arange(s.shape[1])
    share, way = s[best, segment], ways[:, best, segment]
    for point, place in ((start, 0.0), (end, 1.0)):
        height = _dot(corners[:, 0] - point, normals)
        better = (np.abs(height) <= np.sqrt(_dot(way, way)) + 1e-9) & _within(point, corners, edges, normals)
        share, way = np.where(better, place, share), np.where(better, normals * height, way)
    through, at = _pierces(start, end, corners, normals)
    return np.where(through, at, share), np.ascontiguousarray(np.where(through, 0.0, way).T)


def _pierces(start: Floats, end: Floats, corners: Floats, normals: Floats) -> tuple[Flags, Floats]:
    a, b = _dot(start - corners[:, 0], normals), _dot(end - corners[:, 0], normals)
    crosses = (a > 1e-6) != (b > 1e-6)
    share = np.where(crosses, a / (a - b), 0.0).clip(0, 1)
    points, corners = (start + (end - start) * share)[:, crosses], corners[:, :, crosses]
    crosses[crosses.copy()] = _within(points, corners, corners[:, _NEXT] - corners, normals[:, crosses])
    return crosses, share


def _within(points: Floats, corners: Floats, edges: Floats, normals: Floats) -> Flags:
    """Whether each point lies square over its quadrilateral. Its corners may run either way round."""
    to = points[:, None] - corners
    x, y, z = ((edges[j] * to[k] - edges[k] * to[j]) * normals[i] for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)))
    sides = x + z + y
    return np.asarray((sides >= -1e-12).all(axis=0) | (sides <= 1e-12).all(axis=0))


def _dot(a: Floats, b: Floats) -> Floats:
    return np.asarray(a[0] * b[0] + a[2] * b[2] + a[1] * b[1])
