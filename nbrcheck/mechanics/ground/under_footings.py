"""The ground under a footing, however deep, and what the footings around add on it."""

from __future__ import annotations

import math
from functools import partial

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.ground.bases import footing_cases
from nbrcheck.mechanics.ground.footings import plan_of
from nbrcheck.mechanics.ground.ground_below import GroundBelow, LogEnd, SoftLayer
from nbrcheck.mechanics.ground.layers import bands_of, depth_in, founding_depth, water_or_none
from nbrcheck.mechanics.ground.pile_ground import Correlations
from nbrcheck.mechanics.ground.spread_loads import PlacedLoad, PointLoad, Spread, placed_loads, reaching
from nbrcheck.model import Borehole, Element
from nbrcheck.model.record import Gap, Length, Pressure
from nbrcheck.model.text import Text

_ALONE = Text(
    "No footing has a place in plan, so each is taken alone (at)",
    "Nenhuma sapata tem posição em planta, e cada uma foi considerada isolada (at)",
)


def pads_around(
    context: Context, footing: Element, hole: Borehole | None, weight_share: float, gamma_f: float, depth: float
) -> list[PointLoad]:
    """The greatest net loads of the other pads that reach down to `depth`: in a borehole, or under the ground."""

    def load_of(pad: Element) -> PlacedLoad | None:
        if not pad.at or pad.supported_by or not math.isfinite((plan := plan_of(context, pad)).L):
            return None
        cases = footing_cases(context, pad, weight_share, gamma_f, "adds")
        P = max((case.N - case.relief * plan.area for case in cases), default=0.0)
        base = depth_in(context, pad, hole) if hole else founding_depth(context, pad)
        return PlacedLoad(frozenset([pad.id]), (pad.at[0], pad.at[1]), P, base)

    if footing.kind != "footing" or not footing.at:
        return []
    key = (pads_around, hole and hole.id, weight_share, gamma_f)
    pads = context.once(key, lambda: placed_loads(context, context.graph.of_kind("footing"), load_of))
    return reaching(context, pads, (footing.at[0], footing.at[1]), depth)


@function
def knows_its_neighbours(context: Context, footing: Element) -> bool:
    """True; or missing, where some pads have a place and a size and another lacks one. If none has, it says so."""

    def sort() -> tuple[int, list[Element]]:
        footings = (each for each in context.graph.of_kind("footing") if not (each.supported_by or each.per_metre))
        pads = [each for each in footings if each.section or not each.base_width]
        return len(pads), [pad for pad in pads if not (pad.at and pad.section)]

    count, astray = context.once(knows_its_neighbours, sort) if footing.kind == "footing" else (0, [])
    if 0 < len(astray) < count:
        context.need_all(astray[0], "at", "section")
    elif count > 1 and astray:
        context.assume(_ALONE)
    return True


def _below(context: Context, footing: Element, weight_share: float, gamma_f: float) -> list[GroundBelow]:
    found, plan = [], plan_of(context, footing)
    for hole in context.graph.boreholes_of(footing):
        base = depth_in(context, footing, hole)
        around = partial(pads_around, context, footing, hole, weight_share, gamma_f)
        found.append(GroundBelow(context, hole, base, Spread(plan.B, plan.L, base), around))
    return found


@function(cached=True)
def soft_ground_under(
    context: Context, footing: Element, soft_n: float, weight_share: float, gamma_f: float
) -> list[SoftLayer]:
    """Each soil but sand, up to that N and wholly under the base, that is weaker than those above it."""
    return [
        layer
        for ground in _below(context, footing, weight_share, gamma_f)
        for layer in ground.weakest(s for s in ground.soft_strata(soft_n) if s.top > ground.foot)
    ]


@function
def soft_ground_settlement(
    context: Context,
    footing: Element,
    pressure: Pressure,
    soils: Correlations,
    soft_n: float,
    weight_share: float,
    gamma_f: float,
) -> Gap:
    """Of the soft ground in its boreholes, but for that which its own soil gives a compression index."""
    bands = bands_of(context, footing) if footing.layers or footing.soil else []
    known, found = [band for band in bands if band.soil.compression_index is not None], []
    for ground in _below(context, footing, weight_share, gamma_f):
        shift = founding_depth(context, footing) - ground.foot
        soft = [
            s
            for s in ground.soft_strata(soft_n)
            if not any(top <= (s.top + s.bottom) / 2 + shift <= bottom for _, top, bottom in known)
        ]
        found.append(ground.settlement(soft, pressure, soils))
    return max(found, default=0.0)


@function
def log_ends_under(
    context: Context,
    footing: Element,
    pressure: Pressure,
    soils: Correlations,
    weight_share: float,
    gamma_f: float,
    gap: Length,
) -> list[LogEnd]:
    """Where the readings under the base end short of refusal, or stop for more than `gap`."""
    water, below = water_or_none(context, footing), _below(context, footing, weight_share, gamma_f)
    return [end for ground in below for end in ground.log_ends(pressure, ground.spread.B, set(), water, soils, gap)]
