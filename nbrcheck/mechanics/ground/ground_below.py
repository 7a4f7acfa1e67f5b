"""What one borehole shows under any foundation: its soft layers, how they settle, and where the readings stop."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.mechanics.ground.pile_ground import Correlations
from nbrcheck.mechanics.ground.soils import (
    Stratum,
    blows_of,
    is_cohesive,
    is_compressible,
    is_very_soft,
    soil_of,
    soil_or_clay,
    strata,
)
from nbrcheck.mechanics.ground.spread_loads import PointLoad, Spread, added_over
from nbrcheck.model import Borehole
from nbrcheck.model.boreholes import SOIL_CLASSES, Depth
from nbrcheck.model.record import Length, Pressure


@dataclass(frozen=True)
class SoftLayer:
    """Soft ground whose top is `z` below a footing of B by L, real or equivalent. Others add `sigma_v` on it."""

    PATH: ClassVar[str] = ""

    label: str
    B: Length
    L: Length
    z: Depth
    N_spt: float
    sigma_v: Pressure


@dataclass(frozen=True)
class LogEnd:
    """The readings stop `z` under a group or a base of width B, and go on from the depth `bottom`, or 0 if never.

    There the loads add `sigma_z` to the ground's effective weight, `sigma_v`; `sigma_around` of it comes from others.
    """

    PATH: ClassVar[str] = ""

    label: str
    z: Depth
    bottom: Depth
    B: Length
    sigma_z: Pressure
    sigma_around: Pressure
    sigma_v: Pressure


def modulus_of(context: Context, hole: Borehole, stratum: Stratum, soils: Correlations, or_clay: bool) -> float:
    """With `or_clay`, what the log leaves out is taken at its worst: as clay, and with no blows."""
    soil = (soil_or_clay if or_clay else soil_of)(context, hole, stratum)
    n = stratum.n or 0.0 if or_clay else blows_of(hole, stratum)
    return soils.modulus[SOIL_CLASSES.index(soil or "argila")] * min(max(n, 0.5), 50)


@dataclass(frozen=True)
class GroundBelow:
    """Under tips or a base at the depth `foot`. `around` gives the loads of others that reach down to a depth."""

    context: Context
    hole: Borehole
    foot: float
    spread: Spread
    around: Callable[[float], list[PointLoad]]

    def soft_strata(self, soft_n: float) -> list[Stratum]:
        log = strata(self.context, self.hole)
        return [s for s in log if s.bottom > self.foot + 0.001 and s.n is not None and is_compressible(s, soft_n)]

    def weakest(self, soft: Iterable[Stratum]) -> list[SoftLayer]:
        """Each of them that is weaker than those above it."""
        found, least, spread = [], math.inf, self.spread
        for s in soft:
            if s.n is not None and s.n < least:
                if s.is_unclassed:
                    soil_or_clay(self.context, self.hole, s)
                z, least = max(s.top, self.foot), s.n
                added = sum(load.pressure(z) for load in self.around(z))
                found.append(SoftLayer(f"{self.hole.id} {z:g} m", spread.B, spread.L, z - spread.level, s.n, added))
        return found

    def settlement(self, soft: list[Stratum], pressure: float, soils: Correlations) -> float:
        """Of those strata, under the pressure on its footing and the loads around."""
        around, total = self.around(soft[-1].bottom) if soft else [], 0.0
        spans = [(max(s.top, self.foot), s.bottom) for s in soft]
        for s, span, added in zip(soft, spans, added_over(around, spans), strict=True):
            E = modulus_of(self.context, self.hole, s, soils, or_clay=True)
            total += (pressure * self.spread.share_over(*span) + added) / E
        return total

    def _stops(self, gap: float) -> list[tuple[float, float]]:
        read = [s for s in strata(self.context, self.hole) if s.n is not None]
        stops = [(a.bottom, b.bottom) for a, b in pairwise(read) if b.bottom - a.bottom > gap and not is_very_soft(b)]
        stops += [(read[-1].bottom, 0.0)] if read and not self.hole.ends_at_refusal else []
        return [(top, bottom) for top, bottom in stops if top > self.foot - 0.001]

    def _overburden(self, depth: float, water: float, soils: Correlations) -> float:
        weight = 0.0
        for s in strata(self.context, self.hole):
            thickness = max(min(s.bottom, depth) - s.top, 0.0)
            dry = min(max(water - s.top, 0.0), thickness)
            for part, submerged in ((dry, False), (thickness - dry, True)):
                weight += part * soils.weight(s.n or 0.0, is_cohesive(s.soil), submerged)
        return weight

    def log_ends(
        self, pressure: float, width: float, group: set[str], water: float, soils: Correlations, gap: float
    ) -> list[LogEnd]:
        """Its end, unless at refusal, and the top of each stretch longer than `gap` with no reading.

        The loads of `group`, whose `width` is given, are not counted as those of others.
        """
        found = []
        for top, bottom in self._stops(gap):
            added = [(each.pressure(top), group.isdisjoint(each.load.ids)) for each in self.around(top)]
            total = pressure * self.spread.share(max(top, self.foot)) + sum(part for part, _ in added)
            others, weight = sum(part for part, is_other in added if is_other), self._overburden(top, water, soils)
            found.append(LogEnd(self.hole.id, max(top - self.foot, 0.0), bottom, width, total, others, weight))
        return found
