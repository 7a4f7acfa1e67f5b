"""A foundation's own rows of forces, beside those of what stands on it."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.force_rows import forces, has_forces
from nbrcheck.mechanics.ground.foundation_loads import LoadState, own_and_brought
from nbrcheck.mechanics.ground.standing_on import centre_of, columns_on
from nbrcheck.model import Element
from nbrcheck.model.record import Force

_STATES: tuple[LoadState, ...] = ("characteristic", "uls")


@dataclass(frozen=True)
class Loads:
    """The greatest vertical load of its own rows, and that which its columns surely bring."""

    PATH: ClassVar[str] = "forces."

    own: Force
    brought: Force


@function
def greatest_loads(context: Context, foundation: Element) -> list[Loads]:
    """In each state that both have; if they share none, a design load is no less than a characteristic one."""
    if any(row.state is None and not row.action for row in foundation.forces or ()):
        forces(context, foundation, "uls")
    own, brought = {}, {}
    for state in _STATES:
        rows = forces(context, foundation, state) if has_forces(context, foundation, state) else []
        if values := [row.N for row in rows if row.N is not None]:
            own[state] = max(values)
        if any(has_forces(context, column, state) for column in columns_on(context, foundation)):
            mark = len(context.remarks)
            with suppress(Missing):
                loads = own_and_brought(context, foundation, state, centre_of(foundation))[1]
                brought[state] = max((load.N for load in loads), default=0.0)
            del context.remarks[mark:]
    pairs = [Loads(own[state], brought[state]) for state in own if state in brought]
    if not pairs and "uls" in own and "characteristic" in brought:
        pairs = [Loads(own["uls"], brought["characteristic"])]
    return [pair for pair in pairs if pair.brought > 0]
