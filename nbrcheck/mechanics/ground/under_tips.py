"""The ground under the tips: how it settles under a pile that is in no group, and where its log ends."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.ground.cap_reactions import Factors
from nbrcheck.mechanics.ground.group_neighbours import loads_around
from nbrcheck.mechanics.ground.pile_capacity import width_of
from nbrcheck.mechanics.ground.pile_ground import Correlations, water_in
from nbrcheck.mechanics.ground.pile_layers import (
    block_plan,
    founded_in,
    is_compressible,
    modulus_of,
    penetration,
    piles_in,
    plan_at_tips,
)
from nbrcheck.mechanics.ground.soils import is_cohesive, strata
from nbrcheck.model import Element
from nbrcheck.model.boreholes import Depth
from nbrcheck.model.record import Force, Gap, Length, Pressure


@dataclass(frozen=True)
class LogEnd:
    """A log ends `z` under the tips of a group or a base of width B.

    There the loads add `sigma_z` to the ground's effective weight, `sigma_v`.
    """

    PATH: ClassVar[str] = ""

    label: str
    z: Depth
    B: Length
    sigma_z: Pressure
    sigma_v: Pressure


@function
def soft_settlement(
    context: Context, pile: Element, N: Force, soils: Correlations, soft_n: float, rise: float, factors: Factors
) -> Gap:
    """Of the clay, silt and fill up to that N under its tip, with the loads around.

    Its own load spreads at 2 to 1 from above the tip by `rise` of its penetration.
    """
    D, found = width_of(context, pile), []
    for hole, top, tip in founded_in(context, pile):
        log, total = strata(context, hole), 0.0
        soft = [s for s in log if s.bottom > tip + 0.001 and s.n is not None and is_compressible(s, soft_n)]
        level = tip - rise * penetration(log, top, tip, soft_n)
        around = loads_around(context, pile, hole, factors, soft[-1].bottom) if soft else []
        for s in soft:
            start = max(s.top, tip)
            own = N * (1 / (D + start - level) - 1 / (D + s.bottom - level))
            added = sum(load.pressure_over(start, s.bottom) for load in around)
            total += (own + added) / modulus_of(context, hole, s, soils)
        found.append(total)
    return max(found)


@function
def log_ends(
    context: Context, element: Element, N: Force, soils: Correlations, soft_n: float, rise: float, factors: Factors
) -> list[LogEnd]:
    """Of each borehole that passes the tips and does not end at refusal. The load spreads as on a soft layer."""
    piles, found = piles_in(context, element), []
    for hole, top, tip in founded_in(context, element):
        log = tuple(s for s in strata(context, hole) if s.n is not None)
        if hole.ends_at_refusal or not log or (end := log[-1].bottom) < tip - 0.001:
            continue
        (B, L), around = plan_at_tips(context, element), loads_around(context, element, hole, factors, end)
        spread = end - tip + rise * penetration(log, top, tip, soft_n) * (piles[0].kind == "pile")
        own, added = N / (B + spread) / (L + spread), sum(load.pressure(end) for load in around)
        water, weight = water_in(context, piles[0], hole), 0.0
        for s in strata(context, hole):
            thickness = max(min(s.bottom, end) - s.top, 0.0)
            dry = min(max(water - s.top, 0.0), thickness)
            for part, submerged in ((dry, False), (thickness - dry, True)):
                weight += part * soils.weight(s.n or 0.0, is_cohesive(s.soil), submerged)
        found.append(LogEnd(hole.id, max(end - tip, 0.0), block_plan(context, element)[0], own + added, weight))
    return found
