"""One-dimensional consolidation of the layers under a fill or a footing."""

from __future__ import annotations

import math

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.bearing import bulb_in
from nbrcheck.mechanics.ground.footings import plan_of
from nbrcheck.mechanics.ground.layers import (
    Band,
    bands_of,
    depth_in,
    effective_stress,
    founding_depth,
    founding_soil,
    water_or_none,
)
from nbrcheck.mechanics.ground.soils import blows_of, soil_of, strata
from nbrcheck.mechanics.ground.spread_loads import Spread, added_over
from nbrcheck.mechanics.ground.under_footings import pads_around
from nbrcheck.model import Element
from nbrcheck.model.record import Gap, Length, Pressure
from nbrcheck.model.soil import Soil
from nbrcheck.model.text import Text

#: Each layer is worked out at the middle of slices no thicker than this. Metres.
_SLICE = 2.0
_NORMAL = Text(
    "A layer with no preconsolidation stress is taken as normally consolidated",
    "A camada sem tensão de pré-adensamento foi considerada normalmente adensada",
)
#: The greatest N of a soft clay.
_SOFT = 5
_SOFT_GROUND = Text(
    "{hole} shows soft ground at {depth} m, whose consolidation the SPT does not give",
    "{hole} mostra solo mole a {depth} m, cujo adensamento o SPT não fornece",
)
_ENDLESS = Text("a compressible layer needs a thickness", "a camada compressível precisa de espessura")


@function
def is_compressible(element: Element) -> bool:
    return any(soil.compression_index is not None for soil in element.layers or filter(None, [element.soil]))


def _strain(context: Context, soil: Soil, before: float, after: float) -> float:
    yields = max(soil.preconsolidation or before * (soil.ocr or 1), before)
    if soil.preconsolidation is None and soil.ocr is None:
        context.assume(_NORMAL)
    change = (soil.compression_index or 0) * math.log10(max(after / yields, 1))
    if yields > before:
        change += context.need(soil, "recompression_index") * math.log10(min(after, yields) / before)
    return float(change / (1 + context.need(soil, "void_ratio")))


def _slices(bands: list[Band], start: float, split: float) -> list[tuple[Soil, float, float]]:
    """The compressible soil below `start`: each slice's middle and thickness. No slice spans `split`."""
    found = []
    for soil, top, bottom in bands:
        if soil.compression_index is not None and bottom > start:
            if bottom == math.inf:
                raise Missing("layers.thickness", why=_ENDLESS)
            top = max(top, start)
            for low, high in (
                ((top, split), (split, bottom)) if top + 0.01 < split < bottom - 0.01 else ((top, bottom),)
            ):
                count = math.ceil((high - low) / _SLICE - 1e-9)
                found += [(soil, low + (n + 0.5) * (high - low) / count, (high - low) / count) for n in range(count)]
    return found


@function
def fill_consolidation(context: Context, element: Element) -> Gap:
    """Under a wide fill. Its own layers take the surcharge, and those below take its weight too."""
    bands, water, height = bands_of(context, element), water_or_none(context, element), context.need(element, "height")
    weight, total = 0.0 if element.cut else effective_stress(context, bands, water, height), 0.0
    for soil, z, thickness in _slices(bands, 0.0, height):
        stress = effective_stress(context, bands, water, z)
        before = stress - weight if z > height else stress
        total += thickness * _strain(context, soil, max(before, 1e2), stress + (element.surcharge or 0))
    return total


@function
def fill_pressure(context: Context, element: Element) -> Pressure:
    """Of a fill and its surcharge, on the ground."""
    weight = effective_stress(context, bands_of(context, element), math.inf, context.need(element, "height"))
    return weight + (element.surcharge or 0.0)


