"""The longitudinal steel along a member, stretch by stretch."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import Face, crosses, layers_of, stretches
from nbrcheck.mechanics.concrete.layout import layers_at
from nbrcheck.mechanics.concrete.outline import edge_width, section_of
from nbrcheck.model import Element, Place, Section
from nbrcheck.model.record import Area, Coordinate, Modulus, Moment, Size, Stress

#: Bars that come this near the end of a slab are in its support. Metres.
_AT_END = 0.1


@dataclass(frozen=True, slots=True)
class Stretch:
    """All the longitudinal bars along one stretch. `lapped` is what laps add, where the model says."""

    PATH: ClassVar[str] = "reinforcement."

    As: Area
    count: float
    lapped: Area | None
    z: Coordinate
    place: Place | None


@function(cached=True)
def steel_along(context: Context, element: Element) -> list[Stretch]:
    groups = [layer.group for layer in layers_of(context, element, False)]
    known = any(group.lap or group.measured for group in groups)
    found = []
    for z in stretches(element, groups):
        layers = layers_at(context, element, z)
        area = sum(layer.area for layer in layers)
        shares = [1 if lap.share is None else lap.share for layer in layers if (lap := layer.group.lap)]
        place = next((layer.group.place for layer in layers), None)
        count = sum(sum(layer.counts) for layer in layers)
        found.append(Stretch(area, count, area * max(shares, default=0) if known else None, z, place))
    return found


@function
def section_modulus(context: Context, element: Element, face: Face) -> Modulus:
    """Of the gross section, for that face."""
    section = section_of(context, element)
    return section.inertia_x / ((section.height or 0) / 2 + section.centroid_y * (1 if face == "bottom" else -1))


@function
def steel_for(section: Section, face: Face, M: Moment, d: Size, block_stress: Stress, fyd: Stress) -> Area:
    """The steel on `face` that resists a small moment, by a rectangular stress block as wide as the other face."""
    width = edge_width(section, face == "bottom")
    block = d * (1 - math.sqrt(max(1 - 2 * M / (block_stress * width * d * d), 0)))
    return M / (fyd * (d - block / 2))


@function(cached=True)
def bottom_at_ends(context: Context, element: Element, secondary: bool) -> float:
    """The share of the declared bottom steel that runs to the end of the span that less of it reaches."""
    layers = [layer for layer in layers_of(context, element, secondary) if layer.face == "bottom"]
    length = element.length or element.span
    if not length or not layers or any(layer.group.measured for layer in layers):
        raise Missing("bars_reach_supports")
    areas = [
        sum(layer.area for layer in layers if crosses(layer.group, z)) for z in (_AT_END, length - _AT_END, length / 2)
    ]
    return min(areas) / (max(areas) or 1)
