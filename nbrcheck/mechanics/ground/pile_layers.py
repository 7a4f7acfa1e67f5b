"""The layers around and under piles: those that drag them down, those that are weak below the tips, and settlement."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.cap_reactions import Factors
from nbrcheck.mechanics.ground.ground_below import modulus_of
from nbrcheck.mechanics.ground.group_neighbours import frame_of, loads_around
from nbrcheck.mechanics.ground.load_cases import turned
from nbrcheck.mechanics.ground.pile_capacity import Capacity, capacity_at, depths_in, free_length, shaft_in, width_of
from nbrcheck.mechanics.ground.pile_ground import Correlations, water_in
from nbrcheck.mechanics.ground.pile_group import caps_over, group_of, piles_of, positions
from nbrcheck.mechanics.ground.soils import (
    Stratum,
    is_cohesive,
    is_compressible,
    is_fill,
    soil_of,
    soil_or_clay,
    strata,
    with_clay,
)
from nbrcheck.mechanics.ground.spread_loads import Spread, added_over
from nbrcheck.mechanics.ground.uncapped_groups import plan_point, uncapped_group
from nbrcheck.model import Borehole, Element
from nbrcheck.model.boreholes import Depth
from nbrcheck.model.record import Force, Gap, Length, Offset, Size, Stress
from nbrcheck.model.text import Text

_ENDS = Text(
    "{hole} stops at {end} m without refusal, so the soil that bears the tip at {tip} m is not known",
    "{hole} termina a {end} m sem impenetrável, e não se conhece o solo que suporta a ponta, a {tip} m",
)
_GOES_ON = Text(
    "The last reading of {hole} is taken to go on below it", "A última leitura de {hole} foi prolongada abaixo dela"
)


@dataclass(frozen=True)
class WeakLayer:
    """A layer whose top is `z` under the tips, and the resistance `R` that it leaves."""

    PATH: ClassVar[str] = ""

    label: str
    z: Depth
    N_spt: float
    R: Force


@dataclass(frozen=True)
class Raft:
    """A group as a footing of B by L at the depth `z`."""

    B: Length
    L: Length
    z: Depth
    s: Gap


@dataclass(frozen=True)
class Neighbour:
    """The clear distance to another pile or caisson; negative where they overlap."""

    PATH: ClassVar[str] = ""

    label: str
    gap: Offset


def _is_clay(stratum: Stratum, or_clay: bool) -> bool:
    """Here and below, `or_clay` says whether soil of no known class is taken as clay."""
    return or_clay if stratum.is_unclassed else is_cohesive(stratum.soil)


def _side_shear(stratum: Stratum, soils: Correlations) -> float:
    """Su in clay, and Décourt's friction in sand; the lesser where it could be either."""
    n = min(stratum.n or 0.0, 50)
    return soils.su_per_blow * (n if _is_clay(stratum, or_clay=n < n / 3 + 1) else n / 3 + 1)


def _is_soft(stratum: Stratum, soft_n: float, or_clay: bool) -> bool:
    is_clay = _is_clay(stratum, or_clay and stratum.n is not None)
    return is_clay and (stratum.n or 0.0) <= soft_n and not is_fill(stratum)


@function
def is_classed(context: Context, element: Element) -> bool:
    """True if each reading in its piles' boreholes has a class of soil; else missing, for the weakest with none."""

    def check(hole: Borehole) -> bool:
        if unclassed := [s for s in strata(context, hole) if s.is_unclassed and s.n is not None]:
            soil_of(context, hole, min(unclassed, key=lambda s: s.n or 0.0))
        return True

    holes = {hole.id: hole for pile in piles_in(context, element) for hole in context.graph.boreholes_of(pile)}
    return all(context.once((is_classed, name), partial(check, hole)) for name, hole in holes.items())


@function
def neutral_point(context: Context, pile: Element, borehole: Borehole, soft_n: float, or_clay: bool = False) -> Depth:
    """As declared, or the underside of the lowest soft clay beside the pile; 0 if there is none."""
    top, tip = depths_in(context, pile, borehole)
    beside = [s for s in strata(context, borehole) if s.top < tip and s.bottom > top]
    soft = [s.bottom for s in beside if _is_soft(s, soft_n, or_clay)]
    return min(pile.neutral_depth or max(soft, default=0.0), tip)


