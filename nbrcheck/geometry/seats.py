"""How far a precast beam or slab lies on each of its supports."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from nbrcheck.geometry.contacts import REACH, Layout, Placed
from nbrcheck.geometry.dimensions import Form
from nbrcheck.geometry.mesh import Points, area_vectors
from nbrcheck.model.position import Seating

#: Faces further apart than this have a joint between them, and were not cast together. Metres.
_JOINT = 0.004
_UP, _DOWN = 1, -1


class Seats:
    def __init__(self, layout: Layout[Placed], ids: list[str]) -> None:
        self._layout, self._ids = layout, ids
        self._known: dict[tuple[Form, int], dict[float, Points]] = {}

    def of(self, n: int, supports: list[int], is_precast: bool) -> list[Seating]:
        """Of a level member that is said to be precast, or is drawn laid on its supports or apart from them."""
        layout = self._layout
        contacts = [contact for contact in layout.contacts[n] if contact.other in supports]
        slope = layout.axes[n, 2, 2] if layout.pieces[n].kind == "beam" else np.hypot(*layout.axes[n, 2, :2])
        if abs(slope) > 1e-3 or len(contacts) < len(supports):
            return []
        # A beam laid on two supports or more needs its seats, with a joint or without.
        is_laid = layout.pieces[n].kind == "beam" and len(contacts) > 1
        if is_laid and all(any(self._levels(n, contact.other)) for contact in contacts):
            seats = [self._seat(n, contact.other) for contact in contacts]
            if all(seat.length for seat in seats):
                return seats
        for contact in () if is_precast else contacts:
            apart = min(layout.overlap(n, contact, axis) for axis in range(3)) < -_JOINT
            if not apart and not any(low - high > _JOINT for low, high in self._levels(n, contact.other)):
                return []
        return [self._seat(n, contact.other) for contact in contacts]

    def _faces(self, n: int, way: int) -> dict[float, Points]:
        """The level triangles that look one way, in plan, by their level; before the piece's shift."""
        form = self._layout.forms[n]
        if (form, way) not in self._known:
            corners = form.mesh.vertices[form.mesh.triangles]
            vectors = area_vectors(corners)
            corners = corners[way * vectors[:, 2] > 0.999 * np.linalg.norm(vectors, axis=1)]
            levels = corners[:, :, 2].mean(axis=1).round(3)
            self._known[form, way] = {level: corners[levels == level, :, :2] for level in set(levels.tolist())}
        return self._known[form, way]

    def _levels(self, n: int, other: int) -> Iterator[tuple[float, float]]:
        """Each level of an underside of one, with that of a top of the other just below it."""
        up, down = (float(self._layout.pieces[k].shift[2]) for k in (n, other))
        for low in self._faces(n, _DOWN):
            for high in self._faces(other, _UP):
                if -_JOINT < low + up - high - down < REACH + _JOINT:
                    yield low + up, high + down

    def _plan(self, n: int, way: int, level: float) -> BaseGeometry:
        shift = self._layout.pieces[n].shift
        corners = self._faces(n, way)[round(level - float(shift[2]), 3)]
        return shapely.union_all(shapely.polygons(corners + shift[:2]), grid_size=1e-5)

    def _seat(self, n: int, other: int) -> Seating:
        layout = self._layout
        shared = (self._plan(n, _DOWN, a).intersection(self._plan(other, _UP, b)) for a, b in self._levels(n, other))
        seat = shapely.union_all([each for each in shared if each.area > 1e-5])
        if seat.is_empty:
            return Seating.model_construct(element=self._ids[other], length=0.0)
        corners = shapely.get_coordinates(shapely.oriented_envelope(seat))[:4]
        if layout.pieces[n].kind == "beam":
            length = np.ptp(corners @ layout.axes[n, 2, :2])
        else:
            length = np.hypot(*np.diff(corners, axis=0).T).min()
        places = [(x, y) for x, y in corners.round(4).tolist()]
        return Seating.model_construct(element=self._ids[other], length=round(float(length), 3), corners=places)
