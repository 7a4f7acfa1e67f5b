"""Where each bar lies in a section: as given, or as a detailer would place it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import FACES, Face, Layer, layers_of
from nbrcheck.mechanics.concrete.outline import Point, chords, edges, inset, is_strip, section_of, sides
from nbrcheck.model import Element, Section
from nbrcheck.model.text import Text

#: Taken where the model gives no stirrup, and no gap between bars.
_THINNEST_STIRRUP, _LEAST_GAP = 0.005, 0.02

_DERIVED = Text(
    "The effective depth, {d} cm, is derived from the cover and the bars{rows} (effective_depth)",
    "A altura útil, de {d} cm, foi deduzida do cobrimento e das barras{rows} (effective_depth)",
)
_ROWS = Text(", in {n} layers", ", em {n} camadas")
_SECOND_LAYER = Text(
    "The secondary bars are taken to rest on the main ones, at a depth of {d} cm",
    "A armadura secundária foi considerada sobre a principal, com altura útil de {d} cm",
)
_NO_STIRRUP = Text(
    "No stirrup is given, so one of 5 mm is allowed for in placing the bars",
    "Não há estribo informado; para posicionar as barras, admitiu-se um de 5 mm",
)
_SPREAD = Text(
    "The bars are taken as spread evenly round the section (positions)",
    "As barras foram distribuídas uniformemente no contorno da seção (positions)",
)
_SIDES = Text(
    "The bars are taken as {x} on each side along x and {y} on each side along y (bars_per_side)",
    "Admitiram-se {x} barras em cada face paralela a x e {y} em cada face paralela a y (bars_per_side)",
)
_NO_DEPTH = Text("needed to place the bars", "necessário para posicionar as barras")
_OUTSIDE = Text("as given, the bars lie outside the section", "com esses dados, as barras ficam fora da seção")
_MISCOUNT = Text("it does not match the number of bars", "não confere com o número de barras")


class Bar(NamedTuple):
    """One bar, from the centre of the section's bounding box. In a strip, a metre's worth of one size."""

    x: float
    y: float
    area: float
    diameter: float
    grade: str | None


def arrange(context: Context, element: Element, layers: list[Layer], secondary: bool) -> list[Bar]:
    section = section_of(context, element)
    bars = [bar for layer in layers if _is_placed(element, layer) for bar in _as_given(context, element, layer)]
    loose = [layer for layer in layers if not _is_placed(element, layer)]
    for face in FACES:
        if on_face := [layer for layer in loose if layer.face == face]:
            bars += _on_face(context, element, section, on_face, face, secondary)
    if around := [layer for layer in loose if layer.face == "around"]:
        bars += _around(context, element, section, around)
    return bars


def given_depth(element: Element) -> float | None:
    """The element's effective depth within its own section; one that exceeds it includes the slab cast on top."""
    depth = element.effective_depth
    if (
        depth
        and (slab := element.composite)
        and slab.thickness
        and element.section
        and depth >= (element.section.height or 0)
    ):
        return depth - slab.thickness
    return depth


def _is_placed(element: Element, layer: Layer) -> bool:
    return bool(layer.group.positions) and not is_strip(element)


def _singles(element: Element, layers: list[Layer]) -> list[Bar]:
    """Each bar, not yet placed, in the order written."""
    found = []
    for layer in layers:
        for count, each in zip(layer.counts, layer.bars.sets, strict=True):
            found += [Bar(0.0, 0.0, each.bar_area, each.diameter, layer.group.steel or element.steel)] * int(count)
    return found


def _largest_first(element: Element, layers: list[Layer]) -> list[Bar]:
    return sorted(_singles(element, layers), key=lambda bar: -bar.diameter)


def _as_given(context: Context, element: Element, layer: Layer) -> list[Bar]:
    points, bars = layer.group.positions or [], _singles(element, [layer])
    if len(bars) != len(points):
        if not layer.group.measured:
            raise Missing(context.lack(element, "reinforcement.positions", _MISCOUNT))
        bars = [bars[0]._replace(area=layer.area / len(points))] * len(points)
    width, height = sides(section_of(context, element))
    if not layer.group.measured and any(abs(x) > width / 2 or abs(y) > height / 2 for x, y in points):
        raise Missing(context.lack(element, "reinforcement.positions", _OUTSIDE))
    return _placed(bars, points)


def _placed(bars: list[Bar], points: Sequence[Sequence[float]]) -> list[Bar]:
    return [Bar(x, y, *bar[2:]) for bar, (x, y) in zip(bars, points, strict=True)]


