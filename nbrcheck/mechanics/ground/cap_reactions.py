"""What each pile takes of the loads on a rigid cap: along its axis and across it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.foundation_loads import Sense, cases_about
from nbrcheck.mechanics.ground.load_cases import SIDEWAYS, Load, Point, Wanted
from nbrcheck.mechanics.ground.pile_ground import Correlations, head_arm
from nbrcheck.mechanics.ground.pile_group import CENTRED, Group, group_of, positions, share_out
from nbrcheck.mechanics.ground.pile_raking import on_rakers
from nbrcheck.mechanics.ground.standing_on import centre_of, columns_on, position_in
from nbrcheck.model import Element
from nbrcheck.model.record import Force, Moment, UnitWeight
from nbrcheck.model.text import Text

#: Design forces are divided by this to stand for service ones. A greater factor would lighten them.
_LEAST_GAMMA_F = 1.4

_EQUAL_SHARES = Text(
    "The piles of {cap} have no positions, and are taken to share its load equally",
    "As estacas de {cap} não têm posição, e admitiu-se que dividem a carga por igual",
)
_THROUGH = Text(
    "The load comes through {cap}, taken as rigid, with its weight of {W} kN",
    "A carga vem do bloco {cap}, tomado como rígido, com seu peso de {W} kN",
)
_WEIGHT_SHARE = Text(
    "The size of {cap} is not known, so its weight is taken as {share} % of the load",
    "As dimensões de {cap} não são conhecidas, e seu peso foi tomado como {share} % da carga",
)
_FIXED = Text(
    "The moments at the fixed heads add to the piles' axial forces",
    "Os momentos de engastamento das estacas foram somados às suas forças normais",
)
_NO_BEARING = Text(
    "a raking pile pushes the group sideways, and the model does not say which way",
    "a estaca inclinada empurra o grupo para o lado, e o modelo não diz em que direção",
)


@dataclass(frozen=True)
class Factors:
    gamma_f: float
    unit_weight: UnitWeight
    weight_share: float
    _sense: Sense | None = None
    _soils: Correlations | None = None

    def between_states(self, wanted: Wanted) -> float:
        return self.gamma_f if wanted == "design" else min(self.gamma_f, _LEAST_GAMMA_F)


@dataclass(frozen=True)
class CapLoad:
    """One case on a cap. `reactions` are vertical and hold the cap's weight, and `from_column` do not."""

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
    #: The greatest horizontal force that it hands to one pile.
    H_pile: Force = 0.0
    #: Each pile's N, Vx and Vy, in its own axes.
    _heads: tuple[tuple[float, float, float], ...] = ()
    _load: Load | None = None

    @property
    def compressed(self) -> bool:
        """Whether any pile is in compression."""
        return max(self.reactions) > 0

    @property
    def pulled(self) -> bool:
        """Whether any pile is in tension."""
        return min(self.reactions) < 0


@function
def load_factors(
    gamma_f: float,
    unit_weight: UnitWeight,
    weight_share: float,
    sense: Sense | None = None,
    soils: Correlations | None = None,
) -> Factors:
    """`soils` give the moments at heads that are declared fixed."""
    return Factors(gamma_f, unit_weight, weight_share, sense, soils)


@function
def has_fixed_heads(context: Context, element: Element) -> bool:
    """Whether a pile of the cap, or of the pile's cap, is declared fixed."""
    caps = [element] if element.kind == "pile_cap" else context.graph.carried(element)
    return any(pile.head_fixity == "fixed" for cap in caps for pile in context.graph.supports(cap))


def on_slope(rake: float, N: float, Vx: float, Vy: float) -> tuple[float, float, float]:
    """A load in the axes of a lone raking pile, with its shear in the worse direction."""
    H, sin, cos = math.hypot(Vx, Vy), math.sin(rake), math.cos(rake)
    across = abs(N) * sin + H * cos
    x, y = (Vx / H, Vy / H) if H else (1.0, 0.0)
    return N * cos + math.copysign(H * sin, N), across * x, across * y


def _shears(group: Group, load: Load) -> list[Point]:
    """Each pile's share, with that of the torque in the sense that is worse for it."""
    points = group.points or [(0.0, 0.0)] * len(group.piles)
    polar = sum(k * (x * x + y * y) for k, (x, y) in zip(group.shares, points, strict=True))
    found = []
    for k, (x, y) in zip(group.shares, points, strict=True):
        twist = math.copysign(load.T / polar, x * load.Vy - y * load.Vx) if polar else 0.0
        found.append((k * (load.Vx - twist * y), k * (load.Vy + twist * x)))
    return found


def _raked(context: Context, cap: Element, group: Group, load: list[float]) -> list[tuple[float, ...]]:
    """Each pile's vertical reaction, N, Vx and Vy. `load` is Vx, Vy, N, Mx, My and T."""
    if len(group.piles) == 1:
        return [(load[2], *on_slope(group.piles[0].rake or 0.0, load[2], load[0], load[1]))]
    if unknown := [pile for pile in group.piles if pile.rake and pile.rake_direction is None]:
        raise Missing(*(context.lack(pile, "rake_direction", _NO_BEARING) for pile in unknown))
    rakes = [(pile.rake or 0.0, (pile.rake_direction or 0.0) - (cap.rotation or 0.0)) for pile in group.piles]
    senses = [on_rakers(positions(context, cap), group.shares, rakes, [*load[:5], T]) for T in {load[5], -load[5]}]
    return [max(heads, key=lambda head: math.hypot(*head[1:])) for heads in zip(*senses, strict=True)]


