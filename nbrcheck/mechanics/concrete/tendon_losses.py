"""The force in tendons once they are anchored: friction, draw-in and what is left of the jacking force."""

from __future__ import annotations

import math
from bisect import bisect_right
from itertools import accumulate, pairwise

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.tendons import (
    Cables,
    Resultant,
    interpolated,
    jacking_force,
    prestress_kind,
    tendon_area,
    tendon_extent,
    tendon_height,
)
from nbrcheck.model import Element
from nbrcheck.model.record import Force, Stress
from nbrcheck.model.tendons import Tendon
from nbrcheck.model.text import Text

_SEGMENTS = 200
_SLACK = Text("draw-in takes away all of the tendon's force", "a acomodação anula a força do cabo")
_ONE_END = Text(
    "The tendons are taken as stressed from the member's start only (tendons.stressed_from)",
    "Os cabos foram considerados protendidos só pelo início da peça (tendons.stressed_from)",
)
_NO_BED = Text(
    "No draw-in on the bed is deducted (tendons.draw_in, tendons.bed_length)",
    "Não foi descontada a acomodação da ancoragem na pista (tendons.draw_in, tendons.bed_length)",
)


@function(cached=True)
def anchored_force(
    context: Context, element: Element, cables: Cables, Ep: Stress, k_duct: float, k_greased: float
) -> Resultant:
    """After friction and draw-in. Where a tendon gives no wobble, it is `k_duct` or `k_greased` times μ a metre."""
    forces = []
    for point in cables.points():
        places, curve = _anchored(context, element, point.tendon, Ep, k_duct, k_greased)
        forces.append(interpolated(places, curve, (places[0] + places[-1]) / 2 if cables.x is None else cables.x))
    return cables.resultant(forces)


@function
def peak_anchored_force(
    context: Context, element: Element, tendon: Tendon, Ep: Stress, k_duct: float, k_greased: float
) -> Force:
    """The largest force along one tendon once it is anchored."""
    return max(_anchored(context, element, tendon, Ep, k_duct, k_greased)[1])


def _anchored(
    context: Context, element: Element, tendon: Tendon, Ep: float, k_duct: float, k_greased: float
) -> tuple[list[float], list[float]]:
    """Places along a tendon, and its force at each."""

    def compute() -> tuple[list[float], list[float]]:
        jack, stiffness = jacking_force(context, tendon), Ep * tendon_area(context, tendon)
        kind = prestress_kind(element, tendon)
        if kind != "pretensioned":
            places, curve = _post_tensioned(
                context, element, tendon, jack, stiffness, k_greased if kind == "unbonded" else k_duct
            )
        elif tendon.draw_in is not None and tendon.bed_length:
            places, curve = [0.0, 1.0], [jack - stiffness * tendon.draw_in / tendon.bed_length] * 2
        else:
            context.assume(_NO_BED)
            places, curve = [0.0, 1.0], [jack] * 2
        if min(curve) <= 0:
            raise Missing("tendons.draw_in", why=_SLACK)
        return places, curve

    return context.once((_anchored, id(tendon), Ep, k_duct, k_greased), compute, context.element_cache)


def _post_tensioned(
    context: Context, element: Element, tendon: Tendon, jack: float, stiffness: float, k_ratio: float
) -> tuple[list[float], list[float]]:
    mu, draw_in = context.need_all(tendon, "friction", "draw_in")
    k = k_ratio * mu if tendon.wobble is None else tendon.wobble
    start, end = tendon_extent(element, tendon)
    step = (end - start) / _SEGMENTS
    places = [start + n * step for n in range(_SEGMENTS + 1)]
    heights = [tendon_height(element, tendon, x) if tendon.is_curved else 0.0 for x in places]
    chords = [math.atan2(b - a, step) for a, b in pairwise(heights)]
    angles = [chords[0], *((a + b) / 2 for a, b in pairwise(chords)), chords[-1]]
    spent = [0.0, *accumulate(mu * abs(b - a) + k * step for a, b in pairwise(angles))]
    forward = [jack * math.exp(-loss) for loss in spent]
    backward = [jack * math.exp(loss - spent[-1]) for loss in spent]
    if tendon.stressed_from is None:
        context.assume(_ONE_END)
    # Each live end serves the tendon up to the point that does not move.
    split = {"both": bisect_right(spent, spent[-1] / 2) if spent[-1] else _SEGMENTS // 2, "end": 0}
    still = split.get(tendon.stressed_from or "start", len(places))
    area = draw_in * stiffness / step
    return places, _drawn_in(forward[:still], area) + _drawn_in(backward[still:], area)


def _drawn_in(forces: list[float], area: float) -> list[float]:
    """Friction reverses as the wedges seat: the curve is mirrored about the level that takes away `area`."""
    if not forces:
        return forces
    low, high = min(forces) - area, max(forces)
    for _ in range(50):
        level = (low + high) / 2
        above = [max(force - level, 0.0) for force in forces]
        if 2 * sum(above) - above[0] - above[-1] > area:
            low = level
        else:
            high = level
    return [min(force, 2 * level - force) for force in forces]
