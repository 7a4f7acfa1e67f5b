"""The ground under the tips of a group, a pile or a caisson: its soft layers, and where its readings stop."""

from __future__ import annotations

import math
from functools import partial

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.ground.cap_reactions import Factors
from nbrcheck.mechanics.ground.ground_below import GroundBelow, LogEnd, SoftLayer
from nbrcheck.mechanics.ground.group_neighbours import loads_around
from nbrcheck.mechanics.ground.pile_ground import Correlations, water_in
from nbrcheck.mechanics.ground.pile_layers import block_plan, founded_in, penetration, piles_in, plan_at_tips
from nbrcheck.mechanics.ground.soils import strata
from nbrcheck.mechanics.ground.spread_loads import Spread
from nbrcheck.mechanics.ground.uncapped_groups import uncapped_group
from nbrcheck.model import Element
from nbrcheck.model.record import Force, Gap, Length


def _below(
    context: Context, element: Element, soft_n: float, rise: float, factors: Factors | None
) -> list[GroundBelow]:
    """The footing of piles lies above their tips by `rise` of their penetration; a caisson's is its base."""
    found, is_piled = [], piles_in(context, element)[0].kind == "pile"
    for hole, top, tip in founded_in(context, element):
        level = tip - rise * penetration(strata(context, hole), top, tip, soft_n) * is_piled
        around = partial(loads_around, context, element, hole, factors)
        found.append(GroundBelow(context, hole, tip, Spread(*plan_at_tips(context, element), level), around))
    return found


@function
def soft_layers_under(
    context: Context, element: Element, soft_n: float, rise: float, factors: Factors | None = None
) -> list[SoftLayer]:
    """Each soil but sand, up to that N, under the tips that is weaker than those above it, however deep."""
    below = _below(context, element, soft_n, rise, factors)
    return [layer for ground in below for layer in ground.weakest(ground.soft_strata(soft_n))]


@function
def soft_settlement(
    context: Context, element: Element, N: Force, soils: Correlations, soft_n: float, rise: float, factors: Factors
) -> Gap:
    """Of every soil but sand, up to that N, under the tips, with the loads around."""
    below, pressure = _below(context, element, soft_n, rise, factors), N / math.prod(plan_at_tips(context, element))
    return max(ground.settlement(ground.soft_strata(soft_n), pressure, soils) for ground in below)


@function
def log_ends(
    context: Context,
    element: Element,
    N: Force,
    soils: Correlations,
    soft_n: float,
    rise: float,
    factors: Factors,
    gap: Length,
) -> list[LogEnd]:
    """Where the readings under the tips end short of refusal, or stop for more than `gap`."""
    pile, pressure = piles_in(context, element)[0], N / math.prod(plan_at_tips(context, element))
    width, group = block_plan(context, element)[0], {each.id for each in uncapped_group(context, element)}
    return [
        end
        for ground in _below(context, element, soft_n, rise, factors)
        for end in ground.log_ends(pressure, width, group, water_in(context, pile, ground.hole), soils, gap)
    ]
