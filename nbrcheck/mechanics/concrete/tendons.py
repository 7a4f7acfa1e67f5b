"""Where the tendons pass at a section, and their force after friction and draw-in."""

from __future__ import annotations

import math
from bisect import bisect_right
from dataclasses import dataclass
from typing import Literal, NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.outline import edges
from nbrcheck.mechanics.plane import to_segment
from nbrcheck.model import Element
from nbrcheck.model.record import Area, Coordinate, Force, Gauge, Offset, Size, fold
from nbrcheck.model.tendons import Prestressing, Tendon
from nbrcheck.model.text import Text

#: Seven-wire strands as sold: nominal diameter in mm, and the area in mm² that their rated strength refers to.
_STRAND_AREAS = {9.5: 55, 11.0: 74, 12.7: 99, 15.2: 140, 15.7: 150}
_THICKEST_WIRE = 9e-3
_MIDSPAN = {"midspan", "mid", "middle", "centre", "center", "span", "meio", "meiodovao", "meiovao", "centro", "vao"}

_CATALOGUE = Text(
    "A Ø{d} mm strand is taken to have {area} cm² (tendons.strand_area)",
    "Adotada a área de {area} cm² para a cordoalha de Ø{d} mm (tendons.strand_area)",
)
_OVERFULL = Text("it is more than a circle of that diameter", "é maior que a do círculo desse diâmetro")
_AT_MIDSPAN = Text("Forces with no x are taken at mid-span", "Esforços sem x foram tomados no meio do vão")
_NO_X = Text("the tendons vary along the member", "os cabos variam ao longo da peça")
_OFF_PATH = Text("the section is beyond the tendon's path", "a seção está fora do traçado do cabo")
_OUTSIDE = Text("the tendon lies outside the section", "o cabo está fora da seção")
_NONE_BONDED = Text("every strand is sleeved at this section", "todas as cordoalhas estão isoladas nesta seção")
_NO_CURVE = Text("the straight ends leave no room for the curve", "os trechos retos não deixam espaço para a curva")
_CENTRED = Text(
    "The tendons are taken as centred in the section (tendons.positions)",
    "Os cabos foram considerados centrados na seção (tendons.positions)",
)
_PER_METRE = Text(
    "The count of tendons is taken as per metre (tendons.spacing)",
    "O número de cabos foi tomado por metro (tendons.spacing)",
)


class Placed(NamedTuple):
    """Tendon steel at a point, from the centre of the section's bounding box. `number` is of whole tendons."""

    x: float
    y: float
    area: float
    bonded: bool
    tendon: Tendon
    number: float


@dataclass(frozen=True)
class Cables:
    """The tendons that act at one section. Heights are above the soffit; `x` is None at an unmeasured mid-span."""

    x: Coordinate | None
    Ap: Area
    count: float
    lowest: Size
    highest: Size
    _points: tuple[Placed, ...]
    _depth: float

    @property
    def tendons(self) -> list[Tendon]:
        return list({id(point.tendon): point.tendon for point in self._points}.values())

    def points(self) -> tuple[Placed, ...]:
        return self._points

    def resultant(self, forces: list[float]) -> Resultant:
        """From the force of one tendon at each point."""
        shares = tuple(force * point.number for force, point in zip(forces, self._points, strict=True))
        y = sum(share * point.y for share, point in zip(shares, self._points, strict=True)) / sum(shares)
        return Resultant(sum(shares), y + self._depth / 2, shares)


@dataclass(frozen=True)
class Resultant:
    """The force of all the tendons, and its height above the soffit."""

    P: Force
    height: Size
    _shares: tuple[float, ...]

    def shared(self, total: float) -> list[float]:
        """Another force, split among the points as this one is."""
        return [total * share / self.P for share in self._shares]


@function
def prestress_kind(element: Element, tendon: Tendon) -> Prestressing:
    if kind := tendon.prestressing or element.prestressing:
        return kind
    raise Missing("prestressing")


@function
def is_pretensioned(element: Element) -> bool:
    """Whether any of its prestress is pretensioned."""
    if element.tendons:
        return "pretensioned" in [prestress_kind(element, tendon) for tendon in element.tendons]
    if element.prestressing is None:
        raise Missing("prestressing")
    return element.prestressing == "pretensioned"


@function
def tendons_of(element: Element) -> list[Tendon]:
    if not element.tendons:
        raise Missing("tendons")
    return element.tendons


