"""Bars that stop within a span, against the shifted diagram of moments."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import Face, Layer, layers_of
from nbrcheck.mechanics.concrete.demands import force_of
from nbrcheck.mechanics.concrete.layout import opposite
from nbrcheck.mechanics.concrete.outline import section_of
from nbrcheck.mechanics.concrete.spans import is_continuous, support_faces
from nbrcheck.model import BarGroup, Element, ForceRow
from nbrcheck.model.record import Area, Coordinate, Moment, Size

#: A tip this near an end of the member, or the face of an end support, is in that support. Metres.
_AT_END = 0.1
#: Rows within this many depths of each other draw the diagram between them.
_CLOSE = 2.0
#: Near a point of no moment, this share of the peak is within the rounding of a diagram.
_ROUNDING = 0.02
_RAMP = (0.0, 0.25, 0.5, 0.75, 1.0)


@dataclass(frozen=True)
class Cut:
    """A section near the tip of a bar: the moment on the shifted diagram, and the steel that is anchored there."""

    PATH: ClassVar[str] = "forces."

    x: Coordinate
    Md: Moment
    As: Area
    _row: ForceRow
    _bar: BarGroup

    @property
    def row(self) -> ForceRow:
        """A row with no forces, where the bars that stop are still present."""
        return self._row

    @property
    def bar(self) -> BarGroup:
        return self._bar


class _Station(NamedTuple):
    x: float
    M: float
    V: float | None


class _Tip(NamedTuple):
    layer: Layer
    x: float
    #: +1 where the bars run on towards greater x.
    inward: int


def _length(element: Element) -> float | None:
    return element.length or element.span


def _layers(context: Context, element: Element, face: Face) -> list[Layer]:
    return [layer for layer in layers_of(context, element, False) if layer.face != opposite(face)]


def _tips(context: Context, element: Element, face: Face) -> list[_Tip]:
    """Those away from the end supports, and not in a lap: other rules judge those."""
    low, high = _AT_END, (_length(element) or float("inf")) - _AT_END
    if faces := support_faces(element):
        low = low if faces[0].interior or faces[0].start > 1 else max(low, faces[0].end)
        high = high if faces[-1].interior or faces[-1].end < high - 1 else min(high, faces[-1].start)
    layers = _layers(context, element, face)
    found = [
        _Tip(layer, x, inward)
        for layer in layers
        for x, inward in ((layer.group.start, 1), (layer.group.end, -1))
        if x is not None and low < x < high
    ]

    def lapped(tip: _Tip) -> bool:
        own = tip.layer.group
        return any(
            other.inward != tip.inward and other.layer is not tip.layer and abs(other.x - tip.x) <= lap.length + 0.01
            for other in found
            for lap in (own.lap, other.layer.group.lap)
            if lap and lap.length and (other.x - tip.x) * tip.inward > -0.01
        )

    return [tip for tip in found if not lapped(tip)]


@function(cached=True)
def curtailed_faces(context: Context, element: Element) -> list[Face]:
    """The faces on which some bars stop within the member. Measured bars of a slab have no place along x."""
    groups = [g for g in element.reinforcement or () if g.role in ("bottom", "top", "longitudinal")]
    if all(g.start is None and g.end is None for g in groups) or (element.per_metre and groups[0].measured):
        return []
    faces: tuple[Face, ...] = ("bottom", "top")
    return [face for face in faces if _tips(context, element, face)]


@function
def bars_on(context: Context, element: Element, face: Face) -> list[BarGroup]:
    return [layer.group for layer in _layers(context, element, face)]


def _end_shears(rows: list[ForceRow], length: float, peak: float) -> tuple[float, float] | None:
    """The greatest at each support of a simple span, if they are enough to raise its peak; one with no x is both."""
    if any(row.x is None and row.V for row in rows):
        first = last = max(abs(force_of(row, "V")) for row in rows)
    else:
        first, last = (
            max((abs(row.V) for row in rows if row.V and row.x is not None and abs(row.x - end) <= _AT_END), default=0)
            for end in (0.0, length)
        )
    return (first, last) if first * last * length >= (first + last) * peak > 0 else None


class _Diagram:
    """The moment that stretches one face. Loads act downwards, so that between supports the diagram is concave."""

    def __init__(self, element: Element, rows: list[ForceRow], face: Face, height: float, fullest: bool) -> None:
        self.sags, self.fullest, self.close = face == "bottom", fullest, _CLOSE * height
        self.simple = element.continuous is False and not element.cantilever
        if fullest and self.sags and not self.simple and not element.cantilever and not is_continuous(element):
            # With no hogging anywhere, no diagram is fuller than that of a simple span.
            self.simple = len(element.supported_by or ()) <= 2 and all(force_of(row, "M") >= 0 for row in rows)
        sign, placed = 1 if self.sags else -1, dict[float, _Station]()
        self.unplaced = max((sign * force_of(r, "M") for r in rows if r.x is None), default=0.0)
        for row in rows:
            if row.x is not None and row.M is not None:
                old = placed.get(row.x, _Station(row.x, sign * row.M, None))
                shear = old.V if row.V is None else max(abs(row.V), old.V or 0)
                placed[row.x] = _Station(row.x, max(old.M, sign * row.M), shear)
        if placed and (length := _length(element)):
            self.close = max(self.close, length / 10)
            root = max(placed.values(), key=lambda each: abs(each.M)).x
            free = [0.0, length] if self.simple else [length * (root < length / 2)] if element.cantilever else []
            shears = {row.x: abs(row.V) for row in rows if row.x is not None and row.V is not None}
            placed |= {x: _Station(x, 0.0, shears.get(x)) for x in free if all(abs(x - at) > _AT_END for at in placed)}
        self.stations = sorted(placed.values())
        self.xs = [each.x for each in self.stations]
        self.peak = max(self.unplaced, *(each.M for each in self.stations), 0.0)
        self.length = _length(element) or 0.0
        self.slopes = _end_shears(rows, self.length, self.peak) if self.sags and self.simple else None
        self.is_concave = self.sags and self.simple and len({r.case for r in rows if r.M}) == 1

    def _ceiling(self, x: float) -> float:
        """A simple span's moment rises from each support no faster than under its shear there."""
        return max(min(self.slopes[0] * x, self.slopes[1] * (self.length - x)), 0.0) if self.slopes else math.inf

    def _extended(self, n: int, x: float) -> list[float]:
        """The chords beside the gap before station `n`, drawn on to `x`: one concave diagram lies under them."""
        pairs = [self.stations[k : k + 2] for k in (n - 2, n) if self.is_concave and 0 <= k < len(self.stations) - 1]
        return [a.M + (b.M - a.M) * (x - a.x) / (b.x - a.x) for a, b in pairs]

    def at(self, x: float) -> float:
        n = bisect_left(self.xs, x)
        near = self.stations[max(n - 1, 0) : n + 1]
        if not near:
            return 0.0
        # Shear is the diagram's slope, and is greatest at the supports.
        steep = [each.M + each.V * abs(x - each.x) * (1 if self.sags else -1) for each in near if each.V]
        if len(near) == 1:
            return near[0].M if self.fullest else 0.0 if self.sags else max(steep, default=0.0)
        a, b = near
        chord = a.M + (b.M - a.M) * (x - a.x) / (b.x - a.x)
        if b.x - a.x <= self.close:
            return chord
        if not self.sags:
            return chord if self.fullest else min(max(steep, default=0.0), chord)
        if self.fullest:
            return max(min([max(a.M, b.M), self._ceiling(x), *steep, *self._extended(n, x)]), chord)
        return chord if self.simple or min(a.M, b.M) <= 0 else 0.0

    def within(self, x: float, reach: float) -> float:
        inner = self.stations[bisect_left(self.xs, x - reach) : bisect_right(self.xs, x + reach)]
        apex = self.length * (self.slopes[1] / sum(self.slopes) if self.slopes else 0.5)
        ends = [
            self.at(x - reach),
            self.at(x + reach),
            min(self.unplaced, self._ceiling(min(max(apex, x - reach), x + reach))) * self.fullest,
        ]
        return max(*ends, *(each.M for each in inner))


