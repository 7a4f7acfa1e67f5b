"""Beams that are bent sideways, by My and Vx."""

from __future__ import annotations

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.demands import SLIGHT_STRESS, force_of, shows
from nbrcheck.mechanics.concrete.layout import bars_at, sections
from nbrcheck.mechanics.concrete.shear import Axis
from nbrcheck.model import Element, ForceRow, Section
from nbrcheck.model.record import Area
from nbrcheck.model.text import Text

_RECTANGLES = Text("sideways, only rectangles are covered", "na flexão lateral, só se tratam seções retangulares")


@function(cached=True)
def web_axes(element: Element) -> list[Axis]:
    """The directions that it is a beam in: x if My or Vx is its greatest moment or shear; y unless it has no other."""
    rows = element.forces or ()
    if not any(row.My or row.Vx for row in rows) or (element.section and element.section.is_round):
        return ["y"]
    peak = {name: max(abs(force_of(row, name)) for row in rows) for name in ("M", "My", "V", "Vx")}
    section = element.section
    V, M = (SLIGHT_STRESS * section.area * arm for arm in (1, section.least_side / 6)) if section else (0.0, 0.0)
    if peak["My"] <= max(peak["M"], M) and peak["Vx"] <= max(peak["V"], V):
        return ["y"]
    return ["y", "x"] if shows(element, ["M", "V"]) else ["x"]


@function
def most_bent_sideways(rows: list[ForceRow]) -> list[ForceRow]:
    """The row of the greatest My in each sense that has any."""
    peaks = [(sign, max(rows, key=lambda row: sign * force_of(row, "My"))) for sign in (1, -1)]
    return [row for sign, row in peaks if sign * force_of(row, "My") > 0]


@function
def on_its_side(section: Section) -> Section:
    if section.shape != "rectangle":
        raise Missing("section", why=_RECTANGLES)
    return Section.model_construct(width=section.height, height=section.width)


@function
def steel_on_side(context: Context, element: Element, case: ForceRow) -> Area:
    """The bars in the third of the width that My stretches."""
    bars = bars_at(context, element, sections(context, element, None, case)[0])
    sign, width = -1 if force_of(case, "My") > 0 else 1, context.need(element, "section").width
    return sum(bar.area for bar in bars if sign * bar.x > width / 6)
