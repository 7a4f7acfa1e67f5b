"""A pile's geotechnical capacity: its place in a borehole, and the project's methods put together."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from statistics import fmean

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.pile_methods import Method, Resistances, Shaft
from nbrcheck.model import Borehole, Element
from nbrcheck.model.boreholes import Depth
from nbrcheck.model.piles import CapacityMethod, Combination
from nbrcheck.model.record import Force, Size
from nbrcheck.model.text import Text

_AT_TOP = Text(
    "The pile is taken to start at the top of {hole} (head_depth)",
    "Admitiu-se que a estaca começa na boca de {hole} (head_depth)",
)
_IN_THE_AIR = Text(
    "the pile's tip is above the top of {hole}; are their levels on one datum?",
    "a ponta da estaca fica acima da boca de {hole}; as cotas estão no mesmo referencial?",
)
_TOO_LONG = Text("it is more than the pile's length", "é maior que o comprimento da estaca")
_RING = Text(
    "The tip of the hollow pile is its ring alone (tip_area)", "A ponta da estaca vazada é só a coroa (tip_area)"
)
_PROFILE = Text(
    "The steel pile bears on its steel alone, and has friction on the outline that encloses it",
    "Na estaca metálica, a ponta é só a área de aço, e o atrito atua no perímetro envolvente",
)
_RESULTS = Text("Ultimate resistance in {hole}: {each}", "Carga de ruptura em {hole}: {each}")
_RESULT = Text("{name} {R} kN (shaft {Rl}, tip {Rp})", "{name} {R} kN (atrito {Rl}; ponta {Rp})")
_COMBINED = {
    "mean": Text("{each}; their mean counts", "{each}; vale a média"),
    "least": Text("{each}; the least counts", "{each}; vale o menor"),
}


@dataclass(frozen=True)
class Approach:
    """How the project reckons capacity. The tip counts up to `tip_limit` times the shaft."""

    methods: tuple[Method, ...]
    combination: Combination
    tip_limit: float | None


@dataclass(frozen=True)
class Capacity:
    """The ultimate resistance that counts in one borehole: shaft, tip and their sum."""

    borehole: str
    Rl: Force
    Rp: Force
    R: Force
    _shaft: Shaft
    _approach: Approach
    _results: dict[str, Resistances] = field(hash=False)
    _totals: dict[str, float] = field(hash=False)


@function
def approach_of(methods: list[Method], combination: Combination, tip_limit: float | None = None) -> Approach:
    return Approach(tuple(methods), combination, tip_limit)


@function
def width_of(context: Context, pile: Element) -> Size:
    """A pile's diameter, or its least side."""
    profile = pile.profile
    if pile.section is None and profile and (sides := [s for s in (profile.diameter, profile.width) if s]):
        return sides[0]
    width: float = context.need(pile, "section").least_side
    return width


def _outline(context: Context, pile: Element) -> tuple[float, float]:
    """The perimeter in friction and the area of the tip."""
    if pile.shaft_perimeter and pile.tip_area:
        return pile.shaft_perimeter, pile.tip_area
    p = pile.profile
    if p and p.shape == "round_tube" and p.diameter and p.thickness:
        U, Ap = math.pi * p.diameter, math.pi * (p.diameter - p.thickness) * p.thickness
        context.assume(_PROFILE)
    elif p and p.shape == "I" and p.height and p.width and p.flange_thickness and p.web_thickness:
        U = 2 * (p.height + p.width)
        Ap = p.height * p.web_thickness + 2 * p.flange_thickness * (p.width - p.web_thickness)
        context.assume(_PROFILE)
    elif p and pile.section is None:
        U, Ap = context.need_all(pile, "shaft_perimeter", "tip_area")
    else:
        section = context.need(pile, "section")
        U, Ap = section.perimeter, section.area
        if len(section.outlines) > 1 and pile.tip_area is None:
            context.assume(_RING)
    return pile.shaft_perimeter or U, pile.tip_area or Ap


def _head_depth(pile: Element, borehole: Borehole) -> float | None:
    if pile.head_depth is None and borehole.ground_level is not None and pile.at and len(pile.at) == 3:
        return borehole.ground_level - pile.at[2]
    return pile.head_depth