def _lever(context: Context, cap: Element, group: Group, factors: Factors) -> tuple[float, float]:
    """The cap's height, and what fixed heads add to it."""
    fixed = [(k, pile) for k, pile in zip(group.shares, group.piles, strict=True) if pile.head_fixity == "fixed"]
    held = 0.0
    if fixed and factors._soils and len(group.piles) > 1:
        held = sum(k * head_arm(context, pile, factors._soils) for k, pile in fixed)
        context.assume(_FIXED)
    return cap.thickness or context.need(cap, "height"), held


def _reactions(context: Context, cap: Element, wanted: Wanted, factors: Factors) -> list[CapLoad]:
    group = group_of(context, cap)
    placed = any(column.at for column in columns_on(context, cap))
    origin = centre_of(cap) if cap.at and (group.origin is None or not placed) else group.origin
    loads = cases_about(context, cap, wanted, factors.between_states(wanted), origin, factors._sense)
    x, y = (position_in(cap, cap, group.origin) or (0.0, 0.0)) if origin != group.origin else (0.0, 0.0)
    pushed = any(load.Vx or load.Vy for load in loads)
    if group.points is None:
        if pushed or any(math.hypot(load.Mx, load.My, load.T) > CENTRED * abs(load.N) for load in loads):
            positions(context, cap)
        context.assume(_EQUAL_SHARES.fill(cap=cap.label))
    weight = _weight(cap, factors)
    if weight is None:
        context.assume(_WEIGHT_SHARE.fill(cap=cap.label, share=100 * factors.weight_share))
    gamma = factors.gamma_f if wanted == "design" else 1.0
    height, held = _lever(context, cap, group, factors) if pushed else (0.0, 0.0)
    found = []
    for load in loads:
        Mx, My = load.Mx + load.N * y + load.Vy * height, load.My + load.N * x + load.Vx * height
        bare, (My_left, Mx_left) = share_out(group, load.N, Mx, My)
        if held:
            Mx, My = Mx + load.Vy * held, My + load.Vx * held
            bare = share_out(group, load.N, Mx, My)[0]
        heavy = factors.weight_share * max(load.N, 0) if weight is None else gamma * weight
        # Against uplift the weight helps, so it counts unfactored, and only if it is known.
        light = (weight or 0.0) * min(load.factor, 1)
        reactions = [R + k * (light if R + k * light < 0 else heavy) for R, k in zip(bare, group.shares, strict=True)]
        shears = _shears(group, load)
        heads = tuple((R, *V) for R, V in zip(reactions, shears, strict=True))
        if any(pile.rake for pile in group.piles):
            W = sum(reactions) - load.N
            raked = _raked(context, cap, group, [load.Vx, load.Vy, load.N + W, Mx, My, load.T])
            reactions, heads = [head[0] for head in raked], tuple((N, Vx, Vy) for _, N, Vx, Vy in raked)
            bare = [R - k * W for R, k in zip(reactions, group.shares, strict=True)]
        rest = (Mx_left, My_left, load.Vx, load.Vy, max(math.hypot(*V) for V in shears), heads, load)
        found.append(CapLoad(load.label, load.wind, load.N, reactions, bare, *rest))
    return found


def _weight(cap: Element, factors: Factors) -> float | None:
    height = cap.height or cap.thickness
    if cap.weight_included:
        return 0.0
    return cap.section.area * height * factors.unit_weight if cap.section and height else None


def through_cap(context: Context, cap: Element, wanted: Wanted, factors: Factors) -> list[CapLoad]:
    """Every case that the cap or its columns give, worked out once for all its piles."""
    found = context.once((CapLoad, cap.id, wanted, factors), lambda: _reactions(context, cap, wanted, factors))
    if context.element is not cap and (weight := _weight(cap, factors)):
        context.assume(_THROUGH.fill(cap=cap.label, W=weight / 1e3))
    return found


def governing(group: Group, cases: list[CapLoad]) -> list[CapLoad]:
    """Those that are the worst for some pile, for some side of the cap, or for the cap as a whole."""
    points = group.points or [(0.0, 0.0)] * len(group.piles)
    sides = [[max(way * point[n], 0.0) for point in points] for n in (0, 1) for way in (1, -1)]

    def measures(case: CapLoad) -> list[float]:
        left = math.hypot(case.Mx_left, case.My_left)
        moments = [sum(R * arm for R, arm in zip(case.reactions, side, strict=True)) for side in sides]
        mixed = [left + arm * case.N for arm in (-0.3, -0.1, 0.1, 0.3)]
        tied = [R + 2 * way * case.H_pile for R in case.reactions for way in (1, -1)]
        return [case.N, left, case.H_pile, *case.reactions, *moments, *mixed, *tied]

    columns = list(zip(*map(measures, cases), strict=True))
    kept = {column.index(pick(column)) for column in columns for pick in (max, min)}
    return [case for n, case in enumerate(cases) if n in kept]


@function
def has_rows_without_load(cap: Element) -> bool:
    """Whether a combination has a shear or a moment and no N."""
    rows = [row for row in cap.forces or () if row.N is None and not row.action]
    return any(getattr(row, name) for row in rows for name in SIDEWAYS)
