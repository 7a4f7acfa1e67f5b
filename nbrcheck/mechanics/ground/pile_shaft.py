"""A pile or caisson under shear and moment: the diagrams down its shaft, and what the soil beside it can hold.

The model may leave open whether the head is fixed, what the ground is, and how far close piles soften it. Each
function then works through every choice, and gives the worst if `severe`, else the mildest.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar, NamedTuple

import numpy as np

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.figure import Figure, Mark, Panel
from nbrcheck.mechanics.ground import pile_broms as broms
from nbrcheck.mechanics.ground.pile_capacity import width_of
from nbrcheck.mechanics.ground.pile_figure import DEPTH, log_panel
from nbrcheck.mechanics.ground.pile_ground import Bed, Correlations, beds_of, grounds_of, rigidity
from nbrcheck.mechanics.ground.pile_group import caps_over
from nbrcheck.mechanics.ground.pile_heads import PileLoad, design_row, worst_rows
from nbrcheck.mechanics.ground.pile_springs import Curve
from nbrcheck.mechanics.ground.soils import strata
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.boreholes import Depth
from nbrcheck.model.record import Distance, Force, Gap, Moment, Stress
from nbrcheck.model.text import Text

#: Bars that end this near the head or the tip reach it. Metres.
_REACH = 0.3
#: A force within this factor of one in the pile's own rows is that one, which the rules on a section judge.
_SAME = 1.001
_ON_SPRINGS = Text(
    "In {case}, with H = {H} kN and a {head}, the springs of {hole} give {M} kN·m at {z} m below the head",
    "Em {case}, com H = {H} kN e {head}, as molas de {hole} dão {M} kN·m a {z} m abaixo do topo",
)
_YIELDED = Text(
    "{text}; once the soil above yields (Broms), {M} kN·m", "{text}; com o solo plastificado (Broms), {M} kN·m"
)
_NOTHING_HOLDS = Text(
    "it is declared fixed, but no beam or other pile keeps its cap from turning",
    "o topo é dado como engastado, mas não há viga nem outra estaca que impeça o giro do bloco",
)
_SOFTENED = Text(
    "close piles soften the soil's springs, by up to {share} %",
    "estacas próximas reduzem as molas do solo em até {share} %",
)


class _Diagrams(NamedTuple):
    """A row for each case, and a column for each depth `z` below the head."""

    bed: Bed
    fixed: bool
    z: Curve
    y: Curve
    Mx: Curve
    My: Curve
    Vx: Curve
    Vy: Curve


@dataclass(frozen=True)
class Shaft:
    """For each choice that is open, the diagrams in each borehole."""

    _loads: list[PileLoad]
    _choices: list[list[_Diagrams]]
    _severe: bool

    def peaks(self, values: list[list[Curve]]) -> list[tuple[float, _Diagrams, int]]:
        """For each case the greatest of `values`, which go as the choices do, with its diagrams and its node."""
        tops = np.array([[each.max(axis=1) for each in choice] for choice in values])
        holes, worst = tops.argmax(axis=1), tops.max(axis=1)
        found = []
        for case, choice in enumerate(worst.argmax(axis=0) if self._severe else worst.argmin(axis=0)):
            hole = holes[choice, case]
            node = int(values[choice][hole][case].argmax())
            found.append((float(worst[choice, case]), self._choices[choice][hole], node))
        return found


@dataclass(frozen=True)
class Peak:
    """The greatest of something down the shaft, `z` below the head."""

    PATH: ClassVar[str] = "forces."

    label: str
    z: Depth
    N: Force
    M: Moment
    y: Gap | None = None
    sigma: Stress | None = None


@dataclass(frozen=True)
class Lateral:
    """`H` and `M` act at the ground, and the soil gives way under `FS` times both."""

    PATH: ClassVar[str] = "forces."

    label: str
    borehole: str
    H: Force
    M: Moment
    FS: float


def _fixities(pile: Element, loads: list[PileLoad]) -> list[bool]:
    if any(load._loose for load in loads):
        return [False, True]
    if pile.head_fixity:
        return [pile.head_fixity == "fixed"]
    return [False, True] if any(load.Vx * load._held[0] or load.Vy * load._held[1] for load in loads) else [False]


@function(cached=True)
def spacing_ratio(context: Context, pile: Element) -> float:
    """From its axis to that of the nearest pile of its cap, in diameters; 100 if it has no neighbour."""
    others = [e for cap in caps_over(context, pile) for e in context.graph.supports(cap) if e is not pile and e.at]
    if not others or not pile.at:
        return 100.0
    return min(math.dist(pile.at[:2], (other.at or ())[:2]) for other in others) / width_of(context, pile)


@function
def is_settled(context: Context, pile: Element, loads: list[PileLoad], group_share: float = 1.0) -> bool:
    """True; or missing, with the fields that would leave no choice open."""
    why = _NOTHING_HOLDS if pile.head_fixity else None
    lacks = [context.lack(pile, "head_fixity", why)] * (len(_fixities(pile, loads)) > 1)
    if not context.graph.boreholes_of(pile):
        lacks.append(context.lack(pile, "borehole"))
    elif group_share < 1 and not pile.nh:
        lacks.append(context.lack(pile, "nh", _SOFTENED.fill(share=round(100 * (1 - group_share)))))
    if lacks:
        raise Missing(*lacks)
    return True


def _diagrams(pile: Element, loads: list[PileLoad], bed: Bed, EI: float, share: float, fixed: bool) -> _Diagrams:
    response, planes = bed.response(EI, share), []
    for n, pairs in enumerate(([(load.Vx, load.My) for load in loads], [(load.Vy, load.Mx) for load in loads])):
        H, M = np.array(pairs).T
        held = fixed & np.array([pile.head_fixity == "fixed" or load._held[n] for load in loads]) & (H != 0)
        head = np.column_stack([H, np.where(held, -np.sign(H) * np.maximum(abs(M), response.head_arm * abs(H)), M)])
        planes.append((head @ response.y, head @ response.M, head @ response.V))
    (x, My, Vx), (y, Mx, Vy) = planes
    return _Diagrams(bed, fixed, response.z, np.hypot(x, y), Mx, My, Vx, Vy)


@function
def shaft_under(
    context: Context,
    pile: Element,
    loads: list[PileLoad],
    soils: Correlations,
    group_share: float,
    severe: bool,
    least: bool = False,
) -> Shaft:
    """`group_share` of the springs may be all that close piles leave. With `least`, it bends about its weaker axis."""

    def solve() -> tuple[list[list[_Diagrams]], object]:
        EI = rigidity(context, pile, soils, least)
        return [
            [_diagrams(pile, loads, bed, EI, share, fixed) for bed in beds]
            for beds in grounds_of(context, pile, soils)
            for share in dict.fromkeys((1.0, 1.0 if pile.nh else group_share))
            for fixed in _fixities(pile, loads)
        ], loads

    return Shaft(loads, context.once((Shaft, id(loads), least), solve, context.element_cache)[0], severe)


def _cage(context: Context, pile: Element) -> tuple[list[tuple[float, float]], bool]:
    """Each group of long bars, from the head down; and whether the model measures them up from the tip."""
    groups = [group for group in pile.reinforcement or () if group.role == "longitudinal"]
    if not groups:
        return [(0.0, math.inf)], False
    length = pile.length or math.inf
    spans = [(group.start or 0.0, length if group.end is None else group.end) for group in groups]
    upward = min(start for start, _ in spans) > _REACH and math.inf > length <= max(end for _, end in spans) + _REACH
    spans = [(length - end, length - start) for start, end in spans] if upward else spans
    return [(0.0 if top <= _REACH else top, math.inf if low >= length - _REACH else low) for top, low in spans], upward


def is_caged_from_tip(context: Context, pile: Element) -> bool:
    return _cage(context, pile)[1]


def _stretches(context: Context, pile: Element, hoops: bool = False) -> list[tuple[float, float, float | None]]:
    """The lengths that have the same bars all along, each with an `x` within it."""
    spans, upward = _cage(context, pile)
    ends = [x for g in pile.reinforcement or () if hoops and g.role == "stirrup" for x in (g.start, g.end) if x]
    cuts = {
        (pile.length or 0.0) - x if upward else x for x in ends if _REACH <= x <= (pile.length or math.inf) - _REACH
    }
    edges = sorted({edge for span in spans for edge in span} | cuts)
    found: list[tuple[float, float, float | None]] = []
    for top, low in pairwise(edges):
        if any(a <= top and low <= b for a, b in spans):
            z = (top + min(low, pile.length or top + 1)) / 2
            found.append((top, low, (pile.length or 0.0) - z if upward else z))
    return found


def _within(values: Curve, z: Curve, top: float, low: float) -> Curve:
    return np.where((z >= top - 1e-6) & (z <= low + 1e-6), values, 0.0)


def _yielded(pile: Element, load: PileLoad, d: _Diagrams) -> float:
    """The moment once the soil above has yielded, by Broms. It is left out where shear and moment oppose."""
    H, M = math.hypot(load.Vx, load.Vy), math.hypot(load.Mx, load.My)
    if load.Vx * load.My + load.Vy * load.Mx < 0 or d.bed.pressures.force <= H:
        return 0.0
    if d.fixed:
        return broms.hinge_moment(d.bed.pressures, H, 0.0, True) + H * d.bed.free / 2
    return broms.hinge_moment(d.bed.pressures, H, M + H * d.bed.free, False)


def _head(d: _Diagrams) -> Text:
    return Text("fixed head", "topo engastado") if d.fixed else Text("free head", "topo livre")


def _described(load: PileLoad, d: _Diagrams, node: int, M: float, yielded: float) -> Text:
    H, z = math.hypot(load.Vx, load.Vy) / 1e3, round(float(d.z[node]), 1)
    text = _ON_SPRINGS.fill(case=load.label, H=H, head=_head(d), hole=d.bed.borehole.id, M=M / 1e3, z=z)
    return _YIELDED.fill(text=text, M=yielded / 1e3) if yielded > M else text


@function
def shaft_moments(context: Context, pile: Element, shaft: Shaft, e: Distance) -> list[ForceRow]:
    """The greatest moments in each length of the cage, with N off centre by `e`. N is that at the head."""
    rows, greatest, remark = [], 0.0, None
    for top, low, x in _stretches(context, pile):
        values = [[_within(np.hypot(d.Mx, d.My), d.z, top, low) for d in choice] for choice in shaft._choices]
        found = []
        for n, (load, (M, d, node)) in enumerate(zip(shaft._loads, shaft.peaks(values), strict=True)):
            if M > 0:
                yielded = _yielded(pile, load, d) if np.hypot(d.Mx[n], d.My[n]).max() <= M * (1 + 1e-9) else 0.0
                scale = (max(M, yielded) + max(load.N, 0.0) * e) / M
                if load._as_given and not top and scale * M <= _SAME * math.hypot(load.Mx, load.My):
                    continue
                Mx, My = float(scale * d.Mx[n, node]), float(scale * d.My[n, node])
                found.append(design_row(load.label, x=x, N=load.N, Mx=Mx, My=My))
                if scale * M > greatest:
                    greatest, remark = scale * M, _described(load, d, node, M, yielded)
        rows += worst_rows(found)
    if remark:
        context.assume(remark)
    return rows


@function
def shaft_shears(context: Context, pile: Element, shaft: Shaft) -> list[ForceRow]:
    """The greatest shears along the cage, in each length that has the same bars and hoops."""
    rows = []
    for top, low, x in _stretches(context, pile, hoops=True):
        values = [[_within(np.hypot(d.Vx, d.Vy), d.z, top, low) for d in choice] for choice in shaft._choices]
        found = []
        for n, (load, (V, d, node)) in enumerate(zip(shaft._loads, shaft.peaks(values), strict=True)):
            if not (load._as_given and not top and _SAME * math.hypot(load.Vx, load.Vy) >= V):
                found.append((V, float(np.hypot(d.Mx[n, node], d.My[n, node])), load))
        # The concrete has no share where a pull is near the axis, so a smaller shear with one nearer may govern.
        nearest = None
        for V, M, load in sorted(found, key=lambda each: -each[0]):
            e = M / -load.N if load.N < 0 else math.inf
            if nearest is None or e < nearest:
                nearest = e
                rows.append(design_row(load.label, x=x, N=min(load.N, 0.0), Vy=V, Mx=M))
    return rows


@function
def has_plain_length(context: Context, pile: Element) -> bool:
    return sum(min(low, 1e6) - top for top, low, _ in _stretches(context, pile)) < 1e6 - 1e-6


@function
def plain_tension(context: Context, pile: Element, shaft: Shaft) -> Peak:
    """The greatest tension where there are no bars. Compression is taken to fall evenly to nothing at the tip."""
    section, stretches = context.need(pile, "section"), _stretches(context, pile)
    Wx, Wy = 2 * section.inertia_x / section.greatest_side, 2 * section.inertia_y / section.greatest_side
    N = np.array([[load.N] for load in shaft._loads])

    def stress(d: _Diagrams) -> Curve:
        bent = np.hypot(d.Mx, d.My) / Wx if section.is_round else abs(d.Mx) / Wx + abs(d.My) / Wy
        caged = np.any([(d.z >= top - 1e-6) & (d.z < low - 0.08) for top, low, _ in stretches], axis=0)
        return np.where(caged, 0.0, np.maximum(bent - N * (1 - d.z / d.z[-1]) / section.area, 0.0))

    peaks = shaft.peaks([[stress(d) for d in choice] for choice in shaft._choices])
    n = max(range(len(peaks)), key=lambda n: peaks[n][0])
    (sigma, d, node), load = peaks[n], shaft._loads[n]
    z = float(d.z[node])
    return Peak(load.label, z, load.N * (1 - z / float(d.z[-1])), math.hypot(d.Mx[n, node], d.My[n, node]), sigma=sigma)


@function
def greatest_sway(shaft: Shaft) -> Peak:
    """At the head."""
    peaks = shaft.peaks([[d.y[:, :1] for d in choice] for choice in shaft._choices])
    n = max(range(len(peaks)), key=lambda n: peaks[n][0])
    (y, d, _), load = peaks[n], shaft._loads[n]
    return Peak(load.label, 0.0, load.N, math.hypot(d.Mx[n, 0], d.My[n, 0]), y=y)


def _holds(bed: Bed, load: PileLoad, held: tuple[bool, bool], base: float) -> tuple[float, float, float]:
    """The factor, the force and the moment. Shear that a fixed head holds acts with the rest, as if in one plane."""
    planes = [
        (V, 0.0 if fixed else M + V * bed.free)
        for V, M, fixed in zip((load.Vx, load.Vy), (load.My, load.Mx), held, strict=True)
    ]
    H = math.hypot(*(V for (V, _), fixed in zip(planes, held, strict=True) if not fixed))
    M = math.hypot(planes[0][1], planes[1][1])
    soil, whole = bed.pressures, math.hypot(load.Vx, load.Vy)
    factor = broms.sideways(soil, whole)
    opposed = sum(V * moment for V, moment in planes) < -0.99 * H * M
    if H or M:
        steady = base * max(load.N, 0.0)
        if bed.granular and not opposed:
            factor = min(factor, broms.about_tip(soil, H, M, steady))
        else:
            factor = min(factor, broms.about_a_point(soil, H, -M if opposed else M, steady))
    return factor, whole, -M if opposed else M


@function
def lateral_capacity(
    context: Context, pile: Element, loads: list[PileLoad], soils: Correlations, base: Distance, severe: bool
) -> Lateral:
    """Of the worst case in the weakest borehole, as a rigid body. The base resists with N at `base` from its centre."""
    found, declared = [], pile.head_fixity == "fixed"
    fixed = min(_fixities(pile, loads)) if severe else max(_fixities(pile, loads))
    for bed in beds_of(context, pile, soils):
        for load in loads:
            # Whatever is declared, a head is not held while a large moment turns it the way that its shear does.
            x, y = (
                fixed and bool(V) and (held or (declared and bed.embedded / 2 >= M / V))
                for V, M, held in zip((load.Vx, load.Vy), (load.My, load.Mx), load._held, strict=True)
            )
            FS, H, M = _holds(bed, load, (x, y), base)
            found.append(Lateral(load.label, bed.borehole.id, H, M, min(FS, 999.0)))
    return min(found, key=lambda each: each.FS)


@function
def shaft_figure(context: Context, shaft: Shaft, label: str) -> Figure:
    """The diagrams of one case beside the log, for the choice that gives it its moment."""
    peaks = shaft.peaks([[np.hypot(d.Mx, d.My) for d in choice] for choice in shaft._choices])
    n = max((n for n, load in enumerate(shaft._loads) if load.label == label), key=lambda n: peaks[n][0])
    _, d, node = peaks[n]
    angle = math.atan2(d.Mx[n, node], d.My[n, node])
    cos, sin, depths = math.cos(angle), math.sin(angle), (d.z + d.bed.top - d.bed.free).tolist()
    curves = {
        Text("Moment (kN·m)", "Momento (kN·m)"): (cos * d.My[n] + sin * d.Mx[n]) / 1e3,
        Text("Shear (kN)", "Cortante (kN)"): (cos * d.Vx[n] + sin * d.Vy[n]) / 1e3,
        Text("Displacement (mm)", "Deslocamento (mm)"): d.y[n] * 1e3,
    }
    hole = d.bed.borehole
    logged = hole.id in context.graph.boreholes
    log = strata(context, hole)
    axis = Mark("line", [(0.0, min(depths[0], 0.0)), (0.0, max(depths[-1], log[-1].bottom * logged))])
    panels = [
        Panel([axis, Mark("line", list(zip(values.tolist(), depths, strict=True)), "demand")], name, DEPTH, y_down=True)
        for name, values in curves.items()
    ]
    caption = Text("The shaft in {hole}: {case}, {head}", "O fuste em {hole}: {case}, {head}")
    return Figure(caption.fill(hole=hole.id, case=label, head=_head(d)), [log_panel(hole, log)] * logged + panels)
