"""Numbers, units and quantities as engineers write them. Everything comes out as an SI float."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from nbrcheck.model.errors import BadValue, quoted

STANDARD_TONNE_FORCE = 9806.65
_LONGEST_TEXT = 200
_LARGEST_NUMBER = 1e15


class Dimension(NamedTuple):
    """Exponents of the base units. An angle has its own, so that degrees are never a bare number."""

    m: float = 0
    kg: float = 0
    s: float = 0
    rad: float = 0

    def times(self, other: Dimension, power: float = 1) -> Dimension:
        """This dimension multiplied by `other ** power`."""
        return Dimension(*(round(a + b * power, 4) + 0.0 for a, b in zip(self, other, strict=True)))


class Unit(NamedTuple):
    factor: float
    dimension: Dimension


NUMBER = Dimension()
LENGTH = Dimension(m=1)
ANGLE = Dimension(rad=1)
_FORCE = Dimension(m=1, kg=1, s=-2)
_STRESS = Dimension(m=-1, kg=1, s=-2)
_DAY = 86400.0

#: The units that a rule's expression can name.
UNITS: dict[str, Unit] = {
    "mm": Unit(1e-3, LENGTH),
    "cm": Unit(1e-2, LENGTH),
    "m": Unit(1.0, LENGTH),
    "kN": Unit(1e3, _FORCE),
    "kPa": Unit(1e3, _STRESS),
    "MPa": Unit(1e6, _STRESS),
    "GPa": Unit(1e9, _STRESS),
    "Pa": Unit(1.0, _STRESS),
    "kg": Unit(1.0, Dimension(kg=1)),
    "deg": Unit(math.pi / 180, ANGLE),
    "rad": Unit(1.0, ANGLE),
    "second": Unit(1.0, Dimension(s=1)),
    "day": Unit(_DAY, Dimension(s=1)),
    "month": Unit(30 * _DAY, Dimension(s=1)),
    "year": Unit(360 * _DAY, Dimension(s=1)),
    "percent": Unit(1e-2, NUMBER),
    "permille": Unit(1e-3, NUMBER),
}
_WRITTEN = {name.lower(): unit for name, unit in UNITS.items()} | {
    "dm": Unit(0.1, LENGTH),
    "km": Unit(1e3, LENGTH),
    "in": Unit(0.0254, LENGTH),
    "n": Unit(1.0, _FORCE),
    "dan": Unit(10.0, _FORCE),
    "mn": Unit(1e6, _FORCE),
    "t": Unit(1e3, Dimension(kg=1)),
    "h": Unit(3600.0, Dimension(s=1)),
    "kj": Unit(1e3, _FORCE.times(LENGTH)),
    "hz": Unit(1.0, Dimension(s=-1)),
}
_SYNONYMS = {
    **dict.fromkeys(("°", "o", "grau", "graus", "degree", "degrees"), "deg"),
    **dict.fromkeys(("d", "days", "dia", "dias"), "day"),
    **dict.fromkeys(("months", "mes", "mês", "meses"), "month"),
    **dict.fromkeys(("years", "ano", "anos"), "year"),
    **{"s": "second", "%": "percent", "‰": "permille", "pol": "in"},
}
#: Spellings in which the letter case does change the unit (milli against mega).
_CASE_MATTERS = {"mPa", "mN", "mn", "Mm"}
_JOINED = re.compile(r"(?i)\b(kn|tf|kgf|n|mn)(mm|cm|m)\b")
_FACTOR = re.compile(r"([^\W\d]+|[°%‰])\^?(-?\d)?")
_NUMBER = r"[+-]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d{1,3}(?!\d))?"
_QUANTITY = re.compile(rf"({_NUMBER})\s*(.*)", re.ASCII | re.DOTALL)
_TWO_WAYS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
}
_SPACED_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?: \d{3})+(?!\d)")


@dataclass(frozen=True)
class NumberStyle:
    """How one file writes its figures: its decimal mark, if it shows one, and the worth of 1 tf."""

    decimal: str | None = None
    tonne_force: float = STANDARD_TONNE_FORCE


PLAIN = NumberStyle(decimal=".")


def tidy(text: str) -> str:
    """Fold superscripts, odd spaces and typographic minus signs into plain characters."""
    if len(text) > _LONGEST_TEXT:
        raise BadValue("{text} is too long to be a value", "{text} é longo demais para um valor", text=quoted(text))
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("\u2212", "-").replace("\u2013", "-")
    return " ".join(text.split())


def _own_mark(number: str) -> str | None:
    """The decimal mark that a number shows by itself; None when it has none or could be read two ways."""
    if _TWO_WAYS.fullmatch(number):
        return None
    for mark, grouped in _GROUPED.items():
        if grouped.fullmatch(number):
            return mark
    marks = [mark for mark in ".," if mark in number]
    return marks[0] if len(marks) == 1 and number.count(marks[0]) == 1 else None


def decimal_mark(numbers: Iterable[str]) -> str | None:
    """The one decimal mark that a file's numbers agree on, or None when they show none or both."""
    marks = {_own_mark(number) for number in numbers} - {None}
    return marks.pop() if len(marks) == 1 else None


