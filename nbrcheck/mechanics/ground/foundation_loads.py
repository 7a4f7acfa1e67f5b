"""The loads that come down the graph to a foundation: a cap, a footing, or a pile or caisson with no cap."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product
from typing import ClassVar, Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Lack, Missing
from nbrcheck.mechanics.force_rows import forces
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Force, Moment, fold
from nbrcheck.model.text import Text

Point = tuple[float, float]
LoadState = Literal["uls", "characteristic", "rare", "frequent", "quasi_permanent"]
_TOP_SECTIONS = ("top", "topo", "head", "cabeca", "meio", "middle", "mid")
_MOST_COMBINATIONS = 4096

FACTORED = Text(
    "No design forces are given, so they are taken as {gamma} times the characteristic ones",
    "Não há esforços de cálculo, que foram tomados como {gamma} vezes os característicos",
)
_NOTHING_ON_IT = Text("it has no forces, and no column stands on it", "não há esforços nele, nem pilar sobre ele")
_NO_N = Text("the case {case} gives no N", "o caso {case} não informa N")
_OTHER_CASES = Text(
    "the columns on it do not name the same cases", "os pilares sobre ele não têm os mesmos casos de carga"
)
_ANY_WITH_ANY = Text(
    "Its columns name different cases, so each case of one is combined with each of the others",
    "Os pilares têm casos de nomes diferentes, e cada caso de um foi combinado com todos os dos outros",
)
_BEAM_ADDED = Text(
    "The largest shear of {names} is added to the load", "A maior força cortante de {names} foi somada à carga"
)
_BEAM_LEFT = Text(
    "The column's load is taken to hold the reactions of {names}",
    "Admitiu-se que a carga do pilar já inclui as reações de {names}",
)


@dataclass(frozen=True, slots=True)
class Load:
    """One case at the top of a foundation, in the foundation's own axes, and without its weight.

    The moments are about the point that was asked for; Mx compresses +y, and My compresses +x.
    """

    PATH: ClassVar[str] = "forces."

    label: str
    N: Force
    Mx: Moment = 0.0
    My: Moment = 0.0
    Vx: Force = 0.0
    Vy: Force = 0.0
    wind: bool = False


def turned(point: Point, angle: float) -> Point:
    cos, sin = math.cos(angle), math.sin(angle)
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def position_in(foundation: Element, other: Element, origin: Point | None) -> Point | None:
    """Where `other` stands, in the foundation's axes, from `origin` (a point of the model's plan)."""
    if other.at is None or origin is None:
        return None
    return turned((other.at[0] - origin[0], other.at[1] - origin[1]), -(foundation.rotation or 0.0))


def columns_on(context: Context, foundation: Element) -> list[Element]:
    """What stands on a foundation and loads it through its own N."""
    return [e for e in context.graph.carried(foundation) if e.kind in ("column", "wall", "member")]


@function(cached=True)
def loads_on(context: Context, foundation: Element, state: LoadState) -> list[Load]:
    """Its own forces, or else those at the base of its columns, about its centre (`at`)."""
    return loads_about(context, foundation, state, (foundation.at[0], foundation.at[1]) if foundation.at else None)


def loads_about(context: Context, foundation: Element, state: LoadState, origin: Point | None) -> list[Load]:
    """As `loads_on`, about `origin`. A column with no position stands at the origin.

    The foundation's own forces act where its one column stands.
    """
    columns = columns_on(context, foundation)
    if foundation.forces or not columns:
        if not foundation.forces:
            raise Missing(context.lack(foundation, "forces", _NOTHING_ON_IT))
        try:
            at = position_in(foundation, columns[0], origin) if len(columns) == 1 else None
            rows = forces(context, foundation, state)
            return [_moved(_load(context, foundation, row), 0.0, at) for row in _loading(rows)]
        except Missing:
            if not any(column.forces for column in columns):
                raise
    each = []
    lacks: list[Lack] = []
    for column in columns:
        try:
            each.append(_from_column(context, foundation, column, state, origin, alone=len(columns) == 1))
        except Missing as missing:
            lacks += missing.lacks
    if lacks:
        raise Missing(*lacks)
    beams = _beam_reactions(context, foundation, state)
    return [_sum(loads, beams) for loads in _matched(context, foundation, each)]


def _loading(rows: list[ForceRow]) -> list[ForceRow]:
    """A footing's or cap's rows with no N are its own bending and shear, unless no row has one."""
    return [row for row in rows if row.N is not None] or rows


def _load(context: Context, element: Element, row: ForceRow) -> Load:
    if row.N is None:
        raise Missing(context.lack(element, "forces.N", _NO_N.fill(case=row.label)))
    return Load(row.label, row.N, row.Mx or 0.0, row.My or 0.0, row.Vx or 0.0, row.Vy or 0.0, bool(row.wind))


def _moved(load: Load, angle: float, at: Point | None, scale: float = 1.0) -> Load:
    """Turn a load's axes by `angle`, and take its moments about the origin, from where it acts."""
    x, y = at or (0.0, 0.0)
    My, Mx = turned((load.My, load.Mx), angle)
    Vx, Vy = turned((load.Vx, load.Vy), angle)
    values = (load.N, Mx + load.N * y, My + load.N * x, Vx, Vy)
    N, Mx, My, Vx, Vy = (scale * value for value in values)
    return Load(load.label, N, Mx, My, Vx, Vy, load.wind)


