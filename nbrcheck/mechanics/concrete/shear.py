"""The web and the stirrups that resist a row's shear and torsion."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial
from typing import Annotated, ClassVar, Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import FACES, Face, crosses, groups_of, layers_of, stirrups_at
from nbrcheck.mechanics.concrete.demands import force_of, peak_of
from nbrcheck.mechanics.concrete.layout import bars_at, depth, sections
from nbrcheck.mechanics.concrete.outline import is_strip, section_of, sides
from nbrcheck.model import BarGroup, Element, ForceRow, Section
from nbrcheck.model.record import Area, Moment, Quantity, Size
from nbrcheck.model.text import Text

PerLength = Annotated[float, Quantity("cm2/m")]
Axis = Literal["y", "x"]

#: Bars that come this near an end of the member are in its support. Metres.
_AT_END = 0.3
_NO_STIRRUPS = Text("no stirrups are given", "não há estribos informados")
_TWO_LEGS = Text("The stirrups are taken to have two legs (legs)", "Admitiram-se estribos de dois ramos (legs)")
_WEB_ONLY = Text("Only the web is taken to resist torsion", "Só a alma foi considerada resistente à torção")
_NO_TUBE = Text("torsion of this shape is not covered", "a torção desta forma de seção não é tratada")


@dataclass(frozen=True)
class Links:
    """The stirrups at a section. Where the model leaves open which those are, `bar` is the weakest group."""

    PATH: ClassVar[str] = "reinforcement."

    #: Of one leg, and of all legs.
    leg: PerLength
    Asw: PerLength
    #: How many times stronger the strongest group is that could be meant.
    best: float
    _bar: BarGroup

    @property
    def bar(self) -> BarGroup:
        return self._bar


@function(cached=True)
def shear_axes(rows: list[ForceRow]) -> list[Axis]:
    """The directions that any row has shear in; y if none has."""
    names: tuple[tuple[Axis, str], ...] = (("y", "V"), ("x", "Vx"))
    if all(row.V is None and row.Vx is None for row in rows):
        raise Missing("forces.V")
    return [axis for axis, name in names if any(force_of(row, name) for row in rows)] or ["y"]


@function
def stirrups_of(context: Context, element: Element) -> list[BarGroup]:
    if found := groups_of(context, element, ("stirrup",)):
        return found
    raise Missing("reinforcement", why=_NO_STIRRUPS if element.reinforcement else None)


@function
def links_of(context: Context, element: Element, bar: BarGroup) -> Links:
    """In a slab or wall, `legs` is the number in a metre's width."""
    leg = context.need(bar, "bars").area_per_length
    if leg is None:
        raise Missing("reinforcement.bars.spacing")
    if bar.legs is None and not is_strip(element):
        context.assume(_TWO_LEGS)
        return Links(leg, 2 * leg, 1.0, bar)
    return Links(leg, context.need(bar, "legs") * leg, 1.0, bar)


@function(cached=True)
def links_at(context: Context, element: Element, case: ForceRow) -> Links:
    """Groups that overlap are not added up."""
    groups = context.once((stirrups_of, id(element)), partial(stirrups_of, context, element), context.element_cache)
    groups = groups if case.x is None else stirrups_at(groups, case.x)
    key = _weakest, id(element), *map(id, groups)
    return context.once(key, partial(_weakest, context, element, groups), context.element_cache)


def _weakest(context: Context, element: Element, groups: list[BarGroup]) -> Links:
    found = sorted((links_of(context, element, group) for group in groups), key=lambda links: links.Asw)
    return Links(found[0].leg, found[0].Asw, found[-1].Asw / found[0].Asw, found[0].bar)


@function
def rows_along(bar: BarGroup, rows: list[ForceRow]) -> list[ForceRow]:
    """The rows that may act where these stirrups are: those of their stretch, and the next on each side."""
    placed = [row.x for row in rows if row.x is not None]
    low = max((x for x in placed if bar.start is not None and x <= bar.start), default=-math.inf)
    high = min((x for x in placed if bar.end is not None and x >= bar.end), default=math.inf)
    return [row for row in rows if row.x is None or low <= row.x <= high]


