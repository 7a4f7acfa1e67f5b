"""What every model class is made from: the record base, documented fields and typed quantities.

The annotations here serve three readers at once. Pydantic parses files with them, the rule
loader checks units with them, and a finding's calculation shows each value in their unit.
"""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Annotated, Any, ClassVar, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from nbrcheck.model.choices import Choices
from nbrcheck.model.errors import BadValue, quoted, suggestion
from nbrcheck.model.text import Text
from nbrcheck.model.units import PLAIN, NumberStyle, parse_number, parse_quantity, parse_unit, split_quantity


class Record(BaseModel):
    """A part of the model. Files give it texts with units; Python code may give it SI floats."""

    model_config = ConfigDict(extra="forbid", defer_build=True, allow_inf_nan=False, str_strip_whitespace=True)

    #: What stands before a field's name when a finding lists it as missing.
    PATH: ClassVar[str] = ""


_R = TypeVar("_R", bound=Record)
_SET_FIELDS, _SET_GIVEN, _SET_EXTRA, _SET_PRIVATE = (
    vars(BaseModel)[name].__set__
    for name in ("__dict__", "__pydantic_fields_set__", "__pydantic_extra__", "__pydantic_private__")
)


@cache
def _blank(kind: type[Record]) -> tuple[dict[str, Any], set[str]]:
    """Its defaults, and the names of its fields."""
    fields = kind.model_fields
    return {name: None if each.is_required() else each.default for name, each in fields.items()}, set(fields)


def record(kind: type[_R], values: dict[str, Any]) -> _R:
    """A record of values that need no checking, many times quicker than `model_construct`."""
    defaults, names = _blank(kind)
    return whole_record(kind, defaults | values, None, None if len(values) == len(names) else set(values))


def whole_record(
    kind: type[_R], fields: dict[str, Any], private: dict[str, Any] | None = None, given: set[str] | None = None
) -> _R:
    """As `record`, from every field in its order. All count as given, unless `given` names them."""
    made = object.__new__(kind)
    _SET_FIELDS(made, fields)
    # Nothing can be added to the set of all the names, so records may share it.
    _SET_GIVEN(made, _blank(kind)[1] if given is None else given)
    _SET_EXTRA(made, None)
    _SET_PRIVATE(made, private)
    return made


def doc(en: str, pt: str, example: str = "") -> Any:
    """An optional field, with the label and the example that help a user to supply it."""
    return Field(default=None, description=en, json_schema_extra={"x-pt": pt, "x-example": example})


@dataclass
class Reading:
    """The validation context while a file is read. Without one, a bare float is taken as SI."""

    style: NumberStyle = PLAIN
    #: Warnings about values that are possible but unlikely.
    doubts: list[Text] = field(default_factory=list)


def style_of(info: ValidationInfo) -> NumberStyle:
    return info.context.style if info.context else PLAIN


@dataclass(frozen=True)
class Quantity:
    """Marks a float as a quantity in SI that is shown in `unit`. `likely` is its usual range in `unit`."""

    unit: str
    sign: Literal["any", "positive", "not_negative"] = "any"
    likely: tuple[float, float] | None = None

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        if self.unit:
            return {"type": "string", "x-unit-like": self.unit}
        return {"type": ["number", "string"]}

    def read(self, value: object, info: ValidationInfo) -> float:
        if isinstance(value, float | int) and not isinstance(value, bool) and info.context is None:
            number = float(value)
        elif not isinstance(value, str | float | int):
            raise BadValue("a single value is needed here", "aqui é preciso um único valor")
        elif self.unit:
            number = parse_quantity(str(value), self.unit, style_of(info))
        else:
            number = _parse_ratio(str(value))
        self.vet(number, value, info)
        return number

    def vet(self, number: float, written: object, info: ValidationInfo) -> None:
        """Refuse an impossible value, and note an unlikely one."""
        if not math.isfinite(number):
            raise BadValue("{value} is not a finite number", "{value} não é um número finito", value=quoted(written))
        if self.sign == "positive" and number <= 0:
            raise BadValue("{value} must be above zero", "{value} deve ser maior que zero", value=quoted(written))
        if self.sign == "not_negative" and number < 0:
            raise BadValue("{value} cannot be negative", "{value} não pode ser negativo", value=quoted(written))
        if self.likely and info.context is not None:
            low, high = self.likely
            if not low * (1 - 1e-9) <= abs(number) / parse_unit(self.unit).factor <= high * (1 + 1e-9):
                doubt = Text(
                    "{field} {value} is unlikely (usually {low} to {high}); check the figure and its unit",
                    "{field} {value} é improvável (o usual é de {low} a {high}); confira o valor e a unidade",
                )
                usual = Text("{n} " + self.unit, "{n} " + self.unit).fill(n=float(high)) if self.unit else float(high)
                info.context.doubts.append(
                    doubt.fill(field=info.field_name, value=quoted(written), low=float(low), high=usual)
                )