@function
def tendon_form(tendon: Tendon) -> Literal["strand", "wire", "bar"]:
    if tendon.steel and tendon.steel.form:
        return tendon.steel.form
    return "wire" if tendon.diameter and tendon.diameter <= _THICKEST_WIRE else "strand"


@function
def tendon_area(context: Context, tendon: Tendon) -> Area:
    """The steel of one tendon."""
    if tendon.area:
        if tendon.diameter and tendon.area > 1.02 * tendon.strands * math.pi * tendon.diameter**2 / 4:
            raise Missing("tendons.strand_area", why=_OVERFULL)
        return tendon.area
    if tendon.diameter and tendon_form(tendon) != "strand":
        return tendon.strands * math.pi * tendon.diameter**2 / 4
    size = round((tendon.diameter or 0) * 1e3, 1)
    if size not in _STRAND_AREAS:
        raise Missing("tendons.strand_area")
    context.assume(_CATALOGUE.fill(d=size, area=_STRAND_AREAS[size] / 100))
    return tendon.strands * _STRAND_AREAS[size] * 1e-6


@function
def jacking_force(context: Context, tendon: Tendon) -> Force:
    return tendon.stress * tendon_area(context, tendon) if tendon.stress else float(context.need(tendon, "force"))


def member_length(element: Element) -> float:
    if length := element.length or element.span:
        return length
    raise Missing("span")


def member_depth(element: Element) -> float:
    """The depth of the section that is prestressed, without any slab cast later."""
    if element.per_metre and element.thickness:
        return element.thickness
    if element.section and element.section.height and not element.per_metre:
        return element.section.height
    if element.properties:
        return element.properties.y_bottom + element.properties.y_top
    raise Missing("thickness" if element.per_metre else "section")


def is_midspan(section: str | None) -> bool:
    return section is None or fold(section) in _MIDSPAN


def tendon_height(element: Element, tendon: Tendon, x: float | None) -> float:
    """Of a tendon given by `height` or `profile`. The parabola runs on, tangent, into its straight ends."""
    if tendon.profile:
        if x is None:
            x = (tendon.profile[0][0] + tendon.profile[-1][0]) / 2
        if not tendon.profile[0][0] - 1e-6 <= x <= tendon.profile[-1][0] + 1e-6:
            raise Missing("tendons.profile", why=_OFF_PATH)
        return interpolated([at for at, _ in tendon.profile], [y for _, y in tendon.profile], x)
    if tendon.height is None:
        raise Missing("tendons.height")
    if x is None or tendon.end_height is None:
        return tendon.height
    half, straight = member_length(element) / 2, tendon.straight_ends or 0.0
    away, curved = abs(x - half), half - straight
    if away > half + 1e-6:
        raise Missing("length", why=_OFF_PATH)
    if curved <= 0:
        raise Missing("tendons.straight_ends", why=_NO_CURVE)
    rise = min(away, curved) ** 2 + 2 * curved * max(away - curved, 0)
    return tendon.height + (tendon.end_height - tendon.height) * rise / (curved**2 + 2 * curved * straight)


def interpolated(xs: list[float], ys: list[float], x: float) -> float:
    n = min(max(bisect_right(xs, x), 1), len(xs) - 1)
    return ys[n - 1] + (ys[n] - ys[n - 1]) * (x - xs[n - 1]) / (xs[n] - xs[n - 1])


def _spots(context: Context, element: Element, tendon: Tendon, x: float | None) -> list[tuple[float, float]]:
    if tendon.positions:
        return tendon.positions
    if tendon.ring_diameter:
        turns = [2 * math.pi * n / tendon.count for n in range(tendon.count)]
        radius = tendon.ring_diameter / 2 if tendon.count > 1 else 0.0
        return [(radius * math.sin(turn), radius * math.cos(turn)) for turn in turns]
    if element.kind in ("pile", "column") and tendon.height is None and not tendon.profile:
        context.assume(_CENTRED)
        return [(0.0, 0.0)]
    return [(0.0, tendon_height(element, tendon, x) - member_depth(element) / 2)]


def _is_sleeved(element: Element, tendon: Tendon, x: float | None) -> bool:
    return bool(tendon.debonded and x is not None and min(x, member_length(element) - x) < tendon.debonded)


