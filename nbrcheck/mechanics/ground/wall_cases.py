"""What acts on the base of a retaining wall, case by case. A declared thrust, ka or weight never hides a worse one."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.force_rows import forces, has_forces
from nbrcheck.mechanics.ground import walls
from nbrcheck.mechanics.ground.load_cases import LoadState
from nbrcheck.model import Element
from nbrcheck.model.record import Force, Moment, Pressure
from nbrcheck.model.soil import Backfill
from nbrcheck.model.text import Text

#: A declared figure within this ratio of the computed one is that figure, rounded.
ROUNDING = 1.03
#: Rows on the stem within this ratio of the thrust are the thrust, under the design's own partial factors.
_SAME_ACTION = 1.1
_GAMMA_F = 1.4
#: No backfill pushes less than one this light, with a friction angle of 45°.
_LIGHTEST, _LEAST_KA = 14e3, 0.1716
_STEEP = Text(
    "the backfill is steeper than its friction angle, where Rankine's theory has no solution",
    "o terrapleno é mais íngreme que o ângulo de atrito, e a teoria de Rankine não tem solução",
)
_LOW_KA = Text(
    "The declared ka of {declared} is under Rankine's {own}, which is used",
    "O ka declarado, {declared}, é menor que o de Rankine, {own}, que foi usado",
)
_OWN_THRUST = Text("The thrust is the design's own", "O empuxo é o declarado no projeto")
_LOW_THRUST = Text(
    "The design declares a thrust of {E} kN/m and {M} kN.m/m, but the model gives {E_own} and {M_own}, which are used",
    "O projeto declara empuxo de {E} kN/m e {M} kN.m/m, mas o modelo dá {E_own} e {M_own}, que foram usados",
)
_HEAVY = Text(
    "The declared weights differ from those of the geometry, so both are checked",
    "Os pesos declarados diferem dos da geometria, e ambos foram verificados",
)
_FROM_STEM = Text(
    "What the stem's own forces have beyond the thrust and its weight is carried to the base",
    "O que os esforços dados na parede têm além do empuxo e do peso dela foi levado à base",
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
    #: The shear that would use as much of the base's friction as the torque does.
    H_torque: Force = 0.0
    #: Whether it is a design case, divided by its factor.
    from_design: bool = False
    #: The load on its top, where that was given as one characteristic sum of its actions.
    N_net: Force | None = None

    @property
    def N(self) -> Force:
        return self.G - self.T - self.U


@function
def rankine_ka(context: Context, element: Element) -> float:
    soil = context.need(element, "backfill")
    friction, slope = context.need(soil, "friction_angle"), soil.slope or 0.0
    if slope > friction + 1e-12:
        raise Missing("thrust", why=_STEEP)
    root = math.sqrt(max(math.cos(slope) ** 2 - math.cos(friction) ** 2, 0.0))
    return math.cos(slope) * (math.cos(slope) - root) / (math.cos(slope) + root)


@function
def governing_ka(context: Context, element: Element) -> float:
    """The declared one, unless Rankine's is greater."""
    soil = context.need(element, "backfill")
    if soil.ka is None:
        return rankine_ka(context, element)
    if soil.friction_angle is not None and (soil.slope or 0.0) <= soil.friction_angle:
        own = rankine_ka(context, element)
        if own > ROUNDING * soil.ka:
            context.assume(_LOW_KA.fill(declared=soil.ka, own=own))
            return own
    elif ROUNDING * soil.ka < _LEAST_KA:
        context.assume(_LOW_KA.fill(declared=soil.ka, own=_LEAST_KA))
        return _LEAST_KA
    return float(soil.ka)


@function(cached=True)
def computed_thrust(context: Context, element: Element, from_top: bool = True) -> walls.Thrust:
    """From the backfill, on the plane through the heel."""
    ka, height = governing_ka(context, element), context.need(element, "height")
    return walls.active_thrust(context, element, ka, height, walls.heel_rise(context, element), from_top)


