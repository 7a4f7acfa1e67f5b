"""Notes which fields of a design a piece of work read, itself or through what was worked out before it."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from nbrcheck.checks.ledger.field_reads import WATCHING, is_typed, mark_read, watched
from nbrcheck.model import Borehole, Element, Project
from nbrcheck.model.design import Design
from nbrcheck.model.graph import Graph

#: No read of these is noted: they choose the rules, make the graph, or are read all the time.
_UNNOTED = {"id", "name", "kind", "material", "reinforcement", "supported_by"}
#: A change in one of these spoils all that was kept.
_DECISIVE = {*_UNNOTED, "measured", "forces"}
#: All that the analysis may write on an element.
ANALYSED = {"forces", "measured", "punching", "main_direction", "redistribution", "sway", "deflection", "length"}
ANALYSED |= {"local_effects_included"}
#: These are read from the `__dict__` of the element being checked, where no read shows.
_UNSEEN = ("spans", "lifts", "panels", "span", "cantilever", "continuous")
_UNSEEN_LENGTHS = ("effective_length", "effective_length_x", "effective_length_y")

#: A set of fields is a number, with a bit for each field of the element at hand, of any other, and of the project.
_FIELDS = {name: 1 << n for n, name in enumerate(name for name in Element.model_fields if name not in _UNNOTED)}
_TO_OTHERS = len(_FIELDS)
_OWN = (1 << _TO_OTHERS) - 1
_BOREHOLES = 1 << 2 * _TO_OTHERS
_OF_PROJECT = {name: _BOREHOLES << n for n, name in enumerate(Project.model_fields, 1)}
#: What every rule is taken to read.
ALWAYS = sum(_FIELDS[name] for name in (*_UNSEEN, *_UNSEEN_LENGTHS))
#: The settings of the analysis, and its outcome.
SETTINGS, OUTCOME = _OF_PROJECT["analysis"], 2 * max(_OF_PROJECT.values())
#: What a rule may find changed when the forces of the analysis have.
FORCES = sum(_FIELDS[name] for name in ANALYSED) * (1 + (1 << _TO_OTHERS)) | OUTCOME | _OF_PROJECT["signs"]

#: What the ledger counts as read: pairs of an element's id and a field, and whole sets like this one.
Given = frozenset[Any]
_NOTHING: Given = frozenset()


class Reads:
    """Of the work in hand. It only grows, until other work starts."""

    __slots__ = ("element", "fields", "given")

    def __init__(self, element: str | None = None) -> None:
        self.start(element)

    def start(self, element: str | None) -> None:
        self.element, self.fields, self.given = element, 0, set[Any]()

    def frozen(self) -> Given:
        return frozenset(self.given) if self.given else _NOTHING


_READS: ContextVar[Reads | None] = ContextVar("reads", default=None)


class ReadCache(dict[Hashable, Any]):
    """Whoever takes a value has read all that its maker had read by then."""

    def __init__(self, reads: Reads, of_run: bool) -> None:
        self._reads, self._of_run = reads, of_run
        self._behind: dict[Hashable, tuple[int, Given, Any]] = {}

    def __setitem__(self, key: Hashable, value: Any) -> None:
        fields, given = self._reads.fields, self._reads.frozen()
        if self._of_run:
            fields = (fields & ~_OWN) | (fields & _OWN) << _TO_OTHERS
            given = given and frozenset([given])
        self._behind[key] = fields, given, value
        dict.__setitem__(self, key, value)

    def __getitem__(self, key: Hashable) -> Any:
        if (value := self.get(key, _NOTHING)) is _NOTHING:
            raise KeyError(key)
        return value

    def get(self, key: Hashable, default: Any = None) -> Any:
        if (kept := self._behind.get(key)) is None:
            return default
        self._reads.fields |= kept[0]
        if kept[1]:
            self._reads.given |= kept[1]
        return kept[2]


def _field(name: str, for_ledger: bool) -> property:
    own = _FIELDS.get(name, 0)
    others = own << _TO_OTHERS

    def read(element: Element) -> Any:
        values, reads = element.__dict__, _READS.get()
        if reads is not None:
            reads.fields |= own if values["id"] == reads.element else others
            if for_ledger and values[name] is not None and is_typed(values, name):
                reads.given.add((values["id"], name))
                mark_read(values["id"], name)
        return values[name]

    return property(read, lambda element, value: element.__dict__.update({name: value}))


def _noting(name: str, bit: int) -> property:
    def read(owner: object) -> Any:
        if (reads := _READS.get()) is not None:
            reads.fields |= bit
        return owner.__dict__[name]

    return property(read, lambda owner, value: owner.__dict__.update({name: value}))


class _Element(Element):
    pass


class _WatchedElement(Element):
    """It also tells the ledger."""


class _Project(Project):
    pass


class _Graph(Graph):
    def boreholes_of(self, element: Element) -> list[Borehole]:
        """That it has none is also read."""
        return super().boreholes_of(element) if self.boreholes else []


WATCHING[_Element] = _WatchedElement
for _name in _FIELDS:
    setattr(_Element, _name, _field(_name, for_ledger=False))
for _name in {*_FIELDS, *watched(steel=False)}:
    setattr(_WatchedElement, _name, _field(_name, _name in watched(steel=False)))
for _name, _bit in _OF_PROJECT.items():
    setattr(_Project, _name, _noting(_name, _bit))
setattr(_Graph, "boreholes", _noting("boreholes", _BOREHOLES))  # noqa: B010


@contextmanager
def noted_in(reads: Reads) -> Iterator[None]:
    token = _READS.set(reads)
    try:
        yield
    finally:
        _READS.reset(token)


def is_noting() -> bool:
    return _READS.get() is not None


@contextmanager
def noticing(design: Design) -> Iterator[None]:
    """Meanwhile its elements, project and graph, and any copies of them, tell what is read of them."""
    swaps = [(design.project, _Project), (design.graph, _Graph), *((each, _Element) for each in design.elements)]
    plain = [type(each) for each, _ in swaps]
    for each, kind in swaps:
        object.__setattr__(each, "__class__", kind)
    try:
        yield
    finally:
        for (each, _), was in zip(swaps, plain, strict=True):
            object.__setattr__(each, "__class__", was)


def mark_all_read(given: Given, seen: set[Given]) -> None:
    """Tell the ledger. `seen` has the sets that it was told of already."""
    waiting = list(given)
    for item in waiting:
        if type(item) is tuple:
            mark_read(*item)
        elif item not in seen:
            seen.add(item)
            waiting += item


def changes(old: Design, new: Design) -> tuple[int, dict[str, int]] | None:
    """What changed for all, and by id what changed in each element itself. None if anything decisive did."""
    if list(old.graph.elements) != list(new.graph.elements) or old.questions != new.questions:
        return None
    shared = sum(_OF_PROJECT[name] for name in differing(old.project, new.project))
    if list(old.graph.boreholes.items()) != list(new.graph.boreholes.items()):
        shared |= _BOREHOLES
    own = {}
    for before, after in zip(old.elements, new.elements, strict=True):
        if names := differing(before, after):
            if not _DECISIVE.isdisjoint(names):
                return None
            own[after.id] = sum(_FIELDS[name] for name in names)
            shared |= own[after.id] << _TO_OTHERS | _BOREHOLES * ("borehole" in names)
    return shared, own


def only_confirms(old: Design, new: Design) -> bool:
    """Whether the settings of the analysis differ in nothing that a force comes of.

    The outcome then changes only in the loads that it lacks. Whoever reads those must read the settings too.
    """
    before, after = old.project.analysis, new.project.analysis
    return before is not None and after is not None and differing(before, after) == ["loads_confirmed"]


def differing(old: object, new: object) -> list[str]:
    values = new.__dict__
    return [name for name, value in old.__dict__.items() if value is not values[name] and value != values[name]]