def _parse_ratio(text: str) -> float:
    """A pure number. No factor runs to thousands, so its one mark is always the decimal mark."""
    parts = split_quantity(text)
    if parts and parts[1] in ("%", "‰"):
        return _parse_ratio(parts[0]) * parse_unit(parts[1]).factor
    return parse_number(text, NumberStyle(decimal="," if "," in text else "."))


def fold(text: str) -> str:
    """A word without its letter case, accents and separators, for matching what people type."""
    plain = unicodedata.normalize("NFKD", text.casefold())
    return "".join(character for character in plain if character.isalnum())


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Text as patterns of words expect it: lower case, with no accents, and spaces between words."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return re.sub(r"[\s_:,-]+", " ", letters)


def choice(names: Mapping[str, str]) -> BeforeValidator:
    """For a `Literal` field: `names` maps each value to its other spellings, separated by commas."""
    spellings = {fold(word): name for name, words in names.items() for word in (name, *words.split(",")) if word}

    def read(value: object) -> str:
        name = spellings.get(fold(str(value))) if isinstance(value, str | int) else None
        if name is None:
            raise BadValue(
                "{value} is not one of {names}{hint}",
                "{value} não é um dos valores {names}{hint}",
                value=quoted(value),
                names=Text(", ".join(names), ", ".join(portuguese := list(choices.portuguese().values()))),
                hint=Text(suggestion(str(value), names).en, suggestion(str(value), portuguese).pt),
            )
        return name

    choices = vars(read)["choices"] = Choices(names)
    return BeforeValidator(read)


def from_text(parse: Callable[[str, ValidationInfo], object]) -> BeforeValidator:
    """For a record with a short notation: a text goes through `parse`, anything else is left as it is."""

    def read(value: object, info: ValidationInfo) -> object:
        return parse(str(value), info) if isinstance(value, str | int | float) else value

    return BeforeValidator(read)


def _read_flag(value: object) -> object:
    word = fold(value) if isinstance(value, str) else value
    if word in (True, "true", "yes", "sim", "verdadeiro", "1"):
        return True
    if word in (False, "false", "no", "nao", "falso", "0"):
        return False
    raise BadValue("{value} is neither true nor false", "{value} não é true (sim) nem false (não)", value=quoted(value))


def _read_count(value: object) -> int:
    number = parse_number(str(value), NumberStyle())
    if number < 0 or number != int(number):
        raise BadValue("{value} is not a whole number", "{value} não é um número inteiro", value=quoted(value))
    return int(number)


def _read_names(value: object) -> object:
    return [value] if isinstance(value, str) else value


Flag = Annotated[bool, BeforeValidator(_read_flag)]
Count = Annotated[int, BeforeValidator(_read_count)]
PositiveCount = Annotated[int, Field(ge=1), BeforeValidator(_read_count)]
#: For a list field: one value alone stands for a list of one.
ONE_OR_MORE = BeforeValidator(_read_names)
Names = Annotated[list[str], ONE_OR_MORE]

Number = Annotated[float, Quantity("")]
Factor = Annotated[float, Quantity("", "positive")]
Ratio = Annotated[float, Quantity("", "not_negative")]
Percent = Annotated[float, Quantity("%", "not_negative")]

#: Lengths differ only in the unit that shows them, and in whether they may be zero or negative.
Length = Annotated[float, Quantity("m", "positive")]
Size = Annotated[float, Quantity("cm", "positive")]
Gauge = Annotated[float, Quantity("mm", "positive")]
Distance = Annotated[float, Quantity("cm", "not_negative")]
Gap = Annotated[float, Quantity("mm", "not_negative")]
Coordinate = Annotated[float, Quantity("m")]
Offset = Annotated[float, Quantity("cm")]

Area = Annotated[float, Quantity("cm2", "not_negative")]
PlanArea = Annotated[float, Quantity("m2", "positive")]
Modulus = Annotated[float, Quantity("cm3", "positive")]
Inertia = Annotated[float, Quantity("cm4", "positive")]
Angle = Annotated[float, Quantity("deg")]
Force = Annotated[float, Quantity("kN")]
Resistance = Annotated[float, Quantity("kN", "positive")]
Moment = Annotated[float, Quantity("kN.m")]
Stress = Annotated[float, Quantity("MPa")]
Strength = Annotated[float, Quantity("MPa", "positive")]
Pressure = Annotated[float, Quantity("kPa", "not_negative")]
UnitWeight = Annotated[float, Quantity("kN/m3", "positive")]