@function
def describes_ground(context: Context, element: Element) -> bool:
    """Whether the layers of a fill go on under it, and say how the ground there compresses or that it is firm."""
    height = context.need(element, "height")
    below = [band for band in bands_of(context, element) if band.bottom > height + 0.01]
    logged = element.borehole and all(band.soil.compression_index is None for band in below)
    return bool(below) and not logged and (is_compressible(element) or not element.soil)


@function
def sand_under_fill(context: Context, element: Element, depth: Length, N_cap: float) -> float:
    """The mean N over `depth` in its weakest borehole; missing if there is soft ground within twice that."""
    context.need(element, "borehole")
    holes = context.graph.boreholes_of(element)
    for hole in holes:
        for stratum in strata(context, hole):
            fine = not (stratum.soil or "").startswith(("areia", "pedregulho", "silte arenoso"))
            if stratum.top < 2 * depth and (stratum.worthless or (fine and blows_of(hole, stratum) <= _SOFT)):
                raise Missing("layers.compression_index", why=_SOFT_GROUND.fill(hole=hole.id, depth=stratum.bottom))
    return min(bulb_in(context, hole, 0.0, depth, N_cap).N for hole in holes)


@function
def base_consolidation(
    context: Context, element: Element, pressure: Pressure, weight_share: float = 0.0, gamma_f: float | None = None
) -> Gap:
    """Under a base whose net `pressure` spreads at 2 to 1; with `gamma_f`, under the footings around it too."""
    bands, water = bands_of(context, element), water_or_none(context, element)
    depth, plan, total = founding_depth(context, element), plan_of(context, element), 0.0
    slices, spread = _slices(bands, depth, depth + min(plan.B, _SLICE)), Spread(plan.B, plan.L, depth)
    around = pads_around(context, element, None, weight_share, gamma_f, slices[-1][1]) if gamma_f and slices else []
    for soil, z, thickness in slices:
        before = max(effective_stress(context, bands, water, z), 1e2)
        added = pressure * spread.share(z) + sum(load.pressure(z) for load in around)
        total += thickness * _strain(context, soil, before, before + added)
    return total


@function
def settlement_from_around(context: Context, element: Element, weight_share: float, gamma_f: float) -> Gap:
    """What the footings around add in its layers that have a modulus and a thickness, and no compression index."""
    bands = bands_of(context, element) if element.layers else []
    elastic = [
        (soil.modulus, top, bottom)
        for soil, top, bottom in bands
        if soil.modulus and soil.compression_index is None and bottom < math.inf
    ]
    if not elastic:
        return 0.0
    depth = founding_depth(context, element)
    around = pads_around(context, element, None, weight_share, gamma_f, elastic[-1][2])
    spans = [(max(top, depth), max(bottom, depth)) for _, top, bottom in elastic]
    return sum(added / E for (E, _, _), added in zip(elastic, added_over(around, spans), strict=True))


@function
def mean_modulus(context: Context, element: Element) -> Pressure:
    """Of the soil at the base and of those under it that have one, each by its share of a load spread at 2 to 1."""
    first, bands = context.need(founding_soil(context, element), "modulus"), bands_of(context, element)
    if len(bands) == 1:
        return float(first)
    depth, size = founding_depth(context, element), math.sqrt(plan_of(context, element).area)
    shares = [
        (1 / (1 + max(top - depth, 0.0) / size) - 1 / (1 + (bottom - depth) / size), soil.modulus)
        for soil, top, bottom in bands
        if bottom > depth and soil.modulus
    ]
    return sum(share for share, _ in shares) / sum(share / modulus for share, modulus in shares)


@function
def is_granular(context: Context, element: Element, height: Length) -> bool:
    """Whether every borehole shows only sands and sandy silts within `height` of the base."""
    context.need(element, "borehole")
    for hole in context.graph.boreholes_of(element):
        top = depth_in(context, element, hole)
        for stratum in strata(context, hole):
            within = stratum.bottom > top and stratum.top < top + height
            if within and not (soil_of(context, hole, stratum) or "").startswith(("areia", "silte arenoso")):
                return False
    return True
