"""The outline of a profile definition, in metres and in the profile's own axes."""

from __future__ import annotations

import math
from collections.abc import Sequence

from nbrcheck.geometry.body import BrokenGeometry
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import Entity

Point = tuple[float, float]
Ring = tuple[Point, ...]

#: How far a circle's chords may lie inside it, in metres.
_SAGITTA = 1e-4
_DEEPEST = 4


class _NeedsKernel(Exception):
    """A curve or a profile of a kind that is not drawn here."""


class Outlines:
    def __init__(self, document: Document) -> None:
        self._scale, self._angle = document.units.length, document.units.angle
        self._axes = document.placements.axes
        self._known: dict[int, tuple[Ring, ...] | None] = {}

    def of(self, profile: Entity) -> tuple[Ring, ...] | None:
        """The outer boundary, then each hole; None if it takes a geometry kernel."""
        key = profile.id()
        if key not in self._known:
            try:
                self._known[key] = tuple(map(_closed, self._rings(profile)))
            except _NeedsKernel:
                self._known[key] = None
        return self._known[key]

    def _rings(self, profile: Entity) -> list[list[Point]]:
        kind, get = profile.is_a(), profile.get_argument

        def sizes(*names: str) -> list[float]:
            found = [(getattr(profile, name) or 0) * self._scale for name in names]
            if min(found) < 0:
                raise ValueError("a negative size")
            return found

        if kind == "IfcRectangleProfileDef":
            return [_rectangle(get(3) * self._scale / 2, get(4) * self._scale / 2, 0)]
        if kind in ("IfcArbitraryClosedProfileDef", "IfcArbitraryProfileDefWithVoids"):
            return [self._curve(curve) for curve in (get(2), *(get(3) if kind.endswith("Voids") else ()))]
        if kind == "IfcCircleProfileDef":
            return [_circle(*sizes("Radius"))]
        if kind == "IfcCircleHollowProfileDef":
            radius, wall = sizes("Radius", "WallThickness")
            return [_circle(radius), _circle(radius - wall)]
        if kind == "IfcRectangleHollowProfileDef":
            x, y, wall, inner, outer = sizes("XDim", "YDim", "WallThickness", "InnerFilletRadius", "OuterFilletRadius")
            return [_rectangle(x / 2, y / 2, outer), _rectangle(x / 2 - wall, y / 2 - wall, inner)]
        if kind == "IfcIShapeProfileDef" and not getattr(profile, "FlangeSlope", None):
            b, h, web, flange, r = sizes(
                "OverallWidth", "OverallDepth", "WebThickness", "FlangeThickness", "FilletRadius"
            )
            fillet = _arc((web / 2 + r, h / 2 - flange - r), r, math.pi, -math.pi / 2, 3)
            quarter = [*fillet, (b / 2, h / 2 - flange), (b / 2, h / 2)]
            half = [(x, -y) for x, y in reversed(quarter)] + quarter
            return [half + [(-x, -y) for x, y in half]]
        raise _NeedsKernel

    def _point(self, coordinates: Sequence[float]) -> Point:
        return coordinates[0] * self._scale, coordinates[1] * self._scale

    def _curve(self, curve: Entity, depth: int = 0) -> list[Point]:
        kind, get = curve.is_a(), curve.get_argument
        if kind == "IfcPolyline":
            return [self._point(point.get_argument(0)) for point in get(0)]
        if kind == "IfcIndexedPolyCurve":
            listed = dict(enumerate(map(self._point, get(0).get_argument(0)), start=1))
            points = [] if get(1) else list(listed.values())
            for segment in get(1) or ():
                corners = [listed[n] for n in segment.get_argument(0)]
                points += _through(*corners) if segment.is_a() == "IfcArcIndex" else corners
            return points
        if kind == "IfcCircle":
            x, y = self._axes(get(0))[:2, 3].tolist()
            return [(x + a, y + b) for a, b in _circle(get(1) * self._scale)]
        if kind == "IfcTrimmedCurve" and get(0).is_a() == "IfcCircle":
            return self._trimmed(curve)
        if kind != "IfcCompositeCurve" or depth > _DEEPEST:
            raise _NeedsKernel
        points = []
        for segment in get(0):
            if not segment.is_a("IfcCompositeCurveSegment"):
                raise _NeedsKernel
            part = self._curve(segment.get_argument(2), depth + 1)[:: 1 if segment.get_argument(1) else -1]
            # Exporters get a segment's sense wrong; its ends tell.
            if points and math.dist(points[-1], part[-1]) < math.dist(points[-1], part[0]):
                part.reverse()
            points += part
        return points

    def _trimmed(self, curve: Entity) -> list[Point]:
        circle = curve.get_argument(0)
        axes = self._axes(circle.get_argument(0))
        x, y = axes[:2, 3].tolist()
        turn, hand = math.atan2(axes[1, 0], axes[0, 0]), math.copysign(1, axes[2, 2])
        angles = []
        for trims in (curve.get_argument(1), curve.get_argument(2)):
            trim = max(trims, key=lambda trim: trim.is_a() == "IfcCartesianPoint")
            if trim.is_a() == "IfcCartesianPoint":
                a, b = self._point(trim.get_argument(0))
                angles.append(math.atan2(b - y, a - x))
            else:
                angles.append(turn + hand * trim.get_argument(0) * self._angle)
        sense = hand if curve.get_argument(3) else -hand
        sweep = (sense * (angles[1] - angles[0])) % math.tau or math.tau
        return _arc((x, y), circle.get_argument(1) * self._scale, angles[0], sense * sweep)


