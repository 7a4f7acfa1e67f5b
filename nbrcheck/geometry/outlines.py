"""The axis or outline of a solid: what a model file would write to say where the member lies."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from nbrcheck.geometry import slices
from nbrcheck.geometry.dimensions import LINEAR, UPRIGHT, WALLS, Form
from nbrcheck.geometry.mesh import Mesh, Points, volume

#: A hole in a slab with less area than this, in m², is a sleeve.
_SLEEVE = 1e-3


def layout_fields(form: Form, shift: Points, kind: str, depth: float | None = None) -> dict[str, Any]:
    """`axis`, or `outline` and `voids`, and `volume`. `depth` is a beam's, where its solid was cut back at a slab."""
    key = kind, depth
    if key not in form.laid_out:
        form.laid_out[key] = _laid_out(form, kind, depth)
    lines, solid = form.laid_out[key]
    moved = [((line + shift).round(6) + 0.0).tolist() for line in lines]
    fields: dict[str, Any] = {"volume": round(solid, 7) if solid > 1e-7 else None}
    if moved and kind == "slab":
        fields |= {"outline": moved[0], "voids": moved[1:] or None}
    elif moved:
        fields["axis"] = moved[0]
    return fields


def axis_of(form: Form, kind: str) -> Points:
    """Of a linear member, before it is moved to its place."""
    if (kind, None) not in form.laid_out:
        form.laid_out[kind, None] = _laid_out(form, kind, None)
    return form.laid_out[kind, None][0][0]


def _laid_out(form: Form, kind: str, depth: float | None) -> tuple[list[Points], float]:
    solid = float(form.size.prod()) if form.is_box else _volume(form)
    if kind == "slab":
        return _top_face(form), solid
    if kind in WALLS:
        half, height = form.size[0] / 2, form.size[2]
        straight = form.origin + np.array([[-half, 0, height], [half, 0, height]]) @ form.axes
        is_bent = form.size[1] > 2 * form.fields["thickness"] + 0.05
        bent = _middle_line(form, form.fields["thickness"]) if is_bent else None
        return [straight if bent is None else bent], solid
    if kind not in LINEAR:
        return [], solid
    left, bottom, right, top = form.outline.bounds if form.outline else (0, 0, 0, 0)
    y = (bottom + top) / 2
    if kind == "beam":
        y = top if depth is None else depth - form.size[1] / 2
    ends = form.origin + np.array([[(left + right) / 2, y, z] for z in (0, form.size[2])]) @ form.axes
    if kind not in UPRIGHT and form.is_curved and (bent := _middle_line(form, right - left)) is not None:
        ends = bent
    return [ends], solid


def _volume(form: Form) -> float:
    """Solids of one member may overlap, so several are summed by cuts."""
    mesh = form.mesh
    if len(mesh.parts) > 1 and len(mesh.triangles) < 2000:
        own = Mesh(mesh.vertices @ form.axes.T, mesh.triangles, mesh.parts)
        levels = np.unique(own.vertices[:, 2].round(4)).tolist()
        if len(levels) <= 8:
            shares = (0.2113, 0.7887)
            return sum(slices.cut(own, a + t * (b - a)).area * (b - a) / 2 for a, b in pairwise(levels) for t in shares)
    return abs(volume(mesh.vertices[mesh.triangles]))


def _top_face(form: Form) -> list[Points]:
    """Its outline and voids, on the plane of its top. Separate islands lie in one outline, with voids between."""
    plan = form.plan
    islands = [part for part in shapely.get_parts(plan) if part.area > _SLEEVE]
    if not islands:
        return []
    if len(islands) == 1:
        rings = [islands[0].exterior, *islands[0].interiors]
    else:
        hull: Any = plan.convex_hull
        rings = [hull.exterior, *(gap.exterior for gap in shapely.get_parts(hull - plan) if not gap.is_empty)]
        if any(gap.interiors for gap in shapely.get_parts(hull - plan) if not gap.is_empty):
            rings = [hull.exterior]
    normal = form.axes[2]
    level = float(form.origin @ normal) + (form.size[2] if normal[2] > 0.97 else form.fields["thickness"])
    if normal[2] <= 0.97:
        # A flight: its waist lies on the soffit, which the ends may pass.
        corners = form.mesh.vertices[form.mesh.triangles]
        facing = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) @ normal
        level = float(corners[facing.argmin(), 0] @ normal) + form.fields["thickness"]
    found = []
    for ring in rings:
        if shapely.Polygon(ring).area > _SLEEVE:
            xy = shapely.get_coordinates(ring)[:-1]
            found.append(np.column_stack([xy, (level - xy @ normal[:2]) / normal[2]]))
    return found


def _middle_line(form: Form, width: float) -> Points | None:
    """Of a strip that turns in plan: midway between its two long sides."""
    plan = form.plan
    if not isinstance(plan, shapely.Polygon):
        return None
    top = form.bounds[1, 2]
    if plan.interiors:
        middle = shapely.Polygon(plan.exterior).buffer(-width / 2, join_style="mitre")
        if not isinstance(middle, shapely.Polygon) or middle.is_empty:
            return None
        xy = shapely.get_coordinates(middle.exterior)
        return np.column_stack([xy, np.full(len(xy), top)])
    ring = shapely.get_coordinates(shapely.orient_polygons(plan))[:-1]
    sides = np.roll(ring, -1, axis=0) - ring
    heading = np.arctan2(sides[:, 1], sides[:, 0])
    turn = (heading - np.roll(heading, 1) + np.pi) % (2 * np.pi) - np.pi
    # An end is a short side with half a turn about it.
    score = np.abs(turn + np.roll(turn, -1) - np.pi) + np.abs(np.hypot(*sides.T) / width - 1)
    first, second = sorted(np.argsort(score)[:2].tolist())
    one, other = ring[first + 1 : second + 1], np.concatenate([ring[second + 1 :], ring[: first + 1]])
    if min(len(one), len(other)) < 2 or score[[first, second]].max() > 1.5:
        return None
    if len(one) == len(other):
        xy = (one + other[::-1]) / 2
    else:
        one, other = (one, other) if len(one) > len(other) else (other, one)
        across = shapely.shortest_line(shapely.points(one), shapely.LineString(other))
        xy = shapely.get_coordinates(across).reshape(-1, 2, 2).mean(axis=1)
    xy = shapely.get_coordinates(shapely.LineString(xy).simplify(0.005))
    if (xy[-1] - xy[0]) @ form.axes[2 if form.is_curved else 0, :2] < 0:
        xy = xy[::-1]
    return np.column_stack([xy, np.full(len(xy), top)])