def depths_in(context: Context, pile: Element, borehole: Borehole) -> tuple[float, float]:
    """Where it enters the ground, and its tip.

    `embedded_length` is measured from the head where that is in the ground, and else from the ground.
    """
    cos = math.cos(pile.rake or 0.0)
    if pile.embedded_length and pile.length and pile.embedded_length > pile.length * (1 + 1e-9):
        raise Missing(context.lack(pile, "embedded_length", _TOO_LONG))
    if pile.kind == "caisson" and pile.base_depth:
        return max(pile.base_depth - (pile.embedded_length or pile.length or math.inf), 0.0), pile.base_depth
    head = _head_depth(pile, borehole)
    if head is None and pile.embedded_length is None:
        context.assume(_AT_TOP.fill(hole=borehole.id))
    top = max(head or 0.0, 0.0)
    tip = (
        top + pile.embedded_length * cos if pile.embedded_length else (head or 0.0) + context.need(pile, "length") * cos
    )
    if tip <= 0.01:
        field = "boreholes.ground_level" if pile.head_depth is None else "head_depth"
        raise Missing(field, why=_IN_THE_AIR.fill(hole=borehole.id))
    return round(top, 6), round(tip, 6)


@function
def free_length(context: Context, pile: Element) -> Depth:
    """How much of it stands above the ground, in air or water."""
    heads = [_head_depth(pile, hole) for hole in context.graph.boreholes_of(pile)] or [pile.head_depth]
    head = min((depth for depth in heads if depth is not None), default=0.0)
    embedded = pile.embedded_length or (pile.base_depth if pile.kind == "caisson" else None)
    spare = pile.length - embedded if pile.length and embedded and head <= 0 else 0.0
    free = max(-head / math.cos(pile.rake or 0.0), spare, pile.submerged_length or 0.0)
    return free if free > 0.01 else 0.0


def shaft_in(context: Context, pile: Element, borehole: Borehole) -> Shaft:
    if pile.embedded_length is None and pile.section is None and pile.profile is None:
        context.need_all(pile, "length", "section")
    top, tip = depths_in(context, pile, borehole)
    U, Ap = _outline(context, pile)
    D = width_of(context, pile) if pile.section or pile.profile else U / math.pi
    return Shaft(top, tip, D, U, Ap, math.cos(pile.rake or 0.0))


def capacity_at(context: Context, borehole: Borehole, shaft: Shaft, approach: Approach) -> Capacity:
    results, counted = {}, {}
    for method in approach.methods:
        result = results[method.KEY] = method.resist(context, borehole, shaft, with_tip=approach.tip_limit != 0)
        Rl, Rp = method.shaft_share * result.Rl, method.tip_share * result.Rp
        counted[method.NAME] = (Rl, Rp if approach.tip_limit is None else min(Rp, approach.tip_limit * Rl))
    if approach.combination == "mean":
        Rl, Rp = map(fmean, zip(*counted.values(), strict=True))
    else:
        Rl, Rp = min(counted.values(), key=sum)
    lines = [
        _RESULT.fill(name=name, R=sum(parts) / 1e3, Rl=parts[0] / 1e3, Rp=parts[1] / 1e3)
        for name, parts in counted.items()
    ]
    each = Text(*(", ".join(language) for language in zip(*lines, strict=True)))
    each = _COMBINED[approach.combination].fill(each=each) if len(lines) > 1 else each
    context.assume(_RESULTS.fill(hole=borehole.id, each=each))
    totals = {name: sum(parts) for name, parts in counted.items()}
    return Capacity(borehole.id, Rl, Rp, Rl + Rp, shaft, approach, results, totals)


@function
def capacity(
    context: Context, pile: Element, borehole: Borehole, approach: Approach, below: Depth | None = None
) -> Capacity:
    """The shaft counts only `below` that depth. Like piles in one borehole are worked out once."""
    shaft = shaft_in(context, pile, borehole)
    shaft = replace(shaft, z_head=min(max(shaft.z_head, below), shaft.z_tip)) if below else shaft
    return context.once((borehole.id, shaft, approach), lambda: capacity_at(context, borehole, shaft, approach))


@function
def weakest(capacities: list[Capacity]) -> Capacity:
    return min(capacities, key=lambda capacity: capacity.R)


@function
def shaft_of(capacity: Capacity) -> Shaft:
    return capacity._shaft


@function
def by_method(capacity: Capacity, method: CapacityMethod) -> Resistances:
    """One method's own result; missing if the project does not use it."""
    if method not in capacity._results:
        raise Missing("project.methods.pile_capacity")
    return capacity._results[method]