def _least_thrust(context: Context, element: Element, from_top: bool) -> walls.Thrust | None:
    """With no backfill described, the water and the kindest of soils still push."""
    mark = len(context.remarks)
    try:
        return computed_thrust(context, element, from_top)
    except Missing:
        del context.remarks[mark:]
    if element.height is None:
        return None
    weight = (element.backfill and element.backfill.unit_weight) or _LIGHTEST
    soil = Backfill.model_construct(unit_weight=weight)
    return walls.thrust_of(context, element, soil, _LEAST_KA, 0.0, element.height, 0.0, from_top)


@function(cached=True)
def governing_thrust(context: Context, element: Element, from_top: bool = True) -> walls.Thrust:
    """The declared one, unless the model's own is greater."""
    if element.thrust is None and element.thrust_moment is None:
        return computed_thrust(context, element, from_top)
    mark = len(context.remarks)
    declared, own = walls.declared_thrust(context, element), _least_thrust(context, element, from_top)
    if own is None or (own.E_h <= ROUNDING * declared.E_h and own.M_h <= ROUNDING * declared.M_h):
        del context.remarks[mark:]
        context.assume(_OWN_THRUST)
        return replace(declared, from_top=from_top)
    worst = replace(own, E_h=max(own.E_h, declared.E_h), M_h=max(own.M_h, declared.M_h))
    figures = {"E": declared.E_h, "M": declared.M_h, "E_own": worst.E_h, "M_own": worst.M_h}
    context.assume(_LOW_THRUST.fill(**{name: value / 1e3 for name, value in figures.items()}))
    return worst


@function(cached=True)
def stem_thrust(context: Context, element: Element, from_top: bool = True) -> walls.Thrust:
    """At the stem's foot. A declared thrust that governs acts on the stem in its proportion, or else whole."""
    whole, mark = governing_thrust(context, element, from_top), len(context.remarks)
    try:
        own = computed_thrust(context, element, from_top)
        height = context.need(element, "height") - (element.base_thickness or 0.0)
        stem = walls.active_thrust(context, element, governing_ka(context, element), height, 0.0, from_top)
    except Missing:
        return whole
    finally:
        del context.remarks[mark:]
    if not own.M_h:
        return whole
    return replace(stem, E_h=stem.E_h * whole.E_h / own.E_h, M_h=stem.M_h * whole.M_h / own.M_h)


@dataclass(frozen=True)
class Cut:
    """The shear at a section, and the moment about it."""

    V: Force
    M: Moment


@function(cached=True)
def stem_forces(context: Context, element: Element, from_top: bool = True) -> Cut:
    """Characteristic, at its foot: those of the thrust, or of its rows where they are greater."""
    thrust = stem_thrust(context, element, from_top)
    states: tuple[LoadState, ...] = ("characteristic", "rare")
    rows = [row for state in states if has_forces(context, element, state) for row in forces(context, element, state)]
    return Cut(
        max([thrust.E_h, *(abs(row.Vy or 0.0) for row in rows)]),
        max([thrust.M_h, *(abs(row.Mx or 0.0) for row in rows)]),
    )


@function
def stem_weight(context: Context, element: Element) -> Cut:
    """With the soil on a leaning back. Their moment is about the middle of its foot, against the thrust."""
    height, _, slab, foot, top = walls.wall_shape(context, element)
    stem = ((foot[0], slab), (foot[1], slab), (top[1], height), (top[0], height))
    loads = [walls.weighed(stem, walls.own_unit_weight(context, element))]
    if foot[1] > top[1] and element.backfill and element.backfill.unit_weight:
        loads.append(walls.weighed((stem[1], (foot[1], height), stem[2]), element.backfill.unit_weight))
    return Cut(sum(load.weight for load in loads), sum(load.weight * (load.arm - sum(foot) / 2) for load in loads))