def _from_column(
    context: Context, foundation: Element, column: Element, state: LoadState, origin: Point | None, alone: bool
) -> list[Load]:
    rows = _at_base(forces(context, column, state))
    if len(column.supported_by or ()) > 1:
        why = Text(
            "{name} rests on several supports, and its share on each is not known",
            "{name} tem vários apoios, e a parcela de cada um não é conhecida",
        )
        raise Missing(context.lack(foundation, "forces", why.fill(name=column.label)))
    at = position_in(foundation, column, origin)
    if at is None and not alone:
        raise Missing(context.lack(foundation if column.at else column, "at"))
    scale = context.need(column, "length") if column.per_metre and not foundation.per_metre else 1.0
    angle = (column.rotation or 0.0) - (foundation.rotation or 0.0)
    return [_moved(_load(context, column, row), angle, at, scale) for row in rows]


def _at_base(rows: list[ForceRow]) -> list[ForceRow]:
    """Of each case, the rows at its lowest section."""
    cases: dict[str, list[ForceRow]] = {}
    for row in rows:
        cases.setdefault(row.label, []).append(row)
    found = []
    for case in cases.values():
        low = [row for row in case if fold(row.section or "") not in _TOP_SECTIONS] or case
        base = min((row.x for row in low if row.x is not None), default=None)
        found += [row for row in low if row.x in (None, base)]
    return found


def _matched(context: Context, foundation: Element, each: list[list[Load]]) -> list[tuple[Load, ...]]:
    """The loads of several columns that act together."""
    names = [list(dict.fromkeys(load.label for load in loads)) for loads in each]
    if all(set(labels) == set(names[0]) for labels in names):
        groups = [[[load for load in loads if load.label == name] for loads in each] for name in names[0]]
    else:
        groups = [each]
        if any(len(labels) > 1 for labels in names):
            context.assume(_ANY_WITH_ANY)
    if len(each) > 1 and any(math.prod(map(len, group)) > _MOST_COMBINATIONS for group in groups):
        raise Missing(context.lack(foundation, "forces", _OTHER_CASES))
    return [loads for group in groups for loads in product(*group)]


def _sum(loads: tuple[Load, ...], beams: float) -> Load:
    """Beams press down, so they are left out where the columns pull."""
    N = sum(load.N for load in loads)
    Mx, My, Vx, Vy = (sum(getattr(load, name) for load in loads) for name in ("Mx", "My", "Vx", "Vy"))
    label = " + ".join(dict.fromkeys(load.label for load in loads))
    return Load(label, N + beams if N >= 0 else N, Mx, My, Vx, Vy, all(load.wind for load in loads))


def _beam_reactions(context: Context, foundation: Element, state: LoadState) -> float:
    """Ground beams that rest on the foundation, and not on its column, load it where their shears are known."""
    shears: dict[str, float | None] = {}
    columns = {column.id for column in columns_on(context, foundation)}
    for beam in context.graph.carried(foundation):
        if beam.kind == "beam" and columns.isdisjoint(beam.supported_by or ()):
            try:
                shears[beam.label] = max((abs(r.V) for r in forces(context, beam, state) if r.V), default=None)
            except Missing:
                shears[beam.label] = None
    for text, known in ((_BEAM_ADDED, True), (_BEAM_LEFT, False)):
        if names := [name for name, shear in shears.items() if (shear is not None) == known]:
            context.assume(text.fill(names=", ".join(names)))
    return sum(shear or 0.0 for shear in shears.values())
