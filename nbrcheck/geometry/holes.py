"""The holes and notches of a solid, and where they are."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from nbrcheck.geometry import slices
from nbrcheck.geometry.contacts import LEVEL, REACH, Layout, Placed
from nbrcheck.geometry.dimensions import Form
from nbrcheck.geometry.mesh import Mesh
from nbrcheck.geometry.section_shapes import diameter_of, size
from nbrcheck.model.openings import Opening
from nbrcheck.model.position import Notch

#: A hole narrower than this is for a bolt or a tie.
_LEAST = 0.025
#: A cut that leaves more of the section than this is no notch.
_WHOLE = 0.9
_MOST_CUTS = 40
#: The axes of a block, with the one that it is seen along last.
_VIEWS = ([0, 1, 2], [0, 2, 1], [1, 2, 0])


class _Cut(NamedTuple):
    notch: Notch
    #: Whether it is a square step out of the soffit, at an end.
    is_dapped: bool


class Holes:
    """Works each different solid out once."""

    def __init__(self, layout: Layout[Placed]) -> None:
        self._layout = layout
        self._known: dict[Form, tuple[list[Opening], list[_Cut]]] = {}
        self._rings: dict[Form, list[tuple[list[int], BaseGeometry]]] = {}

    def of_bar(self, n: int) -> tuple[list[Opening], list[Notch]]:
        """Of a beam or column. Concrete that the exporter gave to a member cast with it is not missing."""
        layout, form = self._layout, self._layout.forms[n]
        if form.is_box or form.is_curved or form.is_prism or form.outline is None:
            return [], []
        if form not in self._known:
            own = Mesh((form.mesh.vertices - form.origin) @ form.axes.T, form.mesh.triangles, form.mesh.parts)
            holes = _through(own, form) if layout.pieces[n].kind == "beam" else []
            self._known[form] = holes, _cuts(own, form, holes)
        holes, cuts = self._known[form]
        half = layout.halves[n][2]
        filled = [
            (contact.low[2] + half - REACH, contact.high[2] + half + REACH)
            for contact in layout.contacts[n]
            if layout.pieces[n].is_cast
            and layout.pieces[contact.other].is_cast
            and layout.pieces[contact.other].bears
            and min(layout.overlap(n, contact, axis) for axis in range(3)) > LEVEL / 2
            and (layout.pieces[contact.other].kind != "slab" or layout.pieces[n].kind == "column")
        ]

        def is_filled(start: float, end: float) -> bool:
            return any(a <= start and end <= b for a, b in filled)

        return (
            [hole for hole in holes if not is_filled((hole.x or 0) - hole.along / 2, (hole.x or 0) + hole.along / 2)],
            [notch for notch, is_dapped in cuts if is_dapped or not is_filled(notch.start, notch.end)],
        )

    def of_slab(self, n: int) -> list[Opening]:
        """Those that no column fills, and that no beams or walls frame."""
        layout, found = self._layout, []
        for ring in () if layout.forms[n].is_box else _rings(layout.plan(n)):
            members = (c.other for c in layout.contacts[n] if layout.pieces[c.other].kind != "slab")
            near = [layout.plan(k) for k in members if layout.pieces[k].bears and layout.plan(k).distance(ring) < 0.3]
            if ring.intersection(shapely.union_all(near).buffer(2 * REACH)).length < 0.7 * ring.length:
                at, shape = _shape(ring)
                found.append(Opening.model_validate({"at": at, **shape}))
        return found

    def of_block(self, n: int) -> list[Opening]:
        """Right through a footing or cap, from above or from a side, with no member passing through."""
        layout, form = self._layout, self._layout.forms[n]
        if form.is_box:
            return []
        if form not in self._rings:
            own = (form.mesh.vertices - form.origin) @ form.axes.T - (0, 0, form.size[2] / 2)
            shadows = ((view, slices.shadow(Mesh(own[:, view], form.mesh.triangles))) for view in _VIEWS)
            self._rings[form] = [(view, ring) for view, shadow in shadows for ring in _rings(shadow)]
        found = []
        for view, ring in self._rings[form]:
            centre, shape = _shape(ring)
            point = np.array([*centre, 0.0])[np.argsort(view)]
            if not any(
                layout.pieces[c.other].bears
                and layout.overlap(n, c, view[2]) > layout.halves[n][view[2]] / 2
                and all(c.low[axis] < point[axis] < c.high[axis] for axis in view[:2])
                for c in layout.contacts[n]
            ):
                at = (layout.centres[n] + point @ form.axes)[:2].round(4).tolist()
                found.append(Opening.model_validate({"through": "depth" if view[2] == 2 else "web", "at": at, **shape}))
        return found


def _rings(shape: BaseGeometry) -> list[BaseGeometry]:
    rings = (ring for part in shapely.get_parts(shape) if not part.is_empty for ring in part.interiors)
    return sorted(
        (r for r in rings if np.ptp(shapely.get_coordinates(r), axis=0).min() > _LEAST), key=lambda r: r.bounds
    )


def _shape(ring: BaseGeometry) -> tuple[list[float], dict[str, float]]:
    left, bottom, right, top = ring.bounds
    centre = [round((left + right) / 2, 4) + 0.0, round((bottom + top) / 2, 4) + 0.0]
    diameter = diameter_of(ring)
    if diameter:
        return centre, {"diameter": diameter}
    return centre, {
        "width": round(right - left, 3),
        "height": round(top - bottom, 3),
    }


def _through(own: Mesh, form: Form) -> list[Opening]:
    """What light would pass, from the side and from above."""
    assert form.outline is not None
    left, bottom, right, _ = form.outline.bounds
    found = []
    for through, view, zero in (("web", [2, 1, 0], bottom), ("depth", [2, 0, 1], (left + right) / 2)):
        for ring in _rings(slices.shadow(Mesh(own.vertices[:, view], own.triangles))):
            (x, y), shape = _shape(ring)
            found.append(Opening.model_validate({"through": through, "x": x, "y": round(y - zero, 4), **shape}))
    return sorted(found, key=lambda hole: hole.x or 0)


def _cuts(own: Mesh, form: Form, holes: list[Opening]) -> list[_Cut]:
    assert form.outline is not None
    whole, length = form.outline.area, float(form.size[2])
    left, bottom, right, top = form.outline.bounds
    levels = np.unique(own.vertices[:, 2].round(3))
    if len(levels) > _MOST_CUTS:
        levels = levels[np.unique((levels // 0.04), return_index=True)[1]]
    found: list[_Cut] = []
    for start, end in pairwise(levels.tolist()):
        if end - start < 0.004 or any(abs((start + end) / 2 - (hole.x or 0)) < hole.along / 2 for hole in holes):
            continue
        least, most = sorted((slices.cut(own, start + t * (end - start)) for t in (0.21, 0.79)), key=lambda c: c.area)
        at_end = min(start, length - end) < 0.002
        # An end that is cut askew tapers to nothing.
        is_skew = most.area > 1.02 * least.area and min(end, length - start) < 2 * max(form.size[:2])
        if most.area <= 1e-6 and not at_end:
            found.append(_Cut(Notch(start=start, end=end, height=0.0, remaining=0.0), False))
            continue
        if not 1e-6 < least.area < _WHOLE * whole or is_skew:
            continue
        x0, y0, x1, y1 = least.bounds
        notch = Notch(start=start, end=end, height=size(y1 - y0), remaining=round(least.area / whole, 2))
        is_step = math.isclose(x1 - x0, right - left, abs_tol=0.002) and y1 > top - 0.002 and y0 > bottom + REACH
        is_dapped = at_end and is_step and abs(form.axes[2, 2]) < 0.1
        if found and start - found[-1].notch.end < 0.005:
            before = found.pop()
            notch = min(notch, before.notch, key=lambda each: each.remaining)
            notch = notch.model_copy(update={"start": before.notch.start, "end": end})
            is_dapped |= before.is_dapped
        found.append(_Cut(notch, bool(is_dapped)))
    return [cut for cut in found if cut.notch.end - cut.notch.start > _LEAST]