@function
def lies_under_fill(context: Context, pile: Element, soft_n: float, or_clay: bool = False) -> bool:
    """Whether a borehole shows a metre or more of soft clay beside the pile, under a metre or more of fill."""
    for hole in context.graph.boreholes_of(pile):
        log = strata(context, hole)
        if fill := [s for s in log if is_fill(s)]:
            top, tip = depths_in(context, pile, hole)
            soft = [s for s in log if _is_soft(s, soft_n, or_clay) and fill[0].top < s.top < tip and s.bottom > top]
            if min(sum(s.bottom - s.top for s in layers) for layers in (fill, soft)) >= 1:
                return True
    return False


@function
def drag_on(
    context: Context, pile: Element, borehole: Borehole, neutral: Depth, soils: Correlations, beta: list[float]
) -> Force:
    """U Σ β σ′v Δz down to the neutral point. `beta` is for clay, silt and sand."""
    shaft, water = shaft_in(context, pile, borehole), water_in(context, pile, borehole)
    stress = total = 0.0
    for s in strata(context, borehole):
        low = min(s.bottom, neutral)
        factor = beta[2 if (s.soil or "").startswith("areia") else 1 if (s.soil or "").startswith("silte") else 0]
        edges = sorted({s.top, low, *(z for z in (water, shaft.z_head) if s.top < z < low)}) if low > s.top else []
        for top, bottom in pairwise(edges):
            gain = soils.weight(s.n or 0.0, is_cohesive(s.soil), top >= water) * (bottom - top)
            total += factor * (stress + gain / 2) * (bottom - top) * (top >= shaft.z_head)
            stress += gain
    return shaft.U * total


@function
def is_logged_below(context: Context, capacity: Capacity, reach: Length) -> bool:
    """True if the borehole goes `reach` past the tip, or ends at refusal; else missing."""
    hole, tip = context.graph.boreholes[capacity.borehole], capacity._shaft.z_tip
    end = max((s.bottom for s in strata(context, hole) if s.n is not None), default=0.0)
    if end < tip + reach - 0.001 and not hole.ends_at_refusal:
        raise Missing("boreholes.readings", why=_ENDS.fill(hole=hole.id, end=end, tip=tip))
    return True


@function
def weak_layers(
    context: Context, capacity: Capacity, reach: Length, weaker: float, or_clay: bool = False
) -> list[WeakLayer]:
    """Those within `reach` of the tip that bear less than `weaker` times its pressure. The load spreads at 2 to 1."""

    def find() -> list[WeakLayer]:
        hole, shaft, found = context.graph.boreholes[capacity.borehole], capacity._shaft, []
        approach = capacity._approach
        free = replace(approach, tip_limit=None) if approach.tip_limit else approach
        mark = len(context.remarks)
        own, taken = capacity_at(context, hole, shaft, free).Rp, with_clay(context, hole) if or_clay else hole
        for s in strata(context, hole):
            if shaft.z_tip - 0.001 <= s.top < shaft.z_tip + reach:
                with suppress(Missing):
                    Rp, z = (
                        capacity_at(context, taken, replace(shaft, z_tip=s.bottom), free).Rp,
                        max(s.top - shaft.z_tip, 0),
                    )
                    spread = Rp * (1 + z / shaft.D) ** 2
                    if Rp < weaker * own and spread < capacity.Rp:
                        found.append(WeakLayer(f"{hole.id} {s.top:g} m", z, s.n or 0.0, capacity.Rl + spread))
        del context.remarks[mark:]
        return found

    key = (WeakLayer, capacity.borehole, capacity._shaft, capacity._approach, reach, weaker, or_clay)
    return context.once(key, find)


def piles_in(context: Context, element: Element) -> list[Element]:
    return piles_of(context, element) if element.kind == "pile_cap" else [element]


def _foot(context: Context, pile: Element) -> float:
    return pile.base_diameter or width_of(context, pile)


def plan_at_tips(context: Context, element: Element) -> tuple[float, float]:
    """The sides of the rectangle around the tips, the shorter first."""
    D = max(_foot(context, pile) for pile in piles_in(context, element))
    if element.kind != "pile_cap":
        return D, element.base_length or D
    points = positions(context, element)
    frames = [[turned(point, -angle) for point in points] for angle in (0.0, group_of(context, element).axis)]
    sides = [sorted(max(values) - min(values) + D for values in zip(*frame, strict=True)) for frame in frames]
    B, L = min(sides, key=math.prod)
    return B, L


