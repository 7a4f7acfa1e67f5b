"""Names the section that an outline draws."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from nbrcheck.geometry.mesh import Points
from nbrcheck.model import Section
from nbrcheck.model.element import BLOCKS

#: Chamfers and rounding: an outline that misses a rectangle by less of its area than this is one.
_CHAMFERS = 0.035
#: Holes along a member that take less of its area than the first are ignored; up to the second, it is not hollow.
_SLEEVES, _DUCTS = 0.035, 0.15


class Band(NamedTuple):
    """A stretch of an outline's height, and the pieces that a level line cuts at its middle."""

    height: float
    pieces: list[tuple[float, float]]

    @property
    def width(self) -> float:
        return sum(right - left for left, right in self.pieces)


def size(value: float) -> float:
    """A measured dimension. Within single-precision noise of a whole millimetre, it is that."""
    return round(value, 3) if abs(value - round(value, 3)) < 1.3e-4 else round(value, 5)


def centred(outline: BaseGeometry) -> shapely.Polygon:
    """Its largest piece, about the centre of its bounding box."""
    polygon = max(shapely.get_parts(outline), key=lambda part: part.area)
    left, bottom, right, top = polygon.bounds
    return shapely.Polygon(affinity.translate(polygon, -(left + right) / 2, -(bottom + top) / 2))


def chords(outline: BaseGeometry, level: float) -> list[tuple[float, float]]:
    left, _, right, _ = outline.bounds
    line = outline.intersection(shapely.LineString([(left - 1, level), (right + 1, level)]))
    return sorted((part.bounds[0], part.bounds[2]) for part in shapely.get_parts(line) if part.length)


def bands(outline: shapely.Polygon) -> list[Band]:
    """From the bottom up."""
    levels = np.unique(shapely.get_coordinates(outline)[:, 1].round(6)).tolist()
    return [Band(b - a, chords(outline, (a + b) / 2)) for a, b in pairwise(levels) if b - a > 3e-4]


def diameter_of(ring: BaseGeometry) -> float | None:
    """Of the circle on which its corners lie, if it has too many of them to be meant as a polygon."""
    points = shapely.get_coordinates(ring)[:-1]
    if len(points) < 10:
        return None
    radius, radii = _fitted_circle(points)
    if np.ptp(radii) > 0.03 * radius or shapely.Polygon(points).area < 0.92 * math.pi * radius**2:
        return None
    # A cut may leave a point in the middle of a side, inside the circle.
    return size(2 * _fitted_circle(points[radii >= min(radius, np.median(radii)) - 1e-5])[0])


def _fitted_circle(points: Points) -> tuple[float, Points]:
    """Its radius, and each point's distance from its centre."""
    terms = np.column_stack([2 * points, np.ones(len(points))])
    x, y, c = np.linalg.lstsq(terms, (points**2).sum(axis=1), rcond=None)[0]
    return math.sqrt(max(0, c + x * x + y * y)), np.hypot(*(points - (x, y)).T)


def differs(a: BaseGeometry, b: BaseGeometry) -> float:
    """The area that only one of them covers, as a share of the first."""
    return float(a.symmetric_difference(b).area / a.area)


def section_of(outline: BaseGeometry, kind: str) -> Section:
    """A beam's or a column's polygon gets the width of its web or thinnest leg, as a T does."""
    polygon = centred(outline)
    solid = shapely.Polygon(polygon.exterior)
    if polygon.area > (1 - _SLEEVES) * solid.area:
        polygon = solid
    _, _, x, y = polygon.bounds
    if diameter := diameter_of(polygon.exterior):
        holes = [diameter_of(hole) for hole in polygon.interiors]
        if not holes:
            return Section(diameter=diameter)
        if len(holes) == 1 and holes[0] and polygon.interiors[0].centroid.distance(polygon.centroid) < 1e-3:
            return Section(diameter=diameter, inner_diameter=holes[0])
    if polygon.area > 4 * x * y * (1 - _CHAMFERS) and _only_corners_cut(polygon):
        return Section(width=size(2 * x), height=size(2 * y))
    is_linear = kind not in BLOCKS
    is_ducted = bool(polygon.interiors) and polygon.area > (1 - _DUCTS) * solid.area
    for keys in _flanged(polygon) if is_linear and not is_ducted else ():
        try:
            section = Section.model_validate({key: size(value) for key, value in keys.items()})
        except ValueError:
            continue
        if differs(polygon, shapely.Polygon(section.outlines[0], section.outlines[1:])) < 0.005:
            return section
    rings = [
        [(round(a, 5), round(b, 5)) for a, b in ring.coords[:-1]] for ring in (polygon.exterior, *polygon.interiors)
    ]
    web = _thinnest(solid if is_ducted else polygon, kind == "beam") if is_linear else None
    return Section(points=rings[0], holes=rings[1:] or None, width=web)


def _only_corners_cut(polygon: shapely.Polygon) -> bool:
    _, _, x, y = polygon.bounds
    return bool(
        polygon.buffer(3e-4).contains(shapely.box(-x, -0.6 * y, x, 0.6 * y) | shapely.box(-0.6 * x, -y, 0.6 * x, y))
    )


def _flanged(polygon: shapely.Polygon) -> Iterator[dict[str, Any]]:
    """The T, I or box that it might be."""
    if len(shapely.get_coordinates(polygon)) > 30:
        return
    _, _, x, y = polygon.bounds
    found = bands(polygon)
    if len(found) not in (2, 3):
        return
    bottom, web, top = found[0], found[-2], found[-1]
    if polygon.interiors:
        yield {"width": 2 * x, "height": 2 * y, "wall": top.height}
        return
    keys = {"width": web.width, "height": 2 * y, "flange_width": top.width, "flange_thickness": top.height}
    if len(found) == 3:
        keys |= {"bottom_flange_width": bottom.width, "bottom_flange_thickness": bottom.height}
    yield keys


def _thinnest(polygon: shapely.Polygon, is_beam: bool) -> float | None:
    if not is_beam and polygon.area > 0.98 * polygon.convex_hull.area:
        return None
    widths = []
    for view in (polygon,) if is_beam else (polygon, affinity.rotate(polygon, 90, origin=(0, 0))):
        cuts = [chords(view, share * view.bounds[3]) for share in np.linspace(-0.803, 0.801, 17)]
        widths += [(sum if is_beam else min)([b - a for a, b in pieces]) for pieces in cuts if pieces]
    return size(min(widths)) or None