def _closed(points: list[Point]) -> Ring:
    ring = [(round(x, 9), round(y, 9)) for x, y in points]
    ring = [point for n, point in enumerate(ring) if math.dist(point, ring[n - 1]) > 1e-6]
    if len(ring) < 3:
        raise BrokenGeometry("its profile has no area", "seu perfil não tem área")
    return tuple(ring)


def _sides(radius: float) -> int:
    return 4 * min(48, max(6, math.ceil(math.pi / math.sqrt(2 * _SAGITTA / radius) / 4)))


def _arc(centre: Point, radius: float, start: float, sweep: float, steps: int = 0) -> list[Point]:
    steps = steps or max(2, math.ceil(_sides(radius) * abs(sweep) / math.tau - 1e-6))
    angles = (start + sweep * n / steps for n in range(steps + 1))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def _circle(radius: float) -> list[Point]:
    return _arc((0, 0), radius, 0, math.tau)[:-1]


def _rectangle(x: float, y: float, radius: float) -> list[Point]:
    if not min(x, y) > 0:
        raise BrokenGeometry("its profile has no area", "seu perfil não tem área")
    if not radius:
        return [(-x, -y), (x, -y), (x, y), (-x, y)]
    x, y = x - radius, y - radius
    centres = ((x, y), (-x, y), (-x, -y), (x, -y))
    return [point for n, centre in enumerate(centres) for point in _arc(centre, radius, n * math.pi / 2, math.pi / 2)]


def _through(start: Point, middle: Point, end: Point) -> list[Point]:
    """The arc through three points."""
    b, c = complex(*middle) - complex(*start), complex(*end) - complex(*start)
    turn = (b.conjugate() * c).imag
    if abs(turn) < 1e-9 * abs(b) * abs(c) or not turn:
        return [start, middle, end]
    centre = (abs(c) ** 2 * b - abs(b) ** 2 * c) * 1j / (2 * turn)
    first, last = (math.atan2(point.imag, point.real) for point in (-centre, c - centre))
    sense = math.copysign(1, turn)
    sweep = sense * ((sense * (last - first)) % math.tau)
    return _arc((start[0] + centre.real, start[1] + centre.imag), abs(centre), first, sweep)
