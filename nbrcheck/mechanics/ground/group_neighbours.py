"""What other piles and caissons add to the pressure under a group: each is Boussinesq's point load, at its tips."""

from __future__ import annotations

from functools import partial

from nbrcheck.language.context import Context
from nbrcheck.mechanics.ground.cap_reactions import Factors
from nbrcheck.mechanics.ground.load_cases import Point
from nbrcheck.mechanics.ground.pile_capacity import depths_in
from nbrcheck.mechanics.ground.pile_group import caps_over, group_of
from nbrcheck.mechanics.ground.pile_heads import cap_loads, pile_loads
from nbrcheck.mechanics.ground.spread_loads import PlacedLoad, PointLoad, placed_loads, reaching
from nbrcheck.model import Borehole, Element


def frame_of(context: Context, element: Element) -> str:
    """The id of its cap where that has no place in the model's plan, so that its piles have axes of their own."""
    caps = [element] if element.kind == "pile_cap" else caps_over(context, element)
    placed = not caps or caps[0].at or any(above.at for above in context.graph.carried(caps[0]))
    return "" if placed else caps[0].id


def _centre(context: Context, element: Element) -> Point | None:
    if element.kind == "pile_cap":
        return group_of(context, element).origin
    return (element.at[0], element.at[1]) if element.at else None


def _is_on_piles(context: Context, element: Element) -> bool:
    return element.kind == "pile_cap" and all(pile.kind == "pile" for pile in group_of(context, element).piles)


def _load_of(context: Context, hole: Borehole, factors: Factors, e: Element) -> PlacedLoad | None:
    """Of a group, a lone pile or a caisson that has a place."""
    if _is_on_piles(context, e):
        piles = group_of(context, e).piles
        loads = [sum(load.reactions) for load in cap_loads(context, e, "service", factors)]
    elif e.kind != "pile_cap" and not any(_is_on_piles(context, cap) for cap in caps_over(context, e)):
        piles, loads = [e], [load.N for load in pile_loads(context, e, "service", factors, True)]
    else:
        return None
    if (centre := _centre(context, e)) is None:
        return None
    tip = min(depths_in(context, pile, hole)[1] for pile in piles)
    return PlacedLoad(frozenset(pile.id for pile in piles), centre, max(loads, default=0.0), tip, frame_of(context, e))


def loads_around(
    context: Context, element: Element, hole: Borehole, factors: Factors | None, depth: float
) -> list[PointLoad]:
    """The greatest service loads of the others that reach the ground under its centre, down to `depth`."""
    if factors is None or (centre := _centre(context, element)) is None:
        return []
    own = {pile.id for pile in group_of(context, element).piles} if element.kind == "pile_cap" else {element.id}
    # The sense of a shear and the fixity of the heads leave a group's total as it is.
    plain = Factors(factors.gamma_f, factors.unit_weight, factors.weight_share, "adds")
    load_of, mine = partial(_load_of, context, hole, plain), frame_of(context, element)
    loads = context.once(
        (_load_of, hole.id, plain),
        lambda: placed_loads(context, context.graph.of_kind("pile_cap", "pile", "caisson"), load_of),
    )
    return reaching(context, (each for each in loads if each.frame == mine and own.isdisjoint(each.ids)), centre, depth)
