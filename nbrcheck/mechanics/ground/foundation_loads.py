"""The loads that come down the graph to a foundation: a cap, a footing, or a pile or caisson with no cap.

A foundation's own rows never hide what stands on it: both are cases to check.
"""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import product
from typing import Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Lack, Missing
from nbrcheck.mechanics.force_rows import forces, has_forces
from nbrcheck.mechanics.ground.load_cases import (
    FACTORED,
    SIDEWAYS,
    Load,
    LoadState,
    Point,
    Wanted,
    across_states,
    covers,
    turned,
)
from nbrcheck.mechanics.ground.member_reactions import Reading, beam_reaction, column_loads, loads_of, moved
from nbrcheck.mechanics.ground.piled_walls import wall_share
from nbrcheck.mechanics.ground.standing_on import at_base, beams_on, centre_of, columns_on, position_in, walls_on
from nbrcheck.model import Element
from nbrcheck.model.element import BLOCKS
from nbrcheck.model.text import Text

__all__ = ["FACTORED", "Load", "LoadState", "Point", "Sense", "Wanted", "turned"]

#: Which of the shears, when positive, add to a positive moment further down: both, neither, only Vx or only Vy.
Sense = Literal["adds", "opposes", "x_adds", "y_adds"]
_SIGNS: dict[str, Point] = {"adds": (1, 1), "opposes": (-1, -1), "x_adds": (1, -1), "y_adds": (-1, 1)}
_MOST_COMBINATIONS = 4096
#: Two sets of forces this close are the same one, rounded.
_ROUNDING = 1.01
#: Between limit states, where the caller gives no factor.
_GAMMA_F = 1.4

_NOTHING_ON_IT = Text("it has no forces, and no column stands on it", "não há esforços nele, nem pilar sobre ele")
_OTHER_CASES = Text(
    "the columns on it do not name the same cases", "os pilares sobre ele não têm os mesmos casos de carga"
)
_ANY_WITH_ANY = Text(
    "Its columns name different cases, so each case of one is combined with each of the others",
    "Os pilares têm casos de nomes diferentes, e cada caso de um foi combinado com todos os dos outros",
)
_BEAM_ADDED = Text(
    "The reactions of {names} are added to the load, from their largest shears",
    "As reações de {names}, tiradas das maiores forças cortantes, foram somadas à carga",
)
_BEAM_LEFT = Text(
    "The column's load is taken to hold the reactions of {names}",
    "Admitiu-se que a carga do pilar já inclui as reações de {names}",
)
_BOTH = Text(
    "Both the forces given on {name} and those of what stands on it are checked",
    "Foram verificados os esforços dados em {name} e também os das peças que nele se apoiam",
)


@function(cached=True)
def has_base_shear(context: Context, foundation: Element, axis: Literal["x", "y"]) -> bool:
    """Whether a row on it, or on what it carries, has a shear along `axis` whose sense the project must give."""
    if context.project.signs.moments == "magnitudes":
        return False
    caps = [e for e in context.graph.carried(foundation) if e.kind in BLOCKS]
    sources = [each for base in (foundation, *caps) for each in (base, *columns_on(context, base))]
    return any(row.Vx if axis == "x" else row.Vy for source in sources for row in source.forces or ())


@function
def sense_of(along_x: str, along_y: str) -> Sense:
    """From `adds` or `opposes` for each shear."""
    if along_x == along_y:
        return "adds" if along_x == "adds" else "opposes"
    return "x_adds" if along_x == "adds" else "y_adds"


@function(cached=True)
def loads_on(context: Context, foundation: Element, state: LoadState, sense: Sense | None = None) -> list[Load]:
    """Its own forces and those of what stands on it, about its centre (`at`).

    With no `sense`, that is the project's, or else each shear adds to its moment.
    """
    return loads_about(context, foundation, state, centre_of(foundation), sense)


@function(cached=True)
def cases_on(
    context: Context, foundation: Element, wanted: Wanted, gamma_f: float, sense: Sense | None = None
) -> list[Load]:
    """As `loads_on`, with each case of another limit state that these do not cover, converted by `gamma_f`."""
    return cases_about(context, foundation, wanted, gamma_f, centre_of(foundation), sense)


def cases_about(
    context: Context,
    foundation: Element,
    wanted: Wanted,
    gamma_f: float,
    origin: Point | None,
    sense: Sense | None = None,
) -> list[Load]:
    """As `cases_on`, about `origin`."""
    walls = walls_on(context, foundation)
    sources = (foundation, *columns_on(context, foundation), *beams_on(context, foundation), *walls)
    given = {row.state for source in sources for row in source.forces or () if row.state and not row.action}
    return across_states(
        context,
        lambda state: loads_about(context, foundation, state, origin, sense, gamma_f),
        [*given],
        wanted,
        gamma_f,
    )


def loads_about(
    context: Context,
    foundation: Element,
    state: LoadState,
    origin: Point | None,
    sense: Sense | None = None,
    gamma_f: float = _GAMMA_F,
) -> list[Load]:
    """As `loads_on`, about `origin`. A column with no position stands at the origin."""
    own, brought = own_and_brought(context, foundation, state, origin, sense, gamma_f)
    if not own:
        return brought
    more = [load for load in brought if not any(_same(known, load) for known in own)]
    if more:
        context.assume(_BOTH.fill(name=foundation.label))
    names = ", ".join(e.label for e in context.graph.carried(foundation))
    return own + [replace(load, label=f"{load.label} ({names})") for load in more]


def _same(own: Load, brought: Load) -> bool:
    """The foundation's row may hold its weight besides."""
    return covers(own, brought, _ROUNDING) and abs(own.N) <= 1.15 * abs(brought.N)


