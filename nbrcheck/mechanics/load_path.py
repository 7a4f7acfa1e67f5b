"""Follows each member's load down its supports, to the ground."""

from __future__ import annotations

import math
from graphlib import TopologicalSorter
from itertools import product
from typing import NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.seating import misfit
from nbrcheck.model import Element
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.graph import Graph
from nbrcheck.model.record import Length
from nbrcheck.model.text import Text

_DEEP = ("pile", "caisson")
_JUDGED = ("beam", "column", "slab", "wall", *FOUNDATIONS)
#: A slab less than this above the foundations may lie on the ground.
_NEAR_GROUND = 1.5
_MOST_NAMED = 8
#: With this many piled caps for each footing, a footing is more likely a cap that has lost its piles.
_PILED = 5

_PARTIAL = Text(
    "The model has no foundations, so it is taken as a part of a structure, and no load is followed to the ground",
    "O modelo não tem fundações: é tomado como parte de uma estrutura, e nenhuma carga é seguida até o solo",
)
_LOOSE = Text("Above its lowest level, nothing holds {names}", "Acima do nível mais baixo, nada sustenta {names}")
_NO_PILES = Text(
    "No cap of the model has piles, so loads are followed only as far as the caps",
    "Nenhum bloco do modelo tem estacas, e as cargas só são seguidas até os blocos",
)
_UNPILED = Text("It has no piles, and other caps have", "Não tem estacas, e outros blocos têm")
_ON_NOTHING = Text("It rests on nothing", "Não se apoia em nada")
_NO_CAP = Text(
    "It rests on nothing, and no cap joins it to the piles under it ({names})",
    "Não se apoia em nada, e nenhum bloco o liga às estacas sob ele ({names})",
)
_BELOW = Text("Its load stops at {name}", "Sua carga não passa de {name}")
_SHORT = Text(
    "It and another beam stop short of a point where there is no support",
    "Ela e outra viga terminam junto a um ponto em que não há apoio",
)
_IDLE = Text(
    "It carries nothing: a member may be missing or out of place",
    "Não recebe carga alguma: pode haver um elemento ausente ou fora de posição",
)
_ON_SLAB = Text("It stands on the slab {name} alone", "Nasce sobre a laje {name}, sem outro apoio")
_TWISTS = Text("Only the torsion of {name} holds it up", "Só a torção de {name} a sustenta")
_LONG = Text(
    "It is a cantilever of {length} m, very long for its depth: a support may be missing",
    "É um balanço de {length} m, muito longo para a sua altura: pode faltar um apoio",
)
_LIFT = Text(
    "It starts on beams, right above {name}, which ends lower down: a lift may be missing",
    "Nasce em vigas, na prumada de {name}, que termina mais abaixo: pode faltar um lance",
)
_LONE_FOOTING = Text(
    "It has no piles, and nearly all the other foundations have",
    "Não tem estacas, e quase todas as outras fundações têm",
)
_MASONRY = Text("it rests on the wall {name}", "apoia-se na parede {name}")


class _Path(NamedTuple):
    """`outcome` is `reaches`, `broken`, `unknown` (for want of `field`) or `none`; `at` is where the load stops."""

    outcome: str
    at: Element | None = None
    field: str = ""


def _is_placed(element: Element) -> bool:
    return bool(element.axis or element.outline or element.volume)


def _level(element: Element) -> float | None:
    points = element.axis or element.outline or ([element.at] if element.at and len(element.at) == 3 else [])
    return min((point[2] for point in points), default=None)


