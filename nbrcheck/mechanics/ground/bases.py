"""The loads at the underside of a footing or of a retaining wall, case by case."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground import walls
from nbrcheck.mechanics.ground.contact import Contact, contact_under
from nbrcheck.mechanics.ground.cross_section import WATER
from nbrcheck.mechanics.ground.footings import Plan, centroid_of, own_weights, plan_of, top_loads
from nbrcheck.mechanics.ground.foundation_loads import Load, LoadState
from nbrcheck.mechanics.ground.layers import bands_of, effective_stress, founding_depth, water_depth, water_or_none
from nbrcheck.model import Element
from nbrcheck.model.record import Force, Moment, Pressure
from nbrcheck.model.text import Text

_WEIGHT_SHARE = Text(
    "Its height is not given, so its weight is taken as {share} % of the load",
    "Sem a altura, o peso próprio foi tomado como {share} % da carga",
)


@dataclass(frozen=True, slots=True)
class BaseLoad:
    """`G` presses down, `T` pulls up and `U` is the water's uplift. `Mx` and `My` are about the plan's centre.

    `M_stab` and `M_over` are about the edge that is nearest to tipping. `relief` is the effective pressure of the
    soil put back over a footing, which the ground bore before it was dug.
    """

    PATH: ClassVar[str] = "forces."

    label: str | None
    G: Force
    T: Force
    U: Force
    Mx: Moment
    My: Moment
    H: Force
    M_stab: Moment
    M_over: Moment
    relief: Pressure = 0.0
    wind: bool = False
    #: In a wall: whether this case leaves out a variable load, and whether it leaves out the soil over the toe.
    unloaded: bool = False
    bare_toe: bool = False
    #: For figures: the loads of a wall that act, and whether `H` is mainly along x.
    acting: tuple[walls.Load, ...] = ()
    along_x: bool = False

    @property
    def N(self) -> Force:
        return self.G - self.T - self.U


@function(cached=True)
def wall_loads(context: Context, element: Element, thrust: walls.Thrust) -> list[BaseLoad]:
    """The thrust with each pattern of the variable weights that can govern: those before, or behind, some point."""
    weights, width = walls.wall_weights(context, element), context.need(element, "base_width")
    if element.weights and max(load.arm for load in weights) > 3 * width:
        why = Text("an arm is far longer than the base", "há braço muito maior que a base")
        raise Missing("weights.arm", why=why)
    fixed = [load for load in weights if not load.variable] + [walls.Load(thrust.E_v, width)] * bool(thrust.E_v)
    variable = sorted((load for load in weights if load.variable), key=lambda load: load.arm)
    patterns = [tuple(part) for n in range(len(variable) + 1) for part in (variable[n:], variable[:n])]
    water = walls.uplift(element, width)[0]
    cases = []
    for pattern in dict.fromkeys(patterns):
        acting, absent = (*fixed, *pattern), [load for load in variable if load not in pattern]
        G, M_stab = sum(load.weight for load in acting), sum(load.weight * load.arm for load in acting)
        M_over = thrust.M_h + water.weight * water.arm
        Mx = (G - water.weight) * width / 2 - (M_stab - M_over)
        unloaded, bare_toe = (any(load.on_toe == toe for load in absent) for toe in (False, True))
        figures = (G, 0.0, water.weight, Mx, 0.0, thrust.E_h, M_stab, M_over)
        cases.append(BaseLoad(None, *figures, unloaded=unloaded, bare_toe=bare_toe, acting=acting))
    return cases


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
