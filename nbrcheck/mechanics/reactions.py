"""The force that a member hands to its supports, beside the most that their own rows can hold."""

from __future__ import annotations

import math

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.punching_loads import plan_of
from nbrcheck.mechanics.force_rows import forces_together
from nbrcheck.model import Element
from nbrcheck.model.record import Force

#: The depth of a beam that has no concrete section, in metres.
_NEAR = 0.3


def _greatest(context: Context, element: Element) -> float:
    """The design compression of a column, or the design shear of a beam."""

    def compute() -> float:
        mark, name = len(context.remarks), "N" if element.kind == "column" else "Vy"
        rows = forces_together(context, [element], "uls", [name])[0]
        del context.remarks[mark:]
        values = [value for row in rows if (value := getattr(row, name)) is not None]
        if not values:
            raise Missing("forces")
        return float(max(values if name == "N" else map(abs, values)))

    return context.once((_greatest, element.id), compute)


def _in_line(context: Context, column: Element, beam: Element) -> list[Element]:
    """What holds the beam right under a column that stands on it, and so takes the load with no shear."""
    if column.kind != "column" or (at := plan_of(column)) is None:
        return []
    reach = (beam.section.height if beam.section else None) or _NEAR
    return [e for e in context.graph.supports(beam) if (place := plan_of(e)) and math.dist(at, place) <= reach]


@function
def handed_down(context: Context, element: Element) -> Force:
    """What one of its supports takes at the least."""
    context.use_forces()
    return _greatest(context, element)


@function
def held_below(context: Context, element: Element) -> Force:
    """By all its supports together; a beam holds a load with its shear on both sides."""
    below = context.graph.supports(element)
    if not below or any(each.kind not in ("column", "beam") or not each.forces or each.on_ground for each in below):
        raise Missing("supported_by")
    below = [*below, *(each for beam in below if beam.kind == "beam" for each in _in_line(context, element, beam))]
    return sum(max(_greatest(context, each), 0.0) * (2 if each.kind == "beam" else 1) for each in below)
