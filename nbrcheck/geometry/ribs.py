"""The ribs of a slab, from a level cut through them."""

from __future__ import annotations

import math
from itertools import pairwise
from statistics import median
from typing import Any, NamedTuple

import numpy as np
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from nbrcheck.geometry import slices
from nbrcheck.geometry.mesh import Mesh, area_vectors
from nbrcheck.geometry.section_shapes import chords, size
from nbrcheck.model.detailing import Ribs

#: Ribs farther apart than this are beams.
_FARTHEST = 2.0


class Stripes(NamedTuple):
    width: float
    spacing: float


def stripes(cut: BaseGeometry) -> list[Stripes | None]:
    """The even stripes that lines along x cross, and those that lines along y do."""
    found: list[Stripes | None] = []
    for view in () if cut.is_empty else (cut, affinity.rotate(cut, 90, origin=(0, 0))):
        _, bottom, _, top = view.bounds
        row = max((chords(view, bottom + t * (top - bottom)) for t in (0.213, 0.347, 0.461, 0.587, 0.739)), key=len)
        steps = [b[0] - a[0] for a, b in pairwise(row)]
        is_even = len(steps) >= 2 and sum(abs(step / median(steps) - 1) < 0.15 for step in steps) >= 0.6 * len(steps)
        if is_even and median(steps) < _FARTHEST:
            found.append(Stripes(size(median(b - a for a, b in row)), size(median(steps))))
        else:
            found.append(None)
    return found


def ribbed_fields(own: Mesh, depth: float, rotation: float) -> dict[str, Any]:
    """Of a slab in its own axes, with its underside at z = 0; nothing if it is solid."""
    corners = own.vertices[own.triangles]
    facing, levels = area_vectors(corners)[:, 2], corners[:, :, 2].mean(axis=1)
    soffits = (facing < 0) & (levels > 0.03) & (levels < depth - 0.01)
    if -facing[soffits].sum() < 0.2 * facing[levels > depth - 0.005].sum() or not soffits.any():
        return {}
    order = np.argsort(levels[soffits])
    areas = np.cumsum(-facing[soffits][order])
    soffit = float(levels[soffits][order][np.searchsorted(areas, 0.6 * areas[-1])])
    ways = stripes(slices.cut(own, 0.513 * soffit))
    if not (found := [way for way in ways if way]):
        return {}
    fields: dict[str, Any] = {"thickness": size(depth), "slab_type": "ribbed"}
    fields["spanning"] = "two_way" if len(found) == 2 else "one_way"
    if len(found) == 1:
        fields["span_direction"] = round((rotation + (math.pi / 2 if ways[0] else 0)) % math.pi, 9)
    # A hollow-core plank is closed below, and its flanges are no topping.
    if any(stripes(slices.cut(own, 0.004))):
        width, spacing = min(way.width for way in found), max(way.spacing for way in found)
        fields["ribs"] = Ribs(width=width, spacing=spacing, topping=size(depth - soffit))
    return fields