@function
def weakest_cut(
    context: Context,
    element: Element,
    face: Face,
    rows: list[ForceRow],
    lb: list[Size],
    idle: float,
    shift: Size,
    fullest: bool,
) -> Cut:
    """Where the anchored steel is least for the moment within `shift` of the section.

    `lb` goes with `bars_on`. A bar counts in proportion to its length from the tip, and not at all within `idle`
    diameters of it. Between rows the diagram is the greatest that they allow if `fullest`, else the least.
    """
    layers, tips = _layers(context, element, face), _tips(context, element, face)
    if all(row.M is None for row in rows):
        raise Missing("forces.M")
    diagram = _Diagram(element, rows, face, section_of(context, element).height or 0, fullest)
    ramps = {id(layer): length for layer, length in zip(layers, lb, strict=True)}
    own = {id(layer): [tip for tip in tips if tip.layer is layer] for layer in layers}
    areas = {id(layer): layer.area / (2 if layer.face == "around" else 1) for layer in layers}

    def share(layer: Layer, x: float) -> float:
        group = layer.group
        if (group.start is not None and x < group.start) or (group.end is not None and x > group.end):
            return 0.0
        run = min(((x - tip.x) * tip.inward for tip in own[id(layer)]), default=ramps[id(layer)])
        return 0.0 if run < idle * layer.bars.diameter else min(run / ramps[id(layer)], 1.0)

    def steel(x: float) -> float:
        return sum(areas[id(layer)] * share(layer, x) for layer in layers)

    def cut(tip: _Tip, x: float, M: float) -> tuple[float, float, float, float, _Tip]:
        area = steel(x)
        return M / max(area, 1e-9) if area or _ROUNDING * diagram.peak < M else 0.0, x, M, area, tip

    cuts = []
    for tip in tips:
        group, ramp = tip.layer.group, ramps[id(tip.layer)]
        low, high = group.start or 0.0, _length(element) or tip.x + ramp if group.end is None else group.end
        runs = [idle * tip.layer.bars.diameter - 1e-6, *(ramp * step for step in _RAMP)]
        places = [tip.x + tip.inward * run for run in runs] + [(low + high) / 2]
        places += [x - tip.inward * shift for x in diagram.xs if 0 < (x - tip.x) * tip.inward - shift < ramp]
        cuts += [cut(tip, x, max(diagram.within(x, shift), 0.0)) for x in places if low <= x <= high]
    if diagram.unplaced > 0 and not fullest:
        # A moment with no place acts somewhere: at best, where most steel is anchored on both sides.
        def around(x: float) -> float:
            return min((x - shift, x, x + shift), key=steel)

        best = max(
            (around(min(max(x, shift), (_length(element) or x + shift) - shift)) for _, x, *_ in cuts), key=steel
        )
        ends = [x for x in (_AT_END, (_length(element) or 0) - _AT_END) if x > 0]
        cuts.append(cut(tips[0], max([best, *(() if diagram.sags else ends)], key=steel), diagram.unplaced))
    ratio, x, M, area, tip = max(cuts, key=lambda each: each[0])
    inside = ForceRow.model_construct(x=tip.x + tip.inward * 1e-3)
    return Cut(x, M if ratio else 0.0, area, inside, tip.layer.group)