def block_plan(context: Context, element: Element) -> tuple[float, float]:
    """As `plan_at_tips`, but around the whole group of a pile that is in one with no cap."""
    if not (piles := uncapped_group(context, element)):
        return plan_at_tips(context, element)

    def around() -> tuple[float, float]:
        from shapely import MultiPoint, get_coordinates, oriented_envelope

        corners = get_coordinates(oriented_envelope(MultiPoint([plan_point(pile) for pile in piles])))
        B, L = sorted([0.0, *(math.dist(a, b) for a, b in pairwise(corners[:3]))])[-2:]
        D = max(_foot(context, pile) for pile in piles)
        return B + D, L + D

    return context.once((block_plan, piles[0].id), around)


def founded_in(context: Context, element: Element, as_block: bool = False) -> list[tuple[Borehole, float, float]]:
    """Each borehole, with the depths of the heads and of the highest tip."""
    piles, found = (as_block and uncapped_group(context, element)) or piles_in(context, element), []
    for hole in {hole.id: hole for pile in piles for hole in context.graph.boreholes_of(pile)}.values():
        depths = [depths_in(context, pile, hole) for pile in piles]
        found.append((hole, max(top for top, _ in depths), min(tip for _, tip in depths)))
    if not found:
        raise Missing(context.lack(piles[0], "borehole"))
    return found


@function
def block_failures(
    context: Context, element: Element, soils: Correlations, widths: float, or_clay: bool = False
) -> list[WeakLayer]:
    """The block of soil around a group, or under a base, punched down to each clay within `widths` of its tips."""
    found = []
    for hole, top, tip in founded_in(context, element, as_block=True):
        (B, L), sides = block_plan(context, element), 0.0
        for s in strata(context, hole):
            if s.n is None or s.top > tip + widths * B:
                break
            shear = _side_shear(s, soils)
            if _is_clay(s, or_clay) and s.bottom > tip + 0.001:
                z, Su = max(s.top, tip), soils.su_per_blow * min(s.n, 50)
                Nc = 5 * (1 + 0.2 * min(z / B, 2.5)) * (1 + 0.2 * B / L)
                R = B * L * Su * Nc + 2 * (B + L) * (sides + shear * max(z - max(s.top, top), 0))
                found.append(WeakLayer(f"{hole.id} {z:g} m", z - tip, s.n, R))
            sides += shear * max(s.bottom - max(s.top, top), 0)
    return sorted(found, key=lambda layer: layer.R)[:1]


def penetration(log: tuple[Stratum, ...], top: float, tip: float, soft_n: float) -> float:
    """In the bearing layer: the ground above the tips that is soft clay, or is not, as theirs is."""
    beside = [s for s in log if s.bottom > top and s.top < tip - 0.001]
    others = [s.bottom for s in beside if _is_soft(s, soft_n, True) != _is_soft(beside[-1], soft_n, True)]
    return tip - max(others, default=top)


@function
def block_pull_out(context: Context, cap: Element, soils: Correlations) -> Force:
    """The shear on the sides of the block of soil around a group, and its weight under water."""
    (B, L), found = block_plan(context, cap), []
    for hole, top, tip in founded_in(context, cap, as_block=True):
        parts = [(s, max(min(s.bottom, tip) - max(s.top, top), 0.0)) for s in strata(context, hole)]
        weight = sum(soils.weight(s.n or 0.0, is_cohesive(s.soil), True) * depth for s, depth in parts)
        found.append(2 * (B + L) * sum(_side_shear(s, soils) * depth for s, depth in parts) + B * L * weight)
    return min(found)


