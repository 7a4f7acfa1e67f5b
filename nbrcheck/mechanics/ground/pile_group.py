"""A group of piles under a rigid cap: where they stand, and the load that each one takes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations
from typing import ClassVar, Literal, TypeVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.force_rows import forces
from nbrcheck.mechanics.ground.foundation_loads import (
    FACTORED,
    Load,
    LoadState,
    Point,
    columns_on,
    loads_about,
    loads_on,
    position_in,
    turned,
)
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Force, Moment, UnitWeight
from nbrcheck.model.text import Text

#: Piles this near a line stand on it, and a load this near their centroid is centred.
LINE_TOLERANCE, _CENTRED = 0.05, 0.001
Wanted = Literal["service", "design"]
_Loads = TypeVar("_Loads")

_NO_PILES = Text("it names no pile", "não indica nenhuma estaca")
_SAME_PLACE = Text("{a} and {b} stand in one place", "{a} e {b} estão na mesma posição")
_SEVERAL_CAPS = Text("it stands under several members", "está sob mais de uma peça")
_EQUAL_SHARES = Text(
    "The piles of {cap} have no positions, and are taken to share its load equally",
    "As estacas de {cap} não têm posição, e admitiu-se que dividem a carga por igual",
)
_BY_AREA = Text(
    "The piles of {cap} differ, and their stiffness is taken to follow their area",
    "As estacas de {cap} são diferentes, e admitiu-se rigidez proporcional à área",
)
_THROUGH = Text(
    "The load comes through {cap}, taken as rigid, with its weight of {W} kN",
    "A carga vem do bloco {cap}, tomado como rígido, com seu peso de {W} kN",
)
_WEIGHT_SHARE = Text(
    "The size of {cap} is not known, so its weight is taken as {share} % of the load",
    "As dimensões de {cap} não são conhecidas, e seu peso foi tomado como {share} % da carga",
)
_SHEAR = Text(
    "Shear times the cap's height is added to the moment, in the worse sense",
    "A força horizontal vezes a altura do bloco foi somada ao momento, no sentido desfavorável",
)
_FROM_PILES = Text("The reactions are the piles' own forces", "As reações são os esforços dados nas estacas")
_RAKED = Text(
    "The vertical reaction is resolved along the raking pile; the group's horizontal balance is not checked",
    "A reação vertical foi decomposta no eixo da estaca inclinada; o equilíbrio horizontal não foi verificado",
)


@dataclass(frozen=True)
class Group:
    """Piles in the cap's axes, from their centroid. `points` is None when some pile has no position."""

    piles: list[Element]
    #: Each pile's part of the group's stiffness.
    shares: list[float]
    points: list[Point] | None
    #: The centroid, in the model's plan.
    origin: Point | None
    #: The angle of the principal axis along which the piles spread most.
    axis: float = 0.0
    in_line: bool = False


@dataclass(frozen=True)
class Factors:
    gamma_f: float
    unit_weight: UnitWeight
    weight_share: float


@dataclass(frozen=True)
class CapLoad:
    """One case on a cap. `reactions` hold the cap's weight, and `from_column` do not."""

    PATH: ClassVar[str] = "forces."

    label: str
    wind: bool
    N: Force
    reactions: list[Force]
    from_column: list[Force]
    #: What piles in a line, or one pile, cannot take as axial load.
    Mx_left: Moment = 0.0
    My_left: Moment = 0.0
    Vx: Force = 0.0
    Vy: Force = 0.0

    @property
    def compressed(self) -> bool:
        """Whether any pile is in compression."""
        return max(self.reactions) > 0

    @property
    def pulled(self) -> bool:
        """Whether any pile is in tension."""
        return min(self.reactions) < 0


@dataclass(frozen=True, slots=True)
class PileLoad:
    """One case at the head of a pile or caisson."""

    PATH: ClassVar[str] = "forces."

    label: str
    wind: bool
    N: Force
    Mx: Moment = 0.0
    My: Moment = 0.0
    Vx: Force = 0.0
    Vy: Force = 0.0


@function
def load_factors(gamma_f: float, unit_weight: UnitWeight, weight_share: float) -> Factors:
    return Factors(gamma_f, unit_weight, weight_share)


@function
def piles_of(context: Context, cap: Element) -> list[Element]:
    """The piles or caissons under a cap."""
    if piles := [e for e in context.graph.supports(cap) if e.kind in ("pile", "caisson")]:
        return piles
    raise Missing(context.lack(cap, "supported_by", _NO_PILES if cap.supported_by else None))


def group_of(context: Context, cap: Element) -> Group:
    return context.once(("pile group", cap.id), lambda: _group(context, cap))


def positions(context: Context, cap: Element) -> list[Point]:
    group = group_of(context, cap)
    if group.points is None:
        raise Missing(*(context.lack(pile, "at") for pile in group.piles if pile.at is None))
    return group.points


