"""One metre of a gravity or cantilever wall: its shape, its weights and the thrusts on it.

x runs from the toe into the backfill, and y up from the underside of the base.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Annotated, NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.cross_section import WATER, Points
from nbrcheck.mechanics.ground.layers import NO_WATER, Band, effective_stress, retained_water, weights_of
from nbrcheck.model import Element
from nbrcheck.model.record import Force, Length, Moment, Quantity
from nbrcheck.model.section import moments
from nbrcheck.model.soil import Backfill
from nbrcheck.model.text import Text

CONCRETE = 25e3
Sides = tuple[float, float]
_TOO_WIDE = Text("the toe and the stem are wider than the base", "a ponta e a parede são mais largas que a base")
_TOO_LOW = Text("the base slab is as high as the whole wall", "a sapata tem a altura do muro inteiro")
_NO_SURCHARGE = Text(
    "No surcharge is given, and none is applied", "Não há sobrecarga informada, e nenhuma foi aplicada"
)
_UNDRAINED = Text("The undrained thrust is the greater", "O empuxo não drenado é o maior")
_CRACKED = Text(
    "Cohesion relieves the thrust, but opens a crack {depth} m deep, which is taken as full of water",
    "A coesão alivia o empuxo, mas abre uma trinca de tração de {depth} m, tomada como cheia de água",
)


class Shape(NamedTuple):
    """`foot` and `top` are the x of the stem's front and back faces."""

    height: float
    width: float
    slab: float
    foot: Sides
    top: Sides

    @property
    def outline(self) -> Points:
        stem = ((self.foot[1], self.slab), (self.top[1], self.height), (self.top[0], self.height))
        base = ((self.foot[0], self.slab), (0.0, self.slab), (0.0, 0.0), (self.width, 0.0), (self.width, self.slab))
        return tuple(dict.fromkeys(base + stem))


class Load(NamedTuple):
    weight: float
    arm: float
    #: Whether it can be absent; and, if so, whether it is the soil over the toe.
    variable: bool = False
    on_toe: bool = False


@dataclass(frozen=True)
class Thrust:
    """On a vertical plane `H` high. `E_h` and `M_h` are the whole horizontal thrust and its moment about the foot."""

    H: Length
    E_soil: Force
    E_q: Force
    E_w: Force
    E_h: Force
    E_v: Force
    M_h: Moment
    #: The horizontal pressure at each depth, for the figure.
    diagram: Points = ()
    #: Where the boreholes that gave the water were taken to start.
    from_top: bool = True


def wall_shape(context: Context, element: Element) -> Shape:
    """A stem whose foot is the whole base is a gravity wall, and needs no toe or slab."""
    height, width, thickness = context.need_all(element, "height", "base_width", "thickness")
    foot = element.foot_thickness or thickness
    solid = math.isclose(foot, width)
    toe, slab = (0.0, element.base_thickness or 0.0) if solid else context.need_all(element, "toe", "base_thickness")
    if toe + max(foot, thickness) > width + 1e-9:
        raise Missing("base_width", why=_TOO_WIDE)
    if slab >= height:
        raise Missing("height", why=_TOO_LOW)
    leans_in_front = not math.isclose(foot, thickness) and context.need(element, "batter") == "front"
    top = toe + (foot - thickness) * leans_in_front
    return Shape(height, width, slab, (toe, toe + foot), (top, top + thickness))


def rise_behind(element: Element, run: float) -> float:
    return run * math.tan((element.backfill and element.backfill.slope) or 0.0)


def weighed(outline: Points, unit_weight: float) -> Load:
    area, moment = moments([outline])[:2]
    return Load(abs(area) * unit_weight, moment / area if abs(area) > 1e-12 else 0.0)


def wall_weights(context: Context, element: Element, from_top: bool = True) -> list[Load]:
    """As declared, or else from the geometry."""
    if element.weights:
        return [Load(load.weight, load.arm, bool(load.variable)) for load in element.weights]
    return drawn_weights(context, element, from_top)


def own_unit_weight(context: Context, element: Element) -> float:
    """Only a wall of concrete may leave it unsaid."""
    if element.material in (None, "concrete"):
        return element.wall_unit_weight or CONCRETE
    return float(context.need(element, "wall_unit_weight"))


def drawn_weights(context: Context, element: Element, from_top: bool = True) -> list[Load]:
    """The wall, the soil and the surcharge over its heel, and the soil over its toe."""
    shape, water = wall_shape(context, element), retained_water(context, element, from_top)
    moist, saturated = weights_of(context, context.need(element, "backfill"))
    height, width, slab, foot, top = shape
    heel = width - top[1]

    def behind(level: float, rise: float) -> Points:
        face = foot[1] + (top[1] - foot[1]) * (level - slab) / (height - slab)
        return (foot[1], slab), (width, slab), (width, level + rise), (face, level)

    loads = [
        weighed(shape.outline, own_unit_weight(context, element)),
        weighed(behind(height, rise_behind(element, heel)), moist),
        Load((element.surcharge or 0.0) * heel, width - heel / 2, variable=True),
    ]
    if water is not None and height - water > slab:
        loads.append(weighed(behind(height - water, 0.0), max(saturated - moist, 0.0)))
    cover = min(element.base_depth or 0.0, height) - slab
    loads.append(Load(moist * max(cover, 0.0) * foot[0], foot[0] / 2, variable=not element.passive, on_toe=True))
    return [load for load in loads if load.weight > 1e-6]


