"""The solid of a member that a model file places by its `axis`, its `outline` or its `at`."""

from __future__ import annotations

import math

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from nbrcheck.geometry.dimensions import LINEAR, UPRIGHT, WALLS, Form
from nbrcheck.geometry.mesh import Mesh, Points, area_vectors, cross, extruded, extruded_polygon
from nbrcheck.model import Element
from nbrcheck.model.element import BLOCKS

#: The size taken for a member that gives none: enough to meet its neighbours.
_UNKNOWN = 0.1
_UP = np.eye(3)[2]
_FARTHEST = 1e8


class TypedSolids:
    """Members of one shape share a form."""

    def __init__(self) -> None:
        self._known: dict[object, Form | None] = {}

    def of(self, element: Element) -> tuple[Form, Points] | None:
        """Its form, and the shift that puts it in its place."""
        given = element.outline if element.kind == "slab" else _axis(element)
        if not given or not np.abs(points := np.array(given)).max() < _FARTHEST:
            return None
        shift, sizes = points[0], _sizes(element)
        points = (points - shift).round(7) + 0.0
        voids = [np.array(ring) - shift for ring in element.voids or ()]
        key = element.kind, sizes, element.rotation, points.tobytes(), *(ring.tobytes() for ring in voids)
        if key not in self._known:
            if element.kind == "slab":
                self._known[key] = _slab(points, voids, sizes[1])
            else:
                self._known[key] = _bar(element.kind or "", points, *sizes, element.rotation or 0.0)
        return (form, shift) if (form := self._known[key]) else None


def plan_outline(element: Element, centre: list[float]) -> shapely.Polygon:
    """Its `section`, turned as it stands, about a point in plan."""
    assert element.section
    cos, sin = math.cos(element.rotation or 0), math.sin(element.rotation or 0)
    return shapely.Polygon(np.array(element.section.outlines[0]) @ [[cos, sin], [-sin, cos]] + centre[:2])


def _axis(element: Element) -> list[list[float]] | None:
    if element.axis and element.kind in (*LINEAR, *WALLS):
        return element.axis
    depth = element.height if element.kind in BLOCKS else element.length
    if element.kind in (*BLOCKS, "pile", "caisson") and element.at and len(element.at) == 3 and element.section:
        return [[*element.at[:2], element.at[2] - (depth or 1.0)], element.at]
    return None


def _sizes(element: Element) -> tuple[float, float]:
    if element.kind in WALLS:
        return element.thickness or _UNKNOWN, element.height or _UNKNOWN
    if element.kind == "slab" or element.section is None:
        return _UNKNOWN, element.thickness or _UNKNOWN
    width, height = np.ptp(element.section.outlines[0], axis=0).tolist()
    return width, height


def _form(mesh: Mesh, axes: Points, is_box: bool) -> Form:
    local = mesh.vertices @ axes.T
    low, high = local.min(axis=0), local.max(axis=0)
    return Form(mesh, axes, np.array([*(low + high)[:2] / 2, low[2]]) @ axes, high - low, is_box)


def _bar(kind: str, points: Points, width: float, height: float, rotation: float) -> Form | None:
    is_upright = kind in (*UPRIGHT, *BLOCKS)
    start, end = points[[0, -1]] if not is_upright or points[-1, 2] >= 0 else points[[-1, 0]]
    length = math.dist(start, end)
    line = shapely.LineString(points[:, :2]).simplify(0.01)
    if not is_upright and len(line.coords) > 2:
        return _bent(kind, points, line, width, height)
    if length < 1e-3:
        return None
    z = (end - start) / length
    stands = is_upright or abs(z[2]) > 0.999
    x = np.array([math.cos(rotation), math.sin(rotation), 0]) if stands else cross(_UP, z)
    x = x - (x @ z) * z if abs(x @ z) < 0.99 else cross(_UP, z)
    x = x / math.sqrt(x @ x)
    axes = np.array([x, cross(z, x), z])
    top = height / 2 if stands or kind not in ("beam", *WALLS) else 0.0
    ring = [(-width / 2, top - height), (width / 2, top - height), (width / 2, top), (-width / 2, top)]
    prism = extruded([ring], (0, 0, length))
    mesh = Mesh(prism.vertices @ axes + start, prism.triangles)
    form = _form(mesh, axes[[2, 0, 1]] if kind in WALLS else axes, True)
    form.laid_out[kind, None] = [points], 0.0
    return form


def _bent(kind: str, points: Points, line: BaseGeometry, width: float, height: float) -> Form:
    plan = line.buffer(width / 2, cap_style="flat", join_style="mitre")
    bottom, top = points[:, 2].min() - height, points[:, 2].max()
    prism = extruded_polygon(plan, top - bottom)
    axes = np.eye(3) if kind in WALLS else np.eye(3)[[1, 2, 0]]
    form = _form(Mesh(prism.vertices + bottom * _UP, prism.triangles), axes, False)
    form.outline, form.is_curved = shapely.box(-width / 2, -height / 2, width / 2, height / 2), True
    form.laid_out[kind, None] = [points], 0.0
    return form


def _slab(points: Points, voids: list[Points], thickness: float) -> Form | None:
    normal = area_vectors(np.stack([0 * points, points, np.roll(points, -1, axis=0)], axis=1)).sum(axis=0)
    if abs(normal[2]) < 1e-4:
        return None
    z = normal / math.copysign(math.sqrt(normal @ normal), normal[2])
    x = max(np.diff(points, axis=0), key=lambda side: side @ side)
    x = x - (x @ z) * z
    x = x / math.sqrt(x @ x)
    axes = np.array([x, cross(z, x), z])
    whole, *holes = (shapely.Polygon(ring @ axes[:2].T).buffer(0) for ring in (points, *voids))
    plan = max(shapely.get_parts(whole.difference(shapely.union_all(holes))), key=lambda part: part.area, default=None)
    if plan is None or plan.area < 1e-4:
        return None
    prism = extruded_polygon(plan, -thickness)
    return _form(Mesh(prism.vertices @ axes, prism.triangles), axes, plan.area > 0.999 * plan.envelope.area)