@function(cached=True)
def shear_face(context: Context, element: Element, case: ForceRow, across: bool) -> Face:
    """The face in tension; with no moment, the one that has bars, the bottom first."""
    if M := force_of(case, "My" if across else "M"):
        return "bottom" if M > 0 else "top"
    try:
        faces = {layer.face for layer in layers_of(context, element, across)}
    except Missing:
        faces = set()
    order = FACES[::-1] if element.cantilever else FACES
    return next((face for face in order if face in faces), order[0])


@function(cached=True)
def depth_along_x(context: Context, element: Element, case: ForceRow) -> Size:
    """The effective depth of a member for shear along x: to its outermost bars."""
    section = section_of(context, element)
    if element.effective_depth and element.kind != "beam":
        return sides(section)[0] - (sides(section)[1] - depth(context, element, "bottom", case))
    xs = [bar.x for bar in bars_at(context, element, sections(context, element, None, case)[0])]
    return sides(section)[0] / 2 + min(max(xs), -min(xs))


@function(cached=True)
def peak_moment(context: Context, rows: list[ForceRow], name: Literal["M", "My", "T"]) -> Moment:
    return peak_of(rows, name)


@function(cached=True)
def bar_circle(context: Context, element: Element, case: ForceRow) -> Size:
    """The diameter of the circle through the bars of a round section."""
    bars = bars_at(context, element, sections(context, element, None, case)[1])
    if not bars:
        raise Missing("reinforcement")
    return 2 * sum(math.hypot(bar.x, bar.y) for bar in bars) / len(bars)


@dataclass(frozen=True)
class Tube:
    """The outline that resists torsion. `wall` is the thickest equivalent wall: A/u, or a hollow section's own."""

    b: Size
    h: Size
    wall: Size
    _is_round: bool


@function
def tube_of(context: Context, section: Section) -> Tube:
    if section.shape == "polygon":
        raise Missing("section", why=_NO_TUBE)
    if section.shape in ("T", "I"):
        context.assume(_WEB_ONLY)
    b, h = section.width or 0, section.height or 0
    real = section.wall or ((b - section.inner_diameter) / 2 if section.inner_diameter else math.inf)
    return Tube(b, h, min(b * h / (2 * (b + h)), real), section.is_round)


@function
def enclosed(tube: Tube, inset: Size) -> Area:
    """Inside the line that runs half of `inset` from the faces."""
    return (math.pi / 4 if tube._is_round else 1) * max(tube.b - inset, 0) * max(tube.h - inset, 0)


@function
def girth(tube: Tube, inset: Size) -> Size:
    return (math.pi / 4 if tube._is_round else 1) * 2 * (tube.b + tube.h - 2 * inset)


@function
def side_steel(context: Context, element: Element, case: ForceRow, diameters: float = 0.0) -> Area:
    """The longitudinal bars of role torsion or skin at a row's section; with no `x`, those that run all along.

    A bar that stops within the member counts in proportion over so many `diameters` from its tip.
    """

    def anchored(group: BarGroup, size: float) -> float:
        x, last = case.x, (element.length or math.inf) - _AT_END
        tips = [tip for tip in (group.start, group.end) if tip is not None and _AT_END < tip < last]
        return min([1.0, *(abs(x - tip) / (diameters * size) for tip in tips)]) if diameters and x is not None else 1.0

    groups = groups_of(context, element, ("torsion", "skin"))
    if case.x is not None:
        groups = [group for group in groups if crosses(group, min(case.x, (element.length or math.inf) - 1e-6))]
    else:
        groups = [g for g in groups if not g.start and (g.end is None or g.end >= (element.length or math.inf))]
    return sum((group.bars.area or 0) * anchored(group, group.bars.diameter) for group in groups if group.bars)


@function
def reaches(bar: BarGroup, case: ForceRow, margin: Size) -> bool:
    """Whether the stirrups come within `margin` of the row's section; a row with no `x` may be anywhere."""
    return case.x is None or (bar.start or 0) - margin <= case.x <= (math.inf if bar.end is None else bar.end) + margin