def _group(context: Context, cap: Element) -> Group:
    piles = piles_of(context, cap)
    areas = [pile.section.area if pile.section else 0.0 for pile in piles]
    if min(areas) > 0 and max(areas) > 1.05 * min(areas):
        context.assume(_BY_AREA.fill(cap=cap.label))
    else:
        areas = [1.0] * len(piles)
    shares = [area / sum(areas) for area in areas]
    plan = [(pile.at[0], pile.at[1]) for pile in piles if pile.at]
    if len(plan) < len(piles):
        return Group(piles, shares, [(0.0, 0.0)] if len(piles) == 1 else None, None)
    for (a, here), (b, there) in combinations(zip(piles, plan, strict=True), 2):
        if math.dist(here, there) < LINE_TOLERANCE:
            raise Missing(context.lack(b, "at", _SAME_PLACE.fill(a=a.label, b=b.label)))
    x0, y0 = (math.fsum(k * point[n] for k, point in zip(shares, plan, strict=True)) for n in (0, 1))
    points = [turned((x - x0, y - y0), -(cap.rotation or 0.0)) for x, y in plan]
    xx, yy, xy = (
        sum(k * point[a] * point[b] for k, point in zip(shares, points, strict=True))
        for a, b in ((0, 0), (1, 1), (0, 1))
    )
    axis = math.atan2(2 * xy, xx - yy) / 2
    in_line = len(piles) > 1 and all(abs(turned(point, -axis)[1]) <= LINE_TOLERANCE for point in points)
    return Group(piles, shares, points, (x0, y0), axis, in_line)


def share_out(group: Group, N: float, Mx: float, My: float) -> tuple[list[float], Point]:
    """Each pile's reaction, about the principal axes; and the (My, Mx) that axial loads cannot take."""
    reactions = [N * share for share in group.shares]
    moments = list(turned((My, Mx), -group.axis))
    for n in range(0 if len(group.piles) == 1 else 1 if group.in_line else 2):
        arms = [turned(point, -group.axis)[n] for point in group.points or ()]
        if arms:
            inertia = sum(k * arm**2 for k, arm in zip(group.shares, arms, strict=True))
            parts = zip(reactions, group.shares, arms, strict=True)
            reactions = [R + moments[n] * k * arm / inertia for R, k, arm in parts]
            moments[n] = 0.0
    left = turned((moments[0], moments[1]), group.axis)
    return reactions, left if math.hypot(*left) > _CENTRED * abs(N) else (0.0, 0.0)


def _reactions(context: Context, cap: Element, state: LoadState, factors: Factors, scale: float) -> list[CapLoad]:
    """`scale` turns characteristic loads into design ones."""
    group = group_of(context, cap)
    origin = (cap.at[0], cap.at[1]) if cap.at and (group.origin is None or _off_centre(context, cap)) else group.origin
    loads = loads_about(context, cap, state, origin)
    x, y = (position_in(cap, cap, group.origin) or (0.0, 0.0)) if origin != group.origin else (0.0, 0.0)
    if group.points is None:
        if any(load.Vx or load.Vy or math.hypot(load.Mx, load.My) > _CENTRED * abs(load.N) for load in loads):
            positions(context, cap)
        context.assume(_EQUAL_SHARES.fill(cap=cap.label))
    weight = _weight(context, cap, factors)
    gamma = factors.gamma_f if state == "uls" else 1.0
    found = []
    for load in loads:
        Mx, My = _at_pile_heads(context, cap, replace(load, Mx=load.Mx + load.N * y, My=load.My + load.N * x))
        bare, (My_left, Mx_left) = share_out(group, scale * load.N, scale * Mx, scale * My)
        heavy = scale * (factors.weight_share * max(load.N, 0) if weight is None else gamma * weight)
        # Against uplift the weight helps, so it counts unfactored, and only if it is known.
        reactions = [
            R + k * (weight or 0.0) if R + k * (weight or 0.0) < 0 else R + k * heavy
            for R, k in zip(bare, group.shares, strict=True)
        ]
        shears = (scale * load.Vx, scale * load.Vy)
        found.append(CapLoad(load.label, load.wind, scale * load.N, reactions, bare, Mx_left, My_left, *shears))
    return found


def _off_centre(context: Context, cap: Element) -> bool:
    """Whether the load is taken at the cap's own `at`, for want of a column that has a position."""
    return not any(column.at for column in columns_on(context, cap))


def _weight(context: Context, cap: Element, factors: Factors) -> float | None:
    if cap.weight_included:
        return 0.0
    height = cap.height or cap.thickness
    if cap.section is None or height is None:
        context.assume(_WEIGHT_SHARE.fill(cap=cap.label, share=100 * factors.weight_share))
        return None
    weight = cap.section.area * height * factors.unit_weight
    if context.element is not cap:
        context.assume(_THROUGH.fill(cap=cap.label, W=weight / 1e3))
    return weight


def _at_pile_heads(context: Context, cap: Element, load: Load) -> tuple[float, float]:
    if not (load.Vx or load.Vy):
        return load.Mx, load.My
    height = cap.thickness or context.need(cap, "height")
    context.assume(_SHEAR)
    Mx, My = (M + math.copysign(V * height, M or V) for M, V in ((load.Mx, load.Vy), (load.My, load.Vx)))
    return Mx, My


