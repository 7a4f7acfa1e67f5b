"""What other piles and caissons add to the pressure under a group: each is Boussinesq's point load, at its tips."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.cap_reactions import Factors
from nbrcheck.mechanics.ground.load_cases import Point
from nbrcheck.mechanics.ground.pile_capacity import depths_in
from nbrcheck.mechanics.ground.pile_group import LINE_TOLERANCE, caps_over, group_of
from nbrcheck.mechanics.ground.pile_heads import cap_loads, pile_loads
from nbrcheck.model import Borehole, Element
from nbrcheck.model.text import Text

#: In plan, as a multiple of the depth under its tips. There a load gives 0.3 % of what it gives on its axis.
REACH = 3.0
_ADDED = Text(
    "The loads of the piles and caissons around it are added on the soft ground, by Boussinesq",
    "As cargas das estacas e dos tubulões vizinhos foram somadas no solo mole, por Boussinesq",
)


@dataclass(frozen=True)
class PointLoad:
    """A load P at the depth `tip`, and `r` away in plan."""

    P: float
    tip: float
    r: float

    def pressure(self, depth: float) -> float:
        z = max(depth - self.tip, 0.0)
        return 1.5 * self.P * z**3 / (math.pi * math.hypot(self.r, z) ** 5)

    def pressure_over(self, top: float, bottom: float) -> float:
        """The integral of the pressure between two depths."""
        a, b = math.hypot(self.r, max(top - self.tip, 0.0)), math.hypot(self.r, max(bottom - self.tip, 0.0))
        return self.P / (2 * math.pi) * (3 / a - 3 / b - self.r**2 * (1 / a**3 - 1 / b**3))


def frame_of(context: Context, element: Element) -> str:
    """The id of its cap where that has no place in the model's plan, so that its piles have axes of their own."""
    caps = [element] if element.kind == "pile_cap" else caps_over(context, element)
    placed = not caps or caps[0].at or any(above.at for above in context.graph.carried(caps[0]))
    return "" if placed else caps[0].id


def _centre(context: Context, element: Element) -> Point | None:
    if element.kind == "pile_cap":
        return group_of(context, element).origin
    return (element.at[0], element.at[1]) if element.at else None


def _loaded(context: Context, hole: Borehole, factors: Factors) -> list[tuple[set[str], str, Point, float, float]]:
    """Each group, lone pile and caisson that has a place and a load: its piles, frame, centre, load and tip."""
    found, mark = [], len(context.remarks)
    for e in context.graph.of_kind("pile_cap", "pile", "caisson"):
        with suppress(Missing):
            if e.kind == "pile_cap" and all(pile.kind == "pile" for pile in group_of(context, e).piles):
                piles = group_of(context, e).piles
                loads = [sum(load.reactions) for load in cap_loads(context, e, "service", factors)]
            elif e.kind in ("pile", "caisson") and not any(
                cap.kind == "pile_cap" and all(pile.kind == "pile" for pile in group_of(context, cap).piles)
                for cap in caps_over(context, e)
            ):
                piles, loads = [e], [load.N for load in pile_loads(context, e, "service", factors, True)]
            else:
                continue
            if (centre := _centre(context, e)) and max(loads, default=0.0) > 0:
                tip = min(depths_in(context, pile, hole)[1] for pile in piles)
                found.append(({pile.id for pile in piles}, frame_of(context, e), centre, max(loads), tip))
    del context.remarks[mark:]
    return found


def loads_around(
    context: Context, element: Element, hole: Borehole, factors: Factors | None, depth: float
) -> list[PointLoad]:
    """The greatest service loads of the others that reach the ground under its centre, down to `depth`."""
    if factors is None or (centre := _centre(context, element)) is None:
        return []
    own = {pile.id for pile in group_of(context, element).piles} if element.kind == "pile_cap" else {element.id}
    # The sense of a shear and the fixity of the heads leave a group's total as it is.
    plain, mine = (
        Factors(factors.gamma_f, factors.unit_weight, factors.weight_share, "adds"),
        frame_of(context, element),
    )
    found = [
        PointLoad(P, tip, r)
        for piles, frame, at, P, tip in context.once((_loaded, hole.id, plain), lambda: _loaded(context, hole, plain))
        if LINE_TOLERANCE < (r := math.dist(centre, at)) < REACH * (depth - tip)
        and frame == mine
        and own.isdisjoint(piles)
    ]
    if found:
        context.assume(_ADDED)
    return found
