"""Figures of a concrete section: its bars and cover, and its interaction diagrams."""

from __future__ import annotations

import math
from contextlib import suppress

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import Face, Layer
from nbrcheck.mechanics.concrete.demands import force_of
from nbrcheck.mechanics.concrete.layout import bars_at, layers_at, sections
from nbrcheck.mechanics.concrete.outline import inset, is_strip, section_of
from nbrcheck.mechanics.concrete.resistance import Ultimate, resistance
from nbrcheck.mechanics.concrete.solver import Bent
from nbrcheck.mechanics.concrete.tendons import placed
from nbrcheck.mechanics.figure import Figure, Mark, Panel
from nbrcheck.model import Element, ForceRow, Section
from nbrcheck.model.record import Force, Moment, Offset
from nbrcheck.model.text import Text

_STEPS = 40
_SECTION = Text("Section {size}", "Seção {size}")
_STRIP = Text("Strip 1 m wide and {h} cm thick", "Faixa de 1 m de largura e {h} cm de espessura")
_COVER = Text("Cover {c} mm", "Cobrimento de {c} mm")
_NEUTRAL = Text("Neutral axis, x = {x} cm", "Linha neutra, x = {x} cm")
_TENDONS = Text("Tendons", "Cabos de protensão")
_DIAGRAM = Text("{section}, and its interaction diagram", "{section} e seu diagrama de interação")
_RESISTANCE = Text("Resistance", "Resistência")
_AT_N = Text("Resistance under {N} kN", "Resistência sob {N} kN")
_GIVEN = Text("Forces as given", "Esforços informados")
_GOVERNING = Text("Governing design forces", "Esforços de cálculo críticos")


def _same(text: str) -> Text:
    return Text(text, text.replace(".", ","))


@function
def section_figure(
    context: Context,
    element: Element,
    case: ForceRow | None = None,
    secondary: bool = False,
    face: Face | None = None,
    x: Offset | None = None,
) -> Figure:
    """The section with its cover and whatever bars can be placed. `x` is the neutral axis, with `face` in tension."""
    section = section_of(context, element)
    marks = _concrete(element, section)
    with suppress(Missing):
        z, _ = sections(context, element, face, case, secondary)
        marks += _bars(context, element, z, secondary)
    with suppress(Missing):
        points = placed(context, element, case.x if case else None)
        marks.append(Mark("dot", [(point.x, point.y) for point in points], "series1", _TENDONS))
    half = (section.height or 0) / 2
    slab = (element.composite and element.composite.thickness) or 0
    if x and face and x < 2 * half + slab:
        y, reach = half + slab - x if face == "bottom" else x - half, 1.1 * max(u for u, _ in section.outlines[0])
        marks.append(Mark("line", [(-reach, y), (reach, y)], "demand", _NEUTRAL.fill(x=x * 100), dashed=True))
    caption = _STRIP.fill(h=half * 200) if is_strip(element) else _SECTION.fill(size=_same(section.label))
    return Figure(caption, [Panel(marks)])


def _concrete(element: Element, section: Section) -> list[Mark]:
    outer, *holes = section.outlines
    marks = [Mark("polygon", outer, "concrete"), *(Mark("polygon", hole, "void") for hole in holes)]
    half = (section.height or 0) / 2
    if (slab := element.composite) and slab.width and slab.thickness:
        x, y = slab.width / 2, half + slab.thickness
        marks.append(Mark("polygon", [(-x, half), (x, half), (x, y), (-x, y)], "concrete"))
    measured = [group.cover for group in element.reinforcement or () if group.cover is not None]
    cover = min(measured, default=element.cover)
    if cover and 2 * cover < section.least_side:
        label = _COVER.fill(c=cover * 1000)
        if is_strip(element):
            top = half - (cover if element.top_cover is None else element.top_cover)
            marks.append(Mark("line", [(-0.5, cover - half), (0.5, cover - half)], "guide", label, dashed=True))
            marks.append(Mark("line", [(-0.5, top), (0.5, top)], "guide", dashed=True))
        else:
            ring = inset(outer, cover)
            marks.append(Mark("line", [*ring, ring[0]], "guide", label, dashed=True))
    return marks


def _bars(context: Context, element: Element, z: float, secondary: bool) -> list[Mark]:
    spots: dict[float, list[tuple[float, float]]] = {}
    for bar in bars_at(context, element, z, secondary):
        count = max(1, round(bar.area / (math.pi * bar.diameter**2 / 4))) if is_strip(element) else 1
        spots.setdefault(bar.diameter, []).extend((bar.x + (n + 0.5) / count - 0.5, bar.y) for n in range(count))
    layers = layers_at(context, element, z, secondary)
    return [Mark("circle", points, "steel", _named(layers, size), size / 2) for size, points in sorted(spots.items())]


def _named(layers: list[Layer], diameter: float) -> Text:
    return _same("; ".join(each.label for layer in layers for each in layer.bars.sets if each.diameter == diameter))


@function
def interaction_figure(
    context: Context,
    element: Element,
    section: Ultimate,
    rows: list[ForceRow],
    case: ForceRow,
    N: Force,
    Mx: Moment,
    My: Moment,
) -> Figure:
    """N against M in the direction of the governing moment; for oblique bending, also Mx against My under its N."""
    drawing = section_figure(context, element, case)
    strip, size = is_strip(element), math.hypot(Mx, My)
    cos, sin = (Mx / size, My / size) if size else (1.0, 0.0)
    limits = resistance(section, 0, 1, 0, strip)
    low, high = -limits.NRd_tension, limits.NRd_compression
    levels = [low + (high - low) * (1 - math.cos(math.pi * n / _STEPS)) / 2 for n in range(_STEPS + 1)]
    curve = [(resistance(section, level, cos, sin, strip).MRd / 1e3, level / 1e3) for level in levels]
    curve += [(-resistance(section, level, -cos, -sin, strip).MRd / 1e3, level / 1e3) for level in levels[::-1]]
    given = []
    for row in rows:
        own = force_of(row, "M"), 0 if strip else force_of(row, "My")
        given.append((math.copysign(math.hypot(*own), own[0] * cos + own[1] * sin) / 1e3, force_of(row, "N") / 1e3))
    per = "/m" if strip else ""
    marks = [
        Mark("line", curve, "capacity", _RESISTANCE),
        Mark("dot", given, "series1", _GIVEN),
        Mark("dot", [(size / 1e3, N / 1e3)], "demand", _GOVERNING),
    ]
    panels = [*drawing.panels, Panel(marks, _same(f"M (kN·m{per})"), _same(f"N (kN{per})"))]
    if Mx and My and not section.is_turnable() and low < N < high:
        states = [Bent(section.versions()[0], math.pi * n / _STEPS).under(N) for n in range(2 * _STEPS + 1)]
        marks = [
            Mark("line", [(state.Mx / 1e3, state.My / 1e3) for state in states], "capacity", _AT_N.fill(N=N / 1e3)),
            Mark("dot", [(Mx / 1e3, My / 1e3)], "demand", _GOVERNING),
        ]
        panels.append(Panel(marks, _same("Mx (kN·m)"), _same("My (kN·m)")))
    return Figure(_DIAGRAM.fill(section=drawing.caption), panels)
