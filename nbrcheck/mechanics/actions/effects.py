"""The forces of each action on some elements, lined up section by section so that they can be added."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.actions import Action
from nbrcheck.model.forces import AXES
from nbrcheck.model.text import Text

Vector = tuple[float, ...]
Location = tuple[float | None, str | None]
Diagram = dict[Location, Vector]
_PLANES = ((AXES.index("Vy"), AXES.index("Mx")), (AXES.index("Vx"), AXES.index("My")))
_ZERO: Vector = (0.0,) * len(AXES)
#: Forces are interpolated across a curved diagram only between sections this close, as a share of their extent.
_WIDEST_GAP = 0.26

_UNDECLARED = Text(
    "no element of kind actions declares the action {name}", "nenhum elemento do tipo actions declara a ação {name}"
)
_TWICE = Text(
    "the action {name} is declared twice, differently", "a ação {name} foi declarada duas vezes, de formas diferentes"
)
_UNTYPED = Text("the action {name} has no type", "a ação {name} está sem tipo")
_GAP = Text(
    "the action {name} has no forces at a section where another has",
    "a ação {name} não tem esforços em uma seção em que outra tem",
)
_ABSENT = Text(
    "No forces are given here for {names}, taken as zero", "Não há aqui esforços de {names}, tomados como nulos"
)
_ALTERNATIVES = Text(
    "The several rows of {names} at one section are taken as alternatives, not added",
    "As várias linhas de {names} em uma mesma seção são tomadas como alternativas, e não somadas",
)
_INTERPOLATED = Text(
    "The forces of {names} are interpolated at the sections of other actions",
    "Os esforços de {names} foram interpolados nas seções das outras ações",
)


class Variant(NamedTuple):
    """One way in which an action can act, such as the maximum of a moving load."""

    action: Action
    label: str


@dataclass
class Station:
    """One section of one element. `template` is a row with all but the combination's own fields."""

    owner: int
    template: ForceRow
    #: The force components of each variant.
    vectors: list[Vector]
    #: The positions in AXES of the components that any action gives.
    given: list[int]


@dataclass
class Effects:
    #: The element that declares each action, by the action's name.
    declarers: dict[str, Element]
    variants: list[Variant]
    stations: list[Station]


def rows_by_action(element: Element) -> list[ForceRow]:
    """The forces of one action are characteristic ones, so a row may say that too."""
    return [row for row in element.forces or () if row.action and row.state in (None, "characteristic")]


def declared_for(context: Context, element: Element) -> dict[str, list[tuple[Action, Element]]]:
    """The design's actions by folded name. Those on the element itself come before any others."""

    def gather(owners: Sequence[Element]) -> dict[str, list[tuple[Action, Element]]]:
        found: dict[str, list[tuple[Action, Element]]] = {}
        for owner in owners:
            for action in owner.actions or ():
                found.setdefault(action.name.casefold(), []).append((action, owner))
        return found

    shared = context.once("actions", lambda: gather(context.graph.of_kind("actions")))
    return shared | gather([element]) if element.actions else shared


def effects_on(context: Context, elements: Sequence[Element]) -> Effects:
    declared = {name: found for element in elements for name, found in declared_for(context, element).items()}
    tables = [_tabulate(element) for element in elements]
    named = {name: name for table in tables for name in table}
    named |= {row.action.casefold(): row.action for e in elements for row in rows_by_action(e) if row.action}
    lacks = []
    for name, written in named.items():
        found = [action for action, _ in declared.get(name, ())]
        if not found or any(action != found[0] for action in found):
            lacks.append(context.lack(None, "actions", (_TWICE if found else _UNDECLARED).fill(name=written)))
        elif found[0].type is None:
            lacks.append(context.lack(None, "actions.type", _UNTYPED.fill(name=written)))
    if lacks:
        raise Missing(*lacks)
    actions = {name: found[0][0] for name, found in declared.items() if name in named}
    _say(context, _ABSENT, [found[0][0].name for name, found in declared.items() if name not in named])

    keys = {name: list(dict.fromkeys(key for table in tables for key in table.get(name, ()))) for name in actions}
    _say(context, _ALTERNATIVES, [actions[name].name for name in actions if len(keys[name]) > 1])
    variants = [
        Variant(action, action.name if len(keys[name]) == 1 else f"{action.name}[{_tag(key)}]")
        for name, action in actions.items()
        for key in keys[name]
    ]
    stations = []
    for owner, (element, table) in enumerate(zip(elements, tables, strict=True)):
        stations += _stations(context, owner, element, table, actions, keys)
    return Effects({actions[name].name: declared[name][0][1] for name in actions}, variants, stations)


#: A variant's own `case`, and which of the rows of that name at a section it is.
_Key = tuple[str | None, int]
_Table = dict[str, dict[_Key, Diagram]]


