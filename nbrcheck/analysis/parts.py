"""The design's elements as lines and plates, in the building's own axes."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any, Literal, NamedTuple

import numpy as np
import shapely

from nbrcheck.analysis.outcome import Array
from nbrcheck.model import Element

Point = tuple[float, float, float]
#: Solids nearer than this touch.
TOUCH = 0.03


class Axes(NamedTuple):
    """The building's axes: their turn from the model's, and their origin."""

    turn: float
    x: float
    y: float

    @property
    def swapped(self) -> bool:
        """Whether its y is the one nearer the model's x."""
        return abs(math.sin(self.turn)) > abs(math.cos(self.turn))

    def local(self, point: Sequence[float]) -> Point:
        c, s, x, y = math.cos(self.turn), math.sin(self.turn), point[0] - self.x, point[1] - self.y
        return round(c * x + s * y, 5), round(c * y - s * x, 5), round(point[2], 5) if len(point) > 2 else 0.0

    def world(self, point: Sequence[float]) -> Point:
        c, s, x, y = math.cos(self.turn), math.sin(self.turn), float(point[0]), float(point[1])
        return self.x + c * x - s * y, self.y + s * x + c * y, float(point[2]) if len(point) > 2 else 0.0


def axes_of(elements: Sequence[Element]) -> Axes:
    """Along the way that most beams, walls and slabs' edges run."""
    lines = [np.array(points)[:, :2] for e in elements if (points := e.axis or e.outline)]
    if not lines:
        return Axes(0.0, 0.0, 0.0)
    steps = np.concatenate([np.diff(line, axis=0) for line in lines])
    lengths, turns = np.hypot(*steps.T), np.exp(4j * np.arctan2(steps[:, 1], steps[:, 0]))
    mean = (lengths * turns).sum()
    if lengths.sum() > TOUCH:
        tried = np.unique(turns[lengths > 0].round(3))[:, None]
        weights = (abs(turns - tried) < 0.05) * lengths
        mean = weights[weights.sum(axis=1).argmax()] @ turns
    else:
        mean = np.exp(4j * next((e.rotation or 0.0 for e in elements if e.axis), 0.0))
    turn = round(float(np.angle(mean)) / 4, 9) + 0.0
    points = np.concatenate(lines) @ [1, 1j] * np.exp(-1j * turn)
    centre = complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2
    centre *= np.exp(1j * turn)
    # Of the four ways to lay the axes, that which the building's own lopsidedness picks, so that meshes repeat.
    rings = [np.array(e.axis or [*(e.outline or ()), *(e.outline or ())[:1]]) for e in elements if e.axis or e.outline]
    starts, ends = (np.concatenate([ring[part] for ring in rings]) for part in (slice(None, -1), slice(1, None)))
    sizes = np.linalg.norm(ends - starts, axis=1)
    offset = sizes @ ((starts + ends)[:, :2] @ [0.5, 0.5j] - centre) / max(sizes.sum(), TOUCH)
    if abs(offset) > 1e-4:
        turn += math.pi / 2 * math.floor((np.angle(offset * np.exp(-1j * turn)) + 0.3) / (math.pi / 2))
    return Axes(turn, float(centre.real), float(centre.imag))


class Properties(NamedTuple):
    """Of a gross section. `width` is along its x and `depth` along its y."""

    width: float
    depth: float
    E: float
    G: float
    A: float
    Ix: float
    Iy: float
    J: float
    concrete: bool = True


