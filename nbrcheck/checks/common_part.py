"""What some members have in common, as a stand-in that stops any rule that reaches for the rest."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from operator import itemgetter
from typing import Any, NoReturn

from nbrcheck.checks.ledger.field_reads import watched
from nbrcheck.model import Element, Place
from nbrcheck.model.record import Record

_DIFFERENT: Any = object()


class Personal(BaseException):
    """A rule reached for what differs between members. It is no Exception, so that no rule takes it for a crash."""


class Withheld:
    """Whatever field is left out of it stops the rule."""

    def __getattr__(self, name: str) -> NoReturn:
        raise AttributeError(name) if name.startswith("_") else Personal


class _Fields(dict[str, Any]):
    """The same for code that goes to a record's `__dict__`, or copies or compares the record."""

    def get(self, name: str, default: Any = None) -> Any:
        return self[name]

    def __missing__(self, *_: object) -> NoReturn:
        raise Personal

    __iter__ = __eq__ = __ne__ = __or__ = __reduce_ex__ = copy = items = keys = values = __missing__
    __hash__ = None


class _EachPlace(Withheld, Place):
    def located(self) -> tuple[None, Sequence[Any]]:
        """Instead of bars, the place in each of the members."""
        return None, self.__dict__["each"]


def _noted(name: str) -> property:
    def read(element: Element) -> Any:
        values = element.__dict__
        if values[name] is not None:
            values["read"].add(name)
        return values[name]

    return property(read)


class _Common(Withheld, Element):
    """It notes the fields that the ledger waits to see read."""


for _name in watched(steel=False):
    setattr(_Common, _name, _noted(_name))


def common_part(members: Sequence[Element]) -> tuple[Element, set[str]]:
    """The stand-in, and the names of the watched fields that have been read of it so far."""
    read: set[str] = set()
    return _made(_Common, {**_shared_fields(Element, members), "read": read}), read


def _shared_fields(kind: type[Record], records: Sequence[Record]) -> dict[str, Any]:
    names, values_of = _fields_of(kind)
    found, count, nothing = {}, len(records), (None,) * len(records)
    for name, values in zip(names, zip(*[values_of(each.__dict__) for each in records], strict=True), strict=True):
        if values[0] is None:
            value = None if values == nothing else _DIFFERENT
        else:
            value = _DIFFERENT if name == "forces" else _shared(values, count)
        if value is not _DIFFERENT:
            found[name] = value
    return found


def _shared(values: Sequence[Any], count: int) -> Any:
    first = values[0]
    if not isinstance(first, Record | list | dict):
        return first if values.count(first) == count else _DIFFERENT
    if len(set(map(type, values))) > 1:
        return _DIFFERENT
    if isinstance(first, Place):
        return _made(_EachPlace, {"each": values})
    if isinstance(first, Record):
        return _shared_record(values)
    if isinstance(first, dict):
        if len(set(map(tuple, values))) > 1:
            return _DIFFERENT
        items = _shared([[*each.values()] for each in values], count)
        return items if items is _DIFFERENT else dict(zip(first, items, strict=True))
    if len(set(map(len, values))) > 1:
        return _DIFFERENT
    items = []
    for column in zip(*values, strict=True):
        if (item := _shared(column, count)) is _DIFFERENT:
            return _DIFFERENT
        items.append(item)
    return first if all(a is b for a, b in zip(items, first, strict=True)) else items


def _shared_record(records: Sequence[Record]) -> Any:
    first, kind = records[0], type(records[0])
    if first.__pydantic_private__:
        return _DIFFERENT
    fields = _shared_fields(kind, records)
    own = first.__dict__
    if len(fields) == len(_fields_of(kind)[0]) and all(value is own[name] for name, value in fields.items()):
        return first
    return _made(_withholding(kind), fields)


@cache
def _fields_of(kind: type[Record]) -> tuple[list[str], Callable[[dict[str, Any]], tuple[Any, ...]]]:
    names = list(kind.model_fields)
    return names, itemgetter(*names) if len(names) > 1 else lambda values: (values[names[0]],)


@cache
def _withholding(kind: type[Record]) -> type[Record]:
    return type(kind.__name__, (Withheld, kind), {"__module__": __name__})


def _made(kind: type[Record], fields: dict[str, Any]) -> Any:
    made = kind.__new__(kind)
    object.__setattr__(made, "__dict__", _Fields(fields))
    return made