def _fixed(weights: list[walls.Load]) -> tuple[float, float]:
    """What never leaves the wall, with the soil over the toe, and its moment about the toe."""
    staying = [load for load in weights if not load.variable or load.on_toe]
    return sum(load.weight for load in staying), sum(load.weight * load.arm for load in staying)


@function
def weight_ratio(context: Context, element: Element) -> float:
    """The declared permanent weights over those of the geometry; or their moments, if that is further from 1."""
    declared, drawn = _fixed(walls.wall_weights(context, element)), _fixed(walls.drawn_weights(context, element))
    return max((a / b for a, b in zip(declared, drawn, strict=True)), key=lambda ratio: abs(ratio - 1))


def _stem_rows(context: Context, element: Element, thrust: walls.Thrust) -> list[tuple[str, float, float, float]]:
    """Each row's label, with the characteristic N, V and M that it has beyond the stem's weight and its thrust."""
    if not element.forces:
        return []
    stem = stem_thrust(context, element, thrust.from_top)
    thickness = max(element.thickness or 0.0, element.foot_thickness or 0.0)
    known = (walls.CONCRETE * thickness * (element.height or 0.0), stem.E_h, stem.M_h)
    found = []
    states: tuple[LoadState, ...] = ("characteristic", "rare", "uls")
    for state in states:
        for row in forces(context, element, state) if has_forces(context, element, state) else ():
            scale = 1 / _GAMMA_F if state == "uls" else 1.0
            N, V, M = (scale * value for value in (row.N or 0.0, abs(row.Vy or 0.0), abs(row.Mx or 0.0)))
            more = [a - b if a > _SAME_ACTION * b else min(a, 0.0) for a, b in zip((N, V, M), known, strict=True)]
            if any(more):
                found.append((row.label, more[0], more[1], more[2]))
    return found


def wall_cases(context: Context, element: Element, thrust: walls.Thrust, drawn: bool = False) -> list[BaseLoad]:
    """With the declared weights, and with those of the geometry if they differ; or, if `drawn`, with those alone."""
    width = context.need(element, "base_width")
    sets = [(walls.drawn_weights if drawn else walls.wall_weights)(context, element, thrust.from_top)]
    if element.weights and not drawn:
        if max(load.arm for load in sets[0]) > 3 * width:
            why = Text("an arm is far longer than the base", "há braço muito maior que a base")
            raise Missing("weights.arm", why=why)
        try:
            if abs(weight_ratio(context, element) - 1) > 0.05:
                sets.append(walls.drawn_weights(context, element, thrust.from_top))
                context.assume(_HEAVY)
        except Missing:
            pass
    water = walls.uplift(context, element, width, thrust.from_top)
    cases = [case for weights in sets for case in _patterns(weights, thrust, water, width)]
    rows = _stem_rows(context, element, thrust)
    if rows:
        context.assume(_FROM_STEM)
    foot = element.foot_thickness or element.thickness or 0.0
    arm, slab = width / 2 if element.toe is None else element.toe + foot / 2, element.base_thickness or 0.0
    return cases + [
        replace(
            case,
            label=label,
            G=case.G + N,
            H=case.H + V,
            Mx=case.Mx + M + V * slab + N * (width / 2 - arm),
            M_stab=case.M_stab + N * arm,
            M_over=case.M_over + M + V * slab,
        )
        for label, N, V, M in rows
        for case in cases
    ]


def _patterns(weights: list[walls.Load], thrust: walls.Thrust, water: walls.Load, width: float) -> list[BaseLoad]:
    """The variable weights that can govern are those before, or behind, some point."""
    fixed = [load for load in weights if not load.variable] + [walls.Load(thrust.E_v, width)] * bool(thrust.E_v)
    variable = sorted((load for load in weights if load.variable), key=lambda load: load.arm)
    patterns = [tuple(part) for n in range(len(variable) + 1) for part in (variable[n:], variable[:n])]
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
