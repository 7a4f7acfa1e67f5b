"""The loads at the head of a pile or caisson: its own rows, and its share of what stands on it."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import ClassVar, TypeVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.force_rows import forces, has_forces
from nbrcheck.mechanics.ground.cap_reactions import CapLoad, Factors, governing, on_slope, through_cap
from nbrcheck.mechanics.ground.foundation_loads import own_and_brought
from nbrcheck.mechanics.ground.load_cases import SIDEWAYS, Load, LoadState, Wanted, across_states, turned
from nbrcheck.mechanics.ground.pile_group import caps_over, group_of, piles_of
from nbrcheck.mechanics.ground.standing_on import centre_of
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.element import BLOCKS
from nbrcheck.model.record import Force, Moment
from nbrcheck.model.text import Text

_Case = TypeVar("_Case")
#: As shares of a pile's greatest load: the lean of 1:100 that it may have, and 1 cm off centre.
_LEAN, _OFF_CENTRE = 0.01, 0.01
#: A line of piles holds their heads in a plane that makes this cosine with it.
_ALONG = 0.38

_SEVERAL_CAPS = Text("it stands under several members", "está sob mais de uma peça")
_FROM_PILES = Text("The reactions are the piles' own forces", "As reações são os esforços dados nas estacas")
_NOTHING_ON_IT = Text("it has no forces, and no column stands on it", "não há esforços nele, nem pilar sobre ele")


@dataclass(frozen=True, slots=True)
class PileLoad:
    """One case at the head, in the pile's axes. Down the shaft a positive Vy adds to a positive Mx, and Vx to My."""

    PATH: ClassVar[str] = "forces."

    label: str
    wind: bool
    N: Force
    Mx: Moment = 0.0
    My: Moment = 0.0
    Vx: Force = 0.0
    Vy: Force = 0.0
    T: Moment = 0.0
    #: What the case as given was multiplied by, to stand for one of another limit state.
    factor: float = 1.0
    #: Whether it is one of the pile's own rows, in the state in which it was given.
    _as_given: bool = False
    #: Whether a cap may keep the head from turning under Vx, and under Vy.
    _held: tuple[bool, bool] = (False, False)
    #: Whether the head is declared fixed under a shear against which the model shows nothing to hold its cap.
    _loose: bool = False


def _moment(row: ForceRow) -> float:
    return math.hypot(row.Mx or 0.0, row.My or 0.0)


def _shear(row: ForceRow) -> float:
    return math.hypot(row.Vx or 0.0, row.Vy or 0.0)


def _own(context: Context, pile: Element, state: LoadState, factors: Factors) -> list[Load]:
    """Of the rows of one case at several depths, the highest gives the shears and moments, and the others only N.

    They count as at the head where that row has none, or where no design row takes as much to the rules on a section.
    """
    rows = forces(context, pile, state)
    top: dict[str, float] = {}
    for row in rows:
        top[row.label] = min(top.get(row.label, math.inf), math.inf if row.x is None else row.x)
    bent = {row.label for row in rows if row.x == top[row.label] and any((row.Mx, row.My, row.Vx, row.Vy))}
    judged = forces(context, pile, "uls") if has_forces(context, pile, "uls") else []
    most = [max((size(row) for row in judged), default=-1.0) for size in (_moment, _shear)]
    bent -= {row.label for row in rows if _moment(row) > most[0] or _shear(row) > most[1]}
    sense, loads = factors._sense or context.project.signs.base_shear, []
    for row in rows:
        at_head = row.x in (None, top[row.label]) or row.label not in bent
        Mx, My, Vx, Vy = ((value or 0.0) * at_head for value in (row.Mx, row.My, row.Vx, row.Vy))
        if sense is None or context.project.signs.moments == "magnitudes":
            Mx, My, Vx, Vy = abs(Mx), abs(My), abs(Vx), abs(Vy)
        else:
            Vx, Vy = Vx if sense in ("adds", "x_adds") else -Vx, Vy if sense in ("adds", "y_adds") else -Vy
        loads.append(Load(row.label, row.N or 0.0, Mx, My, Vx, Vy, bool(row.wind), row.T or 0.0))
    return loads


def _gives_load(pile: Element) -> bool:
    return any(row.N is not None for row in pile.forces or ())


def _standing(context: Context, pile: Element, state: LoadState, factors: Factors) -> list[Load]:
    loads = own_and_brought(context, pile, state, centre_of(pile), factors._sense, factors.gamma_f)[1]
    for load in loads[:] if pile.rake else ():
        N, Vx, Vy = on_slope(pile.rake or 0.0, load.N, load.Vx, load.Vy)
        loads[loads.index(load)] = replace(load, N=N, Vx=Vx, Vy=Vy)
    return loads


