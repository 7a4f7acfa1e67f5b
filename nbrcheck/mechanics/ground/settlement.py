"""One-dimensional consolidation of the layers under a fill or a footing."""

from __future__ import annotations

import math

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.footings import plan_of
from nbrcheck.mechanics.ground.layers import Band, bands_of, depth_in, effective_stress, founding_depth, water_or_none
from nbrcheck.mechanics.ground.soils import soil_of, strata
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
def base_consolidation(context: Context, element: Element, pressure: Pressure) -> Gap:
    """Under a base whose net `pressure` spreads at 2 to 1."""
    bands, water = bands_of(context, element), water_or_none(context, element)
    depth, plan, total = founding_depth(context, element), plan_of(context, element), 0.0
    for soil, z, thickness in _slices(bands, depth, depth + min(plan.B, _SLICE)):
        before = max(effective_stress(context, bands, water, z), 1e2)
        added = pressure / ((1 + (z - depth) / plan.B) * (1 + (z - depth) / plan.L))
        total += thickness * _strain(context, soil, before, before + added)
    return total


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
