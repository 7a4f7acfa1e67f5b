"""The types of expressions, with their dimensions, read from the model's and the mechanics' annotations."""

from __future__ import annotations

import dataclasses
import types
import typing
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Annotated, Any, Literal, get_args, get_origin, get_type_hints

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from nbrcheck.model import ForceRow
from nbrcheck.model.errors import BadValue, suggestion
from nbrcheck.model.record import Quantity
from nbrcheck.model.text import Text
from nbrcheck.model.units import NUMBER, Dimension, parse_unit

_USUAL_UNITS = {
    parse_unit(unit).dimension: unit
    for unit in ("", "cm", "cm2", "cm3", "cm4", "cm6", "1/m", "kN", "kN.m", "kN.m2", "kN/m", "MPa", "kN/m3", "deg")
} | {parse_unit(unit).dimension: unit for unit in ("day", "m/s", "kg", "Hz")}


@dataclass(frozen=True, slots=True)
class Type:
    kind: Literal["number", "flag", "text", "prose", "record", "list", "map", "opaque"]
    #: None for a literal zero, which fits any dimension.
    dimension: Dimension | None = NUMBER
    #: The unit that shows it, where one is known.
    unit: str | None = None
    #: Whether, in a slab or wall, it belongs to the one-metre strip and is shown per metre.
    of_strip: bool = True
    #: The texts that it can be, if a model field limits them; or those that the rule spells out.
    choices: frozenset[str] | None = None
    spelled: frozenset[str] = frozenset()
    record: type | None = None
    item: Type | None = None

    @property
    def shown_unit(self) -> str:
        if self.unit is not None:
            return self.unit
        dimension = self.dimension or NUMBER
        if dimension in _USUAL_UNITS:
            return _USUAL_UNITS[dimension]
        return ".".join(f"{name}^{power:g}" for name, power in zip(Dimension._fields, dimension, strict=True) if power)

    @property
    def label(self) -> Text:
        if self.kind == "number" and self.shown_unit:
            return Text("a quantity in {unit}", "uma grandeza em {unit}").fill(unit=self.shown_unit)
        if self.record:
            return Text("a record {name}", "um registro {name}").fill(name=self.record.__name__)
        return _LABELS.get(self.kind, Text("another kind of value", "outro tipo de valor"))


_LABELS = {
    "number": Text("a pure number", "um número puro"),
    "flag": Text("true or false", "verdadeiro ou falso"),
    "text": Text("a text", "um texto"),
    "list": Text("a list", "uma lista"),
}
PURE, FLAG, TEXT, OPAQUE = Type("number"), Type("flag"), Type("text"), Type("opaque")
ZERO = Type("number", None)


def quantity(unit: str) -> Type:
    return Type("number", parse_unit(unit).dimension, unit)


def unify(a: Type, b: Type) -> Type:
    """The type of a value that is either; an error where the two cannot stand for one another."""
    if a.kind == b.kind == "number" and (a.dimension is None or b.dimension is None or a.dimension == b.dimension):
        return b if a.dimension is None or (a.unit is None and b.dimension is not None) else a
    if a.kind == b.kind == "text":
        return Type("text", spelled=a.spelled | b.spelled)
    if a.kind == b.kind == "list":
        return Type("list", item=unify(a.item, b.item) if a.item and b.item else a.item or b.item)
    if a.kind == b.kind != "number" and a.record is b.record:
        return a
    raise BadValue("{a} does not go with {b}", "{a} não combina com {b}", a=a.label, b=b.label)


def accept(wanted: Type, found: Type) -> None:
    """Refuse `found` where `wanted` is needed, a misspelt choice included."""
    if wanted.kind == "opaque" or (wanted.record and found.record and issubclass(found.record, wanted.record)):
        return
    unify(wanted, found)
    if wanted.item and found.item:
        accept(wanted.item, found.item)
    for word in sorted(found.spelled - wanted.choices) if wanted.choices else ():
        raise BadValue(
            "'{word}' is not one of {names}{hint}",
            "'{word}' não é um dos valores {names}{hint}",
            word=word,
            names=", ".join(sorted(wanted.choices or ())),
            hint=suggestion(word, wanted.choices or ()),
        )


def is_optional(annotation: Any) -> bool:
    return type(None) in get_args(annotation)


def type_of(annotation: Any, marks: Sequence[object] = ()) -> Type:
    """A bare `float` is a pure number; a quantity needs a `Quantity` mark."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return type_of(arguments[0], (*marks, *arguments[1:]))
    if origin in (typing.Union, types.UnionType):
        options = [argument for argument in arguments if argument is not type(None)]
        return type_of(options[0], marks) if len(options) == 1 else OPAQUE
    if origin is Literal:
        return Type("text", choices=frozenset(arguments)) if isinstance(arguments[0], str) else PURE
    if origin in (list, tuple, Sequence):
        return Type("list", item=type_of(arguments[0]))
    if origin in (dict, Mapping):
        return Type("map", item=type_of(arguments[1]))
    if annotation in (float, int):
        return next((quantity(mark.unit) for mark in reversed(marks) if isinstance(mark, Quantity)), PURE)
    if annotation is str:
        extras = [mark.json_schema_extra for mark in marks if isinstance(mark, FieldInfo)]
        choices: Any = next((extra["enum"] for extra in extras if isinstance(extra, dict) and "enum" in extra), None)
        return Type("text", choices=frozenset(choices)) if choices else TEXT
    if annotation is bool or annotation is Text:
        return FLAG if annotation is bool else Type("prose")
    return Type("record", record=annotation) if isinstance(annotation, type) and field_names(annotation) else OPAQUE


@cache
def field_names(record: type) -> tuple[str, ...]:
    """The stored fields of a model record, a dataclass or a named tuple."""
    if issubclass(record, BaseModel):
        return tuple(record.model_fields)
    if dataclasses.is_dataclass(record):
        return tuple(field.name for field in dataclasses.fields(record) if not field.name.startswith("_"))
    return getattr(record, "_fields", ())


@cache
def _properties(record: type) -> dict[str, Any]:
    return {
        name: member.fget if isinstance(member, property) else member.func
        for owner in reversed(record.__mro__)
        if owner is not BaseModel
        for name, member in vars(owner).items()
        if isinstance(member, property | cached_property) and not name.startswith("_")
    }


@cache
def _hints(record: type) -> dict[str, Any]:
    return get_type_hints(record, include_extras=True)


@cache
def attribute(record: type, name: str) -> tuple[Type, str]:
    """The type of a declared field or property, and the model field that a finding names when it is absent.

    Nothing else can be reached from a rule: no method and no private name.
    """
    prefix: str = getattr(record, "PATH", "")
    if name in field_names(record):
        info = record.model_fields[name] if issubclass(record, BaseModel) else None
        found = type_of(info.annotation, info.metadata) if info else type_of(_hints(record)[name])
        path = prefix + name
    elif name in _properties(record):
        found = type_of(get_type_hints(_properties(record)[name], include_extras=True).get("return"))
        path = prefix.rstrip(".") or name
    else:
        raise BadValue(
            "{record} has no field '{name}'{hint}",
            "{record} não tem o campo '{name}'{hint}",
            record=record.__name__,
            name=name,
            hint=suggestion(name, (*field_names(record), *_properties(record))),
        )
    if found.kind == "number" and issubclass(record, BaseModel) and record is not ForceRow:
        found = replace(found, of_strip=False)
    return found, path
