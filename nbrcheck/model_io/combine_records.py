"""Add what one file says of a record to what another has said, refusing contradictions."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from typing import Any

from pydantic import BaseModel

from nbrcheck.model import BarGroup, ForceRow
from nbrcheck.model.forces import COMPONENTS

#: Records that are one value, to be compared whole rather than key by key.
_WHOLE = ("section", "concrete", "profile", "bars")
#: Geometry read from an IFC carries noise, so a typed figure agrees with it within this share.
_AGREEMENT = 1e-4


def given(record: BaseModel) -> dict[str, Any]:
    """The fields that hold a value."""
    fields = type(record).model_fields
    return {name: value for name, value in record.__dict__.items() if value is not None and name in fields}


def same(a: Any, b: Any) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=_AGREEMENT, abs_tol=1e-9)
    if isinstance(a, BaseModel) and isinstance(b, BaseModel):
        return all(same(getattr(a, name), getattr(b, name)) for name in type(a).model_fields)
    if isinstance(a, list | tuple) and isinstance(b, list | tuple):
        return len(a) == len(b) and all(map(same, a, b))
    return bool(a == b)


def combine(target: BaseModel, other: BaseModel, skip: Collection[str] = ()) -> Iterator[str]:
    """Fill `target`'s gaps from `other`, and yield the name of each field in which they disagree."""
    for name, value in given(other).items():
        held = getattr(target, name)
        if name in skip or same(held, value):
            continue
        if held is None:
            setattr(target, name, value)
        elif name == "forces":
            yield from _add_forces(held, value)
        elif name == "tables":
            held += value
        elif name == "reinforcement":
            yield from _add_bars(held, value)
        elif isinstance(held, BaseModel) and name not in _WHOLE:
            yield from (f"{name}.{inner}" for inner in combine(held, value))
        elif isinstance(held, dict):
            yield from (f"{name}.{key}" for key, new in value.items() if not same(held.setdefault(key, new), new))
        else:
            yield name


def _add_forces(held: list[ForceRow], rows: list[ForceRow]) -> Iterator[str]:
    """Rows add up, but a named case at one section cannot have two sets of forces."""

    def key(row: ForceRow) -> tuple[object, ...]:
        return (row.case, row.state, row.action, row.x, row.section)

    earlier: dict[tuple[object, ...], list[ForceRow]] = {}
    for row in held:
        earlier.setdefault(key(row), []).append(row)
    for row in rows:
        twins = earlier.get(key(row), [])
        if any(same(twin, row) for twin in twins):
            continue
        if not twins or not (row.case or row.action):
            held.append(row)
        elif any(name in COMPONENTS for name in list(combine(twins[0], row))):
            yield f"forces[{row.label}]"


def _add_bars(held: list[BarGroup], groups: list[BarGroup]) -> Iterator[str]:
    """A second file may add bars of another role. Adding to the same role could count bars twice."""
    earlier = list(held)
    for group in groups:
        twins = [old for old in earlier if old.role == group.role and old.name == (group.name or old.name)]
        twins += [old for old in earlier if old.role == group.role and old.name is None and group.name]
        if not twins:
            held.append(group)
        elif not any(same(twin, group) for twin in twins) and (len(twins) > 1 or list(combine(twins[0], group))):
            yield f"reinforcement[{group.label}]"