def _clearance(context: Context, element: Element, layers: list[Layer], top: bool = False) -> float:
    """From the face to the surface of the longitudinal bars."""
    own = [layer.group.top_cover if top and layer.group.top_cover else layer.group.cover for layer in layers]
    if all(own):
        return max(cover or 0 for cover in own)
    stirrups = [group for group in element.reinforcement or () if group.role == "stirrup" and group.bars]
    cover = element.top_cover if top and element.top_cover is not None else element.cover
    if cover is None:
        cover = next((group.cover for group in stirrups if group.cover is not None), None)
    if cover is None:
        raise Missing(context.lack(element, "cover", _NO_DEPTH), context.lack(element, "effective_depth"))
    if stirrups:
        return cover + max(group.bars.diameter for group in stirrups if group.bars)
    if is_strip(element):
        return cover
    context.assume(_NO_STIRRUP)
    return cover + _THINNEST_STIRRUP


def _on_face(
    context: Context, element: Element, section: Section, layers: list[Layer], face: Face, secondary: bool
) -> list[Bar]:
    height, sign = section.height or 0, 1 if face == "top" else -1
    rest = [layer for layer in layers if layer.depth is None]
    batches = [([layer], layer.depth or 0) for layer in layers if layer.depth]
    if rest and is_strip(element):
        batches.append((rest, _strip_depth(context, element, rest, face, secondary)))
    elif rest and (declared := given_depth(element)):
        batches.append((rest, declared))
    elif rest:
        return _stacked(context, element, section, rest, face) + _on_face(
            context, element, section, [layer for layer in layers if layer.depth], face, secondary
        )
    found = []
    for batch, depth in batches:
        if not 0 < depth < height:
            raise Missing(context.lack(element, "effective_depth", _OUTSIDE))
        y = sign * (depth - height / 2)
        if is_strip(element):
            found += [
                Bar(0.0, y, count * each.bar_area, each.diameter, layer.group.steel or element.steel)
                for layer in batch
                for count, each in zip(layer.counts, layer.bars.sets, strict=True)
            ]
        else:
            bars = _largest_first(element, batch)
            margin = element.cover + _THINNEST_STIRRUP + bars[0].diameter / 2 if element.cover else height - depth
            found += _row(section, bars, y, margin)
    return found


def _strip_depth(context: Context, element: Element, layers: list[Layer], face: Face, secondary: bool) -> float:
    """Main bars lie outermost, and secondary ones on them."""
    size = max(layer.bars.diameter for layer in layers) * (2 * max(layer.group.layers or 1 for layer in layers) - 1)
    main = layers_of(context, element, False) if secondary else []
    outer = max((layer.bars.diameter for layer in main if layer.face == face), default=0.0)
    if element.effective_depth:
        depth = element.effective_depth - ((outer + size) / 2 if outer else 0)
        if outer:
            context.assume(_SECOND_LAYER.fill(d=depth * 100))
        return depth
    height = section_of(context, element).height or 0
    beneath = 0.0 if all(layer.group.cover for layer in layers) else outer
    depth = height - _clearance(context, element, layers, face == "top") - beneath - size / 2
    context.assume(_DERIVED.fill(d=depth * 100, rows=""))
    return depth


def _stacked(context: Context, element: Element, section: Section, layers: list[Layer], face: Face) -> list[Bar]:
    """In the layers given, or else in as few as the least clear spacing allows."""
    bars, height, sign = _largest_first(element, layers), section.height or 0, 1 if face == "top" else -1
    size, side = bars[0].diameter, _clearance(context, element, layers)
    offset = _clearance(context, element, layers, face == "top")
    if given := max(layer.group.layers or 0 for layer in layers):
        per_row = math.ceil(len(bars) / given)
    else:
        gap = max(_LEAST_GAP, size, 1.2 * (element.aggregate or 0))
        room = sum(b - a for a, b in chords(section.outlines, sign * (height / 2 - offset - size / 2))) - 2 * side
        bundle = max(layer.group.bundle or 1 for layer in layers)
        per_row = max(2, int((room + gap) / (size + gap) + 1e-6)) * bundle
    between = max(layer.group.layer_spacing or 0 for layer in layers) or max(_LEAST_GAP, size)
    found = []
    for first in range(0, len(bars), per_row):
        row = bars[first : first + per_row]
        if offset + row[0].diameter >= height:
            raise Missing(context.lack(element, "effective_depth", _OUTSIDE))
        found += _row(section, row, sign * (height / 2 - offset - row[0].diameter / 2), side + size / 2)
        offset += row[0].diameter + between
    rows = math.ceil(len(bars) / per_row)
    depth = height / 2 + sign * sum(bar.y * bar.area for bar in found) / sum(bar.area for bar in found)
    context.assume(_DERIVED.fill(d=depth * 100, rows=_ROWS.fill(n=rows) if rows > 1 else ""))
    return found


