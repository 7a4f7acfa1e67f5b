"""The corbels and half joints of a member, and the supports of a deep beam."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import crosses, groups_of
from nbrcheck.mechanics.concrete.demands import force_of
from nbrcheck.mechanics.concrete.layout import depth
from nbrcheck.mechanics.concrete.shear import PerLength, links_of
from nbrcheck.mechanics.concrete.spans import support_faces
from nbrcheck.mechanics.force_rows import forces
from nbrcheck.model import BarGroup, Bars, Element
from nbrcheck.model.corbels import Corbel
from nbrcheck.model.record import Size
from nbrcheck.model.text import Text

_END_SHEAR = Text(
    "The force on the half joint is the beam's shear at its end, {V} kN",
    "A força no dente é a força cortante da viga na extremidade, de {V} kN",
)
_NO_WEB_BARS = Text("no bars are given in the web that way", "não há armadura de alma informada nessa direção")
_ROOT = 1e-3


@function(cached=True)
def corbels_of(context: Context, element: Element, is_corbel: bool) -> list[Corbel]:
    """Those given. A beam that is itself a corbel gives its own figures, to which the first in the list adds."""
    given = element.corbels or []
    if is_corbel:
        return [(given or [Corbel()])[0].model_copy(update=_of_cantilever(context, element)), *given[1:]]
    return [_with_end_shear(context, element, each) if each.half_joint else each for each in given]


def _together(groups: Sequence[BarGroup]) -> Bars | None:
    sets = [each for group in groups if group.bars and crosses(group, _ROOT) for each in group.bars.sets]
    return Bars.model_construct(sets=sets) if sets else None


def _of_cantilever(context: Context, element: Element) -> dict[str, Any]:
    found: dict[str, Any] = {
        "tie": _together(groups_of(context, element, ("top", "tie"))),
        "links": _together(groups_of(context, element, ("skin", "secondary"))),
        "hangers": _together(groups_of(context, element, ("suspension",))),
    }
    if section := element.section:
        found |= {"width": section.width, "height": section.height}
    with suppress(Missing):
        found["effective_depth"] = depth(context, element, "top")
    with suppress(Missing):
        rows = forces(context, element, "uls", ("N", "Vy", "Mx"))
        V, M = (max(abs(force_of(row, name)) for row in rows) for name in ("V", "M"))
        reach = element.span or element.length or 0.0
        if V:
            found |= {"F": V, "a": M / V if M else reach, "H": max(0.0, *(-force_of(row, "N") for row in rows))}
    return {name: value for name, value in found.items() if value is not None}


def _with_end_shear(context: Context, element: Element, joint: Corbel) -> Corbel:
    """It carries at least the lesser of the shears at the beam's ends; with no `F`, the greater."""
    width = joint.width or (element.section.width if element.section else None)
    try:
        rows = forces(context, element, "uls", ("Vy",))
    except Missing:
        rows = []
    places = sorted(row.x for row in rows if row.x is not None and row.V is not None) or [0.0]
    ends = [
        max((abs(force_of(row, "V")) for row in rows if row.x in (None, x)), default=0.0)
        for x in (places[0], places[-1])
    ]
    V = max(ends) if joint.F is None else min(ends)
    if (joint.F or 0) >= V:
        return joint.model_copy(update={"width": width})
    context.assume(_END_SHEAR.fill(V=V / 1e3))
    return joint.model_copy(update={"width": width, "F": V})


@function
def seat_length(element: Element) -> Size:
    """The shortest length of support that one side of the beam has."""
    found = [(faces.end - faces.start) / (2 if faces.interior else 1) for faces in support_faces(element)]
    if not found:
        raise Missing("support_faces")
    return min(found)


@function
def web_steel(context: Context, element: Element, upright: bool) -> PerLength:
    """On both faces together, for each metre of span or of height. A `mesh` lies on both faces, and runs both ways."""
    found = sum(2 * links_of(context, element, group).leg for group in groups_of(context, element, ("mesh",)))
    if upright:
        stirrups = groups_of(context, element, ("stirrup",))
        found += min((links_of(context, element, group).Asw for group in stirrups), default=0.0)
    else:
        for group in groups_of(context, element, ("skin", "secondary")):
            bars = context.need(group, "bars")
            found += bars.area / context.need(element, "section").height if bars.area else 2 * bars.area_per_length
    if not found:
        raise Missing("reinforcement", why=_NO_WEB_BARS)
    return found
