"""Mechanics that rules may call: Python functions whose annotations give their units."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeVar, get_type_hints, overload

from nbrcheck.language.code import Code, each_part, written
from nbrcheck.language.context import Context
from nbrcheck.language.types import Type, accept, is_optional, type_of
from nbrcheck.language.values import Lack, Missing, Unknown, unknown_in
from nbrcheck.model.errors import BadValue

F = TypeVar("F", bound=Callable[..., Any])

_REGISTERED: dict[str, dict[str, Function]] = {}


@overload
def function(body: F, /) -> F: ...
@overload
def function(*, cached: bool) -> Callable[[F], F]: ...
def function(body: F | None = None, /, *, cached: bool = False) -> F | Callable[[F], F]:
    """Let rules call a function. With `cached`, all the rules on one element share each distinct call."""

    def register(body: F) -> F:
        _REGISTERED.setdefault(body.__module__, {})[body.__name__] = Function(body, cached)
        return body

    return register(body) if body else register


def registered_in(module: str) -> Mapping[str, Function]:
    return _REGISTERED.get(module, {})


class Function:
    def __init__(self, body: Callable[..., Any], cached: bool) -> None:
        self.body, self.cached, self.name = body, cached, body.__name__
        self._callers: dict[tuple[str, ...], Callable[..., Any]] = {}

    @cached_property
    def _signature(self) -> tuple[bool, inspect.Signature, dict[str, tuple[Type, bool]], Type]:
        hints = get_type_hints(self.body, include_extras=True)
        parameters = list(inspect.signature(self.body).parameters.values())
        wants_context = bool(parameters) and hints.get(parameters[0].name) is Context
        parameters = parameters[wants_context:]
        wanted = {p.name: (type_of(hints[p.name]), is_optional(hints[p.name])) for p in parameters}
        return wants_context, inspect.Signature(parameters), wanted, type_of(hints["return"])

    def call(self, arguments: Sequence[Code], keywords: Mapping[str, Code]) -> Code:
        """A missing argument makes the result missing, unless its parameter takes None."""
        wants_context, signature, wanted, returns = self._signature
        try:
            bound = signature.bind(*arguments, **keywords).arguments
        except TypeError as error:
            raise BadValue("{name}: {why}", "{name}: argumentos errados ({why})", name=self.name, why=error) from None
        for name, code in bound.items():
            try:
                accept(wanted[name][0], code.type)
            except BadValue as error:
                raise BadValue(
                    "{f}({name}): {why}", "{f}({name}): {why}", f=self.name, name=name, why=error.cause
                ) from None
        names, parts = tuple(bound), list(bound.values())
        if names not in self._callers:
            self._callers[names] = self._caller(names)
        code = written(f"{{f}}(c, {each_part('{#}', len(parts), ', ')})", returns, parts, f=self._callers[names])
        code.is_quiet = not wants_context and code.is_quiet
        return code

    def _caller(self, names: tuple[str, ...]) -> Callable[..., Any]:
        """A function of the context and of so many values, which it passes on under these names."""
        wants_context, signature, wanted, _ = self._signature
        values = [f"v{n}" for n in range(len(names))]
        kinds = [wanted[name][0] for name in names]
        places = list(signature.parameters.values())
        in_order = names == tuple(p.name for p in places[: len(names)] if p.kind is not p.KEYWORD_ONLY)
        passed = values if in_order else [f"{name}={value}" for name, value in zip(names, values, strict=True)]
        call = f"body({', '.join(['c'] * wants_context + passed)})"
        lines = [f"def run(c, {', '.join(values)}):", "    unknown = None"]
        for name, value, kind in zip(names, values, kinds, strict=True):
            if kind.kind not in _SINGLE:
                lines.append(_WITH_MISSING_ITEM.format(v=value))
            lines.append((_OPTIONAL if wanted[name][1] else _NEEDED).format(v=value))
        keys = "".join(_key_of(kind).format(v=value) + ", " for value, kind in zip(values, kinds, strict=True))
        held = "".join(value + ", " for value in values)
        lines.append((_CACHED if self.cached else _PLAIN_CALL).format(call=call, keys=keys, held=held))
        space: dict[str, Any] = _NAMES | {"body": self.body, "absent": Unknown([Lack(self.name)]), "token": object()}
        exec("\n".join(lines), space)
        caller: Callable[..., Any] = space["run"]
        return caller


def _key_of(kind: Type) -> str:
    if kind.kind in _SINGLE:
        return "id({v})" if kind.kind == "record" else "{v}" if kind.kind != "text" else "key({v})"
    return "{v} and tuple(map(id, {v})) or {v} is None" if kind.item and kind.item.kind == "record" else "key({v})"


def _key(value: object) -> Hashable:
    if isinstance(value, float | int | str):
        return value
    return tuple(map(_key, value)) if type(value) is list else (id(value),)


#: The kinds of value that are never a list.
_SINGLE = ("number", "flag", "text", "record")
#: The pieces of a caller, and what they can name. A call is too frequent for a loop over its arguments.
_NAMES: dict[str, Any] = {"Missing": Missing, "U": Unknown, "key": _key, "unknown_in": unknown_in}
_WITH_MISSING_ITEM = "    if type({v}) is list and U in map(type, {v}): {v} = unknown_in({v})"
_OPTIONAL = "    if type({v}) is U: {v} = None"
_NEEDED = "    if type({v}) is U: unknown = {v}.join(unknown)"
_PLAIN_CALL = """
    if unknown is not None: return unknown
    try: result = {call}
    except Missing as missing: return U(missing.lacks)
    if type(result) is float and result != result: raise ArithmeticError(body.__name__ + " gave NaN")
    return absent if result is None else result
"""
#: A key holds the ids of records, so the cache keeps the records alive.
_CACHED = """
    if unknown is not None: return unknown
    known = c.element_cache.get(which := (token, {keys}))
    if known is not None:
        c.remarks += known[2]
        return known[0]
    mark = len(c.remarks)
    try: result = {call}
    except Missing as missing: result, mark = U(missing.lacks), len(c.remarks)
    if type(result) is float and result != result: raise ArithmeticError(body.__name__ + " gave NaN")
    if result is None: result = absent
    c.element_cache[which] = result, ({held}), tuple(c.remarks[mark:])
    return result
"""
