"""What the forces of a member ask of its bars where they end: at a beam's supports and at a column's foot."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from itertools import pairwise
from operator import itemgetter
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bars_by_role import any_with_role, with_role
from nbrcheck.mechanics.concrete.outline import sides
from nbrcheck.mechanics.concrete.spans import support_faces
from nbrcheck.mechanics.force_rows import forces
from nbrcheck.model import BarGroup, Element, ForceRow, Place
from nbrcheck.model.detailing import SupportFaces
from nbrcheck.model.forces import State
from nbrcheck.model.record import Area, Force, Moment, Size
from nbrcheck.model.text import Text

#: Where the model gives no faces, bars that come this near an end of the beam reach its support. Metres.
_AT_END = 0.1


@dataclass(frozen=True, slots=True)
class Demand:
    """The largest forces that pull on the bars of one face at one support, and the steel anchored there."""

    PATH: ClassVar[str] = "forces."

    M: Moment | None = None
    V: Force | None = None
    N: Force | None = None
    As: Area | None = None
    d: Size | None = None
    #: Whether a row at the support has a positive moment.
    sags: bool = False
    #: Whether these forces surely act on this anchorage, and are not only the most that could.
    sure: bool = False


@dataclass(frozen=True, slots=True)
class SpanEnd:
    """One end of one span: the bottom steel at the support's face, and the most in the span."""

    PATH: ClassVar[str] = "forces."

    As: Area
    As_span: Area
    interior: bool
    #: The largest positive moment of the span, if rows are placed in it.
    M_span: Moment | None
    #: At the support: the largest negative and positive moments, shear and tension.
    hogging: Moment | None
    sagging: Moment
    V: Force | None
    N: Force
    #: False when no row lies at the support, and the beam's largest shear stands in.
    located: bool
    bar: BarGroup
    label: str
    place: Place | None
    _rows: list[ForceRow]
    #: Whether its forces are extremes that may never act together.
    enveloped: bool = False


_ENVELOPE = re.compile(r"^(m[aá]x|m[ií]n|env)|\b(m[aá]x|m[ií]n)\w*$", re.IGNORECASE)
_UNKNOWN = [Demand()]
_NO_LENGTH = Text("needed to tell which bars reach the supports", "necessário para saber que barras chegam aos apoios")


def _rows(context: Context, element: Element, state: State = "uls") -> list[ForceRow]:
    if not element.forces:
        return []
    try:
        return forces(context, element, state)
    except Missing:
        return []


@function(cached=True)
def wholly_compressed(context: Context, element: Element) -> bool:
    """Whether no row of forces puts any of the uncracked section in tension."""
    section = context.need(element, "section")
    rows = _rows(context, element) or forces(context, element, "characteristic")
    x0, y0, area, Ix, Iy = section.centroid_x, section.centroid_y, section.area, section.inertia_x, section.inertia_y
    corners = [(x - x0, y - y0) for x, y in section.outlines[0]]
    for row in rows:
        mean, Mx, My = context.need(row, "N") / area, row.M or 0, row.My or 0
        if any(mean + Mx * y / Ix + My * x / Iy <= 0 for x, y in corners):
            return False
    return True


@function(cached=True)
def surely_pulled(context: Context, element: Element) -> bool:
    """Whether a design row stretches some of a column's bars: it pulls, or its force lies outside the section."""
    if element.kind != "column" or element.section is None:
        return False
    width, height = sides(element.section)
    return any(
        row.N is not None and (row.N < 0 or max(abs(row.M or 0) / height, abs(row.My or 0) / width) > row.N / 2)
        for row in _rows(context, element)
    )


def _faces(element: Element) -> list[SupportFaces]:
    if faces := support_faces(element):
        return faces
    length = element.length or element.span
    if not length or any(group.measured for group in element.reinforcement or ()):
        return []
    return [SupportFaces(start=0.0, end=_AT_END), SupportFaces(start=length - _AT_END, end=length)]


def _rows_at(context: Context, element: Element, rows: list[ForceRow], faces: SupportFaces) -> list[ForceRow]:
    """Those over the support; else the nearest, within half the beam's depth of it. `rows` are its design ones."""
    start, end = faces.start, faces.end

    def find() -> list[ForceRow]:
        placed = [
            (start - x if x < start else x - end if x > end else 0, row) for row in rows if (x := row.x) is not None
        ]
        reach = (element.section.height or 0) / 2 if element.section else 0
        nearest = min([reach, *map(itemgetter(0), placed)]) + 1e-6
        return [row for gap, row in placed if gap <= nearest]

    return context.once((_rows_at, id(element), start, end), find, context.element_cache)


def _passes(group: BarGroup, low: float, high: float) -> bool:
    """Whether the bars reach into the stretch from `low` to `high`."""
    return (group.start is None or group.start <= high) and (group.end is None or group.end >= low)


def _largest(values: list[float | None], sign: int = 0) -> float | None:
    """The largest size among the values of that sign, or of either; None when no row has the force."""
    if not (given := [value for value in values if value is not None]):
        return None
    return max(sign * (max(given) if sign > 0 else min(given)), 0) if sign else max(map(abs, given))


def _area(groups: list[BarGroup]) -> float:
    return sum(group.bars.area or 0 for group in groups if group.bars)


