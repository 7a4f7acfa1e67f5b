"""Arithmetic, comparison and logic on compiled expressions, with their dimensions checked.

Logic has three values: `false and missing` is false, `true or missing` is true, and the rest is missing.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from nbrcheck.language.builtins import strict
from nbrcheck.language.code import Code, Run, constant, derived
from nbrcheck.language.context import Context
from nbrcheck.language.types import FLAG, PURE, ZERO, Type, accept, unify
from nbrcheck.language.values import COMPARISONS, Unknown, unknown_in
from nbrcheck.model.errors import BadValue
from nbrcheck.model.units import NUMBER

_ARITHMETIC: dict[str, Callable[[Run, Run], Run]] = {
    "+": lambda a, b: lambda context: a(context) + b(context),
    "-": lambda a, b: lambda context: a(context) - b(context),
    "*": lambda a, b: lambda context: a(context) * b(context),
    "/": lambda a, b: lambda context: a(context) / b(context),
}

#: The same with a fixed number, which saves a call.
_BY_NUMBER: dict[str, Callable[[Run, float], Run]] = {
    "*": lambda a, b: lambda context: a(context) * b,
    "/": lambda a, b: lambda context: a(context) / b,
}


def arithmetic(symbol: str, left: Code, right: Code) -> Code:
    if symbol == "+" and left.type.kind == "list":
        return _concatenation(left, right)
    unify(ZERO, left.type)
    unify(ZERO, right.type)
    if symbol == "**":
        code = strict(math.pow, _power_type(left, right), (left, right))
    else:
        kind = unify(left.type, right.type) if symbol in "+-" else _product_type(symbol, left, right)
        if symbol in _BY_NUMBER and right.constant is not None:
            run = _BY_NUMBER[symbol](left.run, right.constant)
        elif symbol == "*" and left.constant is not None:
            run = _BY_NUMBER[symbol](right.run, left.constant)
        else:
            run = _ARITHMETIC[symbol](left.run, right.run)
        code = derived(run, kind, (left, right))
    return _folded(code) if left.constant is not None and right.constant is not None else code


def negative(operand: Code) -> Code:
    value = operand.run
    code = derived(lambda context: -value(context), unify(ZERO, operand.type), (operand,))
    return code if operand.constant is None else _folded(code)


def _folded(code: Code) -> Code:
    nothing: Any = None
    try:
        value = code.run(nothing)
    except (ArithmeticError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        raise BadValue("these numbers give no finite result", "estes números não dão um resultado finito")
    return constant(value, code.type)


def _product_type(symbol: str, left: Code, right: Code) -> Type:
    a, b = left.type.dimension or NUMBER, right.type.dimension or NUMBER
    # A quantity that is only scaled keeps the unit that shows it.
    if b == NUMBER and (a != NUMBER or (right.constant is not None and right.type.unit is None)):
        return replace(left.type, dimension=a)
    if a == NUMBER and symbol == "*" and (b != NUMBER or left.constant is not None):
        return replace(right.type, dimension=b)
    return Type("number", a.times(b, 1 if symbol == "*" else -1))


def _power_type(base: Code, exponent: Code) -> Type:
    accept(PURE, exponent.type)
    if (base.type.dimension or NUMBER) == NUMBER:
        return PURE
    if exponent.constant is None:
        raise BadValue(
            "a quantity with a unit takes only a fixed exponent", "uma grandeza com unidade só aceita expoente fixo"
        )
    return Type("number", NUMBER.times(base.type.dimension or NUMBER, exponent.constant))


def _concatenation(left: Code, right: Code) -> Code:
    def run(context: Context) -> Any:
        parts = (left.run(context), right.run(context))
        if (unknown := unknown_in(parts)) is not None:
            return unknown
        context.spend(len(parts[0]) + len(parts[1]))
        return [*parts[0], *parts[1]]

    return derived(run, unify(left.type, right.type), (left, right))


def comparison(symbol: str, left: Code, right: Code) -> Code:
    if symbol in ("in", "not in"):
        return _membership(left, right) if symbol == "in" else negation(_membership(left, right))
    accept(left.type, right.type)
    accept(right.type, left.type)
    if left.type.kind == "number":
        test = COMPARISONS[symbol]
    elif symbol in ("==", "!=") and left.type.kind in ("text", "flag"):
        test = operator.eq if symbol == "==" else operator.ne
    elif symbol in ("==", "!=") and left.type.kind == "record":
        test = operator.is_ if symbol == "==" else operator.is_not
    else:
        raise BadValue("{kind} cannot be compared so", "{kind} não pode ser comparado assim", kind=left.type.label)
    first, second, text = left.run, right.run, right.literal
    if isinstance(text, str):
        return derived(lambda context: a if type(a := first(context)) is Unknown else test(a, text), FLAG, [left])

    def run(context: Context) -> Any:
        a, b = first(context), second(context)
        if type(a) is Unknown:
            return a.join(b)
        if type(b) is Unknown:
            return b
        if a != a or b != b:
            raise ArithmeticError("NaN")
        return test(a, b)

    return derived(run, FLAG, (left, right))


def _membership(left: Code, right: Code) -> Code:
    accept(Type("list", item=left.type), right.type)
    if left.type.kind == "text" and right.literal is not None:
        return strict(frozenset(right.literal).__contains__, FLAG, (left,))
    tests: dict[str, Callable[[Any, Any], bool]] = {"number": math.isclose, "record": operator.is_}
    equal: Callable[[Any, Any], bool] = tests.get(left.type.kind, operator.eq)

    def contains(value: Any, items: Sequence[Any]) -> Any:
        unknown = None
        for item in items:
            if type(item) is Unknown:
                unknown = item.join(unknown)
            elif equal(value, item):
                return True
        return False if unknown is None else unknown

    return strict(contains, FLAG, (left, right))


def negation(operand: Code) -> Code:
    accept(FLAG, operand.type)
    return strict(operator.not_, FLAG, (operand,))


def junction(decides: bool, parts: Sequence[Code]) -> Code:
    """`or` when `decides` is true, else `and`."""
    for part in parts:
        accept(FLAG, part.type)
    runs, goes_on = [part.run for part in parts], not decides

    def run(context: Context) -> Any:
        unknown = None
        for part in runs:
            value = part(context)
            if value is goes_on:
                continue
            if type(value) is Unknown:
                unknown = value.join(unknown)
            elif value is decides or bool(value) is decides:
                return decides
        return goes_on if unknown is None else unknown

    return derived(run, FLAG, parts)


def conditional(test: Code, then: Code, otherwise: Code) -> Code:
    accept(FLAG, test.type)
    decide, first, second = test.run, then.run, otherwise.run

    def run(context: Context) -> Any:
        choice = decide(context)
        if type(choice) is Unknown:
            return choice
        return first(context) if choice else second(context)

    return derived(run, unify(then.type, otherwise.type), (then, otherwise, test))
