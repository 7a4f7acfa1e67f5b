"""The ground beside a pile or caisson, slice by slice: its weight, its springs and its greatest push."""

from __future__ import annotations

import math
from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.cross_section import WATER
from nbrcheck.mechanics.ground.pile_broms import Pressures
from nbrcheck.mechanics.ground.pile_capacity import depths_in, free_length, width_of
from nbrcheck.mechanics.ground.pile_springs import Response, on_springs
from nbrcheck.mechanics.ground.soils import Stratum, blows_of, is_cohesive, soil_of, strata
from nbrcheck.mechanics.steel.grade_and_profile import section_of as steel_section
from nbrcheck.model import Borehole, Element
from nbrcheck.model.boreholes import SOIL_CLASSES
from nbrcheck.model.piles import Subgrade
from nbrcheck.model.record import Force, Length, Modulus, Pressure, Size, Stress, UnitWeight
from nbrcheck.model.text import Text

#: Slices are about this thick, in metres, and this few or many.
_SLICE, _FEWEST, _MOST = 0.15, 40, 120

_TRIAL_N = (2, 40)

_NO_WATER = Text(
    "{hole} logs no water, so its ground is taken as drained (water_level)",
    "{hole} não registra nível d'água, e o terreno foi tomado como drenado (water_level)",
)
_STOPS = Text("{hole} stops at {end} m, above the tip", "{hole} termina a {end} m, acima da ponta")
_NO_HOLD = Text("the ground gives it no hold", "o terreno não lhe dá apoio")
_BURIED_HEAD = Text(
    "The soil above the head gives no lateral support", "O solo acima do arrasamento não dá apoio lateral"
)


@dataclass(frozen=True)
class Correlations:
    """Soil from the SPT. Lists of three are for loose, medium and dense sand; `modulus` is E / N by soil class."""

    sand_n: tuple[float, ...]
    nh_dry: tuple[float, ...]
    nh_submerged: tuple[float, ...]
    sand_moist: tuple[float, ...]
    sand_saturated: tuple[float, ...]
    clay_n: tuple[float, ...]
    clay_weight: tuple[float, ...]
    nh_soft: float
    nh_peat: float
    su_per_blow: float
    k_per_su: float
    modulus: tuple[float, ...]
    #: kh as a share of E per metre, where the springs come from the modulus; else 0.
    kh_share: float
    #: EI as a share of Ecs I.
    cracked: float
    steel_modulus: float

    def weight(self, n: float, cohesive: bool, submerged: bool) -> float:
        """Effective."""
        if cohesive:
            weight = self.clay_weight[bisect_left(self.clay_n, n)]
        else:
            weight = (self.sand_saturated if submerged else self.sand_moist)[bisect_left(self.sand_n, n)]
        return weight - WATER * submerged


class Slice(NamedTuple):
    """`z` is its middle, along the pile from the ground; `k` and `push` are per length of pile."""

    z: float
    k: float
    push: float
    cohesive: bool
    n: float


@dataclass(frozen=True)
class Bed:
    """A pile's ground in one borehole. `top` is the depth in the borehole at which the pile enters it."""

    borehole: Borehole
    top: float
    free: float
    thickness: float
    slices: tuple[Slice, ...]

    @property
    def embedded(self) -> float:
        return self.thickness * len(self.slices)

    @cached_property
    def pressures(self) -> Pressures:
        edges = [n * self.thickness for n in range(len(self.slices) + 1)]
        return Pressures(edges, [part.push for part in self.slices])

    @cached_property
    def granular(self) -> bool:
        return not any(part.cohesive for part in self.slices)

    def response(self, EI: float, share: float = 1.0) -> Response:
        """With `share` of its springs."""
        halves = [0.0, *(share * part.k * self.thickness / 2 for part in self.slices), 0.0]
        springs = [halves[n] + halves[n + 1] for n in range(len(halves) - 1)]
        depths = [self.free + n * self.thickness for n in range(len(springs))]
        try:
            return on_springs(EI, *((0.0, *each) if self.free else tuple(each) for each in (depths, springs)))
        except ValueError:
            raise Missing("length", why=_NO_HOLD) from None


_interned = lru_cache(maxsize=16)(Correlations)