def own_and_brought(
    context: Context,
    foundation: Element,
    state: LoadState,
    origin: Point | None,
    sense: Sense | None = None,
    gamma_f: float = _GAMMA_F,
) -> tuple[list[Load], list[Load]]:
    """The cases of its own rows, and those of what stands on it. One of the two may be empty."""
    signs = context.project.signs
    readings = [Reading(state, _SIGNS.get(sense or signs.base_shear or ""), (1, 1), gamma_f)]
    if signs.moments == "magnitudes":
        readings = [Reading(state, None, (x, y), gamma_f) for x in (1, -1) for y in (1, -1)]
    found: list[list[Load]] = []
    failures: list[Missing] = []
    for source in (_own, _brought):
        mark = len(context.remarks)
        try:
            loads = [load for reading in readings for load in source(context, foundation, reading, origin)]
        except Missing as missing:
            del context.remarks[mark:]
            failures.append(missing)
            loads = _at_least(context, foundation, readings[0]) if found and found[0] else []
        found.append(list(dict.fromkeys(loads)))
    if not any(found):
        above = any(e.forces or e.kind == "retaining_wall" for e in context.graph.carried(foundation))
        if not failures:
            raise Missing(context.lack(foundation, "forces", _NOTHING_ON_IT))
        raise failures[-1 if above else 0]
    if not found[0] and failures and any(lack.field not in ("forces", "forces.N") for lack in failures[0].lacks):
        raise failures[0]
    return found[0], found[1]


def _own(context: Context, foundation: Element, reading: Reading, origin: Point | None) -> list[Load]:
    """They act where its one column stands. Rows with no N are its own bending and shear, unless no row has one."""
    if not foundation.forces:
        return []
    columns, rows = columns_on(context, foundation), forces(context, foundation, reading.state)
    at = position_in(foundation, columns[0], origin) if len(columns) == 1 else None
    loading = [row for row in rows if row.N is not None] or rows
    return [moved(load, 0.0, at) for load in loads_of(context, foundation, loading, reading)]


def _brought(context: Context, foundation: Element, reading: Reading, origin: Point | None) -> list[Load]:
    columns, walls = columns_on(context, foundation), walls_on(context, foundation)
    # A strap's shear is in its footing's reaction already, and only relieves the one at its other end.
    beams = [e for e in beams_on(context, foundation) if not any(s.strap_span for s in context.graph.supports(e))]
    if not columns and not walls and not any(beam.forces for beam in beams):
        return []
    borrows = any(has_forces(context, e, reading.state) for e in (*columns, *beams, *walls))
    borrows = borrows or bool(walls and reading.state in ("characteristic", "uls"))
    each = []
    lacks: list[Lack] = []
    for column in columns:
        try:
            each.append(column_loads(context, foundation, column, reading, origin, len(columns) == 1, borrows))
        except Missing as missing:
            lacks += missing.lacks
    if lacks:
        raise Missing(*lacks)
    each += [wall_share(context, wall, foundation, reading.state, reading.gamma_f) for wall in walls]
    reactions = {beam.label: beam_reaction(context, foundation, beam, reading, borrows) for beam in beams}
    known, unknown = ([name for name, R in reactions.items() if (R is None) == side] for side in (False, True))
    if unknown and not each:
        raise Missing(*(context.lack(beam, "forces.V") for beam in beams if beam.label in unknown))
    for text, names in ((_BEAM_ADDED, known), (_BEAM_LEFT, unknown)):
        if names:
            context.assume(text.fill(names=", ".join(names)))
    weight = sum(R or 0.0 for R in reactions.values())
    together = _matched(context, foundation, each) if each else [(Load(", ".join(known), 0.0),)]
    return [_sum(loads, weight) for loads in together]


def _at_least(context: Context, foundation: Element, reading: Reading) -> list[Load]:
    """Where what stands on it cannot all be placed, the columns that rest on it alone still bring their N."""
    total = 0.0
    for column in columns_on(context, foundation):
        if len(column.supported_by or ()) == 1 and column.per_metre == foundation.per_metre:
            try:
                total += max(row.N or 0.0 for row in at_base(forces(context, column, reading.state)))
            except Missing:
                continue
    return [Load("ΣN", total, brought=True)] if total else []


def _matched(context: Context, foundation: Element, each: list[list[Load]]) -> list[tuple[Load, ...]]:
    """The loads of several columns that act together."""
    if len(each) == 1:
        return [(load,) for load in each[0]]
    names = [list(dict.fromkeys(load.label for load in loads)) for loads in each]
    if all(set(labels) == set(names[0]) for labels in names):
        groups = [[[load for load in loads if load.label == name] for loads in each] for name in names[0]]
    else:
        groups = [each]
        if any(len(labels) > 1 for labels in names):
            context.assume(_ANY_WITH_ANY)
    if any(math.prod(map(len, group)) > _MOST_COMBINATIONS for group in groups):
        raise Missing(context.lack(foundation, "forces", _OTHER_CASES))
    return [loads for group in groups for loads in product(*group)]


def _sum(loads: tuple[Load, ...], beams: float) -> Load:
    """Beams press down, so they are left out where the columns pull."""
    totals = {name: sum(getattr(load, name) for load in loads) for name in ("N", *SIDEWAYS, "permanent")}
    totals["N"] += beams if totals["N"] >= 0 else 0.0
    label = " + ".join(dict.fromkeys(load.label for load in loads))
    return Load(
        label, wind=all(load.wind for load in loads), brought=True, parts=loads if len(loads) > 1 else (), **totals
    )