@function
def raft_settlement(
    context: Context,
    element: Element,
    N: Force,
    soils: Correlations,
    E_shaft: Stress,
    soft_n: float = -1,
    factors: Factors | None = None,
    or_clay: bool = False,
) -> Raft:
    """At the tips, or at two thirds of their depth where piles end in clay; the load spreads at 2 to 1.

    The layers count to twice the raft's length and at most four times its width, and the shafts shorten under all of N.
    Any soil but sand, up to `soft_n`, counts as deep as it is logged, and with `factors` takes the loads around too.
    """
    (B, L), piles, found = plan_at_tips(context, element), piles_in(context, element), []
    for hole, top, tip in founded_in(context, element):
        log = list(strata(context, hole))
        bearing = next((s for s in log if s.bottom > tip + 0.001), log[-1])
        floating = (
            is_cohesive((soil_or_clay if or_clay else soil_of)(context, hole, bearing)) and piles[0].kind == "pile"
        )
        level = top + (tip - top) * 2 / 3 if floating else tip
        end = tip + min(2 * L, 4 * B)
        if log[-1].bottom < end and not hole.ends_at_refusal:
            context.assume(_GOES_ON.fill(hole=hole.id))
            log[-1] = replace(log[-1], bottom=end)
        area = sum(context.need(pile, "section").area for pile in piles)
        total = N * (level - top + max(free_length(context, pile) for pile in piles)) / (area * E_shaft)
        lowest = max((s.bottom for s in log if is_compressible(s, soft_n)), default=0.0)
        around = loads_around(context, element, hole, factors, lowest) if lowest > level else []
        spans = [(max(s.top, level), s.bottom) for s in log]
        for s, added in zip(log, added_over(around, spans), strict=True):
            soft = is_compressible(s, soft_n)
            a, b = max(s.top, level), s.bottom if soft else min(s.bottom, end)
            if b > a:
                own = N / (B * L) * Spread(B, L, level).share_over(a, b)
                total += (own + added * soft) / modulus_of(context, hole, s, soils, or_clay)
        found.append(Raft(B, L, level, total))
    return max(found, key=lambda raft: raft.s)


@function
def group_size(context: Context, pile: Element) -> float:
    """How many piles stand under its cap."""
    return max((len(piles_of(context, cap)) for cap in caps_over(context, pile)), default=1)


@function
def rows_in_group(context: Context, pile: Element) -> float:
    """1 for piles in a line; else the side of the square that holds as many."""
    groups = [group_of(context, cap) for cap in caps_over(context, pile)]
    return 1.0 if not groups or groups[0].in_line else math.sqrt(len(groups[0].piles))


@function
def nearest_piles(context: Context, pile: Element, within: Size) -> list[Neighbour]:
    """The nearest of the others whose faces are `within` reach. Caps with no place in the model's plan are left out."""

    def index() -> dict[tuple[str, int, int], list[Element]]:
        cells: dict[tuple[str, int, int], list[Element]] = {}
        for e in context.graph.of_kind("pile", "caisson"):
            if e.at and (e.section or e.profile or e.base_diameter):
                cells.setdefault((frame_of(context, e), int(e.at[0] // 6), int(e.at[1] // 6)), []).append(e)
        return cells

    if not pile.at or not (pile.base_diameter or caps_over(context, pile)):
        return []
    cells, i, j, found = context.once(nearest_piles, index), int(pile.at[0] // 6), int(pile.at[1] // 6), []
    mine, own = frame_of(context, pile), caps_over(context, pile)
    for other in (e for a in (-1, 0, 1) for b in (-1, 0, 1) for e in cells.get((mine, i + a, j + b), ())):
        distance = math.dist(pile.at[:2], (other.at or ())[:2])
        # Piles in one place are lengths or stages of one pile; and those with no cap may form a secant wall.
        bells = pile.base_diameter and other.base_diameter
        if distance > 0.05 and (bells or (own and caps_over(context, other))):
            found.append(Neighbour(other.label, distance - (_foot(context, pile) + _foot(context, other)) / 2))
    return sorted((each for each in found if each.gap < within), key=lambda each: each.gap)[:1]


@function
def tip_depth(context: Context, pile: Element, borehole: Borehole) -> Depth:
    return depths_in(context, pile, borehole)[1]


@function
def running_ground(context: Context, borehole: Borehole, soft_n: float, tip: Depth = 0.0) -> Depth:
    """The depth of the first sand, or clay up to that N, under the water; the log's end if there is none.

    Missing where soil of no known class comes first, above the depth `tip`: it could be either.
    """
    water, log = context.need(borehole, "water_level"), strata(context, borehole)
    for s in (s for s in log if s.bottom > water):
        if s.is_unclassed and s.n is not None and s.top < tip:
            soil_of(context, borehole, s)
        if (s.soil or "").startswith("areia") or _is_soft(s, soft_n, False):
            return float(max(s.top, water))
    return log[-1].bottom


@function
def soft_thickness(context: Context, pile: Element, soft_n: float, or_clay: bool = False) -> Depth:
    """Of the clay up to that N beside the pile, in the borehole that has most."""
    return max(
        sum(
            max(min(s.bottom, tip) - max(s.top, top), 0.0)
            for s in strata(context, hole)
            if _is_soft(s, soft_n, or_clay)
        )
        for hole, top, tip in founded_in(context, pile)
    )