def _converted(
    context: Context,
    pile: Element,
    source: Callable[[Context, Element, LoadState, Factors], list[Load]],
    owners: list[Element],
    wanted: Wanted,
    factors: Factors,
) -> list[PileLoad]:
    def in_state(state: LoadState) -> list[Load]:
        if loads := source(context, pile, state, factors):
            return loads
        raise Missing(context.lack(pile, "forces", _NOTHING_ON_IT))

    given = {row.state for owner in owners for row in owner.forces or () if row.state and not row.action}
    capped = bool(caps_over(context, pile))
    return [
        PileLoad(
            *(load.label, load.wind, load.N, load.Mx, load.My, load.Vx, load.Vy, load.T, load.factor),
            load.factor == 1 and not load.brought,
            (capped and not load.My, capped and not load.Mx),
        )
        for load in across_states(context, in_state, [*given], wanted, factors.between_states(wanted))
    ]


def _is_braced(context: Context, cap: Element) -> bool:
    """Whether anything but a lone column rests on the cap, or a beam on that column."""
    above = context.graph.carried(cap)
    beams = [e for column in above for e in context.graph.carried(column) if e.kind in ("beam", "slab")]
    return bool(beams) or any(e.kind != "column" for e in above)


def _from_cap(context: Context, pile: Element, wanted: Wanted, factors: Factors) -> list[PileLoad]:
    cap, *others = caps_over(context, pile)
    if others:
        raise Missing(context.lack(pile, "forces", _SEVERAL_CAPS))
    cases, group = through_cap(context, cap, wanted, factors), group_of(context, cap)
    index = next(n for n, other in enumerate(group.piles) if other is pile)
    alone, share = len(group.piles) == 1, group.shares[index]
    angle = (cap.rotation or 0.0) - (pile.rotation or 0.0) if pile.rotation is not None else 0.0
    x, y = (not alone and (not group.in_line or abs(part) > _ALONG) for part in turned((1, 0), group.axis + angle))
    unbraced = pile.head_fixity == "fixed" and not _is_braced(context, cap)
    found = []
    for case in cases:
        N, *shear = case._heads[index]
        Vx, Vy = turned((shear[0], shear[1]), angle)
        My, Mx = turned((share * case.My_left, share * case.Mx_left), angle)
        load = case._load or Load(case.label, N)
        loose = unbraced and max(abs(Vx) * (not x), abs(Vy) * (not y)) > max(_LEAN * N, 1.0)
        forces = (N, Mx, My, Vx, Vy, load.T * alone)
        found.append(PileLoad(case.label, case.wind, *forces, load.factor, False, (x, y), loose))
    return found


def _gathered(context: Context, sources: list[Callable[[], list[_Case]]]) -> list[_Case]:
    """The cases of every source that has some. Those that lack data leave no remarks."""
    found: list[_Case] = []
    failures: list[Missing] = []
    for source in sources:
        mark = len(context.remarks)
        try:
            found += source()
        except Missing as missing:
            del context.remarks[mark:]
            failures.append(missing)
    if not found:
        raise next((f for f in failures if any(lack.field != "forces" for lack in f.lacks)), failures[0])
    return found


def _comes_by_action(context: Context, pile: Element) -> bool:
    above = context.graph.carried(pile)
    sources = (pile, *above, *(e for cap in caps_over(context, pile) for e in context.graph.carried(cap)))
    return any(row.action for source in sources for row in source.forces or ())


def _factored_uplift(context: Context, pile: Element, service: list[PileLoad], factors: Factors) -> list[PileLoad]:
    """Factored action by action, a pull can be many times that of the characteristic sum, or exist only then."""
    mark, gamma = len(context.remarks), factors.between_states("service")
    pulled = min(pile_loads(context, pile, "design", factors, True), key=lambda load: load.N)
    del context.remarks[mark:]
    if pulled.factor != 1 or gamma * min(0.0, *(load.N for load in service)) - 1.0 <= pulled.N:
        return []
    values = {name: getattr(pulled, name) / gamma for name in ("N", *SIDEWAYS, "factor")}
    return [replace(pulled, **values, _as_given=False)]


@function(cached=True)
def pile_loads(context: Context, pile: Element, wanted: Wanted, factors: Factors, factor_up: bool) -> list[PileLoad]:
    """The service or design cases, with each case of another limit state that they do not cover.

    Without `factor_up`, only the cases that were given in the wanted state.
    """
    above = [e for e in context.graph.carried(pile) if e.kind not in BLOCKS]
    rows = [row for row in pile.forces or () if row.state not in ("fatigue", "transfer", "precast")]
    sources: list[Callable[[], list[PileLoad]]] = []
    caps = {cap.id for cap in caps_over(context, pile)}

    def standing() -> list[PileLoad]:
        return _converted(context, pile, _standing, above, wanted, factors)

    def through_its_cap() -> list[PileLoad]:
        """What rests on the pile beside the cap adds its greatest load."""
        shares = _from_cap(context, pile, wanted, factors)
        if any(e.forces and caps.isdisjoint(e.supported_by or ()) for e in above):
            more = max(load.N for load in standing())
            return [replace(load, N=load.N + more) if load.N > 0 < more else load for load in shares]
        return shares

    if caps:
        sources.append(through_its_cap)
    if above or not caps:
        sources.append(standing)
    loads = _converted(context, pile, _own, [pile], wanted, factors) if rows else []
    try:
        loads = loads + _gathered(context, sources)
    except Missing:
        if not rows:
            raise
        if not _gives_load(pile):
            raise Missing(context.lack(pile, "forces.N")) from None
    if wanted == "service" and factor_up and _comes_by_action(context, pile):
        loads += _factored_uplift(context, pile, loads, factors)
    if loads := [load for load in loads if factor_up or load.factor == 1]:
        return loads
    raise Missing(context.lack(pile, "forces"))


