"""The loads at the underside of a footing or of a retaining wall, case by case."""

from __future__ import annotations

import math

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground import walls
from nbrcheck.mechanics.ground.contact import Contact, contact_under
from nbrcheck.mechanics.ground.cross_section import WATER
from nbrcheck.mechanics.ground.footings import Plan, centroid_of, own_weights, plan_of, top_cases, top_loads
from nbrcheck.mechanics.ground.foundation_loads import Load, LoadState, Sense
from nbrcheck.mechanics.ground.layers import (
    band_at,
    bands_of,
    effective_stress,
    founding_depth,
    water_depth,
    water_or_none,
)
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
    loads = [load.times(1 / divisor) for load in top_loads(context, element, state)]
    return _with_weights(context, element, loads, weight_share)


@function(cached=True)
def footing_cases(
    context: Context, element: Element, weight_share: float, gamma_f: float, sense: Sense | None = None
) -> list[BaseLoad]:
    """As `footing_loads`, of the characteristic cases and of each other case that they do not cover."""
    return _with_weights(context, element, top_cases(context, element, "service", gamma_f, sense), weight_share)


def _with_weights(context: Context, element: Element, loads: list[Load], weight_share: float) -> list[BaseLoad]:
    plan = plan_of(context, element)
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
        share = 0.0 if height or element.weight_included else weight_share * load.N
        weights = (concrete + soil + share, WATER * head * plan.area, soil / plan.area - WATER * head)
        cases.append(_at_base(plan, load, height, *weights))
    return cases


def _at_base(plan: Plan, load: Load, height: float, W: float, U: float, relief: float) -> BaseLoad:
    """Where the forces come by action, what presses down and what pulls up are kept apart."""
    x, y = centroid_of(plan)
    My, Mx = load.My + load.Vx * height, load.Mx + load.Vy * height
    down = max(load.N, load.permanent, 0.0)
    up, edges = down - load.N, []
    for moment, centre, side in ((My, x, plan.sides[0]), (Mx, y, plan.sides[1])):
        arm = side / 2 - math.copysign(1, moment) * centre
        if abs(moment) > 1e-6:
            edges.append((down * side / 2 + W * arm, abs(moment) + up * side / 2 + U * arm))
    M_stab, M_over = max(edges, key=lambda edge: edge[1] / max(edge[0], 1e-9), default=(0.0, 0.0))
    figures = (down + W, up, U, Mx + (W - U) * y, My + (W - U) * x, math.hypot(load.Vx, load.Vy), M_stab, M_over)
    # The mean distance of the base from its centre: exact for a circle, and on the safe side for a rectangle.
    radius = sum(plan.sides) / 6
    return BaseLoad(
        load.label,
        *figures,
        relief,
        load.wind,
        along_x=abs(load.Vx) > abs(load.Vy),
        H_torque=abs(load.T) / radius,
        from_design=load.factor < 1,
        N_net=None if load.permanent or load.factor < 1 else load.N,
    )


@function
def hidden_weight(context: Context, element: Element, case: BaseLoad, cases: list[BaseLoad]) -> Force:
    """The most permanent load that a case given as a sum may have netted against its uplift.

    Design cases, where there are any, have had their factors action by action.
    """
    sources = (element, *context.graph.carried(element))
    if case.N_net is None or not (case.wind or case.N_net < 0):
        return 0.0
    if any(row.state == "uls" or row.action for source in sources for row in source.forces or ()):
        return 0.0
    return max(max(each.N_net or 0.0 for each in cases) - max(case.N_net, 0.0), 0.0)


@function(cached=True)
def contact_of(plan: Plan, case: BaseLoad) -> Contact:
    return contact_under(plan.rings, case.N, case.Mx, case.My)


@function
def passive_thrust(
    context: Context, element: Element, case: BaseLoad, kp: float, from_top: bool = True, cohesive: bool = False
) -> Force:
    """Rankine's: on a wall from the ground down, and on the side face of a footing. Cohesion counts if `cohesive`."""
    depth, bands = founding_depth(context, element), bands_of(context, element)
    water, top, width = water_or_none(context, element, from_top), 0.0, 1.0
    if element.kind == "footing":
        top = max(depth - (element.edge_height or context.need(element, "height")), 0.0)
        width = plan_of(context, element).sides[case.along_x]
    depths = sorted({top, depth, *(z for z in (water, *(band.bottom for band in bands)) if top < z < depth)})
    force = walls.resultant(lambda z: kp * effective_stress(context, bands, water, z), depths)[0]
    if cohesive:
        force += 2 * (band_at(bands, (top + depth) / 2).soil.cohesion or 0.0) * math.sqrt(kp) * (depth - top)
    return width * force
