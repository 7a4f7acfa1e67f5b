"""The covers that an element has, declared or measured."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.functions import function
from nbrcheck.mechanics.concrete.outline import edges, is_strip
from nbrcheck.mechanics.plane import to_segment
from nbrcheck.model import BarGroup, Element, Place
from nbrcheck.model.record import Gauge
from nbrcheck.model.reinforcement import Clearance


@dataclass(slots=True)
class Cover:
    """The cover of some bars, to the top face or to the others. `diameter` is that of a bar or of its bundle."""

    PATH: ClassVar[str] = ""

    cover: Clearance | None
    diameter: Gauge | None
    top: bool
    measured: bool = False
    label: str | None = None
    place: Place | None = None


@function(cached=True)
def covers(element: Element) -> list[Cover]:
    """Each group's own covers. The element's declared cover stands for the groups that have none.

    It is the cover of the outermost steel, and 7.4.7.5 compares it with every bar's size.
    """
    return _stated(element) + placed_covers(element)


def _stated(element: Element) -> list[Cover]:
    groups = element.reinforcement or []
    found = [cover for group in groups for cover in _own(group)]
    rest = [group for group in groups if group.cover is None and not group.measured]
    if found and (not rest or (element.cover is None and any(cover.measured for cover in found))):
        return found
    rest = rest or groups
    found.append(Cover(element.cover, _largest(rest), top=False))
    if element.top_cover is not None:
        upper = [group for group in rest if group.role != "bottom" and group.face != "bottom"]
        found.append(Cover(element.top_cover, _largest(upper), top=True, label="top face"))
    return found


@function
def placed_covers(element: Element) -> list[Cover]:
    """What the `positions` of declared bars leave, outside the stirrups that go round them."""
    groups, section = element.reinforcement or [], element.section
    if section is None or is_strip(element):
        return []
    stirrups = [group.bars.diameter for group in groups if group.role == "stirrup" and group.bars]
    found, level = [], (section.height or 0) / 2 - 1e-9
    for group in groups:
        if group.measured or not group.positions or not group.bars or group.role == "stirrup":
            continue
        steel = group.bars.least_diameter / 2 + min(stirrups, default=0.0)
        for top in (False, True):
            faces = [(a, b) for a, b in edges(section.outlines[0]) if (min(a[1], b[1]) > level) == top]
            if faces:
                gap = min(to_segment(point, *face) for point in group.positions for face in faces)
                # Positions are written to the millimetre, and a round section is drawn as a polygon.
                found.append(Cover(round(gap - steel + 5e-4 * section.is_round, 4), None, top, False, group.label))
    return found


def _own(group: BarGroup) -> list[Cover]:
    return [
        Cover(
            cover, _largest([group]), top, bool(group.measured), group.label, (group.places or {}).get(key, group.place)
        )
        for key, cover, top in (("cover", group.cover, False), ("top_cover", group.top_cover, True))
        if cover is not None
    ]


def _largest(groups: list[BarGroup]) -> float | None:
    return max((group.bars.diameter * math.sqrt(group.bundle or 1) for group in groups if group.bars), default=None)
