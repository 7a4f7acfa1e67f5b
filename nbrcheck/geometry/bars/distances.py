"""Exact distances from segments to convex quadrilaterals."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.arrays import Flags, Floats, cross, dot, norm


def pierces(start: Floats, end: Floats, corners: Floats, normals: Floats) -> tuple[Flags, Floats]:
    """Whether each segment passes through its quadrilateral, and at what share of its length."""
    a, b = dot(start - corners[:, 0], normals), dot(end - corners[:, 0], normals)
    crosses = (a > 1e-6) != (b > 1e-6)
    share = np.where(crosses, a / (a - b), 0.0).clip(0, 1)
    return crosses & _within(start + (end - start) * share[:, None], corners, normals), share


def nearest(start: Floats, end: Floats, corners: Floats, normals: Floats) -> tuple[Floats, Floats]:
    """For each segment, the share of its length at which it is nearest its quadrilateral, and the way from there."""
    step = end - start
    edges = np.roll(corners, -1, axis=1) - corners
    apart, along = start[:, None] - corners, step[:, None]
    a, e = np.maximum(dot(along, along), 1e-18), np.maximum(dot(edges, edges), 1e-18)
    b, c, f = dot(along, edges), dot(along, apart), dot(edges, apart)
    skew = a * e - b * b
    s = np.where(skew > 1e-12 * a * e, (b * f - c * e) / skew, 0.5).clip(0, 1)
    t = ((b * s + f) / e).clip(0, 1)
    s = ((b * t - c) / a).clip(0, 1)
    ways = edges * t[..., None] - apart - along * s[..., None]
    row, best = np.arange(len(start)), dot(ways, ways).argmin(axis=1)
    share, way = s[row, best], ways[row, best]
    through, at = pierces(start, end, corners, normals)
    for point, place in ((start, 0.0), (end, 1.0)):
        height = dot(corners[:, 0] - point, normals)
        better = (np.abs(height) <= norm(way) + 1e-9) & _within(point, corners, normals)
        share[better], way[better] = place, (normals * height[:, None])[better]
    share[through], way[through] = at[through], 0.0
    return share, way


def _within(points: Floats, corners: Floats, normals: Floats) -> Flags:
    """Whether each point lies square over its quadrilateral. Its corners may run either way round."""
    sides = dot(cross(np.roll(corners, -1, axis=1) - corners, points[:, None] - corners), normals[:, None]).T
    inside = np.asarray((sides >= -1e-12).all(axis=0) | (sides <= 1e-12).all(axis=0))
    return inside
