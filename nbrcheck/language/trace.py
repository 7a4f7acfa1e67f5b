"""The calculation behind a finding: symbols, then numbers, then the result."""

from __future__ import annotations

import ast
import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from nbrcheck.language.context import Context
from nbrcheck.language.display import as_taken, in_unit, plain, with_numbers
from nbrcheck.language.expression import Expression
from nbrcheck.language.types import Type, attribute, field_names
from nbrcheck.language.values import Unknown
from nbrcheck.model.text import Lang, Text

_SHOWN = ("number", "flag", "text")


@dataclass(slots=True)
class Step:
    """One line of a calculation. Only `title` has a language.

    Of a choice, `formula` has the branch taken. In `numbers` a quantity is a number, one space and a unit, and every
    operator has a space on each side. `numbers` is empty where it would only repeat the value, and so is `formula`
    for a value that a mechanics function handed back. The requirement itself comes last, named `require`.
    """

    name: str
    formula: str
    numbers: str
    value: float | str | bool | None
    unit: str
    clause: str | None = None
    title: str | None = None


@lru_cache(maxsize=4096)
def rounded(value: float) -> float | None:
    """Eight figures, so that float noise stays out of results. An unbounded value has no number."""
    return float(f"{value:.8g}") + 0.0 if math.isfinite(value) else None


class Tracer:
    def __init__(self, lang: Lang) -> None:
        self.lang = lang
        self.steps: list[Step] = []

    def add(
        self,
        context: Context,
        name: str,
        expression: Expression,
        value: Any,
        kind: Type,
        clause: str | None,
        title: Text | None = None,
    ) -> None:
        """A record from a mechanics function adds a line for each of its plain fields."""
        is_result = kind.record is not None and not hasattr(kind.record, "PATH")
        if type(value) is Unknown or not (kind.kind in _SHOWN or is_result):
            return
        copied = isinstance(expression.tree, ast.Name | ast.Attribute) or expression.code.constant is not None
        numbers = "" if copied else with_numbers(expression, context)
        if numbers == plain(value, kind, context.per_metre):
            numbers = ""
        shown, unit = self._shown(value, kind, context)
        self.steps.append(
            Step(name, as_taken(expression, context), numbers, shown, unit, clause, title(self.lang) if title else None)
        )
        if kind.record and isinstance(expression.tree, ast.Call):
            for field in field_names(kind.record):
                inner, inner_kind = getattr(value, field), attribute(kind.record, field)[0]
                if inner is not None and inner_kind.kind in _SHOWN:
                    self.steps.append(Step(f"{name}.{field}", "", "", *self._shown(inner, inner_kind, context)))

    @staticmethod
    def _shown(value: Any, kind: Type, context: Context) -> tuple[float | str | bool | None, str]:
        if kind.kind == "number":
            number, unit = in_unit(value, kind, context.per_metre)
            return rounded(number), unit
        return (bool(value) if kind.kind == "flag" else value if kind.kind == "text" else None), ""
