"""What every part of the IFC reader shares: the entity type, and the failure of one element."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from shapely.errors import ShapelyError

from nbrcheck.geometry.body import BrokenGeometry
from nbrcheck.model.record import fold

#: An ifcopenshell entity instance. `entity.get_argument(n)` is several times quicker than `entity.Name`.
Entity = Any


#: What reading a malformed entity raises: an attribute that is absent, of the wrong type, or not a number.
MALFORMED = (ArithmeticError, AttributeError, LookupError, RuntimeError, TypeError, ValueError)
#: All that reading or measuring one product's geometry raises.
UNREADABLE = (BrokenGeometry, ShapelyError, StopIteration, *MALFORMED)


def text_of(value: object) -> str:
    """A text attribute on one line, or the empty text if it holds anything else."""
    return " ".join(value.split())[:500] if isinstance(value, str) else ""


def text_at(entity: Entity, index: int) -> str:
    """`text_of` one of its attributes, or the empty text if that is damaged."""
    try:
        return text_of(entity.get_argument(index))
    except MALFORMED:
        return ""


folded = lru_cache(maxsize=4096)(fold)
