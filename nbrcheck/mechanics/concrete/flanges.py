"""The webs of a polygon or box, and the part of its flanges that lies within reach of them."""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise

from nbrcheck.language.functions import function
from nbrcheck.mechanics.concrete.outline import Point, chords, sides
from nbrcheck.mechanics.plane import Plane, clip
from nbrcheck.model import Section
from nbrcheck.model.record import Size
from nbrcheck.model.section import Outline

Rings = tuple[Outline, ...]

#: Just off a corner's level. Metres.
_OFF = 1e-7
#: Less than this beside a web is no flange. Metres.
_LIP = 1e-3


@lru_cache(maxsize=256)
def _webs(rings: Rings) -> list[Point]:
    """The stretches of x where the section is narrowest, each widened by the lesser leg of its haunches."""
    levels = sorted({y for ring in rings for _, y in ring})
    ends = [y for a, b in pairwise(levels) if b - a > 4 * _OFF for y in (a + _OFF, b - _OFF)]
    # As for shear, the outer tenths of the depth hold no web.
    reach = 0.8 * levels[-1]
    cuts = {y: chords(rings, y) for y in (*ends, -reach, reach)}
    neck = min((y for y in cuts if abs(y) <= reach), key=lambda y: sum(b - a for a, b in cuts[y]))
    found = cuts[neck]
    for way in (sorted(y for y in cuts if y >= neck), sorted((y for y in cuts if y <= neck), reverse=True)):
        webs = cuts[neck]
        for near, far in pairwise(way):
            if len(cuts[far]) != len(webs):
                break
            rise = abs(far - near)
            webs = [
                (left - min(max(a[0] - b[0], 0), rise), right + min(max(b[1] - a[1], 0), rise))
                for (left, right), a, b in zip(webs, cuts[near], cuts[far], strict=True)
            ]
        found = [(min(a[0], b[0]), max(a[1], b[1])) for a, b in zip(found, webs, strict=True)]
    return found


def _strips(rings: Rings, overhang: float) -> list[Point]:
    half = max(x for x, _ in rings[0])
    found: list[Point] = []
    for left, right in _webs(rings):
        start = found.pop()[0] if found and left - overhang <= found[-1][1] else max(left - overhang, -half)
        found.append((start, min(right + overhang, half)))
    return found


def _width(rings: Rings, overhang: float) -> float:
    return sum(right - left for left, right in _strips(rings, overhang))


@function
def width_within(section: Section, overhang: Size) -> Size:
    """Of the webs, and of what lies within `overhang` of them."""
    return _width(section.outlines, overhang)


@function
def longest_overhang(section: Section) -> Size:
    """The farthest that any concrete lies from a web. A solid section with no inward corner is all web."""
    if len(section.outlines) == 1 and _is_convex(section.outlines[0]):
        return 0.0
    webs, half = _webs(section.outlines), sides(section)[0] / 2
    found = max(webs[0][0] + half, half - webs[-1][1], *((b[0] - a[1]) / 2 for a, b in pairwise(webs)))
    return found if found > _LIP else 0.0


def _is_convex(ring: Outline) -> bool:
    corners = ((ring[n - 2], ring[n - 1], point) for n, point in enumerate(ring))
    return all((b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]) > -_OFF for a, b, c in corners)


@function
def across_webs(section: Section) -> Size:
    """From the outer face of the first web to that of the last."""
    if section.shape != "polygon":
        return section.width or 0.0
    webs = _webs(section.outlines)
    return webs[-1][1] - webs[0][0]


@lru_cache(maxsize=256)
def narrowed(rings: Rings, width: float) -> Rings:
    """With every overhang cut to one length, so that `width` is left."""
    low, high = 0.0, 2 * max(x for x, _ in rings[0])
    if width >= high - _OFF:
        return rings
    while high - low > _OFF:
        middle = (low + high) / 2
        low, high = (middle, high) if _width(rings, middle) < width else (low, middle)
    parts = (clip(clip(rings, Plane(-left, 1)), Plane(right, -1)) for left, right in _strips(rings, low))
    return tuple(ring for part in parts for ring in part if ring)