def _attempts(wanted: Wanted, factors: Factors) -> list[tuple[LoadState, float]]:
    if wanted == "service":
        return [("characteristic", 1.0), ("rare", 1.0)]
    return [("uls", 1.0), ("characteristic", factors.gamma_f)]


def _through_cap(context: Context, cap: Element, factors: Factors, state: LoadState, scale: float) -> list[CapLoad]:
    key = ("cap loads", cap.id, state, factors, scale, context.element is cap)
    return context.once(key, lambda: _reactions(context, cap, state, factors, scale))


def _own(context: Context, pile: Element, state: LoadState, scale: float) -> list[PileLoad]:
    rows = [row for row in forces(context, pile, state) if row.N is not None]
    if not rows:
        raise Missing(context.lack(pile, "forces.N"))
    return [
        PileLoad(r.label, bool(r.wind), *(scale * (value or 0.0) for value in (r.N, r.Mx, r.My, r.Vx, r.Vy)))
        for r in rows
    ]


def _from_above(context: Context, pile: Element, factors: Factors, state: LoadState, scale: float) -> list[PileLoad]:
    caps = [e for e in context.graph.carried(pile) if e.kind in ("pile_cap", "footing")]
    if not caps:
        return [
            PileLoad(load.label, load.wind, *(scale * value for value in (load.N, load.Mx, load.My, load.Vx, load.Vy)))
            for load in loads_on(context, pile, state)
        ]
    if len(caps) > 1:
        raise Missing(context.lack(pile, "forces", _SEVERAL_CAPS))
    cases, group = _through_cap(context, caps[0], factors, state, scale), group_of(context, caps[0])
    index = next(n for n, other in enumerate(group.piles) if other is pile)
    if pile.rake:
        context.assume(_RAKED)
    return [
        PileLoad(
            case.label,
            case.wind,
            case.reactions[index] / math.cos(pile.rake or 0.0),
            *(group.shares[index] * value for value in (case.Mx_left, case.My_left, case.Vx, case.Vy)),
        )
        for case in cases
    ]


@function(cached=True)
def pile_loads(context: Context, pile: Element, wanted: Wanted, factors: Factors, factor_up: bool) -> list[PileLoad]:
    """Its own forces, or else its share of what stands on it.

    With `factor_up`, characteristic forces times γf stand in for design forces that are not given.
    """
    sources = [partial(_own, context, pile)] * bool(pile.forces) + [partial(_from_above, context, pile, factors)]
    attempts = [(state, scale) for state, scale in _attempts(wanted, factors) if factor_up or scale == 1]
    return _first_found(context, [(source, *attempt) for attempt in attempts for source in sources])


@function(cached=True)
def pile_rows(loads: list[PileLoad]) -> list[ForceRow]:
    """Design loads as rows of forces, for the rules on a section."""
    return [ForceRow(case=load.label, state="uls", N=load.N, Mx=load.Mx, My=load.My) for load in loads]


@function(cached=True)
def cap_loads(context: Context, cap: Element, wanted: Wanted, factors: Factors) -> list[CapLoad]:
    """The piles' reactions in each case: from the loads on the cap, or else from the piles' own forces."""
    piles = piles_of(context, cap)

    def from_piles(state: LoadState, scale: float) -> list[CapLoad]:
        found = _envelope([_own(context, pile, state, scale) for pile in piles])
        context.assume(_FROM_PILES)
        return found

    sources: list[Callable[[LoadState, float], list[CapLoad]]] = [partial(_through_cap, context, cap, factors)]
    if all(pile.forces for pile in piles):
        sources.append(from_piles)
    return _first_found(context, [(source, *attempt) for source in sources for attempt in _attempts(wanted, factors)])


def _envelope(each: list[list[PileLoad]]) -> list[CapLoad]:
    """Every pile at its greatest load, and every pile at its least."""
    found = []
    for pick in (max, min):
        loads = [pick(loads, key=lambda load: load.N) for loads in each]
        reactions = [load.N for load in loads]
        label = " + ".join(dict.fromkeys(load.label for load in loads))
        found.append(CapLoad(label, False, sum(reactions), reactions, reactions))
    return found


def _first_found(
    context: Context, attempts: Iterable[tuple[Callable[[LoadState, float], _Loads], LoadState, float]]
) -> _Loads:
    """The loads of the first source that has them in its state. Those that lack data leave no remarks."""
    failures: list[Missing] = []
    for source, state, scale in attempts:
        mark = len(context.remarks)
        try:
            found = source(state, scale)
        except Missing as missing:
            del context.remarks[mark:]
            failures.append(missing)
            continue
        if scale != 1:
            context.assume(FACTORED.fill(gamma=scale))
        return found
    # Where some forces were found, what else was lacking says more than that the first state has none.
    raise next((f for f in failures if any(lack.field != "forces" for lack in f.lacks)), failures[0])
