"""What the boreholes show under a base or in a slope, to hold against the soil that the design declares."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.layers import bands_of, depth_in, fall_of, mouth_of
from nbrcheck.mechanics.ground.pile_capacity import depths_in
from nbrcheck.mechanics.ground.soils import Stratum, is_very_soft, strata
from nbrcheck.model import Borehole, Element
from nbrcheck.model.boreholes import Depth
from nbrcheck.model.record import Length
from nbrcheck.model.soil import Soil
from nbrcheck.model.text import Text

#: A reading that reaches less than this under a base is that of the soil above it. Metres.
_SLIVER = 0.25
#: In a slope, the thickness over which N is averaged. Metres.
_WINDOW = 3.0
_ABOVE = Text("{hole} ends at {end} m, above the base", "{hole} termina a {end} m, acima da base")


@dataclass(frozen=True)
class LoggedLayer:
    """One reading's ground, whose top is `z` under the base."""

    PATH: ClassVar[str] = ""

    label: str
    z: Depth
    N: float
    is_sand: bool


@dataclass(frozen=True)
class DeclaredSoil:
    """`N` is what the weakest borehole gives where this soil is said to be."""

    PATH: ClassVar[str] = ""

    label: str
    soil: Soil
    N: float
    has_soft_clay: bool


@dataclass(frozen=True)
class Stretch:
    """Ground with no reading of its own, for which the one at its `bottom` stands."""

    PATH: ClassVar[str] = ""

    label: str
    top: Depth
    bottom: Depth
    N: float


def _blows(stratum: Stratum) -> float | None:
    return 0.0 if stratum.worthless else stratum.n


@function(cached=True)
def logged_under(context: Context, element: Element, reach: Length) -> list[LoggedLayer]:
    """Down to `reach` under the base, each reading that is weaker than all above it, in each borehole."""
    found = []
    for hole in context.graph.boreholes_of(element):
        base, least = depth_in(context, element, hole), {True: math.inf, False: math.inf}
        for stratum in strata(context, hole):
            N, is_sand = _blows(stratum), (stratum.soil or "").startswith(("areia", "pedregulho"))
            if N is not None and least[is_sand] > N and stratum.bottom > base + _SLIVER and stratum.top < base + reach:
                least[is_sand] = N
                found.append(LoggedLayer(f"{hole.id}, {stratum.bottom:g} m", max(stratum.top - base, 0.0), N, is_sand))
    return found


def _mean(context: Context, hole: Borehole, top: float, bottom: float) -> float | None:
    """Of what the log holds between two depths."""
    shares = [(min(s.bottom, bottom) - max(s.top, top), _blows(s)) for s in strata(context, hole)]
    read = [(share, N) for share, N in shares if share > 0 and N is not None]
    length = sum(share for share, _ in read)
    return sum(share * N for share, N in read) / length if length > _SLIVER else None


def _weakest(context: Context, hole: Borehole, top: float, bottom: float) -> float | None:
    top, bottom = max(top, 0.0), min(bottom, strata(context, hole)[-1].bottom)
    starts = [top + n for n in range(max(math.floor(bottom - top - _WINDOW), 0) + 1)]
    means = [_mean(context, hole, start, min(start + _WINDOW, bottom)) for start in starts]
    return min((N for N in means if N is not None), default=None)


@function(cached=True)
def declared_soils(context: Context, element: Element, reach: Length) -> list[DeclaredSoil]:
    """Within `reach` under a base; or in a slope and `reach` under its foot.

    With no level, the borehole of a slope may start at its top or at its foot. Layers are taken to have been drawn
    from it, so the kinder reading counts; one soil for the whole slope must suit both.
    """
    bands, found = bands_of(context, element), []
    for number, (soil, top, bottom) in enumerate(bands, start=1):
        readings = []
        for hole in context.graph.boreholes_of(element):
            if element.kind == "slope":
                fall = fall_of(element)
                starts = (0.0, fall) if (mouth := mouth_of(element, hole)) is None else (mouth,)
                both = [_weakest(context, hole, top - by, min(bottom, fall + reach) - by) for by in starts]
                N = None if None in both else (max if len(bands) > 1 else min)(each or 0.0 for each in both)
            else:
                base = depth_in(context, element, hole)
                if (end := strata(context, hole)[-1].bottom) <= base + _SLIVER and not hole.ends_at_refusal:
                    raise Missing("boreholes.readings", why=_ABOVE.fill(hole=hole.id, end=end))
                N = _mean(context, hole, max(top, base), min(bottom, base + reach))
            readings += [] if N is None else [(N, hole.id, any(map(is_very_soft, strata(context, hole))))]
        if readings:
            N, name, soft = min(readings)
            label = f"{soil.name or f'#{number}'}, {name}" if len(bands) > 1 else name
            found.append(DeclaredSoil(label, soil, N, soft))
    return found


def _thick(context: Context, hole: Borehole, gap: float) -> list[Stratum]:
    def find() -> list[Stratum]:
        thick = [s for s in strata(context, hole) if s.bottom - s.top > gap and _blows(s)]
        return [s for s in thick if s.is_unclassed or not is_very_soft(s)]

    return context.once((_thick, hole.id, gap), find)


@function
def is_sparsely_logged(context: Context, element: Element, gap: Length) -> bool:
    """Whether a reading in its boreholes stands for more than `gap`. One of very soft clay flatters nothing."""
    return any(_thick(context, hole, gap) for hole in context.graph.boreholes_of(element))


@function
def unread_stretches(context: Context, element: Element, gap: Length, reach: Length | None) -> list[Stretch]:
    """Those longer than `gap`, from a pile's head or a base down to `reach` below; with no `reach`, to the end."""
    found = []
    for hole in context.graph.boreholes_of(element):
        if element.kind == "slope":
            top = foot = 0.0
        elif element.kind == "pile":
            top, foot = depths_in(context, element, hole)
        else:
            top = foot = depth_in(context, element, hole)
        found += [
            Stretch(hole.id, max(s.top, top), s.bottom, s.n or 0.0)
            for s in _thick(context, hole, gap)
            if s.bottom - top > gap and (reach is None or s.top < foot + reach)
        ]
    return found