@function(cached=True)
def axial_extremes(loads: list[PileLoad]) -> list[PileLoad]:
    """The most and the least compressed case, of each sort that has factors of its own."""
    sorts: dict[tuple[bool, bool], list[PileLoad]] = {}
    for load in loads:
        sorts.setdefault((load.wind, load.factor < 1), []).append(load)
    kept = {id(pick(sort, key=lambda load: load.N)) for sort in sorts.values() for pick in (max, min)}
    return [load for load in loads if id(load) in kept]


@function(cached=True)
def sideways_cases(loads: list[PileLoad]) -> list[PileLoad]:
    """Those with more shear or moment than a pile that leans by 1:100, or is 1 cm off centre, has anyway."""
    return [
        load
        for load in loads
        if math.hypot(load.Vx, load.Vy) > max(_LEAN * load.N, 1.0)
        or math.hypot(load.Mx, load.My) > max(_OFF_CENTRE * load.N, 1.0)
    ]


def on_hull(points: list[tuple[float, float]]) -> set[int]:
    """Of pairs of an axial force and a moment, those that can govern against a convex interaction diagram."""
    hull: list[int] = []
    for n in sorted(range(len(points)), key=points.__getitem__):
        while len(hull) > 1:
            (xa, ya), (xb, yb), (xc, yc) = points[hull[-2]], points[hull[-1]], points[n]
            if (xb - xa) * (yc - ya) < (yb - ya) * (xc - xa):
                break
            hull.pop()
        hull.append(n)
    return set(hull)


def worst_rows(rows: list[ForceRow]) -> list[ForceRow]:
    """Of rows at one section, those that can govern it in axial force with bending."""
    kept: set[int] = set()
    for x, y in ((1, 1), (1, 0), (0, 1)):
        kept |= on_hull([(row.N or 0.0, math.hypot(x * (row.Mx or 0.0), y * (row.My or 0.0))) for row in rows])
    return [row for n, row in enumerate(rows) if n in kept]


def design_row(label: str, **values: float | None) -> ForceRow:
    return _BLANK.combined({"case": label, **values}, screened=False)


_BLANK = ForceRow(state="uls")


@function(cached=True)
def pile_rows(loads: list[PileLoad]) -> list[ForceRow]:
    """Design loads as rows of forces, for the rules on a section."""
    return worst_rows([design_row(load.label, N=load.N, Mx=load.Mx, My=load.My) for load in loads])


@function
def derived_rows(loads: list[PileLoad], added: Force) -> list[ForceRow]:
    """The cases other than its own design rows; and the most compressed, with what is `added` down the shaft."""
    heaviest = max(loads, key=lambda load: load.N)
    dragged = [design_row(heaviest.label, N=heaviest.N + added, Mx=0.0, My=0.0)] * (added > 0)
    return pile_rows([load for load in loads if not load._as_given]) + dragged


@function(cached=True)
def head_rows(context: Context, pile: Element, loads: list[PileLoad], added: Force) -> list[ForceRow]:
    """Its own design rows, and `derived_rows`."""
    own = forces(context, pile, "uls", ["N", "Mx", "My"]) if has_forces(context, pile, "uls") else []
    more = derived_rows(loads, added)
    # Where all its design rows come from a second-order analysis, so do its others.
    analysed = bool(own) and all(row.second_order for row in own) and not caps_over(context, pile)
    return own + [row.model_copy(update={"second_order": True}) if analysed else row for row in more]


@function(cached=True)
def cap_loads(context: Context, cap: Element, wanted: Wanted, factors: Factors) -> list[CapLoad]:
    """The piles' reactions in each case that can govern: from the loads on the cap, and from the piles' own forces."""
    piles = piles_of(context, cap)

    def from_piles() -> list[CapLoad]:
        each = [_converted(context, pile, _own, [pile], wanted, factors) for pile in piles]
        context.assume(_FROM_PILES)
        return [_envelope(each, pick) for pick in (max, min)]

    def from_above() -> list[CapLoad]:
        return governing(group_of(context, cap), through_cap(context, cap, wanted, factors))

    if not all(map(_gives_load, piles)):
        return from_above()
    loaded = cap.forces or any(e.forces for e in context.graph.carried(cap))
    return from_above() + _gathered(context, [from_piles]) if loaded else _gathered(context, [from_above, from_piles])


def _envelope(each: list[list[PileLoad]], pick: Callable[..., PileLoad]) -> CapLoad:
    """Every pile at its greatest load, or every pile at its least."""
    loads = [pick(loads, key=lambda load: load.N) for loads in each]
    reactions = [load.N for load in loads]
    return CapLoad(" + ".join(dict.fromkeys(load.label for load in loads)), False, sum(reactions), reactions, reactions)
