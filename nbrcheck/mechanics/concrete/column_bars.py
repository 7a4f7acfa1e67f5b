"""How the longitudinal bars lie round a column, and the cross-ties that they need."""

from __future__ import annotations

import math
from itertools import pairwise

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import FACES, groups_of, layers_of
from nbrcheck.mechanics.concrete.layout import bars_at, layers_at
from nbrcheck.mechanics.concrete.leaves import in_axes, least_thickness
from nbrcheck.mechanics.concrete.lifts import ColumnLift
from nbrcheck.mechanics.concrete.outline import edges, is_strip, section_of, sides
from nbrcheck.mechanics.concrete.ratios import steel_along
from nbrcheck.mechanics.concrete.shear import PerLength, links_of
from nbrcheck.model import BarGroup, Element
from nbrcheck.model.record import Area, Coordinate, Size
from nbrcheck.model.text import Text

_NO_HORIZONTAL = Text("no horizontal bars are given", "não há armadura horizontal informada")


def _along_faces(context: Context, element: Element, z: float) -> list[list[float]]:
    """For each outer face, the places along it of the bars that lie next to it."""
    section, bars, found = section_of(context, element), bars_at(context, element, z), []
    near = least_thickness(section) / 2
    for a, b in edges(section.outlines[0]):
        angle, length = math.atan2(b[1] - a[1], b[0] - a[0]), math.dist(a, b)
        spots = [(*in_axes((bar.x - a[0], bar.y - a[1]), angle), bar.diameter) for bar in bars]
        spots = [spot for spot in spots if -near < spot[0] < length + near and 0 < spot[1] < near]
        edge = min((depth for _, depth, _ in spots), default=0.0)
        found.append(sorted(along for along, depth, size in spots if depth < edge + size))
    return found


@function
def vertical_groups(context: Context, element: Element) -> list[BarGroup]:
    """Those of a wall that carry its axial force."""
    return [layer.group for layer in layers_of(context, element, False)]


@function
def least_steel_in(context: Context, element: Element, lift: ColumnLift) -> Area:
    places = [stretch.z for stretch in steel_along(context, element)]
    if lift.label and lift._ends:
        start, end = lift._ends
        places = [(start + end) / 2, *(z for z in places if start < z < end)]
    return min(sum(layer.area for layer in layers_at(context, element, z)) for z in places)


@function
def horizontal_steel(context: Context, element: Element) -> PerLength:
    """Of both faces together: two legs of the weakest ties, and the horizontal bars."""
    if is_strip(element):
        area = sum(layer.area for layer in layers_of(context, element, True))
    else:
        groups = groups_of(context, element, ("stirrup", "secondary"))
        areas = [(group.role, links_of(context, element, group).leg) for group in groups]
        ties = min((area for role, area in areas if role == "stirrup"), default=0.0)
        area = 2 * ties + sum(area for role, area in areas if role == "secondary")
    if not area:
        raise Missing("reinforcement", why=_NO_HORIZONTAL)
    return area


@function
def faces_with_bars(context: Context, element: Element, z: Coordinate) -> float:
    return len({layer.face for layer in layers_at(context, element, z)})


@function
def bare_corners(context: Context, element: Element, z: Coordinate, reach: Size) -> float:
    """The corners of a rectangle that have no bar within `reach` of both their faces."""
    width, height = sides(section_of(context, element))
    bars = [
        bar for bar in bars_at(context, element, z) if max(width / 2 - abs(bar.x), height / 2 - abs(bar.y)) <= reach
    ]
    return 4 - len({(bar.x > 0, bar.y > 0) for bar in bars})


@function
def widest_pitch(context: Context, element: Element, z: Coordinate) -> Size:
    """The largest distance between the axes of neighbouring bars round a column, or along a wall's face."""
    if is_strip(element):
        layers = layers_at(context, element, z)
        counts = [sum(sum(layer.counts) for layer in layers if layer.face == face) for face in FACES]
        if not any(counts):
            raise Missing("reinforcement")
        return 1 / min(filter(None, counts))
    section, bars = section_of(context, element), bars_at(context, element, z)
    if section.shape in ("T", "I", "polygon"):
        return max((b - a for row in _along_faces(context, element, z) for a, b in pairwise(row)), default=0.0)
    width = max((abs(bar.x) for bar in bars), default=0) or 1
    height = max((abs(bar.y) for bar in bars), default=0) or 1
    ring = [bar for bar in bars if max(abs(bar.x) / width, abs(bar.y) / height) > 0.6] or list(bars)
    ring.sort(key=lambda bar: math.atan2(bar.y / height, bar.x / width))
    return max((math.hypot(a.x - b.x, a.y - b.y) for a, b in pairwise([*ring, *ring[:1]])), default=0.0)


@function
def ties_needed(context: Context, element: Element, z: Coordinate, reach: Size, most: float) -> float:
    """Cross-ties that a column needs, if a corner or a tie holds `most` more bars within `reach`.

    A cross-tie holds a bar on each of two opposite faces.
    """
    if section_of(context, element).shape != "rectangle":
        return math.ceil(sum(_ties(row, reach, int(most)) for row in _along_faces(context, element, z)) / 2)
    bars = bars_at(context, element, z)
    needed = 0
    for spots in ([(bar.x, bar.y, bar.diameter) for bar in bars], [(bar.y, bar.x, bar.diameter) for bar in bars]):
        counts = []
        for sign in (1, -1):
            edge = max(sign * across for _, across, _ in spots)
            row = sorted(along for along, across, size in spots if sign * across > edge - size)
            counts.append(_ties(row, reach, int(most)))
        needed += max(counts)
    return needed


def _ties(places: list[float], reach: float, most: int) -> int:
    def holds(tie: int, bar: int) -> bool:
        return abs(tie - bar) <= most and abs(places[tie] - places[bar]) <= reach

    last = len(places) - 1
    loose, ties = [n for n in range(len(places)) if not holds(0, n) and not holds(last, n)], 0
    while loose:
        tie = max(n for n in range(len(places)) if holds(n, loose[0]))
        loose, ties = [n for n in loose if not holds(tie, n)], ties + 1
    return ties
