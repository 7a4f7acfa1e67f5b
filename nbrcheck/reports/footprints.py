"""An element seen from above: from its solid, or else from its typed axis, outline or place."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely
from shapely import affinity

from nbrcheck.model import Element
from nbrcheck.model.drawn import Shape
from nbrcheck.reports.solids import Points

_MOST_TRIANGLES = 2000
#: The side given to what has no section. Metres.
_SIDE = 0.15


class Footprint(NamedTuple):
    #: The largest outline comes first.
    rings: list[Points]
    centre: Points
    #: None where the element was given no level.
    top: float | None


def footprint_of(element: Element, shape: Shape | None) -> Footprint | None:
    top: float | None
    if shape is not None and len(shape.triangles):
        if not np.isfinite(shape.vertices).all():
            return None
        area, top = _of_solid(shape, element.kind not in ("column", "pile")), float(shape.vertices[:, 2].max())
    elif points := element.outline or element.axis or (element.at and [element.at]):
        area, top = _of_fields(element, points), max((point[2] for point in points if point[2:]), default=None)
    else:
        return None
    parts = [part for part in shapely.get_parts(area) if isinstance(part, shapely.Polygon) and not part.is_empty]
    if not (parts := sorted(parts, key=lambda part: -part.area)):
        return None
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(parts)]
    return Footprint(rings, shapely.get_coordinates(parts[0].point_on_surface())[0], top)


def _of_solid(shape: Shape, may_be_concave: bool) -> shapely.Geometry:
    hull = shapely.LineString(shape.vertices[:, :2]).convex_hull
    if not may_be_concave or not 12 < len(shape.triangles) <= _MOST_TRIANGLES:
        return hull
    corners = shape.vertices[shape.triangles][:, :, :2]
    u, v = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    areas = (u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]) / 2
    if areas[areas > 0].sum() > 0.98 * hull.area or not (areas > 1e-6).any():
        return hull
    return shapely.union_all(shapely.polygons(corners[areas > 1e-6]), grid_size=0.001).simplify(0.005)


def _of_fields(element: Element, points: list[list[float]]) -> shapely.Geometry:
    flat, section = [point[:2] for point in points], element.section
    if element.outline:
        return shapely.Polygon(flat, [[point[:2] for point in ring] for ring in element.voids or ()]).buffer(0)
    wide = (section and (section.diameter or section.width)) or element.thickness or _SIDE
    if len(flat) > 1 and (line := shapely.LineString(flat)).length > wide:
        return line.buffer(wide / 2, cap_style="flat")
    if section and section.diameter:
        return shapely.Point(flat[0]).buffer(wide / 2, quad_segs=4)
    tall = (section and section.height) or wide
    box = affinity.rotate(
        shapely.box(-wide / 2, -tall / 2, wide / 2, tall / 2), element.rotation or 0, use_radians=True
    )
    return affinity.translate(box, *flat[0])
