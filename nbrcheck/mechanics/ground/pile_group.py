"""A group of piles under a rigid cap: where they stand, and how they share a load."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.foundation_loads import Point, turned
from nbrcheck.model import Element
from nbrcheck.model.element import BLOCKS
from nbrcheck.model.text import Text

#: Piles this near a line stand on it, and a load this near their centroid is centred.
LINE_TOLERANCE, CENTRED = 0.05, 0.001

_NO_PILES = Text("it names no pile", "não indica nenhuma estaca")
_SAME_PLACE = Text("{a} and {b} stand in one place", "{a} e {b} estão na mesma posição")
_BY_AREA = Text(
    "The piles of {cap} differ, and their stiffness is taken to follow their area",
    "As estacas de {cap} são diferentes, e admitiu-se rigidez proporcional à área",
)


@dataclass(frozen=True)
class Group:
    """Piles in the cap's axes, from their centroid. `points` is None when some pile has no position."""

    piles: list[Element]
    #: Each pile's part of the group's stiffness.
    shares: list[float]
    points: list[Point] | None
    #: The centroid, in the model's plan.
    origin: Point | None
    #: The angle of the principal axis along which the piles spread most.
    axis: float = 0.0
    in_line: bool = False


@function
def piles_of(context: Context, cap: Element) -> list[Element]:
    """The piles or caissons under a cap."""
    if piles := [e for e in context.graph.supports(cap) if e.kind in ("pile", "caisson")]:
        return piles
    raise Missing(context.lack(cap, "supported_by", _NO_PILES if cap.supported_by else None))


def group_of(context: Context, cap: Element) -> Group:
    return context.once(("pile group", cap.id), lambda: _group(context, cap))


def positions(context: Context, cap: Element) -> list[Point]:
    group = group_of(context, cap)
    if group.points is None:
        raise Missing(*(context.lack(pile, "at") for pile in group.piles if pile.at is None))
    return group.points


def _group(context: Context, cap: Element) -> Group:
    piles = piles_of(context, cap)
    areas = [pile.section.area if pile.section else 0.0 for pile in piles]
    if min(areas) > 0 and max(areas) > 1.05 * min(areas):
        context.assume(_BY_AREA.fill(cap=cap.label))
    else:
        areas = [1.0] * len(piles)
    shares = [area / sum(areas) for area in areas]
    plan = [(pile.at[0], pile.at[1]) for pile in piles if pile.at]
    if len(plan) < len(piles):
        return Group(piles, shares, [(0.0, 0.0)] if len(piles) == 1 else None, None)
    for (a, here), (b, there) in combinations(zip(piles, plan, strict=True), 2):
        if math.dist(here, there) < LINE_TOLERANCE:
            raise Missing(context.lack(b, "at", _SAME_PLACE.fill(a=a.label, b=b.label)))
    x0, y0 = (math.fsum(k * point[n] for k, point in zip(shares, plan, strict=True)) for n in (0, 1))
    points = [turned((x - x0, y - y0), -(cap.rotation or 0.0)) for x, y in plan]
    xx, yy, xy = (
        sum(k * point[a] * point[b] for k, point in zip(shares, points, strict=True))
        for a, b in ((0, 0), (1, 1), (0, 1))
    )
    axis = math.atan2(2 * xy, xx - yy) / 2
    in_line = len(piles) > 1 and all(abs(turned(point, -axis)[1]) <= LINE_TOLERANCE for point in points)
    return Group(piles, shares, points, (x0, y0), axis, in_line)


def share_out(group: Group, N: float, Mx: float, My: float) -> tuple[list[float], Point]:
    """Each pile's reaction, about the principal axes; and the (My, Mx) that axial loads cannot take."""
    reactions = [N * share for share in group.shares]
    moments = list(turned((My, Mx), -group.axis))
    for n in range(0 if len(group.piles) == 1 else 1 if group.in_line else 2):
        arms = [turned(point, -group.axis)[n] for point in group.points or ()]
        if arms:
            inertia = sum(k * arm**2 for k, arm in zip(group.shares, arms, strict=True))
            parts = zip(reactions, group.shares, arms, strict=True)
            reactions = [R + moments[n] * k * arm / inertia for R, k, arm in parts]
            moments[n] = 0.0
    left = turned((moments[0], moments[1]), group.axis)
    return reactions, left if math.hypot(*left) > CENTRED * abs(N) else (0.0, 0.0)


def caps_over(context: Context, pile: Element) -> list[Element]:
    return [e for e in context.graph.carried(pile) if e.kind in BLOCKS]
