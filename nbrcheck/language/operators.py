"""Arithmetic, comparison and logic on compiled expressions, with their dimensions checked.

Logic has three values: `false and missing` is false, `true or missing` is true, and the rest is missing.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NoReturn

from nbrcheck.language.builtins import strict
from nbrcheck.language.code import Code, constant, derived, known, unless_missing, written
from nbrcheck.language.context import Context
from nbrcheck.language.types import FLAG, PURE, ZERO, Type, accept, unify
from nbrcheck.language.values import Unknown, unknown_in
from nbrcheck.model.errors import BadValue
from nbrcheck.model.units import NUMBER

_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}
#: `values.COMPARISONS`, written out. A number that is neither less than another, equal nor greater is a NaN.
_COMPARED = {
    "<=": "A <= B or ({close}(A, B) if A > B else {nan}())",
    ">=": "A >= B or ({close}(A, B) if A < B else {nan}())",
    "<": "not A >= B and (not {close}(A, B) if A < B else {nan}())",
    ">": "not A <= B and (not {close}(A, B) if A > B else {nan}())",
    "==": "A == B or ({close}(A, B) if A < B or A > B else {nan}())",
    "!=": "A != B and (not {close}(A, B) if A < B or A > B else {nan}())",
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
        code = written(f"{{0}} {symbol} {{1}}", kind, (left, right))
    return (
        code
        if left.constant is None or right.constant is None
        else _folded(_ARITHMETIC[symbol], code.type, left, right)
    )


def negative(operand: Code) -> Code:
    code = written("-{0}", unify(ZERO, operand.type), (operand,))
    return code if operand.constant is None else _folded(operator.neg, code.type, operand)


def _folded(body: Callable[..., float], kind: Type, *parts: Code) -> Code:
    try:
        value = body(*(part.constant for part in parts))
    except (ArithmeticError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        raise BadValue("these numbers give no finite result", "estes números não dão um resultado finito")
    return constant(value, kind)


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
        test = _COMPARED[symbol]
    elif symbol in ("==", "!=") and left.type.kind in ("text", "flag"):
        test = f"A {symbol} B"
    elif symbol in ("==", "!=") and left.type.kind == "record":
        test = "A is B" if symbol == "==" else "A is not B"
    else:
        raise BadValue("{kind} cannot be compared so", "{kind} não pode ser comparado assim", kind=left.type.label)
    template = test.replace("A", "{v[0]}").replace("B", "{v[1]}")
    code = unless_missing(template, FLAG, (left, right), close=math.isclose, nan=_nan)
    return known(code, left.is_known and right.is_known)


def _nan() -> NoReturn:
    raise ArithmeticError("NaN")


def _membership(left: Code, right: Code) -> Code:
    accept(Type("list", item=left.type), right.type)
    if left.type.kind == "text" and right.literal is not None:
        return unless_missing("{v[0]} in {texts}", FLAG, (left,), texts=frozenset(right.literal))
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
    if operand.is_known:
        return known(written("not {0}", FLAG, (operand,)))
    return written("{v[0]} if type({v[0]} := {0}) is U else not {v[0]}", FLAG, (operand,))


def junction(decides: bool, parts: Sequence[Code]) -> Code:
    """`or` when `decides` is true, else `and`."""
    for part in parts:
        accept(FLAG, part.type)
    goes_on, sign = not decides, "" if decides else "not "
    settles, unsure = [], []
    for n, part in enumerate(parts):
        if part.is_known:
            settles.append(f"{sign}{{{n}}}")
        else:
            unsure.append(own := f"{{v[{n}]}}")
            settles.append(f"({own} := {{{n}}}) is not {goes_on} and type({own}) is not U and {sign}{own}")
    template = f"{decides} if {' or '.join(settles)} else "
    if unsure:
        template += f"{{unknown}}(({', '.join(unsure)},)) if {' or '.join(f'type({own}) is U' for own in unsure)} else "
    return known(written(f"{template}{goes_on}", FLAG, parts, unknown=unknown_in), not unsure)


def conditional(test: Code, then: Code, otherwise: Code) -> Code:
    accept(FLAG, test.type)
    template = (
        "{0} if {2} else {1}" if test.is_known else "{v[0]} if type({v[0]} := {2}) is U else {0} if {v[0]} else {1}"
    )
    code = written(template, unify(then.type, otherwise.type), (then, otherwise, test))
    return known(code, test.is_known and then.is_known and otherwise.is_known)