def placed(context: Context, element: Element, x: float | None) -> list[Placed]:
    """The tendons that act at `x`, or at mid-span; in a slab, those of a one-metre strip."""
    found = []
    for tendon in tendons_of(element):
        if _is_sleeved(element, tendon, x):
            continue
        number = float(tendon.count)
        if element.per_metre and tendon.spacing:
            number = 1 / tendon.spacing
        elif element.per_metre:
            context.assume(_PER_METRE)
        spots = _spots(context, element, tendon, x)
        if any(abs(y) >= member_depth(element) / 2 for _, y in spots):
            raise Missing("tendons.positions" if tendon.positions else "tendons.height", why=_OUTSIDE)
        number /= len(spots)
        area, bonded = number * tendon_area(context, tendon), prestress_kind(element, tendon) != "unbonded"
        found += [Placed(*spot, area, bonded, tendon, number) for spot in spots]
    return found


@function(cached=True)
def cables_at(context: Context, element: Element, x: Coordinate | None, section: str | None) -> Cables:
    """The tendons at the section that a row of forces names."""
    if x is None and any(tendon.is_curved or tendon.debonded for tendon in tendons_of(element)):
        if not is_midspan(section) or (section is None and element.continuous) or element.cantilever:
            raise Missing("forces.x", why=_NO_X)
        if section is None:
            context.assume(_AT_MIDSPAN)
    points, depth = placed(context, element, x), member_depth(element)
    if not points:
        raise Missing("tendons.debonded", why=_NONE_BONDED)
    return Cables(
        x,
        sum(point.area for point in points),
        sum(point.number for point in points),
        min(point.y - _outer_diameter(element, point.tendon) / 2 for point in points) + depth / 2,
        max(point.y + _outer_diameter(element, point.tendon) / 2 for point in points) + depth / 2,
        tuple(points),
        depth,
    )


def _outer_diameter(element: Element, tendon: Tendon) -> Gauge:
    return tendon.duct_diameter or element.duct_diameter or (tendon.diameter or 0) * math.sqrt(tendon.strands)


@function
def tendon_slope(element: Element, cables: Cables, forces: Resultant) -> float:
    """How steeply the tendons' resultant rises or falls along the member."""
    if cables.x is None:
        return 0.0
    slope = 0.0
    for point, share in zip(cables.points(), forces.shared(1.0), strict=True):
        if point.tendon.is_curved:
            start, end = tendon_extent(element, point.tendon)
            a, b = max(cables.x - 1e-3, start), min(cables.x + 1e-3, end)
            slope += (
                share * (tendon_height(element, point.tendon, b) - tendon_height(element, point.tendon, a)) / (b - a)
            )
    return abs(slope)


def tendon_extent(element: Element, tendon: Tendon) -> tuple[float, float]:
    return (tendon.profile[0][0], tendon.profile[-1][0]) if tendon.profile else (0.0, member_length(element))


@function
def declares(cables: Cables, stage: Literal["initial", "final"]) -> bool:
    """Whether the design gives every tendon's force, or its losses, at that stage."""
    return all(_declared(point.tendon, stage) != (None, None) for point in cables.points())


def _declared(tendon: Tendon, stage: str) -> tuple[float | None, float | None]:
    if stage == "initial":
        return tendon.initial_force, tendon.immediate_losses
    return tendon.final_force, tendon.total_losses


@function
def declared_force(context: Context, cables: Cables, stage: Literal["initial", "final"]) -> Resultant:
    forces = []
    for point in cables.points():
        force, losses = _declared(point.tendon, stage)
        if force is None and losses is None:
            raise Missing(f"tendons.{stage}_force")
        forces.append(force or jacking_force(context, point.tendon) * (1 - (losses or 0)))
    return cables.resultant(forces)


@function
def tendon_clearances(element: Element) -> list[Offset]:
    """From the outside of each duct or strand to the nearest face, wherever the model places it."""
    try:
        depth = member_depth(element)
    except Missing:
        return []
    found = []
    for tendon in element.tendons or ():
        heights = [tendon.height, tendon.end_height, *(y for _, y in tendon.profile or ())]
        gaps = [min(y, depth - y) for y in heights if y is not None]
        if tendon.ring_diameter:
            gaps.append((depth - tendon.ring_diameter) / 2)
        if element.section and not element.per_metre:
            faces = edges(element.section.outlines[0])
            gaps += [to_segment(point, *face) for point in tendon.positions or () for face in faces]
        found += [round(gap - _outer_diameter(element, tendon) / 2, 4) for gap in gaps]
    return found
