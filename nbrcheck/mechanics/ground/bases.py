"""The loads at the underside of a footing or of a retaining wall, case by case."""

from __future__ import annotations

import math

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground import walls
from nbrcheck.mechanics.ground.contact import Contact, contact_under
from nbrcheck.mechanics.ground.cross_section import WATER
from nbrcheck.mechanics.ground.footings import Plan, centroid_of, own_weights, plan_of, top_loads
from nbrcheck.mechanics.ground.foundation_loads import Load, LoadState
from nbrcheck.mechanics.ground.layers import bands_of, effective_stress, founding_depth, water_depth, water_or_none
from nbrcheck.mechanics.ground.wall_cases import BaseLoad, wall_cases
from nbrcheck.model import Element
from nbrcheck.model.record import Force
from nbrcheck.model.text import Text

__all__ = ["BaseLoad"]

_WEIGHT_SHARE = Text(
    "Its height is not given, so its weight is taken as {share} % of the load",
    "Sem a altura, o peso próprio foi tomado como {share} % da carga",
)


@function(cached=True)
def wall_loads(context: Context, element: Element, thrust: walls.Thrust, drawn: bool = False) -> list[BaseLoad]:
    """The thrust with each pattern of the variable weights that can govern; if `drawn`, of the geometry's alone."""
    return wall_cases(context, element, thrust, drawn)


@function(cached=True)
def footing_loads(
    context: Context, element: Element, state: LoadState, weight_share: float, divisor: float = 1.0
) -> list[BaseLoad]:
    """Each case of `state`, over `divisor`, with the weights of the footing and its soil, and the water's uplift."""
    plan, loads = plan_of(context, element), top_loads(context, element, state)
    if any(load.Vx or load.Vy or (load.N <= 0 and not element.weight_included) for load in loads):
        context.need(element, "height")
    height, concrete, soil = element.height or 0.0, 0.0, 0.0
    if height and not element.weight_included:
        concrete, soil = own_weights(context, element, height)
    elif not element.weight_included:
        context.assume(_WEIGHT_SHARE.fill(share=100 * weight_share))
    water = water_depth(context, element)
    try:
        head = 0.0 if water is None else max(founding_depth(context, element) - water, 0.0)
    except Missing:
        if element.water_depth is not None:
            raise
        head = 0.0
    cases = []
    for load in loads:
        share = 0.0 if height or element.weight_included else weight_share * load.N / divisor
        weights = (concrete + soil + share, WATER * head * plan.area, soil / plan.area - WATER * head)
        cases.append(_at_base(plan, load, divisor, height, *weights))
    return cases


def _at_base(plan: Plan, load: Load, divisor: float, height: float, W: float, U: float, relief: float) -> BaseLoad:
    N, (x, y) = load.N / divisor, centroid_of(plan)
    My, Mx = (load.My + load.Vx * height) / divisor, (load.Mx + load.Vy * height) / divisor
    down, up = max(N, 0.0), max(-N, 0.0)
    edges = []
    for moment, centre, side in ((My, x, plan.sides[0]), (Mx, y, plan.sides[1])):
        arm = side / 2 - math.copysign(1, moment) * centre
        if abs(moment) > 1e-6:
            edges.append((down * side / 2 + W * arm, abs(moment) + up * side / 2 + U * arm))
    M_stab, M_over = max(edges, key=lambda edge: edge[1] / max(edge[0], 1e-9), default=(0.0, 0.0))
    figures = (down + W, up, U, Mx + (W - U) * y, My + (W - U) * x, math.hypot(load.Vx, load.Vy) / divisor)
    return BaseLoad(load.label, *figures, M_stab, M_over, relief, load.wind, along_x=abs(load.Vx) > abs(load.Vy))


@function(cached=True)
def contact_of(plan: Plan, case: BaseLoad) -> Contact:
    return contact_under(plan.rings, case.N, case.Mx, case.My)


@function
def passive_thrust(context: Context, element: Element, case: BaseLoad, kp: float) -> Force:
    """Rankine's, without cohesion: on a wall from the ground down, and on the side face of a footing."""
    depth, bands = founding_depth(context, element), bands_of(context, element)
    water, top, width = water_or_none(context, element), 0.0, 1.0
    if element.kind == "footing":
        top = max(depth - (element.edge_height or context.need(element, "height")), 0.0)
        width = plan_of(context, element).sides[case.along_x]
    depths = sorted({top, depth, *(z for z in (water, *(band.bottom for band in bands)) if top < z < depth)})
    return width * walls.resultant(lambda z: kp * effective_stress(context, bands, water, z), depths)[0]
