"""A compiled expression."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from nbrcheck.language.context import Context
from nbrcheck.language.types import Type

Run = Callable[[Context], Any]


@dataclass(slots=True)
class Code:
    run: Run
    type: Type
    #: The deepest loop of the rule that its value depends on; 0 is the element itself.
    level: int = 0
    #: The model field that it comes from, to name when it is empty or out of a table's range.
    field: str | None = None
    #: Its value, if that is a number known when the rule loads.
    constant: float | None = None
    #: Its value, if that is of any kind and known when the rule loads.
    literal: Any = None


def constant(value: Any, kind: Type) -> Code:
    return Code(lambda _: value, kind, constant=value if kind.kind == "number" else None, literal=value)


def derived(run: Run, kind: Type, parts: Iterable[Code]) -> Code:
    """The code of a value made from `parts`."""
    level, field = 0, None
    for part in parts:
        level, field = max(level, part.level), field or part.field
    return Code(run, kind, level, field)
