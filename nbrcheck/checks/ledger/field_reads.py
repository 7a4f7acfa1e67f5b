"""Records which of the fields that matter were read while the rules ran, by an expression or by mechanics."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from nbrcheck.model import Element
from nbrcheck.model.graph import Graph

#: By element id, the fields that have not been read yet in this thread's run.
_WAITING: ContextVar[dict[str, set[str]] | None] = ContextVar("waiting", default=None)


@cache
def _harmless() -> dict[str, list[str]]:
    text = Path(__file__).with_name("harmless_fields.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


@cache
def watched(steel: bool) -> tuple[str, ...]:
    """The fields that must be read wherever they are given."""
    harmless = {name for why, names in _harmless().items() if steel or why != "steel" for name in names}
    return tuple(name for name in Element.model_fields if name not in harmless)


def mark_read(element: str, name: str) -> bool:
    """Whether all of that element's fields have now been read."""
    if (waiting := _WAITING.get()) and element in waiting:
        waiting[element].discard(name)
        return not waiting[element]
    return False


def _recorded(name: str) -> property:
    def read(element: Element) -> Any:
        values = element.__dict__
        if values[name] is not None and mark_read(values["id"], name):
            # There is nothing more to watch for, and a plain field is read in a fifth of the time.
            object.__setattr__(element, "__class__", Element)
        return values[name]

    def write(element: Element, value: Any) -> None:
        element.__dict__[name] = value

    return property(read, write)


class _Watched(Element):
    """An element whose watched fields are properties. Its data are those of the element that it was."""


for _name in watched(steel=False):
    setattr(_Watched, _name, _recorded(_name))

#: The class that an element takes while it is recorded, by the class that it has.
WATCHING: dict[type, type] = {Element: _Watched}


def is_typed(values: dict[str, Any], name: str) -> bool:
    """Whether a field of an element with these values is someone's word, and was not measured."""
    return name == "water_depth" or name not in (values["measured"] or ())


def given_fields(element: Element) -> set[str]:
    """The watched fields that it has. A zero, a `false` and an empty list ask nothing of it."""
    values = element.__dict__
    found = {name for name in watched(element.material == "steel") if values[name] and is_typed(values, name)}
    return found | {"water_depth"} if values["water_depth"] is not None else found


@contextmanager
def recording(graph: Graph, names: Iterable[str]) -> Iterator[dict[str, set[str]]]:
    """Gives the unread fields of the elements named, which dwindle as the rules run.

    They are those of the design, and so may hold some that the analysis writes over.
    """
    waiting = {name: given for name in names if (given := given_fields(graph.as_designed[name]))}
    changed = []

    def watch(element: Element) -> None:
        if element.id in waiting:
            changed.append((element, type(element)))
            object.__setattr__(element, "__class__", WATCHING.get(type(element), _Watched))

    try:
        with _waiting_for(waiting), graph.visiting(watch):
            yield waiting
    finally:
        for element, kind in changed:
            object.__setattr__(element, "__class__", kind)


def unrecorded() -> AbstractContextManager[None]:
    """For work that is no rule's."""
    return _waiting_for(None)


@contextmanager
def _waiting_for(fields: dict[str, set[str]] | None) -> Iterator[None]:
    token = _WAITING.set(fields)
    try:
        yield
    finally:
        _WAITING.reset(token)