def resultant(pressure: Callable[[float], float], depths: list[float]) -> tuple[float, float, Points]:
    """The force of a pressure that is straight between `depths`, its moment about the last, and its diagram.

    Where it is negative it does not act.
    """
    points = [(depths[0], pressure(depths[0]))]
    for z in depths[1:]:
        (z0, p0), p = points[-1], pressure(z)
        points += [(z0 + (z - z0) * p0 / (p0 - p), 0.0), (z, p)] if p0 * p < 0 else [(z, p)]
    points = [(z, max(p, 0.0)) for z, p in points]
    force = moment = 0.0
    for (z0, p0), (z1, p1) in pairwise(points):
        force += (p0 + p1) * (z1 - z0) / 2
        moment += (p0 + p1) * (z1 - z0) / 2 * (depths[-1] - z1) + (2 * p0 + p1) * (z1 - z0) ** 2 / 6
    return force, moment, tuple(points)


@function
def heel_rise(context: Context, element: Element) -> Annotated[float, Quantity("m")]:
    """How far a sloping backfill stands above the wall's top, over the end of the heel."""
    if not (element.backfill and element.backfill.slope):
        return 0.0
    if element.weights:
        width, toe, thickness = context.need_all(element, "base_width", "toe", "thickness")
        return rise_behind(element, max(width - toe - thickness, 0.0))
    shape = wall_shape(context, element)
    return rise_behind(element, shape.width - shape.top[1])


@function(cached=True)
def active_thrust(
    context: Context, element: Element, ka: float, height: Length, rise: Length = 0.0, from_top: bool = True
) -> Thrust:
    """From `rise` above the wall's top to `height` below it: the worse of drained and, given an Su, undrained.

    A pore-pressure ratio turns that share of the soil's weight into a fluid's.
    """
    soil = context.need(element, "backfill")
    strengths = [(ka + (1 - ka) * (soil.ru or 0.0), soil.cohesion or 0.0)]
    strengths += [(1.0, soil.undrained_strength)] if soil.undrained_strength and not soil.slope else []
    mark, found = len(context.remarks), []
    for k, cohesion in strengths:
        thrust = thrust_of(context, element, soil, k, cohesion, height, rise, from_top)
        found.append((thrust, context.remarks[mark:]))
        del context.remarks[mark:]
    thrust, remarks = max(found, key=lambda each: each[0].M_h)
    context.remarks += remarks
    if thrust is not found[0][0]:
        context.assume(_UNDRAINED)
    return thrust


def thrust_of(
    context: Context,
    element: Element,
    soil: Backfill,
    ka: float,
    cohesion: float,
    height: float,
    rise: float,
    from_top: bool,
) -> Thrust:
    """Of the soil, the surcharge and the water.

    The pressure is ka (sigma'v + q) - 2 c sqrt(ka), parallel to the ground; under a slope, cohesion is left out.
    Where it is negative the soil cracks, and rain fills the crack. The crack is deepest with no surcharge.
    """
    level = retained_water(context, element, from_top)
    tall, slope = height + rise, soil.slope or 0.0
    water = math.inf if level is None else level + rise
    relief = 0.0 if slope else 2 * cohesion * math.sqrt(ka)
    for text, holds in ((NO_WATER, level is None), (_NO_SURCHARGE, element.surcharge is None)):
        if holds:
            context.assume(text)
    bands, depths = [Band(soil, 0.0, math.inf)], sorted({0.0, min(water, tall), tall})

    def earth(q: float) -> Callable[[float], float]:
        return lambda z: (ka * (effective_stress(context, bands, water, z) + q) - relief) * math.cos(slope)

    def under(q: float) -> tuple[Thrust, float]:
        loaded, moment, diagram = resultant(earth(q), depths)
        crack = max((z for z, p in diagram if p <= 0), default=0.0)
        upper, upper_moment = WATER * crack**2 / 2, WATER * crack**2 / 2 * (tall - 2 * crack / 3)
        wet, wet_moment, _ = resultant(
            lambda z: WATER * (z - water) if z > water else 0.0, sorted({crack, *(z for z in depths if z > crack)})
        )
        below = tuple((z, p + WATER * max(z - water, 0.0)) for z, p in diagram if z >= crack)
        diagram = ((0.0, 0.0), (crack, WATER * crack), *below) if crack else below
        alone = resultant(earth(0.0), depths)[0]
        totals = (loaded + upper + wet, loaded * math.tan(slope), moment + upper_moment + wet_moment)
        return Thrust(tall, alone, loaded - alone, upper + wet, *totals, diagram, from_top), crack

    both = [under(q) for q in dict.fromkeys((element.surcharge or 0.0, 0.0))]
    thrust, crack = max(both, key=lambda each: each[0].M_h)
    if crack:
        context.assume(_CRACKED.fill(depth=crack))
    return replace(thrust, E_h=max(each.E_h for each, _ in both))


@function
def declared_thrust(context: Context, element: Element) -> Thrust:
    force, moment = context.need_all(element, "thrust", "thrust_moment")
    return Thrust(element.height or 3 * moment / force, force, 0.0, 0.0, force, 0.0, moment)


def uplift(context: Context, element: Element, width: float, from_top: bool = True) -> Load:
    """The water under the base, from its heads at toe and heel. In front, it stands no higher than the ground."""
    water = retained_water(context, element, from_top)
    heel = 0.0 if water is None or water == math.inf else max(context.need(element, "height") - water, 0.0)
    toe = min(heel, element.base_depth or 0.0)
    return Load(WATER * (toe + heel) / 2 * width, width * (toe + 2 * heel) / (3 * (toe + heel)) if heel else 0.0)