@function
def demands(context: Context, element: Element, bar: BarGroup) -> list[Demand]:
    """One for each support that a beam's bottom or top bars reach.

    Unless every such support has rows of its own, there is one, with the largest forces of the whole beam.
    """
    rows = _rows(context, element) if element.kind == "beam" and bar.role in ("bottom", "top") else []
    if not rows or any(row.T or row.My for row in rows):
        return _UNKNOWN
    bottom, interior = bar.role == "bottom", bool(bar.anchorage and bar.anchorage.interior)
    fellows = [group for group in any_with_role(element, [bar.role or "bottom"]) if group.anchorage]
    depth = bar.effective_depth or element.effective_depth or (element.section and 0.8 * (element.section.height or 0))
    faces = [each for each in _faces(element) if _passes(bar, each.start, each.end)]
    faces = [each for each in faces if not bottom or bool(each.interior) == interior] or faces
    if faces and bar.anchorage and (at := bar.anchorage.at) is not None:
        faces = [min(faces, key=lambda each: min(abs(each.start - at), abs(each.end - at)))]
    # The sagging moment of a simple span acts away from its supports.
    simple = element.continuous is False and not element.cantilever
    local = [_rows_at(context, element, rows, each) for each in faces]

    def demand(rows: list[ForceRow], groups: list[BarGroup], located: bool) -> Demand:
        M = _largest([row.M for row in rows], 1 if bottom else -1)
        V = _largest([row.V for row in rows]) if bottom else 0.0
        M = (M or 0.0 if bottom else M) if located else 0.0 if bottom and simple else M or None
        sure = located or (simple if bottom else bool(element.cantilever) or not (element.continuous or bar.measured))
        N = _largest([row.N for row in rows], -1) or 0.0
        return Demand(M, V, N, _area(groups) or None, depth or None, located and bottom and bool(M), sure)

    if faces and all(local):
        return [
            demand(near, [group for group in fellows if _passes(group, each.start, each.end)], True)
            for each, near in zip(faces, local, strict=True)
        ]
    together = [group for group in fellows if (group.start, group.end) == (bar.start, bar.end)]
    sags = any((row.M or 0) > 0 for near in local for row in near)
    return [Demand(sags=True)] if sags else [demand(rows, together, False)]


@function(cached=True)
def span_ends(context: Context, element: Element) -> list[SpanEnd]:
    """Both ends of each span between two supports. Bars with no `start` or `end` run the whole length."""
    groups, faces = with_role(context, element, ["bottom", "longitudinal"]), _faces(element)
    for group in groups:
        context.need(context.need(group, "bars"), "area")
    rows = _rows(context, element)
    if not faces:
        if any(group.measured for group in groups):
            raise Missing("support_faces" if element.supported_by else "supported_by")
        if any(group.start is not None or group.end is not None for group in groups):
            raise Missing("length", why=_NO_LENGTH)
        return [_span_end(context, element, groups, rows, None, 0.0, (-math.inf, math.inf))]
    return [
        _span_end(context, element, groups, rows, support, face, (left.end, right.start))
        for left, right in pairwise(faces)
        if right.start - left.end > _AT_END
        for support, face in ((left, left.end), (right, right.start))
    ]


@function
def pulled_ends(context: Context, element: Element, arm: Size | None) -> list[SpanEnd]:
    """The end supports at which the bottom bars are pulled. A hogging moment over V times `arm` relieves them.

    It does so only in its own row, or for a shear that is given with no moment.
    """
    found = []
    for end in span_ends(context, element):
        if end.interior:
            continue
        if not (arm and end.hogging and end.V is not None and end.hogging > arm * end.V):
            found.append(end)
        elif rows := [row for row in end._rows if row.M is not None and arm * abs(row.V or 0) > -row.M]:
            V, N = _largest([row.V for row in rows]), _largest([row.N for row in rows], -1)
            enveloped = all(_ENVELOPE.search(row.case or "") for row in end._rows)
            found.append(replace(end, V=V or 0.0, N=N or 0.0, enveloped=enveloped))
    return found


def _span_end(
    context: Context,
    element: Element,
    groups: list[BarGroup],
    rows: list[ForceRow],
    support: SupportFaces | None,
    face: float,
    span: tuple[float, float],
) -> SpanEnd:
    def steel_at(z: float) -> float:
        # Of bars spread round the section, half are in the lower half.
        here = [group for group in groups if _passes(group, z, z)]
        return sum(_area([group]) / (1 if group.role == "bottom" else 2) for group in here)

    low, high = span
    starts = [group.start + 1e-4 for group in groups if group.start is not None and low < group.start < high]
    first = low + 1e-4 if support else 0.0
    near = _rows_at(context, element, rows, support) if support else []
    located = any(row.V is not None for row in near)
    within = [row.M for row in rows if row.x is None or low < row.x < high]
    bar = next((group for group in groups if _passes(group, face, face)), groups[0])
    return SpanEnd(
        As=steel_at(face + (1e-4 if face == low else -1e-4)),
        As_span=max(steel_at(z) for z in (first, *starts)),
        interior=bool(support and support.interior),
        M_span=_largest(within, 1) or None,
        hogging=_largest([row.M for row in near], -1),
        sagging=_largest([row.M for row in near], 1) or 0.0,
        V=_largest([row.V for row in (near if located else rows)]),
        N=_largest([row.N for row in (near if located else rows)], -1) or 0.0,
        located=located,
        bar=bar,
        label=f"x = {face if support_faces(element) else 0 if face == low else face + _AT_END:.4g} m"
        if support
        else "",
        place=bar.anchorage.place if bar.anchorage and bar.anchorage.place else bar.place,
        _rows=near,
    )
