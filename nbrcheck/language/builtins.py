"""The mathematical functions that every expression can use."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

from nbrcheck.language.code import Code, each_part, known, unless_missing, written
from nbrcheck.language.context import Context
from nbrcheck.language.types import FLAG, OPAQUE, PURE, ZERO, Type, accept, quantity, unify
from nbrcheck.language.values import Lack, Unknown, unknown_in
from nbrcheck.model.errors import BadValue
from nbrcheck.model.text import Text
from nbrcheck.model.units import NUMBER

Builder = Callable[[Sequence[Code]], Code]

_ANGLE = quantity("deg")
_NONE_FOUND = Text(
    "there is none of the kind that this clause is about", "não há nenhum do tipo de que trata este item"
)


def strict(body: Callable[..., Any], kind: Type, parts: Sequence[Code]) -> Code:
    """`body` applied to the values of `parts`; missing when any of them is."""
    return unless_missing(f"{{f}}({each_part('{v[#]}', len(parts), ', ')})", kind, parts, f=body)


def _count(parts: Sequence[Code], least: int, most: int) -> None:
    if not least <= len(parts) <= most:
        raise BadValue("wrong number of arguments", "número errado de argumentos")


def _numbers(parts: Sequence[Code]) -> Type:
    return reduce(unify, (part.type for part in parts), ZERO)


def _item(parts: Sequence[Code]) -> Type:
    _count(parts, 1, 1)
    accept(Type("list"), parts[0].type)
    return parts[0].type.item or OPAQUE


def _fixed(body: Callable[[float], float], takes: Type, gives: Type, parts: Sequence[Code]) -> Code:
    _count(parts, 1, 1)
    accept(takes, parts[0].type)
    return strict(body, gives, parts)


def _alike(body: Callable[..., float], least: int, most: int, gives: Type | None, parts: Sequence[Code]) -> Code:
    """A function of quantities that all have one dimension."""
    _count(parts, least, most)
    kind = _numbers(parts)
    return strict(body, gives or kind, parts)


def _gather(body: Callable[[Sequence[Any]], Any], needs_one: bool, parts: Sequence[Code]) -> Code:
    """A function of several quantities, or of one list of them."""
    if len(parts) > 1:
        return strict(body if body in (min, max) else lambda *values: body(values), _numbers(parts), parts)
    return _of_list(body, needs_one, unify(ZERO, _item(parts)), parts)


def _of_list(body: Callable[[Sequence[Any]], Any], needs_one: bool, kind: Type, parts: Sequence[Code]) -> Code:
    empty = Unknown([Lack(parts[0].field or "elements", _NONE_FOUND)])

    def apply(items: Sequence[Any]) -> Any:
        if Unknown in map(type, items):
            return unknown_in(items)
        return empty if needs_one and not items else body(items)

    return strict(apply, kind, parts)


def _first(parts: Sequence[Code]) -> Code:
    return _of_list(lambda items: items[0], True, _item(parts), parts)


def _len(parts: Sequence[Code]) -> Code:
    _item(parts)
    return _of_list(len, False, PURE, parts)


def _quantifier(decides: bool, parts: Sequence[Code]) -> Code:
    """`any` is decided by one true item and `all` by one false item, whatever else is missing."""
    accept(FLAG, _item(parts))

    def apply(items: Sequence[Any]) -> Any:
        if Unknown not in map(type, items):
            return any(items) if decides else all(items)
        if any(type(item) is not Unknown and bool(item) is decides for item in items):
            return decides
        unknown = unknown_in(items)
        return not decides if unknown is None else unknown

    return strict(apply, FLAG, parts)


def _sqrt(parts: Sequence[Code]) -> Code:
    _count(parts, 1, 1)
    return strict(math.sqrt, Type("number", NUMBER.times(_numbers(parts).dimension or NUMBER, 0.5)), parts)


def _given(parts: Sequence[Code]) -> Code:
    _count(parts, 1, 1)
    if parts[0].is_quiet:
        return known(written("type({0}) is not U", FLAG, parts))
    return known(written("{f}(c, len(c.remarks), {0})", FLAG, parts, f=_is_given))


def _is_given(context: Context, mark: int, value: object) -> bool:
    """Asking leaves no remark."""
    del context.remarks[mark:]
    return type(value) is not Unknown


def _stated(parts: Sequence[Code]) -> Code:
    _count(parts, 1, 1)
    accept(FLAG, parts[0].type)
    return known(written("type({v[0]} := {0}) is not U and {v[0]}", FLAG, parts))


def first_given(parts: Sequence[Code]) -> Code:
    """The first value that is known. When none is, the last one says what is missing."""
    _count(parts, 2, 100)
    *earlier, last = parts
    kinds = [part.type for part in parts]
    kind = kinds[0] if kinds.count(kinds[0]) == len(kinds) else reduce(unify, kinds)
    value = "{#}" if all(part.is_quiet for part in earlier) else "{f}(c, len(c.remarks), {#})"
    tried = each_part(f"{{v[#]}} if type({{v[#]}} := {value}) is not U else ", len(earlier), "")
    return known(written(f"{tried}{{{len(earlier)}}}", kind, parts, f=_tried), last.is_known)


def _tried(context: Context, mark: int, value: object) -> object:
    """One that is passed over leaves no remark."""
    if type(value) is Unknown:
        del context.remarks[mark:]
    return value


def _whole(round_: Callable[[float], int], value: float) -> float:
    """3.0000000001 is 3, so that rounding noise never costs a whole unit."""
    return float(round(value) if math.isclose(value, round(value)) else round_(value))


BUILTINS: dict[str, Builder] = {
    "min": partial(_gather, min, True),
    "max": partial(_gather, max, True),
    "sum": partial(_gather, math.fsum, False),
    "mean": partial(_gather, lambda values: math.fsum(values) / len(values), True),
    "len": _len,
    "first": _first,
    "any": partial(_quantifier, True),
    "all": partial(_quantifier, False),
    "given": _given,
    "stated": _stated,
    "first_given": first_given,
    "sqrt": _sqrt,
    "abs": partial(_alike, abs, 1, 1, None),
    "hypot": partial(_alike, math.hypot, 2, 3, None),
    "clamp": partial(_alike, lambda value, low, high: max(low, min(value, high)), 3, 3, None),
    "atan2": partial(_alike, math.atan2, 2, 2, _ANGLE),
    "floor": partial(_fixed, partial(_whole, math.floor), PURE, PURE),
    "ceil": partial(_fixed, partial(_whole, math.ceil), PURE, PURE),
    "exp": partial(_fixed, math.exp, PURE, PURE),
    "ln": partial(_fixed, math.log, PURE, PURE),
    "log10": partial(_fixed, math.log10, PURE, PURE),
    "sin": partial(_fixed, math.sin, _ANGLE, PURE),
    "cos": partial(_fixed, math.cos, _ANGLE, PURE),
    "tan": partial(_fixed, math.tan, _ANGLE, PURE),
    "asin": partial(_fixed, math.asin, PURE, _ANGLE),
    "acos": partial(_fixed, math.acos, PURE, _ANGLE),
    "atan": partial(_fixed, math.atan, PURE, _ANGLE),
}
