"""The shape of a column's section: its leaves, its corners and its principal axes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations
from typing import ClassVar

from nbrcheck.language.functions import function
from nbrcheck.mechanics.concrete.outline import Point, chords, edges, sides
from nbrcheck.model import Section
from nbrcheck.model.record import Angle, Inertia, Size
from nbrcheck.model.section import Outline, moments

#: Two faces bound a leaf when they are parallel to within 20°, and a corner turns by at least 50°.
_PARALLEL, _CORNER = math.cos(math.radians(20)), math.cos(math.radians(50))
#: In metres: a hole with shorter sides is a duct, and a shorter side is a chamfer or a groove.
_DUCT, _CHAMFER = 0.4, 0.05


@dataclass(frozen=True)
class Leaf:
    """A rectangle of the section, as long as the concrete lets it be. `held` counts its ends that meet another."""

    PATH: ClassVar[str] = "section."

    length: Size
    thickness: Size
    held: float
    _centre: Point
    _angle: float

    @property
    def along_x(self) -> bool:
        """Whether it lies nearer to x than to y, so that Mx bends it out of its plane."""
        return abs(math.cos(self._angle)) >= abs(math.sin(self._angle))

    def local(self, x: float, y: float) -> Point:
        """Along the leaf and across it, from its centre."""
        return in_axes((x - self._centre[0], y - self._centre[1]), self._angle)

    def point(self, along: float, across: float) -> Point:
        x, y = in_axes((along, across), -self._angle)
        return x + self._centre[0], y + self._centre[1]

    def holds(self, x: float, y: float) -> bool:
        along, across = self.local(x, y)
        return abs(along) <= self.length / 2 + 1e-6 and abs(across) <= self.thickness / 2 + 1e-6


@dataclass(frozen=True)
class Axes:
    """The principal axes, `turn` anticlockwise from x and y. `h_x` is the depth in bending about the first."""

    PATH: ClassVar[str] = "section."

    turn: Angle
    h_x: Size
    h_y: Size
    inertia_x: Inertia
    inertia_y: Inertia


def in_axes(point: Point, angle: float) -> Point:
    """The point in axes turned by `angle`."""
    sin, cos = math.sin(angle), math.cos(angle)
    return point[0] * cos + point[1] * sin, point[1] * cos - point[0] * sin


def _turned(rings: tuple[Outline, ...], angle: float) -> tuple[Outline, ...]:
    return tuple(tuple(in_axes(point, angle) for point in ring) for ring in rings)


@function
def principal_axes(section: Section) -> Axes:
    if section.shape == "polygon":
        area, sx, sy, xx, xy, yy = moments(section.outlines)
        xx, xy, yy = xx - sx * sx / area, xy - sx * sy / area, yy - sy * sy / area
        if abs(xy) > 0.01 * math.sqrt(xx * yy):
            turn = math.atan(2 * xy / (xx - yy)) / 2 if abs(xx - yy) > 1e-9 * xx else math.pi / 4
            us, vs = zip(*_turned(section.outlines, turn)[0], strict=True)
            shift = xy * math.tan(turn)
            return Axes(turn, max(vs) - min(vs), max(us) - min(us), yy - shift, xx + shift)
    width, height = sides(section)
    return Axes(0.0, height, width, section.inertia_x, section.inertia_y)


@function
def leaves_of(section: Section) -> list[Leaf]:
    """None in a round section."""
    if section.shape == "rectangle":
        upright = (section.height or 0) > (section.width or 0)
        return [Leaf(section.greatest_side, section.least_side, 0, (0.0, 0.0), upright * math.pi / 2)]
    return [] if section.is_round else _leaves(section.outlines)


@lru_cache(maxsize=256)
def _leaves(outlines: tuple[Outline, ...]) -> list[Leaf]:
    rings = (outlines[0], *(hole for hole in outlines[1:] if max(math.dist(*e) for e in edges(hole)) >= _DUCT))
    faces = [edge for ring in rings for edge in edges(ring) if math.dist(*edge) > _CHAMFER]
    found: list[Leaf] = []
    for one, other in combinations(faces, 2):
        leaf = _between(rings, one, other)
        if leaf and not any(_is_same(leaf, known) for known in found):
            found.append(leaf)

    def held(leaf: Leaf) -> int:
        ends = [leaf.point(sign * (leaf.length / 2 - 0.01), 0) for sign in (1, -1)]
        cross = [each for each in found if abs(math.cos(each._angle - leaf._angle)) < _PARALLEL]
        # A leaf braces another when it stands out by a fifth of that one's length.
        return sum(any(e.holds(*end) and e.length - leaf.thickness >= leaf.length / 5 for e in cross) for end in ends)

    return [Leaf(leaf.length, leaf.thickness, held(leaf), leaf._centre, leaf._angle) for leaf in found]


def _is_same(one: Leaf, other: Leaf) -> bool:
    return math.dist(one._centre, other._centre) < 0.005 and abs(one.thickness - other.thickness) < 0.005


def _between(rings: tuple[Outline, ...], one: tuple[Point, Point], other: tuple[Point, Point]) -> Leaf | None:
    """The leaf that two faces bound, if concrete fills the gap. It lies to the left of each."""
    angle = math.atan2(one[1][1] - one[0][1], one[1][0] - one[0][0])
    (a, low), (b, _), (c, vc), (d, vd) = (in_axes(point, angle) for point in (*one, *other))
    start, end = max(a, d), min(b, c)
    if c - d < _PARALLEL * math.dist(*other) or end - start <= _CHAMFER:
        return None
    u = (start + end) / 2
    thickness = vd + (vc - vd) * (u - d) / (c - d) - low
    across = chords(_turned(rings, angle - math.pi / 2), u)
    if end - start < thickness / 2 or not any(abs(p + low + thickness) + abs(q + low) < 1e-4 for p, q in across):
        return None
    v = low + thickness / 2
    left, right = next(((p, q) for p, q in chords(_turned(rings, angle), v) if p <= u <= q), (start, end))
    if right - left < thickness - 1e-6:
        return None
    return Leaf(right - left, thickness, 0, in_axes(((left + right) / 2, v), -angle), angle)


@function
def least_thickness(section: Section) -> Size:
    """Of its thinnest leaf; of a section with none, its least width."""
    if section.shape == "rectangle" or section.is_round:
        return section.least_side
    ring = section.outlines[0]
    widths = []
    for a, b in edges(ring):
        levels = [v for _, v in _turned((ring,), math.atan2(b[1] - a[1], b[0] - a[0]))[0]]
        widths.append(max(levels) - min(levels))
    return round(min([*widths, *(leaf.thickness for leaf in leaves_of(section))]), 9)


@function
def corner_count(section: Section) -> float:
    """The corners of its outer face. A chamfered one counts once."""
    lines = [(b[0] - a[0], b[1] - a[1]) for a, b in edges(section.outlines[0]) if math.dist(a, b) > _CHAMFER]
    return sum(
        p[0] * q[0] + p[1] * q[1] < _CORNER * math.hypot(*p) * math.hypot(*q)
        for p, q in zip(lines, (*lines[1:], *lines[:1]), strict=True)
    )