class _Paths:
    """Its elements are as designed."""

    def __init__(self, graph: Graph) -> None:
        members = [each for each in graph.elements.values() if each.kind in _JUDGED]
        founded = [each for each in members if each.kind in FOUNDATIONS or (each.on_ground and graph.carried(each))]
        self._ground = max((level for each in founded if (level := _level(each)) is not None), default=None)
        self._has_piles = any(each.kind == "pile_cap" and each.supported_by for each in members)
        self.is_partial = not founded
        self.mostly_loaded = 2 * sum(bool(graph.carried(each)) for each in founded) > len(founded)
        #: The columns by where they stand in plan, to the nearest metre.
        self._stacks: dict[tuple[int, int], list[Element]] = {}
        for each in members:
            if each.kind == "column" and each.axis:
                self._stacks.setdefault((round(each.axis[0][0]), round(each.axis[0][1])), []).append(each)
        piled = sum(each.kind == "pile_cap" and bool(each.supported_by) for each in members)
        self.is_piled = piled >= _PILED * sum(each.kind == "footing" for each in members)
        self.of: dict[str, _Path] = {}
        for name in TopologicalSorter({e.id: e.supported_by or () for e in graph.elements.values()}).static_order():
            self.of[name] = self._path(graph.elements[name])
        idle = [each for each in members if each.kind in _DEEP and not graph.carried(each)]
        #: For each column that rests on nothing, the piles near its foot that carry nothing.
        self.uncapped = {
            each.id: [pile for pile in idle if _is_under(pile, each)]
            for each in members
            if each.kind == "column" and self.of[each.id] == _Path("broken", each)
        }
        #: The element that speaks for the whole model, and what it says.
        self.remarks: dict[str, list[Text]] = {}
        placed = [each for each in members if _is_placed(each) and not _is_partition(each)]
        if self.is_partial and any(each.global_id or each.supported_by for each in placed):
            self.remarks[placed[0].id] = [_PARTIAL, *_loose(placed)]
        elif not self._has_piles and (caps := [each for each in placed if each.kind == "pile_cap"]):
            self.remarks[caps[0].id] = [_NO_PILES]

    def lower_lift(self, column: Element) -> Element | None:
        """The nearest column that stands right under this one and ends well below its foot."""
        if not column.axis or not column.section:
            return None
        x, y, foot = min(column.axis, key=lambda point: point[2])
        cells = product((round(x) + n for n in (-1, 0, 1)), (round(y) + n for n in (-1, 0, 1)))
        tops = [(max(e.axis or (), key=lambda p: p[2]), e) for cell in cells for e in self._stacks.get(cell, ())]
        reach = column.section.least_side / 2
        under = [(top[2], e) for top, e in tops if top[2] < foot + 0.5 and math.dist(top[:2], (x, y)) < reach]
        level, nearest = max(under, key=lambda pair: pair[0], default=(foot, None))
        return nearest if level < foot - _NEAR_GROUND else None

    def _path(self, element: Element) -> _Path:
        if element.kind == "pile_cap" and not element.supported_by:
            if not _is_placed(element) and not _level(element):
                return _Path("none")
            return _Path("broken", element) if self._has_piles else _Path("reaches")
        if element.on_ground or (element.kind in (*FOUNDATIONS, "retaining_wall") and element.kind != "pile_cap"):
            return _Path("reaches")
        if _is_partition(element):
            return (
                _Path("unknown", element, "load_bearing") if element.load_bearing is None else _Path("broken", element)
            )
        below = [self.of[name] for name in element.supported_by or ()]
        if not below:
            return self._unsupported(element)
        outcomes = {each.outcome for each in below}
        if len(outcomes) == 1:
            return below[0]
        # With a way down beside a broken one, the break is reported where it is.
        return _Path("none") if "reaches" in outcomes or "none" in outcomes else min(below, key=lambda p: p.outcome)

    def _unsupported(self, element: Element) -> _Path:
        if not _is_placed(element):
            return _Path("unknown", element, "supported_by") if element.global_id else _Path("none")
        # A foundation that a file does not place may be the one that it stands on.
        if self._ground is None:
            return _Path("unknown", element, "supported_by")
        level = _level(element)
        is_low = element.kind == "slab" and level is not None and level < self._ground + _NEAR_GROUND
        if element.on_ground is None and (is_low or (element.in_soil and element.kind in ("slab", "beam"))):
            return _Path("unknown", element, "on_ground")
        return _Path("broken", element)


def _is_under(pile: Element, column: Element) -> bool:
    if not pile.axis or not column.axis:
        return False
    head, foot = max(pile.axis, key=lambda point: point[2]), min(column.axis, key=lambda point: point[2])
    return math.dist(head[:2], foot[:2]) < _NEAR_GROUND and abs(foot[2] - head[2]) < 2 * _NEAR_GROUND


def _is_partition(element: Element) -> bool:
    return element.material == "other" and not element.load_bearing


