"""How bars lie beside one another, where the model declares them and does not measure them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.arrangement import Bar
from nbrcheck.mechanics.concrete.bar_layers import groups_of
from nbrcheck.mechanics.concrete.bars_by_role import overlap
from nbrcheck.mechanics.concrete.layout import bars_at
from nbrcheck.mechanics.concrete.outline import edge_width, is_strip, section_of
from nbrcheck.model import BarGroup, Element, Place
from nbrcheck.model.element import BLOCKS
from nbrcheck.model.record import Gauge
from nbrcheck.model.reinforcement import Clearance
from nbrcheck.model.text import Text

_MAIN = ("bottom", "top", "longitudinal", "tie", "secondary", "mesh", "skin")
#: Taken where the model gives no stirrup; the least gap between layers; and how coarsely d is usually rounded.
_THINNEST_STIRRUP, _LEAST_GAP, _ROUNDING = 0.005, 0.02, 0.005

_LAYERS_FROM_DEPTH = Text(
    "The effective depth leaves room for {n} layer(s) of bars (layers)",
    "A altura útil comporta {n} camada(s) de barras (layers)",
)
_ONE_LAYER = Text("The bars are taken to lie in one layer (layers)", "As barras foram dispostas em uma camada (layers)")
_OVER_PILES = Text(
    "The ties are taken to lie in a band 1.2 pile diameters wide (width)",
    "Os tirantes foram dispostos em faixa de 1,2 vez o diâmetro da estaca (width)",
)
_NO_BARS = Text("no longitudinal bars are given", "não há armadura longitudinal informada")


@dataclass(frozen=True, slots=True)
class Gap:
    """The least clear gap of some bars, side by side or between layers. `phi` is of a bar or its bundle."""

    PATH: ClassVar[str] = "reinforcement."

    clear_spacing: Clearance
    phi: Gauge
    between_layers: bool
    #: The field that could still make a miss pass: `layers` or `width`.
    open_field: str | None
    label: str
    place: Place | None = None


@function
def gap_groups(context: Context, element: Element) -> list[BarGroup]:
    """The groups whose spacing counts. A measured one with no gap has no bar beside it."""
    groups = groups_of(context, element, _MAIN)
    # A cap on one pile has no ties.
    if not groups and not (element.kind == "pile_cap" and len(element.supported_by or ()) == 1):
        raise Missing("reinforcement", why=_NO_BARS if element.reinforcement else None)
    return [group for group in groups if group.role != "skin" or group.measured]


@function
def gaps_of(context: Context, element: Element, bar: BarGroup) -> list[Gap]:
    phi = context.need(bar, "bars").diameter * math.sqrt(bar.bundle or 1)
    places, label = bar.places or {}, bar.label
    found = [
        Gap(gap, phi, name == "layer_spacing", None, label, places.get(name, bar.place))
        for name, gap in (("clear_spacing", bar.clear_spacing), ("layer_spacing", bar.layer_spacing))
        if gap is not None
    ]
    if bar.measured:
        return found
    try:
        declared = _declared(context, element, bar, phi)
    except Missing:
        if bar.clear_spacing is None:
            raise
        declared = None
    # A gap that is typed settles what the layout leaves open, and no more.
    if declared and (bar.clear_spacing is None or (declared[1] is None and declared[0] < bar.clear_spacing)):
        found.append(Gap(declared[0], phi, False, declared[1], label))
    return found


def _declared(context: Context, element: Element, bar: BarGroup, phi: float) -> tuple[float, str | None] | None:
    bars = context.need(bar, "bars")
    if bars.spacing and not bar.positions:
        return 1 / sum(1 / each.spacing for each in bars.sets if each.spacing) - phi, None
    if is_strip(element):
        return _in_band(context, element, bar, phi)
    if bar.positions or bar.role == "longitudinal":
        placed = bars_at(context, element, (bar.start or 0) + 1e-4)
        gaps = [_clear(a, b) for n, a in enumerate(placed) for b in placed[:n]]
        if bar.bundle and bar.bundle > 1 and not bar.positions:
            raise Missing("reinforcement.clear_spacing")
        gaps = [gap for gap in gaps if not bar.bundle or abs(gap) > 1e-3]
        open_field = None if bar.positions or element.bars_per_side or element.kind != "column" else "bars_per_side"
        return (min(gaps), open_field if len(placed) > 4 else None) if gaps else None
    return _in_beam(context, element, bar, phi)


def _clear(a: Bar, b: Bar) -> float:
    return math.hypot(a.x - b.x, a.y - b.y) - (a.diameter + b.diameter) / 2


def _sizes(context: Context, groups: list[BarGroup]) -> list[float]:
    """The width that each bar or bundle takes, the largest first."""
    found: list[float] = []
    for group in groups:
        bars, bundle = context.need(group, "bars"), group.bundle or 1
        context.need(bars, "count")
        for each in bars.sets:
            found += [each.diameter * min(bundle, 2)] * math.ceil(each.count / bundle)
    return sorted(found, reverse=True)


def _in_a_row(sizes: list[float], layers: int, room: float) -> float | None:
    row = sizes[: max(math.ceil(len(sizes) / layers), min(len(sizes), 2))]
    return (room - sum(row)) / (len(row) - 1) if len(row) > 1 else None


def _in_band(context: Context, element: Element, bar: BarGroup, phi: float) -> tuple[float, str | None] | None:
    room, open_field = bar.width, None if bar.layers else "layers"
    if room is None:
        piles = [e.section.least_side for e in context.graph.supports(element) if e.section and e.kind == "pile"]
        open_field = "width"
        if bar.role == "tie" and piles:
            room = 1.2 * min(piles)
            context.assume(_OVER_PILES)
        elif element.kind in BLOCKS and not element.per_metre:
            section = context.need(element, "section")
            side = {"x": section.height, "y": section.width}.get(bar.direction or "", section.least_side)
            room = side - 2 * context.need(element, "cover")
        else:
            room = (element.ribs and element.ribs.width) or 1.0
    if not bar.layers:
        context.assume(_ONE_LAYER)
    gap = _in_a_row(_sizes(context, [bar]), bar.layers or 1, room)
    return None if gap is None else (gap, None if bar.width and element.kind == "pile_cap" else open_field)


def _in_beam(context: Context, element: Element, bar: BarGroup, phi: float) -> tuple[float, str | None] | None:
    """Groups of one face that share a stretch share its layers, unless each has a depth of its own."""
    section = section_of(context, element)
    fellows = [
        group
        for group in groups_of(context, element, (bar.role or "",))
        if overlap(group, bar) and group.effective_depth == bar.effective_depth
    ]
    sizes = _sizes(context, fellows)
    if len(sizes) < 2:
        return None
    stirrups = [group.bars.diameter for group in groups_of(context, element, ("stirrup",)) if group.bars]
    side = bar.cover or context.need(element, "cover") + max(stirrups, default=_THINNEST_STIRRUP)
    room = bar.width or edge_width(section, bar.role == "top") - 2 * side
    layers, depth = max(group.layers or 0 for group in fellows), bar.effective_depth or element.effective_depth
    if not layers and depth and not element.composite:
        spare = (section.height or 0) - depth - side - phi / 2 + _ROUNDING
        pitch = phi + max(phi, _LEAST_GAP)
        # The fewest bars in the fullest layer, with the rest stacked above, that keeps the centroid within `spare`.
        for per_row in range(2, len(sizes) + 1):
            if sum(n // per_row for n in range(len(sizes))) * pitch / len(sizes) <= spare or per_row == len(sizes):
                context.assume(_LAYERS_FROM_DEPTH.fill(n=math.ceil(len(sizes) / per_row)))
                return (room - sum(sizes[:per_row])) / (per_row - 1), None
    if not layers:
        context.assume(_ONE_LAYER)
    gap = _in_a_row(sizes, layers or 1, room)
    return None if gap is None else (gap, None if layers or len(sizes) == 2 else "layers")