def split_quantity(text: str) -> tuple[str, str] | None:
    """A text's leading number and what follows it, or None when it starts with no number."""
    match = _QUANTITY.fullmatch(_SPACED_THOUSANDS.sub(lambda m: m[0].replace(" ", ""), tidy(text)))
    return (match[1], match[2]) if match else None


def parse_number(text: str, style: NumberStyle = PLAIN) -> float:
    """A number with a decimal point or comma, and perhaps thousands marks."""
    parts = split_quantity(text)
    if parts is None or parts[1]:
        raise BadValue("{text} is not a number", "{text} não é um número", text=quoted(text))
    number = parts[0]
    mark = _own_mark(number)
    if _TWO_WAYS.fullmatch(number):
        if style.decimal is None:
            raise BadValue(
                "{text} could be read two ways, and nothing else in the file decides it: "
                "write {whole} for the whole number or {fraction} for the decimal",
                "{text} pode ser lido de duas formas, e nada mais no arquivo decide: "
                "escreva {whole} para o número inteiro ou {fraction} para o decimal",
                text=quoted(number),
                whole=re.sub("[.,]", "", number),
                fraction=number + "0",
            )
        mark = style.decimal
    if mark:
        number = number.replace("," if mark == "." else ".", "").replace(mark, ".")
    try:
        value = float(number)
    except ValueError:
        raise BadValue("{text} is not a number", "{text} não é um número", text=quoted(text)) from None
    if abs(value) > _LARGEST_NUMBER:
        raise BadValue("{text} is too large", "{text} é grande demais", text=quoted(text))
    return value


@lru_cache(maxsize=1024)
def parse_unit(text: str, tonne_force: float = STANDARD_TONNE_FORCE) -> Unit:
    """A unit such as `kN.m/m`, `kgf/cm²` or `1/m`. The empty text is a pure number."""
    factor, dimension = 1.0, NUMBER
    spelled = _JOINED.sub(r"\1.\2", tidy(text))
    if not spelled:
        return Unit(factor, dimension)
    for position, product in enumerate(spelled.split("/")):
        if position == 0 and product.strip() in ("", "1") and "/" in spelled:
            continue
        for word in re.split(r"\s*[.·⋅∙*×]\s*|\s*-(?!\d)\s*|\s+[xX]\s+|\s+", product.strip(" ()")):
            match = _FACTOR.fullmatch(word)
            unit = _named_unit(match[1], tonne_force) if match else None
            if match is None or unit is None or abs(math.log10(factor)) > 100:
                raise BadValue("unknown unit {unit}", "unidade desconhecida {unit}", unit=quoted(text))
            power = int(match[2] or 1) * (-1 if position else 1)
            factor *= unit.factor**power
            dimension = dimension.times(unit.dimension, power)
    return Unit(factor, dimension)


def _named_unit(name: str, tonne_force: float) -> Unit | None:
    if name in _CASE_MATTERS:
        return None
    name = name.lower()
    if name in ("tf", "tonf", "kgf"):
        return Unit(tonne_force / (1000 if name == "kgf" else 1), _FORCE)
    return _WRITTEN.get(_SYNONYMS.get(name, name))


def parse_quantity(text: str, like: str, style: NumberStyle = PLAIN) -> float:
    """A number with a unit of the same kind as the unit `like`, in SI."""
    parts = split_quantity(text)
    if parts is None:
        raise BadValue(
            "{text} is not a number with a unit, such as '10 {like}'",
            "{text} não é um número com unidade, como '10 {like}'",
            text=quoted(text),
            like=like,
        )
    number, unit_text = parts
    if not unit_text:
        raise BadValue(
            "{text} has no unit; write it as in '{number} {like}'",
            "{text} está sem unidade; escreva como em '{number} {like}'",
            text=quoted(text),
            number=number,
            like=like,
        )
    unit = parse_unit(unit_text, style.tonne_force)
    if unit.dimension != parse_unit(like).dimension:
        raise BadValue(
            "{text} has the wrong unit: one like {like} is needed",
            "{text} tem a unidade errada: é preciso uma unidade como {like}",
            text=quoted(text),
            like=like,
        )
    return parse_number(number, style) * unit.factor
