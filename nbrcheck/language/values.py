"""What an expression can yield besides plain values, and how numbers are compared."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from math import isclose
from typing import Any, Literal, NamedTuple, Protocol

from nbrcheck.model.text import Lang, Text

Evidence = Literal["corroborated", "single_source", "unverified"]
#: From the strongest to the weakest.
EVIDENCE: tuple[Evidence, ...] = ("corroborated", "single_source", "unverified")


class Lack(NamedTuple):
    """A model field that would settle a finding. `owner` names its element, if not the one being checked."""

    field: str
    why: Text | None = None
    owner: str | None = None
    owner_id: str | None = None


class Words(Hashable, Protocol):
    """A `Text`, or what gives one's words when they are asked for."""

    def __call__(self, lang: Lang) -> str: ...


class Remark(NamedTuple):
    """An assumption to show in a finding, or weaker evidence for the path that a rule took."""

    text: Words | None
    evidence: Evidence | None = None
    #: Whose forces the path used.
    forces: Literal["given", "analysis"] | None = None


class Unknown:
    """A value that the model does not give. It spreads through arithmetic, gathering all that is lacking."""

    __slots__ = ("lacks",)

    def __init__(self, lacks: Iterable[Lack]) -> None:
        self.lacks = frozenset(lacks)

    def join(self, other: object) -> Unknown:
        if other is self or type(other) is not Unknown or other.lacks <= self.lacks:
            return self
        return other if self.lacks <= other.lacks else Unknown(self.lacks | other.lacks)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = join

    def __neg__(self) -> Unknown:
        return self

    def __bool__(self) -> bool:
        raise TypeError("a missing value is neither true nor false")


def unknown_in(values: Iterable[object]) -> Unknown | None:
    """All the unknowns among `values` as one, or None when every value is known."""
    found = None
    for value in values:
        if type(value) is Unknown:
            found = value if found is None else value.join(found)
    return found


class Missing(Exception):
    """Raised by a mechanics function that lacks an input. `why` says more than "not given"."""

    def __init__(self, *fields: str | Lack, why: Text | None = None) -> None:
        super().__init__(*fields)
        self.lacks = tuple(field if isinstance(field, Lack) else Lack(field, why) for field in fields)


#: Numbers that differ by rounding alone, `isclose`'s relative 1e-9, count as equal.
COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<=": lambda a, b: a <= b or isclose(a, b),
    ">=": lambda a, b: a >= b or isclose(a, b),
    "<": lambda a, b: a < b and not isclose(a, b),
    ">": lambda a, b: a > b and not isclose(a, b),
    "==": isclose,
    "!=": lambda a, b: not isclose(a, b),
}
