"""The concrete members as arrays, and which of them hold a point."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Index,
    Ints,
    batches,
    bounds,
    changes,
    cross,
    dot,
    every,
    norm,
    overlapping,
    starts_of,
    total,
    turned,
    unit,
    where,
)
from nbrcheck.geometry.member import Member
from nbrcheck.model.element import BLOCKS

LINEAR = ("beam", "column", "pile", "caisson")
UPRIGHT = ("column", "pile", "caisson")
WALLS = ("wall", "retaining_wall")
PLATES = ("slab", *BLOCKS, *WALLS)

#: Moves a ray off the edges that round coordinates would put it on.
_NUDGE = np.array([1.3e-7, 0.7e-7, 0.0])


class Site:
    """Axes near the building and square to most of it, in which boxes fit tightly and no digits are lost."""

    def __init__(self, members: Sequence[Member]) -> None:
        self.origin, angle = np.zeros(3), 0.0
        if members:
            self.origin = members[0].origin
            x = np.array([member.axes[0] for member in members])
            angles = np.arctan2(x[:, 1], x[:, 0])
            degrees = np.rint(np.degrees(angles)).astype(np.intp) % 90
            angle = angles[degrees == np.bincount(degrees).argmax()][0]
        cos, sin = np.cos(angle), np.sin(angle)
        self.axes = np.array([(cos, sin, 0.0), (-sin, cos, 0.0), (0.0, 0.0, 1.0)])

    def from_world(self, points: Floats) -> Floats:
        return np.asarray((points - self.origin) @ self.axes.T)

    def to_world(self, points: Floats) -> Floats:
        return np.asarray(points @ self.axes + self.origin)


class Concrete:
    """Local axes are the member's, except that a wall's are along, up and across: z is normal to every plate.

    Faces are convex quadrilaterals in site axes; a triangle repeats its last corner.
    """

    def __init__(self, members: Sequence[Member], site: Site) -> None:
        self.members, self.site, self.size = members, site, len(members)
        self._kinds = np.array([member.element.kind or "" for member in members], dtype=str)
        self._of_kinds: dict[tuple[str, ...], Flags] = {}
        self.kind: Ints = np.unique(self._kinds, return_inverse=True)[1]
        self.origin = site.from_world(np.array([member.origin for member in members]))
        self.axes: Floats = np.array([member.axes for member in members]) @ site.axes.T
        self.axes[self.are(WALLS)] = self.axes[self.are(WALLS)][:, [0, 2, 1]] * ((1,), (1,), (-1,))
        self._turns: Floats = np.ascontiguousarray(self.axes.transpose(0, 2, 1))

        counts = np.array([len(member.vertices) for member in members])
        vertices = site.from_world(np.concatenate([member.vertices for member in members]))
        self.low, self.high = bounds(self.to_local(np.repeat(np.arange(self.size), counts), vertices), counts)
        owner = np.repeat(np.arange(self.size), [len(member.triangles) for member in members])
        triangles = np.concatenate([member.triangles for member in members]) + starts_of(counts)[owner, None]
        corners = vertices[triangles]
        areas = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2
        surface = total(owner, norm(areas), self.size)
        leak = norm(np.stack([total(owner, areas[:, axis], self.size) for axis in range(3)], axis=1))
        self.is_open: Flags = leak > 1e-3 * surface
        self.volume = total(owner, dot(corners[:, 0] - self.origin[owner], areas), self.size) / 3
        a, b, c = (self.high - self.low).T
        self.is_box: Flags = (np.abs(self.volume / (a * b * c) - 1) < 2e-4) & (
            np.abs(surface / (2 * (a * b + b * c + c * a)) - 1) < 2e-4
        )
        real = norm(areas) > 1e-10
        kept, self.faces = _paired(vertices, triangles[real], unit(areas[real]))
        self.face_member, self.normals = owner[real][kept], unit(areas[real][kept])
        self.is_crooked = self._crooked(owner, areas, surface)
        self._boxes = self.boxes(np.arange(self.size), self.low - 1e-5, self.high + 1e-5)

        # The faces that a ray along a member's z can cross, for members that are not plain boxes.
        faces = where(~self.is_box[self.face_member])
        rise = dot(self.normals[faces], self.axes[self.face_member[faces], 2])
        faces = faces[np.abs(rise) > 1e-6]
        self._lid_member = self.face_member[faces]
        self._lids = self.corners_in(self._lid_member, self.faces[faces])
        self._lid_normals = turned(self.axes[self._lid_member], self.normals[faces])

    def _crooked(self, owner: Ints, areas: Floats, surface: Floats) -> Flags:
        """Plates that are folded or curved, and beams that are curved in plan: one set of axes does not fit them."""
        thick = (self.high - self.low)[:, 2] > 8 * np.abs(self.volume) / surface + 0.1
        _, up, along = np.abs(turned(self.axes[owner], unit(areas))).T
        oblique = total(owner, norm(areas) * ((up < 0.3) & (along > 0.15) & (along < 0.9)), self.size)
        plate, beam = self.are(("slab", *WALLS)) & ~self.is_open, self.are(("beam",))
        crooked: Flags = (plate & thick) | (beam & (oblique > 0.3 * surface))
        return crooked

    def are(self, kinds: tuple[str, ...]) -> Flags:
        if kinds not in self._of_kinds:
            self._of_kinds[kinds] = np.isin(self._kinds, kinds)
        return self._of_kinds[kinds]

    def supports_of(self, members: Ints) -> tuple[Ints, Ints]:
        """Pairs of a place in `members` and a member that it rests on."""
        numbers = {member.element.id: n for n, member in enumerate(self.members)}
        pairs = [
            (n, numbers[name])
            for n in np.unique(members).tolist()
            for name in self.members[n].element.supported_by or ()
            if name in numbers
        ]
        above, below = np.array(pairs, dtype=np.intp).reshape(-1, 2).T
        place, pair = Index(above, self.size).of(members)
        return place, below[pair]

    def to_local(self, member: Ints, points: Floats) -> Floats:
        return turned(self.axes.take(member, axis=0), points - self.origin.take(member, axis=0))

    def to_site(self, member: Ints, points: Floats) -> Floats:
        return turned(self.axes[member].transpose(0, 2, 1), points) + self.origin[member]

    def corners_in(self, member: Ints, corners: Floats) -> Floats:
        """As `to_local`, for several points to each member."""
        return np.asarray((corners - self.origin.take(member, axis=0)[:, None]) @ self._turns.take(member, axis=0))

    def boxes(self, member: Ints, low: Floats, high: Floats) -> tuple[Floats, Floats]:
        """The boxes in site axes around boxes in these members' axes."""
        centre = self.to_site(member, (low + high) / 2)
        half = turned(np.abs(self.axes[member].transpose(0, 2, 1)), (high - low) / 2)
        return centre - half, centre + half

    def hold(self, member: Ints, points: Floats, margin: Floats | None = None) -> Flags:
        """Whether each member holds each of its row of local points. A margin widens only members that are boxes."""
        slack = 1e-6 if margin is None else margin[:, None, None]
        inside = every((points >= self.low[member, None] - slack) & (points <= self.high[member, None] + slack))
        row, column = np.nonzero(inside & ~self.is_box[member, None])
        for part in batches(np.ones(len(row), dtype=np.intp), 50_000) if len(row) else ():
            inside[row[part], column[part]] = self._by_ray(member[row[part]], points[row[part], column[part]])
        return inside

    def holders(self, points: Floats) -> tuple[Ints, Ints]:
        """Pairs of a point, in site axes, and a member that holds it."""
        point, member = overlapping((points, points), self._boxes)
        inside = self.hold(member, self.to_local(member, points[point])[:, None])[:, 0]
        return point[inside], member[inside]

    def _by_ray(self, member: Ints, points: Floats) -> Flags:
        """Counts the faces that a ray leaves by, less those it enters by, which is right for solids that overlap."""
        points = points + _NUDGE
        flat = np.array([1.0, 1.0, 0.0])
        lids = where(np.isin(self._lid_member, member))
        low, high = box_of(self._lids[lids])
        point, lid = overlapping((points * flat,) * 2, (low * flat, high * flat), (member, self._lid_member[lids]))
        lid = lids[lid]
        normals = self._lid_normals[lid]
        facing = np.sign(normals[:, 2])
        x, y = (self._lids[lid, :, axis] - points[point, axis, None] for axis in (0, 1))
        sides = (x * np.roll(y, -1, axis=1) - y * np.roll(x, -1, axis=1)) * facing[:, None]
        hit = (sides >= 0).all(axis=1)
        ahead = dot(self._lids[lid, 0] - points[point], normals) * facing > 0
        forwards = total(point, facing * (hit & ahead), len(points))
        backwards = total(point, -facing * (hit & ~ahead), len(points))
        inside: Flags = (forwards > 0) | (self.is_open[member] & (backwards > 0))
        return inside


