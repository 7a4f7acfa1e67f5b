"""The soil layers, the water and the depth of the base that an element declares."""

from __future__ import annotations

import math
from typing import NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.cross_section import WATER
from nbrcheck.model import Borehole, Element
from nbrcheck.model.boreholes import Depth
from nbrcheck.model.soil import Soil
from nbrcheck.model.text import Text

NO_WATER = Text(
    "No water table is given (water_depth), so the ground is taken as drained",
    "Não há nível d'água informado (water_depth), e o terreno foi tomado como drenado",
)
_FROM_GROUND = Text(
    "Its length is taken from the ground down (base_depth)",
    "O comprimento foi contado desde a superfície do terreno (base_depth)",
)
_TOO_SHORT = Text("the layers end above the base", "as camadas terminam acima da base")


class Band(NamedTuple):
    """A soil between two depths."""

    soil: Soil
    top: float
    bottom: float


def soils_of(context: Context, element: Element) -> list[Soil]:
    return list(element.layers or [context.need(element, "soil")])


def bands_of(context: Context, element: Element) -> list[Band]:
    """Level layers, from the ground down. One soil goes on for ever."""
    if not element.layers:
        return [Band(context.need(element, "soil"), 0.0, math.inf)]
    bands: list[Band] = []
    for layer in element.layers:
        top = bands[-1].bottom if bands else 0.0
        thickness = context.need(layer, "thickness") if layer.bottom else layer.thickness or math.inf
        bands.append(Band(layer, top, top + thickness))
    return bands


def band_at(bands: list[Band], depth: float) -> Band:
    """At a boundary, the one below."""
    for band in bands:
        if band.bottom > depth + 1e-9:
            return band
    raise Missing("layers", why=_TOO_SHORT)


def weights_of(context: Context, soil: Soil) -> tuple[float, float]:
    """The unit weights above and under the water table."""
    weight = context.need(soil, "unit_weight") if soil.saturated_unit_weight is None else soil.unit_weight
    return weight or soil.saturated_unit_weight or 0.0, soil.saturated_unit_weight or weight or 0.0


def effective_stress(context: Context, bands: list[Band], water: float, depth: float) -> float:
    stress = 0.0
    for soil, top, bottom in bands:
        if top < depth:
            moist, saturated = weights_of(context, soil)
            bottom = min(bottom, depth)
            wet = max(0.0, bottom - max(top, water))
            stress += moist * (bottom - top - wet) + max(saturated - WATER, 0.0) * wet
    return stress


def water_depth(context: Context, element: Element) -> float | None:
    """Under the ground at the base: its own, else the highest in its boreholes; infinite where they found none."""
    if element.kind == "retaining_wall" and element.water_depth is not None:
        retained = context.need(element, "height") - (element.base_depth or 0.0)
        return float(max(element.water_depth - retained, 0.0))
    if element.water_depth is not None:
        return element.water_depth
    logged = [math.inf if hole.dry else hole.water_level for hole in context.graph.boreholes_of(element)]
    return min((level for level in logged if level is not None), default=None)


def water_or_none(context: Context, element: Element) -> float:
    """As `water_depth`, saying so when the ground has to be taken as drained."""
    water = water_depth(context, element)
    if water is None:
        context.assume(NO_WATER)
    return math.inf if water is None else water


def depth_in(context: Context, element: Element, borehole: Borehole | None) -> float:
    """The depth of the base: as declared, or from the levels of the element and the borehole."""
    if element.base_depth is not None:
        return element.base_depth
    size = element.length if element.kind == "caisson" else element.height
    if size and element.head_depth is not None:
        return max(element.head_depth + size, 0.0)
    if size and borehole and borehole.ground_level is not None and element.at and len(element.at) == 3:
        return max(borehole.ground_level - element.at[2] + size, 0.0)
    if size and element.kind == "caisson":
        context.assume(_FROM_GROUND)
        return size
    raise Missing(context.lack(element, "base_depth"))


@function
def founding_depth(context: Context, element: Element) -> Depth:
    return depth_in(context, element, next(iter(context.graph.boreholes_of(element)), None))


@function
def founding_soil(context: Context, element: Element) -> Soil:
    """The soil that the base stands on."""
    bands = bands_of(context, element)
    return band_at(bands, founding_depth(context, element) if element.layers else 0.0).soil
