"""Check once what members repeat.

A building repeats its members storey after storey. When one comes up again, each rule runs on a stand-in: a copy with
no name, position or neighbours. A rule that reaches for any of those is stopped, and from then on runs on each member
itself. What the others find holds for all alike. A miss is never copied, since its calculation is printed.

Members that differ are treated likewise, a batch at a time: their stand-in has only what they all have.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import count, product
from operator import itemgetter
from typing import Any, TypeVar

from nbrcheck.checks.common_part import Personal, Withheld, common_part
from nbrcheck.checks.findings import Runner, packed
from nbrcheck.checks.ledger.field_reads import mark_read
from nbrcheck.checks.result import Finding
from nbrcheck.language.context import Context
from nbrcheck.language.values import Unknown
from nbrcheck.model import BarGroup, Element, Place
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.record import Record
from nbrcheck.model.reinforcement import Anchorage

_R = TypeVar("_R", bound=Record)
Plan = list[tuple[Runner, Unknown | None]]
_Shared = list[list[Finding] | None]
#: From what a stand-in's finding has for `bars`, to the place in one member.
_Locate = Callable[[Any], Place | None]
#: So many members repay the making of a stand-in for what they have in common.
_ENOUGH = 6

_OWN: tuple[str, ...] = ("id", "name", "global_id", "storey", "at", "rotation", "supported_by", "axis", "outline")
_OWN += ("voids", "bearings", "landings", "panels", "seats")
_OWN_IN_END = {"place", "support"}
_OWN_IN_GROUP: dict[str, Any] = {"place": True, "places": True, "lap": {"place"}, "anchorage": _OWN_IN_END}
# `lines` mean nothing without the panels or the outline, which are withheld.
_OWN_IN_GROUP |= {"other_ends": {"__all__": _OWN_IN_END}, "lines": True}
_NOT_COMPARED: Any = dict.fromkeys(_OWN, True) | {"reinforcement": {"__all__": _OWN_IN_GROUP}}


class _StandIn(Withheld, Element):
    pass


class _SomeAnchorage(Withheld, Anchorage):
    pass


class _SomePlace(Withheld, Place):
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
        shares = self._shares(elements, plan)
        found: dict[str, list[Finding]] = {element.id: [] for element in elements}
        alone = [(element, found[element.id]) for element in elements if element.id not in shares]
        alike: dict[int, tuple[_Shared, list[tuple[Element, list[Finding], _Locate]]]] = {}
        for element in elements:
            if element.id in shares:
                shared, locate = shares[element.id]
                alike.setdefault(id(shared), (shared, []))[1].append((element, found[element.id], locate))
        with self._context.holding(elements):
            for number, (runner, doubt) in enumerate(plan):
                for element, findings in alone:
                    findings += runner.check(element, doubt)
                for shared, fellows in alike.values():
                    if (models := shared[number]) is None:
                        for element, findings, _ in fellows:
                            findings += runner.check(element, doubt)
                    elif models:
                        _copy(models, fellows, runner, doubt)
        return list(found.values())

    def _shares(self, elements: Sequence[Element], plan: Plan) -> dict[str, tuple[_Shared, _Locate]]:
        """By id, what the rules found on the stand-in of each element that has one."""
        shares = {element.id: share for element in elements if (share := self._repeated(element, plan))}
        builds: dict[Hashable, list[Element]] = {}
        for element in elements:
            if element.id not in shares:
                builds.setdefault(build_of(element), []).append(element)
        for members in builds.values():
            if len(members) >= _ENOUGH:
                shares |= self._in_common(members, plan)
        return shares

    def _in_common(self, members: list[Element], plan: Plan) -> dict[str, tuple[_Shared, _Locate]]:
        stand_in, read = common_part(members)
        shared = self._try(stand_in, plan, any(member.__dict__["forces"] for member in members))
        for member, name in product(members, read):
            mark_read(member.id, name)
        return {member.id: (shared, itemgetter(number)) for number, member in enumerate(members)}

    def _repeated(self, element: Element, plan: Plan) -> tuple[_Shared, _Locate] | None:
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
            self._known[first] = self._try(_stand_in(element), plan, has_forces=False)
        places = list(_places(element))
        return self._known[first], lambda marks: places[int(marks[0])]

    def _try(self, stand_in: Element, plan: Plan, has_forces: bool) -> _Shared:
        context, found = self._context, _Shared()
        has_forces = has_forces or stand_in.kind in FOUNDATIONS
        nothing: Any = Withheld()
        graph, context.graph = context.graph, nothing
        try:
            for runner, doubt in plan:
                try:
                    findings = runner.check(stand_in, doubt, name="")
                    plain = all(each.status in ("pass", "missing_data") and not each.steps for each in findings)
                    # The ledger must be told which of each member's forces a rule answers for.
                    answers = has_forces and runner.program.answers and (findings or context.answered)
                    found.append(findings if plain and not answers else None)
                except Personal:
                    found.append(None)
        finally:
            context.graph = graph
        return found


def _copy(
    models: list[Finding], fellows: list[tuple[Element, list[Finding], _Locate]], runner: Runner, doubt: Unknown | None
) -> None:
    kept = packed(models)
    for element, findings, locate in fellows:
        for finding in runner.unpacked(kept, element, doubt):
            finding.element, finding.missing, finding.steps = element.id, [*finding.missing], []
            if finding.bars and (place := locate(finding.bars)):
                finding.point, finding.bars = place.located()
            findings.append(finding)


def build_of(element: Element) -> Hashable:
    """Members of one build have much in common."""
    thickness, section = itemgetter("thickness", "section")(element.__dict__)
    sides = section and (section.width, section.height, section.diameter)
    return thickness, sides, *[group.role for group in _groups(element)]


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
    ends = [(group.cover, group.start, group.end, group.effective_depth) for group in _groups(element)]
    return element.kind, element.__dict__["length"], build_of(element), *ends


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
