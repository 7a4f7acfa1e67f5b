"""Figures that no real structure has. On the favourable side, a slip of unit would otherwise pass any check."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple, get_args

from pydantic import BaseModel

from nbrcheck.model import Element
from nbrcheck.model.record import Quantity
from nbrcheck.model.text import Text
from nbrcheck.model.units import parse_unit

#: How far past its usual range a figure may be. Within that, the reader only notes it.
_STRETCH = 10
#: For a field with no usual range, the most that its unit can show in a structure.
_MOST = {
    "": 1000, "%": 1000, "deg": 360, "m": 5000, "cm": 10_000, "mm": 5000, "MPa": 50_000, "kPa": 50_000, "kN/m3": 100,
    "m/s": 150,
}  # fmt: skip
_MOST_COUNT = 10_000
#: Forces are judged by their rules, and places may lie anywhere.
_ANY_SIZE = ("forces", "at", "axis", "outline", "place", "places", "lines", "seats")
_FIGURE = Text("{field} = {value} {unit}", "{field} = {value} {unit}")


class _Bounds(NamedTuple):
    least: float
    most: float
    unit: str
    factor: float


def _quantity_in(annotation: Any) -> Quantity | None:
    if isinstance(annotation, Quantity):
        return annotation
    return next(filter(None, map(_quantity_in, get_args(annotation))), None)


@cache
def _bounds(record: type[BaseModel], name: str) -> _Bounds | None:
    info = record.model_fields[name]
    quantity = next(filter(None, map(_quantity_in, (*info.metadata, info.annotation))), None)
    if quantity is None or (quantity.sign == "any" and quantity.unit == "m" and not quantity.likely):
        return None
    factor = parse_unit(quantity.unit).factor
    if quantity.likely:
        least, most = quantity.likely[0] / _STRETCH, quantity.likely[1] * _STRETCH
    else:
        least, most = 0, _MOST.get(quantity.unit, float("inf"))
    return _Bounds(least * factor, most * factor, quantity.unit, factor)


def impossible_figures(record: BaseModel, path: str = "", measured: bool = False) -> Iterator[Text]:
    """What was measured in an export can truly be tiny."""
    values = record.__dict__
    if values.get("measured"):
        return
    kind = Element if isinstance(record, Element) else type(record)
    for name, value in values.items():
        if value is None or name in _ANY_SIZE or name not in kind.model_fields:
            continue
        for item in _items(value):
            if isinstance(item, BaseModel):
                yield from impossible_figures(item, f"{path}{name}.", measured)
            elif type(item) is int and item > _MOST_COUNT:
                yield _FIGURE.fill(field=path + name, value=item, unit="")
            elif type(item) is float and item and (bounds := _bounds(kind, name)):
                least = 0.0 if measured else bounds.least
                if not least <= abs(item) <= bounds.most:
                    yield _FIGURE.fill(field=path + name, value=item / bounds.factor, unit=bounds.unit)


def _items(value: object) -> Iterator[object]:
    if isinstance(value, list | tuple | dict):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _items(item)
    else:
        yield value
