"""Check a repeated member once.

A building repeats its members storey after storey. When one comes up again, each rule runs on a stand-in: a copy with
no name, position or neighbours. A rule that reaches for any of those is stopped, and from then on runs on each member
itself. What the others find holds for all alike. A miss is never copied, since its calculation is printed.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from itertools import count
from operator import itemgetter
from typing import Any, NoReturn, TypeVar

from nbrcheck.checks.findings import RERUN, Runner, fields_of
from nbrcheck.checks.result import Finding
from nbrcheck.language.context import Context
from nbrcheck.language.values import Unknown
from nbrcheck.model import BarGroup, Element, Place
from nbrcheck.model.record import Record
from nbrcheck.model.reinforcement import Anchorage

_R = TypeVar("_R", bound=Record)
Plan = list[tuple[Runner, Unknown | None]]
_Shared = list[list[Finding] | None]

_OWN: tuple[str, ...] = ("id", "name", "global_id", "storey", "at", "rotation", "supported_by", "axis", "outline")
_OWN += ("voids", "bearings", "landings", "panels", "seats")
_OWN_IN_END = {"place", "support"}
_OWN_IN_GROUP: dict[str, Any] = {"place": True, "places": True, "lap": {"place"}, "anchorage": _OWN_IN_END}
# `lines` mean nothing without the panels or the outline, which are withheld.
_OWN_IN_GROUP |= {"other_ends": {"__all__": _OWN_IN_END}, "lines": True}
_NOT_COMPARED: Any = dict.fromkeys(_OWN, True) | {"reinforcement": {"__all__": _OWN_IN_GROUP}}


class _Personal(BaseException):
    """A rule reached for what differs between members. It is no Exception, so that no rule takes it for a crash."""


class _Withheld:
    """Whatever field is left out of it stops the rule."""

    def __getattr__(self, name: str) -> NoReturn:
        raise AttributeError(name) if name.startswith("_") else _Personal


class _StandIn(_Withheld, Element):
    pass


class _SomeAnchorage(_Withheld, Anchorage):
    pass


class _SomePlace(_Withheld, Place):
    def located(self) -> tuple[None, Sequence[str]]:
        """Instead of bars, which of the member's places it is."""
        return None, [str(self.__dict__["number"])]


class Repeats:
    def __init__(self, context: Context) -> None:
        self._context = context
        #: By size, the first member of that size, until a second comes up and the two must be compared.
        self._sized: dict[Hashable, Element | None] = {}
        self._first: dict[Hashable, str] = {}
        #: By the id of the first member, each rule's findings on the stand-in, or None.
        self._known: dict[str, _Shared] = {}
        #: The id of each repeated member, and that of the first like it.
        self.like: dict[str, str] = {}

    def check(self, elements: Sequence[Element], plan: Plan) -> list[list[Finding]]:
        """The findings of each element. The plan must be the same for all elements of a kind and material.

        Each rule runs on all of them before the next does, which keeps its code in the processor's cache.
        """
        work = [(element, self._shared(element, plan), list[Finding]()) for element in elements]
        places = {element.id: list(_places(element)) for element, shared, _ in work if shared}
        with self._context.holding(elements):
            for number, (runner, doubt) in enumerate(plan):
                for element, shared, found in work:
                    if shared is None or (models := shared[number]) is None:
                        found += runner.check(element, doubt)
                    elif models:
                        found += _copies(models, element, places[element.id], runner, doubt)
        return [found for _, _, found in work]

    def _shared(self, element: Element, plan: Plan) -> _Shared | None:
        if element.forces:
            return None
        size = _size(element)
        other = self._sized.setdefault(size, element)
        if other is element:
            return None
        if other is not None:
            self._first[_likeness(other)], self._sized[size] = other.id, None
        if (first := self._first.setdefault(_likeness(element), element.id)) == element.id:
            return None
        self.like[element.id] = first
        if first not in self._known:
            self._known[first] = self._try(_stand_in(element), plan)
        return self._known[first]

    def _try(self, stand_in: Element, plan: Plan) -> _Shared:
        context, found = self._context, _Shared()
        nothing: Any = _Withheld()
        graph, context.graph = context.graph, nothing
        try:
            for runner, doubt in plan:
                try:
                    findings = runner.check(stand_in, doubt, name="")
                    plain = all(each.status in ("pass", "missing_data") and not each.steps for each in findings)
                    found.append(findings if plain else None)
                except _Personal:
                    found.append(None)
        finally:
            context.graph = graph
        return found


def _copies(
    models: list[Finding], element: Element, places: list[Place | None], runner: Runner, doubt: Unknown | None
) -> Iterator[Finding]:
    for number, model in enumerate(models):
        finding = Finding(*fields_of(model))
        finding.element, finding.missing, finding.steps = element.id, [*model.missing], []
        if model.bars and (place := places[int(model.bars[0])]):
            finding.point, finding.bars = place.located()
        finding.origin = model.origin and (RERUN, runner, element, doubt, number)
        yield finding


def _groups(element: Element) -> Sequence[BarGroup]:
    """Taken past the ledger, for which only a rule's reading counts."""
    return element.__dict__["reinforcement"] or ()


def _places(element: Element) -> Iterator[Place | None]:
    for group in _groups(element):
        yield group.place
        yield group.lap.place if group.lap else None
        yield group.anchorage.place if group.anchorage else None
        yield from (group.places or {}).values()
        yield from (end.place for end in group.other_ends or ())


def _size(element: Element) -> Hashable:
    """Quick to find, and equal for two elements that are alike."""
    length, thickness, section = itemgetter("length", "thickness", "section")(element.__dict__)
    sides = section and (section.width, section.height, section.diameter)
    return element.kind, length, thickness, sides, *[(group.cover, group.start) for group in _groups(element)]


def _likeness(element: Element) -> Hashable:
    """Equal for two elements exactly when their stand-ins are."""
    groups = _groups(element)
    return (
        element.model_dump_json(exclude=_NOT_COMPARED, exclude_none=True, warnings=False),
        *(place is None for place in _places(element)),
        *(tuple(group.places or ()) for group in groups),
    )


def _stand_in(element: Element) -> Element:
    numbers = count()

    def marked(place: Place | None) -> Place | None:
        number = next(numbers)
        return place and _without(_SomePlace, place, ["point", "bars"], number=number)

    def anonymous(group: BarGroup) -> BarGroup:
        """In the order of `_places`."""
        place, lap, anchorage = marked(group.place), group.lap, group.anchorage
        lap_place = marked(lap.place if lap else None)
        anchorage_place = marked(anchorage.place if anchorage else None)
        if lap:
            lap = lap.model_copy(update={"place": lap_place})
        if anchorage:
            anchorage = _without(_SomeAnchorage, anchorage, ["support"], place=anchorage_place)
        places = {name: marked(each) for name, each in group.places.items()} if group.places else group.places
        ends = group.other_ends and [
            _without(_SomeAnchorage, end, ["support"], place=marked(end.place)) for end in group.other_ends
        ]
        changed = {"place": place, "places": places, "lap": lap, "anchorage": anchorage, "other_ends": ends}
        return group.model_copy(update=changed)

    groups = element.__dict__["reinforcement"] and [anonymous(group) for group in _groups(element)]
    return _without(_StandIn, element, _OWN, reinforcement=groups)


def _without(kind: type[_R], record: Record, names: Sequence[str], **changes: object) -> _R:
    made, kept = kind.__new__(kind), {name: value for name, value in record.__dict__.items() if name not in names}
    object.__setattr__(made, "__dict__", kept | changes)
    return made
