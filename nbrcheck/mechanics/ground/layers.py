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
_LOGGED_WATER = Text(
    "The water that {hole} found is taken {depth} m under the top",
    "A água encontrada em {hole} foi tomada a {depth} m abaixo do topo",
)
_HIGHER_WATER = Text(
    "The borehole found water at {depth} m, above the declared level, and that is used",
    "A sondagem encontrou água a {depth} m, acima do nível declarado, e essa foi a usada",
)
_WHICH_GROUND = Text(
    "the borehole found water, and the model does not say whether it was drilled from the top or from the foot",
    "a sondagem encontrou água, e o modelo não diz se ela foi feita a partir do topo ou do pé",
)
_LAYERS_GOVERN = Text(
    "Both soil and layers are given, and the layers are used", "Há soil e layers, e foram usadas as camadas (layers)"
)
_BY_LEVELS = Text(
    "The levels put the base {depth} m under the top of {hole}, and its readings are taken from there",
    "Pelas cotas, a base fica {depth} m abaixo da boca de {hole}, e as leituras foram tomadas a partir daí",
)
#: Depths within this of each other fall on the same readings. Metres.
_SAME_DEPTH = 0.5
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
    if element.soil:
        context.assume(_LAYERS_GOVERN)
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


@function
def fall_of(element: Element) -> Depth:
    """From the top of a wall or slope to the ground in front of it."""
    if element.kind == "retaining_wall":
        return max((element.height or 0.0) - (element.base_depth or 0.0), 0.0)
    levels = [y for _, y in element.surface or ()]
    return max(levels) - min(levels) if levels else element.height or 0.0


def mouth_of(element: Element, borehole: Borehole) -> float | None:
    """How far under the top of a wall or slope a borehole starts, where their levels tell."""
    if borehole.ground_level is None:
        return None
    if element.at and len(element.at) == 3:
        return element.at[2] - borehole.ground_level
    levels = [y for _, y in element.surface or ()]
    return (
        max(levels) - borehole.ground_level if levels and min(levels) <= borehole.ground_level <= max(levels) else None
    )


def retained_water(context: Context, element: Element, from_top: bool = True) -> float | None:
    """The highest water under the top of a wall or slope; infinite where the boreholes found none.

    `from_top` says where a borehole with no level was drilled: on the top, or on the ground in front. A declared
    level may rest on drains, so only the lower reading is held against it.
    """
    declared = [] if element.water_depth is None else [element.water_depth]
    if element.water_table and element.kind == "retaining_wall":
        declared.append(max(context.need(element, "height") - max(y for _, y in element.water_table), 0.0))
    logged = {}
    for hole in context.graph.boreholes_of(element):
        if (level := math.inf if hole.dry else hole.water_level) is not None:
            mouth = mouth_of(element, hole)
            depth = level + ((0.0 if from_top else fall_of(element)) if mouth is None else mouth)
            drained = fall_of(element) + (level if mouth is None else 0.0) if declared or element.water_table else 0.0
            logged[hole.id] = max(depth, drained)
    name = min(logged, key=logged.__getitem__, default="")
    if logged and logged[name] < min(declared, default=math.inf):
        context.assume(_LOGGED_WATER.fill(hole=name, depth=logged[name]))
    return min([*declared, *logged.values()], default=None)


@function
def logged_from_top(context: Context, element: Element) -> bool:
    """Whether the boreholes of a wall or slope start at its top; missing where that is unknown and places the water."""
    if element.kind in ("retaining_wall", "slope"):
        mark = len(context.remarks)
        high, low = retained_water(context, element, True), retained_water(context, element, False)
        del context.remarks[mark:]
        if high != low:
            raise Missing("water_depth", why=_WHICH_GROUND)
    return True


def water_depth(context: Context, element: Element, from_top: bool = True) -> float | None:
    """Under the ground at the base: the highest of its own and its boreholes'; infinite where they found none."""
    if element.kind in ("retaining_wall", "slope"):
        water = retained_water(context, element, from_top)
        return water if water is None or element.kind == "slope" else max(water - fall_of(element), 0.0)
    logged = [math.inf if hole.dry else hole.water_level for hole in context.graph.boreholes_of(element)]
    water = min((level for level in (element.water_depth, *logged) if level is not None), default=None)
    if element.water_depth is not None and water != element.water_depth:
        context.assume(_HIGHER_WATER.fill(depth=water))
    return water


def water_or_none(context: Context, element: Element, from_top: bool = True) -> float:
    """As `water_depth`, saying so when the ground has to be taken as drained."""
    water = water_depth(context, element, from_top)
    if water is None:
        context.assume(NO_WATER)
    return math.inf if water is None else water


def depth_by_levels(element: Element, borehole: Borehole) -> float | None:
    """Of its top in a borehole, where their levels are near enough to be on one datum."""
    if borehole.ground_level is None or not borehole.readings or not element.at or len(element.at) < 3:
        return None
    depth = borehole.ground_level - element.at[2]
    return depth if abs(depth) < borehole.readings[-1].depth else None


def depth_in(context: Context, element: Element, borehole: Borehole | None) -> float:
    """The depth of the base in a borehole: as declared, or from the levels, which tell of a cut or a fill since."""
    size = element.length if element.kind == "caisson" else element.height
    if element.base_depth is not None:
        top = depth_by_levels(element, borehole) if borehole and element.kind == "footing" else None
        if borehole and size and top is not None and abs(top + size - element.base_depth) > _SAME_DEPTH:
            context.assume(_BY_LEVELS.fill(hole=borehole.id, depth=max(top + size, 0.0)))
            return max(top + size, 0.0)
        return element.base_depth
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
    if element.base_depth is not None:
        return element.base_depth
    return depth_in(context, element, next(iter(context.graph.boreholes_of(element)), None))


@function
def founding_soil(context: Context, element: Element) -> Soil:
    """The soil that the base stands on."""
    bands = bands_of(context, element)
    return band_at(bands, founding_depth(context, element) if element.layers else 0.0).soil