def _loose(placed: list[Element]) -> list[Text]:
    lowest = min((level for each in placed if (level := _level(each)) is not None), default=0.0)
    names = [
        e.label for e in placed if not (e.supported_by or e.on_ground) and (_level(e) or 0) > lowest + _NEAR_GROUND
    ]
    names = list(dict.fromkeys(names))
    return [_LOOSE.fill(names=", ".join(names[:_MOST_NAMED]) + ", …" * (len(names) > _MOST_NAMED))] if names else []


@function
def load_path(context: Context, element: Element, off_pile: float, longest_cantilever: float, slack: Length) -> str:
    """`reaches`, `broken`, `doubtful`, or `none` where there is nothing to say. The finding gives the reason."""
    graph = context.graph
    paths = context.once(_Paths, lambda: _Paths(graph.unloaded()))
    path = paths.of[element.id]
    if remarks := paths.remarks.get(element.id):
        for text in remarks:
            context.assume(text)
        return "doubtful"
    if paths.is_partial or _is_partition(element):
        return "none"
    if path.outcome == "unknown" and path.at:
        why = _MASONRY.fill(name=path.at.label) if path.field == "load_bearing" else None
        raise Missing(context.lack(graph.elements[path.at.id], path.field, why))
    if path.outcome == "broken" and path.at:
        own = _UNPILED if element.kind == "pile_cap" else _ON_NOTHING
        if piles := paths.uncapped.get(element.id):
            own = _NO_CAP.fill(names=", ".join(pile.label for pile in piles))
        name = path.at.label + (f" ({path.at.storey})" if path.at.storey else "")
        context.assume(own if path.at.id == element.id else _BELOW.fill(name=name))
        return "broken"
    if any(span.stops_short for span in element.spans or ()):
        context.assume(_SHORT)
        return "broken"
    if element.kind == "column" and (found := misfit(graph, element, off_pile, slack)):
        context.assume(found.text)
        return "broken" if found.is_sure else "doubtful"
    if element.kind in FOUNDATIONS and not graph.carried(element):
        is_named = any(element.id == pile.id for piles in paths.uncapped.values() for pile in piles)
        if not _is_placed(element) or element.forces or is_named:
            return "none"
        if paths.mostly_loaded:
            context.assume(_IDLE)
            return "doubtful"
    if doubt := _doubt(graph, paths, element, longest_cantilever):
        context.assume(doubt)
        return "doubtful"
    return path.outcome


@function
def stops_at(context: Context, element: Element) -> str:
    """The id of the member below at which its load stops; empty if there is none."""
    path = context.once(_Paths, lambda: _Paths(context.graph.unloaded())).of[element.id]
    return path.at.id if path.outcome == "broken" and path.at and path.at.id != element.id else ""


def _doubt(graph: Graph, paths: _Paths, element: Element, longest_cantilever: float) -> Text | None:
    """What geometry shows to be a way down that few designers would mean."""
    below = graph.supports(element)
    if element.kind == "footing" and element.global_id and paths.is_piled:
        is_meant = element.allowable_pressure or all(each.kind != "column" for each in graph.carried(element))
        return None if is_meant else _LONE_FOOTING
    if not below or "supported_by" not in (element.measured or ()) or element.on_ground:
        return None
    if element.kind == "column" and all(each.kind == "slab" and not each.on_ground for each in below):
        return _ON_SLAB.fill(name=below[0].label) if not any(each.punching for each in below) else None
    on_beams = element.kind == "column" and all(each.kind == "beam" for each in below)
    if on_beams and not any(each.forces for each in below) and (lower := paths.lower_lift(element)):
        return _LIFT.fill(name=lower.label)
    for panel in () if element.forces else element.panels or ():
        # A slab's cantilevers are usually twice as slender as a beam's.
        if panel.cantilever and panel.span and panel.span > 2 * longest_cantilever * (element.thickness or math.inf):
            return _LONG.fill(length=round(panel.span, 2))
    depth = element.section and element.section.height
    # Given forces show that the designer meant it, and other rules judge them.
    for span in () if element.forces else element.spans or ():
        if span.cantilever and depth and span.clear > longest_cantilever * depth:
            return _LONG.fill(length=span.clear)
        if span.cantilever and not span.continuous and all(each.kind == "beam" for each in below):
            return _TWISTS.fill(name=below[0].label)
    return None