@function
def correlations(
    sand_n: list[float],
    nh_dry: list[Subgrade],
    nh_submerged: list[Subgrade],
    sand_moist: list[UnitWeight],
    sand_saturated: list[UnitWeight],
    clay_n: list[float],
    clay_weight: list[UnitWeight],
    nh_soft: Subgrade,
    nh_peat: Subgrade,
    su_per_blow: Pressure,
    k_per_su: float,
    modulus: list[Stress],
    kh_share: float,
    cracked: float,
    steel_modulus: Stress,
) -> Correlations:
    """`sand_n` and `clay_n` are the greatest N of each class but the last."""
    lists = map(tuple, (sand_n, nh_dry, nh_submerged, sand_moist, sand_saturated, clay_n, clay_weight))
    return _interned(*lists, nh_soft, nh_peat, su_per_blow, k_per_su, tuple(modulus), kh_share, cracked, steel_modulus)


def rigidity(context: Context, pile: Element, soils: Correlations, least: bool = False) -> float:
    """About the stiffer axis, which draws the greater moments; with `least`, about the other."""
    pick = min if least else max
    if pile.profile and pile.material != "concrete":
        profile = steel_section(context, pile)
        return soils.steel_modulus * pick(profile.I_x, profile.I_y)
    section, concrete = context.need_all(pile, "section", "concrete")
    fck = concrete.fck / 1e6
    Eci = 5600e6 * math.sqrt(fck) if fck <= 50 else 21500e6 * (fck / 10 + 1.25) ** (1 / 3)
    return float(soils.cracked * min(0.8 + 0.2 * fck / 80, 1) * Eci * pick(section.inertia_x, section.inertia_y))


@dataclass(frozen=True)
class WeakAxis:
    W: Modulus
    i: Size


@function
def weak_axis(context: Context, pile: Element) -> WeakAxis:
    """The least section modulus and radius of gyration."""
    if pile.profile and pile.material != "concrete":
        steel = steel_section(context, pile)
        return WeakAxis(min(context.need_all(steel, "W_x", "W_y")), steel.r_min)
    section = context.need(pile, "section")
    least = min(section.inertia_x, section.inertia_y)
    return WeakAxis(2 * least / section.least_side, math.sqrt(least / section.area))


def water_in(context: Context, pile: Element, borehole: Borehole) -> float:
    """The depth of the water in a borehole. It is at the top where the pile stands in water."""
    in_water = pile.submerged_length or (context.project.structure == "port" and free_length(context, pile))
    known = [
        level for level in (borehole.water_level, pile.water_depth, 0.0 if in_water else None) if level is not None
    ]
    if not known and not borehole.dry:
        context.assume(_NO_WATER.fill(hole=borehole.id))
    return min(known, default=math.inf)


def stratum_at(context: Context, borehole: Borehole, depth: float) -> Stratum:
    log = strata(context, borehole)
    if depth > log[-1].bottom + 1e-6 and not borehole.ends_at_refusal:
        raise Missing("boreholes.readings", why=_STOPS.fill(hole=borehole.id, end=log[-1].bottom))
    return next((stratum for stratum in log if stratum.bottom >= depth), log[-1])


def _friction_angle(n: float) -> float:
    """The lesser of Godoy's and Teixeira's."""
    return math.radians(min(max(min(28 + 0.4 * n, 15 + math.sqrt(20 * n)), 20), 40))


def _slices(context: Context, pile: Element, hole: Borehole, soils: Correlations, bed: tuple[float, ...]) -> Bed:
    top, tip, cos, free, D, water = bed
    length = (tip - top) / cos
    count = min(max(round(length / _SLICE), _FEWEST), _MOST)
    step, stress, found = length / count, 0.0, []
    for index in range(count):
        z = (index + 0.5) * step
        stratum, wet = stratum_at(context, hole, top + z * cos), top + z * cos > water
        soil = soil_of(context, hole, stratum)
        n, cohesive = blows_of(hole, stratum) if soil else 0.0, is_cohesive(soil)
        gain = soils.weight(n, cohesive, wet) * step * cos
        if cohesive:
            su = soils.su_per_blow * n
            k = soils.k_per_su * su if n > soils.clay_n[0] else (soils.nh_soft if n else soils.nh_peat) * z
            push = 9 * su * D * min(max((z + step / 2 - 1.5 * D) / step, 0), 1)
        else:
            k = (soils.nh_submerged if wet else soils.nh_dry)[bisect_left(soils.sand_n, n)] * z
            push = 3 * math.tan(math.pi / 4 + _friction_angle(n) / 2) ** 2 * (stress + gain / 2) * D
        if soils.kh_share and soil and n:
            k = soils.kh_share * soils.modulus[SOIL_CLASSES.index(soil)] * min(n, 50) * D
        found.append(Slice(z, pile.nh * z if pile.nh else k, push, cohesive, n))
        stress += gain
    return Bed(hole, top, free, step, tuple(found))