def _tag(key: _Key) -> str:
    return " ".join(filter(None, (key[0], str(key[1] + 1) if key[1] or not key[0] else "")))


def _say(context: Context, text: Text, names: Sequence[str]) -> None:
    if names:
        context.assume(text.fill(names=", ".join(dict.fromkeys(names))))


def _location(row: ForceRow) -> Location:
    return (None, row.section) if row.x is None else (round(row.x, 3), None)


def _tabulate(element: Element) -> _Table:
    table: _Table = {}
    seen: Counter[tuple[str, str | None, Location]] = Counter()
    for row in rows_by_action(element):
        name, location = (row.action or "").casefold(), _location(row)
        vector = tuple(getattr(row, axis) or 0.0 for axis in AXES)
        table.setdefault(name, {}).setdefault((row.case, seen[name, row.case, location]), {})[location] = vector
        seen[name, row.case, location] += 1
    return table


def _stations(
    context: Context,
    owner: int,
    element: Element,
    table: _Table,
    actions: dict[str, Action],
    keys: dict[str, list[_Key]],
) -> list[Station]:
    rows = rows_by_action(element)
    given = [n for n, axis in enumerate(AXES) if any(getattr(row, axis) is not None for row in rows)]
    second_order = all(row.second_order for row in rows) or None
    firsts: dict[Location, ForceRow] = {}
    for row in rows:
        firsts.setdefault(_location(row), row)
    sheared = {(row.action or "").casefold() for row in rows if row.Vx is not None or row.Vy is not None}
    stations, interpolated = [], []
    for location, first in firsts.items():
        vectors = []
        for name, action in actions.items():
            own = table.get(name, {})
            for key in keys[name]:
                vector = _diagram(own, key).get(location) if own else _ZERO
                if vector is None and (vector := _interpolated(own, key, location[0], name in sheared)):
                    interpolated.append(action.name)
                # A named variant may be given at some sections only, as a minimum moment at the supports.
                vector = vector or next((diagram[location] for diagram in own.values() if location in diagram), None)
                if vector is None:
                    raise Missing(context.lack(element, "forces", _GAP.fill(name=action.name)))
                vectors.append(vector)
        blank = dict.fromkeys((*AXES, "M", "V", "action", "case", "wind")) | {"second_order": second_order}
        stations.append(Station(owner, first.model_copy(update=blank), vectors, given))
    _say(context, _INTERPOLATED, interpolated)
    return stations


def _diagram(own: dict[_Key, Diagram], key: _Key) -> Diagram:
    """Where an action has one row only, that row is of all its variants."""
    return own.get((key[0], 0), {}) | own.get(key, {}) if key[1] else own.get(key, {})


def _interpolated(own: dict[_Key, Diagram], key: _Key, x: float | None, has_shear: bool) -> Vector | None:
    """Variants with the same moments are the two sides of a point load, and either may be the one that fits."""

    def moments(diagram: Diagram) -> dict[Location, list[float]]:
        return {at: [round(vector[moment]) for _, moment in _PLANES] for at, vector in diagram.items()}

    mine = _diagram(own, key)
    sides = [diagram for other in own if moments(diagram := _diagram(own, other)) == moments(mine)]
    return next(filter(None, (_between(diagram, x, has_shear) for diagram in (mine, *sides))), None)


def _between(diagram: Diagram, x: float | None, has_shear: bool) -> Vector | None:
    """The forces between two sections. Only a constant shear shows that the moment between them is straight."""
    points = sorted((at, vector) for (at, _), vector in diagram.items() if at is not None)
    if x is None or not points or not points[0][0] < x < points[-1][0]:
        return None
    after = next(n for n, (at, _) in enumerate(points) if at > x)
    (start, low), (end, high) = points[after - 1 : after + 1]
    share, gap = (x - start) / (end - start), end - start
    vector = [a + (b - a) * share for a, b in zip(low, high, strict=True)]
    is_close = gap <= _WIDEST_GAP * (points[-1][0] - points[0][0])
    for shear, moment in _PLANES:
        rise = high[moment] - low[moment]
        unexplained = abs(high[shear] - low[shear]) * gap + abs(abs(rise) - abs(low[shear]) * gap)
        is_straight = has_shear and unexplained <= 0.01 * max(abs(low[moment]), abs(high[moment]))
        if not is_straight and not is_close:
            return None
        if not is_straight and len(points) > 2:
            # The parabola through the nearer third section.
            others = [points[n] for n in (after - 2, after + 1) if 0 <= n < len(points)]
            third, far = min(others, key=lambda point: abs(point[0] - x))
            bend = (far[moment] - low[moment] - rise * (third - start) / gap) / ((third - start) * (third - end))
            vector[moment] += bend * (x - start) * (x - end)
    return tuple(vector)