@dataclass(eq=False)
class Part:
    """A beam along the middle of its top face; or a column or a straight wall, up its centre."""

    element: Element
    kind: Literal["beam", "column", "wall"]
    points: list[Point]
    section: Properties
    #: Of the x axis of a column or wall, in plan.
    turn: float = 0.0
    hinges: tuple[bool, bool] = (False, False)
    marks: list[float] = field(init=False)

    def __post_init__(self) -> None:
        self.marks = [0.0, *accumulate(math.dist(a, b) for a, b in pairwise(self.points))]

    @property
    def id(self) -> str:
        return self.element.id

    @property
    def length(self) -> float:
        return self.marks[-1]

    @property
    def upright(self) -> bool:
        return self.kind != "beam"

    @property
    def may_be_pinned(self) -> bool:
        """A steel or precast beam whose `hinges` nobody gave."""
        element = self.element
        return not self.upright and element.hinges is None and bool(element.precast or not self.section.concrete)

    @cached_property
    def levels(self) -> tuple[float, float]:
        heights = [point[2] for point in self.points]
        return min(heights) - (0 if self.upright else self.section.depth), max(heights)

    def at(self, s: float) -> Point:
        """Past its ends, on their prolongation."""
        n = min(max(bisect_right(self.marks, s) - 1, 0), len(self.marks) - 2)
        a, b, t = self.points[n], self.points[n + 1], (s - self.marks[n]) / (self.marks[n + 1] - self.marks[n])
        return a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2])

    def at_level(self, z: float) -> float:
        """The station of an upright part."""
        return (z - self.points[0][2]) * self.length / (self.points[-1][2] - self.points[0][2])

    def leg(self, x: float, y: float) -> Leg:
        """The straight stretch of a beam, or the line of a wall, nearest a place in plan."""
        return self.legs[0] if len(self.legs) == 1 else min(self.legs, key=lambda leg: leg.distance(x, y))

    @cached_property
    def legs(self) -> list[Leg]:
        if self.upright:
            (x, y, _), c, s, size = self.points[-1], math.cos(self.turn), math.sin(self.turn), self.section.width
            return [Leg(x - c * size / 2, y - s * size / 2, c, s, size, 0.0, 1.0)]
        legs = []
        for (a, b), (start, end) in zip(pairwise(self.points), pairwise(self.marks), strict=True):
            if (run := math.dist(a[:2], b[:2])) > 1e-6:
                legs.append(Leg(a[0], a[1], (b[0] - a[0]) / run, (b[1] - a[1]) / run, run, start, (end - start) / run))
        return legs

    def corners(self, z: float) -> list[tuple[float, float]]:
        """Of the box around an upright part's section, at one level."""
        (x, y, _), c, s = self.at(self.at_level(z)), math.cos(self.turn), math.sin(self.turn)
        a, b = self.section.width / 2, self.section.depth / 2
        return [(x + c * u - s * v, y + s * u + c * v) for u, v in ((-a, -b), (a, -b), (a, b), (-a, b))]

    @cached_property
    def plan(self) -> Any:
        if not self.upright:
            return shapely.buffer(shapely.linestrings(self.points), self.section.width / 2, cap_style="flat")
        low, high = map(self.corners, self.levels)
        return shapely.polygons(low) if low == high else shapely.multipoints(low + high).convex_hull


class Leg(NamedTuple):
    """A straight line in plan. Stations along it begin at `start`, and grow by `rate` to the metre of plan."""

    x: float
    y: float
    cos: float
    sin: float
    run: float
    start: float
    rate: float

    def along(self, x: Any, y: Any) -> Any:
        return (x - self.x) * self.cos + (y - self.y) * self.sin

    def station(self, x: Any, y: Any) -> Any:
        return self.start + self.rate * self.along(x, y)

    def point(self, along: float) -> tuple[float, float]:
        return self.x + along * self.cos, self.y + along * self.sin

    def distance(self, x: float, y: float) -> float:
        return math.dist((x, y), self.point(min(max(self.along(x, y), 0.0), self.run)))

    def stretches(self, shape: Any, half_width: float, beyond: float = 0.0) -> list[tuple[float, float]]:
        """How far along it a shape enters and leaves a band around it."""
        line = shapely.linestrings([self.point(-beyond), self.point(self.run + beyond)])
        inside = shapely.intersection(shapely.buffer(line, half_width, cap_style="flat"), shape)
        found = [self.along(*shapely.get_coordinates(p).T) for p in shapely.get_parts(inside) if not p.is_empty]
        return [(float(each.min()), float(each.max())) for each in found]


@dataclass(eq=False)
class Slab:
    element: Element
    plan: Any
    #: The level of its top face is this times (1, x, y).
    plane: Array
    thickness: float
    E: float
    #: Per metre, along `direction`; and the shares of that stiffness across it and in twisting.
    inertia: float
    across: float
    twist: float
    direction: float

    @property
    def id(self) -> str:
        return self.element.id

    @cached_property
    def key(self) -> bytes:
        """The same for slabs with the same plan."""
        return bytes(self.plan.wkb)

    @cached_property
    def corners(self) -> Array:
        return shapely.get_coordinates(self.plan)

    @property
    def one_way(self) -> bool:
        return self.across < 1

    @cached_property
    def slope(self) -> float:
        return math.hypot(*self.plane[1:])

    @property
    def sloped(self) -> bool:
        return self.slope > 0.05

    @cached_property
    def levels(self) -> tuple[float, float]:
        heights = self.level(*self.corners.T)
        return float(heights.min()) - self.thickness, float(heights.max())

    def level(self, x: Any, y: Any) -> Any:
        return self.plane[0] + self.plane[1] * x + self.plane[2] * y


def touching(these: Sequence[Part | Slab], those: Sequence[Part | Slab], gap: float = TOUCH) -> list[tuple[int, int]]:
    """The pairs whose plans touch and whose levels overlap, or are within `gap` of it."""
    if not these or not those:
        return []
    plans, others = (np.array([each.plan for each in group], dtype=object) for group in (these, those))
    boxes = shapely.box(*(shapely.bounds(plans) + np.array([-1, -1, 1, 1]) * TOUCH).T)
    i, j = shapely.STRtree(others).query(boxes)
    ours, theirs = (np.array([each.levels for each in group]) for group in (these, those))
    near = (ours[i, 0] <= theirs[j, 1] + gap) & (theirs[j, 0] <= ours[i, 1] + gap)
    i, j = i[near], j[near]
    near = shapely.distance(plans[i], others[j]) <= TOUCH
    return sorted(zip(i[near].tolist(), j[near].tolist(), strict=True))
