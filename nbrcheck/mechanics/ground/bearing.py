"""The soils that can fail under a base, and the mean blow count of its pressure bulb."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.bases import BaseLoad
from nbrcheck.mechanics.ground.cross_section import WATER
from nbrcheck.mechanics.ground.footings import Plan, centroid_of
from nbrcheck.mechanics.ground.layers import (
    band_at,
    bands_of,
    depth_in,
    effective_stress,
    founding_depth,
    water_or_none,
    weights_of,
)
from nbrcheck.mechanics.ground.soils import blows_of, strata
from nbrcheck.model import Borehole, Element
from nbrcheck.model.boreholes import Depth
from nbrcheck.model.record import Length, PlanArea, Pressure, UnitWeight
from nbrcheck.model.soil import Soil
from nbrcheck.model.text import Text

_TOO_SHORT = Text(
    "{hole} ends at {end} m, and the pressure bulb reaches {depth} m",
    "{hole} termina a {end} m, e o bulbo de tensões chega a {depth} m",
)
_ON_REFUSAL = Text(
    "{hole} ends at refusal inside the bulb, and its last reading stands for the rest",
    "{hole} termina no impenetrável dentro do bulbo, e a última leitura foi estendida ao restante",
)
_WORTHLESS = Text(
    "Peat, rubble or unnamed fill in the bulb is given N = 0",
    "Atribuiu-se N = 0 a turfa, entulho ou aterro sem descrição dentro do bulbo",
)


@dataclass(frozen=True)
class Seam:
    """A soil whose top is `z` under the base, drained or not. `soil` is None where no soil is asked about."""

    PATH: ClassVar[str] = ""

    label: str | None = None
    soil: Soil | None = None
    z: Depth = 0.0
    undrained: bool = False


@dataclass(frozen=True)
class Overburden:
    """Effective: the stress `q` at a seam's top, what of it lies under the base, and the unit weight in the wedge."""

    q: Pressure
    q_below: Pressure
    gamma: UnitWeight


@dataclass(frozen=True)
class Footprint:
    """Meyerhof's effective area, on which the load is centred."""

    B: Length
    L: Length
    A: PlanArea


@dataclass(frozen=True)
class Bulb:
    borehole: str
    top: Depth
    bottom: Depth
    N: float


@function(cached=True)
def seams_under(context: Context, element: Element, wanted: bool, reach: Length | None) -> list[Seam]:
    """The soil at the base and each that starts within `reach` of it, in each condition it has a strength for."""
    if not wanted or reach is None:
        return [Seam()]
    bands, depth = bands_of(context, element), founding_depth(context, element) if element.layers else 0.0
    seams = []
    for number, (soil, top, _) in enumerate(bands, start=1):
        if band_at(bands, depth).top <= top < depth + reach:
            name = soil.name or (f"#{number}" if len(bands) > 1 else None)
            if soil.friction_angle is not None or soil.undrained_strength is None:
                seams.append(Seam(name, soil, max(top - depth, 0.0)))
            if soil.undrained_strength:
                seams.append(Seam(f"{name}, Su" if name else "Su", soil, max(top - depth, 0.0), undrained=True))
    return seams


@function
def overburden(context: Context, element: Element, seam: Seam, B: Length, from_top: bool = True) -> Overburden:
    """Water within `B` under the seam's top lightens the wedge in proportion."""
    bands, depth = bands_of(context, element), founding_depth(context, element)
    water, top = water_or_none(context, element, from_top), depth + seam.z
    moist, saturated = weights_of(context, context.need(seam, "soil"))
    buoyant, dry_share = max(saturated - WATER, 0.0), min(max((water - top) / max(B, 1e-9), 0.0), 1.0)
    q = effective_stress(context, bands, water, top)
    return Overburden(q, q - effective_stress(context, bands, water, depth), buoyant + dry_share * (moist - buoyant))


@function
def footprint(plan: Plan, case: BaseLoad | None = None) -> Footprint:
    """A plan of another shape is the rectangle of its proportions and area. With no `case`, the load is centred."""
    scale = math.sqrt(plan.area / math.prod(plan.sides))
    x, y = (side * scale for side in plan.sides)
    if case is not None and case.N > 0:
        centre = centroid_of(plan)
        x, y = (
            max(side - 2 * abs(M / case.N - c), 0.0)
            for side, M, c in zip((x, y), (case.My, case.Mx), centre, strict=True)
        )
    return Footprint(y, math.inf, y) if math.inf == plan.L else Footprint(min(x, y), max(x, y), x * y)


def bulb_in(context: Context, borehole: Borehole, top: float, bottom: float, N_cap: float) -> Bulb:
    logged, total = strata(context, borehole), 0.0
    for stratum in logged:
        end = stratum.bottom
        if stratum is logged[-1] and end < bottom - 1e-9:
            if not borehole.ends_at_refusal:
                raise Missing("boreholes.readings", why=_TOO_SHORT.fill(hole=borehole.id, end=end, depth=bottom))
            context.assume(_ON_REFUSAL.fill(hole=borehole.id))
            end = bottom
        if (share := min(end, bottom) - max(stratum.top, top)) > 1e-9:
            if stratum.worthless:
                context.assume(_WORTHLESS)
            else:
                total += share * min(blows_of(borehole, stratum), N_cap)
    return Bulb(borehole.id, top, bottom, total / (bottom - top))


@function(cached=True)
def weakest_bulb(context: Context, element: Element, height: Length, N_cap: float) -> Bulb:
    """The mean N over `height` under the base, in the weakest of its boreholes. No reading counts above `N_cap`."""
    context.need(element, "borehole")
    tops = [(hole, depth_in(context, element, hole)) for hole in context.graph.boreholes_of(element)]
    return min((bulb_in(context, hole, top, top + height, N_cap) for hole, top in tops), key=lambda bulb: bulb.N)