def bed_in(context: Context, pile: Element, hole: Borehole, soils: Correlations) -> Bed:
    """Like piles in one borehole are worked out once."""
    top, tip = depths_in(context, pile, hole)
    if top > 0.01:
        context.assume(_BURIED_HEAD)
    rest = free_length(context, pile), width_of(context, pile), water_in(context, pile, hole)
    bed = (top, tip, math.cos(pile.rake or 0.0), *rest)
    return context.once((Bed, hole.id, soils, bed, pile.nh), lambda: _slices(context, pile, hole, soils, bed))


@lru_cache(maxsize=4)
def _uniform(n: float) -> Borehole:
    reading = {"depth": "300 m", "n": n, "soil": "argila" if n < 10 else "areia"}
    return Borehole.model_validate({"id": f"N = {n:g}", "readings": [reading], "dry": True, "refusal": True})


def beds_of(context: Context, pile: Element, soils: Correlations) -> list[Bed]:
    holes = context.graph.boreholes_of(pile)
    if not holes:
        raise Missing(context.lack(pile, "borehole"))
    return [bed_in(context, pile, hole, soils) for hole in holes]


def grounds_of(context: Context, pile: Element, soils: Correlations) -> list[list[Bed]]:
    """Its boreholes; or, with none, a very soft clay and a dense sand, between which its ground is taken to lie."""
    if context.graph.boreholes_of(pile):
        return [beds_of(context, pile, soils)]
    mark = len(context.remarks)
    found = [[bed_in(context, pile, _uniform(n), soils)] for n in _TRIAL_N]
    del context.remarks[mark:]
    return found


def head_arm(context: Context, pile: Element, soils: Correlations) -> float:
    """The moment at a fixed head, for a unit force."""
    EI = rigidity(context, pile, soils)
    return max(bed.response(EI).head_arm for bed in beds_of(context, pile, soils))


@function
def fixity_depth(context: Context, pile: Element, soils: Correlations, softest: bool) -> Length:
    """Below the ground: 1.8 T in sand and soft clay, and 1.4 R in stiff clay, of the soil down to that depth."""
    EI, found = rigidity(context, pile, soils), []
    for bed in grounds_of(context, pile, soils)[0 if softest else -1]:
        springs = arms = stiff = depth = 0.0
        for count, part in enumerate(bed.slices, start=1):
            springs, arms = springs + part.k, arms + part.z
            stiff += part.cohesive and part.n > soils.clay_n[0] and not pile.nh
            depth = 1.4 * (EI * count / springs) ** 0.25 if stiff > count / 2 else 1.8 * (EI * arms / springs) ** 0.2
            if part.z >= depth:
                break
        found.append(depth)
    return max(found)


@function
def logged_nh(context: Context, pile: Element, soils: Correlations) -> Subgrade:
    """The nh that gives the springs of its softest borehole, down to the depth of fixity."""
    logged = pile.model_copy(update={"nh": None})
    depth = fixity_depth(context, logged, soils, True)
    tops = [[part for part in bed.slices if part.z - bed.thickness < depth] for bed in beds_of(context, logged, soils)]
    return min(sum(part.k for part in top) / sum(part.z for part in top) for top in tops)


@function
def free_weight(context: Context, pile: Element, concrete: UnitWeight, steel: UnitWeight) -> Force:
    """Of the length that stands above the ground, less the buoyancy of what is under water."""
    free = free_length(context, pile)
    if not free or pile.weight_included:
        return 0.0
    is_steel = pile.profile is not None and pile.material != "concrete"
    area: float = steel_section(context, pile).A if is_steel else context.need(pile, "section").area
    return area * ((steel if is_steel else concrete) * free - WATER * (pile.submerged_length or 0.0))