def _row(section: Section, bars: list[Bar], y: float, margin: float) -> list[Bar]:
    """Side by side across the concrete, the largest outermost."""
    spans = chords(section.outlines, y) or [(0.0, 0.0)]
    left, right = spans[0][0], spans[-1][1]
    half = max((right - left) / 2 - margin, 0) if len(bars) > 1 else 0
    places = sorted((2 * n / max(len(bars) - 1, 1) - 1 for n in range(len(bars))), key=lambda at: -round(abs(at), 9))
    return _placed(bars, [((left + right) / 2 + at * half, y) for at in places])


def _around(context: Context, element: Element, section: Section, layers: list[Layer]) -> list[Bar]:
    bars, (width, height) = _largest_first(element, layers), sides(section)
    if depth := next((layer.depth for layer in layers if layer.depth), element.effective_depth):
        margin = height - depth
    else:
        margin = _clearance(context, element, layers) + bars[0].diameter / 2
    if not 0 < margin < min(width, height) / 2 or 2 * margin >= width - (section.inner_diameter or 0):
        raise Missing(context.lack(element, "effective_depth" if depth else "cover", _OUTSIDE))
    if section.is_round:
        step, radius = 2 * math.pi / len(bars), (height / 2 - margin) * (len(bars) > 1)
        order = sorted(range(len(bars)), key=lambda n: n % 2)
        points = [(radius * math.sin(step * n), -radius * math.cos(step * n)) for n in order]
    elif section.shape == "rectangle":
        points = _rectangle(context, element, len(bars), width / 2 - margin, height / 2 - margin)
    else:
        context.assume(_SPREAD)
        points = _perimeter(inset(section.outlines[0], margin), len(bars))
    return _placed(bars, points)


def _rectangle(context: Context, element: Element, count: int, x: float, y: float) -> list[Point]:
    """Corners first, then pairs on the sides with the widest gaps. An odd bar is put where it helps least."""
    spare = [(0.0, 0.0)] * (count % 2)
    if count < 4:
        context.assume(_SPREAD)
        return ([(-x, 0.0), (x, 0.0)] if x > y else [(0.0, -y), (0.0, y)])[: count - len(spare)] + spare
    nx, ny = element.bars_per_side or (2, 2)
    if element.bars_per_side and (2 * (nx + ny) - 4 != count or min(nx, ny) < 2):
        raise Missing(context.lack(element, "bars_per_side", _MISCOUNT))
    while 2 * (nx + ny) - 4 < count - len(spare):
        nx, ny = (nx + 1, ny) if x / (nx - 1) > y / (ny - 1) else (nx, ny + 1)
    if count > 4 and not element.bars_per_side:
        context.assume(_SIDES.fill(x=nx, y=ny))
    points = [(-x, -y), (x, y), (x, -y), (-x, y)]
    points += [(side * x * (2 * n / (nx - 1) - 1), side * y) for n in range(1, nx - 1) for side in (-1, 1)]
    points += [(side * x, side * y * (2 * n / (ny - 1) - 1)) for n in range(1, ny - 1) for side in (-1, 1)]
    return points + spare


def _perimeter(ring: tuple[Point, ...], count: int) -> list[Point]:
    """One at each corner and the rest in the widest gaps; with fewer bars than corners, at equal distances."""
    lines = edges(ring)
    lengths = [math.dist(a, b) for a, b in lines]
    if count >= len(ring):
        parts = [1] * len(ring)
        for _ in range(count - len(ring)):
            parts[max(range(len(ring)), key=lambda n: round(lengths[n] / parts[n], 9))] += 1
        return [*ring, *(_along(*line, k / n) for line, n in zip(lines, parts, strict=True) for k in range(1, n))]
    points: list[Point] = []
    walked, step = 0.0, sum(lengths) / count
    for line, length in zip(lines, lengths, strict=True):
        while len(points) < count and len(points) * step < walked + length:
            points.append(_along(*line, (len(points) * step - walked) / length))
        walked += length
    return points


def _along(a: Point, b: Point, share: float) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share