def box_of(corners: Floats) -> tuple[Floats, Floats]:
    """Around each quadrilateral."""
    a, b, c, d = corners[:, 0], corners[:, 1], corners[:, 2], corners[:, 3]
    return np.minimum(np.minimum(a, b), np.minimum(c, d)), np.maximum(np.maximum(a, b), np.maximum(c, d))


def _paired(vertices: Floats, triangles: Ints, normals: Floats) -> tuple[Ints, Floats]:
    """Joins each triangle to the next where they make a flat convex quadrilateral: the first of each, and corners."""
    quads = triangles[:, [0, 1, 2, 2]]
    following = np.roll(triangles, -1, axis=0)
    joins = np.zeros(len(triangles), dtype=bool)
    joined = quads.copy()
    for i in range(3):
        for j in range(3):
            shared = where(
                (triangles[:, i] == following[:, (j + 1) % 3]) & (triangles[:, (i + 1) % 3] == following[:, j])
            )
            joins[shared] = True
            joined[shared] = triangles[shared][:, [i, i, (i + 1) % 3, (i + 2) % 3]]
            joined[shared, 1] = following[shared, (j + 2) % 3]
    corners = vertices[joined]
    edges = np.roll(corners, -1, axis=1) - corners
    joins &= np.abs(dot(edges[:, 0], normals)) < 5e-5
    joins &= (dot(cross(edges, np.roll(edges, -1, axis=1)), normals[:, None]) > -1e-12).all(axis=1)
    joins[-1:] = False
    # In a row of triangles that could each join the next, every other one does.
    place = np.arange(len(joins))
    joins &= (place - np.maximum.accumulate(np.where(changes(joins), place, 0))) % 2 == 0
    kept = where(~np.roll(joins, 1))
    return kept, vertices[np.where(joins[:, None], joined, quads)[kept]]
