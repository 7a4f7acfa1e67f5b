"""Mechanics that rules may call: Python functions whose annotations give their units."""

from __future__ import annotations

import inspect
import operator
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeVar, get_type_hints, overload

from nbrcheck.language.code import Code, each_part, written
from nbrcheck.language.context import Context
from nbrcheck.language.types import Type, accept, is_optional, type_of
from nbrcheck.language.values import Lack, Missing, Unknown, unknown_in
from nbrcheck.model.errors import BadValue

F = TypeVar("F", bound=Callable[..., Any])

_PLAIN = (float, int, str)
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
        call = self._caller(names, [wanted[name] for name in names], wants_context, [*signature.parameters.values()])
        code = written(f"{{f}}(c, {each_part('{#}', len(parts), ', ')})", returns, parts, f=call)
        code.is_quiet = not wants_context and code.is_quiet
        return code

    def _caller(
        self,
        names: tuple[str, ...],
        wanted: list[tuple[Type, bool]],
        wants_context: bool,
        parameters: list[inspect.Parameter],
    ) -> Callable[..., Any]:
        body, cached, absent = self.body, self.cached, Unknown([Lack(self.name)])
        in_order = names == tuple(p.name for p in parameters[: len(names)] if p.kind is not p.KEYWORD_ONLY)
        keys = [_KEYS.get(kind.kind if kind.item is None else f"{kind.item.kind}s", _key) for kind, _ in wanted]

        def apply(context: Context, values: Sequence[Any]) -> Any:
            if in_order:
                return body(context, *values) if wants_context else body(*values)
            named = dict(zip(names, values, strict=True))
            return body(context, **named) if wants_context else body(**named)

        def recall(context: Context, values: Sequence[Any]) -> Any:
            key = (body, names, *map(operator.call, keys, values))
            if (known := context.element_cache.get(key)) is not None and not known[1]:
                context.remarks += known[2]
                return known[0][0]
            # Keys hold the ids of records, so the cache keeps the records alive.
            return context.once(key, lambda: (apply(context, values), values), context.element_cache)[0]

        def run(context: Context, *given: Any) -> Any:
            values: Sequence[Any] = given
            for value in given:
                if type(value) is Unknown or (type(value) is list and Unknown in map(type, value)):
                    values, unknown = _known(given, wanted)
                    if unknown is not None:
                        return unknown
                    break
            try:
                if cached:
                    result = recall(context, values)
                elif in_order:
                    result = body(context, *values) if wants_context else body(*values)
                else:
                    result = apply(context, values)
            except Missing as missing:
                return Unknown(missing.lacks)
            if type(result) is float and result != result:
                raise ArithmeticError(f"{body.__name__} gave NaN")
            return absent if result is None else result

        return run


def _known(values: Sequence[Any], wanted: list[tuple[Type, bool]]) -> tuple[list[Any], Unknown | None]:
    """The arguments with None for each that is missing, and what those lack that may not be."""
    found, unknown = [], None
    for value, (_, optional) in zip(values, wanted, strict=True):
        if type(value) is list and Unknown in map(type, value):
            value = unknown_in(value)
        if type(value) is Unknown:
            unknown, value = unknown if optional else value.join(unknown), None
        found.append(value)
    return found, unknown


def _key(value: object) -> Hashable:
    if isinstance(value, _PLAIN):
        return value
    return tuple(map(_key, value)) if type(value) is list else (id(value),)


def _ids(records: Sequence[object] | None) -> Hashable:
    return None if records is None else tuple(map(id, records))


#: Quicker keys, by the kind of the parameter.
_KEYS: dict[str, Callable[[Any], Hashable]] = {"record": id, "records": _ids}
